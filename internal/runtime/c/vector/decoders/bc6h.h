#pragma once
#include "../../convert/codecs/bc6h_layout.h"
#include "blocks.h"

/* BC6H's endpoints and texels, with a row of one channel in each half of a vector. */
#ifdef VKFMT_IMPL_SHUFFLES
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_i32xn vkfmt_impl_sign_extend_lanes(vkfmt_impl_u32xn codes, uint32_t bits) {
    return VKFMT_IMPL_AS(i32, codes << (32 - bits)) >> VKFMT_IMPL_I32(32 - bits);
}

/* Picks 32-bit lanes by their index in the same half. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_i32xn vkfmt_impl_lanes_at(vkfmt_impl_i32xn v, vkfmt_impl_u32xn at) {
    return VKFMT_IMPL_AS(i32, vkfmt_impl_shuffle(VKFMT_IMPL_AS(u32, v), at * 0x04040404 + 0x03020100));
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_i32xn vkfmt_impl_bc6h_unquantize_lanes(vkfmt_impl_u32xn codes, uint32_t bits,
                                                                           bool is_signed) {
    const vkfmt_impl_i32xn values =
        is_signed ? vkfmt_impl_sign_extend_lanes(codes, bits) : VKFMT_IMPL_AS(i32, codes & ((1u << bits) - 1));
    if (bits == 16) return values;
    const vkfmt_impl_i32xn negative = values >> 31;
    const vkfmt_impl_i32xn magnitudes = (values ^ negative) - negative;
    const vkfmt_impl_i32xn scaled = ((magnitudes << 15) + 0x4000) >> VKFMT_IMPL_I32(bits - 1) & (magnitudes != 0);
    const vkfmt_impl_i32xn is_top = magnitudes >= VKFMT_IMPL_I32((1u << (is_signed ? bits - 1 : bits)) - 1);
    const vkfmt_impl_u32xn wide =
        vkfmt_impl_select(is_top, vkfmt_impl_splat_u32(is_signed ? 0x7FFF : 0xFFFF), VKFMT_IMPL_AS(u32, scaled));
    return (VKFMT_IMPL_AS(i32, wide) ^ negative) - negative;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_bc6h_half_lanes(vkfmt_impl_i32xn sums, bool is_signed) {
    const vkfmt_impl_i32xn values = sums >> 6;
    const vkfmt_impl_i32xn negative = values >> 31;
    return VKFMT_IMPL_AS(
        u32, is_signed ? ((values ^ negative) - negative) * 31 >> 5 | (negative & 0x8000) : values * 31 >> 6);
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_bc6h_rows(const vkfmt_impl_bc6h_block_t *b, bool is_signed, unsigned char *out,
                                                   size_t pitch) {
    const vkfmt_impl_bc6h_mode_t *m = b->mode;
    const uint32_t later_bits[3] = {m->red_bits, m->green_bits, m->blue_bits};
    const uint32_t numbers[8] = {0, 1, 2, 3, 4, 5, 6, 7};
    const vkfmt_impl_u32xn texels = vkfmt_impl_load_vector(numbers);
    const vkfmt_impl_i32xn is_difference = (texels % 4 != 0) & (m->is_absolute ? 0 : -1);
    const vkfmt_impl_u32xn weights = vkfmt_impl_broadcast(&vkfmt_impl_bptc_weights[16 * (b->index_bits - 2)]);
    vkfmt_impl_i32xn ends[3];
    VKFMT_IMPL_UNROLL
    for (uint32_t c = 0; c < 3; c++) {
        const vkfmt_impl_u32xn stored = vkfmt_impl_broadcast(&b->values[4 * c]);
        const vkfmt_impl_i32xn sums = vkfmt_impl_lanes_at(VKFMT_IMPL_AS(i32, stored), vkfmt_impl_splat_u32(0)) +
            vkfmt_impl_sign_extend_lanes(stored, later_bits[c]);
        ends[c] = vkfmt_impl_bc6h_unquantize_lanes(vkfmt_impl_select(is_difference, VKFMT_IMPL_AS(u32, sums), stored),
                                                   m->first_bits, is_signed);
    }
    VKFMT_IMPL_UNROLL
    for (uint32_t y = 0; y < 4; y += VKFMT_IMPL_HALVES) {
        const vkfmt_impl_u32xn indices =
            vkfmt_impl_splat_u32(VKFMT_IMPL_U32(b->indices >> 4 * y * b->index_bits)) >> texels * b->index_bits;
        const vkfmt_impl_i32xn weight =
            VKFMT_IMPL_AS(i32, vkfmt_impl_shuffle(weights, (indices & ((1u << b->index_bits) - 1)) | 0x80808000));
        const vkfmt_impl_u32xn subset = vkfmt_impl_splat_u32(b->subsets >> 8 * y) >> texels * 2 & 1;
        vkfmt_impl_u32xn halves[3];
        VKFMT_IMPL_UNROLL
        for (uint32_t c = 0; c < 3; c++) {
            const vkfmt_impl_i32xn first = vkfmt_impl_lanes_at(ends[c], 2 * subset);
            const vkfmt_impl_i32xn second = vkfmt_impl_lanes_at(ends[c], 2 * subset + 1);
            halves[c] = vkfmt_impl_bc6h_half_lanes(64 * first + 32 + (second - first) * weight, is_signed);
        }
        const vkfmt_impl_u32xn red_blue = halves[0] | halves[2] << 16;
        const vkfmt_impl_u32xn green_alpha = halves[1] | VKFMT_IMPL_U32(VKFMT_IMPL_HALF_ONE) << 16;
        vkfmt_impl_store_halves(out + y * pitch, pitch, vkfmt_impl_zip_low_u16(red_blue, green_alpha));
        vkfmt_impl_store_halves(out + y * pitch + 16, pitch, vkfmt_impl_zip_high_u16(red_blue, green_alpha));
    }
}

VKFMT_IMPL_VECTOR bool vkfmt_impl_bc6h_vectors(const vkfmt_impl_bc6h_block_t *b, bool is_signed, unsigned char *out,
                                               size_t pitch) {
    is_signed ? vkfmt_impl_bc6h_rows(b, true, out, pitch) : vkfmt_impl_bc6h_rows(b, false, out, pitch);
    return true;
}
#endif
