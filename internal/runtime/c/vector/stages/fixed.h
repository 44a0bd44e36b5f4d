#pragma once
#include "fused.h"

/* The stages on planes of 16-bit integers. Vectors run over into a plane's padding. */
#ifdef VKFMT_IMPL_SHUFFLES
VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_rescale_loop(vkfmt_impl_rescaling_t r, unsigned char *out,
                                                      const unsigned char *plane, size_t size, bool has_whole,
                                                      bool has_part) {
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
        memcpy(out + i, &codes, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void vkfmt_impl_rescale_plane(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                unsigned char *const in[], size_t rounds) {
    const vkfmt_impl_rescaling_t r = s->as.rescaling;
    if (r.by.factor == 0) {
        vkfmt_impl_rescale_loop(r, out, in[0], 32 * rounds, true, false);
    } else if (r.by.whole == 0) {
        vkfmt_impl_rescale_loop(r, out, in[0], 32 * rounds, false, true);
    } else {
        vkfmt_impl_rescale_loop(r, out, in[0], 32 * rounds, true, true);
    }
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_i16xn vkfmt_impl_add_quarters(const unsigned char *upper,
                                                                  const unsigned char *lower) {
    return (VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(upper)) >> 2) +
        (VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(lower)) >> 2);
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_fixed_mean_loop(unsigned char *out, const unsigned char *upper,
                                                         const unsigned char *lower, size_t size, size_t columns) {
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const size_t next = columns * i + VKFMT_IMPL_BYTES;
        const vkfmt_impl_i16xn sums = vkfmt_impl_add_quarters(upper + columns * i, lower + columns * i);
        const vkfmt_impl_i16xn mean = columns == 1
            ? sums * 2
            : vkfmt_impl_add_pairs_i16(sums, vkfmt_impl_add_quarters(upper + next, lower + next));
        memcpy(out + i, &mean, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void vkfmt_impl_fixed_mean(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                             size_t rounds) {
    if (!s->as.averages_columns) {
        vkfmt_impl_fixed_mean_loop(out, in[0], in[1], 2 * rounds, 1);
    } else if (in[0] == in[1]) {
        vkfmt_impl_fixed_mean_loop(out, in[0], in[0], 2 * rounds, 2); /* the compiler loads the row once */
    } else {
        vkfmt_impl_fixed_mean_loop(out, in[0], in[1], 2 * rounds, 2);
    }
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_fixed_dot_loop(vkfmt_impl_fixed_dot_t d, uint32_t terms, unsigned char *out,
                                                        unsigned char *const in[], size_t size) {
    const unsigned char *const a = in[0], *const b = in[terms / 2], *const c = in[terms - 1];
    const vkfmt_impl_i16xn factors[3] = {vkfmt_impl_splat_i16(d.factors[0]), vkfmt_impl_splat_i16(d.factors[1]),
                                         vkfmt_impl_splat_i16(d.factors[2])};
    const vkfmt_impl_i16xn constant = vkfmt_impl_splat_i16(d.constant);
    const vkfmt_impl_u16xn place = vkfmt_impl_splat_u16(1u << d.out_shift);
    VKFMT_IMPL_UNROLL_TWICE
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        vkfmt_impl_i16xn sum = vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(a + i)), factors[0]);
        if (terms > 1) sum += vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(b + i)), factors[1]);
        if (terms > 2) sum += vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, vkfmt_impl_load_vector(c + i)), factors[2]);
        const vkfmt_impl_u16xn codes = (vkfmt_impl_clamp_sums(vkfmt_impl_adds_i16(sum, constant)) >>
                                        VKFMT_IMPL_I32(VKFMT_IMPL_SUM_BITS - d.bits)) *
            place;
        memcpy(out + i, &codes, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void vkfmt_impl_fixed_dot(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                            size_t rounds) {
    if (s->input_count == 1) vkfmt_impl_fixed_dot_loop(s->as.fixed_dot, 1, out, in, 2 * rounds);
    if (s->input_count == 2) vkfmt_impl_fixed_dot_loop(s->as.fixed_dot, 2, out, in, 2 * rounds);
    if (s->input_count == 3) vkfmt_impl_fixed_dot_loop(s->as.fixed_dot, 3, out, in, 2 * rounds);
}
#endif
