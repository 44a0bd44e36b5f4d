#pragma once
#include "../api/copies.h"
#include "sizes.h"

/* The least common multiple, for which b may be 0. */
VKFMT_IMPL_HELPER uint64_t vkfmt_impl_lcm(uint64_t a, uint64_t b) {
    uint64_t divisor = a;
    for (uint64_t rest = vkfmt_impl_max(b, 1); rest != 0;) {
        uint64_t next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    return a / divisor * vkfmt_impl_max(b, 1);
}

/* Tells whether a row length or an image height is 0, or reaches the extent in whole blocks. */
VKFMT_IMPL_HELPER bool vkfmt_impl_is_legal_length(uint32_t length, uint32_t extent, uint32_t block) {
    return length == 0 || (length >= extent && length % block == 0);
}

/* Tells whether a row of blocks is below 2 GiB (VUID 09108), counted in the aspect's blocks and in the whole format's.
 */
VKFMT_IMPL_HELPER bool vkfmt_impl_row_length_fits(int32_t format, uint64_t blocks, uint64_t aspect_block_size) {
    return blocks <= INT32_MAX / vkfmt_impl_max(aspect_block_size, vkfmt_block_size(format));
}

VKFMT_IMPL_QUERY uint32_t vkfmt_offset_alignment(int32_t format, vkfmt_aspect_t aspect) {
    return vkfmt_impl_part(format, aspect)->alignment;
}

VKFMT_IMPL_QUERY bool vkfmt_region_size(int32_t format, const vkfmt_region_t *region, uint64_t *bytes) {
    if (!region || !bytes) return false;
    const vkfmt_impl_block_t *b = vkfmt_impl_block(format);
    const vkfmt_extent_t e = region->extent;
    const uint64_t size = vkfmt_impl_part(format, region->aspect)->block_size;
    if (size == 0 || e.width == 0 || e.height == 0 || e.depth == 0) return false;
    if (region->layers == 0 || region->layers == UINT32_MAX) return false;
    if (!vkfmt_impl_is_legal_length(region->row_length, e.width, b->width) ||
        !vkfmt_impl_is_legal_length(region->image_height, e.height, b->height))
        return false;
    if (!vkfmt_impl_row_length_fits(format, region->row_length / b->width, size)) return false;

    const uint64_t last_row = vkfmt_impl_ceil_div(e.width, b->width) * size;
    const uint64_t pitch = vkfmt_impl_max(region->row_length / b->width * size, last_row);
    const uint64_t last_rows = vkfmt_impl_ceil_div(e.height, b->height);
    const uint64_t rows = vkfmt_impl_max(region->image_height / b->height, last_rows);
    const uint64_t full_slices = VKFMT_IMPL_CAST(uint64_t, region->layers) * vkfmt_impl_ceil_div(e.depth, b->depth) - 1;
    if (!vkfmt_impl_product_fits(full_slices, rows) || full_slices * rows > UINT64_MAX - last_rows) return false;
    const uint64_t full_rows = full_slices * rows + last_rows - 1;
    if (!vkfmt_impl_product_fits(full_rows, pitch) || full_rows * pitch > UINT64_MAX - last_row) return false;
    const uint64_t total = full_rows * pitch + last_row;
    if (total > UINT64_MAX - region->offset) return false;
    *bytes = total;
    return true;
}

VKFMT_IMPL_QUERY bool vkfmt_row_length(int32_t format, vkfmt_aspect_t aspect, uint32_t width, uint32_t pitch_alignment,
                                       uint32_t *texels) {
    const uint32_t block_width = vkfmt_impl_block(format)->width;
    const uint64_t size = vkfmt_impl_part(format, aspect)->block_size;
    if (size == 0 || width == 0 || !texels) return false;
    const uint64_t step = vkfmt_impl_lcm(size, pitch_alignment);
    const uint64_t pitch = (vkfmt_impl_ceil_div(width, block_width) * size + step - 1) / step * step;
    if (!vkfmt_impl_row_length_fits(format, pitch / size, size) || pitch / size * block_width > UINT32_MAX)
        return false;
    *texels = VKFMT_IMPL_CAST(uint32_t, pitch / size * block_width);
    return true;
}

VKFMT_IMPL_QUERY bool vkfmt_max_levels(int32_t format, uint32_t width, uint32_t height, uint32_t depth,
                                       uint32_t *levels) {
    const bool video = vkfmt_impl_block(format)->single_level;
    if ((video && depth > 1) || !vkfmt_level_count(format, width, height, depth, levels)) return false;
    if (video) *levels = 1;
    return true;
}

/* PVRTC1's data has at least 2x2 blocks, which a copy of a small level does not count. So its layers are further apart
 * than tight ones, and it ends after the copy does. */

VKFMT_IMPL_HELPER void vkfmt_impl_space_layers(const vkfmt_impl_block_t *b, vkfmt_region_t *r) {
    const uint32_t least_width = VKFMT_IMPL_U32(b->min_blocks * b->width);
    const uint32_t least_height = VKFMT_IMPL_U32(b->min_blocks * b->height);
    if (r->layers == 1 && r->extent.depth == 1) return;
    if (r->extent.width < least_width && r->row_length < least_width) r->row_length = least_width;
    if (r->extent.height < least_height) r->image_height = least_height;
}

VKFMT_IMPL_HELPER bool vkfmt_impl_make_room_for_data(int32_t format, const vkfmt_region_t *r, uint64_t *size) {
    uint64_t data = 0;
    if (!vkfmt_chain_size(format, r->extent.width, r->extent.height, r->extent.depth, 1, r->layers, &data))
        return false;
    *size = vkfmt_impl_max(*size, data);
    return data <= UINT64_MAX - r->offset;
}

/* Places the regions of a legal image one after the other, and stores them if there is a place to. */
VKFMT_IMPL_HELPER bool vkfmt_impl_place_regions(int32_t format, vkfmt_image_t image, vkfmt_region_t *regions,
                                                uint64_t *end) {
    const vkfmt_impl_block_t *b = vkfmt_impl_block(format);
    *end = 0;
    for (uint32_t i = 0; i < image.levels * b->part_count; i++) {
        const vkfmt_impl_part_t *p = &b->parts[i % b->part_count];
        const uint32_t level = i / b->part_count;
        const uint64_t step = vkfmt_impl_lcm(p->alignment, image.offset_alignment);
        const uint64_t gap = (step - *end % step) % step;
        vkfmt_region_t r = {*end + gap,
                            0,
                            0,
                            p->aspect,
                            level,
                            0,
                            image.layers,
                            0,
                            0,
                            0,
                            vkfmt_impl_part_extent(p, image.extent, level)};
        uint64_t size = 0;
        if (image.pitch_alignment != 0 &&
            !vkfmt_row_length(format, r.aspect, r.extent.width, image.pitch_alignment, &r.row_length))
            return false;
        if (b->min_blocks > 1) vkfmt_impl_space_layers(b, &r);
        if (r.offset < gap || !vkfmt_region_size(format, &r, &size)) return false;
        if (b->min_blocks > 1 && !vkfmt_impl_make_room_for_data(format, &r, &size)) return false;
        if (regions) regions[i] = r;
        *end = r.offset + size;
    }
    return true;
}

VKFMT_IMPL_QUERY bool vkfmt_plan(int32_t format, const vkfmt_image_t *image, vkfmt_region_t *regions, uint32_t *count,
                                 uint64_t *bytes) {
    uint32_t most = 0;
    uint64_t end = 0;
    if (!image || !count || !bytes) return false;
    if (!vkfmt_max_levels(format, image->extent.width, image->extent.height, image->extent.depth, &most)) return false;
    if (image->levels == 0 || image->levels > most || (image->extent.depth > 1 && image->layers > 1)) return false;
    const uint32_t needed = image->levels * vkfmt_impl_block(format)->part_count;
    if (!vkfmt_impl_place_regions(format, *image, VKFMT_IMPL_NULL, &end) || (regions && *count < needed)) return false;
    if (regions) vkfmt_impl_place_regions(format, *image, regions, &end);
    *count = needed;
    *bytes = end;
    return true;
}

VKFMT_IMPL_QUERY bool vkfmt_copies_to(int32_t source, int32_t destination) {
    const vkfmt_impl_block_t *a = vkfmt_impl_block(source);
    const vkfmt_impl_block_t *b = vkfmt_impl_block(destination);
    if (a->plane_count != 1 || !vkfmt_size_compatible(source, destination)) return false;
    if (a->compression == VKFMT_COMPRESSION_NONE || b->compression == VKFMT_COMPRESSION_NONE) return true;
    return a->width == b->width && a->height == b->height && a->depth == b->depth;
}

VKFMT_IMPL_HELPER uint64_t vkfmt_impl_scale_extent(uint32_t texels, uint32_t from, uint64_t to) {
    return from == to ? texels : vkfmt_impl_ceil_div(texels, from) * to;
}

VKFMT_IMPL_QUERY bool vkfmt_copy_extent(int32_t source, int32_t destination, vkfmt_extent_t extent,
                                        vkfmt_extent_t *covered) {
    const vkfmt_impl_block_t *a = vkfmt_impl_block(source);
    const vkfmt_impl_block_t *b = vkfmt_impl_block(destination);
    if (!covered || !vkfmt_copies_to(source, destination) || extent.width == 0 || extent.height == 0 ||
        extent.depth == 0)
        return false;
    const uint64_t width = vkfmt_impl_scale_extent(extent.width, a->width, b->width);
    const uint64_t height = vkfmt_impl_scale_extent(extent.height, a->height, b->height);
    const uint64_t depth = vkfmt_impl_scale_extent(extent.depth, a->depth, b->depth);
    if ((width | height | depth) > UINT32_MAX) return false;
    covered->width = VKFMT_IMPL_CAST(uint32_t, width);
    covered->height = VKFMT_IMPL_CAST(uint32_t, height);
    covered->depth = VKFMT_IMPL_CAST(uint32_t, depth);
    return true;
}
