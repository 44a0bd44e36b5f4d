#pragma once
#include "../../vector/decoders/astc.h"
#include "astc_endpoints.h"

/* ASTC, in the specification's modes decode_unorm8 and, for SFLOAT, decode_float16. */

typedef struct vkfmt_impl_astc_t {
    vkfmt_impl_astc_slice_t slice;
    vkfmt_numeric_t numeric;
    size_t pitch;
    vkfmt_impl_astc_block_t block;
    /* Each partition's endpoints, as wide colors. */
    uint64_t ends[4][2];
    uint32_t weights[VKFMT_IMPL_ASTC_MAX_TEXELS];
    unsigned char partitions[VKFMT_IMPL_ASTC_MAX_TEXELS];
} vkfmt_impl_astc_t;

static inline void vkfmt_impl_astc_fill(const vkfmt_impl_astc_t *a, uint64_t texel, unsigned char *out) {
    const bool is_float = a->numeric == VKFMT_NUMERIC_SFLOAT;
    for (uint32_t y = 0; y < a->slice.footprint[1]; y++, out += a->pitch) {
        for (size_t x = 0; is_float && x < a->slice.footprint[0]; x++) vkfmt_impl_store64(out + 8 * x, 0, texel);
        for (size_t x = 0; !is_float && x < a->slice.footprint[0]; x++) vkfmt_impl_store32(out + 4 * x, 0, texel);
    }
}

/* Returns the texel of an illegal block: four NaNs, or magenta. */
static inline uint64_t vkfmt_impl_astc_error(const vkfmt_impl_astc_t *a) {
    return a->numeric == VKFMT_NUMERIC_SFLOAT ? UINT64_MAX : vkfmt_impl_rgba8(255, 0, 255, 255);
}

/* Returns the half float for 65536ths, rounded towards zero. The highest code is 1. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_astc_linear_half(uint32_t code) {
    const uint32_t normal =
        VKFMT_IMPL_U32(vkfmt_impl_to_bits(vkfmt_impl_from_int(code)) >> 13) - ((127 + 16 - 15) << 10);
    return code == 0xFFFF ? 0x3C00 : code < 4 ? code << 8 : normal;
}

/* Returns the half float for a value that is nearly a logarithm. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_astc_logarithmic_half(uint32_t code) {
    const int32_t m = VKFMT_IMPL_I32(code & 0x7FF);
    const uint32_t mantissa =
        VKFMT_IMPL_U32(3 * m + vkfmt_impl_clamp_int(m - 512, 0, 2048) + vkfmt_impl_clamp_int(m - 1536, 0, 2048)) >> 3;
    return VKFMT_IMPL_U32(vkfmt_impl_min_size((code >> 11 << 10) + mantissa, 0x7BFF));
}

/* Returns the one texel of a void-extent block. */
static inline uint64_t vkfmt_impl_astc_void_extent(const vkfmt_impl_astc_t *a, vkfmt_impl_bits128_t bits) {
    const bool is_3d = a->slice.footprint[2] > 1;
    const bool is_hdr = vkfmt_impl_bits_of(bits.low, 9, 1) != 0;
    const uint32_t start = is_3d ? 10 : 12;
    const uint32_t width = is_3d ? 9 : 13;
    const bool has_extent = bits.low >> start != UINT64_MAX >> start;
    if (!is_3d && vkfmt_impl_bits_of(bits.low, 10, 2) != 3) return vkfmt_impl_astc_error(a);
    for (uint32_t at = start; has_extent && at < 64; at += 2 * width) {
        if (vkfmt_impl_bits_of(bits.low, at, width) >= vkfmt_impl_bits_of(bits.low, at + width, width))
            return vkfmt_impl_astc_error(a);
    }
    if (is_hdr) return a->numeric == VKFMT_NUMERIC_SFLOAT ? bits.high : vkfmt_impl_astc_error(a);
    uint64_t texel = 0;
    for (uint32_t c = 0; c < 4; c++) {
        const uint32_t code = vkfmt_impl_bits_of(bits.high, 16 * c, 16);
        texel |= a->numeric == VKFMT_NUMERIC_SFLOAT ? VKFMT_IMPL_U64(vkfmt_impl_astc_linear_half(code)) << 16 * c
                                                    : code >> 8 << 8 * c;
    }
    return texel;
}

/* Makes the endpoints for texels of 8 bits, in which an HDR partition is magenta. */
VKFMT_IMPL_INLINE void vkfmt_impl_astc_endpoints8(vkfmt_impl_astc_t *a) {
    const vkfmt_impl_astc_block_t *b = &a->block;
    const unsigned char *values = b->values;
    for (uint32_t p = 0; p < b->partitions; values += vkfmt_impl_astc_value_count(b->endpoint_modes[p++])) {
        a->ends[p][0] = a->ends[p][1] = vkfmt_impl_wide_color(255, 0, 255, 255);
        if (!vkfmt_impl_astc_is_hdr(b->endpoint_modes[p]))
            vkfmt_impl_astc_ldr_endpoints(b->endpoint_modes[p], values, a->ends[p]);
    }
}

/* Blends endpoints of 8 bits, as if they had 16: UNORM repeats the byte, and sRGB appends 0x80. */
VKFMT_IMPL_INLINE void vkfmt_impl_astc_blend8(const vkfmt_impl_astc_t *a, bool is_srgb, bool has_two_planes,
                                              unsigned char *out) {
    const vkfmt_impl_astc_block_t *b = &a->block;
    const uint64_t apart = has_two_planes ? UINT64_C(0xFF) << vkfmt_impl_wide_shift(b->second_plane_channel) : 0;
    const uint32_t width = a->slice.footprint[0];
    uint64_t starts[4], slopes[4], second_slopes[4];
    for (uint32_t p = 0; p < b->partitions; p++) {
        const uint64_t *ends = a->ends[p];
        starts[p] = 64 * ends[0] + 32 * VKFMT_IMPL_EACH_CHANNEL;
        slopes[p] = (ends[1] & ~apart) - (ends[0] & ~apart);
        second_slopes[p] = (ends[1] & apart) - (ends[0] & apart);
    }
    for (size_t y = 0, i = 0; y < a->slice.footprint[1]; y++, out += a->pitch) {
        for (size_t x = 0; x < width; x++, i++) {
            const uint32_t p = a->partitions[i];
            uint64_t sum = starts[p] + slopes[p] * (a->weights[i] & 0xFFFF);
            if (has_two_planes) sum += second_slopes[p] * (a->weights[i] >> 16);
            if (!is_srgb) sum += (sum >> 8 & VKFMT_IMPL_LOW_BYTES) - 32 * VKFMT_IMPL_EACH_CHANNEL;
            vkfmt_impl_store32(out + 4 * x, 0, vkfmt_impl_wide_to_rgba8(sum >> 6));
        }
    }
}

static inline void vkfmt_impl_astc_blend16(const vkfmt_impl_astc_t *a, unsigned char *out) {
    const vkfmt_impl_astc_block_t *b = &a->block;
    const uint32_t apart = b->mode.planes == 2 ? b->second_plane_channel : 4;
    const unsigned char *values = b->values;
    uint64_t ends[4][2];
    /* The number of channels, from red on, that are logarithmic. */
    uint32_t logarithmic[4];
    for (uint32_t p = 0; p < b->partitions; values += vkfmt_impl_astc_value_count(b->endpoint_modes[p++])) {
        const uint32_t mode = b->endpoint_modes[p];
        vkfmt_impl_astc_endpoints16(mode, values, ends[p]);
        logarithmic[p] = !vkfmt_impl_astc_is_hdr(mode) ? 0 : mode == VKFMT_IMPL_ASTC_HDR_RGB_LDR_ALPHA ? 3 : 4;
    }
    for (size_t y = 0, i = 0; y < a->slice.footprint[1]; y++, out += a->pitch) {
        for (size_t x = 0; x < a->slice.footprint[0]; x++, i++) {
            const uint32_t p = a->partitions[i];
            VKFMT_IMPL_UNROLL
            for (uint32_t c = 0; c < 4; c++) {
                const uint32_t weight = c == apart ? a->weights[i] >> 16 : a->weights[i] & 0xFFFF;
                const uint32_t code = (vkfmt_impl_bits_of(ends[p][0], vkfmt_impl_wide_shift(c), 16) * (64 - weight) +
                                       vkfmt_impl_bits_of(ends[p][1], vkfmt_impl_wide_shift(c), 16) * weight + 32) >>
                    6;
                vkfmt_impl_store16(out + 8 * x + 2 * c, 0,
                                   c < logarithmic[p] ? vkfmt_impl_astc_logarithmic_half(code)
                                                      : vkfmt_impl_astc_linear_half(code));
            }
        }
    }
}

static inline void vkfmt_impl_astc_decode(vkfmt_impl_astc_t *a, vkfmt_impl_bits128_t bits, unsigned char *out) {
    const bool is_void_extent = vkfmt_impl_bits_of(bits.low, 0, 9) == 0x1FC;
    if (is_void_extent || !vkfmt_impl_astc_unpack(bits, a->slice.footprint, &a->block)) {
        vkfmt_impl_astc_fill(a, is_void_extent ? vkfmt_impl_astc_void_extent(a, bits) : vkfmt_impl_astc_error(a), out);
        return;
    }
    const bool is_srgb = a->numeric == VKFMT_NUMERIC_SRGB;
    if (a->numeric != VKFMT_NUMERIC_SFLOAT) {
        vkfmt_impl_astc_endpoints8(a);
        if (a->slice.footprint[2] == 1 &&
            VKFMT_IMPL_SHUFFLING(vkfmt_impl_astc_vectors(&a->slice, &a->block, a->ends, is_srgb, out, a->pitch)))
            return;
    }
    vkfmt_impl_astc_infill(&a->slice, &a->block, a->weights);
    if (a->block.partitions > 1) {
        vkfmt_impl_astc_partition(&a->slice, &a->block, a->partitions);
    } else {
        memset(a->partitions, 0, sizeof a->partitions);
    }
    if (a->numeric == VKFMT_NUMERIC_SFLOAT) {
        vkfmt_impl_astc_blend16(a, out);
    } else if (a->block.mode.planes == 2) {
        vkfmt_impl_astc_blend8(a, is_srgb, true, out);
    } else {
        is_srgb ? vkfmt_impl_astc_blend8(a, true, false, out) : vkfmt_impl_astc_blend8(a, false, false, out);
    }
}

VKFMT_IMPL_APART void vkfmt_impl_read_astc(const vkfmt_impl_source_t *source, const vkfmt_impl_strip_t *strip) {
    const vkfmt_impl_blocks_t b = vkfmt_impl_blocks_of(source, strip);
    const vkfmt_impl_block_t *shape = source->frame->block;
    vkfmt_impl_astc_t a;
    memset(&a, 0, sizeof a);
    a.slice.footprint[0] = shape->width;
    a.slice.footprint[1] = shape->height;
    a.slice.footprint[2] = shape->depth;
    a.slice.z = source->slice;
    for (uint32_t axis = 0; axis < 3 && a.slice.footprint[axis] > 1; axis++) {
        a.slice.steps[axis] = (1024 + a.slice.footprint[axis] / 2) / (a.slice.footprint[axis] - 1);
    }
    a.numeric = vkfmt_impl_numeric_of(source);
    a.pitch = strip->pitch;
    const size_t step = shape->width * (a.numeric == VKFMT_NUMERIC_SFLOAT ? 8u : 4u);
    for (size_t i = 0; i < b.count; i++)
        vkfmt_impl_astc_decode(&a, vkfmt_impl_load128(b.first + 16 * i), strip->staging + i * step);
}
