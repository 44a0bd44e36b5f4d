#pragma once
#include "../api/queries.h"
#include "../ztables.h"

VKFMT_IMPL_QUERY uint32_t vkfmt_format_count(void) { return VKFMT_IMPL_FORMAT_COUNT; }

VKFMT_IMPL_QUERY int32_t vkfmt_format(uint32_t i) {
    return i < vkfmt_format_count() ? vkfmt_impl_rows[i + 1].format : 0;
}

VKFMT_IMPL_QUERY bool vkfmt_known(int32_t format) { return vkfmt_impl_index(format) != 0; }

VKFMT_IMPL_QUERY uint32_t vkfmt_block_size(int32_t format) {
    const vkfmt_impl_slot_t *s = vkfmt_impl_slot(format);
    return s->format == format ? s->block_size : 0;
}

VKFMT_IMPL_QUERY vkfmt_extent_t vkfmt_block_extent(int32_t format) {
    const vkfmt_impl_block_t *b = vkfmt_impl_block(format);
    vkfmt_extent_t extent = {b->width, b->height, b->depth};
    return extent;
}

VKFMT_IMPL_QUERY uint32_t vkfmt_component_count(int32_t format) { return vkfmt_impl_packing(format)->place_count; }

VKFMT_IMPL_QUERY vkfmt_component_t vkfmt_component(int32_t format, uint32_t i) {
    bool exists = i < vkfmt_component_count(format);
    const vkfmt_impl_place_t *p = exists ? &vkfmt_impl_packing(format)->places[i] : &vkfmt_impl_packings[0].places[0];
    vkfmt_component_t c = {p->channel, VKFMT_NUMERIC_NONE, p->bits, p->offset, p->plane};
    if (exists) c.numeric = vkfmt_impl_reading(format)->component_numerics[i];
    return c;
}

VKFMT_IMPL_QUERY vkfmt_component_t vkfmt_channel(int32_t format, vkfmt_channel_t channel) {
    const vkfmt_impl_packing_t *p = vkfmt_impl_packing(format);
    vkfmt_component_t other = {VKFMT_CHANNEL_NONE, VKFMT_NUMERIC_NONE, 0, 0, 0};
    for (uint32_t i = 0; i < p->place_count; i++) {
        if (p->places[i].channel == channel) return vkfmt_component(format, i);
    }
    if (channel == VKFMT_CHANNEL_E && p->exponent_bits != 0) {
        other.channel = VKFMT_CHANNEL_E;
        other.bits = p->exponent_bits;
        other.offset = p->exponent_offset;
    }
    return other;
}

VKFMT_IMPL_QUERY bool vkfmt_has(int32_t format, vkfmt_channel_t channel) {
    return vkfmt_channel(format, channel).channel != VKFMT_CHANNEL_NONE;
}

VKFMT_IMPL_QUERY vkfmt_plane_t vkfmt_plane(int32_t format, uint32_t i) {
    uint32_t count = vkfmt_plane_count(format);
    const vkfmt_impl_part_t *p = i < count ? &vkfmt_impl_block(format)->parts[i] : &vkfmt_impl_blocks[0].parts[0];
    vkfmt_plane_t plane = {i == 0 && count == 1 ? format : p->format, p->width_divisor, p->height_divisor};
    return plane;
}

VKFMT_IMPL_QUERY int32_t vkfmt_srgb(int32_t format) {
    const vkfmt_impl_row_t *r = vkfmt_impl_row(format);
    return vkfmt_numeric(format) == VKFMT_NUMERIC_SRGB ? format : r->twin;
}

VKFMT_IMPL_QUERY int32_t vkfmt_linear(int32_t format) {
    const vkfmt_impl_row_t *r = vkfmt_impl_row(format);
    return vkfmt_numeric(format) == VKFMT_NUMERIC_SRGB ? r->twin : r->format;
}

VKFMT_IMPL_QUERY bool vkfmt_compatible(int32_t a, int32_t b) {
    return vkfmt_class(a) != VKFMT_CLASS_NONE && vkfmt_class(a) == vkfmt_class(b);
}

VKFMT_IMPL_HELPER bool vkfmt_impl_alpha_only(int32_t format) {
    return vkfmt_component_count(format) == 1 && vkfmt_has(format, VKFMT_CHANNEL_A);
}

VKFMT_IMPL_QUERY bool vkfmt_size_compatible(int32_t a, int32_t b) {
    if (!vkfmt_is_color(a) || !vkfmt_is_color(b)) return a == b && vkfmt_aspects(a) != 0;
    return vkfmt_block_size(a) == vkfmt_block_size(b) && vkfmt_impl_alpha_only(a) == vkfmt_impl_alpha_only(b);
}
