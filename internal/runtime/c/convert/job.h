#pragma once
#include "overlap.h"
#include "plan/pack.h"
#include "tiles.h"

/* Tells whether a frame can be taken as one long row. A single column has its pitch as the stride. */
static inline bool vkfmt_impl_can_unroll(const vkfmt_impl_frame_t *f) {
    for (const vkfmt_impl_plane_t *p = f->planes; p != f->planes + f->plane_count; p++) {
        if (p->log2_chroma_h != 0 || (f->width & p->log2_chroma_w) != 0) return false;
        if (p->columns != 1 && p->pitch - p->row_size != p->stride - p->element_size) return false;
    }
    return f->height > 1 && !vkfmt_impl_is_compressed(f);
}

static inline void vkfmt_impl_unroll(vkfmt_impl_frame_t *f) {
    for (vkfmt_impl_plane_t *p = f->planes; p != f->planes + f->plane_count; p++) {
        if (p->columns == 1) p->stride = p->pitch;
        p->columns *= p->rows;
        p->rows = 1;
        p->pitch = p->row_size = p->size;
    }
    f->width *= f->height;
    f->height = 1;
}

/* Tells whether each plane of the destination is a plane of the source, or what that decodes to. */
static inline bool vkfmt_impl_only_copies(const vkfmt_impl_job_t *j) {
    if (j->plan.stage_count != j->to->plane_count || j->flip || (j->to->low_shift | j->from->low_shift) != 0)
        return false;
    for (uint32_t i = 0; i < j->plan.stage_count; i++) {
        const vkfmt_impl_stage_t *s = &j->plan.memory.stages[i];
        const vkfmt_impl_plane_t *to = &j->to->planes[i];
        if (s->kind != VKFMT_IMPL_STAGE_COPY) return false;
        const vkfmt_impl_plane_t *from = &j->from->planes[s->inputs[0].buffer];
        if (to->log2_chroma_w != from->log2_chroma_w || to->log2_chroma_h != from->log2_chroma_h) return false;
    }
    return !(j->repeats_column && j->to->plane_count == 1);
}

/* Decodes the whole blocks of a band straight into the destination, and returns their width. */
static inline size_t vkfmt_impl_decode_in_target(const vkfmt_impl_job_t *j, size_t top, size_t bottom) {
    const vkfmt_impl_block_t *block = j->from->block;
    const vkfmt_impl_plane_t *p = &j->to->planes[0];
    if (bottom - top != block->height || j->stages_target) return 0;
    const vkfmt_impl_strip_t strip = {0, top, j->to->width - j->to->width % block->width,
                                      vkfmt_impl_element_at(p, 0, top), p->pitch};
    vkfmt_impl_decode_strip(j, strip);
    return strip.width;
}

/* Makes the plan of a job whose frames and pair are set, and decides how the frames are taken. */
static inline void vkfmt_impl_prepare(vkfmt_impl_job_t *j, bool is_in_place, bool can_shuffle) {
    const vkfmt_impl_plane_t *to_chroma = &j->to->planes[j->to->plane_count - 1];
    const vkfmt_impl_plane_t *from_chroma = &j->from->planes[j->from->plane_count - 1];
    const size_t block_height = j->from->block->height;
    vkfmt_impl_make_plan(&j->plan, j->to, can_shuffle);
    j->repeats_column = (j->to->width & to_chroma->log2_chroma_w) != 0;
    j->stages_source = is_in_place || j->repeats_column || vkfmt_impl_needs_staging(j->from);
    j->stages_target = vkfmt_impl_needs_staging(j->to);
    j->row_unit = 1 + (to_chroma->log2_chroma_h | from_chroma->log2_chroma_h);
    /* The two rows under a chroma sample may come from two rows of blocks. */
    const bool straddles = j->row_unit == 2 && (block_height % 2 != 0 || (j->flip && j->to->height % 2 != 0));
    j->decoded_rows = !vkfmt_impl_is_compressed(j->from) ? 0 : straddles ? 2 * block_height : block_height;
}

static inline void vkfmt_impl_run(vkfmt_impl_job_t *j, bool is_in_place) {
    const bool only_copies = vkfmt_impl_only_copies(j);
    if (only_copies && j->decoded_rows == 0) {
        for (uint32_t i = 0; !is_in_place && i < j->to->plane_count; i++) {
            const vkfmt_impl_plane_t *to = &j->to->planes[i];
            const vkfmt_impl_plane_t *from = &j->from->planes[j->plan.memory.stages[i].inputs[0].buffer];
            vkfmt_impl_copy_area(vkfmt_impl_area_at(to, 0, 0), vkfmt_impl_area_at(from, 0, 0), to->columns, to->rows,
                                 to->element_size);
        }
        return;
    }
    vkfmt_impl_divide_arena(j);
    for (size_t top = 0, bottom; top < j->to->height; top = bottom) {
        bottom = top + vkfmt_impl_band_height(j, top);
        vkfmt_impl_convert_band(j, only_copies ? vkfmt_impl_decode_in_target(j, top, bottom) : 0, top, bottom);
    }
}

/* Converts between two frames that are checked, and whose descriptions it may change. */
static inline vkfmt_result_t vkfmt_impl_convert(vkfmt_impl_frame_t *to, vkfmt_impl_frame_t *from,
                                                const vkfmt_options_t *options) {
    const vkfmt_options_t none = {{0, 0, 0, 0}, VKFMT_ALPHA_KEEP, 0, false};
    vkfmt_impl_job_t j;
    if (!options) options = &none;
    if (to->width != from->width || to->height != from->height) return VKFMT_ERROR_EXTENTS_DIFFER;
    const vkfmt_result_t result = vkfmt_impl_describe_pair(&j.plan.pair, to, from, options);
    if (result != VKFMT_OK) return result;
    const bool is_in_place = vkfmt_impl_is_in_place(to, from);
    if (!is_in_place && vkfmt_impl_frames_overlap(to, from)) return VKFMT_ERROR_OVERLAP;
    j.to = to;
    j.from = from;
    j.slice = options->slice;
    j.flip = options->flip && !is_in_place && to->height > 1;
    if (options->flip && is_in_place) {
        void *const spare = j.plan.memory.arena;
        vkfmt_impl_flip_plane(&to->planes[0], VKFMT_IMPL_CAST(unsigned char *, spare), sizeof j.plan.memory.arena);
    }
    if (!j.flip && vkfmt_impl_can_unroll(to) && vkfmt_impl_can_unroll(from)) {
        vkfmt_impl_unroll(to);
        vkfmt_impl_unroll(from);
    }
    vkfmt_impl_prepare(&j, is_in_place, vkfmt_impl_can_shuffle());
    vkfmt_impl_run(&j, is_in_place);
    return VKFMT_OK;
}
