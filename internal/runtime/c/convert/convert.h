#pragma once
#include "surfaces.h"
#include "textures.h"

/* A conversion checks its frames (frames.h, overlap.h), describes what is done to each texel (pair.h), turns that into
 * stages (plan/), and runs those (stages/) on one tile after the other (job.h). */

VKFMT_IMPL_CALL vkfmt_result_t vkfmt_convert_frame(const vkfmt_frame_t *to, const vkfmt_frame_t *from,
                                                   const vkfmt_options_t *options) {
    vkfmt_impl_frame_t target, source;
    if (!to || !from) return VKFMT_ERROR_NULL;
    vkfmt_result_t result = vkfmt_impl_of_destination(vkfmt_impl_check_frame(to, &target));
    if (result == VKFMT_OK) result = vkfmt_impl_check_frame(from, &source);
    if (result == VKFMT_OK && vkfmt_impl_frames_overlap(&target, &target)) result = VKFMT_ERROR_OVERLAP;
    return result == VKFMT_OK ? vkfmt_impl_convert(&target, &source, options) : result;
}
