#pragma once
#include "frames.h"

/* What a conversion does to each texel, whichever way it is computed. Channels 0 to 3 are red, green, blue and alpha;
 * in Y'CbCr the first three are Cr, Y' and Cb. */

enum { VKFMT_IMPL_CR, VKFMT_IMPL_LUMA, VKFMT_IMPL_CB, VKFMT_IMPL_ALPHA_CHANNEL };

/* The source or the destination. */
typedef struct vkfmt_impl_side_t {
    /* By channel, and for the source after the swizzle. A field of 0 bits is absent. */
    vkfmt_impl_field_t fields[4];
    const vkfmt_impl_codec_t *codec;
    uint32_t model, range, kernel, size;
} vkfmt_impl_side_t;

typedef struct vkfmt_impl_pair_t {
    vkfmt_impl_side_t to, from;
    /* An absent field of the source reads as 1 if this is set, and otherwise as 0. */
    bool ones[4];
    bool is_swizzled, are_integers;
    /* The effect on color. Only the stage that applies it reads this. */
    uint32_t alpha;

    /* What the pair needs. It is decided once, and every shortcut asks it. */

    /* An effect works on the decoded colors of each texel. */
    bool needs_floats;
    /* A range or a matrix applies. */
    bool has_model;
    /* Neither holds, so each value only gets a new code. */
    bool only_recodes;
    /* The codes go out as a decoder gave them, even NaNs. */
    bool is_verbatim;
} vkfmt_impl_pair_t;

/* With as_unorm, sRGB codes count as they are. */
VKFMT_IMPL_APART vkfmt_result_t vkfmt_impl_describe_side(vkfmt_impl_side_t *side, const vkfmt_impl_frame_t *f,
                                                         uint32_t model, bool as_unorm) {
    const int32_t decoded = f->codec->decoded;
    memset(side->fields, 0, sizeof side->fields);
    side->codec = decoded != 0 ? vkfmt_impl_codec(decoded) : f->codec;
    side->model = model;
    side->range = model == VKFMT_MODEL_RGB_IDENTITY ? VKFMT_RANGE_FULL : f->range;
    side->kernel = as_unorm ? side->codec->unorm_kernel : side->codec->kernel;
    side->size = vkfmt_block_size(decoded != 0 ? decoded : f->format);
    for (uint32_t i = 0; i < side->codec->field_count; i++) {
        vkfmt_impl_field_t *field = &side->fields[side->codec->fields[i].channel];
        *field = side->codec->fields[i];
        if (as_unorm && field->coding == VKFMT_IMPL_CODING_SRGB) field->coding = VKFMT_IMPL_CODING_UNORM;
    }
    if (model == VKFMT_MODEL_RGB_IDENTITY) return VKFMT_OK;
    if (model == VKFMT_MODEL_UNKNOWN) return VKFMT_ERROR_SOURCE_MODEL_UNKNOWN;
    const bool is_legal =
        model <= VKFMT_MODEL_2020 && side->range <= VKFMT_RANGE_NARROW && side->codec->video_bits != 0;
    return is_legal ? VKFMT_OK : VKFMT_ERROR_SOURCE_MODEL;
}

static inline vkfmt_result_t vkfmt_impl_check_options(const vkfmt_impl_frame_t *to, const vkfmt_impl_frame_t *from,
                                                      const vkfmt_options_t *options) {
    for (uint32_t c = 0; c < 4; c++) {
        if (options->swizzle[c] > VKFMT_SWIZZLE_A) return VKFMT_ERROR_SWIZZLE;
    }
    if (options->slice >= from->block->depth) return VKFMT_ERROR_SLICE;
    if (options->alpha == VKFMT_ALPHA_KEEP) return VKFMT_OK;
    if (options->alpha > VKFMT_ALPHA_UNPREMULTIPLY) return VKFMT_ERROR_ALPHA;
    if (vkfmt_is_sampled_int(from->format)) return VKFMT_ERROR_SOURCE_ALPHA;
    return vkfmt_is_sampled_int(to->format) ? VKFMT_ERROR_DESTINATION_ALPHA : VKFMT_OK;
}

static inline void vkfmt_impl_apply_swizzle(vkfmt_impl_pair_t *p, const uint32_t swizzle[4]) {
    uint32_t sources[4];
    p->is_swizzled = false;
    for (uint32_t c = 0; c < 4; c++) {
        sources[c] = swizzle[c] == VKFMT_SWIZZLE_IDENTITY ? VKFMT_SWIZZLE_R + c : swizzle[c];
        if (sources[c] != VKFMT_SWIZZLE_R + c) p->is_swizzled = true;
        p->ones[c] = sources[c] == VKFMT_SWIZZLE_ONE || sources[c] == VKFMT_SWIZZLE_A;
    }
    if (!p->is_swizzled) return;
    const vkfmt_impl_side_t stored = p->from;
    memset(p->from.fields, 0, sizeof p->from.fields);
    for (uint32_t c = 0; c < 4; c++) {
        if (sources[c] >= VKFMT_SWIZZLE_R) p->from.fields[c] = stored.fields[sources[c] - VKFMT_SWIZZLE_R];
    }
}

static inline void vkfmt_impl_decide_needs(vkfmt_impl_pair_t *p, const vkfmt_options_t *options) {
    const bool is_opaque = p->from.fields[VKFMT_IMPL_ALPHA_CHANNEL].bits == 0 && p->ones[VKFMT_IMPL_ALPHA_CHANNEL];
    p->alpha = is_opaque ? VKFMT_IMPL_U32(VKFMT_ALPHA_KEEP) : options->alpha;
    p->needs_floats = p->alpha != VKFMT_ALPHA_KEEP;

    /* If both frames have the same model, range and width, copy the codes without converting to RGB. */
    const bool same_codes = p->to.model == p->from.model && p->to.range == p->from.range &&
        p->to.codec->video_bits == p->from.codec->video_bits;
    if (same_codes && !p->needs_floats) p->to.model = p->from.model = VKFMT_MODEL_RGB_IDENTITY;
    p->has_model = p->to.model != VKFMT_MODEL_RGB_IDENTITY || p->from.model != VKFMT_MODEL_RGB_IDENTITY;
    p->only_recodes = !p->needs_floats && !p->has_model;
}

static inline vkfmt_result_t vkfmt_impl_describe_pair(vkfmt_impl_pair_t *p, const vkfmt_impl_frame_t *to,
                                                      const vkfmt_impl_frame_t *from, const vkfmt_options_t *options) {
    if (!to->codec->can_convert) return VKFMT_ERROR_DESTINATION_CODEC;
    if (!from->codec->can_convert && from->codec->decoded == 0) return VKFMT_ERROR_SOURCE_CODEC;
    const bool moves_codes = to->model == VKFMT_MODEL_UNKNOWN && from->model == VKFMT_MODEL_UNKNOWN;
    const uint32_t to_model = moves_codes ? VKFMT_MODEL_RGB_IDENTITY : to->model;
    const uint32_t from_model = moves_codes ? VKFMT_MODEL_RGB_IDENTITY : from->model;
    const bool as_unorm = to_model != VKFMT_MODEL_RGB_IDENTITY || from_model != VKFMT_MODEL_RGB_IDENTITY;
    vkfmt_result_t result = vkfmt_impl_of_destination(vkfmt_impl_describe_side(&p->to, to, to_model, as_unorm));
    if (result == VKFMT_OK) result = vkfmt_impl_describe_side(&p->from, from, from_model, as_unorm);
    if (result == VKFMT_OK) result = vkfmt_impl_check_options(to, from, options);
    if (result != VKFMT_OK) return result;

    vkfmt_impl_apply_swizzle(p, options->swizzle);
    /* A flip of an odd height pairs other rows than the source's chroma does, so each row counts as having its own. */
    for (uint32_t c = 0; options->flip && from->height % 2 != 0 && c < 4; c++) p->from.fields[c].log2_chroma_h = 0;
    p->are_integers = vkfmt_is_sampled_int(to->format) && vkfmt_is_sampled_int(from->format);
    vkfmt_impl_decide_needs(p, options);
    p->is_verbatim = from->codec->decoded == to->format && !p->is_swizzled && !p->needs_floats;
    return VKFMT_OK;
}

/* Tells whether a sample of the destination covers several of a source field. */
static inline bool vkfmt_impl_needs_mean(const vkfmt_impl_field_t *to, const vkfmt_impl_field_t *from) {
    return from->bits != 0 && (to->log2_chroma_w > from->log2_chroma_w || to->log2_chroma_h > from->log2_chroma_h);
}
