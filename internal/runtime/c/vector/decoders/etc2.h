#pragma once
#include "blocks.h"

/* ETC2, with a block in each half of a vector. Each loop returns how many blocks it has done. */
#ifdef VKFMT_IMPL_SHUFFLES
/* Returns both base colors of the block at a byte, as red, green, blue and alpha. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_etc2_base_colors(vkfmt_impl_u32xn blocks, uint32_t at,
                                                                      vkfmt_impl_i16xn is_differential) {
    const vkfmt_impl_u16xn bytes =
        vkfmt_impl_bytes_at(blocks, vkfmt_impl_nibbles(0x01200120) + vkfmt_impl_splat_u16(at));
    const vkfmt_impl_u16xn four_bits = vkfmt_impl_shift_lanes(bytes, vkfmt_impl_nibbles(0x8888CCCC)) >> 12;
    const vkfmt_impl_u16xn five_bits = (bytes >> 3) + ((bytes & vkfmt_impl_nibbles(0x00007770)) ^ 4) - 4;
    return vkfmt_impl_select16(is_differential, five_bits * 33 >> 2, four_bits * 0x11);
}

/* Decodes every block as if it had two base colors. Those in the modes T, H and planar must be decoded again. */
VKFMT_IMPL_VECTOR size_t vkfmt_impl_etc2_vectors(vkfmt_impl_blocks_t b, unsigned char *out, size_t pitch,
                                                 bool has_punch_through) {
    const uint32_t at = VKFMT_IMPL_U32(b.size - 8);
    const vkfmt_impl_u32xn modifiers = vkfmt_impl_broadcast(vkfmt_impl_etc2_modifiers);
    const vkfmt_impl_u16xn alpha = vkfmt_impl_nibbles(0x00010001) * 0x300;
    const vkfmt_impl_u16xn in_order = vkfmt_impl_nibbles(0x01010101) * 0x0202 + 0x0100;
    const vkfmt_impl_i16xn punches = vkfmt_impl_splat_i16(has_punch_through ? -1 : 0);
    size_t done = 0;
    for (; (done + VKFMT_IMPL_HALVES - 1) * b.size + 16 <= b.count * b.size; done += VKFMT_IMPL_HALVES) {
        const vkfmt_impl_u32xn blocks = vkfmt_impl_load_halves(b.first + done * b.size, b.size);
        const vkfmt_impl_u16xn flags = vkfmt_impl_bytes_at(blocks, vkfmt_impl_splat_u16(at + 3));
        const vkfmt_impl_i16xn bit_is_set = (flags & 2) == 2;
        const vkfmt_impl_u16xn is_opaque = VKFMT_IMPL_AS(u16, bit_is_set | ~punches);
        const vkfmt_impl_u16xn bases = vkfmt_impl_etc2_base_colors(blocks, at, bit_is_set | punches) | alpha;
        const vkfmt_impl_u16xn table = vkfmt_impl_shift_lanes(flags, vkfmt_impl_nibbles(0x8888BBBB)) >> 13 << 1;
        const vkfmt_impl_u16xn smaller = vkfmt_impl_bytes_at(modifiers, table) & is_opaque;
        const vkfmt_impl_u16xn larger = vkfmt_impl_bytes_at(modifiers, table + 1);
        const vkfmt_impl_u32xn raised =
            vkfmt_impl_pack_u8(VKFMT_IMPL_AS(i16, bases + smaller), VKFMT_IMPL_AS(i16, bases + larger));
        const vkfmt_impl_u32xn lowered =
            vkfmt_impl_pack_u8(VKFMT_IMPL_AS(i16, (bases - smaller) & is_opaque), VKFMT_IMPL_AS(i16, bases - larger));

        /* A texel has two lanes. Its column's low index bits are from bit 4 of each, and its high ones from bit 12. */
        const vkfmt_impl_u16xn stored = vkfmt_impl_shuffle16(
            blocks, (vkfmt_impl_splat_u16(at + 7) - vkfmt_impl_nibbles(0x00001111)) * 0x0101 - 0x0200);
        const vkfmt_impl_u16xn columns = vkfmt_impl_shift_lanes(stored, vkfmt_impl_nibbles(0x44004400));
        const vkfmt_impl_i16xn is_flipped = (flags & 1) == 1;
        VKFMT_IMPL_UNROLL
        for (uint32_t y = 0; y < 4; y++) {
            const vkfmt_impl_u16xn half = vkfmt_impl_select16(is_flipped, vkfmt_impl_splat_u16(y / 2 * 0x0404),
                                                              vkfmt_impl_nibbles(0x00004444) * 0x0101);
            const vkfmt_impl_u16xn control = (columns >> VKFMT_IMPL_I32(y + 1) & 8) * 0x0101 + half + in_order;
            const vkfmt_impl_i16xn is_lowered = VKFMT_IMPL_AS(i16, columns << VKFMT_IMPL_I32(3 - y)) >> 15;
            const vkfmt_impl_u16xn row = vkfmt_impl_select16(is_lowered, vkfmt_impl_shuffle16(lowered, control),
                                                             vkfmt_impl_shuffle16(raised, control));
            memcpy(out + y * pitch + 16 * done, &row, sizeof row);
        }
    }
    return done;
}

/* Decodes a planar block from its three colors, with a row in each half. */
VKFMT_IMPL_VECTOR bool vkfmt_impl_etc2_planar_vectors(uint32_t origin, uint32_t right, uint32_t below,
                                                      unsigned char *out, size_t pitch) {
    const vkfmt_impl_u16xn channels = vkfmt_impl_nibbles(0x01230123);
    const vkfmt_impl_u16xn start = vkfmt_impl_bytes_at(vkfmt_impl_splat_u32(origin), channels);
    const vkfmt_impl_u16xn across = vkfmt_impl_bytes_at(vkfmt_impl_splat_u32(right), channels) - start;
    const vkfmt_impl_u16xn down = vkfmt_impl_bytes_at(vkfmt_impl_splat_u32(below), channels) - start;
    vkfmt_impl_u16xn sums = 4 * start + 2 + across * vkfmt_impl_nibbles(0x00001111) +
        down * VKFMT_IMPL_AS(u16, vkfmt_impl_half_numbers() * 0x10001);
    for (size_t y = 0; y < 4; y += VKFMT_IMPL_HALVES, sums += down * vkfmt_impl_splat_u16(VKFMT_IMPL_HALVES))
        vkfmt_impl_store_halves(
            out + y * pitch, pitch,
            vkfmt_impl_pack_u8(VKFMT_IMPL_AS(i16, sums) >> 2, VKFMT_IMPL_AS(i16, sums + 2 * across) >> 2));
    return true;
}

/* Gives opaque texels the alpha of their EAC blocks. */
VKFMT_IMPL_VECTOR size_t vkfmt_impl_etc2_alpha_vectors(vkfmt_impl_blocks_t b, unsigned char *out, size_t pitch) {
    const vkfmt_impl_u16xn is_alpha = vkfmt_impl_nibbles(0x01010101);
    size_t done = 0;
    for (; done + VKFMT_IMPL_HALVES <= b.count; done += VKFMT_IMPL_HALVES) {
        const unsigned char *first = b.first + 16 * done;
        const unsigned char *last = first + VKFMT_IMPL_BYTES - 16;
        const vkfmt_impl_u32xn blocks = vkfmt_impl_load_vector(first);
        const vkfmt_impl_u32xn modifiers = vkfmt_impl_load_apart(&vkfmt_impl_eac_modifiers[first[1] % 16 * 8],
                                                                 &vkfmt_impl_eac_modifiers[last[1] % 16 * 8]);
        const vkfmt_impl_u16xn scaled =
            VKFMT_IMPL_AS(u16, modifiers) * (vkfmt_impl_bytes_at(blocks, vkfmt_impl_splat_u16(1)) >> 4);
        const vkfmt_impl_i16xn alphas =
            VKFMT_IMPL_AS(i16, vkfmt_impl_bytes_at(blocks, vkfmt_impl_splat_u16(0)) + scaled);
        const vkfmt_impl_u32xn palette = vkfmt_impl_pack_u8(alphas, alphas);
        const vkfmt_impl_u32xn swapped =
            VKFMT_IMPL_AS(u32, vkfmt_impl_shuffle16(blocks, vkfmt_impl_nibbles(0x75310000) * 0x0101 - 0x0100));
        VKFMT_IMPL_UNROLL
        for (uint32_t y = 0; y < 4; y++) {
            unsigned char *at = out + y * pitch + 16 * done;
            const vkfmt_impl_u16xn indices = vkfmt_impl_indices_at(
                swapped, vkfmt_impl_splat_u16(45 - 3 * y) - vkfmt_impl_nibbles(0x00112233) * 12, 3);
            const vkfmt_impl_u16xn row = VKFMT_IMPL_AS(u16, vkfmt_impl_load_vector(at)) &
                (vkfmt_impl_shuffle16(palette, indices << 8) | ~(is_alpha * 0xFF00));
            memcpy(at, &row, sizeof row);
        }
    }
    return done;
}
#endif
