#pragma once
#include "frames.h"

/* Tells whether two rows, whose spans meet, take turns without sharing a byte, as the attributes of vertices do. */
static inline bool vkfmt_impl_are_interleaved(uintptr_t a_row, const vkfmt_impl_plane_t *a, uintptr_t b_row,
                                              const vkfmt_impl_plane_t *b) {
    if (a->stride != b->stride) return false;
    const size_t lead = b_row >= a_row ? (b_row - a_row) % a->stride : a->stride - (a_row - b_row) % a->stride;
    return lead >= a->element_size && b->element_size <= a->stride - lead;
}

/* Walks the rows of both planes in step, since two frames may lie side by side in one buffer. */
static inline bool vkfmt_impl_planes_overlap(const vkfmt_impl_plane_t *a, const vkfmt_impl_plane_t *b) {
    const uintptr_t a_start = vkfmt_impl_address(a->data);
    const uintptr_t b_start = vkfmt_impl_address(b->data);
    if (a_start + a->size <= b_start || b_start + b->size <= a_start) return false;
    /* With one pitch, each row meets the other plane's as the row before does. */
    const bool is_periodic =
        a->pitch == b->pitch && (a_start < b_start ? b_start - a_start : a_start - b_start) < a->pitch;
    const size_t most = is_periodic ? 2 : SIZE_MAX;
    for (size_t i = 0, k = 0; i < most && k < most && i < a->rows && k < b->rows;) {
        const uintptr_t a_row = a_start + i * a->pitch;
        const uintptr_t b_row = b_start + k * b->pitch;
        const bool spans_meet = a_row < b_row + b->row_size && b_row < a_row + a->row_size;
        if (spans_meet && !vkfmt_impl_are_interleaved(a_row, a, b_row, b)) return true;
        if (a_row + a->row_size <= b_row + b->row_size) {
            i++;
        } else {
            k++;
        }
    }
    return false;
}

VKFMT_IMPL_APART bool vkfmt_impl_frames_overlap(const vkfmt_impl_frame_t *a, const vkfmt_impl_frame_t *b) {
    for (uint32_t i = 0; i < a->plane_count; i++) {
        for (uint32_t k = 0; k < b->plane_count; k++) {
            if ((a != b || k > i) && vkfmt_impl_planes_overlap(&a->planes[i], &b->planes[k])) return true;
        }
    }
    return false;
}

/* Tells whether each texel of one frame lies on that of the other. */
static inline bool vkfmt_impl_is_in_place(const vkfmt_impl_frame_t *a, const vkfmt_impl_frame_t *b) {
    const vkfmt_impl_plane_t *p = &a->planes[0];
    const vkfmt_impl_plane_t *q = &b->planes[0];
    if (p->data != q->data || !a->codec->has_texels || !b->codec->has_texels || p->element_size != q->element_size)
        return false;
    return (p->pitch == q->pitch || p->rows == 1) && (p->stride == q->stride || p->columns == 1);
}
