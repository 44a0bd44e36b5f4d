#pragma once
#include "../../vector/stages/codings.h"
#include "../../vector/stages/fixed.h"
#include "../../vector/stages/gather.h"
#include "../../vector/stages/matrix.h"
#include "../../vector/stages/recode.h"
#include "clamp.h"
#include "kernels.h"
#include "samples.h"

/* Returns the widest loop that the machine has for a stage. With no default, the compiler sees that each kind has one.
 */
static inline vkfmt_impl_loop_t *vkfmt_impl_loop_of(vkfmt_impl_stage_kind_t kind) {
    switch (kind) {
    case VKFMT_IMPL_STAGE_COPY: return vkfmt_impl_copy;
    case VKFMT_IMPL_STAGE_SHUFFLE: return VKFMT_IMPL_IF_SHUFFLES(vkfmt_impl_shuffle_groups);
    case VKFMT_IMPL_STAGE_MASK_WORDS: return vkfmt_impl_mask_words;
    case VKFMT_IMPL_STAGE_BYTE_MEAN: return VKFMT_IMPL_WIDEST(byte_mean);
    case VKFMT_IMPL_STAGE_RESCALE: return VKFMT_IMPL_IF_SHUFFLES(vkfmt_impl_rescale_plane);
    case VKFMT_IMPL_STAGE_FIXED_MEAN: return VKFMT_IMPL_IF_SHUFFLES(vkfmt_impl_fixed_mean);
    case VKFMT_IMPL_STAGE_FIXED_DOT: return VKFMT_IMPL_IF_SHUFFLES(vkfmt_impl_fixed_dot);
    case VKFMT_IMPL_STAGE_RECODE: return VKFMT_IMPL_IF_SHUFFLES(vkfmt_impl_recode);
    case VKFMT_IMPL_STAGE_MATRIX: return VKFMT_IMPL_IF_SHUFFLES(vkfmt_impl_matrix);
    case VKFMT_IMPL_STAGE_SAMPLE_RESCALE: return vkfmt_impl_sample_rescale;
    case VKFMT_IMPL_STAGE_SAMPLE_MEAN: return vkfmt_impl_sample_mean;
    case VKFMT_IMPL_STAGE_SAMPLE_DOT: return vkfmt_impl_sample_dot;
    case VKFMT_IMPL_STAGE_SAMPLE_MATRIX: return vkfmt_impl_sample_matrix;
    case VKFMT_IMPL_STAGE_DECODE_SCALED: return VKFMT_IMPL_WIDEST(decode_scaled);
    case VKFMT_IMPL_STAGE_DECODE_HALVES: return VKFMT_IMPL_IF_SHUFFLES(vkfmt_impl_decode_halves);
    case VKFMT_IMPL_STAGE_DECODE_OTHER: return VKFMT_IMPL_IF_SHUFFLES(vkfmt_impl_decode_plane);
    case VKFMT_IMPL_STAGE_ALPHA: return VKFMT_IMPL_WIDEST(alpha);
    case VKFMT_IMPL_STAGE_FLOAT_MEAN: return VKFMT_IMPL_WIDEST(float_mean);
    case VKFMT_IMPL_STAGE_FLOAT_DOT: return VKFMT_IMPL_WIDEST(float_dot);
    case VKFMT_IMPL_STAGE_ENCODE_SCALED: return VKFMT_IMPL_WIDEST(encode_scaled);
    case VKFMT_IMPL_STAGE_ENCODE_OTHER: return VKFMT_IMPL_IF_SHUFFLES(vkfmt_impl_encode_plane);
    case VKFMT_IMPL_STAGE_DECODE_KERNEL: return vkfmt_impl_decode_texels;
    case VKFMT_IMPL_STAGE_ENCODE_KERNEL: return vkfmt_impl_encode_texels;
    case VKFMT_IMPL_STAGE_CLAMP: return vkfmt_impl_clamp_integers;
    }
    return VKFMT_IMPL_NULL;
}
