#pragma once
#include "../../convert/codecs/blocks.h"
#include "../isa/shuffles.h"

/* What the vector loops of the decoders share. */
#ifdef VKFMT_IMPL_SHUFFLES
/* Returns the vector that has a value for each lane of a half, in 4 bits each. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_nibbles(uint32_t lanes) {
    vkfmt_impl_u16xn v = {0};
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 8 * VKFMT_IMPL_HALVES; i++) v[i] = VKFMT_IMPL_U16(lanes >> (28 - i % 8 * 4) & 15);
    return v;
}

/* Shifts each lane left by a constant of its own. No instruction does that, so it multiplies. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_shift_lanes(vkfmt_impl_u16xn x, vkfmt_impl_u16xn counts) {
    vkfmt_impl_u16xn factors = counts;
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 8 * VKFMT_IMPL_HALVES; i++) factors[i] = VKFMT_IMPL_U16(1u << counts[i]);
    return x * factors;
}

/* Returns, for each lane, the byte at an index. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_bytes_at(vkfmt_impl_u32xn bytes, vkfmt_impl_u16xn at) {
    return vkfmt_impl_shuffle16(bytes, at | VKFMT_IMPL_SHUFFLE_ZERO << 8);
}

/* Returns, for each lane, the index of some bits that starts at a constant bit of the block. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_indices_at(vkfmt_impl_u32xn blocks, vkfmt_impl_u16xn at,
                                                                uint32_t bits) {
    const vkfmt_impl_u16xn pair = vkfmt_impl_shuffle16(blocks, (at >> 3) * 0x0101 + 0x0100);
    return vkfmt_impl_shift_lanes(pair, vkfmt_impl_splat_u16(16 - bits) - (at & 7)) >> VKFMT_IMPL_I32(16 - bits);
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_select16(vkfmt_impl_i16xn mask, vkfmt_impl_u16xn yes,
                                                              vkfmt_impl_u16xn no) {
    return (yes & VKFMT_IMPL_AS(u16, mask)) | (no & ~VKFMT_IMPL_AS(u16, mask));
}
#endif
