/* The stages on planes that need no shuffle. Each instruction set includes this. Sizes are the output's, in bytes. */
#ifdef VKFMT_IMPL_ISA
/* Loads floats, of which NaN becomes 0. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn VKFMT_IMPL_ISA(load_numbers)(const void *from) {
    const vkfmt_impl_f32xn x = VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(from));
    return VKFMT_IMPL_AS(f32, VKFMT_IMPL_AS(i32, x) & (x == x));
}

VKFMT_IMPL_VECTOR_INLINE void VKFMT_IMPL_ISA(rescale_loop)(vkfmt_impl_rescaling_t r, unsigned char *plane, size_t size,
                                                           bool has_whole, bool has_part) {
    const vkfmt_impl_u16xn raise = vkfmt_impl_splat_u16(1u << (16 - r.by.from - r.in_shift));
    const vkfmt_impl_u16xn mask = vkfmt_impl_splat_u16(0xFFFFu << (16 - r.by.from));
    const vkfmt_impl_u16xn bias = vkfmt_impl_splat_u16(r.by.bias);
    const vkfmt_impl_u16xn factor = vkfmt_impl_splat_u16(r.by.factor);
    const vkfmt_impl_u16xn whole = vkfmt_impl_splat_u16(VKFMT_IMPL_U32(r.by.whole) << r.out_shift);
    const vkfmt_impl_u16xn place = vkfmt_impl_splat_u16(1u << r.out_shift);
    const vkfmt_impl_u16xn toggle = vkfmt_impl_splat_u16(r.toggle);
    VKFMT_IMPL_UNROLL_TWICE
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_u16xn at_top = VKFMT_IMPL_AS(u16, vkfmt_impl_load_vector(plane + i)) * raise & mask;
        vkfmt_impl_u16xn codes =
            has_part ? (vkfmt_impl_mulhi_u16(vkfmt_impl_adds_u16(at_top, bias), factor) >> r.by.shift) * place : toggle;
        if (has_whole) codes += (at_top >> (16 - r.by.from)) * whole;
        memcpy(plane + i, &codes, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(rescale)(vkfmt_impl_rescaling_t r, unsigned char *plane, size_t size) {
    if (r.by.factor == 0) {
        VKFMT_IMPL_ISA(rescale_loop)(r, plane, size, true, false);
    } else if (r.by.whole == 0) {
        VKFMT_IMPL_ISA(rescale_loop)(r, plane, size, false, true);
    } else {
        VKFMT_IMPL_ISA(rescale_loop)(r, plane, size, true, true);
    }
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_i16xn VKFMT_IMPL_ISA(add_quarters)(const unsigned char *upper,
                                                                       const unsigned char *lower) {
    return (VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(upper)) >> 2) +
        (VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(lower)) >> 2);
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(fixed_mean)(bool halves, unsigned char *out, const unsigned char *upper,
                                                  const unsigned char *lower, size_t size) {
    for (size_t i = 0; halves && upper == lower && i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_i16xn mean =
            vkfmt_impl_add_pairs_i16(VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(upper + 2 * i)) >> 2,
                                     VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(upper + 2 * i + VKFMT_IMPL_BYTES)) >>
                                         2) *
            2;
        memcpy(out + i, &mean, VKFMT_IMPL_BYTES);
    }
    for (size_t i = 0; halves && upper != lower && i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_i16xn mean = vkfmt_impl_add_pairs_i16(
            VKFMT_IMPL_ISA(add_quarters)(upper + 2 * i, lower + 2 * i),
            VKFMT_IMPL_ISA(add_quarters)(upper + 2 * i + VKFMT_IMPL_BYTES, lower + 2 * i + VKFMT_IMPL_BYTES));
        memcpy(out + i, &mean, VKFMT_IMPL_BYTES);
    }
    for (size_t i = 0; !halves && i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_i16xn mean = VKFMT_IMPL_ISA(add_quarters)(upper + i, lower + i) * 2;
        memcpy(out + i, &mean, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR_INLINE void VKFMT_IMPL_ISA(fixed_dot_loop)(vkfmt_impl_fixed_dot_t d, uint32_t terms,
                                                             unsigned char *out, const unsigned char *const in[],
                                                             size_t size) {
    const unsigned char *const a = in[0], *const b = in[1], *const c = in[2];
    const vkfmt_impl_i16xn factors[3] = {vkfmt_impl_splat_i16(d.factors[0]), vkfmt_impl_splat_i16(d.factors[1]),
                                         vkfmt_impl_splat_i16(d.factors[2])};
    const vkfmt_impl_i16xn constant = vkfmt_impl_splat_i16(d.constant);
    const vkfmt_impl_u16xn place = vkfmt_impl_splat_u16(1u << d.out_shift);
    VKFMT_IMPL_UNROLL_TWICE
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        vkfmt_impl_i16xn sum = vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(a + i)), factors[0]);
        if (terms > 1) sum += vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(b + i)), factors[1]);
        if (terms > 2) sum += vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(c + i)), factors[2]);
        sum = vkfmt_impl_min_i16(vkfmt_impl_max_i16(vkfmt_impl_adds_i16(sum, constant), vkfmt_impl_splat_i16(0)),
                                 vkfmt_impl_splat_i16(0x3FFF));
        const vkfmt_impl_u16xn codes = (VKFMT_IMPL_AS(u16, sum) >> VKFMT_IMPL_I32(14 - d.bits)) * place;
        memcpy(out + i, &codes, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(fixed_dot)(vkfmt_impl_fixed_dot_t d, uint32_t terms, unsigned char *out,
                                                 const unsigned char *const in[], size_t size) {
    if (terms == 1) VKFMT_IMPL_ISA(fixed_dot_loop)(d, 1, out, in, size);
    if (terms == 2) VKFMT_IMPL_ISA(fixed_dot_loop)(d, 2, out, in, size);
    if (terms == 3) VKFMT_IMPL_ISA(fixed_dot_loop)(d, 3, out, in, size);
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(alpha)(vkfmt_impl_alpha_t a, unsigned char *out, const unsigned char *colors,
                                             const unsigned char *alphas, size_t size) {
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_f32xn color =
            VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(colors + i)) - vkfmt_impl_splat_f32(a.zero);
        const vkfmt_impl_f32xn alpha = VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(alphas + i));
        const vkfmt_impl_f32xn x =
            a.divides ? VKFMT_IMPL_AS(f32, VKFMT_IMPL_AS(i32, color / alpha) & (alpha != 0)) : color * alpha;
        const vkfmt_impl_u32xn bits =
            vkfmt_impl_select(x == x, VKFMT_IMPL_AS(u32, x), vkfmt_impl_splat_u32(VKFMT_IMPL_QUIET_NAN));
        memcpy(out + i, &bits, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn VKFMT_IMPL_ISA(add_rows)(const unsigned char *upper,
                                                                   const unsigned char *lower) {
    return VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(upper)) + VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(lower));
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(float_mean)(bool halves, unsigned char *out, const unsigned char *upper,
                                                  const unsigned char *lower, size_t size) {
    for (size_t i = 0; halves && i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_f32xn mean =
            vkfmt_impl_add_pairs_f32(
                VKFMT_IMPL_ISA(add_rows)(upper + 2 * i, lower + 2 * i),
                VKFMT_IMPL_ISA(add_rows)(upper + 2 * i + VKFMT_IMPL_BYTES, lower + 2 * i + VKFMT_IMPL_BYTES)) *
            0.25f;
        memcpy(out + i, &mean, VKFMT_IMPL_BYTES);
    }
    for (size_t i = 0; !halves && i < size; i += VKFMT_IMPL_BYTES) {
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
                                                             unsigned char *out, const unsigned char *const in[],
                                                             size_t size) {
    const unsigned char *const a = in[0], *const b = in[1], *const c = in[2];
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        vkfmt_impl_f32xn sum = vkfmt_impl_splat_f32(d.constant) + VKFMT_IMPL_ISA(term)(&d, 0, a + i);
        if (terms > 1) sum += VKFMT_IMPL_ISA(term)(&d, 1, b + i);
        if (terms > 2) sum += VKFMT_IMPL_ISA(term)(&d, 2, c + i);
        memcpy(out + i, &sum, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(float_dot)(vkfmt_impl_float_dot_t d, uint32_t terms, unsigned char *out,
                                                 const unsigned char *const in[], size_t size) {
    if (terms == 1) VKFMT_IMPL_ISA(float_dot_loop)(d, 1, out, in, size);
    if (terms == 2) VKFMT_IMPL_ISA(float_dot_loop)(d, 2, out, in, size);
    if (terms == 3) VKFMT_IMPL_ISA(float_dot_loop)(d, 3, out, in, size);
}

/* These two are for scaled codes of up to 16 bits. */

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(decode_scaled)(const vkfmt_impl_field_t *f, unsigned char *plane, size_t size) {
    const vkfmt_impl_scaling_t s = vkfmt_impl_scaling(f);
    const vkfmt_impl_f32xn divisor = vkfmt_impl_splat_f32(s.scale * vkfmt_impl_from_int(INT64_C(1) << f->offset));
    const vkfmt_impl_f32xn high = 1.0f / divisor;
    const vkfmt_impl_f32xn low = vkfmt_impl_reciprocal_error(high, divisor);
    const vkfmt_impl_f32xn lowest = vkfmt_impl_splat_f32(s.lowest / s.scale);
    const vkfmt_impl_i32xn sign =
        VKFMT_IMPL_AS(i32, vkfmt_impl_splat_u32(f->is_signed ? 1u << (f->offset + f->bits - 1) : 0));
    VKFMT_IMPL_UNROLL_TWICE
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_i32xn codes = VKFMT_IMPL_AS(
            i32, (vkfmt_impl_load_vector(plane + i) ^ VKFMT_IMPL_AS(u32, sign)) - VKFMT_IMPL_AS(u32, sign));
        const vkfmt_impl_f32xn x =
            vkfmt_impl_max_f32(vkfmt_impl_divide(__builtin_convertvector(codes, vkfmt_impl_f32xn), divisor, high, low,
                                                 vkfmt_impl_splat_f32(0)),
                               lowest);
        memcpy(plane + i, &x, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(encode_scaled)(const vkfmt_impl_field_t *f, unsigned char *out,
                                                     const unsigned char *in, size_t size) {
    const vkfmt_impl_scaling_t s = vkfmt_impl_scaling(f);
    const vkfmt_impl_f32xn lowest = vkfmt_impl_splat_f32(s.lowest / s.scale);
    const vkfmt_impl_f32xn highest = vkfmt_impl_splat_f32(s.highest / s.scale);
    const vkfmt_impl_f32xn scale = vkfmt_impl_splat_f32(s.scale);
    const vkfmt_impl_u32xn mask = vkfmt_impl_splat_u32(VKFMT_IMPL_U32(vkfmt_impl_mask(f)));
    const uint32_t shift = f->offset;
    VKFMT_IMPL_UNROLL_TWICE
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_u32xn codes =
            (vkfmt_impl_round_product(
                 vkfmt_impl_min_f32(vkfmt_impl_max_f32(VKFMT_IMPL_ISA(load_numbers)(in + i), lowest), highest), scale) &
             mask)
            << shift;
        memcpy(out + i, &codes, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(run_on_planes)(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                     const unsigned char *const in[], size_t count) {
    switch (s->kind) {
    case VKFMT_IMPL_STAGE_RESCALE: VKFMT_IMPL_ISA(rescale)(s->as.rescaling, out, 2 * count); break;
    case VKFMT_IMPL_STAGE_FIXED_MEAN: VKFMT_IMPL_ISA(fixed_mean)(s->as.halves, out, in[0], in[1], 2 * count); break;
    case VKFMT_IMPL_STAGE_FIXED_DOT:
        VKFMT_IMPL_ISA(fixed_dot)(s->as.fixed_dot, s->input_count, out, in, 2 * count);
        break;
    case VKFMT_IMPL_STAGE_DECODE: VKFMT_IMPL_ISA(decode_scaled)(&s->as.field, out, 4 * count); break;
    case VKFMT_IMPL_STAGE_ALPHA: VKFMT_IMPL_ISA(alpha)(s->as.alpha, out, in[0], in[1], 4 * count); break;
    case VKFMT_IMPL_STAGE_FLOAT_MEAN: VKFMT_IMPL_ISA(float_mean)(s->as.halves, out, in[0], in[1], 4 * count); break;
    case VKFMT_IMPL_STAGE_FLOAT_DOT:
        VKFMT_IMPL_ISA(float_dot)(s->as.float_dot, s->input_count, out, in, 4 * count);
        break;
    default: VKFMT_IMPL_ISA(encode_scaled)(&s->as.field, out, in[0], 4 * count); break;
    }
}
#endif
