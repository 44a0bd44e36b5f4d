#pragma once
#include "../api/convert_textures.h"
#include "../impl/copies.h"
#include "job.h"

/* A texture is staged as frames: one for each slice of each layer of a region. */

typedef struct vkfmt_impl_staging_t {
    int32_t format;
    bool converts;
    unsigned char *data;
    size_t size;
} vkfmt_impl_staging_t;

/* The slices of all layers of a level, in a texture or in a staging buffer. */
typedef struct vkfmt_impl_slices_t {
    /* One slice, whose planes start at these offsets in it. */
    vkfmt_impl_frame_t frame;
    size_t plane_offsets[3];
    size_t offset, count, pitch, layer_pitch;
    /* The bytes of a slice, without the padding after its last row. */
    size_t size;
} vkfmt_impl_slices_t;

static inline bool vkfmt_impl_is_interleaved(int32_t format) {
    return vkfmt_aspects(format) == (VKFMT_ASPECT_DEPTH | VKFMT_ASPECT_STENCIL);
}

/* Shapes one layer of a level. Depth with stencil is taken as its depth, with the stride of both. */
VKFMT_IMPL_APART vkfmt_result_t vkfmt_impl_shape_level(const vkfmt_texture_t *t, uint32_t level,
                                                       vkfmt_impl_slices_t *s) {
    const bool is_interleaved = vkfmt_impl_is_interleaved(t->format);
    const int32_t format = is_interleaved ? vkfmt_aspect_format(t->format, VKFMT_ASPECT_DEPTH) : t->format;
    const size_t stride = is_interleaved ? (vkfmt_block_size(t->format) + 3) / 4 * 4 : 0;
    const size_t alignment = t->row_alignment != 0 ? t->row_alignment : 1;
    vkfmt_result_t result = vkfmt_impl_open_frame(&s->frame, format, vkfmt_impl_mip_side(t->extent.width, level),
                                                  vkfmt_impl_mip_side(t->extent.height, level));
    s->pitch = s->size = 0;
    for (uint32_t i = 0; result == VKFMT_OK && i < s->frame.plane_count; i++) {
        const vkfmt_impl_plane_t *p = &s->frame.planes[i];
        size_t pitch = 0;
        result = vkfmt_impl_shape_plane(&s->frame, i, 0, stride);
        if (result != VKFMT_OK) break;
        const size_t row_size = p->pitch;
        s->plane_offsets[i] = s->pitch;
        if (!vkfmt_impl_span((row_size - 1) / alignment + 1, alignment, 0, &pitch) ||
            !vkfmt_impl_span(p->rows, pitch, s->pitch, &s->pitch))
            return VKFMT_ERROR_SOURCE_OVERFLOW;
        s->size = s->pitch - (pitch - row_size);
        result = vkfmt_impl_shape_plane(&s->frame, i, pitch, stride);
    }
    if (result != VKFMT_OK) return result;
    s->count = vkfmt_impl_ceil_div(vkfmt_impl_mip_side(t->extent.depth, level), s->frame.block->depth);
    return vkfmt_impl_span(s->count, s->pitch, 0, &s->layer_pitch) ? VKFMT_OK : VKFMT_ERROR_SOURCE_OVERFLOW;
}

/* Tells whether some layers lie within a buffer. */
static inline bool vkfmt_impl_slices_fit(const vkfmt_impl_slices_t *s, size_t layers, size_t size) {
    size_t end = 0;
    return vkfmt_impl_span(s->count - 1, s->pitch, s->size, &end) &&
        vkfmt_impl_span(layers - 1, s->layer_pitch, end, &end) && end <= size && s->offset <= size - end;
}

/* Finds a level in a texture. */
VKFMT_IMPL_APART vkfmt_result_t vkfmt_impl_find_level(const vkfmt_texture_t *t, uint32_t level,
                                                      vkfmt_impl_slices_t *s) {
    const bool is_by_layer = t->packing == VKFMT_PACKING_DDS;
    size_t start = 0, end = 0;
    for (uint32_t i = 0; i < (is_by_layer ? t->levels : level + 1); i++) {
        const vkfmt_result_t result = vkfmt_impl_shape_level(t, i, s);
        if (result != VKFMT_OK) return result;
        if (i == level) start = end;
        if (!vkfmt_impl_span(is_by_layer ? 1 : t->layers, s->layer_pitch, end, &end))
            return VKFMT_ERROR_SOURCE_OVERFLOW;
    }
    const vkfmt_result_t result = vkfmt_impl_shape_level(t, level, s);
    if (result != VKFMT_OK) return result;
    s->offset = t->level_offsets ? t->level_offsets[level] : start;
    if (is_by_layer) s->layer_pitch = end;
    s->frame.model = t->model;
    s->frame.range = t->range;
    return vkfmt_impl_slices_fit(s, t->layers, t->size) ? VKFMT_OK : VKFMT_ERROR_SOURCE_TOO_SHORT;
}

/* Narrows interleaved depth and stencil to one of them. Depth of 24 bits is taken as its 3 bytes. */
static inline void vkfmt_impl_take_aspect(const vkfmt_texture_t *t, vkfmt_aspect_t aspect, vkfmt_impl_slices_t *s) {
    const size_t depth_size = vkfmt_channel(t->format, VKFMT_CHANNEL_D).bits / 8;
    const bool is_stencil_first = depth_size == 3 && t->packing == VKFMT_PACKING_KTX;
    vkfmt_impl_plane_t *p = &s->frame.planes[0];
    const size_t size =
        aspect == VKFMT_ASPECT_DEPTH ? depth_size : vkfmt_block_size(vkfmt_aspect_format(t->format, aspect));
    s->frame.format = vkfmt_aspect_format(t->format, aspect);
    s->frame.block = vkfmt_impl_block(s->frame.format);
    s->frame.codec = vkfmt_impl_codec(s->frame.format);
    if (aspect == VKFMT_ASPECT_DEPTH) s->plane_offsets[0] = is_stencil_first ? 1 : 0;
    if (aspect == VKFMT_ASPECT_STENCIL) s->plane_offsets[0] = is_stencil_first ? 0 : depth_size;
    p->row_size = p->row_size - p->element_size + size;
    p->size = p->size - p->element_size + size;
    p->element_size = size;
}

/* Finds a region in the staging buffer. */
VKFMT_IMPL_APART vkfmt_result_t vkfmt_impl_find_region(const vkfmt_texture_t *t, const vkfmt_impl_staging_t *to,
                                                       const vkfmt_region_t *r, vkfmt_impl_slices_t *s) {
    uint64_t size = 0;
    if (r->level >= t->levels || r->layers > t->layers || r->base_layer > t->layers - r->layers ||
        !vkfmt_region_size(to->format, r, &size))
        return VKFMT_ERROR_REGION;
    const vkfmt_extent_t whole = vkfmt_impl_part_extent(vkfmt_impl_part(to->format, r->aspect), t->extent, r->level);
    if ((r->x | r->y | r->z) != 0 || memcmp(&whole, &r->extent, sizeof whole) != 0) return VKFMT_ERROR_REGION;
    vkfmt_result_t result =
        vkfmt_impl_open_frame(&s->frame, vkfmt_aspect_format(to->format, r->aspect), whole.width, whole.height);
    if (result == VKFMT_OK) result = vkfmt_impl_shape_plane(&s->frame, 0, 0, 0);
    if (result != VKFMT_OK) return vkfmt_impl_of_destination(result);
    const vkfmt_impl_block_t *b = s->frame.block;
    vkfmt_impl_plane_t *p = &s->frame.planes[0];
    const size_t rows = r->image_height / b->height > p->rows ? r->image_height / b->height : p->rows;
    if (r->row_length / b->width > p->columns) {
        /* A copy does not count the least size of PVRTC1, so between padded rows there is no room for that. */
        p->pitch = r->row_length / b->width * p->stride;
        p->rows = vkfmt_impl_ceil_div(whole.height, b->height);
    }
    s->plane_offsets[0] = 0;
    s->offset = r->offset & SIZE_MAX;
    s->count = vkfmt_impl_ceil_div(whole.depth, b->depth);
    if (!vkfmt_impl_span(p->rows - 1, p->pitch, p->row_size, &p->size) ||
        !vkfmt_impl_span(rows, p->pitch, 0, &s->pitch) || !vkfmt_impl_span(s->count, s->pitch, 0, &s->layer_pitch))
        return VKFMT_ERROR_DESTINATION_OVERFLOW;
    s->size = p->size;
    return r->offset <= to->size && vkfmt_impl_slices_fit(s, r->layers, to->size) ? VKFMT_OK
                                                                                  : VKFMT_ERROR_DESTINATION_TOO_SHORT;
}

static inline vkfmt_impl_frame_t vkfmt_impl_slice_at(const vkfmt_impl_slices_t *s, const void *data, size_t layer,
                                                     size_t slice) {
    vkfmt_impl_frame_t frame = s->frame;
    for (uint32_t i = 0; i < frame.plane_count; i++)
        frame.planes[i].data =
            vkfmt_impl_bytes(data) + s->offset + layer * s->layer_pitch + slice * s->pitch + s->plane_offsets[i];
    return frame;
}

/* How a region gets its bytes. */
typedef enum vkfmt_impl_filling_t {
    VKFMT_IMPL_FILLING_ZEROS,
    VKFMT_IMPL_FILLING_COPY,
    VKFMT_IMPL_FILLING_CONVERT
} vkfmt_impl_filling_t;

typedef struct vkfmt_impl_upload_t {
    vkfmt_impl_slices_t to, from;
    vkfmt_impl_filling_t filling;
    /* The source's plane, for a copy. */
    uint32_t plane;
} vkfmt_impl_upload_t;

VKFMT_IMPL_APART vkfmt_result_t vkfmt_impl_check_upload(const vkfmt_texture_t *t, const vkfmt_impl_staging_t *to,
                                                        const vkfmt_region_t *r, vkfmt_impl_upload_t *u) {
    vkfmt_result_t result = vkfmt_impl_find_region(t, to, r, &u->to);
    if (result == VKFMT_OK) result = vkfmt_impl_find_level(t, r->level, &u->from);
    if (result != VKFMT_OK) return result;
    const vkfmt_aspect_t both = VKFMT_ASPECT_DEPTH | VKFMT_ASPECT_STENCIL;
    const vkfmt_aspect_t stored = vkfmt_aspects(t->format) & both;
    const bool is_plane = r->aspect >= VKFMT_ASPECT_PLANE_0;
    u->plane = is_plane ? r->aspect / VKFMT_ASPECT_PLANE_1 : 0;
    u->filling = to->converts || stored == both ? VKFMT_IMPL_FILLING_CONVERT : VKFMT_IMPL_FILLING_COPY;
    if (stored == both)
        vkfmt_impl_take_aspect(t, r->aspect == VKFMT_ASPECT_STENCIL ? r->aspect : VKFMT_ASPECT_DEPTH, &u->from);
    if (stored != 0 && (r->aspect & both & ~stored) != 0) {
        u->filling = VKFMT_IMPL_FILLING_ZEROS;
        return VKFMT_OK;
    }
    if (u->filling == VKFMT_IMPL_FILLING_COPY) {
        const bool is_alike = vkfmt_block_size(to->format) == vkfmt_block_size(t->format) &&
            u->to.frame.codec->has_texels && u->from.frame.codec->has_texels;
        return to->format == t->format || is_alike ? VKFMT_OK : VKFMT_ERROR_REGION;
    }
    const vkfmt_options_t none = {{0, 0, 0, 0}, VKFMT_ALPHA_KEEP, 0, false};
    vkfmt_impl_pair_t pair;
    return is_plane ? VKFMT_ERROR_DESTINATION_CODEC
                    : vkfmt_impl_describe_pair(&pair, &u->to.frame, &u->from.frame, &none);
}

static inline void vkfmt_impl_upload_slice(const vkfmt_texture_t *t, const vkfmt_impl_staging_t *staging,
                                           const vkfmt_region_t *r, const vkfmt_impl_upload_t *u, size_t layer,
                                           size_t slice) {
    /* A converted slice comes from one of those in a block. */
    const size_t depth = u->filling == VKFMT_IMPL_FILLING_CONVERT ? u->from.frame.block->depth : 1;
    const vkfmt_options_t options = {{0, 0, 0, 0}, VKFMT_ALPHA_KEEP, VKFMT_IMPL_U32(slice % depth), false};
    vkfmt_impl_frame_t to = vkfmt_impl_slice_at(&u->to, staging->data, layer, slice);
    vkfmt_impl_frame_t from = vkfmt_impl_slice_at(&u->from, t->data, r->base_layer + layer, slice / depth);
    const vkfmt_impl_plane_t *p = &to.planes[0];
    switch (u->filling) {
    case VKFMT_IMPL_FILLING_ZEROS:
        for (size_t y = 0; y < p->rows; y++) memset(p->data + y * p->pitch, 0, p->row_size);
        break;
    case VKFMT_IMPL_FILLING_COPY:
        vkfmt_impl_copy_area(vkfmt_impl_area_at(p, 0, 0), vkfmt_impl_area_at(&from.planes[u->plane], 0, 0), p->columns,
                             p->rows, p->element_size);
        break;
    case VKFMT_IMPL_FILLING_CONVERT: vkfmt_impl_convert(&to, &from, &options); break;
    }
}

static inline vkfmt_result_t vkfmt_impl_check_texture(const vkfmt_texture_t *t, const vkfmt_impl_staging_t *to) {
    const vkfmt_extent_t e = t->extent;
    if (vkfmt_aspects(t->format) == 0) return VKFMT_ERROR_SOURCE_FORMAT;
    if (vkfmt_aspects(to->format) == 0) return VKFMT_ERROR_DESTINATION_FORMAT;
    if (!vkfmt_impl_are_zeros(t->reserved)) return VKFMT_ERROR_SOURCE_RESERVED;
    if (t->packing > VKFMT_PACKING_DDS) return VKFMT_ERROR_PACKING;
    if (e.width == 0 || e.height == 0 || e.depth == 0) return VKFMT_ERROR_SOURCE_EXTENT;
    if (t->layers == 0 || t->levels - 1 >= 32 || (e.width | e.height | e.depth) >> (t->levels - 1) == 0)
        return VKFMT_ERROR_LEVELS;
    if (!t->data) return VKFMT_ERROR_SOURCE_NO_DATA;
    if (!to->data) return VKFMT_ERROR_DESTINATION_NO_DATA;
    const uintptr_t source = vkfmt_impl_address(t->data), target = vkfmt_impl_address(to->data);
    return (source < target ? target - source < t->size : source - target < to->size) ? VKFMT_ERROR_OVERLAP : VKFMT_OK;
}

/* It checks every region before it writes any. */
static inline vkfmt_result_t vkfmt_impl_stage_regions(const vkfmt_texture_t *t, const vkfmt_impl_staging_t *to,
                                                      const vkfmt_region_t *regions, uint32_t count) {
    vkfmt_impl_upload_t u;
    if (!t || (!regions && count != 0)) return VKFMT_ERROR_NULL;
    vkfmt_result_t result = vkfmt_impl_check_texture(t, to);
    for (uint32_t i = 0; result == VKFMT_OK && i < count; i++) result = vkfmt_impl_check_upload(t, to, &regions[i], &u);
    for (uint32_t i = 0; result == VKFMT_OK && i < count; i++) {
        const vkfmt_region_t *r = &regions[i];
        result = vkfmt_impl_check_upload(t, to, r, &u);
        for (size_t layer = 0; result == VKFMT_OK && layer < r->layers; layer++) {
            for (size_t slice = 0; slice < u.to.count; slice++) vkfmt_impl_upload_slice(t, to, r, &u, layer, slice);
        }
    }
    return result;
}

/* Tells whether a format is another's own, or is first listed as a fallback with the same bytes. */
static inline bool vkfmt_impl_keeps_bytes(int32_t to, int32_t from) {
    const vkfmt_impl_fallback_list_t *list = vkfmt_impl_fallback_list(from);
    for (uint32_t i = 0; i < list->fallback_count; i++) {
        if (list->fallbacks[i].format == to) return !list->fallbacks[i].converts;
    }
    return to == from;
}

VKFMT_IMPL_CALL vkfmt_result_t vkfmt_stage(const vkfmt_texture_t *texture, int32_t format,
                                           const vkfmt_region_t *regions, uint32_t count, void *staging, size_t size) {
    if (!texture) return VKFMT_ERROR_NULL;
    const vkfmt_impl_staging_t to = {format, !vkfmt_impl_keeps_bytes(format, texture->format),
                                     VKFMT_IMPL_CAST(unsigned char *, staging), size};
    return vkfmt_impl_stage_regions(texture, &to, regions, count);
}
