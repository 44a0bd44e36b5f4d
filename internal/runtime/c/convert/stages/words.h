#pragma once
#include "stage.h"

/* The stages on bytes that need no vectors. */

static inline void vkfmt_impl_copy(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                   size_t rounds) {
    memcpy(out, in[0], rounds * s->output.step);
}

/* The inputs of a scalar loop, which compilers keep in registers. If all take one step, one count serves them all. */
typedef struct vkfmt_impl_cursors_t {
    const unsigned char *a, *b, *c, *d;
    size_t a_step, b_step, c_step, d_step, shared;
} vkfmt_impl_cursors_t;

/* An input that the stage lacks is never read. */
VKFMT_IMPL_INLINE vkfmt_impl_cursors_t vkfmt_impl_cursors(const vkfmt_impl_stage_t *s, unsigned char *const in[],
                                                          uint32_t count) {
    vkfmt_impl_cursors_t c;
    c.a = count > 0 ? in[0] : VKFMT_IMPL_NULL;
    c.b = count > 1 ? in[1] : VKFMT_IMPL_NULL;
    c.c = count > 2 ? in[2] : VKFMT_IMPL_NULL;
    c.d = count > 3 ? in[3] : VKFMT_IMPL_NULL;
    c.a_step = count > 0 ? s->inputs[0].step : 0u;
    c.b_step = count > 1 ? s->inputs[1].step : 0u;
    c.c_step = count > 2 ? s->inputs[2].step : 0u;
    c.d_step = count > 3 ? s->inputs[3].step : 0u;
    c.shared = 0;
    return c;
}

VKFMT_IMPL_INLINE void vkfmt_impl_advance(vkfmt_impl_cursors_t *c, uint32_t count, bool keep_step) {
    if (keep_step) c->shared += c->a_step;
    if (!keep_step && count > 0) c->a += c->a_step;
    if (!keep_step && count > 1) c->b += c->b_step;
    if (!keep_step && count > 2) c->c += c->c_step;
    if (!keep_step && count > 3) c->d += c->d_step;
}

static inline bool vkfmt_impl_keep_step(const vkfmt_impl_stage_t *s) {
    for (uint32_t i = 1; i < s->input_count; i++) {
        if (s->inputs[i].step != s->inputs[0].step) return false;
    }
    return true;
}

VKFMT_IMPL_INLINE void vkfmt_impl_mask_words_loop(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                  unsigned char *const in[], size_t rounds, uint32_t inputs,
                                                  bool keep_step) {
    const vkfmt_impl_mask_words_t w = s->as.mask_words;
    const size_t step = s->output.step;
    vkfmt_impl_cursors_t at = vkfmt_impl_cursors(s, in, inputs);
    for (const unsigned char *end = out + rounds * step; out != end; out += step) {
        uint64_t word = w.fill;
        if (inputs > 0) word ^= (vkfmt_impl_load64(at.a + at.shared, 0) & w.masks[0]) * w.factors[0];
        if (inputs > 1) word ^= (vkfmt_impl_load64(at.b + at.shared, 0) & w.masks[1]) * w.factors[1];
        if (inputs > 2) word ^= (vkfmt_impl_load64(at.c + at.shared, 0) & w.masks[2]) * w.factors[2];
        if (inputs > 3) word ^= (vkfmt_impl_load64(at.d + at.shared, 0) & w.masks[3]) * w.factors[3];
        vkfmt_impl_store64(out, 0, word);
        vkfmt_impl_advance(&at, inputs, keep_step);
    }
}

static inline void vkfmt_impl_mask_words(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                         size_t rounds) {
    const bool keep_step = vkfmt_impl_keep_step(s);
    if (s->input_count == 0) vkfmt_impl_mask_words_loop(s, out, in, rounds, 0, true);
    if (s->input_count == 1) vkfmt_impl_mask_words_loop(s, out, in, rounds, 1, true);
    if (s->input_count == 2) vkfmt_impl_mask_words_loop(s, out, in, rounds, 2, false);
    if (s->input_count == 3 && keep_step) vkfmt_impl_mask_words_loop(s, out, in, rounds, 3, true);
    if (s->input_count == 3 && !keep_step) vkfmt_impl_mask_words_loop(s, out, in, rounds, 3, false);
    if (s->input_count == 4 && keep_step) vkfmt_impl_mask_words_loop(s, out, in, rounds, 4, true);
    if (s->input_count == 4 && !keep_step) vkfmt_impl_mask_words_loop(s, out, in, rounds, 4, false);
}

/* A round is 32 bytes. Each mean is rounded up, and no carry leaves a byte. */
static inline void vkfmt_impl_byte_mean_scalar(const vkfmt_impl_stage_t *s, unsigned char *out,
                                               unsigned char *const in[], size_t rounds) {
    const unsigned char *const upper = in[0], *const lower = in[1];
    for (size_t i = 0, size = rounds * s->output.step; i < size; i += 8) {
        const uint64_t a = vkfmt_impl_load64(upper + i, 0), b = vkfmt_impl_load64(lower + i, 0);
        vkfmt_impl_store64(out + i, 0, (a | b) - ((a ^ b) >> 1 & UINT64_C(0x7F7F7F7F7F7F7F7F)));
    }
}
