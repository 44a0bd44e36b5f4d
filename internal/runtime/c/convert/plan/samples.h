#pragma once
#include "../stages/samples.h"
#include "gather.h"

/* The integer routes for a machine without a byte shuffle, which read samples where they lie. */

static inline uint32_t vkfmt_impl_sample_mask(const vkfmt_impl_field_t *value) {
    return VKFMT_IMPL_U32(vkfmt_impl_mask(value)) << value->offset % 8;
}

/* Returns what takes a masked sample to the top of 16 bits. */
static inline uint32_t vkfmt_impl_sample_raise(const vkfmt_impl_field_t *value) {
    return 1u << (16 - value->offset % 8 - value->bits);
}

/* Adds an input that gives a value's sample for one texel of each round. */
static inline vkfmt_impl_stream_t *vkfmt_impl_read_sample(vkfmt_impl_stage_t *s, const vkfmt_impl_field_t *value,
                                                          uint32_t texel) {
    s->inputs[s->input_count] =
        vkfmt_impl_stream(value->plane, vkfmt_impl_byte_of(value, texel), vkfmt_impl_step_of(value, s->log2_round), 2);
    return &s->inputs[s->input_count++];
}

/* Adds a stage that writes an element in each round, as 4 bytes from one of its own on. */
static inline vkfmt_impl_stage_t *vkfmt_impl_add_sample_stage(vkfmt_impl_plan_t *plan, vkfmt_impl_stage_kind_t kind,
                                                              const vkfmt_impl_target_t *t, uint32_t at) {
    vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(plan, kind, t->buffer, t->size, t->log2_chroma_w);
    s->output = vkfmt_impl_stream(t->buffer, at, t->size, 4);
    return s;
}

/* Returns a source channel with a sample for each element of some sampling. Chroma is repeated into a plane. */
VKFMT_IMPL_APART vkfmt_impl_field_t vkfmt_impl_repeated(vkfmt_impl_plan_t *plan, uint32_t channel,
                                                        uint32_t log2_chroma_w) {
    const vkfmt_impl_field_t *from = &plan->pair.from.fields[channel];
    unsigned char *known = &plan->known.planes[VKFMT_IMPL_FORM_FIXED][channel][log2_chroma_w];
    if (from->log2_chroma_w <= log2_chroma_w) return *from;
    if (*known == 0) *known = VKFMT_IMPL_U8(vkfmt_impl_unpack(plan, from, 2, log2_chroma_w));
    return vkfmt_impl_value_in(*known, 2, from->offset % 8, from->bits, log2_chroma_w);
}

/* Has a rescaling take a source channel to a bit of its word. A move may add zeros. */
static inline void vkfmt_impl_add_rescale_term(const vkfmt_impl_plan_t *plan, vkfmt_impl_stage_t *s, uint32_t channel,
                                               const vkfmt_impl_field_t *from, uint32_t offset) {
    const vkfmt_impl_field_t *to = &plan->pair.to.fields[channel];
    const uint64_t unit = UINT64_C(1) << (32 + offset);
    const uint64_t largest = vkfmt_impl_sample_mask(from);
    vkfmt_impl_sample_rescale_t *r = &s->as.sample_rescale;
    const uint32_t i = s->input_count;
    r->masks[i] = largest;
    r->places[i] = vkfmt_impl_mask(to) * unit;
    r->halves[i] = unit / 2;
    r->factors[i] = plan->routes[channel] == VKFMT_IMPL_ROUTE_MOVE ? unit >> from->offset % 8 << (to->bits - from->bits)
                                                                   : (r->places[i] + largest / 2) / largest;
    vkfmt_impl_read_sample(s, from, 0);
}

/* Returns the plane with the rescaled codes of one channel. */
static inline uint32_t vkfmt_impl_add_sample_rescale(vkfmt_impl_plan_t *plan, uint32_t channel) {
    const vkfmt_impl_field_t *to = &plan->pair.to.fields[channel];
    const vkfmt_impl_field_t from = vkfmt_impl_repeated(plan, channel, to->log2_chroma_w);
    const vkfmt_impl_target_t t = vkfmt_impl_scratch_target(plan, 2, to->log2_chroma_w, to->log2_chroma_h);
    vkfmt_impl_stage_t *s = vkfmt_impl_add_sample_stage(plan, VKFMT_IMPL_STAGE_SAMPLE_RESCALE, &t, 0);
    s->as.sample_rescale.fill = 0;
    vkfmt_impl_add_rescale_term(plan, s, channel, &from, to->offset % 8);
    return t.buffer;
}

/* Rescales all the channels of a plane at once, in a stage for every 4 bytes of its element. False if it cannot. */
VKFMT_IMPL_APART bool vkfmt_impl_rescale_elements(vkfmt_impl_plan_t *plan, const vkfmt_impl_target_t *t) {
    vkfmt_impl_field_t sources[4];
    for (uint32_t c = 0; c < 4; c++) {
        const vkfmt_impl_field_t *to = &plan->pair.to.fields[c];
        const bool is_in_a_word = to->offset % 32 + to->bits <= 32;
        if (vkfmt_impl_writes(plan, t, c) && (!is_in_a_word || vkfmt_impl_byte_count(&plan->pair.from.fields[c]) > 2))
            return false;
    }
    if (t->size > 8) return false;
    for (uint32_t c = 0; c < 4; c++)
        sources[c] =
            vkfmt_impl_writes(plan, t, c) ? vkfmt_impl_repeated(plan, c, t->log2_chroma_w) : plan->pair.from.fields[c];
    /* The second word comes first, since it may run over into the next element. */
    for (uint32_t word = (t->size + 3) / 4; word-- > 0;) {
        vkfmt_impl_stage_t *s = vkfmt_impl_add_sample_stage(plan, VKFMT_IMPL_STAGE_SAMPLE_RESCALE, t, 4 * word);
        s->as.sample_rescale.fill = vkfmt_impl_load32(t->fill, VKFMT_IMPL_I32(4 * word)) << 32;
        for (uint32_t c = 0; c < 4; c++) {
            const uint32_t offset = plan->pair.to.fields[c].offset;
            if (vkfmt_impl_writes(plan, t, c) && offset / 32 == word)
                vkfmt_impl_add_rescale_term(plan, s, c, &sources[c], offset % 32);
        }
    }
    return true;
}

/* Has a stage read the 2 or 4 samples under a field of the destination. Each counts without its lowest 2 of 16 bits. */
static inline vkfmt_impl_sample_mean_t vkfmt_impl_read_mean(vkfmt_impl_stage_t *s, const vkfmt_impl_field_t *to,
                                                            const vkfmt_impl_field_t *from) {
    const uint32_t raise = vkfmt_impl_sample_raise(from);
    for (uint32_t row = 0; row + from->log2_chroma_h <= to->log2_chroma_h; row++) {
        for (uint32_t column = 0; column + from->log2_chroma_w <= to->log2_chroma_w; column++)
            vkfmt_impl_read_sample(s, from, column)->row = VKFMT_IMPL_U16(row);
    }
    const vkfmt_impl_sample_mean_t mean = {vkfmt_impl_sample_mask(from) & 0xFFFCu / raise,
                                           s->input_count == 2 ? 2 * raise : raise, 0, 0xFFFF};
    return mean;
}

/* Tells whether a channel only takes the mean of its codes, into bytes of its own. A dot would give the same. */
static inline bool vkfmt_impl_only_averages(const vkfmt_impl_pair_t *p, uint32_t channel) {
    const vkfmt_impl_field_t *to = &p->to.fields[channel];
    const vkfmt_impl_field_t *from = &p->from.fields[channel];
    return p->only_recodes && vkfmt_impl_needs_mean(to, from) && to->bits == from->bits &&
        (to->offset + to->bits) % 8 == 0;
}

static inline void vkfmt_impl_add_rounded_mean(vkfmt_impl_plan_t *plan, uint32_t channel, const vkfmt_impl_target_t *t,
                                               uint32_t at) {
    const vkfmt_impl_field_t *to = &plan->pair.to.fields[channel];
    vkfmt_impl_stage_t *s = vkfmt_impl_add_sample_stage(plan, VKFMT_IMPL_STAGE_SAMPLE_MEAN, t, at);
    s->output.reach = VKFMT_IMPL_U16(vkfmt_impl_byte_count(to));
    s->as.sample_mean = vkfmt_impl_read_mean(s, to, &plan->pair.from.fields[channel]);
    s->as.sample_mean.half = 2u << (16 - to->bits);
    s->as.sample_mean.code_mask = 0xFFFFu << (16 - to->bits);
}

/* Returns a source channel, sampled as a field of the destination is. */
VKFMT_IMPL_APART vkfmt_impl_field_t vkfmt_impl_resampled_codes(vkfmt_impl_plan_t *plan, uint32_t channel,
                                                               const vkfmt_impl_field_t *to) {
    const vkfmt_impl_field_t *from = &plan->pair.from.fields[channel];
    if (!vkfmt_impl_needs_mean(to, from)) return vkfmt_impl_repeated(plan, channel, to->log2_chroma_w);
    if (plan->known.means[channel] == 0) {
        const vkfmt_impl_target_t t = vkfmt_impl_scratch_target(plan, 2, to->log2_chroma_w, to->log2_chroma_h);
        vkfmt_impl_stage_t *s = vkfmt_impl_add_sample_stage(plan, VKFMT_IMPL_STAGE_SAMPLE_MEAN, &t, 0);
        s->output.reach = 2;
        s->as.sample_mean = vkfmt_impl_read_mean(s, to, from);
        plan->known.means[channel] = VKFMT_IMPL_U8(t.buffer);
    }
    return vkfmt_impl_value_in(plan->known.means[channel], 2, 0, 16, to->log2_chroma_w);
}

/* Starts a row without terms, whose code goes to a bit of the word. */
static inline vkfmt_impl_sample_row_t vkfmt_impl_sample_row(const vkfmt_impl_fixed_dot_t *dot, uint32_t offset) {
    const uint32_t code_mask = ((1u << dot->bits) - 1) << (VKFMT_IMPL_SUM_BITS - dot->bits);
    const vkfmt_impl_sample_row_t row = {
        {0, 0, 0}, VKFMT_IMPL_U32(dot->constant), code_mask, UINT64_C(1) << (offset + dot->bits)};
    return row;
}

/* A sample is 0x8000 more than its fixed point, which adds the factor to its product. */
static inline void vkfmt_impl_set_term(vkfmt_impl_sample_row_t *row, uint32_t k, int32_t factor, uint32_t raise) {
    row->factors[k] = VKFMT_IMPL_U32(factor) * raise;
    row->constant -= (VKFMT_IMPL_PRODUCT_BIAS >> 15) + VKFMT_IMPL_U32(factor);
}

/* Adds a row of the matrix, whose code goes to a bit of the target's elements. */
VKFMT_IMPL_APART void vkfmt_impl_add_sample_dot(vkfmt_impl_plan_t *plan, uint32_t channel, const vkfmt_impl_target_t *t,
                                                uint32_t offset) {
    const vkfmt_impl_pair_t *p = &plan->pair;
    const vkfmt_impl_field_t *to = &p->to.fields[channel];
    const vkfmt_impl_fixed_dot_t dot = vkfmt_impl_fixed_row(p, channel);
    const bool is_alone = !vkfmt_impl_changes_matrix(p);
    const bool takes_mean = is_alone && vkfmt_impl_needs_mean(to, &p->from.fields[channel]);
    const uint32_t terms = is_alone ? 1 : 3;
    vkfmt_impl_sample_dot_t d;
    vkfmt_impl_field_t inputs[3];
    memset(&d, 0, sizeof d);
    d.rows[0] = vkfmt_impl_sample_row(&dot, offset);
    d.fill = VKFMT_IMPL_U32(vkfmt_impl_load32(t->fill, 0));
    for (uint32_t k = 0; k < terms; k++) {
        const uint32_t c = is_alone ? channel : k;
        const bool is_read = !takes_mean && p->from.fields[c].bits != 0 && dot.factors[c] != 0;
        /* An input of no bits stays on the first bytes of the source, and adds nothing. */
        inputs[k] = vkfmt_impl_value_in(0, 0, 0, 0, 0);
        if (is_read) inputs[k] = vkfmt_impl_resampled_codes(plan, c, to);
        d.masks[k] = vkfmt_impl_sample_mask(&inputs[k]);
        vkfmt_impl_set_term(&d.rows[0], k, dot.factors[c], is_read ? vkfmt_impl_sample_raise(&inputs[k]) : 1);
        if (p->from.fields[c].bits == 0 && p->ones[c])
            d.rows[0].constant += vkfmt_impl_product(0xFF00, d.rows[0].factors[k]) - vkfmt_impl_product(0, 0);
    }
    vkfmt_impl_stage_t *s = vkfmt_impl_add_sample_stage(plan, VKFMT_IMPL_STAGE_SAMPLE_DOT, t, 0);
    s->as.sample_dot = d;
    if (takes_mean) {
        const vkfmt_impl_sample_mean_t mean = vkfmt_impl_read_mean(s, to, &p->from.fields[channel]);
        s->as.sample_dot.masks[0] = mean.mask;
        s->as.sample_dot.raise = mean.raise;
    }
    for (uint32_t k = 0; !takes_mean && k < terms; k++) vkfmt_impl_read_sample(s, &inputs[k], 0);
}

/* Adds the three rows from Y'CbCr to RGB as one stage. False if the matrix or the source has another shape. */
static inline bool vkfmt_impl_add_sample_matrix(vkfmt_impl_plan_t *plan, const vkfmt_impl_target_t *t) {
    const vkfmt_impl_field_t *from = plan->pair.from.fields;
    const uint32_t log2_round = from[VKFMT_IMPL_CR].log2_chroma_w;
    if (from[VKFMT_IMPL_LUMA].log2_chroma_w != 0 || from[VKFMT_IMPL_CB].log2_chroma_w != log2_round) return false;
    vkfmt_impl_sample_dot_t d;
    memset(&d, 0, sizeof d);
    d.fill = VKFMT_IMPL_U32(vkfmt_impl_load32(t->fill, 0));
    for (uint32_t channel = 0; channel < 3; channel++) {
        const vkfmt_impl_fixed_dot_t dot = vkfmt_impl_fixed_row(&plan->pair, channel);
        d.rows[channel] = vkfmt_impl_sample_row(&dot, plan->pair.to.fields[channel].offset);
        d.masks[channel] = vkfmt_impl_sample_mask(&from[channel]);
        for (uint32_t c = 0; c < 3; c++) {
            const bool is_corner = c != channel && c + channel == 2;
            if (from[c].bits == 0 || (is_corner && dot.factors[c] != 0)) return false;
            if (!is_corner) vkfmt_impl_set_term(&d.rows[channel], c, dot.factors[c], vkfmt_impl_sample_raise(&from[c]));
        }
    }
    const uint32_t before_last = log2_round * t->size;
    vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_SAMPLE_MATRIX, t->buffer, t->size, log2_round);
    s->output = vkfmt_impl_stream(t->buffer, 0, before_last + t->size, before_last + 4);
    s->as.sample_dot = d;
    for (uint32_t c = 0; c < 3; c++) vkfmt_impl_read_sample(s, &from[c], 0);
    s->inputs[VKFMT_IMPL_LUMA].reach = VKFMT_IMPL_U16(log2_round * from[VKFMT_IMPL_LUMA].stride + 2);
    return true;
}

/* Writes a plane whose channels all take the fixed route straight from the source, if there are stages that can. */
VKFMT_IMPL_APART bool vkfmt_impl_mix_elements(vkfmt_impl_plan_t *plan, const vkfmt_impl_target_t *t) {
    uint32_t count = 0, last = 0, averaged_size = 0;
    for (uint32_t c = 0; c < 3; c++) {
        if (!vkfmt_impl_writes(plan, t, c)) continue;
        count++;
        last = c;
        if (vkfmt_impl_only_averages(&plan->pair, c)) averaged_size += vkfmt_impl_byte_count(&plan->pair.to.fields[c]);
    }
    if (averaged_size == t->size) {
        for (uint32_t c = 0; c < 3; c++) {
            if (vkfmt_impl_writes(plan, t, c))
                vkfmt_impl_add_rounded_mean(plan, c, t, plan->pair.to.fields[c].offset / 8);
        }
        return true;
    }
    if (t->size > 4 || count == 2) return false;
    if (count == 3) return vkfmt_impl_add_sample_matrix(plan, t);
    vkfmt_impl_add_sample_dot(plan, last, t, plan->pair.to.fields[last].offset);
    return true;
}
