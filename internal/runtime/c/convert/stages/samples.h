#pragma once
#include "words.h"

/* The integer stages for machines without a byte shuffle. They give the bytes that the vector loops give. A round reads
 * 2 bytes of each input. Those that make whole elements write 4, of which the next round overwrites any too many. */

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_sample(const unsigned char *input, const vkfmt_impl_cursors_t *at) {
    return VKFMT_IMPL_U32(vkfmt_impl_load16(input + at->shared, 0));
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_rescaled(const vkfmt_impl_sample_rescale_t *r, int i, uint32_t sample) {
    return ((sample & r->masks[i]) * r->factors[i] + r->halves[i]) & r->places[i];
}

VKFMT_IMPL_INLINE void vkfmt_impl_sample_rescale_loop(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                      unsigned char *const in[], size_t rounds, uint32_t inputs,
                                                      bool keep_step) {
    const vkfmt_impl_sample_rescale_t r = s->as.sample_rescale;
    const size_t step = s->output.step;
    vkfmt_impl_cursors_t at = vkfmt_impl_cursors(s, in, inputs);
    for (const unsigned char *end = out + rounds * step; out != end; out += step) {
        uint64_t word = r.fill;
        if (inputs > 0) word |= vkfmt_impl_rescaled(&r, 0, vkfmt_impl_sample(at.a, &at));
        if (inputs > 1) word |= vkfmt_impl_rescaled(&r, 1, vkfmt_impl_sample(at.b, &at));
        if (inputs > 2) word |= vkfmt_impl_rescaled(&r, 2, vkfmt_impl_sample(at.c, &at));
        if (inputs > 3) word |= vkfmt_impl_rescaled(&r, 3, vkfmt_impl_sample(at.d, &at));
        vkfmt_impl_store32(out, 0, word >> 32);
        vkfmt_impl_advance(&at, inputs, keep_step);
    }
}

static inline void vkfmt_impl_sample_rescale(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                             size_t rounds) {
    const bool keep_step = vkfmt_impl_keep_step(s);
    if (s->input_count == 0) vkfmt_impl_sample_rescale_loop(s, out, in, rounds, 0, true);
    if (s->input_count == 1) vkfmt_impl_sample_rescale_loop(s, out, in, rounds, 1, true);
    if (s->input_count == 2) vkfmt_impl_sample_rescale_loop(s, out, in, rounds, 2, false);
    if (s->input_count == 3 && keep_step) vkfmt_impl_sample_rescale_loop(s, out, in, rounds, 3, true);
    if (s->input_count == 3 && !keep_step) vkfmt_impl_sample_rescale_loop(s, out, in, rounds, 3, false);
    if (s->input_count == 4 && keep_step) vkfmt_impl_sample_rescale_loop(s, out, in, rounds, 4, true);
    if (s->input_count == 4 && !keep_step) vkfmt_impl_sample_rescale_loop(s, out, in, rounds, 4, false);
}

/* Returns the sum of 1, 2 or 4 samples of one channel. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_sum_of(const vkfmt_impl_cursors_t *at, uint32_t inputs, uint32_t mask) {
    uint32_t sum = vkfmt_impl_sample(at->a, at) & mask;
    if (inputs > 1) sum += vkfmt_impl_sample(at->b, at) & mask;
    if (inputs > 2) sum += (vkfmt_impl_sample(at->c, at) & mask) + (vkfmt_impl_sample(at->d, at) & mask);
    return sum;
}

/* It writes only the size bytes of its code, so other stages can write the rest of the element. */
VKFMT_IMPL_INLINE void vkfmt_impl_sample_mean_loop(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                   unsigned char *const in[], size_t rounds, uint32_t inputs,
                                                   uint32_t size) {
    const vkfmt_impl_sample_mean_t m = s->as.sample_mean;
    const size_t step = s->output.step;
    vkfmt_impl_cursors_t at = vkfmt_impl_cursors(s, in, inputs);
    for (const unsigned char *end = out + rounds * step; out != end; out += step) {
        const uint32_t mean = vkfmt_impl_sum_of(&at, inputs, m.mask) * m.raise + m.half;
        if (size == 1) *out = VKFMT_IMPL_U8(mean >> 10);
        if (size == 2) vkfmt_impl_store16(out, 0, mean >> 2 & m.code_mask);
        vkfmt_impl_advance(&at, inputs, true);
    }
}

static inline void vkfmt_impl_sample_mean(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                          size_t rounds) {
    if (s->input_count == 2 && s->output.reach == 1) vkfmt_impl_sample_mean_loop(s, out, in, rounds, 2, 1);
    if (s->input_count == 2 && s->output.reach == 2) vkfmt_impl_sample_mean_loop(s, out, in, rounds, 2, 2);
    if (s->input_count == 4 && s->output.reach == 1) vkfmt_impl_sample_mean_loop(s, out, in, rounds, 4, 1);
    if (s->input_count == 4 && s->output.reach == 2) vkfmt_impl_sample_mean_loop(s, out, in, rounds, 4, 2);
}

/* A product is raised by 2^31, so that no negative number is shifted. A row's constant takes that off again. */
#define VKFMT_IMPL_PRODUCT_BIAS 0x80000000u

/* Rounds as the vectors' multiplication does. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_product(uint32_t code, uint32_t factor) {
    return (code * factor + (VKFMT_IMPL_PRODUCT_BIAS + 0x4000)) >> 15;
}

/* Clamps a sum, and returns its code in place, VKFMT_IMPL_SUM_BITS too high. Compilers need no branch for it. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_placed(const vkfmt_impl_sample_row_t *row, uint32_t sum) {
    const uint32_t limit = (sum >> 31) - 1;
    return ((sum > VKFMT_IMPL_LARGEST_SUM ? limit : sum) & row->code_mask) * row->place;
}

/* Runs a dot with the mean of 1, 2 or 4 inputs, or with 3 channels. */
VKFMT_IMPL_INLINE void vkfmt_impl_sample_dot_loop(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                  unsigned char *const in[], size_t rounds, uint32_t inputs,
                                                  bool keep_step) {
    const vkfmt_impl_sample_dot_t *given = &s->as.sample_dot;
    const vkfmt_impl_sample_row_t row = given->rows[0];
    const uint32_t masks[3] = {given->masks[0], given->masks[1], given->masks[2]};
    const uint32_t raise = given->raise, fill = given->fill;
    const size_t step = s->output.step;
    vkfmt_impl_cursors_t at = vkfmt_impl_cursors(s, in, inputs);
    for (const unsigned char *end = out + rounds * step; out != end; out += step) {
        uint32_t x = vkfmt_impl_sum_of(&at, inputs == 3 ? 1 : inputs, masks[0]);
        if (inputs % 2 == 0) x = x * raise >> 2;
        uint32_t sum = row.constant + vkfmt_impl_product(x, row.factors[0]);
        if (inputs == 3) sum += vkfmt_impl_product(vkfmt_impl_sample(at.b, &at) & masks[1], row.factors[1]);
        if (inputs == 3) sum += vkfmt_impl_product(vkfmt_impl_sample(at.c, &at) & masks[2], row.factors[2]);
        vkfmt_impl_store32(out, 0, vkfmt_impl_placed(&row, sum) >> VKFMT_IMPL_SUM_BITS | fill);
        vkfmt_impl_advance(&at, inputs, keep_step);
    }
}

static inline void vkfmt_impl_sample_dot(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                         size_t rounds) {
    const bool keep_step = vkfmt_impl_keep_step(s);
    if (s->input_count == 1) vkfmt_impl_sample_dot_loop(s, out, in, rounds, 1, true);
    if (s->input_count == 2) vkfmt_impl_sample_dot_loop(s, out, in, rounds, 2, true);
    if (s->input_count == 3 && keep_step) vkfmt_impl_sample_dot_loop(s, out, in, rounds, 3, true);
    if (s->input_count == 3 && !keep_step) vkfmt_impl_sample_dot_loop(s, out, in, rounds, 3, false);
    if (s->input_count == 4) vkfmt_impl_sample_dot_loop(s, out, in, rounds, 4, true);
}

/* Returns a texel, from its Y' and what its chroma adds to each row. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_matrix_texel(const vkfmt_impl_sample_dot_t *m, uint32_t luma,
                                                   const uint32_t sums[3]) {
    const uint64_t r = vkfmt_impl_placed(&m->rows[0], sums[0] + vkfmt_impl_product(luma, m->rows[0].factors[1]));
    const uint64_t g = vkfmt_impl_placed(&m->rows[1], sums[1] + vkfmt_impl_product(luma, m->rows[1].factors[1]));
    const uint64_t b = vkfmt_impl_placed(&m->rows[2], sums[2] + vkfmt_impl_product(luma, m->rows[2].factors[1]));
    return (r | g | b) >> VKFMT_IMPL_SUM_BITS | m->fill;
}

/* The inputs are Cr, Y' and Cb. Red has no factor for Cb, and blue none for Cr. A round is the texels of one chroma
 * sample. */
VKFMT_IMPL_INLINE void vkfmt_impl_sample_matrix_loop(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                     unsigned char *const in[], size_t rounds, uint32_t texels) {
    const vkfmt_impl_sample_dot_t m = s->as.sample_dot;
    const size_t stride = s->output.step / texels;
    vkfmt_impl_cursors_t at = vkfmt_impl_cursors(s, in, 3);
    const size_t luma_stride = at.b_step / texels;
    for (const unsigned char *end = out + rounds * texels * stride; out != end; out += texels * stride) {
        const uint32_t cr = vkfmt_impl_sample(at.a, &at) & m.masks[0];
        const uint32_t cb = vkfmt_impl_sample(at.c, &at) & m.masks[2];
        const uint32_t sums[3] = {
            m.rows[0].constant + vkfmt_impl_product(cr, m.rows[0].factors[0]),
            m.rows[1].constant + vkfmt_impl_product(cr, m.rows[1].factors[0]) +
                vkfmt_impl_product(cb, m.rows[1].factors[2]),
            m.rows[2].constant + vkfmt_impl_product(cb, m.rows[2].factors[2]),
        };
        vkfmt_impl_store32(out, 0, vkfmt_impl_matrix_texel(&m, vkfmt_impl_sample(at.b, &at) & m.masks[1], sums));
        if (texels == 2) {
            const uint32_t luma = vkfmt_impl_sample(at.b + luma_stride, &at) & m.masks[1];
            vkfmt_impl_store32(out + stride, 0, vkfmt_impl_matrix_texel(&m, luma, sums));
        }
        vkfmt_impl_advance(&at, 3, false);
    }
}

static inline void vkfmt_impl_sample_matrix(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                            size_t rounds) {
    if (s->log2_round == 0) vkfmt_impl_sample_matrix_loop(s, out, in, rounds, 1);
    if (s->log2_round == 1) vkfmt_impl_sample_matrix_loop(s, out, in, rounds, 2);
}
