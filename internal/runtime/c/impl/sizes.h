#pragma once
#include "../api/sizes.h"
#include "queries.h"

/* Returns one aspect of a format, or else a part that is all zeros. */
VKFMT_IMPL_HELPER const vkfmt_impl_part_t *vkfmt_impl_part(int32_t format, vkfmt_aspect_t aspect) {
    const vkfmt_impl_block_t *b = vkfmt_impl_block(format);
    for (uint32_t i = 0; i < b->part_count; i++) {
        if (b->parts[i].aspect == aspect) return &b->parts[i];
    }
    return &vkfmt_impl_blocks[0].parts[0];
}

VKFMT_IMPL_QUERY int32_t vkfmt_aspect_format(int32_t format, vkfmt_aspect_t aspect) {
    const vkfmt_impl_part_t *p = vkfmt_impl_part(format, aspect);
    return p->aspect == VKFMT_ASPECT_COLOR ? format : p->format;
}

VKFMT_IMPL_HELPER uint64_t vkfmt_impl_max(uint64_t a, uint64_t b) { return a > b ? a : b; }

VKFMT_IMPL_HELPER uint32_t vkfmt_impl_mip_side(uint32_t size, uint32_t times) {
    return size >> times != 0 ? size >> times : 1;
}

/* Rounds up. The size is at least 1. */
VKFMT_IMPL_HELPER uint32_t vkfmt_impl_ceil_div(uint32_t size, uint32_t by) { return (size - 1) / by + 1; }

/* Tells whether a product fits into 64 bits. b is at least 1. */
VKFMT_IMPL_HELPER bool vkfmt_impl_product_fits(uint64_t a, uint64_t b) {
    return (a | b) >> 32 == 0 || a <= UINT64_MAX / b;
}

VKFMT_IMPL_HELPER vkfmt_extent_t vkfmt_impl_part_extent(const vkfmt_impl_part_t *p, vkfmt_extent_t image,
                                                        uint32_t level) {
    vkfmt_extent_t extent = {
        vkfmt_impl_ceil_div(vkfmt_impl_mip_side(image.width, level), p->width_divisor),
        vkfmt_impl_ceil_div(vkfmt_impl_mip_side(image.height, level), p->height_divisor),
        vkfmt_impl_mip_side(image.depth, level),
    };
    return extent;
}

VKFMT_IMPL_QUERY bool vkfmt_level_count(int32_t format, uint32_t width, uint32_t height, uint32_t depth,
                                        uint32_t *count) {
    const vkfmt_impl_block_t *b = vkfmt_impl_block(format);
    uint32_t all = width | height | depth;
    if (b->aspects == 0 || width == 0 || height == 0 || depth == 0 || !count) return false;
    if (width % b->width_multiple != 0 || height % b->height_multiple != 0) return false;
    if (b->power_of_two && ((width & (width - 1)) | (height & (height - 1))) != 0) return false;
    for (*count = 0; all != 0; all >>= 1) ++*count;
    return true;
}

VKFMT_IMPL_QUERY bool vkfmt_layout(int32_t format, vkfmt_aspect_t aspect, uint32_t width, uint32_t height,
                                   uint32_t depth, uint32_t level, vkfmt_layout_t *layout) {
    const vkfmt_impl_block_t *b = vkfmt_impl_block(format);
    vkfmt_layout_t l = {0, {0, 0, 0}, 0, 0, 0, 0};
    vkfmt_extent_t image = {width, height, depth};
    uint32_t count = 0;
    if (!vkfmt_level_count(format, width, height, depth, &count) || level >= count || !layout) return false;
    for (uint32_t i = 0; i < b->part_count; i++) {
        const vkfmt_impl_part_t *p = &b->parts[i];
        l.offset += l.size;
        l.extent = vkfmt_impl_part_extent(p, image, level);
        uint64_t rows = vkfmt_impl_max(vkfmt_impl_ceil_div(l.extent.height, b->height), b->min_blocks);
        uint64_t slices = vkfmt_impl_ceil_div(l.extent.depth, b->depth);
        l.row_pitch = vkfmt_impl_max(vkfmt_impl_ceil_div(l.extent.width, b->width), b->min_blocks) * p->block_size;
        if (!vkfmt_impl_product_fits(l.row_pitch, rows * slices)) return false;
        l.slice_pitch = l.row_pitch * rows;
        l.size = l.slice_pitch * slices;
        if (l.size > UINT64_MAX - l.offset) return false;
        if (p->aspect == aspect) {
            l.format = vkfmt_aspect_format(format, aspect);
            *layout = l;
            return true;
        }
    }
    return false;
}

VKFMT_IMPL_QUERY bool vkfmt_level_size(int32_t format, uint32_t width, uint32_t height, uint32_t depth, uint32_t level,
                                       uint64_t *bytes) {
    const vkfmt_impl_block_t *b = vkfmt_impl_block(format);
    vkfmt_layout_t last = {0, {0, 0, 0}, 0, 0, 0, 0};
    if (b->part_count == 0 || !bytes) return false;
    if (!vkfmt_layout(format, b->parts[b->part_count - 1].aspect, width, height, depth, level, &last)) return false;
    *bytes = last.offset + last.size;
    return true;
}

VKFMT_IMPL_QUERY bool vkfmt_chain_size(int32_t format, uint32_t width, uint32_t height, uint32_t depth, uint32_t levels,
                                       uint32_t layers, uint64_t *bytes) {
    uint64_t total = 0;
    if (levels == 0 || layers == 0 || !bytes) return false;
    for (uint32_t level = 0; level < levels; level++) {
        uint64_t size = 0;
        if (!vkfmt_level_size(format, width, height, depth, level, &size) || size > UINT64_MAX - total) return false;
        total += size;
    }
    if (!vkfmt_impl_product_fits(total, layers)) return false;
    *bytes = total * layers;
    return true;
}
