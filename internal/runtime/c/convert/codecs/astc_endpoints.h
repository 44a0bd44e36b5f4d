#pragma once
#include "blocks.h"

/* ASTC's sixteen ways of making two endpoints of a partition's values. */

enum {
    VKFMT_IMPL_ASTC_LUMINANCE,
    VKFMT_IMPL_ASTC_LUMINANCE_OFFSET,
    VKFMT_IMPL_ASTC_HDR_LUMINANCE,
    VKFMT_IMPL_ASTC_HDR_LUMINANCE_SMALL,
    VKFMT_IMPL_ASTC_LUMINANCE_ALPHA,
    VKFMT_IMPL_ASTC_LUMINANCE_ALPHA_OFFSET,
    VKFMT_IMPL_ASTC_RGB_SCALE,
    VKFMT_IMPL_ASTC_HDR_RGB_SCALE,
    VKFMT_IMPL_ASTC_RGB,
    VKFMT_IMPL_ASTC_RGB_OFFSET,
    VKFMT_IMPL_ASTC_RGB_SCALE_ALPHA,
    VKFMT_IMPL_ASTC_HDR_RGB,
    VKFMT_IMPL_ASTC_RGBA,
    VKFMT_IMPL_ASTC_RGBA_OFFSET,
    VKFMT_IMPL_ASTC_HDR_RGB_LDR_ALPHA,
    VKFMT_IMPL_ASTC_HDR_RGBA
};

static inline bool vkfmt_impl_astc_is_hdr(uint32_t mode) {
    const uint32_t luminance = 1u << VKFMT_IMPL_ASTC_HDR_LUMINANCE | 1u << VKFMT_IMPL_ASTC_HDR_LUMINANCE_SMALL;
    const uint32_t rgb = 1u << VKFMT_IMPL_ASTC_HDR_RGB_SCALE | 1u << VKFMT_IMPL_ASTC_HDR_RGB |
        1u << VKFMT_IMPL_ASTC_HDR_RGB_LDR_ALPHA | 1u << VKFMT_IMPL_ASTC_HDR_RGBA;
    return vkfmt_impl_bits_of(luminance | rgb, mode, 1) != 0;
}

typedef struct vkfmt_impl_astc_color_t {
    int32_t r, g, b, a;
} vkfmt_impl_astc_color_t;

VKFMT_IMPL_INLINE vkfmt_impl_astc_color_t vkfmt_impl_astc_color(int32_t r, int32_t g, int32_t b, int32_t a) {
    const vkfmt_impl_astc_color_t c = {r, g, b, a};
    return c;
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_astc_clamped(vkfmt_impl_astc_color_t c, int32_t top) {
    return vkfmt_impl_wide_color(
        VKFMT_IMPL_U32(vkfmt_impl_clamp_int(c.r, 0, top)), VKFMT_IMPL_U32(vkfmt_impl_clamp_int(c.g, 0, top)),
        VKFMT_IMPL_U32(vkfmt_impl_clamp_int(c.b, 0, top)), VKFMT_IMPL_U32(vkfmt_impl_clamp_int(c.a, 0, top)));
}

/* A pair of values is a base and, if it is an offset pair, a signed 6-bit difference. */
VKFMT_IMPL_INLINE int32_t vkfmt_impl_astc_base(const unsigned char *v) { return v[0] >> 1 | (v[1] & 0x80); }
VKFMT_IMPL_INLINE int32_t vkfmt_impl_astc_sum(const unsigned char *v) {
    return vkfmt_impl_astc_base(v) + VKFMT_IMPL_I32(vkfmt_impl_sign_extend(vkfmt_impl_bits_of(v[1], 1, 6), 6));
}

VKFMT_IMPL_INLINE vkfmt_impl_astc_color_t vkfmt_impl_astc_blue_contracted(vkfmt_impl_astc_color_t c) {
    return vkfmt_impl_astc_color(vkfmt_impl_floor_shift(c.r + c.b, 1), vkfmt_impl_floor_shift(c.g + c.b, 1), c.b, c.a);
}

/* Endpoints that are stored with the brighter first are blue-contracted. */
VKFMT_IMPL_INLINE void vkfmt_impl_astc_order(vkfmt_impl_astc_color_t first, vkfmt_impl_astc_color_t second,
                                             uint64_t ends[2]) {
    const bool is_contracted = second.r + second.g + second.b < first.r + first.g + first.b;
    ends[0] = vkfmt_impl_astc_clamped(is_contracted ? vkfmt_impl_astc_blue_contracted(second) : first, 255);
    ends[1] = vkfmt_impl_astc_clamped(is_contracted ? vkfmt_impl_astc_blue_contracted(first) : second, 255);
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_astc_grey(int32_t luminance, int32_t alpha, int32_t top) {
    return vkfmt_impl_astc_clamped(vkfmt_impl_astc_color(luminance, luminance, luminance, alpha), top);
}

/* Makes wide colors of 8 bits a channel. */
static inline void vkfmt_impl_astc_ldr_endpoints(uint32_t mode, const unsigned char *v, uint64_t ends[2]) {
    const bool has_alpha = mode >= VKFMT_IMPL_ASTC_RGB_SCALE_ALPHA || mode == VKFMT_IMPL_ASTC_LUMINANCE_ALPHA;
    switch (mode) {
    case VKFMT_IMPL_ASTC_LUMINANCE:
    case VKFMT_IMPL_ASTC_LUMINANCE_ALPHA:
        ends[0] = vkfmt_impl_astc_grey(v[0], has_alpha ? v[2] : 255, 255);
        ends[1] = vkfmt_impl_astc_grey(v[1], has_alpha ? v[3] : 255, 255);
        break;
    case VKFMT_IMPL_ASTC_LUMINANCE_OFFSET:
        ends[0] = vkfmt_impl_astc_grey(v[0] >> 2 | (v[1] & 0xC0), 255, 255);
        ends[1] = vkfmt_impl_astc_grey((v[0] >> 2) + v[1], 255, 255);
        break;
    case VKFMT_IMPL_ASTC_LUMINANCE_ALPHA_OFFSET:
        ends[0] = vkfmt_impl_astc_grey(vkfmt_impl_astc_base(v), vkfmt_impl_astc_base(v + 2), 255);
        ends[1] = vkfmt_impl_astc_grey(vkfmt_impl_astc_sum(v), vkfmt_impl_astc_sum(v + 2), 255);
        break;
    case VKFMT_IMPL_ASTC_RGB_SCALE:
    case VKFMT_IMPL_ASTC_RGB_SCALE_ALPHA:
        ends[0] = (vkfmt_impl_wide_color(v[0], v[1], v[2], 0) * v[3] >> 8 & VKFMT_IMPL_LOW_BYTES) |
            vkfmt_impl_wide_color(0, 0, 0, has_alpha ? v[4] : 255);
        ends[1] = vkfmt_impl_wide_color(v[0], v[1], v[2], has_alpha ? v[5] : 255);
        break;
    case VKFMT_IMPL_ASTC_RGB:
    case VKFMT_IMPL_ASTC_RGBA:
        vkfmt_impl_astc_order(vkfmt_impl_astc_color(v[0], v[2], v[4], has_alpha ? v[6] : 255),
                              vkfmt_impl_astc_color(v[1], v[3], v[5], has_alpha ? v[7] : 255), ends);
        break;
    default:
        vkfmt_impl_astc_order(
            vkfmt_impl_astc_color(vkfmt_impl_astc_base(v), vkfmt_impl_astc_base(v + 2), vkfmt_impl_astc_base(v + 4),
                                  has_alpha ? vkfmt_impl_astc_base(v + 6) : 255),
            vkfmt_impl_astc_color(vkfmt_impl_astc_sum(v), vkfmt_impl_astc_sum(v + 2), vkfmt_impl_astc_sum(v + 4),
                                  has_alpha ? vkfmt_impl_astc_sum(v + 6) : 255),
            ends);
        break;
    }
}

/* HDR channels have 12 bits, in which this is 1.0. */
enum { VKFMT_IMPL_ASTC_HDR_ONE = 0x780, VKFMT_IMPL_ASTC_HDR_TOP = 0xFFF };

/* Makes a color whose largest channel, which is stored first, is the major one. */
static inline uint64_t vkfmt_impl_astc_hdr_color(uint32_t major_channel, int32_t first, int32_t second, int32_t third) {
    const int32_t r = major_channel == 1 ? second : major_channel == 2 ? third : first;
    return vkfmt_impl_astc_clamped(vkfmt_impl_astc_color(r, major_channel == 1 ? first : second,
                                                         major_channel == 2 ? first : third, VKFMT_IMPL_ASTC_HDR_ONE),
                                   VKFMT_IMPL_ASTC_HDR_TOP);
}

/* A mode's spare bits each go to one of its four or six fields: 0xFB means bit B of field F. */
static inline void vkfmt_impl_astc_place_spare_bits(const unsigned char *places, const uint32_t *spare, uint32_t count,
                                                    int32_t *fields) {
    for (uint32_t i = 0; i < count; i++) fields[places[i] >> 4] |= VKFMT_IMPL_I32((spare[i] & 1) << (places[i] & 15));
}

static inline void vkfmt_impl_astc_hdr_rgb_scale(const unsigned char *v, uint64_t ends[2]) {
    /* The fields are red, green, blue and the scale. */
    static const unsigned char places[6][7] = {
        {0x09, 0x08, 0x07, 0x0A, 0x06, 0x36, 0x35}, {0x08, 0x15, 0x07, 0x25, 0x06, 0x0A, 0x09},
        {0x09, 0x08, 0x07, 0x06, 0x37, 0x36, 0x35}, {0x08, 0x15, 0x07, 0x25, 0x06, 0x36, 0x35},
        {0x16, 0x15, 0x26, 0x25, 0x06, 0x07, 0x35}, {0x16, 0x15, 0x26, 0x25, 0x06, 0x36, 0x35},
    };
    const uint32_t low = vkfmt_impl_bits_of(v[0], 6, 2);
    const uint32_t high = vkfmt_impl_bits_of(v[1], 7, 1) | vkfmt_impl_bits_of(v[2], 7, 1) << 1;
    const uint32_t mode = high != 3 ? low : low != 3 ? 4 : 5;
    const uint32_t major_channel = high != 3 ? high : low % 3;
    const uint32_t spare[7] = {VKFMT_IMPL_U32(v[1] >> 6), VKFMT_IMPL_U32(v[1] >> 5), VKFMT_IMPL_U32(v[2] >> 6),
                               VKFMT_IMPL_U32(v[2] >> 5), VKFMT_IMPL_U32(v[3] >> 7), VKFMT_IMPL_U32(v[3] >> 6),
                               VKFMT_IMPL_U32(v[3] >> 5)};
    int32_t f[4] = {v[0] & 0x3F, v[1] & 0x1F, v[2] & 0x1F, v[3] & 0x1F};
    vkfmt_impl_astc_place_spare_bits(places[mode], spare, 7, f);
    for (uint32_t i = 0; i < 4; i++) f[i] <<= mode == 0 ? 1 : VKFMT_IMPL_I32(mode);
    const int32_t second = mode == 5 ? f[1] : f[0] - f[1];
    const int32_t third = mode == 5 ? f[2] : f[0] - f[2];
    ends[0] = vkfmt_impl_astc_hdr_color(major_channel, f[0] - f[3], second - f[3], third - f[3]);
    ends[1] = vkfmt_impl_astc_hdr_color(major_channel, f[0], second, third);
}

static inline void vkfmt_impl_astc_hdr_rgb(const unsigned char *v, uint64_t ends[2]) {
    /* The fields are a, b0, b1, c, d0 and d1. */
    static const unsigned char places[8][6] = {
        {0x16, 0x26, 0x46, 0x56, 0x45, 0x55}, {0x16, 0x26, 0x17, 0x27, 0x45, 0x55},
        {0x09, 0x36, 0x46, 0x56, 0x45, 0x55}, {0x16, 0x26, 0x09, 0x36, 0x45, 0x55},
        {0x16, 0x26, 0x17, 0x27, 0x09, 0x0A}, {0x09, 0x0A, 0x37, 0x36, 0x45, 0x55},
        {0x16, 0x26, 0x0B, 0x36, 0x09, 0x0A}, {0x09, 0x0A, 0x0B, 0x36, 0x45, 0x55},
    };
    const uint32_t major_channel = vkfmt_impl_bits_of(v[4], 7, 1) | vkfmt_impl_bits_of(v[5], 7, 1) << 1;
    if (major_channel == 3) {
        for (uint32_t i = 0; i < 2; i++)
            ends[i] = vkfmt_impl_astc_hdr_color(0, v[i] << 4, v[2 + i] << 4, (v[4 + i] & 0x7F) << 5);
        return;
    }
    const uint32_t mode =
        vkfmt_impl_bits_of(v[1], 7, 1) | vkfmt_impl_bits_of(v[2], 7, 1) << 1 | vkfmt_impl_bits_of(v[3], 7, 1) << 2;
    const uint32_t d_bits = mode % 2 != 0 ? 6 : mode < 4 ? 7 : 5;
    const uint32_t spare[6] = {VKFMT_IMPL_U32(v[2] >> 6), VKFMT_IMPL_U32(v[3] >> 6), VKFMT_IMPL_U32(v[4] >> 6),
                               VKFMT_IMPL_U32(v[5] >> 6), VKFMT_IMPL_U32(v[4] >> 5), VKFMT_IMPL_U32(v[5] >> 5)};
    int32_t f[6] = {v[0] | (v[1] & 0x40) << 2, v[2] & 0x3F, v[3] & 0x3F, v[1] & 0x3F, v[4] & 0x1F, v[5] & 0x1F};
    vkfmt_impl_astc_place_spare_bits(places[mode], spare, 6, f);
    for (uint32_t i = 4; i < 6; i++) f[i] = VKFMT_IMPL_I32(vkfmt_impl_sign_extend(VKFMT_IMPL_U32(f[i]), d_bits));
    for (uint32_t i = 0; i < 6; i++) f[i] *= 8 >> mode / 2;
    ends[0] =
        vkfmt_impl_astc_hdr_color(major_channel, f[0] - f[3], f[0] - f[1] - f[3] - f[4], f[0] - f[2] - f[3] - f[5]);
    ends[1] = vkfmt_impl_astc_hdr_color(major_channel, f[0], f[0] - f[1], f[0] - f[2]);
}

static inline void vkfmt_impl_astc_hdr_alphas(const unsigned char *v, uint32_t alphas[2]) {
    const uint32_t mode = vkfmt_impl_bits_of(v[0], 7, 1) | vkfmt_impl_bits_of(v[1], 7, 1) << 1;
    alphas[0] = vkfmt_impl_bits_of(v[0], 0, 7) << 5;
    alphas[1] = vkfmt_impl_bits_of(v[1], 0, 7) << 5;
    if (mode == 3) return;
    const int32_t base = ((v[0] & 0x7F) | ((v[1] & 0x7F) << (mode + 1) & 0x780)) << (4 - mode);
    const int32_t difference =
        VKFMT_IMPL_I32(vkfmt_impl_sign_extend(vkfmt_impl_bits_of(v[1], 0, 6 - mode), 6 - mode)) * (16 >> mode);
    alphas[0] = VKFMT_IMPL_U32(base);
    alphas[1] = VKFMT_IMPL_U32(vkfmt_impl_clamp_int(base + difference, 0, VKFMT_IMPL_ASTC_HDR_TOP));
}

static inline void vkfmt_impl_astc_hdr_luminance(uint32_t mode, const unsigned char *v, uint64_t ends[2]) {
    const bool is_ordered = v[0] <= v[1];
    int32_t first = is_ordered ? v[0] << 4 : (v[1] << 4) + 8;
    int32_t second = is_ordered ? v[1] << 4 : (v[0] << 4) - 8;
    if (mode == VKFMT_IMPL_ASTC_HDR_LUMINANCE_SMALL) {
        const int32_t coarse = v[0] >> 7;
        const int32_t difference_mask = (16 << coarse) - 1;
        first = (v[1] & ~difference_mask) << 4 | (v[0] & 0x7F) << (1 + coarse);
        second = first + ((v[1] & difference_mask) << (1 + coarse));
    }
    ends[0] = vkfmt_impl_astc_grey(first, VKFMT_IMPL_ASTC_HDR_ONE, VKFMT_IMPL_ASTC_HDR_TOP);
    ends[1] = vkfmt_impl_astc_grey(second, VKFMT_IMPL_ASTC_HDR_ONE, VKFMT_IMPL_ASTC_HDR_TOP);
}

/* Makes wide colors of 16 bits a channel, for any mode. */
static inline void vkfmt_impl_astc_endpoints16(uint32_t mode, const unsigned char *v, uint64_t ends[2]) {
    const bool is_hdr = vkfmt_impl_astc_is_hdr(mode);
    uint32_t alphas[2] = {0, 0};
    if (!is_hdr) {
        vkfmt_impl_astc_ldr_endpoints(mode, v, ends);
    } else if (mode == VKFMT_IMPL_ASTC_HDR_RGB_SCALE) {
        vkfmt_impl_astc_hdr_rgb_scale(v, ends);
    } else if (mode >= VKFMT_IMPL_ASTC_HDR_RGB) {
        vkfmt_impl_astc_hdr_rgb(v, ends);
    } else {
        vkfmt_impl_astc_hdr_luminance(mode, v, ends);
    }
    if (mode == VKFMT_IMPL_ASTC_HDR_RGBA) vkfmt_impl_astc_hdr_alphas(v + 6, alphas);
    for (uint32_t i = 0; i < 2; i++) {
        ends[i] *= is_hdr ? 16 : 257;
        const uint32_t alpha = mode == VKFMT_IMPL_ASTC_HDR_RGB_LDR_ALPHA ? 257u * v[6 + i] : 16 * alphas[i];
        if (mode >= VKFMT_IMPL_ASTC_HDR_RGB_LDR_ALPHA)
            ends[i] = (ends[i] & ~vkfmt_impl_wide_color(0, 0, 0, 0xFFFF)) | vkfmt_impl_wide_color(0, 0, 0, alpha);
    }
}
