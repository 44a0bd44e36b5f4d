#pragma once
#include "rgtc.h"

/* BC1, BC2 and BC3: two R5G6B5 endpoints and a 2-bit index for each texel, after 8 bytes of alpha in the latter two. */

/* Returns one channel of a blend of two colors, whose weights are in sixths. It rounds ties up. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_bc1_channel(uint32_t colors, uint32_t at, uint32_t bits, uint32_t first_weight,
                                                  uint32_t second_weight) {
    const uint32_t top = (1u << bits) - 1;
    const uint32_t sum =
        vkfmt_impl_bits_of(colors, at, bits) * first_weight + vkfmt_impl_bits_of(colors, 16 + at, bits) * second_weight;
    return (sum * 255 + 3 * top) / (6 * top);
}

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_bc1_blend(uint32_t colors, uint32_t first_weight, uint32_t second_weight) {
    const uint32_t r = vkfmt_impl_bc1_channel(colors, 11, 5, first_weight, second_weight);
    const uint32_t g = vkfmt_impl_bc1_channel(colors, 5, 6, first_weight, second_weight);
    return vkfmt_impl_rgba8(r, g, vkfmt_impl_bc1_channel(colors, 0, 5, first_weight, second_weight), 0xFF);
}

/* Only BC1 itself has blocks of three colors and black, which is transparent if the format has alpha. */
static inline void vkfmt_impl_bc1_block(const unsigned char *block, bool is_bc1, bool has_alpha, unsigned char *out,
                                        size_t pitch) {
    const uint32_t colors = VKFMT_IMPL_U32(vkfmt_impl_load32(block, 0));
    const uint64_t indices = vkfmt_impl_load32(block, 4);
    uint32_t palette[4] = {vkfmt_impl_bc1_blend(colors, 6, 0), vkfmt_impl_bc1_blend(colors, 0, 6), 0,
                           has_alpha ? 0 : vkfmt_impl_rgba8(0, 0, 0, 0xFF)};
    if (is_bc1 && (colors & 0xFFFF) <= colors >> 16) {
        palette[2] = vkfmt_impl_bc1_blend(colors, 3, 3);
    } else {
        palette[2] = vkfmt_impl_bc1_blend(colors, 4, 2);
        palette[3] = vkfmt_impl_bc1_blend(colors, 2, 4);
    }
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 16; i++)
        vkfmt_impl_store32(out + i / 4 * pitch + i % 4 * 4, 0, palette[vkfmt_impl_bits_of(indices, 2 * i, 2)]);
}

static inline void vkfmt_impl_bc2_alpha(const unsigned char *block, unsigned char *out, size_t pitch) {
    const uint64_t alphas = vkfmt_impl_load64(block, 0);
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 16; i++)
        out[i / 4 * pitch + i % 4 * 4 + 3] = VKFMT_IMPL_U8(vkfmt_impl_expand8(vkfmt_impl_bits_of(alphas, 4 * i, 4), 4));
}

static inline void vkfmt_impl_bc3_alpha(const unsigned char *block, unsigned char *out, size_t pitch) {
    const uint64_t indices = vkfmt_impl_load64(block, 0) >> 16;
    uint16_t palette[8];
    vkfmt_impl_rgtc_palette(block[0], block[1], block[0] > block[1], 0, 255, 255, palette);
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 16; i++)
        out[i / 4 * pitch + i % 4 * 4 + 3] = VKFMT_IMPL_U8(palette[vkfmt_impl_bits_of(indices, 3 * i, 3)]);
}

VKFMT_IMPL_APART void vkfmt_impl_read_s3tc(const vkfmt_impl_source_t *source, const vkfmt_impl_strip_t *strip) {
    const vkfmt_impl_blocks_t b = vkfmt_impl_blocks_of(source, strip);
    const vkfmt_impl_scheme_t scheme = source->frame->codec->scheme;
    const bool has_alpha = vkfmt_impl_has_alpha(source);
    size_t i = 0;
    if (scheme == VKFMT_IMPL_SCHEME_BC1)
        i = VKFMT_IMPL_SHUFFLING(vkfmt_impl_bc1_vectors(b, strip->staging, strip->pitch, has_alpha));
    if (scheme == VKFMT_IMPL_SCHEME_BC2)
        i = VKFMT_IMPL_SHUFFLING(vkfmt_impl_bc2_vectors(b, strip->staging, strip->pitch));
    if (scheme == VKFMT_IMPL_SCHEME_BC3)
        i = VKFMT_IMPL_SHUFFLING(vkfmt_impl_bc3_vectors(b, strip->staging, strip->pitch));
    for (; i < b.count; i++) {
        const unsigned char *block = b.first + i * b.size;
        unsigned char *out = strip->staging + 16 * i;
        vkfmt_impl_bc1_block(block + b.size - 8, scheme == VKFMT_IMPL_SCHEME_BC1, has_alpha, out, strip->pitch);
        if (scheme == VKFMT_IMPL_SCHEME_BC2) vkfmt_impl_bc2_alpha(block, out, strip->pitch);
        if (scheme == VKFMT_IMPL_SCHEME_BC3) vkfmt_impl_bc3_alpha(block, out, strip->pitch);
    }
}
