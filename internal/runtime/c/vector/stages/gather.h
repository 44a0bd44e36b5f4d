#pragma once
#include "../isa/shuffles.h"

/* The loop of a gather by shuffles. A round makes a vector. */
#ifdef VKFMT_IMPL_SHUFFLES
VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_shuffle_loop(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                      unsigned char *const in[], size_t rounds, uint32_t windows,
                                                      bool broadcasts) {
    const vkfmt_impl_shuffle_t *g = &s->as.shuffle;
    const size_t out_step = s->output.step / VKFMT_IMPL_HALVES;
    const vkfmt_impl_u32xn mask = vkfmt_impl_broadcast(g->mask);
    const vkfmt_impl_u32xn fill = vkfmt_impl_broadcast(g->fill);
    const unsigned char *next[VKFMT_IMPL_MAX_READS];
    size_t steps[VKFMT_IMPL_MAX_READS];
    vkfmt_impl_u32xn controls[VKFMT_IMPL_MAX_READS];
    VKFMT_IMPL_UNROLL
    for (uint32_t w = 0; w < windows; w++) {
        next[w] = in[w];
        steps[w] = s->inputs[w].step / VKFMT_IMPL_HALVES;
        controls[w] = vkfmt_impl_broadcast(g->controls[w]);
        if (broadcasts) controls[w] += vkfmt_impl_half_numbers() * 0x01010101 * VKFMT_IMPL_U32(steps[w]);
    }
    VKFMT_IMPL_UNROLL_TWICE
    for (; rounds != 0; rounds--, out += VKFMT_IMPL_HALVES * out_step) {
        vkfmt_impl_u32xn bytes = {0};
        VKFMT_IMPL_UNROLL
        for (uint32_t w = 0; w < windows; w++) {
            bytes |= vkfmt_impl_shuffle(
                broadcasts ? vkfmt_impl_broadcast(next[w]) : vkfmt_impl_load_halves(next[w], steps[w]), controls[w]);
            next[w] += VKFMT_IMPL_HALVES * steps[w];
        }
        bytes = (bytes & mask) ^ fill;
        if (__builtin_expect(out_step == 16, 1)) {
            memcpy(out, &bytes, sizeof bytes);
        } else {
            vkfmt_impl_store_halves(out, out_step, bytes);
        }
    }
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_shuffle_windows(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                         unsigned char *const in[], size_t rounds, bool broadcasts) {
    if (s->input_count == 0 && !broadcasts) vkfmt_impl_shuffle_loop(s, out, in, rounds, 0, false);
    if (s->input_count == 1) vkfmt_impl_shuffle_loop(s, out, in, rounds, 1, broadcasts);
    if (s->input_count == 2) vkfmt_impl_shuffle_loop(s, out, in, rounds, 2, broadcasts);
    if (s->input_count == 3) vkfmt_impl_shuffle_loop(s, out, in, rounds, 3, broadcasts);
    if (s->input_count == 4) vkfmt_impl_shuffle_loop(s, out, in, rounds, 4, broadcasts);
}

VKFMT_IMPL_VECTOR void vkfmt_impl_shuffle_groups(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                 unsigned char *const in[], size_t rounds) {
    VKFMT_IMPL_HALVES == 2 && s->as.shuffle.broadcasts ? vkfmt_impl_shuffle_windows(s, out, in, rounds, true)
                                                       : vkfmt_impl_shuffle_windows(s, out, in, rounds, false);
}

/* Shifts the 16-bit words of whole vectors, and returns how many bytes it has done. */
VKFMT_IMPL_VECTOR size_t vkfmt_impl_shift_vectors(unsigned char *out, const unsigned char *in, size_t size, uint32_t up,
                                                  uint32_t down) {
    size_t done = 0;
    for (; done + VKFMT_IMPL_BYTES <= size; done += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_u16xn words =
            VKFMT_IMPL_AS(u16, vkfmt_impl_load_vector(in + done)) * vkfmt_impl_splat_u16(1u << up) >>
            VKFMT_IMPL_I32(down);
        memcpy(out + done, &words, sizeof words);
    }
    return done;
}
#endif
