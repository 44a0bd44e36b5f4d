#pragma once
#include "../../vector/decoders/bc.h"

/* BC4 and BC5: for each channel, two endpoints and a 3-bit index for each texel. */

/* Fills in the eight values of a channel, from the endpoints a and b. Each is scaled from top to scaled_top. */
VKFMT_IMPL_INLINE void vkfmt_impl_rgtc_palette(int32_t a, int32_t b, bool has_eight, int32_t lowest, int32_t top,
                                               int32_t scaled_top, uint16_t palette[8]) {
    /* Values are in 35ths, and raised so that no negative number is divided. None lies on a tie. */
    const int32_t step = (has_eight ? 5 : 7) * (b - a);
    const uint32_t offset = lowest < 0 ? VKFMT_IMPL_U32(scaled_top) : 0;
    VKFMT_IMPL_UNROLL
    for (int32_t i = 0; i < 8; i++) {
        const uint32_t raised =
            VKFMT_IMPL_U32(i == 1 ? 35 * (b - lowest) : 35 * (a - lowest) + (i == 0 ? 0 : i - 1) * step);
        const uint32_t scaled =
            (raised * VKFMT_IMPL_U32(scaled_top) + 35 * VKFMT_IMPL_U32(top) / 2) / (35 * VKFMT_IMPL_U32(top));
        palette[i] = VKFMT_IMPL_U16(scaled - offset);
    }
    if (!has_eight) {
        palette[6] = VKFMT_IMPL_U16(0 - offset);
        palette[7] = VKFMT_IMPL_U16(scaled_top);
    }
}

static inline int32_t vkfmt_impl_signed_byte(unsigned char byte) { return (byte ^ 0x80) - 0x80; }

/* Writes one channel of a block, whose texels are stride bytes apart. */
VKFMT_IMPL_INLINE void vkfmt_impl_rgtc_channel(const unsigned char *block, bool is_signed, unsigned char *out,
                                               size_t pitch, size_t stride) {
    const uint64_t indices = vkfmt_impl_load64(block, 0) >> 16;
    uint16_t palette[8];
    if (is_signed) {
        const int32_t a = vkfmt_impl_signed_byte(block[0]);
        const int32_t b = vkfmt_impl_signed_byte(block[1]);
        vkfmt_impl_rgtc_palette(a < -127 ? -127 : a, b < -127 ? -127 : b, a > b, -127, 127, 32767, palette);
    } else {
        vkfmt_impl_rgtc_palette(block[0], block[1], block[0] > block[1], 0, 255, 65535, palette);
    }
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 16; i++)
        vkfmt_impl_store16(out + i / 4 * pitch + i % 4 * stride, 0, palette[vkfmt_impl_bits_of(indices, 3 * i, 3)]);
}

VKFMT_IMPL_APART void vkfmt_impl_read_rgtc(const vkfmt_impl_source_t *source, const vkfmt_impl_strip_t *strip) {
    const vkfmt_impl_blocks_t b = vkfmt_impl_blocks_of(source, strip);
    const bool is_signed = vkfmt_impl_numeric_of(source) == VKFMT_NUMERIC_SNORM;
    unsigned char *const out = strip->staging;
    const size_t pitch = strip->pitch;
    const size_t first = VKFMT_IMPL_SHUFFLING(vkfmt_impl_rgtc_vectors(b, out, pitch, is_signed));
    const size_t stride = b.size / 4;
    for (size_t c = 0; c < b.size / 8; c++) {
        for (size_t i = first; i < b.count; i++) {
            const unsigned char *block = b.first + i * b.size + 8 * c;
            vkfmt_impl_rgtc_channel(block, is_signed, out + 4 * i * stride + 2 * c, pitch, stride);
        }
    }
}
