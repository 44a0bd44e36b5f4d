#pragma once
#include "blocks.h"

/* BC1 to BC5, with a block in each half of a vector. A palette fits into a half, so a shuffle looks a row up. Each loop
 * returns how many blocks it has done. */
#ifdef VKFMT_IMPL_SHUFFLES
/* Returns the channels of an R5G6B5 color, twice over. Red and blue are doubled. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_bc1_endpoint(vkfmt_impl_u16xn color) {
    const vkfmt_impl_u16xn raised = vkfmt_impl_shift_lanes(color, vkfmt_impl_nibbles(0x05B005B0));
    return raised >> 10 & (vkfmt_impl_nibbles(0xEFE0EFE0) | 0x30);
}

/* Returns the four colors of the BC1 block at a byte. Alpha is 0 unless the block is all of the format. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_bc1_palettes(vkfmt_impl_u32xn blocks, uint32_t at, bool is_bc1,
                                                                  bool has_alpha) {
    const vkfmt_impl_u16xn first = vkfmt_impl_shuffle16(blocks, vkfmt_impl_splat_u16(0x0100 + 0x0101 * at));
    const vkfmt_impl_u16xn second = vkfmt_impl_shuffle16(blocks, vkfmt_impl_splat_u16(0x0302 + 0x0101 * at));
    const vkfmt_impl_i16xn has_four = is_bc1 ? first > second : vkfmt_impl_splat_i16(-1);
    const vkfmt_impl_u16xn a = vkfmt_impl_bc1_endpoint(first);
    const vkfmt_impl_u16xn b = vkfmt_impl_bc1_endpoint(second);
    /* The weights are in sixths, and the factors are 255 / (6 * 62) and 255 / (6 * 63), rounded up. */
    const vkfmt_impl_i16xn factors = VKFMT_IMPL_AS(i16, 22462 - vkfmt_impl_nibbles(0x01000100) * (22462 - 22106));
    const vkfmt_impl_u16xn ends = a * vkfmt_impl_nibbles(0x66600000) + b * vkfmt_impl_nibbles(0x00006660);
    const vkfmt_impl_u16xn blends =
        vkfmt_impl_select16(has_four, a * vkfmt_impl_nibbles(0x44402220) + b * vkfmt_impl_nibbles(0x22204440),
                            (a + b) * vkfmt_impl_nibbles(0x33300000));
    const vkfmt_impl_u32xn colors = vkfmt_impl_pack_u8(vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, ends), factors),
                                                       vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, blends), factors));
    if (!is_bc1) return colors;
    const vkfmt_impl_u16xn alphas = vkfmt_impl_select16(has_alpha ? has_four : vkfmt_impl_splat_i16(-1),
                                                        vkfmt_impl_nibbles(0x01010101), vkfmt_impl_nibbles(0x01010100));
    return colors | VKFMT_IMPL_AS(u32, alphas * 0xFF00);
}

/* Returns an endpoint of the BC4 block at a byte. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_i16xn vkfmt_impl_bc4_endpoint(vkfmt_impl_u32xn blocks, uint32_t at,
                                                                  bool is_signed) {
    const vkfmt_impl_u16xn byte = vkfmt_impl_bytes_at(blocks, vkfmt_impl_splat_u16(at));
    return VKFMT_IMPL_AS(i16, is_signed ? (byte ^ 0x80) - 0x80 : byte);
}

/* Returns the eight values of the BC4 block at a byte, times scale. If they are signed, scale is 32767 / 127 rounded
 * down, and the 127th that this lacks is added. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_bc4_palettes(vkfmt_impl_u32xn blocks, uint32_t at, uint32_t scale,
                                                                  bool is_signed) {
    const vkfmt_impl_i16xn first = vkfmt_impl_bc4_endpoint(blocks, at, is_signed);
    const vkfmt_impl_i16xn second = vkfmt_impl_bc4_endpoint(blocks, at + 1, is_signed);
    const vkfmt_impl_i16xn has_eight = first > second;
    const vkfmt_impl_u16xn a =
        VKFMT_IMPL_AS(u16, is_signed ? vkfmt_impl_max_i16(first, vkfmt_impl_splat_i16(-127)) : first);
    const vkfmt_impl_u16xn b =
        VKFMT_IMPL_AS(u16, is_signed ? vkfmt_impl_max_i16(second, vkfmt_impl_splat_i16(-127)) : second);
    const vkfmt_impl_u16xn limits = is_signed ? (vkfmt_impl_nibbles(0x00000005) - vkfmt_impl_nibbles(0x00000050)) * 127
                                              : vkfmt_impl_nibbles(0x00000005) * 255;
    const vkfmt_impl_u16xn sums =
        vkfmt_impl_select16(has_eight, a * vkfmt_impl_nibbles(0x70654321) + b * vkfmt_impl_nibbles(0x07123456),
                            a * vkfmt_impl_nibbles(0x50432100) + b * vkfmt_impl_nibbles(0x05123400) + limits);
    const vkfmt_impl_u16xn whole =
        sums * vkfmt_impl_select16(has_eight, vkfmt_impl_splat_u16(scale / 7), vkfmt_impl_splat_u16(scale / 5));
    vkfmt_impl_i16xn rest = VKFMT_IMPL_AS(
        i16, sums * vkfmt_impl_select16(has_eight, vkfmt_impl_splat_u16(scale % 7), vkfmt_impl_splat_u16(scale % 5)));
    if (is_signed) rest += vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, sums), vkfmt_impl_splat_i16(0x8000 / 127));
    const vkfmt_impl_u16xn reciprocal =
        vkfmt_impl_select16(has_eight, vkfmt_impl_splat_u16((0x8000 + 3) / 7), vkfmt_impl_splat_u16((0x8000 + 2) / 5));
    return VKFMT_IMPL_AS(u32, whole + VKFMT_IMPL_AS(u16, vkfmt_impl_mulhrs_i16(rest, VKFMT_IMPL_AS(i16, reciprocal))));
}

enum { VKFMT_IMPL_S3TC_BC1, VKFMT_IMPL_S3TC_BC2, VKFMT_IMPL_S3TC_BC3 };

VKFMT_IMPL_VECTOR_INLINE size_t vkfmt_impl_s3tc_loop(vkfmt_impl_blocks_t b, unsigned char *out, size_t pitch,
                                                     int scheme, bool has_alpha) {
    const uint32_t size = scheme == VKFMT_IMPL_S3TC_BC1 ? 8 : 16;
    const vkfmt_impl_u16xn column = vkfmt_impl_nibbles(0x00112233);
    const vkfmt_impl_u16xn is_alpha = vkfmt_impl_nibbles(0x01010101);
    size_t done = 0;
    for (; (done + VKFMT_IMPL_HALVES - 1) * size + 16 <= b.count * size; done += VKFMT_IMPL_HALVES) {
        const vkfmt_impl_u32xn blocks = vkfmt_impl_load_halves(b.first + done * size, size);
        const vkfmt_impl_u32xn colors =
            vkfmt_impl_bc1_palettes(blocks, size - 8, scheme == VKFMT_IMPL_S3TC_BC1, has_alpha);
        const vkfmt_impl_u32xn alphas =
            scheme == VKFMT_IMPL_S3TC_BC3 ? vkfmt_impl_bc4_palettes(blocks, 0, 1, false) : blocks;
        VKFMT_IMPL_UNROLL
        for (uint32_t y = 0; y < 4; y++) {
            const vkfmt_impl_u16xn texel = column + vkfmt_impl_splat_u16(4 * y);
            const vkfmt_impl_u16xn indices =
                vkfmt_impl_indices_at(blocks, texel * 2 + vkfmt_impl_splat_u16(8 * size - 32), 2);
            vkfmt_impl_u16xn row = vkfmt_impl_shuffle16(colors, indices * 0x0404 + (is_alpha * 0x0202 + 0x0100));
            if (scheme == VKFMT_IMPL_S3TC_BC2) row |= vkfmt_impl_indices_at(blocks, texel * 4, 4) * (is_alpha * 0x1100);
            if (scheme == VKFMT_IMPL_S3TC_BC3)
                row |= vkfmt_impl_shuffle16(
                    alphas, vkfmt_impl_indices_at(blocks, texel * 3 + 16, 3) << 9 | (0x8080 - is_alpha * 0x8000));
            memcpy(out + y * pitch + 16 * done, &row, sizeof row);
        }
    }
    return done;
}

VKFMT_IMPL_VECTOR size_t vkfmt_impl_bc1_vectors(vkfmt_impl_blocks_t b, unsigned char *out, size_t pitch,
                                                bool has_alpha) {
    return vkfmt_impl_s3tc_loop(b, out, pitch, VKFMT_IMPL_S3TC_BC1, has_alpha);
}
VKFMT_IMPL_VECTOR size_t vkfmt_impl_bc2_vectors(vkfmt_impl_blocks_t b, unsigned char *out, size_t pitch) {
    return vkfmt_impl_s3tc_loop(b, out, pitch, VKFMT_IMPL_S3TC_BC2, true);
}
VKFMT_IMPL_VECTOR size_t vkfmt_impl_bc3_vectors(vkfmt_impl_blocks_t b, unsigned char *out, size_t pitch) {
    return vkfmt_impl_s3tc_loop(b, out, pitch, VKFMT_IMPL_S3TC_BC3, true);
}

/* Two BC4 blocks lie in a half as the two channels of a BC5 block do. They differ in the order of their texels. */
VKFMT_IMPL_VECTOR_INLINE size_t vkfmt_impl_rgtc_loop(vkfmt_impl_blocks_t b, unsigned char *out, size_t pitch,
                                                     uint32_t columns, uint32_t seconds, bool is_signed) {
    const vkfmt_impl_u16xn is_second = vkfmt_impl_nibbles(seconds);
    size_t done = 0;
    for (; done + VKFMT_IMPL_BYTES <= b.count * b.size; done += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_u32xn blocks = vkfmt_impl_load_vector(b.first + done);
        const vkfmt_impl_u32xn first = vkfmt_impl_bc4_palettes(blocks, 0, is_signed ? 258 : 257, is_signed);
        const vkfmt_impl_u32xn second = vkfmt_impl_bc4_palettes(blocks, 8, is_signed ? 258 : 257, is_signed);
        VKFMT_IMPL_UNROLL
        for (uint32_t y = 0; y < 4; y++) {
            const vkfmt_impl_u16xn at =
                (vkfmt_impl_nibbles(columns) + vkfmt_impl_splat_u16(4 * y)) * 3 + 16 + is_second * 64;
            const vkfmt_impl_u16xn control =
                vkfmt_impl_indices_at(blocks, at, 3) * 0x0202 + (is_second * 0x8080 + 0x0100);
            const vkfmt_impl_u16xn row =
                vkfmt_impl_shuffle16(first, control) | vkfmt_impl_shuffle16(second, control ^ 0x8080);
            memcpy(out + y * pitch + done, &row, sizeof row);
        }
    }
    return done / b.size;
}

VKFMT_IMPL_VECTOR size_t vkfmt_impl_rgtc_vectors(vkfmt_impl_blocks_t b, unsigned char *out, size_t pitch,
                                                 bool is_signed) {
    return b.size == 8 ? vkfmt_impl_rgtc_loop(b, out, pitch, 0x01230123, 0x00001111, is_signed)
                       : vkfmt_impl_rgtc_loop(b, out, pitch, 0x00112233, 0x01010101, is_signed);
}

#endif
