#pragma once
#include "stage.h"

/* The stages on planes, one element at a time. The vector loops give the same bytes. */

VKFMT_IMPL_INLINE int32_t vkfmt_impl_fixed_at(const unsigned char *plane, size_t i) {
    return VKFMT_IMPL_I32(vkfmt_impl_load16(plane + 2 * i, 0) ^ 0x8000) - 0x8000;
}

/* Shifts right, rounding down. The number is above -2^30. */
VKFMT_IMPL_INLINE int32_t vkfmt_impl_floor_shift(int32_t n, int bits) {
    return VKFMT_IMPL_I32((VKFMT_IMPL_U32(n) + 0x40000000) >> bits) - (0x40000000 >> bits);
}

VKFMT_IMPL_INLINE int32_t vkfmt_impl_clamp_int(int32_t n, int32_t lowest, int32_t highest) {
    const int32_t raised = n < lowest ? lowest : n;
    return raised > highest ? highest : raised;
}

VKFMT_IMPL_INLINE float vkfmt_impl_float_at(const unsigned char *plane, size_t i) {
    float x;
    memcpy(&x, plane + 4 * i, 4);
    return x;
}

VKFMT_IMPL_INLINE void vkfmt_impl_set_float(unsigned char *plane, size_t i, float x) { memcpy(plane + 4 * i, &x, 4); }

/* Makes a result a float at once, so that no machine fuses the operation with the next or keeps more bits of it. */
VKFMT_IMPL_INLINE float vkfmt_impl_rounded(float x) {
    const volatile float stored = x;
    return stored;
}

static inline void vkfmt_impl_rescale_scalars(vkfmt_impl_rescaling_t r, unsigned char *plane, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const uint32_t code =
            VKFMT_IMPL_U32(vkfmt_impl_load16(plane + 2 * i, 0)) >> r.in_shift & ((1u << r.by.from) - 1);
        const uint32_t biased = (code << (16 - r.by.from)) + r.by.bias;
        const uint32_t part = (biased > 0xFFFF ? 0xFFFF : biased) * r.by.factor >> 16 >> r.by.shift;
        vkfmt_impl_store16(plane + 2 * i, 0, (code * r.by.whole + part) << r.out_shift ^ r.toggle);
    }
}

static inline void vkfmt_impl_fixed_mean_scalars(bool halves, unsigned char *out, const unsigned char *const in[],
                                                 size_t count) {
    for (size_t i = 0; i < count; i++) {
        const size_t left = halves ? 2 * i : i;
        const size_t right = halves ? 2 * i + 1 : i;
        int32_t sum = 0;
        for (int row = 0; row < 2; row++)
            sum += vkfmt_impl_floor_shift(vkfmt_impl_fixed_at(in[row], left), 2) +
                vkfmt_impl_floor_shift(vkfmt_impl_fixed_at(in[row], right), 2);
        vkfmt_impl_store16(out + 2 * i, 0, VKFMT_IMPL_U32(sum));
    }
}

static inline void vkfmt_impl_fixed_dot_scalars(vkfmt_impl_fixed_dot_t d, uint32_t terms, unsigned char *out,
                                                const unsigned char *const in[], size_t count) {
    const unsigned char *const a = in[0], *const b = in[terms / 2], *const c = in[terms - 1];
    for (size_t i = 0; i < count; i++) {
        int32_t sum = d.constant + vkfmt_impl_floor_shift(vkfmt_impl_fixed_at(a, i) * d.factors[0] + 0x4000, 15);
        if (terms > 1) sum += vkfmt_impl_floor_shift(vkfmt_impl_fixed_at(b, i) * d.factors[1] + 0x4000, 15);
        if (terms > 2) sum += vkfmt_impl_floor_shift(vkfmt_impl_fixed_at(c, i) * d.factors[2] + 0x4000, 15);
        vkfmt_impl_store16(out + 2 * i, 0,
                           VKFMT_IMPL_U32(vkfmt_impl_clamp_int(sum, 0, 0x3FFF)) >> (14 - d.bits) << d.out_shift);
    }
}

static inline void vkfmt_impl_alpha_scalars(vkfmt_impl_alpha_t a, unsigned char *out, const unsigned char *const in[],
                                            size_t count) {
    for (size_t i = 0; i < count; i++) {
        const float color = vkfmt_impl_rounded(vkfmt_impl_float_at(in[0], i) - a.zero);
        const float alpha = vkfmt_impl_float_at(in[1], i);
        const float x = vkfmt_impl_rounded(!a.divides ? color * alpha : alpha == 0 ? 0 : color / alpha);
        vkfmt_impl_set_float(out, i, x == x ? x : vkfmt_impl_from_bits(VKFMT_IMPL_QUIET_NAN));
    }
}

static inline void vkfmt_impl_float_mean_scalars(bool halves, unsigned char *out, const unsigned char *const in[],
                                                 size_t count) {
    for (size_t i = 0; i < count; i++) {
        const size_t left = halves ? 2 * i : i;
        const size_t right = halves ? 2 * i + 1 : i;
        const float first = vkfmt_impl_rounded(vkfmt_impl_float_at(in[0], left) + vkfmt_impl_float_at(in[1], left));
        const float second = vkfmt_impl_rounded(vkfmt_impl_float_at(in[0], right) + vkfmt_impl_float_at(in[1], right));
        vkfmt_impl_set_float(out, i, vkfmt_impl_rounded(first + second) * 0.25f);
    }
}

static inline void vkfmt_impl_float_dot_scalars(vkfmt_impl_float_dot_t d, uint32_t terms, unsigned char *out,
                                                const unsigned char *const in[], size_t count) {
    for (size_t i = 0; i < count; i++) {
        float sum = d.constant;
        for (uint32_t k = 0; k < terms; k++)
            sum = vkfmt_impl_rounded(
                sum +
                vkfmt_impl_rounded(vkfmt_impl_rounded(vkfmt_impl_float_at(in[k], i) - d.zeros[k]) * d.factors[k]));
        vkfmt_impl_set_float(out, i, sum);
    }
}

/* Scalar code decodes and encodes only UNORM in planes. Other formats go through their kernels. */

static inline void vkfmt_impl_decode_scalars(vkfmt_impl_field_t f, unsigned char *out, const unsigned char *in,
                                             size_t count) {
    const uint64_t mask = vkfmt_impl_mask(&f);
    const double factor = 1.0 / VKFMT_IMPL_CAST(double, mask);
    for (size_t i = 0; i < count; i++)
        vkfmt_impl_set_float(
            out, i,
            vkfmt_impl_multiply(vkfmt_impl_as_signed(vkfmt_impl_load32(in + 4 * i, 0) >> f.offset & mask), factor));
}

static inline void vkfmt_impl_encode_scalars(vkfmt_impl_field_t f, unsigned char *out, const unsigned char *in,
                                             size_t count) {
    const uint64_t mask = vkfmt_impl_mask(&f);
    const double top = VKFMT_IMPL_CAST(double, mask);
    for (size_t i = 0; i < count; i++)
        vkfmt_impl_store32(out + 4 * i, 0,
                           (vkfmt_impl_to_int(vkfmt_impl_float_at(in, i), top, 0, top) & mask) << f.offset);
}

static inline void vkfmt_impl_run_scalars(const vkfmt_impl_stage_t *s, unsigned char *out,
                                          const unsigned char *const in[], size_t count) {
    switch (s->kind) {
    case VKFMT_IMPL_STAGE_RESCALE: vkfmt_impl_rescale_scalars(s->as.rescaling, out, count); break;
    case VKFMT_IMPL_STAGE_FIXED_MEAN: vkfmt_impl_fixed_mean_scalars(s->as.halves, out, in, count); break;
    case VKFMT_IMPL_STAGE_FIXED_DOT:
        vkfmt_impl_fixed_dot_scalars(s->as.fixed_dot, s->input_count, out, in, count);
        break;
    case VKFMT_IMPL_STAGE_DECODE: vkfmt_impl_decode_scalars(s->as.field, out, in[0], count); break;
    case VKFMT_IMPL_STAGE_ALPHA: vkfmt_impl_alpha_scalars(s->as.alpha, out, in, count); break;
    case VKFMT_IMPL_STAGE_FLOAT_MEAN: vkfmt_impl_float_mean_scalars(s->as.halves, out, in, count); break;
    case VKFMT_IMPL_STAGE_FLOAT_DOT:
        vkfmt_impl_float_dot_scalars(s->as.float_dot, s->input_count, out, in, count);
        break;
    default: vkfmt_impl_encode_scalars(s->as.field, out, in[0], count); break;
    }
}
