#pragma once
#include "../../vector/decoders/bc6h.h"

/* BC6H: BC7's subsets and indices, on endpoints of up to 16 bits that become half floats. */

VKFMT_IMPL_INLINE int32_t vkfmt_impl_bc6h_unquantize(uint32_t code, uint32_t bits, bool is_signed) {
    const int32_t value = is_signed ? VKFMT_IMPL_I32(vkfmt_impl_sign_extend(code, bits)) : VKFMT_IMPL_I32(code);
    if (bits == 16) return value;
    const uint32_t magnitude = VKFMT_IMPL_U32(value < 0 ? -value : value);
    const uint32_t top = (1u << (is_signed ? bits - 1 : bits)) - 1;
    const uint32_t scaled = ((magnitude << 15) + 0x4000) >> (bits - 1);
    const int32_t wide = VKFMT_IMPL_I32(magnitude == 0 ? 0 : magnitude >= top ? (is_signed ? 0x7FFF : 0xFFFF) : scaled);
    return value < 0 ? -wide : wide;
}

/* Returns the half float for an interpolated value, which is still in 64ths. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_bc6h_half(int32_t sum, bool is_signed) {
    if (!is_signed) return (VKFMT_IMPL_U32(sum) >> 6) * 31 >> 6;
    const int32_t value = vkfmt_impl_floor_shift(sum, 6);
    const uint32_t negative = VKFMT_IMPL_U32(value) >> 31;
    return ((VKFMT_IMPL_U32(value) ^ (0 - negative)) + negative) * 31 >> 5 | negative << 15;
}

VKFMT_IMPL_INLINE void vkfmt_impl_bc6h_texels(const vkfmt_impl_bc6h_block_t *b, bool is_signed, unsigned char *out,
                                              size_t pitch) {
    const vkfmt_impl_bc6h_mode_t *m = b->mode;
    const uint32_t later_bits[3] = {m->red_bits, m->green_bits, m->blue_bits};
    const uint32_t subset_count = m->has_two_subsets ? 2 : 1;
    const uint32_t *values = b->values;
    int32_t starts[2][3] = {{0}}, slopes[2][3] = {{0}};
    for (uint32_t s = 0; s < subset_count && m->run_count != 0; s++) {
        VKFMT_IMPL_UNROLL
        for (uint32_t c = 0; c < 3; c++) {
            int32_t ends[2];
            VKFMT_IMPL_UNROLL
            for (uint32_t k = 0; k < 2; k++) {
                uint32_t code = values[4 * c + 2 * s + k];
                if (!m->is_absolute && s + k != 0)
                    code = vkfmt_impl_bits_of(
                        values[4 * c] + VKFMT_IMPL_U64(vkfmt_impl_sign_extend(code, later_bits[c])), 0, m->first_bits);
                ends[k] = vkfmt_impl_bc6h_unquantize(code, m->first_bits, is_signed);
            }
            starts[s][c] = 64 * ends[0] + 32;
            slopes[s][c] = ends[1] - ends[0];
        }
    }
    const uint32_t bits = b->index_bits;
    const unsigned char *weights = &vkfmt_impl_bptc_weights[16 * (bits - 2)];
    uint32_t subsets = b->subsets;
    uint64_t indices = b->indices;
    for (uint32_t i = 0; i < 16; i++, indices >>= bits, subsets >>= 2) {
        const int32_t weight = weights[vkfmt_impl_bits_of(indices, 0, bits)];
        const uint32_t s = subsets & 1;
        uint64_t texel = VKFMT_IMPL_HALF_ONE << 48;
        VKFMT_IMPL_UNROLL
        for (uint32_t c = 0; c < 3; c++)
            texel |= vkfmt_impl_bc6h_half(starts[s][c] + slopes[s][c] * weight, is_signed) << 16 * c;
        vkfmt_impl_store64(out + i / 4 * pitch + i % 4 * 8, 0, texel);
    }
}

VKFMT_IMPL_APART void vkfmt_impl_read_bc6h(const vkfmt_impl_source_t *source, const vkfmt_impl_strip_t *strip) {
    const vkfmt_impl_blocks_t b = vkfmt_impl_blocks_of(source, strip);
    const bool is_signed = vkfmt_impl_numeric_of(source) == VKFMT_NUMERIC_SFLOAT;
    const size_t pitch = strip->pitch;
    for (size_t i = 0; i < b.count; i++) {
        unsigned char *out = strip->staging + 32 * i;
        vkfmt_impl_bc6h_block_t block;
        vkfmt_impl_bc6h_unpack(b.first + 16 * i, &block);
        if (block.mode->run_count != 0 && VKFMT_IMPL_SHUFFLING(vkfmt_impl_bc6h_vectors(&block, is_signed, out, pitch)))
            continue;
        is_signed ? vkfmt_impl_bc6h_texels(&block, true, out, pitch)
                  : vkfmt_impl_bc6h_texels(&block, false, out, pitch);
    }
}
