#pragma once
#include "../codecs/codec.h"
#include "../stages/stage.h"

/* What a conversion does to each texel, whichever way it is computed. Channels 0 to 3 are red, green, blue and alpha;
 * in Y'CbCr the first three are Cr, Y' and Cb. */

enum { VKFMT_IMPL_LUMA = 1, VKFMT_IMPL_ALPHA_CHANNEL = 3 };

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
    uint32_t alpha;
    bool is_swizzled, are_integers;
    /* The codes go out as a decoder gave them, even NaNs. */
    bool is_verbatim;
    /* Two rows that are converted together have the same chroma in the source. */
    bool shares_chroma;
} vkfmt_impl_pair_t;

/* With as_unorm, sRGB codes count as they are. */
static inline void vkfmt_impl_describe_side(vkfmt_impl_side_t *side, int32_t format, const vkfmt_surface_t *s,
                                            bool as_unorm) {
    memset(side, 0, sizeof *side);
    side->codec = vkfmt_impl_codec(format);
    side->model = s->model;
    side->range = s->model == VKFMT_MODEL_RGB_IDENTITY ? VKFMT_RANGE_FULL : s->range;
    side->kernel = as_unorm ? side->codec->unorm_kernel : side->codec->kernel;
    side->size = vkfmt_block_size(format);
    for (uint32_t i = 0; i < side->codec->field_count; i++) {
        vkfmt_impl_field_t f = side->codec->fields[i];
        if (as_unorm && f.coding == VKFMT_IMPL_CODING_SRGB) f.coding = VKFMT_IMPL_CODING_UNORM;
        side->fields[f.channel] = f;
    }
}

static inline bool vkfmt_impl_has_legal_model(const vkfmt_impl_side_t *s) {
    if (s->model == VKFMT_MODEL_RGB_IDENTITY) return true;
    return s->model <= VKFMT_MODEL_2020 && s->range <= VKFMT_RANGE_NARROW && s->codec->video_bits != 0;
}

static inline bool vkfmt_impl_apply_swizzle(vkfmt_impl_pair_t *p, const uint32_t swizzle[4]) {
    const vkfmt_impl_side_t stored = p->from;
    p->is_swizzled = false;
    for (uint32_t c = 0; c < 4; c++) {
        const uint32_t source = swizzle[c] == VKFMT_SWIZZLE_IDENTITY ? VKFMT_SWIZZLE_R + c : swizzle[c];
        if (source > VKFMT_SWIZZLE_A) return false;
        if (source != VKFMT_SWIZZLE_R + c) p->is_swizzled = true;
        if (source >= VKFMT_SWIZZLE_R) {
            p->from.fields[c] = stored.fields[source - VKFMT_SWIZZLE_R];
        } else {
            memset(&p->from.fields[c], 0, sizeof p->from.fields[c]);
        }
        p->ones[c] = source == VKFMT_SWIZZLE_ONE || source == VKFMT_SWIZZLE_A;
    }
    return true;
}

/* False for an illegal model, range or option. */
static inline bool vkfmt_impl_describe_pair(vkfmt_impl_pair_t *p, const vkfmt_surface_t *to,
                                            const vkfmt_surface_t *from, const vkfmt_options_t *options) {
    const int32_t decoded = vkfmt_decoded(from->format);
    const bool has_model = to->model != VKFMT_MODEL_RGB_IDENTITY || from->model != VKFMT_MODEL_RGB_IDENTITY;
    vkfmt_impl_describe_side(&p->to, to->format, to, has_model);
    vkfmt_impl_describe_side(&p->from, decoded != 0 ? decoded : from->format, from, has_model);
    if (!vkfmt_impl_has_legal_model(&p->to) || !vkfmt_impl_has_legal_model(&p->from) ||
        !vkfmt_impl_apply_swizzle(p, options->swizzle))
        return false;

    const bool to_integers = vkfmt_is_sampled_int(to->format);
    const bool from_integers = vkfmt_is_sampled_int(from->format);
    p->alpha = options->alpha;
    if (p->alpha > VKFMT_ALPHA_UNPREMULTIPLY || (p->alpha != VKFMT_ALPHA_KEEP && (to_integers || from_integers)))
        return false;
    if (p->from.fields[VKFMT_IMPL_ALPHA_CHANNEL].bits == 0 && p->ones[VKFMT_IMPL_ALPHA_CHANNEL])
        p->alpha = VKFMT_ALPHA_KEEP;
    p->are_integers = to_integers && from_integers;
    p->is_verbatim = decoded == to->format && !p->is_swizzled && p->alpha == VKFMT_ALPHA_KEEP;
    /* A flip pairs the rows of an odd height differently from how the source's chroma does. */
    p->shares_chroma = vkfmt_chroma(from->format) == VKFMT_CHROMA_420 && !(options->flip && from->height % 2 != 0);

    /* If both surfaces have the same model, range and width, copy the codes without converting to RGB. */
    const bool same_codes = p->to.model == p->from.model && p->to.range == p->from.range &&
        p->to.codec->video_bits == p->from.codec->video_bits;
    if (same_codes && p->alpha == VKFMT_ALPHA_KEEP) p->to.model = p->from.model = VKFMT_MODEL_RGB_IDENTITY;
    return true;
}

static inline bool vkfmt_impl_has_model(const vkfmt_impl_pair_t *p) {
    return p->to.model != VKFMT_MODEL_RGB_IDENTITY || p->from.model != VKFMT_MODEL_RGB_IDENTITY;
}

/* Tells whether a sample of the destination covers several of a source field. */
static inline bool vkfmt_impl_needs_mean(const vkfmt_impl_pair_t *p, const vkfmt_impl_field_t *to,
                                         const vkfmt_impl_field_t *from) {
    return from->bits != 0 && (to->across > from->across || (to->down != 0 && !(from->down != 0 && p->shares_chroma)));
}
