#pragma once
#include "astc_layout.h"

/* What each texel of one slice of an ASTC block gets: its weights and its partition. */

enum {
    VKFMT_IMPL_ASTC_MAX_SIDE = 12,
    VKFMT_IMPL_ASTC_MAX_TEXELS = VKFMT_IMPL_ASTC_MAX_SIDE * VKFMT_IMPL_ASTC_MAX_SIDE
};

typedef struct vkfmt_impl_astc_slice_t {
    uint32_t footprint[3], z;
    /* On each axis, the 1024ths of the footprint from one texel to the next. */
    uint32_t steps[3];
} vkfmt_impl_astc_slice_t;

/* Returns where a texel lies in the grid of weights, in 16ths. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_astc_grid_position(const vkfmt_impl_astc_slice_t *s,
                                                         const vkfmt_impl_astc_mode_t *m, uint32_t axis,
                                                         uint32_t texel) {
    return (s->steps[axis] * texel * (m->grid[axis] - 1) + 32) >> 6;
}

/* Returns the weights at a point of the grid: the first plane's, and from bit 16 the second's. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_astc_point(const vkfmt_impl_astc_block_t *b, uint32_t planes, uint32_t i) {
    return planes == 1 ? b->weights[0][i] : b->weights[0][i] | VKFMT_IMPL_U32(b->weights[1][i]) << 16;
}

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_astc_round_weights(uint32_t sum) { return (sum + 0x00080008) >> 4 & 0x007F007F; }

VKFMT_IMPL_INLINE void vkfmt_impl_astc_infill_2d(const vkfmt_impl_astc_slice_t *s, const vkfmt_impl_astc_block_t *b,
                                                 uint32_t planes, uint32_t *out) {
    const uint32_t width = s->footprint[0];
    const uint32_t grid_width = b->mode.grid[0];
    uint32_t columns[VKFMT_IMPL_ASTC_MAX_SIDE];
    for (uint32_t x = 0; x < width; x++) columns[x] = vkfmt_impl_astc_grid_position(s, &b->mode, 0, x);
    for (uint32_t y = 0; y < s->footprint[1]; y++, out += width) {
        const uint32_t row = vkfmt_impl_astc_grid_position(s, &b->mode, 1, y);
        const uint32_t down = row % 16;
        const uint32_t upper = row / 16 * grid_width;
        const uint32_t lower = upper + grid_width;
        for (uint32_t x = 0; x < width; x++) {
            const uint32_t i = columns[x] / 16;
            const uint32_t across = columns[x] % 16;
            const uint32_t both = (across * down + 8) >> 4;
            const uint32_t left = vkfmt_impl_astc_point(b, planes, upper + i) * (16 - across - down + both) +
                vkfmt_impl_astc_point(b, planes, lower + i) * (down - both);
            const uint32_t right = vkfmt_impl_astc_point(b, planes, upper + i + 1) * (across - both) +
                vkfmt_impl_astc_point(b, planes, lower + i + 1) * both;
            out[x] = vkfmt_impl_astc_round_weights(left + right);
        }
    }
}

/* A texel of a 3D block blends the four corners of a simplex: from its cell's first corner, a step along each axis, in
 * the order of the fractions from the largest. */
static inline void vkfmt_impl_astc_infill_3d(const vkfmt_impl_astc_slice_t *s, const vkfmt_impl_astc_block_t *b,
                                             uint32_t *out) {
    const vkfmt_impl_astc_mode_t *m = &b->mode;
    const uint32_t strides[3] = {1, m->grid[0], m->grid[0] * m->grid[1]};
    for (uint32_t i = 0; i < s->footprint[0] * s->footprint[1]; i++) {
        const uint32_t texel[3] = {i % s->footprint[0], i / s->footprint[0], s->z};
        uint32_t steps[3];
        uint32_t at = 0;
        for (uint32_t axis = 0; axis < 3; axis++) {
            const uint32_t position = vkfmt_impl_astc_grid_position(s, m, axis, texel[axis]);
            at += position / 16 * strides[axis];
            steps[axis] = position % 16 << 8 | strides[axis];
        }
        const uint32_t largest = VKFMT_IMPL_U32(vkfmt_impl_max(steps[0], vkfmt_impl_max(steps[1], steps[2])));
        const uint32_t least = VKFMT_IMPL_U32(vkfmt_impl_min_size(steps[0], vkfmt_impl_min_size(steps[1], steps[2])));
        const uint32_t sorted[4] = {largest, steps[0] + steps[1] + steps[2] - largest - least, least, 0};
        uint32_t sum = 0;
        for (uint32_t k = 0, rest = 16; k < 4; k++) {
            sum += vkfmt_impl_astc_point(b, m->planes, at) * (rest - (sorted[k] >> 8));
            rest = sorted[k] >> 8;
            at += sorted[k] & 0xFF;
        }
        out[i] = vkfmt_impl_astc_round_weights(sum);
    }
}

static inline void vkfmt_impl_astc_infill(const vkfmt_impl_astc_slice_t *s, const vkfmt_impl_astc_block_t *b,
                                          uint32_t *out) {
    const vkfmt_impl_astc_mode_t *m = &b->mode;
    if (s->footprint[2] > 1) {
        vkfmt_impl_astc_infill_3d(s, b, out);
    } else if (m->planes == 2) {
        vkfmt_impl_astc_infill_2d(s, b, 2, out);
    } else if (m->grid[0] == s->footprint[0] && m->grid[1] == s->footprint[1]) {
        for (uint32_t i = 0; i < m->weight_count; i++) out[i] = b->weights[0][i];
    } else {
        vkfmt_impl_astc_infill_2d(s, b, 1, out);
    }
}

/* The specification's hash of a partition's seed. */
static inline uint32_t vkfmt_impl_astc_hash(uint32_t p) {
    p ^= p >> 15;
    p *= 0xEEDE0891; /* (1 - 2^17) * (1 + 2^7) * (1 + 2^4) */
    p ^= p >> 5;
    p += p << 16;
    p ^= p >> 7;
    p ^= p >> 3;
    p ^= p << 6;
    return p ^ p >> 17;
}

/* Each partition has a ramp over the block, modulo 64, and a texel goes to the highest, or of equals to the first. The
 * four ramps are the 16-bit parts of one word. */
typedef struct vkfmt_impl_astc_ramps_t {
    uint64_t start, slopes[3];
} vkfmt_impl_astc_ramps_t;

static inline vkfmt_impl_astc_ramps_t vkfmt_impl_astc_ramps(const vkfmt_impl_astc_slice_t *s,
                                                            const vkfmt_impl_astc_block_t *b) {
    const uint32_t hash = vkfmt_impl_astc_hash(b->seed + 1024 * (b->partitions - 1));
    const uint32_t by_seed = (b->seed & 2) != 0 ? 4 : 5;
    const uint32_t by_count = b->partitions == 3 ? 6 : 5;
    const uint32_t x_shift = (b->seed & 1) != 0 ? by_seed : by_count;
    const uint32_t y_shift = (b->seed & 1) != 0 ? by_count : by_seed;
    const uint32_t shifts[3] = {x_shift, y_shift, (b->seed & 0x10) != 0 ? x_shift : y_shift};
    const uint32_t scale = s->footprint[0] * s->footprint[1] * s->footprint[2] < 31 ? 2 : 1;
    vkfmt_impl_astc_ramps_t r = {0, {0, 0, 0}};
    for (uint32_t p = 0; p < b->partitions; p++) {
        const uint32_t places[3] = {8 * p, 8 * p + 4, 18 + 4 * ((p + 2) % 4)};
        r.start |= VKFMT_IMPL_U64(vkfmt_impl_bits_of(hash, 14 - 4 * p, 6)) << 16 * p;
        VKFMT_IMPL_UNROLL
        for (uint32_t axis = 0; axis < 3; axis++) {
            const uint32_t nibble = vkfmt_impl_bits_of(hash * UINT64_C(0x100000001), places[axis], 4);
            r.slopes[axis] |= VKFMT_IMPL_U64((nibble * nibble >> shifts[axis]) * scale) << 16 * p;
        }
    }
    return r;
}

static inline void vkfmt_impl_astc_partition(const vkfmt_impl_astc_slice_t *s, const vkfmt_impl_astc_block_t *b,
                                             unsigned char *out) {
    const vkfmt_impl_astc_ramps_t r = vkfmt_impl_astc_ramps(s, b);
    for (uint32_t y = 0; y < s->footprint[1]; y++) {
        uint64_t ramps = r.start + y * r.slopes[1] + s->z * r.slopes[2];
        for (uint32_t x = 0; x < s->footprint[0]; x++, ramps += r.slopes[0]) {
            /* Below each ramp goes a rank, which is highest for the first partition. */
            const uint64_t ranked = (ramps & 0x3F * VKFMT_IMPL_EACH_CHANNEL) << 2 | UINT64_C(0x0000000100020003);
            const uint64_t best = vkfmt_impl_max(vkfmt_impl_max(ranked & 0xFFFF, ranked >> 16 & 0xFFFF),
                                                 vkfmt_impl_max(ranked >> 32 & 0xFFFF, ranked >> 48));
            *out++ = VKFMT_IMPL_U8(~best & 3);
        }
    }
}
