/* Rows of scaled codes, with a texel in each half. Each instruction set includes this. A loop returns how many texels
 * it has done and leaves the rest to scalar code, so that it never reaches past the row. */
#ifdef VKFMT_IMPL_ISA
/* Returns what the lowest bit of each field is worth in its word; 1 if there is no field. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn VKFMT_IMPL_ISA(lowest_bits)(vkfmt_impl_u32xn mask) {
    return (mask & -mask) - VKFMT_IMPL_AS(u32, mask == 0);
}

VKFMT_IMPL_VECTOR size_t VKFMT_IMPL_ISA(decode_integer_rows)(const vkfmt_impl_lanes_t *l, size_t size,
                                                             const unsigned char *t, float *rgba, size_t count) {
    const vkfmt_impl_u32xn mask = vkfmt_impl_broadcast(l->mask);
    const vkfmt_impl_u32xn flip = vkfmt_impl_broadcast(l->flip);
    const vkfmt_impl_f32xn divisor = VKFMT_IMPL_AS(f32, vkfmt_impl_broadcast(l->scale)) *
        __builtin_convertvector(VKFMT_IMPL_ISA(lowest_bits)(mask), vkfmt_impl_f32xn);
    const vkfmt_impl_f32xn bias = VKFMT_IMPL_AS(f32, vkfmt_impl_broadcast(l->bias));
    const vkfmt_impl_f32xn high = 1.0f / divisor;
    const vkfmt_impl_f32xn low = vkfmt_impl_reciprocal_error(high, divisor);
    const float missing[4] = {0, 0, 0, l->mask[3] == 0 ? 1.0f : 0.0f};
    const vkfmt_impl_f32xn fill = VKFMT_IMPL_AS(f32, vkfmt_impl_broadcast(missing));
    const vkfmt_impl_f32xn lowest = VKFMT_IMPL_AS(f32, vkfmt_impl_broadcast(l->lowest));
    vkfmt_impl_u32xn control = {0};
    for (uint32_t i = 0; i < 4 * VKFMT_IMPL_HALVES; i++)
        control[i] = 0x03020100u + 0x01010101u * (i / 4 * VKFMT_IMPL_U32(size) + i % 4 * l->words / 4 * 4);
    size_t done = 0;
    for (const unsigned char *last = t + count * size - 16; t <= last;
         t += VKFMT_IMPL_HALVES * size, done += VKFMT_IMPL_HALVES) {
        const vkfmt_impl_i32xn codes = VKFMT_IMPL_AS(i32, (vkfmt_impl_spread(t, control) & mask) ^ flip);
        const vkfmt_impl_f32xn values = vkfmt_impl_max_f32(
            vkfmt_impl_divide(__builtin_convertvector(codes, vkfmt_impl_f32xn) + bias, divisor, high, low, fill),
            lowest);
        memcpy(rgba + 4 * done, &values, sizeof values);
    }
    return done;
}

VKFMT_IMPL_VECTOR size_t VKFMT_IMPL_ISA(encode_integer_rows)(const vkfmt_impl_lanes_t *l, size_t size, unsigned char *t,
                                                             const float *rgba, size_t count) {
    const vkfmt_impl_u32xn mask = vkfmt_impl_broadcast(l->mask);
    const vkfmt_impl_u32xn place = VKFMT_IMPL_ISA(lowest_bits)(mask);
    const vkfmt_impl_f32xn scale = VKFMT_IMPL_AS(f32, vkfmt_impl_broadcast(l->scale));
    const vkfmt_impl_f32xn lowest = VKFMT_IMPL_AS(f32, vkfmt_impl_broadcast(l->lowest));
    const vkfmt_impl_f32xn highest = VKFMT_IMPL_AS(f32, vkfmt_impl_broadcast(l->highest));
    const bool one_word = l->words == 1;
    size_t done = 0;
    for (const unsigned char *last = t + count * size - 16; t <= last;
         t += VKFMT_IMPL_HALVES * size, done += VKFMT_IMPL_HALVES) {
        const vkfmt_impl_f32xn x = VKFMT_IMPL_ISA(load_numbers)(rgba + 4 * done);
        vkfmt_impl_u64xn words = VKFMT_IMPL_AS(
            u64,
            vkfmt_impl_round_product(vkfmt_impl_min_f32(vkfmt_impl_max_f32(x, lowest), highest), scale) * place & mask);
        words |= words >> 32;
        words =
            one_word ? words | vkfmt_impl_swap_u64(words) : (words & 0xFFFFFFFFu) | vkfmt_impl_swap_u64(words) << 32;
        /* The next texel overwrites what lies past this one. */
        for (size_t i = 0; i < VKFMT_IMPL_HALVES; i++) vkfmt_impl_store64(t + i * size, 0, words[2 * i]);
    }
    return done;
}
#endif
