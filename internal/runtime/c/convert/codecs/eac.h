#pragma once
#include "blocks.h"

/* EAC: for each channel, a base, a scaled table of modifiers, and a 3-bit index for each texel. Like those of ETC2,
 * its blocks are big-endian, and their texels run down the columns. */

VKFMT_IMPL_INLINE const int16_t *vkfmt_impl_eac_table(uint64_t block) {
    return &vkfmt_impl_eac_modifiers[8 * vkfmt_impl_bits_of(block, 48, 4)];
}

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_eac_index(uint64_t block, uint32_t x, uint32_t y) {
    return vkfmt_impl_bits_of(block, 45 - 3 * (4 * x + y), 3);
}

/* Writes one channel of a block, whose texels are stride bytes apart. */
VKFMT_IMPL_INLINE void vkfmt_impl_eac_channel(uint64_t block, bool is_signed, unsigned char *out, size_t pitch,
                                              size_t stride) {
    const int16_t *modifiers = vkfmt_impl_eac_table(block);
    const int32_t stored = VKFMT_IMPL_I32(vkfmt_impl_bits_of(block, 52, 4));
    const int32_t multiplier = stored == 0 ? 1 : 8 * stored;
    const int32_t base = is_signed
        ? 8 * vkfmt_impl_clamp_int(VKFMT_IMPL_I32(vkfmt_impl_sign_extend(block >> 56, 8)), -127, 127)
        : 8 * VKFMT_IMPL_I32(block >> 56) + 4;
    uint16_t palette[8];
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 8; i++) {
        const int32_t value =
            vkfmt_impl_clamp_int(base + modifiers[i] * multiplier, is_signed ? -1023 : 0, is_signed ? 1023 : 2047);
        const int32_t magnitude = is_signed && value < 0 ? -value : value;
        const int32_t wide = magnitude << 5 | magnitude >> (is_signed ? 5 : 6);
        palette[i] = VKFMT_IMPL_U16(is_signed && value < 0 ? -wide : wide);
    }
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 16; i++)
        vkfmt_impl_store16(out + i / 4 * pitch + i % 4 * stride, 0, palette[vkfmt_impl_eac_index(block, i % 4, i / 4)]);
}

VKFMT_IMPL_APART void vkfmt_impl_read_eac(const vkfmt_impl_source_t *source, const vkfmt_impl_strip_t *strip) {
    const vkfmt_impl_blocks_t b = vkfmt_impl_blocks_of(source, strip);
    const bool is_signed = vkfmt_impl_numeric_of(source) == VKFMT_NUMERIC_SNORM;
    const size_t stride = b.size / 4;
    const size_t pitch = strip->pitch;
    for (size_t c = 0; c < b.size / 8; c++) {
        for (size_t i = 0; i < b.count; i++) {
            const uint64_t block = vkfmt_impl_swap_bytes(vkfmt_impl_load64(b.first + i * b.size + 8 * c, 0));
            unsigned char *out = strip->staging + 4 * i * stride + 2 * c;
            is_signed ? vkfmt_impl_eac_channel(block, true, out, pitch, stride)
                      : vkfmt_impl_eac_channel(block, false, out, pitch, stride);
        }
    }
}
