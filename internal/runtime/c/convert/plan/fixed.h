#pragma once
#include "floats.h"

/* The routes through planes of 16-bit integers, for a machine with a byte shuffle. */

VKFMT_IMPL_APART uint32_t vkfmt_impl_add_rescale(vkfmt_impl_plan_t *plan, const vkfmt_impl_field_t *value,
                                                 vkfmt_impl_rescale_t by, uint32_t out_shift, uint32_t toggle,
                                                 uint32_t log2_chroma_w) {
    const bool is_plane = value->stride == 2 && value->offset < 8 && value->log2_chroma_w == log2_chroma_w;
    const uint32_t codes = is_plane ? value->plane : vkfmt_impl_unpack(plan, value, 2, log2_chroma_w);
    const uint32_t plane = is_plane ? vkfmt_impl_add_buffer_for(plan, 2, value) : codes;
    const vkfmt_impl_rescaling_t r = {by, value->offset % 8, out_shift, toggle};
    /* A round is 16 codes, since the plane may be the source's, which has no padding. */
    vkfmt_impl_add_step(plan, VKFMT_IMPL_STAGE_RESCALE, plane, 32, codes, 32, 4 + log2_chroma_w)->as.rescaling = r;
    return plane;
}

static inline uint32_t vkfmt_impl_unpack_fixed(vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t log2_chroma_w) {
    const vkfmt_impl_field_t *value = &plan->pair.from.fields[channel];
    if ((value->offset + value->bits) % 8 != 0) {
        const vkfmt_impl_rescale_t as_it_is = {
            VKFMT_IMPL_U8(value->bits), VKFMT_IMPL_U8(value->bits), 1, 0, 0, 0, 0, 0};
        return vkfmt_impl_add_rescale(plan, value, as_it_is, 16 - value->bits, 0x8000, log2_chroma_w);
    }
    vkfmt_impl_target_t t = vkfmt_impl_scratch_target(plan, 2, log2_chroma_w, value->log2_chroma_h);
    t.fill[1] = value->bits == 0 && plan->pair.ones[channel] ? 0x7F : 0x80;
    return vkfmt_impl_unpack_to(plan, value, &t, 2 - vkfmt_impl_byte_count(value));
}

/* Returns the plane with a source channel in fixed point. */
static inline uint32_t vkfmt_impl_source_fixed(vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t log2_chroma_w) {
    unsigned char *known = &plan->known.planes[VKFMT_IMPL_FORM_FIXED][channel][log2_chroma_w];
    if (*known == 0) *known = VKFMT_IMPL_U8(vkfmt_impl_unpack_fixed(plan, channel, log2_chroma_w));
    return *known;
}

/* The same, sampled as a field of the destination is. */
VKFMT_IMPL_APART uint32_t vkfmt_impl_resampled_fixed(vkfmt_impl_plan_t *plan, uint32_t channel,
                                                     const vkfmt_impl_field_t *to) {
    const vkfmt_impl_field_t *from = &plan->pair.from.fields[channel];
    if (!vkfmt_impl_needs_mean(to, from)) return vkfmt_impl_source_fixed(plan, channel, to->log2_chroma_w);
    if (plan->known.means[channel] == 0) {
        const uint32_t plane = vkfmt_impl_source_fixed(plan, channel, from->log2_chroma_w);
        plan->known.means[channel] =
            VKFMT_IMPL_U8(vkfmt_impl_add_mean(plan, VKFMT_IMPL_STAGE_FIXED_MEAN, plane, 2, to, from));
    }
    return plan->known.means[channel];
}

/* Adds a row of the matrix, with only the terms whose factor is not 0. */
static inline uint32_t vkfmt_impl_add_fixed_dot(vkfmt_impl_plan_t *plan, uint32_t channel) {
    const vkfmt_impl_field_t *to = &plan->pair.to.fields[channel];
    vkfmt_impl_fixed_dot_t dot = vkfmt_impl_fixed_row(&plan->pair, channel);
    uint32_t inputs[3];
    uint32_t terms = 0;
    for (uint32_t c = 0; c < 3; c++) {
        if (dot.factors[c] == 0) continue;
        dot.factors[terms] = dot.factors[c];
        inputs[terms++] = vkfmt_impl_resampled_fixed(plan, c, to);
    }
    vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_FIXED_DOT,
                                                 vkfmt_impl_add_buffer_for(plan, 2, to), 2, to->log2_chroma_w);
    for (uint32_t k = 0; k < terms; k++) vkfmt_impl_add_input(s, inputs[k], 2);
    s->as.fixed_dot = dot;
    return s->output.buffer;
}
