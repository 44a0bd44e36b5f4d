#pragma once
#include "../api/convert.h"
#include "codings.h"

/* The rows of one plane. A row is made of elements: texels, samples or blocks. */
typedef struct vkfmt_impl_rows_t {
    size_t offset, pitch, size, count, element_size;
    /* Unless the format is compressed, an element covers 1 << across by 1 << down texels. */
    uint32_t across, down;
} vkfmt_impl_rows_t;

/* A surface that is checked, with no offset or pitch left open. */
typedef struct vkfmt_impl_image_t {
    vkfmt_surface_t surface;
    const vkfmt_impl_block_t *block;
    const vkfmt_impl_codec_t *codec;
    vkfmt_impl_rows_t planes[3];
    /* Where the last row ends. */
    size_t size;
} vkfmt_impl_image_t;

static inline size_t vkfmt_impl_rows_end(const vkfmt_impl_rows_t *r) {
    return r->offset + (r->count - 1) * r->pitch + r->size;
}

/* Places one plane. Without an offset of its own, it starts at *next. */
static inline bool vkfmt_impl_place_plane(vkfmt_impl_image_t *image, uint32_t plane, size_t *next) {
    const vkfmt_surface_t *s = &image->surface;
    const vkfmt_impl_block_t *b = image->block;
    const uint32_t element_width = b->parts[plane].width_divisor * VKFMT_IMPL_U32(b->width);
    const uint32_t element_height = b->parts[plane].height_divisor * VKFMT_IMPL_U32(b->height);
    const size_t columns = vkfmt_impl_max(vkfmt_impl_ceil_div(s->width, element_width), b->min_blocks) & SIZE_MAX;
    vkfmt_impl_rows_t *r = &image->planes[plane];
    r->element_size = b->plane_count == 1 ? vkfmt_block_size(s->format) : b->parts[plane].block_size;
    if (columns > SIZE_MAX / r->element_size) return false;
    r->across = element_width / 2;
    r->down = element_height / 2;
    r->size = columns * r->element_size;
    r->count = vkfmt_impl_max(vkfmt_impl_ceil_div(s->height, element_height), b->min_blocks) & SIZE_MAX;
    r->pitch = s->pitches[plane] != 0 ? s->pitches[plane] : r->size;
    r->offset = s->offsets[plane] != 0 ? s->offsets[plane] : *next;
    if (r->pitch < r->size || r->offset > SIZE_MAX - r->size) return false;
    if (r->count - 1 > (SIZE_MAX - r->size - r->offset) / r->pitch) return false;
    const size_t end = vkfmt_impl_rows_end(r);
    const size_t padding = r->pitch - r->size;
    *next = padding > SIZE_MAX - end ? SIZE_MAX : end + padding;
    if (end > image->size) image->size = end;
    return true;
}

static inline bool vkfmt_impl_lay_out(const vkfmt_surface_t *s, vkfmt_impl_image_t *image) {
    const vkfmt_impl_block_t *b = vkfmt_impl_block(s->format);
    size_t next = 0;
    image->surface = *s;
    image->block = b;
    image->codec = vkfmt_impl_codec(s->format);
    image->size = 0;
    if (b->part_count == 0 || b->part_count != b->plane_count || s->width == 0 || s->height == 0) return false;
    if (b->power_of_two && ((s->width & (s->width - 1)) | (s->height & (s->height - 1))) != 0) return false;
    if (b->compression == VKFMT_COMPRESSION_PVRTC && s->pitches[0] != 0) return false;
    for (uint32_t i = 0; i < b->plane_count; i++) {
        if (!vkfmt_impl_place_plane(image, i, &next)) return false;
    }
    return true;
}

VKFMT_IMPL_CALL bool vkfmt_surface_size(const vkfmt_surface_t *surface, size_t *bytes) {
    vkfmt_impl_image_t image;
    if (!surface || !bytes || !vkfmt_impl_lay_out(surface, &image)) return false;
    *bytes = image.size;
    return true;
}

/* Returns where the element with texel x, y starts. */
static inline size_t vkfmt_impl_element_at(const vkfmt_impl_rows_t *r, size_t x, size_t y) {
    return r->offset + (y >> r->down) * r->pitch + (x >> r->across) * r->element_size;
}

/* Walks the rows of both planes in step, since two images may lie side by side in one buffer. */
static inline bool vkfmt_impl_rows_overlap(uintptr_t a_base, const vkfmt_impl_rows_t *a, uintptr_t b_base,
                                           const vkfmt_impl_rows_t *b) {
    if (a_base + vkfmt_impl_rows_end(a) <= b_base + b->offset || b_base + vkfmt_impl_rows_end(b) <= a_base + a->offset)
        return false;
    for (size_t i = 0, k = 0; i < a->count && k < b->count;) {
        const uintptr_t a_row = a_base + a->offset + i * a->pitch;
        const uintptr_t b_row = b_base + b->offset + k * b->pitch;
        if (a_row + a->size <= b_row) {
            i++;
        } else if (b_row + b->size <= a_row) {
            k++;
        } else {
            return true;
        }
    }
    return false;
}

static inline uintptr_t vkfmt_impl_address(const void *p) {
    uintptr_t address;
    memcpy(&address, &p, sizeof address);
    return address;
}

static inline bool vkfmt_impl_overlap(const vkfmt_impl_image_t *a, const void *a_bytes, const vkfmt_impl_image_t *b,
                                      const void *b_bytes) {
    for (uint32_t i = 0; i < a->block->plane_count; i++) {
        for (uint32_t k = 0; k < b->block->plane_count; k++) {
            if (vkfmt_impl_rows_overlap(vkfmt_impl_address(a_bytes), &a->planes[i], vkfmt_impl_address(b_bytes),
                                        &b->planes[k]))
                return true;
        }
    }
    return false;
}

/* Tells whether each texel of one image lies on that of the other. */
static inline bool vkfmt_impl_is_in_place(const vkfmt_impl_image_t *a, const void *a_bytes, const vkfmt_impl_image_t *b,
                                          const void *b_bytes) {
    const vkfmt_impl_rows_t *p = &a->planes[0];
    const vkfmt_impl_rows_t *q = &b->planes[0];
    if (!a->codec->has_texels || !b->codec->has_texels || p->element_size != q->element_size) return false;
    return vkfmt_impl_address(a_bytes) + p->offset == vkfmt_impl_address(b_bytes) + q->offset &&
        (p->pitch == q->pitch || p->count == 1);
}
