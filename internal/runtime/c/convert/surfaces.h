#pragma once
#include "../api/convert_surfaces.h"
#include "job.h"

/* Shapes the frame of a surface. It gets each plane's offset, and where the last row ends. */
VKFMT_IMPL_APART bool vkfmt_impl_shape_surface(const vkfmt_surface_t *s, vkfmt_impl_frame_t *f, size_t offsets[3],
                                               size_t *end) {
    size_t next = 0;
    *end = 0;
    if (!s || vkfmt_impl_open_frame(f, s->format, s->width, s->height) != VKFMT_OK) return false;
    if (f->block->compression == VKFMT_COMPRESSION_PVRTC && s->pitches[0] != 0) return false;
    for (uint32_t i = 0; i < f->plane_count; i++) {
        const vkfmt_impl_plane_t *p = &f->planes[i];
        offsets[i] = s->offsets[i] != 0 ? s->offsets[i] : next;
        if (vkfmt_impl_shape_plane(f, i, s->pitches[i], 0) != VKFMT_OK || offsets[i] > SIZE_MAX - p->size) return false;
        if (offsets[i] + p->size > *end) *end = offsets[i] + p->size;
        next = vkfmt_impl_after_plane(p, offsets[i]);
    }
    return true;
}

static inline bool vkfmt_impl_frame_of(const vkfmt_surface_t *s, const void *bytes, size_t size,
                                       vkfmt_impl_frame_t *f) {
    size_t offsets[3], end;
    if (!bytes || !vkfmt_impl_shape_surface(s, f, offsets, &end) || end > size || s->model == VKFMT_MODEL_UNKNOWN)
        return false;
    for (uint32_t i = 0; i < f->plane_count; i++) f->planes[i].data = vkfmt_impl_bytes(bytes) + offsets[i];
    f->model = s->model;
    f->range = s->range;
    return true;
}

VKFMT_IMPL_CALL bool vkfmt_surface_size(const vkfmt_surface_t *surface, size_t *bytes) {
    vkfmt_impl_frame_t frame;
    size_t offsets[3], end;
    if (!bytes || !vkfmt_impl_shape_surface(surface, &frame, offsets, &end)) return false;
    *bytes = end;
    return true;
}

VKFMT_IMPL_CALL bool vkfmt_convert_with(const vkfmt_surface_t *to, void *to_bytes, size_t to_size,
                                        const vkfmt_surface_t *from, const void *from_bytes, size_t from_size,
                                        const vkfmt_options_t *options) {
    vkfmt_impl_frame_t target, source;
    return vkfmt_impl_frame_of(to, to_bytes, to_size, &target) &&
        vkfmt_impl_frame_of(from, from_bytes, from_size, &source) &&
        vkfmt_impl_convert(&target, &source, options) == VKFMT_OK;
}

VKFMT_IMPL_CALL bool vkfmt_convert(const vkfmt_surface_t *to, void *to_bytes, size_t to_size,
                                   const vkfmt_surface_t *from, const void *from_bytes, size_t from_size) {
    return vkfmt_convert_with(to, to_bytes, to_size, from, from_bytes, from_size, VKFMT_IMPL_NULL);
}
