#pragma once
#include "blocks.h"

/* BC7: up to three subsets of texels, each of which blends two endpoints. */

/* Puts the missing top bit of an anchor's index back, as a 0. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_bptc_insert_bit(uint64_t indices, uint32_t anchor, uint32_t bits) {
    const uint64_t below = (UINT64_C(1) << (anchor * bits + bits - 1)) - 1;
    return (indices & below) | (indices & ~below) << 1;
}

/* Returns the 16 indices, each of the same width. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_bptc_indices(uint64_t stored, uint32_t bits, uint32_t subsets,
                                                   const vkfmt_impl_bptc_partition_t *p) {
    uint64_t indices = vkfmt_impl_bptc_insert_bit(stored, 0, bits);
    if (subsets > 1) indices = vkfmt_impl_bptc_insert_bit(indices, p->earlier_anchor, bits);
    if (subsets > 2) indices = vkfmt_impl_bptc_insert_bit(indices, p->later_anchor, bits);
    return indices;
}

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_bptc_weight(uint64_t indices, uint32_t texel, uint32_t bits) {
    return vkfmt_impl_bptc_weights[16 * (bits - 2) + vkfmt_impl_bits_of(indices, texel * bits, bits)];
}

/* Returns one endpoint as a wide color. The endpoints' fields start at a bit of the block. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_bc7_endpoint(vkfmt_impl_bits128_t block, vkfmt_impl_bc7_mode_t m, uint32_t at,
                                                   uint32_t endpoint) {
    const uint32_t count = 2 * m.subsets;
    const uint32_t alphas_at = at + 3 * count * m.color;
    const uint32_t p_bits = m.endpoint_p + m.subset_p;
    const uint32_t p =
        vkfmt_impl_bits_of(vkfmt_impl_bits_from(block, alphas_at + count * m.alpha), endpoint >> m.subset_p, p_bits);
    uint32_t channels[4] = {0, 0, 0, 0xFF};
    VKFMT_IMPL_UNROLL
    for (uint32_t c = 0; c < 4; c++) {
        const uint32_t bits = c < 3 ? m.color : m.alpha;
        const uint64_t field = vkfmt_impl_bits_from(block, at + c * count * m.color + endpoint * bits);
        if (bits != 0)
            channels[c] = vkfmt_impl_expand8(vkfmt_impl_bits_of(field, 0, bits) << p_bits | p, bits + p_bits);
    }
    return vkfmt_impl_wide_color(channels[0], channels[1], channels[2], channels[3]);
}

/* Exchanges alpha with the channel at a shift. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_bc7_rotate(uint64_t color, uint32_t shift) {
    const uint64_t difference = (color >> shift ^ color >> vkfmt_impl_wide_shift(3)) & 0xFF;
    return color ^ difference << shift ^ difference << vkfmt_impl_wide_shift(3);
}

/* Modes 4 and 5 have one subset, and an index of its own for one channel. */
VKFMT_IMPL_INLINE void vkfmt_impl_bc7_two_indices(vkfmt_impl_bits128_t block, vkfmt_impl_bc7_mode_t m, uint32_t at,
                                                  uint64_t first, uint64_t second, uint32_t flags, unsigned char *out,
                                                  size_t pitch) {
    const uint32_t shift = vkfmt_impl_wide_shift(((flags & 3) + 3) % 4);
    const uint64_t apart = UINT64_C(0xFF) << shift;
    const uint64_t by_second = (flags >> 2) != 0 ? ~apart : apart;
    uint64_t indices = vkfmt_impl_bptc_insert_bit(vkfmt_impl_bits_from(block, at), 0, m.index);
    uint64_t second_indices =
        vkfmt_impl_bptc_insert_bit(vkfmt_impl_bits_from(block, at + 16 * m.index - 1), 0, m.second_index);
    first = vkfmt_impl_bc7_rotate(first, shift);
    second = vkfmt_impl_bc7_rotate(second, shift);
    const uint64_t start = 64 * first + 32 * VKFMT_IMPL_EACH_CHANNEL;
    const uint64_t slope = (second & ~by_second) - (first & ~by_second);
    const uint64_t second_slope = (second & by_second) - (first & by_second);
    for (uint32_t y = 0; y < 4; y++, out += pitch, indices >>= 4 * m.index, second_indices >>= 4 * m.second_index) {
        VKFMT_IMPL_UNROLL
        for (uint32_t x = 0; x < 4; x++) {
            const uint64_t sum = start + slope * vkfmt_impl_bptc_weight(indices, x, m.index) +
                second_slope * vkfmt_impl_bptc_weight(second_indices, x, m.second_index);
            vkfmt_impl_store32(out + 4 * x, 0, vkfmt_impl_wide_to_rgba8(sum >> 6));
        }
    }
}

VKFMT_IMPL_INLINE void vkfmt_impl_bc7_block(vkfmt_impl_bits128_t block, uint32_t mode, unsigned char *out,
                                            size_t pitch) {
    const vkfmt_impl_bc7_mode_t m = vkfmt_impl_bc7_modes[mode];
    const uint32_t flag_bits = m.partition + m.rotation + m.selection;
    const uint32_t flags = vkfmt_impl_bits_of(block.low, mode + 1, flag_bits);
    const uint32_t endpoints_at = mode + 1 + flag_bits;
    const uint32_t indices_at = endpoints_at + m.subsets * (6 * m.color + 2 * m.alpha + 2 * m.endpoint_p + m.subset_p);
    uint64_t starts[3], slopes[3];
    VKFMT_IMPL_UNROLL
    for (uint32_t s = 0; s < m.subsets; s++) {
        const uint64_t first = vkfmt_impl_bc7_endpoint(block, m, endpoints_at, 2 * s);
        const uint64_t second = vkfmt_impl_bc7_endpoint(block, m, endpoints_at, 2 * s + 1);
        if (m.second_index != 0) {
            vkfmt_impl_bc7_two_indices(block, m, indices_at, first, second, flags, out, pitch);
            return;
        }
        starts[s] = 64 * first + 32 * VKFMT_IMPL_EACH_CHANNEL;
        slopes[s] = second - first;
    }
    const vkfmt_impl_bptc_partition_t *p = &vkfmt_impl_bptc_partitions[m.subsets == 3 ? 64 + flags : flags];
    uint32_t subsets = m.subsets > 1 ? p->subsets : 0;
    uint64_t indices = vkfmt_impl_bptc_indices(vkfmt_impl_bits_from(block, indices_at), m.index, m.subsets, p);
    for (uint32_t y = 0; y < 4; y++, out += pitch, subsets >>= 8, indices >>= 4 * m.index) {
        VKFMT_IMPL_UNROLL
        for (uint32_t x = 0; x < 4; x++) {
            const uint32_t s = vkfmt_impl_bits_of(subsets, 2 * x, 2);
            vkfmt_impl_store32(
                out + 4 * x, 0,
                vkfmt_impl_wide_to_rgba8((starts[s] + slopes[s] * vkfmt_impl_bptc_weight(indices, x, m.index)) >> 6));
        }
    }
}

VKFMT_IMPL_APART void vkfmt_impl_read_bc7(const vkfmt_impl_source_t *source, const vkfmt_impl_strip_t *strip) {
    const vkfmt_impl_blocks_t b = vkfmt_impl_blocks_of(source, strip);
    const size_t pitch = strip->pitch;
    for (size_t i = 0; i < b.count; i++) {
        const vkfmt_impl_bits128_t block = vkfmt_impl_load128(b.first + 16 * i);
        unsigned char *out = strip->staging + 16 * i;
        /* The mode is the lowest bit that is set. Each case gets the decoder with that mode's widths as constants. */
        switch (block.low & (0 - block.low) & 0xFF) {
        case 1 << 0: vkfmt_impl_bc7_block(block, 0, out, pitch); break;
        case 1 << 1: vkfmt_impl_bc7_block(block, 1, out, pitch); break;
        case 1 << 2: vkfmt_impl_bc7_block(block, 2, out, pitch); break;
        case 1 << 3: vkfmt_impl_bc7_block(block, 3, out, pitch); break;
        case 1 << 4: vkfmt_impl_bc7_block(block, 4, out, pitch); break;
        case 1 << 5: vkfmt_impl_bc7_block(block, 5, out, pitch); break;
        case 1 << 6: vkfmt_impl_bc7_block(block, 6, out, pitch); break;
        case 1 << 7: vkfmt_impl_bc7_block(block, 7, out, pitch); break;
        default:
            for (size_t y = 0; y < 4; y++) memset(out + y * pitch, 0, 16);
            break;
        }
    }
}
