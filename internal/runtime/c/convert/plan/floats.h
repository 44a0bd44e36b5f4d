#pragma once
#include "gather.h"

/* The route through floats: decode, effects, mean, matrix, encode. */

/* Adds a stage from one plane to another, whose elements have these sizes. */
static inline vkfmt_impl_stage_t *vkfmt_impl_add_step(vkfmt_impl_plan_t *plan, vkfmt_impl_stage_kind_t kind,
                                                      uint32_t output, uint32_t output_size, uint32_t input,
                                                      uint32_t input_size, uint32_t log2_chroma_w) {
    vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(plan, kind, output, output_size, log2_chroma_w);
    vkfmt_impl_add_input(s, input, input_size);
    return s;
}

/* Adds the mean of the samples under a field of the destination, from a plane with elements of a size. */
VKFMT_IMPL_APART uint32_t vkfmt_impl_add_mean(vkfmt_impl_plan_t *plan, vkfmt_impl_stage_kind_t kind, uint32_t plane,
                                              uint32_t size, const vkfmt_impl_field_t *to,
                                              const vkfmt_impl_field_t *from) {
    const bool averages_columns = to->log2_chroma_w > from->log2_chroma_w;
    const uint32_t step = averages_columns ? 2 * size : size;
    vkfmt_impl_stage_t *s = vkfmt_impl_add_step(plan, kind, vkfmt_impl_add_buffer_for(plan, size, to), size, plane,
                                                step, to->log2_chroma_w);
    vkfmt_impl_add_input(s, plane, step)->row = to->log2_chroma_h > from->log2_chroma_h;
    s->as.averages_columns = averages_columns;
    return s->output.buffer;
}

/* Returns the buffer in which the source's kernel leaves four floats for each texel. */
VKFMT_IMPL_APART uint32_t vkfmt_impl_kernel_floats(vkfmt_impl_plan_t *plan) {
    if (plan->known.decoded == 0) {
        const vkfmt_impl_kernel_t kernel = {plan->pair.from.kernel, plan->pair.from.size};
        plan->known.decoded = VKFMT_IMPL_U8(vkfmt_impl_add_buffer(plan, 16, 0, 0));
        vkfmt_impl_add_step(plan, VKFMT_IMPL_STAGE_DECODE_KERNEL, plan->known.decoded, 16, 0, kernel.size, 0)
            ->as.kernel = kernel;
    }
    return plan->known.decoded;
}

static inline vkfmt_impl_field_t vkfmt_impl_kernel_lane(vkfmt_impl_plan_t *plan, const vkfmt_impl_field_t *from) {
    return vkfmt_impl_value_in(vkfmt_impl_kernel_floats(plan), 16, 32u * from->channel, 32, 0);
}

static inline bool vkfmt_impl_is_plain_float(const vkfmt_impl_field_t *f) {
    return f->coding == VKFMT_IMPL_CODING_FLOAT && f->bits == 32;
}

/* Words of 4 bytes are read where they lie. A round is 8 codes, since the source has no padding. */
static inline uint32_t vkfmt_impl_add_decode_scaled(vkfmt_impl_plan_t *plan, vkfmt_impl_field_t value,
                                                    uint32_t log2_chroma_w) {
    const bool is_plane = value.stride == 4 && value.offset < 32 && value.log2_chroma_w == log2_chroma_w;
    const uint32_t codes = is_plane ? value.plane : vkfmt_impl_unpack(plan, &value, 4, log2_chroma_w);
    const uint32_t floats = is_plane ? vkfmt_impl_add_buffer_for(plan, 4, &value) : codes;
    if (!is_plane) value.offset %= 8;
    vkfmt_impl_add_step(plan, VKFMT_IMPL_STAGE_DECODE_SCALED, floats, 32, codes, 32, 3 + log2_chroma_w)->as.field =
        value;
    return floats;
}

/* Returns a new plane with the values of a source channel. Effects take a value for each texel. */
VKFMT_IMPL_APART uint32_t vkfmt_impl_add_decode(vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t log2_chroma_w) {
    vkfmt_impl_field_t value = plan->pair.from.fields[channel];
    if (plan->pair.needs_floats) value.log2_chroma_h = 0;
    if (value.bits == 0) {
        const float constant = plan->pair.ones[channel] ? 1 : 0;
        vkfmt_impl_target_t t = vkfmt_impl_scratch_target(plan, 4, log2_chroma_w, 0);
        memcpy(t.fill, &constant, sizeof constant);
        return vkfmt_impl_unpack_to(plan, &value, &t, 0);
    }
    if (!vkfmt_impl_has_plane_stages(&plan->pair.from, &value, plan->can_shuffle)) {
        const vkfmt_impl_field_t lane = vkfmt_impl_kernel_lane(plan, &value);
        return vkfmt_impl_unpack(plan, &lane, 4, log2_chroma_w);
    }
    if (vkfmt_impl_may_quieten_halves(&plan->pair, &value)) {
        const uint32_t halves = vkfmt_impl_unpack(plan, &value, 2, log2_chroma_w);
        const uint32_t floats = vkfmt_impl_add_buffer(plan, 4, log2_chroma_w, 0);
        vkfmt_impl_add_step(plan, VKFMT_IMPL_STAGE_DECODE_HALVES, floats, 4, halves, 2, log2_chroma_w);
        return floats;
    }
    if (value.bits <= 16 && vkfmt_impl_is_scaled(&value))
        return vkfmt_impl_add_decode_scaled(plan, value, log2_chroma_w);
    const uint32_t size = value.bits == 64 ? 8 : 4;
    const uint32_t plane = vkfmt_impl_unpack(plan, &value, size, log2_chroma_w);
    if (vkfmt_impl_is_plain_float(&value)) return plane;
    value.offset %= 8;
    vkfmt_impl_add_step(plan, VKFMT_IMPL_STAGE_DECODE_OTHER, plane, 4, plane, size, log2_chroma_w)->as.field = value;
    return plane;
}

/* Returns the plane with the source's alpha. */
static inline uint32_t vkfmt_impl_alpha_floats(vkfmt_impl_plan_t *plan, uint32_t log2_chroma_w) {
    unsigned char *known = &plan->known.planes[VKFMT_IMPL_FORM_FLOATS][VKFMT_IMPL_ALPHA_CHANNEL][log2_chroma_w];
    if (*known == 0) *known = VKFMT_IMPL_U8(vkfmt_impl_add_decode(plan, VKFMT_IMPL_ALPHA_CHANNEL, log2_chroma_w));
    return *known;
}

/* Applies the effects to a plane of color, in place. They see it with the zero of its range taken off. */
static inline void vkfmt_impl_add_effects(vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t plane) {
    const vkfmt_impl_range_t range = vkfmt_impl_range_of(&plan->pair.from, channel);
    if (range.zero != 0) {
        const vkfmt_impl_float_dot_t centering = {{1, 0, 0}, {vkfmt_impl_zero_of(range), 0, 0}, 0};
        vkfmt_impl_add_step(plan, VKFMT_IMPL_STAGE_FLOAT_DOT, plane, 4, plane, 4, 0)->as.float_dot = centering;
    }
    if (plan->pair.alpha != VKFMT_ALPHA_KEEP) {
        const uint32_t alphas = vkfmt_impl_alpha_floats(plan, 0);
        vkfmt_impl_stage_t *s = vkfmt_impl_add_step(plan, VKFMT_IMPL_STAGE_ALPHA, plane, 4, plane, 4, 0);
        vkfmt_impl_add_input(s, alphas, 4);
        s->as.divides = plan->pair.alpha == VKFMT_ALPHA_UNPREMULTIPLY;
    }
}

/* Returns the plane with a source channel, after the effects. */
VKFMT_IMPL_APART uint32_t vkfmt_impl_source_floats(vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t log2_chroma_w) {
    if (channel == VKFMT_IMPL_ALPHA_CHANNEL) return vkfmt_impl_alpha_floats(plan, log2_chroma_w);
    unsigned char *known = &plan->known.planes[VKFMT_IMPL_FORM_FLOATS][channel][log2_chroma_w];
    if (*known != 0) return *known;
    *known = VKFMT_IMPL_U8(vkfmt_impl_add_decode(plan, channel, log2_chroma_w));
    if (plan->pair.needs_floats) vkfmt_impl_add_effects(plan, channel, *known);
    return *known;
}

/* Returns the plane with a source channel, sampled as a field of the destination is. */
static inline uint32_t vkfmt_impl_resampled_floats(vkfmt_impl_plan_t *plan, uint32_t channel,
                                                   const vkfmt_impl_field_t *to) {
    const vkfmt_impl_field_t each_texel = vkfmt_impl_value_in(0, 4, 0, 32, 0);
    const vkfmt_impl_field_t *from = plan->pair.needs_floats ? &each_texel : &plan->pair.from.fields[channel];
    if (!vkfmt_impl_needs_mean(to, from)) return vkfmt_impl_source_floats(plan, channel, to->log2_chroma_w);
    if (plan->known.means[channel] == 0) {
        const uint32_t plane = vkfmt_impl_source_floats(plan, channel, from->log2_chroma_w);
        plan->known.means[channel] =
            VKFMT_IMPL_U8(vkfmt_impl_add_mean(plan, VKFMT_IMPL_STAGE_FLOAT_MEAN, plane, 4, to, from));
    }
    return plan->known.means[channel];
}

/* Adds a row of the matrix, with only the terms whose factor is not 0. */
static inline uint32_t vkfmt_impl_add_float_dot(vkfmt_impl_plan_t *plan, uint32_t channel) {
    const vkfmt_impl_field_t *to = &plan->pair.to.fields[channel];
    vkfmt_impl_float_dot_t dot = vkfmt_impl_float_row(&plan->pair, channel);
    uint32_t inputs[3];
    uint32_t terms = 0;
    for (uint32_t c = 0; c < 3; c++) {
        if (dot.factors[c] == 0) continue;
        dot.factors[terms] = dot.factors[c];
        dot.zeros[terms] = dot.zeros[c];
        inputs[terms++] = vkfmt_impl_resampled_floats(plan, c, to);
    }
    vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_FLOAT_DOT,
                                                 vkfmt_impl_add_buffer_for(plan, 4, to), 4, to->log2_chroma_w);
    for (uint32_t k = 0; k < terms; k++) vkfmt_impl_add_input(s, inputs[k], 4);
    s->as.float_dot = dot;
    return s->output.buffer;
}

/* Returns the plane with the floats that a channel of the destination is to store. */
static inline uint32_t vkfmt_impl_target_floats(vkfmt_impl_plan_t *plan, uint32_t channel) {
    if (vkfmt_impl_is_mixed(&plan->pair, channel)) return vkfmt_impl_add_float_dot(plan, channel);
    return vkfmt_impl_source_floats(plan, channel, plan->pair.to.fields[channel].log2_chroma_w);
}

/* Tells whether vectors decode whole texels to a channel's floats. For three channels or four, that beats planes. */
static inline bool vkfmt_impl_prefers_texels(const vkfmt_impl_pair_t *p, uint32_t channel) {
    const vkfmt_impl_field_t *from = &p->from.fields[channel];
    const bool has_vectors =
        from->bits <= 16 && (vkfmt_impl_is_scaled(from) || (from->bits == 16 && from->exponent_bits == 5));
    return p->only_recodes && p->from.codec->has_texels && p->from.codec->field_count >= 3 &&
        p->to.codec->field_count >= 3 && has_vectors;
}

/* Returns the codes of a channel of the destination. */
VKFMT_IMPL_APART vkfmt_impl_field_t vkfmt_impl_add_encode(vkfmt_impl_plan_t *plan, uint32_t channel) {
    vkfmt_impl_field_t to = plan->pair.to.fields[channel];
    const uint32_t size = to.bits == 64 ? 8 : 4;
    if (vkfmt_impl_is_plain_float(&to) && vkfmt_impl_prefers_texels(&plan->pair, channel))
        return vkfmt_impl_kernel_lane(plan, &plan->pair.from.fields[channel]);
    const uint32_t floats = vkfmt_impl_target_floats(plan, channel);
    if (vkfmt_impl_is_plain_float(&to)) return vkfmt_impl_value_in(floats, 4, 0, 32, to.log2_chroma_w);
    /* The effects on other channels may still need alpha. */
    const bool is_in_place = size == 4 && !(channel == VKFMT_IMPL_ALPHA_CHANNEL && plan->pair.needs_floats);
    const uint32_t codes = is_in_place ? floats : vkfmt_impl_add_buffer_for(plan, size, &to);
    const bool is_scaled = to.bits <= 16 && vkfmt_impl_is_scaled(&to);
    to.offset %= 8;
    vkfmt_impl_add_step(plan, is_scaled ? VKFMT_IMPL_STAGE_ENCODE_SCALED : VKFMT_IMPL_STAGE_ENCODE_OTHER, codes, size,
                        floats, 4, to.log2_chroma_w)
        ->as.field = to;
    return vkfmt_impl_value_in(codes, size, to.offset, to.bits, to.log2_chroma_w);
}

/* Adds the stages that hand the destination's kernel four floats for each texel. */
static inline void vkfmt_impl_add_encode_kernel(vkfmt_impl_plan_t *plan) {
    const vkfmt_impl_pair_t *p = &plan->pair;
    const vkfmt_impl_kernel_t kernel = {p->to.kernel, p->to.size};
    uint32_t floats = 0;
    if (p->only_recodes && p->from.codec->has_texels && !p->is_swizzled) {
        floats = vkfmt_impl_kernel_floats(plan);
    } else {
        vkfmt_impl_moves_t moves;
        moves.count = 0;
        for (uint32_t c = 0; c < 4; c++) {
            if (p->to.fields[c].bits == 0) continue;
            const vkfmt_impl_field_t value = vkfmt_impl_value_in(vkfmt_impl_target_floats(plan, c), 4, 0, 32, 0);
            vkfmt_impl_add_move(&moves, &value, 4 * c, 0);
        }
        const vkfmt_impl_target_t t = vkfmt_impl_scratch_target(plan, 16, 0, 0);
        vkfmt_impl_add_gather(plan, &moves, &t);
        floats = t.buffer;
    }
    vkfmt_impl_add_step(plan, VKFMT_IMPL_STAGE_ENCODE_KERNEL, VKFMT_IMPL_FIRST_TARGET, kernel.size, floats, 16, 0)
        ->as.kernel = kernel;
}
