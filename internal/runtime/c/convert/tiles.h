#pragma once
#include "../zcodecs.h"
#include "arena.h"
#include "transfer.h"

/* A band is the rows of the destination for which the source is read at once. It is converted tile by tile. */

/* The part of the source that has been read. Texel x, y is the first of its planes. */
typedef struct vkfmt_impl_window_t {
    const vkfmt_impl_plane_t *planes;
    size_t x, y;
} vkfmt_impl_window_t;

static inline size_t vkfmt_impl_source_row(const vkfmt_impl_job_t *j, size_t y) {
    return j->flip ? j->to->height - 1 - y : y;
}

/* Returns the samples that cover some texels, from one on. */
static inline size_t vkfmt_impl_samples_for(size_t first, size_t count, uint32_t log2_chroma) {
    return ((first + count - 1) >> log2_chroma) - (first >> log2_chroma) + 1;
}

/* Decodes a strip. The decoders take blocks that follow each other. */
VKFMT_IMPL_APART void vkfmt_impl_decode_strip(const vkfmt_impl_job_t *j, vkfmt_impl_strip_t strip) {
    const vkfmt_impl_source_t source = {j->from, j->slice};
    const size_t end = strip.x + strip.width;
    if (j->from->planes[0].stride != j->from->planes[0].element_size) strip.width = j->from->block->width;
    for (; strip.x < end; strip.x += strip.width, strip.staging += strip.width * j->plan.pair.from.size)
        vkfmt_impl_read(j->from->codec->kind, &source, &strip);
}

/* Gives each staged row one more texel, the same as its last. In a 4:2:2 block, that is the second Y'. */
static inline void vkfmt_impl_repeat_column(const vkfmt_impl_job_t *j, size_t rows) {
    const vkfmt_impl_field_t *luma = &j->from->codec->fields[VKFMT_IMPL_LUMA];
    for (const vkfmt_impl_plane_t *p = j->staged; p != j->staged + j->from->plane_count; p++) {
        const bool is_packed = p->log2_chroma_w != 0 && j->from->plane_count == 1;
        for (size_t y = 0; (is_packed || p->log2_chroma_w == 0) && y < rows; y++) {
            unsigned char *last = vkfmt_impl_element_at(p, j->tile.width - 1, y);
            if (is_packed)
                memcpy(last + luma->offset / 8 + luma->stride, last + luma->offset / 8, vkfmt_impl_byte_count(luma));
            if (!is_packed) memcpy(last + p->stride, last, p->stride);
        }
    }
}

/* Makes the source readable for the tiles from x on, in a band. */
VKFMT_IMPL_APART vkfmt_impl_window_t vkfmt_impl_read_band(const vkfmt_impl_job_t *j, size_t x, size_t top,
                                                          size_t bottom) {
    const vkfmt_impl_frame_t *from = j->from;
    vkfmt_impl_window_t window = {from->planes, 0, 0};
    if (!j->stages_source) return window;
    const size_t first = vkfmt_impl_source_row(j, j->flip ? bottom - 1 : top);
    const size_t end = first + (bottom - top);
    window.planes = j->staged;
    window.x = x;
    window.y = first;
    if (j->decoded_rows != 0) {
        window.y -= first % from->block->height;
        for (size_t y = window.y; y < end; y += from->block->height) {
            const vkfmt_impl_strip_t strip = {x, y, j->tile.width, vkfmt_impl_element_at(j->staged, 0, y - window.y),
                                              j->staged[0].pitch};
            vkfmt_impl_decode_strip(j, strip);
        }
    }
    for (uint32_t i = 0; j->decoded_rows == 0 && i < from->plane_count; i++) {
        const vkfmt_impl_plane_t *p = &from->planes[i];
        vkfmt_impl_load_area(vkfmt_impl_area_at(&j->staged[i], 0, 0), vkfmt_impl_area_at(p, x, first),
                             vkfmt_impl_samples_for(x, j->tile.width, p->log2_chroma_w),
                             vkfmt_impl_samples_for(first, end - first, p->log2_chroma_h), p->element_size,
                             from->low_shift);
    }
    if (j->tile.scratch_width != j->tile.width) vkfmt_impl_repeat_column(j, end - window.y);
    return window;
}

static inline void vkfmt_impl_point_at_source(vkfmt_impl_job_t *j, vkfmt_impl_window_t window, size_t x, size_t top) {
    const size_t y = vkfmt_impl_source_row(j, top);
    for (uint32_t i = 0; i < j->from->plane_count; i++) {
        const vkfmt_impl_plane_t *p = &window.planes[i];
        vkfmt_impl_buffer_t *b = &j->tile.buffers[i];
        const size_t skipped = ((x - window.x) >> p->log2_chroma_w) * p->stride;
        const size_t row = (y >> p->log2_chroma_h) - (window.y >> p->log2_chroma_h);
        b->data = p->data + row * p->pitch + skipped;
        b->pitch = VKFMT_IMPL_CAST(ptrdiff_t, j->flip ? 0 - p->pitch : p->pitch);
        b->log2_chroma_h = p->log2_chroma_h;
        b->phase = j->flip && y % 2 == 0 ? p->log2_chroma_h : 0;
        if (j->stages_source) continue;
        /* A stage may read on into the next row, but never into padding. */
        b->end = p->pitch == p->row_size ? p->data + p->size : VKFMT_IMPL_NULL;
        b->row_size = p->row_size - skipped;
    }
}

static inline void vkfmt_impl_convert_tile(vkfmt_impl_job_t *j, size_t x, size_t y) {
    const vkfmt_impl_frame_t *to = j->to;
    const vkfmt_impl_plane_t *staged = j->staged + VKFMT_IMPL_FIRST_TARGET;
    for (uint32_t i = 0; i < to->plane_count; i++) {
        const vkfmt_impl_plane_t *p = &to->planes[i];
        const vkfmt_impl_area_t out =
            j->stages_target ? vkfmt_impl_area_at(&staged[i], 0, 0) : vkfmt_impl_area_at(p, x, y);
        const size_t row_size = vkfmt_impl_samples_for(x, j->tile.width, p->log2_chroma_w) * p->element_size;
        const size_t rows = vkfmt_impl_samples_for(y, j->tile.height, p->log2_chroma_h);
        const unsigned char *const end = out.pitch == row_size ? out.data + rows * row_size : VKFMT_IMPL_NULL;
        const vkfmt_impl_buffer_t buffer = {
            out.data, VKFMT_IMPL_CAST(ptrdiff_t, out.pitch), end, row_size, p->log2_chroma_h, 0};
        j->tile.buffers[VKFMT_IMPL_FIRST_TARGET + i] = buffer;
    }
    for (uint32_t i = 0; i < j->plan.stage_count; i++) vkfmt_impl_run_stage(&j->plan.memory.stages[i], &j->tile);
    for (uint32_t i = 0; j->stages_target && i < to->plane_count; i++) {
        const vkfmt_impl_plane_t *p = &to->planes[i];
        vkfmt_impl_store_area(vkfmt_impl_area_at(p, x, y), vkfmt_impl_area_at(&staged[i], 0, 0),
                              vkfmt_impl_samples_for(x, j->tile.width, p->log2_chroma_w),
                              vkfmt_impl_samples_for(y, j->tile.height, p->log2_chroma_h), p->element_size,
                              to->low_shift);
    }
}

/* Converts a band from a column on. */
VKFMT_IMPL_APART void vkfmt_impl_convert_band(vkfmt_impl_job_t *j, size_t x, size_t top, size_t bottom) {
    for (; x < j->to->width; x += j->tile.width) {
        j->tile.width = vkfmt_impl_min_size(j->tile_width, j->to->width - x);
        j->tile.scratch_width = j->tile.width + (j->repeats_column ? j->tile.width % 2 : 0);
        const vkfmt_impl_window_t window = vkfmt_impl_read_band(j, x, top, bottom);
        for (size_t y = top; y < bottom; y += j->tile.height) {
            j->tile.height = vkfmt_impl_min_size(j->tile_height, bottom - y);
            vkfmt_impl_point_at_source(j, window, x, y);
            vkfmt_impl_convert_tile(j, x, y);
        }
    }
}

/* Returns the height of the band from a row on. For a compressed source, it comes from one row of blocks. */
static inline size_t vkfmt_impl_band_height(const vkfmt_impl_job_t *j, size_t top) {
    size_t height = j->tile_height;
    if (j->decoded_rows != 0) {
        const size_t within = vkfmt_impl_source_row(j, top) % j->from->block->height;
        height = j->flip ? within + 1 : j->from->block->height - within;
        height += height % j->row_unit;
    }
    return vkfmt_impl_min_size(height, j->to->height - top);
}
