#pragma once
#include "blocks.h"

/* Where the parts of an ASTC block are, and its integer sequences. */

/* What a block's first 11 bits say. */
typedef struct vkfmt_impl_astc_mode_t {
    /* The size of the grid of weights. */
    uint32_t grid[3];
    /* There is a second weight for one channel if planes is 2. */
    uint32_t planes, weight_count, weight_bits;
    const vkfmt_impl_astc_range_t *range;
} vkfmt_impl_astc_mode_t;

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_astc_sequence_bits(const vkfmt_impl_astc_range_t *range, uint32_t count) {
    return (count * range->cost + 14) / 15;
}

static inline void vkfmt_impl_astc_set_grid(vkfmt_impl_astc_mode_t *m, uint32_t width, uint32_t height,
                                            uint32_t depth) {
    m->grid[0] = width;
    m->grid[1] = height;
    m->grid[2] = depth;
}

/* These two leave the grid's width 0 for a reserved mode. They return false if bits 9 and 10 belong to the grid. */

static inline bool vkfmt_impl_astc_grid_2d(uint32_t bits, vkfmt_impl_astc_mode_t *m) {
    const uint32_t a = vkfmt_impl_bits_of(bits, 5, 2);
    const uint32_t b = vkfmt_impl_bits_of(bits, 7, 2);
    switch ((bits & 3) != 0 ? vkfmt_impl_bits_of(bits, 2, 2) : 4 + b) {
    case 0: vkfmt_impl_astc_set_grid(m, b + 4, a + 2, 1); break;
    case 1: vkfmt_impl_astc_set_grid(m, b + 8, a + 2, 1); break;
    case 2: vkfmt_impl_astc_set_grid(m, a + 2, b + 8, 1); break;
    case 3: vkfmt_impl_astc_set_grid(m, b < 2 ? a + 2 : b, b < 2 ? b + 6 : a + 2, 1); break;
    case 4: vkfmt_impl_astc_set_grid(m, 12, a + 2, 1); break;
    case 5: vkfmt_impl_astc_set_grid(m, a + 2, 12, 1); break;
    case 6: vkfmt_impl_astc_set_grid(m, a + 6, vkfmt_impl_bits_of(bits, 9, 2) + 6, 1); return false;
    default: vkfmt_impl_astc_set_grid(m, a < 2 ? 6 + 4 * a : 0, a == 0 ? 10 : 6, 1); break;
    }
    return true;
}

static inline bool vkfmt_impl_astc_grid_3d(uint32_t bits, vkfmt_impl_astc_mode_t *m) {
    const uint32_t a = vkfmt_impl_bits_of(bits, 5, 2);
    const uint32_t b = vkfmt_impl_bits_of(bits, 7, 2);
    const uint32_t c = vkfmt_impl_bits_of(bits, 9, 2);
    switch ((bits & 3) != 0 ? 4 : b) {
    case 0: vkfmt_impl_astc_set_grid(m, 6, c + 2, a + 2); return false;
    case 1: vkfmt_impl_astc_set_grid(m, a + 2, 6, c + 2); return false;
    case 2: vkfmt_impl_astc_set_grid(m, a + 2, c + 2, 6); return false;
    case 3: vkfmt_impl_astc_set_grid(m, a == 0 ? 6 : a == 3 ? 0 : 2, a == 1 ? 6 : 2, a == 2 ? 6 : 2); return true;
    default: vkfmt_impl_astc_set_grid(m, a + 2, b + 2, vkfmt_impl_bits_of(bits, 2, 2) + 2); return true;
    }
}

/* False for a mode that is reserved, or illegal for the footprint. */
static inline bool vkfmt_impl_astc_mode(uint32_t bits, const uint32_t footprint[3], vkfmt_impl_astc_mode_t *m) {
    const bool has_flags = footprint[2] == 1 ? vkfmt_impl_astc_grid_2d(bits, m) : vkfmt_impl_astc_grid_3d(bits, m);
    const uint32_t range =
        ((bits & 3) != 0 ? bits & 3 : vkfmt_impl_bits_of(bits, 2, 2)) << 1 | vkfmt_impl_bits_of(bits, 4, 1);
    if (range < 2 || m->grid[0] == 0 || m->grid[0] > footprint[0] || m->grid[1] > footprint[1] ||
        m->grid[2] > footprint[2])
        return false;
    m->range = &vkfmt_impl_astc_ranges[range - 2 + (has_flags ? 6 * vkfmt_impl_bits_of(bits, 9, 1) : 0)];
    m->planes = 1 + (has_flags ? vkfmt_impl_bits_of(bits, 10, 1) : 0);
    m->weight_count = m->grid[0] * m->grid[1] * m->grid[2] * m->planes;
    m->weight_bits = vkfmt_impl_astc_sequence_bits(m->range, m->weight_count);
    return m->weight_count <= 64 && m->weight_bits >= 24 && m->weight_bits <= 96;
}

/* Keeps the bits below end, which is below 128. */
VKFMT_IMPL_INLINE vkfmt_impl_bits128_t vkfmt_impl_bits_below(vkfmt_impl_bits128_t bits, uint32_t end) {
    const uint64_t mask = (UINT64_C(1) << end % 64) - 1;
    const vkfmt_impl_bits128_t kept = {end < 64 ? bits.low & mask : bits.low, end < 64 ? 0 : bits.high & mask};
    return kept;
}

/* Reads one group of five trits or three quints. After each value's own bits comes a piece of the packed digits, whose
 * width is a hexadecimal digit of pieces. */
VKFMT_IMPL_INLINE void vkfmt_impl_astc_group(uint64_t group, uint32_t bits, uint32_t count, uint32_t pieces,
                                             const uint16_t *unpacked, const unsigned char *table, unsigned char *out) {
    uint32_t low[5];
    uint32_t packed = 0;
    uint32_t filled = 0;
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t piece = vkfmt_impl_bits_of(pieces, 4 * i, 4);
        low[i] = vkfmt_impl_bits_of(group, 0, bits);
        group >>= bits;
        packed |= vkfmt_impl_bits_of(group, 0, piece) << filled;
        group >>= piece;
        filled += piece;
    }
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < count; i++)
        out[i] = table[vkfmt_impl_bits_of(unpacked[packed], 3 * i, 3) << bits | low[i]];
}

/* Reads a sequence from bit at, and looks its values up in a table. It may write up to four values too many. */
static inline void vkfmt_impl_astc_sequence(vkfmt_impl_bits128_t block, uint32_t at,
                                            const vkfmt_impl_astc_range_t *range, uint32_t count,
                                            const unsigned char *table, unsigned char *out) {
    const uint32_t bits = range->bits;
    block = vkfmt_impl_bits_below(block, at + vkfmt_impl_astc_sequence_bits(range, count));
    if (range->radix == 3) {
        for (uint32_t i = 0; i < count; i += 5, at += 5 * bits + 8)
            vkfmt_impl_astc_group(vkfmt_impl_bits_from(block, at), bits, 5, 0x12122, vkfmt_impl_astc_trits, table,
                                  out + i);
    } else if (range->radix == 5) {
        for (uint32_t i = 0; i < count; i += 3, at += 3 * bits + 7)
            vkfmt_impl_astc_group(vkfmt_impl_bits_from(block, at), bits, 3, 0x223, vkfmt_impl_astc_quints, table,
                                  out + i);
    } else {
        for (uint32_t i = 0; i < count; i += 4, at += 4 * bits) {
            uint64_t group = vkfmt_impl_bits_from(block, at);
            VKFMT_IMPL_UNROLL
            for (uint32_t k = 0; k < 4; k++, group >>= bits) out[i + k] = table[vkfmt_impl_bits_of(group, 0, bits)];
        }
    }
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_reverse_bits(uint64_t x) {
    x = vkfmt_impl_swap_bytes(x);
    x = (x & UINT64_C(0x0F0F0F0F0F0F0F0F)) << 4 | (x >> 4 & UINT64_C(0x0F0F0F0F0F0F0F0F));
    x = (x & UINT64_C(0x3333333333333333)) << 2 | (x >> 2 & UINT64_C(0x3333333333333333));
    return (x & UINT64_C(0x5555555555555555)) << 1 | (x >> 1 & UINT64_C(0x5555555555555555));
}

/* A block that is taken apart. */
typedef struct vkfmt_impl_astc_block_t {
    vkfmt_impl_astc_mode_t mode;
    uint32_t partitions, seed, second_plane_channel;
    /* Each partition's color endpoint mode, and all their values in turn. */
    uint32_t endpoint_modes[4];
    unsigned char values[18 + 4];
    /* By plane. Blending reads one point past the grid on each axis, with a factor of 0, and vectors read on. */
    unsigned char weights[2][128];
} vkfmt_impl_astc_block_t;

/* Reads the endpoint modes, and returns where the bits for color values end. */
static inline uint32_t vkfmt_impl_astc_endpoint_modes(vkfmt_impl_bits128_t bits, vkfmt_impl_astc_block_t *b) {
    const uint32_t selector = b->partitions == 1 ? 0 : vkfmt_impl_bits_of(bits.low, 23, 2);
    const uint32_t extra_bits = selector == 0 ? 0 : 3 * b->partitions - 4;
    const uint32_t end = 128 - b->mode.weight_bits - extra_bits;
    const uint32_t fields = vkfmt_impl_bits_of(bits.low, b->partitions == 1 ? 13 : 25, 4) |
        vkfmt_impl_bits_of(vkfmt_impl_bits_from(bits, end), 0, extra_bits) << 4;
    for (uint32_t i = 0; i < b->partitions; i++) {
        const uint32_t own = (selector - 1 + vkfmt_impl_bits_of(fields, i, 1)) << 2 |
            vkfmt_impl_bits_of(fields, b->partitions + 2 * i, 2);
        b->endpoint_modes[i] = selector == 0 ? fields : own;
    }
    b->second_plane_channel = vkfmt_impl_bits_of(vkfmt_impl_bits_from(bits, end - 2), 0, 2);
    return end - 2 * (b->mode.planes - 1);
}

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_astc_value_count(uint32_t endpoint_mode) { return endpoint_mode / 4 * 2 + 2; }

/* False for an illegal block. */
static inline bool vkfmt_impl_astc_unpack(vkfmt_impl_bits128_t bits, const uint32_t footprint[3],
                                          vkfmt_impl_astc_block_t *b) {
    enum { LEAST_COLOR_RANGE = 4, GREATEST_COLOR_RANGE = 20 };
    if (!vkfmt_impl_astc_mode(vkfmt_impl_bits_of(bits.low, 0, 11), footprint, &b->mode)) return false;
    b->partitions = vkfmt_impl_bits_of(bits.low, 11, 2) + 1;
    b->seed = vkfmt_impl_bits_of(bits.low, 13, 10);
    const uint32_t start = b->partitions == 1 ? 17 : 29;
    const uint32_t end = vkfmt_impl_astc_endpoint_modes(bits, b);
    uint32_t count = 0;
    for (uint32_t i = 0; i < b->partitions; i++) count += vkfmt_impl_astc_value_count(b->endpoint_modes[i]);
    if (count > 18 || b->partitions + b->mode.planes > 5 ||
        start + vkfmt_impl_astc_sequence_bits(&vkfmt_impl_astc_ranges[LEAST_COLOR_RANGE], count) > end)
        return false;

    /* Colors have the greatest range for which there is room. */
    const vkfmt_impl_astc_range_t *range = &vkfmt_impl_astc_ranges[GREATEST_COLOR_RANGE];
    while (count * range->cost > 15 * (end - start)) range--;
    vkfmt_impl_astc_sequence(bits, start, range, count, &vkfmt_impl_astc_color_values[range->colors], b->values);
    const vkfmt_impl_bits128_t reversed = {vkfmt_impl_reverse_bits(bits.high), vkfmt_impl_reverse_bits(bits.low)};
    vkfmt_impl_astc_sequence(reversed, 0, b->mode.range, b->mode.weight_count,
                             &vkfmt_impl_astc_weight_values[b->mode.range->weights], b->weights[0]);
    for (uint32_t i = 0; b->mode.planes == 2 && 2 * i < b->mode.weight_count; i++) {
        b->weights[1][i] = b->weights[0][2 * i + 1];
        b->weights[0][i] = b->weights[0][2 * i];
    }
    return true;
}
