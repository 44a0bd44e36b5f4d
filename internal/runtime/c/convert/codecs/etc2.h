#pragma once
#include "../../vector/decoders/etc2.h"
#include "eac.h"

/* ETC2: a palette of four colors for each half of a block, or a plane of colors. The mode is told by which
 * difference between the two base colors overflows. */

#define VKFMT_IMPL_EACH_BYTE UINT64_C(0x0101010101010101)
#define VKFMT_IMPL_OPAQUE 0xFF000000u

/* Adds eight pairs of bytes, and saturates each sum. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_adds_u8x8(uint64_t a, uint64_t b) {
    const uint64_t top = 0x80 * VKFMT_IMPL_EACH_BYTE;
    const uint64_t low = (a & ~top) + (b & ~top);
    const uint64_t carries = ((a & b) | ((a | b) & low)) & top;
    return (low ^ ((a ^ b) & top)) | (carries >> 7) * 0xFF;
}

/* Makes the colors base + small, base + large, base - small and base - large. */
VKFMT_IMPL_INLINE void vkfmt_impl_etc2_modify(uint32_t base, uint32_t smaller, uint32_t larger, uint32_t palette[4]) {
    const uint64_t bases = base * UINT64_C(0x100000001);
    const uint64_t modifiers = (smaller | VKFMT_IMPL_U64(larger) << 32) * 0x010101;
    const uint64_t raised = vkfmt_impl_adds_u8x8(bases, modifiers);
    const uint64_t lowered = ~vkfmt_impl_adds_u8x8(~bases, modifiers);
    palette[0] = VKFMT_IMPL_U32(raised);
    palette[1] = VKFMT_IMPL_U32(raised >> 32);
    palette[2] = VKFMT_IMPL_U32(lowered);
    palette[3] = VKFMT_IMPL_U32(lowered >> 32);
}

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_etc2_color4(uint32_t r, uint32_t g, uint32_t b) {
    return vkfmt_impl_rgba8(r, g, b, 0) * 0x11 | VKFMT_IMPL_OPAQUE;
}

/* Returns the bytes of red, green and blue that start a block. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_etc2_bases(uint64_t block) {
    return vkfmt_impl_rgba8(vkfmt_impl_bits_of(block, 56, 8), vkfmt_impl_bits_of(block, 48, 8),
                            vkfmt_impl_bits_of(block, 40, 8), 0);
}

/* Each byte is 64 more than a second base of the differential mode, so bit 5 is clear unless that overflows. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_etc2_second_bases(uint32_t bytes) {
    return (bytes >> 3 & 0x1F1F1F) + ((bytes & 0x070707) ^ 0x040404) + 0x3C3C3C;
}

enum { VKFMT_IMPL_ETC2_OVERFLOWS = 0x202020 };

static inline void vkfmt_impl_etc2_t_palette(uint64_t block, uint32_t palette[4]) {
    const uint32_t second = vkfmt_impl_etc2_color4(vkfmt_impl_bits_of(block, 44, 4), vkfmt_impl_bits_of(block, 40, 4),
                                                   vkfmt_impl_bits_of(block, 36, 4));
    vkfmt_impl_etc2_modify(
        second, 0, vkfmt_impl_etc2_distances[vkfmt_impl_bits_of(block, 34, 2) << 1 | vkfmt_impl_bits_of(block, 32, 1)],
        palette);
    palette[0] = vkfmt_impl_etc2_color4(vkfmt_impl_bits_of(block, 59, 2) << 2 | vkfmt_impl_bits_of(block, 56, 2),
                                        vkfmt_impl_bits_of(block, 52, 4), vkfmt_impl_bits_of(block, 48, 4));
}

static inline void vkfmt_impl_etc2_h_palette(uint64_t block, uint32_t palette[4]) {
    const uint32_t r = vkfmt_impl_bits_of(block, 59, 4);
    const uint32_t g = vkfmt_impl_bits_of(block, 56, 3) << 1 | vkfmt_impl_bits_of(block, 52, 1);
    const uint32_t b = vkfmt_impl_bits_of(block, 51, 1) << 3 | vkfmt_impl_bits_of(block, 47, 3);
    const uint32_t order = (r << 8 | g << 4 | b) >= vkfmt_impl_bits_of(block, 35, 12) ? 1 : 0;
    const uint32_t distance = vkfmt_impl_etc2_distances[vkfmt_impl_bits_of(block, 34, 1) << 2 |
                                                        vkfmt_impl_bits_of(block, 32, 1) << 1 | order];
    uint32_t first[4];
    vkfmt_impl_etc2_modify(vkfmt_impl_etc2_color4(r, g, b), distance, distance, first);
    vkfmt_impl_etc2_modify(vkfmt_impl_etc2_color4(vkfmt_impl_bits_of(block, 43, 4), vkfmt_impl_bits_of(block, 39, 4),
                                                  vkfmt_impl_bits_of(block, 35, 4)),
                           distance, distance, palette);
    palette[2] = palette[0];
    palette[0] = first[0];
    palette[1] = first[2];
}

static inline void vkfmt_impl_etc2_planar(uint64_t block, unsigned char *out, size_t pitch) {
    const uint32_t origin_green = vkfmt_impl_bits_of(block, 56, 1) << 6 | vkfmt_impl_bits_of(block, 49, 6);
    const uint32_t origin_blue = vkfmt_impl_bits_of(block, 48, 1) << 5 | vkfmt_impl_bits_of(block, 43, 2) << 3 |
        vkfmt_impl_bits_of(block, 39, 3);
    const uint32_t right_red = vkfmt_impl_bits_of(block, 34, 5) << 1 | vkfmt_impl_bits_of(block, 32, 1);
    const uint64_t origin =
        vkfmt_impl_wide_color(vkfmt_impl_expand8(vkfmt_impl_bits_of(block, 57, 6), 6),
                              vkfmt_impl_expand8(origin_green, 7), vkfmt_impl_expand8(origin_blue, 6), 0xFF);
    const uint64_t right =
        vkfmt_impl_wide_color(vkfmt_impl_expand8(right_red, 6), vkfmt_impl_expand8(vkfmt_impl_bits_of(block, 25, 7), 7),
                              vkfmt_impl_expand8(vkfmt_impl_bits_of(block, 19, 6), 6), 0xFF);
    const uint64_t below = vkfmt_impl_wide_color(vkfmt_impl_expand8(vkfmt_impl_bits_of(block, 13, 6), 6),
                                                 vkfmt_impl_expand8(vkfmt_impl_bits_of(block, 6, 7), 7),
                                                 vkfmt_impl_expand8(vkfmt_impl_bits_of(block, 0, 6), 6), 0xFF);
    if (VKFMT_IMPL_SHUFFLING(vkfmt_impl_etc2_planar_vectors(vkfmt_impl_wide_to_rgba8(origin),
                                                            vkfmt_impl_wide_to_rgba8(right),
                                                            vkfmt_impl_wide_to_rgba8(below), out, pitch)))
        return;
    for (uint32_t i = 0; i < 16; i++) {
        /* With 2048 added, bit 11 tells that the sum is not negative, and then bit 10 that it is too large. */
        const uint64_t sum =
            4 * origin + (2048 + 2) * VKFMT_IMPL_EACH_CHANNEL + i % 4 * (right - origin) + i / 4 * (below - origin);
        const uint64_t clamped =
            (sum >> 2 | (sum >> 10 & VKFMT_IMPL_EACH_CHANNEL) * 0xFF) & (sum >> 11 & VKFMT_IMPL_EACH_CHANNEL) * 0xFF;
        vkfmt_impl_store32(out + i / 4 * pitch + i % 4 * 4, 0, vkfmt_impl_wide_to_rgba8(clamped));
    }
}

/* Fills in the palettes of both halves. False for a planar block, which has none. */
VKFMT_IMPL_INLINE bool vkfmt_impl_etc2_palettes(uint64_t block, bool is_individual, bool is_opaque,
                                                uint32_t palettes[8]) {
    const uint32_t bytes = vkfmt_impl_etc2_bases(block);
    const uint32_t firsts = bytes >> 3 & 0x1F1F1F;
    const uint32_t seconds = vkfmt_impl_etc2_second_bases(bytes);
    const uint32_t overflows = is_individual ? 0 : seconds & VKFMT_IMPL_ETC2_OVERFLOWS;
    if (overflows != 0) {
        if ((overflows & 0xFFFF) == 0) return false;
        (overflows & 0xFF) != 0 ? vkfmt_impl_etc2_t_palette(block, palettes)
                                : vkfmt_impl_etc2_h_palette(block, palettes);
        memcpy(palettes + 4, palettes, 4 * sizeof *palettes);
        return true;
    }
    VKFMT_IMPL_UNROLL
    for (uint32_t half = 0; half < 2; half++) {
        const uint32_t four_bits = (half == 0 ? bytes >> 4 : bytes) & 0x0F0F0F;
        const uint32_t five_bits = (half == 0 ? firsts : seconds) & 0x1F1F1F;
        const uint32_t base = is_individual ? four_bits * 0x11 : five_bits << 3 | (five_bits >> 2 & 0x070707);
        const unsigned char *modifiers = &vkfmt_impl_etc2_modifiers[2 * vkfmt_impl_bits_of(block, 37 - 3 * half, 3)];
        vkfmt_impl_etc2_modify(base | VKFMT_IMPL_OPAQUE, is_opaque ? modifiers[0] : 0, modifiers[1],
                               palettes + 4 * half);
    }
    return true;
}

/* With punch-through alpha, the bit that would select the individual mode tells whether the block is opaque. */
static inline void vkfmt_impl_etc2_block(uint64_t block, bool has_punch_through, unsigned char *out, size_t pitch) {
    const bool bit_is_set = vkfmt_impl_bits_of(block, 33, 1) != 0;
    const bool is_opaque = bit_is_set || !has_punch_through;
    uint32_t palettes[8];
    if (!vkfmt_impl_etc2_palettes(block, !bit_is_set && !has_punch_through, is_opaque, palettes)) {
        vkfmt_impl_etc2_planar(block, out, pitch);
        return;
    }
    if (!is_opaque) palettes[2] = palettes[6] = 0;
    /* The halves lie side by side, or if flipped one above the other. */
    const uint32_t flip = vkfmt_impl_bits_of(block, 32, 1);
    const uint32_t *const quarters[4] = {palettes, palettes + 4 - 4 * flip, palettes + 4 * flip, palettes + 4};
    /* Each index has its low bit in the first 16 bits, and its high bit in the next. */
    const uint32_t stored = VKFMT_IMPL_U32(block);
    const uint32_t by_parity[2] = {(stored & 0x5555) | (stored >> 15 & 0xAAAA),
                                   (stored >> 1 & 0x5555) | (stored >> 16 & 0xAAAA)};
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 16; i++) {
        const uint32_t x = i % 4;
        const uint32_t y = i / 4;
        vkfmt_impl_store32(out + y * pitch + 4 * x, 0,
                           quarters[y / 2 * 2 + x / 2][vkfmt_impl_bits_of(by_parity[y % 2], 4 * x + y / 2 * 2, 2)]);
    }
}

static inline void vkfmt_impl_etc2_alpha(uint64_t block, unsigned char *out, size_t pitch) {
    const int16_t *modifiers = vkfmt_impl_eac_table(block);
    unsigned char palette[8];
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 8; i++)
        palette[i] = VKFMT_IMPL_U8(vkfmt_impl_clamp_int(
            VKFMT_IMPL_I32(block >> 56) + modifiers[i] * VKFMT_IMPL_I32(vkfmt_impl_bits_of(block, 52, 4)), 0, 255));
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 16; i++)
        out[i / 4 * pitch + i % 4 * 4 + 3] = palette[vkfmt_impl_eac_index(block, i % 4, i / 4)];
}

VKFMT_IMPL_APART void vkfmt_impl_read_etc2(const vkfmt_impl_source_t *source, const vkfmt_impl_strip_t *strip) {
    const vkfmt_impl_blocks_t b = vkfmt_impl_blocks_of(source, strip);
    const bool has_eac = b.size == 16;
    const bool has_punch_through = !has_eac && vkfmt_impl_has_alpha(source);
    unsigned char *out = strip->staging;
    const size_t pitch = strip->pitch;
    const size_t done = VKFMT_IMPL_SHUFFLING(vkfmt_impl_etc2_vectors(b, out, pitch, has_punch_through));
    for (size_t i = 0; i < b.count; i++) {
        const unsigned char *block = b.first + (i + 1) * b.size - 8;
        const bool is_differential = has_punch_through | ((block[3] & 2) != 0);
        const bool overflows = (vkfmt_impl_etc2_second_bases(VKFMT_IMPL_U32(vkfmt_impl_load32(block, 0))) &
                                VKFMT_IMPL_ETC2_OVERFLOWS) != 0;
        if ((is_differential & overflows) || i >= done)
            vkfmt_impl_etc2_block(vkfmt_impl_swap_bytes(vkfmt_impl_load64(block, 0)), has_punch_through, out + 16 * i,
                                  pitch);
    }
    if (!has_eac) return;
    for (size_t i = VKFMT_IMPL_SHUFFLING(vkfmt_impl_etc2_alpha_vectors(b, out, pitch)); i < b.count; i++)
        vkfmt_impl_etc2_alpha(vkfmt_impl_swap_bytes(vkfmt_impl_load64(b.first + 16 * i, 0)), out + 16 * i, pitch);
}
