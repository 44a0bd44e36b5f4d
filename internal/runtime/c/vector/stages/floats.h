/* The stages on planes of floats. Each instruction set includes this. Vectors run over into a plane's padding. */
#ifdef VKFMT_IMPL_ISA
/* Loads floats, of which NaN becomes 0. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn VKFMT_IMPL_ISA(load_numbers)(const void *from) {
    const vkfmt_impl_f32xn x = VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(from));
    return VKFMT_IMPL_AS(f32, VKFMT_IMPL_AS(i32, x) & (x == x));
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(alpha)(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                             size_t rounds) {
    const unsigned char *const colors = in[0], *const alphas = in[1];
    const bool divides = s->as.divides;
    const size_t size = 4 * rounds;
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_f32xn color = VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(colors + i));
        const vkfmt_impl_f32xn alpha = VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(alphas + i));
        const vkfmt_impl_f32xn x =
            divides ? VKFMT_IMPL_AS(f32, VKFMT_IMPL_AS(i32, color / alpha) & (alpha != 0)) : color * alpha;
        const vkfmt_impl_u32xn bits =
            vkfmt_impl_select(x == x, VKFMT_IMPL_AS(u32, x), vkfmt_impl_splat_u32(VKFMT_IMPL_QUIET_NAN));
        memcpy(out + i, &bits, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn VKFMT_IMPL_ISA(add_rows)(const unsigned char *upper,
                                                                   const unsigned char *lower) {
    return VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(upper)) + VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(lower));
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(float_mean)(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                  unsigned char *const in[], size_t rounds) {
    const unsigned char *const upper = in[0], *const lower = in[1];
    if (s->as.averages_columns) {
        for (size_t i = 0; i < 4 * rounds; i += VKFMT_IMPL_BYTES) {
            const vkfmt_impl_f32xn first = VKFMT_IMPL_ISA(add_rows)(upper + 2 * i, lower + 2 * i);
            const vkfmt_impl_f32xn second =
                VKFMT_IMPL_ISA(add_rows)(upper + 2 * i + VKFMT_IMPL_BYTES, lower + 2 * i + VKFMT_IMPL_BYTES);
            const vkfmt_impl_f32xn mean = vkfmt_impl_add_pairs_f32(first, second) * 0.25f;
            memcpy(out + i, &mean, VKFMT_IMPL_BYTES);
        }
        return;
    }
    for (size_t i = 0; i < 4 * rounds; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_f32xn mean = VKFMT_IMPL_ISA(add_rows)(upper + i, lower + i) * 0.5f;
        memcpy(out + i, &mean, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn VKFMT_IMPL_ISA(term)(const vkfmt_impl_float_dot_t *d, int k,
                                                               const unsigned char *in) {
    return vkfmt_impl_mul_f32(VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(in)) - vkfmt_impl_splat_f32(d->zeros[k]),
                              vkfmt_impl_splat_f32(d->factors[k]));
}

VKFMT_IMPL_VECTOR_INLINE void VKFMT_IMPL_ISA(float_dot_loop)(vkfmt_impl_float_dot_t d, uint32_t terms,
                                                             unsigned char *out, unsigned char *const in[],
                                                             size_t size) {
    const unsigned char *const a = in[0], *const b = in[terms / 2], *const c = in[terms - 1];
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        vkfmt_impl_f32xn sum = vkfmt_impl_splat_f32(d.constant) + VKFMT_IMPL_ISA(term)(&d, 0, a + i);
        if (terms > 1) sum += VKFMT_IMPL_ISA(term)(&d, 1, b + i);
        if (terms > 2) sum += VKFMT_IMPL_ISA(term)(&d, 2, c + i);
        memcpy(out + i, &sum, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(float_dot)(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                 unsigned char *const in[], size_t rounds) {
    if (s->input_count == 1) VKFMT_IMPL_ISA(float_dot_loop)(s->as.float_dot, 1, out, in, 4 * rounds);
    if (s->input_count == 2) VKFMT_IMPL_ISA(float_dot_loop)(s->as.float_dot, 2, out, in, 4 * rounds);
    if (s->input_count == 3) VKFMT_IMPL_ISA(float_dot_loop)(s->as.float_dot, 3, out, in, 4 * rounds);
}

/* These two are for scaled codes of up to 16 bits. */

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(decode_scaled)(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                     unsigned char *const in[], size_t rounds) {
    const vkfmt_impl_field_t *f = &s->as.field;
    const unsigned char *const plane = in[0];
    const size_t size = 32 * rounds;
    const vkfmt_impl_scaling_t range = vkfmt_impl_scaling(f);
    const vkfmt_impl_f32xn divisor = vkfmt_impl_splat_f32(range.scale);
    const vkfmt_impl_f32xn high = 1.0f / divisor;
    const vkfmt_impl_f32xn low = vkfmt_impl_reciprocal_error(high, divisor);
    const vkfmt_impl_f32xn lowest = vkfmt_impl_splat_f32(range.lowest / range.scale);
    /* A code goes to the top and back, which extends its sign. The mask takes that off again if it has none. */
    const uint32_t up = 32 - f->offset - f->bits;
    const int32_t down = VKFMT_IMPL_I32(32 - f->bits);
    const vkfmt_impl_i32xn mask =
        VKFMT_IMPL_AS(i32, vkfmt_impl_splat_u32(f->is_signed ? UINT32_MAX : (1u << f->bits) - 1));
    VKFMT_IMPL_UNROLL_TWICE
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_i32xn codes = VKFMT_IMPL_AS(i32, vkfmt_impl_load_vector(plane + i) << up) >> down & mask;
        const vkfmt_impl_f32xn x =
            vkfmt_impl_max_f32(vkfmt_impl_divide(__builtin_convertvector(codes, vkfmt_impl_f32xn), divisor, high, low,
                                                 vkfmt_impl_splat_f32(0)),
                               lowest);
        memcpy(out + i, &x, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(encode_scaled)(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                     unsigned char *const in[], size_t rounds) {
    const vkfmt_impl_field_t *f = &s->as.field;
    const unsigned char *const floats = in[0];
    const size_t size = 4 * rounds;
    const vkfmt_impl_scaling_t range = vkfmt_impl_scaling(f);
    const vkfmt_impl_f32xn lowest = vkfmt_impl_splat_f32(range.lowest / range.scale);
    const vkfmt_impl_f32xn highest = vkfmt_impl_splat_f32(range.highest / range.scale);
    const vkfmt_impl_f32xn scale = vkfmt_impl_splat_f32(range.scale);
    const vkfmt_impl_u32xn mask = vkfmt_impl_splat_u32(VKFMT_IMPL_U32(vkfmt_impl_mask(f)));
    const uint32_t shift = f->offset;
    VKFMT_IMPL_UNROLL_TWICE
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_u32xn codes =
            (vkfmt_impl_round_product(
                 vkfmt_impl_min_f32(vkfmt_impl_max_f32(VKFMT_IMPL_ISA(load_numbers)(floats + i), lowest), highest),
                 scale) &
             mask)
            << shift;
        memcpy(out + i, &codes, VKFMT_IMPL_BYTES);
    }
}
#endif
