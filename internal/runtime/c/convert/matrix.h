#pragma once
#include "pair.h"
#include "stages/stage.h"

/* The factors of Y'CbCr's ranges and matrices. They are derived in integers, so that every machine gets the same. */

#define VKFMT_IMPL_MATRIX_ONE (INT64_C(1) << VKFMT_IMPL_MATRIX_FRACTION_BITS)

/* A stored value of 1 is the code top. The code c stands for (c - zero) / span. */
typedef struct vkfmt_impl_range_t {
    int64_t top, zero, span;
} vkfmt_impl_range_t;

static inline vkfmt_impl_range_t vkfmt_impl_range_of(const vkfmt_impl_side_t *side, uint32_t channel) {
    const vkfmt_impl_range_t as_stored = {1, 0, 1};
    if (side->model == VKFMT_MODEL_RGB_IDENTITY) return as_stored;
    const int64_t unit = INT64_C(1) << (side->codec->video_bits - 8);
    vkfmt_impl_range_t r = {256 * unit - 1, channel == VKFMT_IMPL_LUMA ? 0 : 128 * unit, 256 * unit - 1};
    if (side->range == VKFMT_RANGE_NARROW) r.span = channel == VKFMT_IMPL_LUMA ? 219 * unit : 224 * unit;
    if (side->range == VKFMT_RANGE_NARROW && channel == VKFMT_IMPL_LUMA) r.zero = 16 * unit;
    return r;
}

/* Returns the stored value that stands for 0. */
static inline float vkfmt_impl_zero_of(vkfmt_impl_range_t r) {
    return vkfmt_impl_multiply(r.zero, 1.0 / VKFMT_IMPL_CAST(double, r.top));
}

/* Divides by a positive number, and rounds to nearest. */
static inline int64_t vkfmt_impl_round_div(int64_t n, int64_t by) { return (n + (n < 0 ? -by : by) / 2) / by; }

/* Tells whether the two sides differ in more than range and width. Model 1 is the Y'CbCr of any matrix. */
static inline bool vkfmt_impl_changes_matrix(const vkfmt_impl_pair_t *p) {
    return p->to.model != p->from.model && p->to.model != VKFMT_MODEL_YCBCR_IDENTITY &&
        p->from.model != VKFMT_MODEL_YCBCR_IDENTITY;
}

/* Returns an entry of a model's matrix to RGB, or of the one from RGB. */
static inline int64_t vkfmt_impl_matrix_entry(uint32_t model, bool from_rgb, uint32_t row, uint32_t column) {
    if (model < VKFMT_MODEL_709) return row == column ? VKFMT_IMPL_MATRIX_ONE : 0;
    return vkfmt_impl_matrices[18 * (model - VKFMT_MODEL_709) + (from_rgb ? 9 : 0) + 3 * row + column];
}

/* Returns by how much a stored value of the destination grows with one of the source, times VKFMT_IMPL_MATRIX_ONE. */
static inline int64_t vkfmt_impl_gain(const vkfmt_impl_pair_t *p, uint32_t to_channel, uint32_t from_channel) {
    const vkfmt_impl_range_t to = vkfmt_impl_range_of(&p->to, to_channel);
    const vkfmt_impl_range_t from = vkfmt_impl_range_of(&p->from, from_channel);
    int64_t entry = to_channel == from_channel ? VKFMT_IMPL_MATRIX_ONE : 0;
    if (vkfmt_impl_changes_matrix(p)) {
        int64_t sum = 0;
        for (uint32_t rgb = 0; rgb < 3; rgb++)
            sum += vkfmt_impl_matrix_entry(p->to.model, true, to_channel, rgb) *
                vkfmt_impl_matrix_entry(p->from.model, false, rgb, from_channel);
        entry = vkfmt_impl_round_div(sum, VKFMT_IMPL_MATRIX_ONE);
    }
    return entry == 0 ? 0 : vkfmt_impl_round_div(entry * to.span * from.top, to.top * from.span);
}

/* Returns the width in which a source channel is held in fixed point. An absent one counts as 8 bits. */
static inline uint32_t vkfmt_impl_fixed_bits(const vkfmt_impl_pair_t *p, uint32_t channel) {
    return p->from.fields[channel].bits != 0 ? p->from.fields[channel].bits : 8;
}

/* Returns a destination channel's row of the matrix, with a factor for each of the source's channels. */
VKFMT_IMPL_APART vkfmt_impl_fixed_dot_t vkfmt_impl_fixed_row(const vkfmt_impl_pair_t *p, uint32_t channel) {
    const vkfmt_impl_field_t *f = &p->to.fields[channel];
    const vkfmt_impl_range_t to = vkfmt_impl_range_of(&p->to, channel);
    const int64_t unit = INT64_C(1) << (VKFMT_IMPL_SUM_BITS - f->bits);
    const int64_t one = vkfmt_impl_as_signed(vkfmt_impl_mask(f)) * unit;
    vkfmt_impl_fixed_dot_t d = {{0, 0, 0}, 0, f->bits, f->offset % 8};
    int64_t constant = (to.zero * unit + unit / 2) * VKFMT_IMPL_MATRIX_ONE;
    for (uint32_t c = 0; c < 3; c++) {
        const int64_t gain = vkfmt_impl_gain(p, channel, c) * one;
        if (gain == 0) continue;
        const vkfmt_impl_range_t from = vkfmt_impl_range_of(&p->from, c);
        const int64_t middle = INT64_C(1) << (vkfmt_impl_fixed_bits(p, c) - 1);
        const int64_t at_middle = vkfmt_impl_round_div(gain * middle, 2 * middle - 1);
        d.factors[c] = VKFMT_IMPL_I32(vkfmt_impl_round_div(at_middle, VKFMT_IMPL_MATRIX_ONE));
        constant += at_middle - vkfmt_impl_round_div(gain * from.zero, from.top);
    }
    d.constant = VKFMT_IMPL_I32(vkfmt_impl_round_div(constant, VKFMT_IMPL_MATRIX_ONE));
    return d;
}

static inline vkfmt_impl_float_dot_t vkfmt_impl_float_row(const vkfmt_impl_pair_t *p, uint32_t channel) {
    vkfmt_impl_float_dot_t d = {{0, 0, 0}, {0, 0, 0}, vkfmt_impl_zero_of(vkfmt_impl_range_of(&p->to, channel))};
    for (uint32_t c = 0; c < 3; c++) {
        d.factors[c] =
            vkfmt_impl_multiply(vkfmt_impl_gain(p, channel, c), 1.0 / VKFMT_IMPL_CAST(double, VKFMT_IMPL_MATRIX_ONE));
        /* Effects have taken the zero off already. */
        if (!p->needs_floats) d.zeros[c] = vkfmt_impl_zero_of(vkfmt_impl_range_of(&p->from, c));
    }
    return d;
}
