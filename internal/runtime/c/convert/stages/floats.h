#pragma once
#include "stage.h"

/* The stages on planes of floats, one element at a time. The vector loops give the same bytes. */

VKFMT_IMPL_INLINE float vkfmt_impl_float_at(const unsigned char *plane, size_t i) {
    float x;
    memcpy(&x, plane + 4 * i, 4);
    return x;
}

VKFMT_IMPL_INLINE void vkfmt_impl_set_float(unsigned char *plane, size_t i, float x) { memcpy(plane + 4 * i, &x, 4); }

/* Makes a result a float at once, so that no machine fuses the operation with the next or keeps more bits of it. */
VKFMT_IMPL_INLINE float vkfmt_impl_rounded(float x) {
#if (defined(__SSE_MATH__) || (defined(_M_X64) && !defined(_M_ARM64EC))) && !defined(__FMA__) && !defined(__FMA4__) && \
    !defined(__AVX2__)
    return x; /* this one can do neither */
#else
    const volatile float stored = x;
    return stored;
#endif
}

static inline void vkfmt_impl_alpha_scalar(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                           size_t rounds) {
    const bool divides = s->as.divides;
    for (size_t i = 0; i < rounds; i++) {
        const float color = vkfmt_impl_float_at(in[0], i);
        const float alpha = vkfmt_impl_float_at(in[1], i);
        const float x = vkfmt_impl_rounded(!divides ? color * alpha : alpha == 0 ? 0 : color / alpha);
        vkfmt_impl_set_float(out, i, x == x ? x : vkfmt_impl_from_bits(VKFMT_IMPL_QUIET_NAN));
    }
}

static inline void vkfmt_impl_float_mean_scalar(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                unsigned char *const in[], size_t rounds) {
    const size_t columns = s->as.averages_columns ? 2 : 1;
    for (size_t i = 0; i < rounds; i++) {
        const size_t left = columns * i;
        const size_t right = left + columns - 1;
        const float first = vkfmt_impl_rounded(vkfmt_impl_float_at(in[0], left) + vkfmt_impl_float_at(in[1], left));
        const float second = vkfmt_impl_rounded(vkfmt_impl_float_at(in[0], right) + vkfmt_impl_float_at(in[1], right));
        vkfmt_impl_set_float(out, i, vkfmt_impl_rounded(first + second) * 0.25f);
    }
}

VKFMT_IMPL_INLINE float vkfmt_impl_add_float_term(float sum, const vkfmt_impl_float_dot_t *d, int k, float x) {
    return vkfmt_impl_rounded(sum + vkfmt_impl_rounded(vkfmt_impl_rounded(x - d->zeros[k]) * d->factors[k]));
}

static inline void vkfmt_impl_float_dot_scalar(const vkfmt_impl_stage_t *s, unsigned char *out,
                                               unsigned char *const in[], size_t rounds) {
    const vkfmt_impl_float_dot_t d = s->as.float_dot;
    const uint32_t terms = s->input_count;
    const unsigned char *const a = in[0], *const b = in[terms / 2], *const c = in[terms - 1];
    for (size_t i = 0; i < rounds; i++) {
        float sum = vkfmt_impl_add_float_term(d.constant, &d, 0, vkfmt_impl_float_at(a, i));
        if (terms > 1) sum = vkfmt_impl_add_float_term(sum, &d, 1, vkfmt_impl_float_at(b, i));
        if (terms > 2) sum = vkfmt_impl_add_float_term(sum, &d, 2, vkfmt_impl_float_at(c, i));
        vkfmt_impl_set_float(out, i, sum);
    }
}

/* Scalar code decodes and encodes only UNORM in planes. Other formats go through their kernels. */

static inline void vkfmt_impl_decode_scaled_scalar(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                   unsigned char *const in[], size_t rounds) {
    const uint64_t mask = vkfmt_impl_mask(&s->as.field);
    const uint32_t shift = s->as.field.offset;
    const double factor = 1.0 / VKFMT_IMPL_CAST(double, mask);
    const unsigned char *const codes = in[0];
    for (size_t i = 0; i < 8 * rounds; i++) {
        const uint64_t code = vkfmt_impl_load32(codes + 4 * i, 0) >> shift & mask;
        vkfmt_impl_set_float(out, i, vkfmt_impl_multiply(vkfmt_impl_as_signed(code), factor));
    }
}

static inline void vkfmt_impl_encode_scaled_scalar(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                   unsigned char *const in[], size_t rounds) {
    const uint64_t mask = vkfmt_impl_mask(&s->as.field);
    const uint32_t shift = s->as.field.offset;
    const double top = VKFMT_IMPL_CAST(double, mask);
    const unsigned char *const floats = in[0];
    for (size_t i = 0; i < rounds; i++)
        vkfmt_impl_store32(out + 4 * i, 0,
                           (vkfmt_impl_to_int(vkfmt_impl_float_at(floats, i), top, 0, top) & mask) << shift);
}
