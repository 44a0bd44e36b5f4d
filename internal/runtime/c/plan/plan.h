#pragma once
#include "../stages/gather.h"
#include "routes.h"

/* Turns a pair into stages. A value on its way is a field whose plane is the number of a buffer. */

enum { VKFMT_IMPL_FORM_FIXED, VKFMT_IMPL_FORM_FLOATS };

typedef struct vkfmt_impl_plan_t {
    vkfmt_impl_pair_t pair;
    uint32_t routes[4];
    /* A tile has 1 row or 2. */
    uint32_t rows;
    /* Fused stages need the vectors, and cannot repeat the last texel of an odd width. */
    bool may_fuse;
    vkfmt_impl_stage_t stages[VKFMT_IMPL_MAX_STAGES];
    uint32_t stage_count, buffer_count;
    /* The bytes that each buffer of the stages' own takes for a texel. */
    uint32_t widths[VKFMT_IMPL_MAX_BUFFERS];
    /* The buffers that hold the source already, or 0: planes by form, row, channel and across; means by row and
     * channel; and a kernel's floats by row. */
    unsigned char planes[2][2][4][2], means[2][3], decoded[2];
} vkfmt_impl_plan_t;

static inline uint32_t vkfmt_impl_add_buffer(vkfmt_impl_plan_t *plan, uint32_t width) {
    plan->widths[plan->buffer_count] = width;
    return plan->buffer_count++;
}

static inline vkfmt_impl_stage_t *vkfmt_impl_add_stage(vkfmt_impl_plan_t *plan, uint32_t kind, uint32_t output,
                                                       uint32_t input, uint32_t across) {
    vkfmt_impl_stage_t *s = &plan->stages[plan->stage_count++];
    s->kind = kind;
    s->output = output;
    s->inputs[0] = s->inputs[1] = s->inputs[2] = input;
    s->input_count = 1;
    s->across = across;
    return s;
}

/* Adds a gather, which needs vkfmt_impl_finish_gather once it has its moves and fill. */
static inline vkfmt_impl_stage_t *vkfmt_impl_add_gather(vkfmt_impl_plan_t *plan, uint32_t output, uint32_t size,
                                                        uint32_t across) {
    vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_GATHER, output, 0, across);
    vkfmt_impl_gather_t *g = &s->as.gather;
    g->move_count = g->start = 0;
    g->size = g->stride = size;
    memset(g->fill, 0, sizeof g->fill);
    return s;
}

static inline void vkfmt_impl_add_move(vkfmt_impl_stage_t *s, const vkfmt_impl_field_t *value, uint32_t to_byte,
                                       uint32_t texel) {
    const vkfmt_impl_move_t m = {vkfmt_impl_mask(value) << value->offset % 8,
                                 value->plane,
                                 value->stride,
                                 value->across,
                                 value->offset / 8,
                                 to_byte,
                                 vkfmt_impl_byte_count(value),
                                 texel};
    s->as.gather.moves[s->as.gather.move_count++] = m;
}

static inline vkfmt_impl_field_t vkfmt_impl_value_in(uint32_t buffer, uint32_t stride, uint32_t offset, uint32_t bits,
                                                     uint32_t across) {
    const vkfmt_impl_field_t value = {
        VKFMT_IMPL_CODING_NONE, false, false, 0, 0, bits, offset, stride, buffer, across, 0};
    return value;
}

/* Returns the row of the tile that has a row's samples of a source channel. */
static inline uint32_t vkfmt_impl_source_row(const vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t row) {
    return plan->pair.from.fields[channel].down != 0 && plan->pair.shares_chroma ? 0 : row;
}

static inline vkfmt_impl_field_t vkfmt_impl_source_value(const vkfmt_impl_plan_t *plan, uint32_t channel,
                                                         uint32_t row) {
    vkfmt_impl_field_t value = plan->pair.from.fields[channel];
    value.plane += 3 * vkfmt_impl_source_row(plan, channel, row);
    return value;
}

/* Gathers a value into the low bytes of a plane's elements. */
static inline uint32_t vkfmt_impl_unpack(vkfmt_impl_plan_t *plan, vkfmt_impl_field_t value, uint32_t size,
                                         uint32_t across) {
    vkfmt_impl_stage_t *s = vkfmt_impl_add_gather(plan, vkfmt_impl_add_buffer(plan, size >> across), size, across);
    vkfmt_impl_add_move(s, &value, 0, 0);
    vkfmt_impl_finish_gather(s);
    return s->output;
}

static inline uint32_t vkfmt_impl_add_rescale(vkfmt_impl_plan_t *plan, vkfmt_impl_field_t value,
                                              vkfmt_impl_rescale_t by, uint32_t out_shift, uint32_t toggle,
                                              uint32_t across) {
    const uint32_t plane = vkfmt_impl_unpack(plan, value, 2, across);
    const vkfmt_impl_rescaling_t r = {by, value.offset % 8, out_shift, toggle};
    vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_RESCALE, plane, plane, across)->as.rescaling = r;
    return plane;
}

static inline uint32_t vkfmt_impl_unpack_fixed(vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t row,
                                               uint32_t across) {
    const vkfmt_impl_field_t value = vkfmt_impl_source_value(plan, channel, row);
    if ((value.offset + value.bits) % 8 != 0) {
        const vkfmt_impl_rescale_t as_it_is = {VKFMT_IMPL_U8(value.bits), VKFMT_IMPL_U8(value.bits), 1, 0, 0, 0, 0, 0};
        return vkfmt_impl_add_rescale(plan, value, as_it_is, 16 - value.bits, 0x8000, across);
    }
    vkfmt_impl_stage_t *s = vkfmt_impl_add_gather(plan, vkfmt_impl_add_buffer(plan, 2u >> across), 2, across);
    s->as.gather.fill[1] = value.bits == 0 && plan->pair.ones[channel] ? 0x7F : 0x80;
    if (value.bits != 0) vkfmt_impl_add_move(s, &value, 2 - vkfmt_impl_byte_count(&value), 0);
    vkfmt_impl_finish_gather(s);
    return s->output;
}

/* Returns the buffer in which the source's kernel leaves a row, as four floats for each texel. */
static inline uint32_t vkfmt_impl_kernel_floats(vkfmt_impl_plan_t *plan, uint32_t row) {
    if (plan->decoded[row] == 0) {
        const vkfmt_impl_kernel_t kernel = {plan->pair.from.kernel, plan->pair.from.size};
        plan->decoded[row] = VKFMT_IMPL_U8(vkfmt_impl_add_buffer(plan, 16));
        vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_DECODE_KERNEL, plan->decoded[row], 3 * row, 0)->as.kernel = kernel;
    }
    return plan->decoded[row];
}

static inline uint32_t vkfmt_impl_unpack_floats(vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t row,
                                                uint32_t across) {
    const vkfmt_impl_field_t value = vkfmt_impl_source_value(plan, channel, row);
    if (value.bits == 0) {
        vkfmt_impl_stage_t *s = vkfmt_impl_add_gather(plan, vkfmt_impl_add_buffer(plan, 4u >> across), 4, across);
        const float constant = plan->pair.ones[channel] ? 1 : 0;
        memcpy(s->as.gather.fill, &constant, sizeof constant);
        vkfmt_impl_finish_gather(s);
        return s->output;
    }
    if (!vkfmt_impl_has_plane_stages(&plan->pair.from, &value)) {
        return vkfmt_impl_unpack(
            plan, vkfmt_impl_value_in(vkfmt_impl_kernel_floats(plan, row), 16, 32u * value.channel, 32, 0), 4, across);
    }
    if (vkfmt_impl_may_quieten_halves(&plan->pair, &value)) {
        const uint32_t halves = vkfmt_impl_unpack(plan, value, 2, across);
        return vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_DECODE_HALVES, vkfmt_impl_add_buffer(plan, 4u >> across),
                                    halves, across)
            ->output;
    }
    const uint32_t plane = vkfmt_impl_unpack(plan, value, value.bits == 64 ? 8 : 4, across);
    if (value.coding == VKFMT_IMPL_CODING_FLOAT && value.bits == 32) return plane;
    vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_DECODE, plane, plane, across);
    s->as.field = value;
    s->as.field.offset %= 8;
    return plane;
}

/* Returns the buffer with a source channel as a plane, after the alpha option. */
static inline uint32_t vkfmt_impl_source_plane(vkfmt_impl_plan_t *plan, uint32_t form, uint32_t channel, uint32_t row,
                                               uint32_t across) {
    const bool takes_alpha = channel != VKFMT_IMPL_ALPHA_CHANNEL && plan->pair.alpha != VKFMT_ALPHA_KEEP;
    unsigned char *known =
        &plan->planes[form][takes_alpha ? row : vkfmt_impl_source_row(plan, channel, row)][channel][across];
    if (*known != 0) return *known;
    *known = VKFMT_IMPL_U8(form == VKFMT_IMPL_FORM_FIXED ? vkfmt_impl_unpack_fixed(plan, channel, row, across)
                                                         : vkfmt_impl_unpack_floats(plan, channel, row, across));
    if (takes_alpha) {
        unsigned char *alphas = &plan->planes[form][row][VKFMT_IMPL_ALPHA_CHANNEL][across];
        if (*alphas == 0)
            *alphas = VKFMT_IMPL_U8(vkfmt_impl_unpack_floats(plan, VKFMT_IMPL_ALPHA_CHANNEL, row, across));
        const vkfmt_impl_alpha_t alpha = {vkfmt_impl_zero_of(vkfmt_impl_range_of(&plan->pair.from, channel)),
                                          plan->pair.alpha == VKFMT_ALPHA_UNPREMULTIPLY};
        vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_ALPHA, *known, *known, across);
        s->inputs[1] = *alphas;
        s->as.alpha = alpha;
    }
    return *known;
}

/* Returns the buffer with a source channel, sampled as a field of the destination is. */
static inline uint32_t vkfmt_impl_resampled(vkfmt_impl_plan_t *plan, uint32_t form, uint32_t channel, uint32_t row,
                                            const vkfmt_impl_field_t *to) {
    const vkfmt_impl_field_t *from = &plan->pair.from.fields[channel];
    const bool takes_alpha = plan->pair.alpha != VKFMT_ALPHA_KEEP;
    if (takes_alpha ? to->across == 0 : !vkfmt_impl_needs_mean(&plan->pair, to, from))
        return vkfmt_impl_source_plane(plan, form, channel, row, to->across);
    if (plan->means[row][channel] == 0) {
        const uint32_t across = takes_alpha ? 0 : from->across;
        const uint32_t upper = vkfmt_impl_source_plane(plan, form, channel, row, across);
        const uint32_t lower = vkfmt_impl_source_plane(plan, form, channel, row + to->down, across);
        const uint32_t mean = vkfmt_impl_add_buffer(plan, (form == VKFMT_IMPL_FORM_FIXED ? 2u : 4u) >> to->across);
        vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(
            plan, form == VKFMT_IMPL_FORM_FIXED ? VKFMT_IMPL_STAGE_FIXED_MEAN : VKFMT_IMPL_STAGE_FLOAT_MEAN, mean,
            upper, to->across);
        s->inputs[1] = lower;
        s->as.halves = to->across > across;
        plan->means[row][channel] = VKFMT_IMPL_U8(mean);
    }
    return plan->means[row][channel];
}

/* Adds a row of the matrix, with only the terms whose factor is not 0. */
static inline uint32_t vkfmt_impl_add_dot(vkfmt_impl_plan_t *plan, uint32_t form, uint32_t channel, uint32_t row) {
    const vkfmt_impl_field_t *to = &plan->pair.to.fields[channel];
    vkfmt_impl_fixed_dot_t fixed = {{0, 0, 0}, 0, 0, 0};
    vkfmt_impl_float_dot_t floats = {{0, 0, 0}, {0, 0, 0}, 0};
    uint32_t inputs[3] = {0, 0, 0};
    uint32_t terms = 0;
    if (form == VKFMT_IMPL_FORM_FIXED) fixed = vkfmt_impl_fixed_row(&plan->pair, channel);
    if (form == VKFMT_IMPL_FORM_FLOATS) floats = vkfmt_impl_float_row(&plan->pair, channel);
    for (uint32_t c = 0; c < 3; c++) {
        if (fixed.factors[c] == 0 && floats.factors[c] == 0) continue;
        fixed.factors[terms] = fixed.factors[c];
        floats.factors[terms] = floats.factors[c];
        floats.zeros[terms] = floats.zeros[c];
        inputs[terms++] = vkfmt_impl_resampled(plan, form, c, row, to);
    }
    const uint32_t output = vkfmt_impl_add_buffer(plan, (form == VKFMT_IMPL_FORM_FIXED ? 2u : 4u) >> to->across);
    vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(
        plan, form == VKFMT_IMPL_FORM_FIXED ? VKFMT_IMPL_STAGE_FIXED_DOT : VKFMT_IMPL_STAGE_FLOAT_DOT, output, 0,
        to->across);
    memcpy(s->inputs, inputs, sizeof inputs);
    s->input_count = terms;
    if (form == VKFMT_IMPL_FORM_FIXED) s->as.fixed_dot = fixed;
    if (form == VKFMT_IMPL_FORM_FLOATS) s->as.float_dot = floats;
    return output;
}

/* Returns the buffer with the floats that a channel of the destination is to store. */
static inline uint32_t vkfmt_impl_target_floats(vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t row) {
    if (vkfmt_impl_is_mixed(&plan->pair, channel))
        return vkfmt_impl_add_dot(plan, VKFMT_IMPL_FORM_FLOATS, channel, row);
    return vkfmt_impl_source_plane(plan, VKFMT_IMPL_FORM_FLOATS, channel, row, plan->pair.to.fields[channel].across);
}

static inline vkfmt_impl_field_t vkfmt_impl_add_encode(vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t row) {
    const vkfmt_impl_field_t *to = &plan->pair.to.fields[channel];
    const uint32_t size = to->bits == 64 ? 8 : 4;
    const uint32_t floats = vkfmt_impl_target_floats(plan, channel, row);
    if (to->coding == VKFMT_IMPL_CODING_FLOAT && to->bits == 32)
        return vkfmt_impl_value_in(floats, 4, 0, 32, to->across);
    const bool is_shared =
        !vkfmt_impl_is_mixed(&plan->pair, channel) && (plan->rows > 1 || channel == VKFMT_IMPL_ALPHA_CHANNEL);
    const uint32_t codes = is_shared || size > 4 ? vkfmt_impl_add_buffer(plan, size >> to->across) : floats;
    vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_ENCODE, codes, floats, to->across);
    s->as.field = *to;
    s->as.field.offset %= 8;
    return vkfmt_impl_value_in(codes, size, to->offset % 8, to->bits, to->across);
}

/* Returns the codes of a destination channel. Their top bit is at its final place in a byte. */
static inline vkfmt_impl_field_t vkfmt_impl_target_codes(vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t row) {
    const vkfmt_impl_field_t *to = &plan->pair.to.fields[channel];
    const vkfmt_impl_field_t from = vkfmt_impl_source_value(plan, channel, row);
    const uint32_t shift = to->offset % 8;
    switch (plan->routes[channel]) {
    case VKFMT_IMPL_ROUTE_MOVE: return from;
    case VKFMT_IMPL_ROUTE_RESCALE:
        return vkfmt_impl_value_in(
            vkfmt_impl_add_rescale(plan, from, *vkfmt_impl_find_rescale(from.bits, to->bits), shift, 0, to->across), 2,
            shift, to->bits, to->across);
    case VKFMT_IMPL_ROUTE_FIXED:
        return vkfmt_impl_value_in(vkfmt_impl_add_dot(plan, VKFMT_IMPL_FORM_FIXED, channel, row), 2, shift, to->bits,
                                   to->across);
    default: return vkfmt_impl_add_encode(plan, channel, row);
    }
}
