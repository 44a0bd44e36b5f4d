#pragma once
#include "stage.h"

/* The gathers that need no vectors. */

static inline void vkfmt_impl_copy(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                   size_t rounds) {
    memcpy(out, in[0], rounds * s->output.step);
}

/* The inputs of a scalar loop, in variables of their own so that they can stay in registers. */
typedef struct vkfmt_impl_cursor_t {
    const unsigned char *next;
    size_t step;
} vkfmt_impl_cursor_t;

/* An input that the stage lacks is never read. */
VKFMT_IMPL_INLINE vkfmt_impl_cursor_t vkfmt_impl_cursor(const vkfmt_impl_stage_t *s, unsigned char *const in[],
                                                        uint32_t i, uint32_t count) {
    const vkfmt_impl_cursor_t c = {i < count ? in[i] : VKFMT_IMPL_NULL, i < count ? s->inputs[i].step : 0u};
    return c;
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_next64(vkfmt_impl_cursor_t *c) {
    const uint64_t word = vkfmt_impl_load64(c->next, 0);
    c->next += c->step;
    return word;
}

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_next16(vkfmt_impl_cursor_t *c) {
    const uint32_t word = VKFMT_IMPL_U32(vkfmt_impl_load16(c->next, 0));
    c->next += c->step;
    return word;
}

VKFMT_IMPL_INLINE void vkfmt_impl_mask_words_loop(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                  unsigned char *const in[], size_t rounds, uint32_t inputs) {
    const vkfmt_impl_mask_words_t w = s->as.mask_words;
    const size_t step = s->output.step;
    vkfmt_impl_cursor_t a = vkfmt_impl_cursor(s, in, 0, inputs), b = vkfmt_impl_cursor(s, in, 1, inputs);
    vkfmt_impl_cursor_t c = vkfmt_impl_cursor(s, in, 2, inputs), d = vkfmt_impl_cursor(s, in, 3, inputs);
    for (const unsigned char *end = out + rounds * step; out != end; out += step) {
        uint64_t word = w.fill;
        if (inputs > 0) word ^= (vkfmt_impl_next64(&a) & w.masks[0]) * w.factors[0];
        if (inputs > 1) word ^= (vkfmt_impl_next64(&b) & w.masks[1]) * w.factors[1];
        if (inputs > 2) word ^= (vkfmt_impl_next64(&c) & w.masks[2]) * w.factors[2];
        if (inputs > 3) word ^= (vkfmt_impl_next64(&d) & w.masks[3]) * w.factors[3];
        vkfmt_impl_store64(out, 0, word);
    }
}

static inline void vkfmt_impl_mask_words(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                         size_t rounds) {
    if (s->input_count == 0) vkfmt_impl_mask_words_loop(s, out, in, rounds, 0);
    if (s->input_count == 1) vkfmt_impl_mask_words_loop(s, out, in, rounds, 1);
    if (s->input_count == 2) vkfmt_impl_mask_words_loop(s, out, in, rounds, 2);
    if (s->input_count == 3) vkfmt_impl_mask_words_loop(s, out, in, rounds, 3);
    if (s->input_count == 4) vkfmt_impl_mask_words_loop(s, out, in, rounds, 4);
}
