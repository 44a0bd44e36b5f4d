#pragma once
#include "blocks.h"

/* PVRTC: each word has two colors, and a modulation value for each of its 4x4 or 8x4 texels. Both colors are blended
 * between the four nearest words, so a word is decoded together with its eight neighbours. */

typedef struct vkfmt_impl_pvrtc_word_t {
    /* Colors A and B, with 5 bits for each channel. */
    uint64_t colors[2];
    uint32_t modulation;
    /* The flags M and H. */
    bool has_mode, is_hard;
} vkfmt_impl_pvrtc_word_t;

/* Spreads bits out to the even places. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_spread_bits(uint64_t x) {
    x = (x | x << 16) & UINT64_C(0x0000FFFF0000FFFF);
    x = (x | x << 8) & UINT64_C(0x00FF00FF00FF00FF);
    x = (x | x << 4) & UINT64_C(0x0F0F0F0F0F0F0F0F);
    x = (x | x << 2) & UINT64_C(0x3333333333333333);
    return (x | x << 1) & UINT64_C(0x5555555555555555);
}

/* PVRTC1 interleaves the bits of x and y as far as the shorter side has any. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_pvrtc1_index(uint64_t x, uint64_t y, uint64_t shorter) {
    const uint64_t low = shorter - 1;
    return vkfmt_impl_spread_bits(y & low) | vkfmt_impl_spread_bits(x & low) << 1 | ((x | y) & ~low) * shorter;
}

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_expand5(uint32_t value, uint32_t bits) {
    return value << (5 - bits) | value >> (2 * bits - 5);
}

/* Color A lacks the lowest bit of blue. Alpha has 4 bits, and is doubled. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_pvrtc_color(uint32_t bits, bool is_opaque, uint32_t lacks,
                                                  uint32_t alpha_low_bit) {
    if (is_opaque)
        return vkfmt_impl_wide_color(vkfmt_impl_bits_of(bits, 10, 5), vkfmt_impl_bits_of(bits, 5, 5),
                                     vkfmt_impl_expand5(vkfmt_impl_bits_of(bits, lacks, 5 - lacks), 5 - lacks), 30);
    const uint32_t blue = vkfmt_impl_expand5(vkfmt_impl_bits_of(bits, lacks, 4 - lacks), 4 - lacks);
    return vkfmt_impl_wide_color(vkfmt_impl_expand5(vkfmt_impl_bits_of(bits, 8, 4), 4),
                                 vkfmt_impl_expand5(vkfmt_impl_bits_of(bits, 4, 4), 4), blue,
                                 vkfmt_impl_bits_of(bits, 12, 3) << 2 | alpha_low_bit << 1);
}

static inline vkfmt_impl_pvrtc_word_t vkfmt_impl_pvrtc_word(const unsigned char *bytes, bool is_second_version) {
    const uint32_t a = VKFMT_IMPL_U32(vkfmt_impl_load16(bytes, 4));
    const uint32_t b = VKFMT_IMPL_U32(vkfmt_impl_load16(bytes, 6));
    const bool a_is_opaque = (is_second_version ? b : a) >> 15 != 0;
    const vkfmt_impl_pvrtc_word_t w = {
        {vkfmt_impl_pvrtc_color(a, a_is_opaque, 1, 0), vkfmt_impl_pvrtc_color(b, b >> 15 != 0, 0, is_second_version)},
        VKFMT_IMPL_U32(vkfmt_impl_load32(bytes, 0)),
        (a & 1) != 0,
        is_second_version && a >> 15 != 0,
    };
    return w;
}

/* Takes a sum of 32 colors to 8 bits a channel. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_pvrtc_scale(uint64_t sum) {
    return (sum >> 2 & VKFMT_IMPL_LOW_BYTES) + (sum >> 7 & vkfmt_impl_wide_color(7, 7, 7, 0)) +
        (sum >> 6 & vkfmt_impl_wide_color(0, 0, 0, 15));
}

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_pvrtc_modulate(uint64_t a, uint64_t b, uint32_t weight) {
    return vkfmt_impl_wide_to_rgba8((8 * a + (b - a) * weight) >> 3);
}

/* Returns the weight, in eighths, of a 2-bit modulation value. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_pvrtc_weight(uint32_t value, bool punches_through) {
    return vkfmt_impl_bits_of(punches_through ? 0x8440 : 0x8530, 4 * value, 4);
}

/* Returns the weight that an 8x4 word stores for a texel. With M set, it has one for every other texel. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_pvrtc_stored_weight(const vkfmt_impl_pvrtc_word_t *w, uint32_t x, uint32_t y) {
    if (!w->has_mode) return 8 * vkfmt_impl_bits_of(w->modulation, 8 * y + x, 1);
    const uint32_t at = 8 * y + x / 2 * 2;
    const bool gave_a_flag = at == 0 || (at == 20 && (w->modulation & 1) != 0);
    return gave_a_flag ? 8 * vkfmt_impl_bits_of(w->modulation, at + 1, 1)
                       : vkfmt_impl_pvrtc_weight(vkfmt_impl_bits_of(w->modulation, at, 2), false);
}

/* Returns the weight of a texel of the middle word of 8x4 words, which are by column and row. */
static inline uint32_t vkfmt_impl_pvrtc_2bpp_weight(vkfmt_impl_pvrtc_word_t words[3][3], uint32_t x, uint32_t y) {
    const vkfmt_impl_pvrtc_word_t *w = &words[1][1];
    if (!w->has_mode || (x + y) % 2 == 0) return vkfmt_impl_pvrtc_stored_weight(w, x, y);
    const uint32_t across = vkfmt_impl_pvrtc_stored_weight(&words[(x + 7) / 8][1], (x + 7) % 8, y) +
        vkfmt_impl_pvrtc_stored_weight(&words[(x + 9) / 8][1], (x + 1) % 8, y);
    const uint32_t down = vkfmt_impl_pvrtc_stored_weight(&words[1][(y + 3) / 4], x, (y + 3) % 4) +
        vkfmt_impl_pvrtc_stored_weight(&words[1][(y + 5) / 4], x, (y + 1) % 4);
    if ((w->modulation & 1) == 0) return (across + down + 2) / 4;
    return ((vkfmt_impl_bits_of(w->modulation, 20, 1) != 0 ? down : across) + 1) / 2;
}

/* Decodes half a row of the middle word. Its four nearest words start at column and row. */
VKFMT_IMPL_INLINE void vkfmt_impl_pvrtc_half_row(vkfmt_impl_pvrtc_word_t words[3][3], uint32_t width,
                                                 bool is_second_version, uint32_t column, uint32_t y,
                                                 unsigned char *out) {
    const vkfmt_impl_pvrtc_word_t *w = &words[1][1];
    const uint32_t row = y / 2;
    const uint32_t down = (y + 2) % 4;
    const bool is_hard = words[column][row].is_hard;
    uint64_t starts[2], slopes[2];
    VKFMT_IMPL_UNROLL
    for (uint32_t k = 0; k < 2; k++) {
        const uint64_t left = (4 - down) * words[column][row].colors[k] + down * words[column][row + 1].colors[k];
        const uint64_t right =
            (4 - down) * words[column + 1][row].colors[k] + down * words[column + 1][row + 1].colors[k];
        starts[k] = is_hard ? 32 * w->colors[k] : 8 * left;
        slopes[k] = is_hard ? 0 : 8 / width * (right - left);
    }
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < width / 2; i++) {
        const uint32_t x = column * width / 2 + i;
        const uint32_t across = (x + width / 2) % width;
        const uint32_t value = vkfmt_impl_bits_of(w->modulation, 8 * y + 2 * (x % 4), 2);
        const bool has_mode = width == 4 && w->has_mode;
        const uint32_t weight = width == 4 ? vkfmt_impl_pvrtc_weight(value, has_mode && !is_hard)
                                           : vkfmt_impl_pvrtc_2bpp_weight(words, x, y);
        uint32_t texel = vkfmt_impl_pvrtc_modulate(vkfmt_impl_pvrtc_scale(starts[0] + across * slopes[0]),
                                                   vkfmt_impl_pvrtc_scale(starts[1] + across * slopes[1]), weight);
        if (has_mode && is_hard && across + down != 0) {
            const uint32_t entry = vkfmt_impl_pvrtc_palette[16 * down + 4 * across + value];
            texel = vkfmt_impl_wide_to_rgba8(
                vkfmt_impl_pvrtc_scale(32 * words[column + entry / 2 % 2][row + entry / 4].colors[entry % 2]));
        }
        if (has_mode && !is_hard && value == 2) texel &= is_second_version ? 0 : 0x00FFFFFF;
        vkfmt_impl_store32(out + 4 * x, 0, texel);
    }
}

VKFMT_IMPL_APART void vkfmt_impl_read_pvrtc(const vkfmt_impl_source_t *source, const vkfmt_impl_strip_t *strip) {
    const vkfmt_impl_plane_t *r = &source->frame->planes[0];
    const bool is_second_version = source->frame->codec->scheme == VKFMT_IMPL_SCHEME_PVRTC2;
    const uint32_t width = source->frame->block->width;
    const size_t columns = r->columns;
    const size_t count = (strip->width - 1) / width + 1;
    /* The image wraps at its edges. */
    const size_t rows[3] = {(strip->y / 4 + r->rows - 1) % r->rows, strip->y / 4, (strip->y / 4 + 1) % r->rows};
    size_t x = (strip->x / width + columns - 1) % columns;
    vkfmt_impl_pvrtc_word_t words[3][3];
    memset(words, 0, sizeof words);
    for (size_t i = 0; i < count + 2; i++, x = x + 1 == columns ? 0 : x + 1) {
        memcpy(words[0], words[1], sizeof words[0]);
        memcpy(words[1], words[2], sizeof words[0]);
        for (uint32_t k = 0; k < 3; k++) {
            const uint64_t index = is_second_version
                ? rows[k] * columns + x
                : vkfmt_impl_pvrtc1_index(x, rows[k], vkfmt_impl_min_size(columns, r->rows));
            words[2][k] = vkfmt_impl_pvrtc_word(r->data + 8 * index, is_second_version);
        }
        for (uint32_t y = 0; i >= 2 && y < 4; y++) {
            unsigned char *out = strip->staging + y * strip->pitch + 4 * width * (i - 2);
            if (width == 4) vkfmt_impl_pvrtc_half_row(words, 4, is_second_version, 0, y, out);
            if (width == 4) vkfmt_impl_pvrtc_half_row(words, 4, is_second_version, 1, y, out);
            if (width == 8) vkfmt_impl_pvrtc_half_row(words, 8, is_second_version, 0, y, out);
            if (width == 8) vkfmt_impl_pvrtc_half_row(words, 8, is_second_version, 1, y, out);
        }
    }
}
