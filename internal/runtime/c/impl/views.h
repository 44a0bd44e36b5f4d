#pragma once
#include "../api/views.h"
#include "queries.h"

VKFMT_IMPL_HELPER vkfmt_view_t vkfmt_impl_view(int32_t format, uint32_t swizzle_row) {
    const vkfmt_impl_mapping_t m = vkfmt_impl_swizzles[swizzle_row];
    const vkfmt_view_t view = {format, {m.r, m.g, m.b, m.a}};
    return view;
}

/* Tells whether a format has color texels of this many bits, one after the other. */
VKFMT_IMPL_HELPER bool vkfmt_impl_is_plain_color(int32_t format, vkfmt_numeric_t numeric, uint64_t bits) {
    if (VKFMT_IMPL_U64(vkfmt_block_size(format)) * 8 != bits || vkfmt_numeric(format) != numeric) return false;
    return vkfmt_is_color(format) && vkfmt_texels_per_block(format) == 1 &&
        vkfmt_encoding(format) == VKFMT_ENCODING_NONE;
}

/* Returns the mask of red, green, blue or alpha, which are channels 0 to 3. The texel has at most 32 bits. */
VKFMT_IMPL_HELPER uint32_t vkfmt_impl_channel_mask(int32_t format, uint32_t channel) {
    const vkfmt_component_t c = vkfmt_channel(format, VKFMT_CHANNEL_R + VKFMT_IMPL_I32(channel));
    return VKFMT_IMPL_U32(((UINT64_C(1) << c.bits) - 1) << c.offset);
}

/* Makes the view that reads the masks from view->format. Returns how many channels are not the format's own, or
 * UINT32_MAX if the format lacks a mask. */
VKFMT_IMPL_HELPER uint32_t vkfmt_impl_match_masks(const uint32_t masks[4], vkfmt_view_t *view) {
    uint32_t moved = 0;
    for (uint32_t i = 0; i < 4; i++) {
        uint32_t source = 0;
        while (source < 4 && vkfmt_impl_channel_mask(view->format, source) != masks[i]) source++;
        if (masks[i] != 0 && source == 4) return UINT32_MAX;
        const uint32_t absent = i == 3 ? VKFMT_SWIZZLE_ONE : VKFMT_SWIZZLE_ZERO;
        view->swizzle[i] = masks[i] == 0 ? absent : VKFMT_SWIZZLE_R + source;
        if (vkfmt_impl_channel_mask(view->format, i) != masks[i]) moved++;
    }
    return moved;
}

VKFMT_IMPL_HELPER vkfmt_view_t vkfmt_impl_view_of_masks(vkfmt_numeric_t numeric, uint32_t bits, uint32_t r, uint32_t g,
                                                        uint32_t b, uint32_t a) {
    const uint32_t masks[4] = {r, g, b, a};
    vkfmt_view_t best = vkfmt_impl_view(0, 0);
    uint32_t least = UINT32_MAX;
    if (bits > 32 || (r | g | b | a) == 0) return best;
    for (uint32_t i = 0; i < vkfmt_format_count(); i++) {
        vkfmt_view_t view = vkfmt_impl_view(vkfmt_format(i), 0);
        if (!vkfmt_impl_is_plain_color(view.format, numeric, bits)) continue;
        const uint32_t moved = vkfmt_impl_match_masks(masks, &view);
        if (moved == 0) return vkfmt_impl_view(view.format, 0);
        if (moved >= least) continue;
        least = moved;
        best = view;
    }
    return best;
}

VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_masks(uint32_t bits, uint32_t r, uint32_t g, uint32_t b, uint32_t a) {
    return vkfmt_impl_view_of_masks(VKFMT_NUMERIC_UNORM, bits, r, g, b, a);
}

VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_signed_masks(uint32_t bits, uint32_t r, uint32_t g, uint32_t b,
                                                         uint32_t a) {
    return vkfmt_impl_view_of_masks(VKFMT_NUMERIC_SNORM, bits, r, g, b, a);
}

VKFMT_IMPL_QUERY int32_t vkfmt_from_components(vkfmt_numeric_t numeric, uint32_t bits, uint32_t count) {
    for (uint32_t i = 0; i < vkfmt_format_count(); i++) {
        const int32_t format = vkfmt_format(i);
        bool fits = vkfmt_impl_is_plain_color(format, numeric, VKFMT_IMPL_U64(bits) * count) &&
            vkfmt_component_count(format) == count;
        for (uint32_t k = 0; fits && k < count; k++) {
            const vkfmt_component_t c = vkfmt_channel(format, VKFMT_CHANNEL_R + VKFMT_IMPL_I32(k));
            fits = c.bits == bits && VKFMT_IMPL_U32(c.offset) == k * bits;
        }
        if (fits) return format;
    }
    return 0;
}
