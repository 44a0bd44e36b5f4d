#pragma once
#include "../../convert/codecs/astc_texels.h"
#include "blocks.h"

/* The texels of a 2D ASTC block, in 8 bits. Each half of a vector has two runs of four texels from one row. Runs and
 * rows overlap where the footprint is no multiple of them. */
#ifdef VKFMT_IMPL_SHUFFLES
/* Returns where texels lie in the grid of weights, in 16ths. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_astc_grid_positions(const vkfmt_impl_astc_slice_t *s,
                                                                         const vkfmt_impl_astc_mode_t *m, uint32_t axis,
                                                                         vkfmt_impl_u16xn texels) {
    return (texels * vkfmt_impl_splat_u16(s->steps[axis] * (m->grid[axis] - 1)) + 32) >> 6;
}

/* Blends the four weights around each texel. Each half's row of the grid starts at one of rows. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_astc_infill_lanes(const unsigned char *weights,
                                                                       const size_t rows[2], size_t grid_width,
                                                                       vkfmt_impl_u16xn x, vkfmt_impl_u16xn y) {
    const vkfmt_impl_u32xn upper = vkfmt_impl_load_apart(weights + rows[0], weights + rows[1]);
    const vkfmt_impl_u32xn lower =
        vkfmt_impl_load_apart(weights + rows[0] + grid_width, weights + rows[1] + grid_width);
    const vkfmt_impl_u16xn across = x & 15;
    const vkfmt_impl_u16xn down = y & 15;
    const vkfmt_impl_u16xn both = (across * down + 8) >> 4;
    const vkfmt_impl_u16xn left = vkfmt_impl_bytes_at(upper, x >> 4) * (16 - across - down + both) +
        vkfmt_impl_bytes_at(lower, x >> 4) * (down - both);
    const vkfmt_impl_u16xn right =
        vkfmt_impl_bytes_at(upper, (x >> 4) + 1) * (across - both) + vkfmt_impl_bytes_at(lower, (x >> 4) + 1) * both;
    return (left + right + 8) >> 4;
}

/* Returns four times each texel's partition. A ramp is at the top of its lane, so it wraps of itself. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_astc_partition_lanes(const vkfmt_impl_astc_ramps_t *r,
                                                                          vkfmt_impl_u16xn x, vkfmt_impl_u16xn y) {
    vkfmt_impl_i16xn best = vkfmt_impl_splat_i16(INT16_MIN);
    VKFMT_IMPL_UNROLL
    for (uint32_t p = 0; p < 4; p++) {
        const vkfmt_impl_u16xn ramp = vkfmt_impl_splat_u16(VKFMT_IMPL_U32(r->start >> 16 * p)) +
            x * vkfmt_impl_splat_u16(VKFMT_IMPL_U32(r->slopes[0] >> 16 * p)) +
            y * vkfmt_impl_splat_u16(VKFMT_IMPL_U32(r->slopes[1] >> 16 * p));
        best = vkfmt_impl_max_i16(best, VKFMT_IMPL_AS(i16, ramp << 10 ^ vkfmt_impl_splat_u16(0x8000 | 4 * (3 - p))));
    }
    return ~VKFMT_IMPL_AS(u16, best) & 12;
}

/* Firsts and seconds have each partition's endpoints as texels. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_i16xn vkfmt_impl_astc_blend_lanes(vkfmt_impl_u32xn firsts, vkfmt_impl_u32xn seconds,
                                                                      vkfmt_impl_u16xn at, vkfmt_impl_u16xn weights,
                                                                      bool is_srgb) {
    const vkfmt_impl_u16xn first = vkfmt_impl_bytes_at(firsts, at);
    const vkfmt_impl_u16xn sums = 64 * first + 32 + (vkfmt_impl_bytes_at(seconds, at) - first) * weights;
    return VKFMT_IMPL_AS(i16, (is_srgb ? sums : sums + (sums >> 8) - 32) >> 6);
}

VKFMT_IMPL_VECTOR bool vkfmt_impl_astc_vectors(const vkfmt_impl_astc_slice_t *s, const vkfmt_impl_astc_block_t *b,
                                               uint64_t ends[4][2], bool is_srgb, unsigned char *out, size_t pitch) {
    const vkfmt_impl_astc_mode_t *m = &b->mode;
    const uint32_t width = s->footprint[0];
    const uint32_t height = s->footprint[1];
    vkfmt_impl_u32xn firsts = {0}, seconds = {0};
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 4 * VKFMT_IMPL_HALVES; i++) {
        firsts[i] = vkfmt_impl_wide_to_rgba8(ends[i % 4][0]);
        seconds[i] = vkfmt_impl_wide_to_rgba8(ends[i % 4][1]);
    }
    vkfmt_impl_astc_ramps_t ramps = {0, {0, 0, 0}};
    if (b->partitions > 1) ramps = vkfmt_impl_astc_ramps(s, b);
    for (uint32_t end = VKFMT_IMPL_U32(vkfmt_impl_min_size(width, 8)), left = 0; left < width;
         left = end, end = width) {
        const uint32_t starts[2] = {VKFMT_IMPL_U32(vkfmt_impl_min_size(left, width - 4)), end - 4};
        const vkfmt_impl_u16xn x = vkfmt_impl_nibbles(0x01230123) +
            vkfmt_impl_select16(vkfmt_impl_nibbles(0x00001111) == 0, vkfmt_impl_splat_u16(starts[0]),
                                vkfmt_impl_splat_u16(starts[1]));
        const vkfmt_impl_u16xn grid_x = vkfmt_impl_astc_grid_positions(s, m, 0, x);
        for (uint32_t next = 0; next < height; next += VKFMT_IMPL_HALVES) {
            const uint32_t top = VKFMT_IMPL_U32(vkfmt_impl_min_size(next, height - VKFMT_IMPL_HALVES));
            const vkfmt_impl_u16xn y =
                vkfmt_impl_splat_u16(top) + VKFMT_IMPL_AS(u16, vkfmt_impl_half_numbers() * 0x10001);
            const vkfmt_impl_u16xn grid_y = vkfmt_impl_astc_grid_positions(s, m, 1, y);
            const size_t rows[2] = {vkfmt_impl_astc_grid_position(s, m, 1, top) / 16 * m->grid[0],
                                    vkfmt_impl_astc_grid_position(s, m, 1, top + VKFMT_IMPL_HALVES - 1) / 16 *
                                        m->grid[0]};
            const vkfmt_impl_u16xn weights =
                vkfmt_impl_astc_infill_lanes(b->weights[0], rows, m->grid[0], grid_x, grid_y);
            const vkfmt_impl_u16xn second_weights = m->planes == 2
                ? vkfmt_impl_astc_infill_lanes(b->weights[1], rows, m->grid[0], grid_x, grid_y)
                : weights;
            const vkfmt_impl_u16xn partitions =
                b->partitions > 1 ? vkfmt_impl_astc_partition_lanes(&ramps, x, y) : vkfmt_impl_splat_u16(0);
            vkfmt_impl_i16xn channels[4];
            VKFMT_IMPL_UNROLL
            for (uint32_t c = 0; c < 4; c++) {
                const vkfmt_impl_u16xn own =
                    vkfmt_impl_select16(vkfmt_impl_splat_i16(-(c == b->second_plane_channel)), second_weights, weights);
                channels[c] =
                    vkfmt_impl_astc_blend_lanes(firsts, seconds, partitions + vkfmt_impl_splat_u16(c), own, is_srgb);
            }
            const vkfmt_impl_u32xn red_green =
                VKFMT_IMPL_AS(u32, VKFMT_IMPL_AS(u16, channels[0]) | VKFMT_IMPL_AS(u16, channels[1]) << 8);
            const vkfmt_impl_u32xn blue_alpha =
                VKFMT_IMPL_AS(u32, VKFMT_IMPL_AS(u16, channels[2]) | VKFMT_IMPL_AS(u16, channels[3]) << 8);
            vkfmt_impl_store_halves(out + top * pitch + 4 * starts[0], pitch,
                                    vkfmt_impl_zip_low_u16(red_green, blue_alpha));
            vkfmt_impl_store_halves(out + top * pitch + 4 * starts[1], pitch,
                                    vkfmt_impl_zip_high_u16(red_green, blue_alpha));
        }
    }
    return true;
}
#endif
