#pragma once
#include "shuffles.h"

#ifdef VKFMT_IMPL_SHUFFLES
VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_shuffle_windows(const vkfmt_impl_gather_t *g, const vkfmt_impl_tile_t *tile,
                                                         unsigned char *out, size_t vectors, uint32_t windows,
                                                         bool broadcasts) {
    const size_t out_step = VKFMT_IMPL_CAST(size_t, g->stride) << g->group_bits;
    const vkfmt_impl_u32xn mask = vkfmt_impl_broadcast(g->group_mask);
    const vkfmt_impl_u32xn fill = vkfmt_impl_broadcast(g->group_fill);
    const unsigned char *in[4];
    size_t steps[4];
    vkfmt_impl_u32xn controls[4];
    VKFMT_IMPL_UNROLL
    for (uint32_t w = 0; w < windows; w++) {
        in[w] = tile->in[g->windows[w].buffer] + g->windows[w].base;
        steps[w] = g->windows[w].step;
        controls[w] = vkfmt_impl_broadcast(g->windows[w].control);
        if (broadcasts) controls[w] += vkfmt_impl_half_numbers() * 0x01010101 * g->windows[w].step;
    }
    VKFMT_IMPL_UNROLL_TWICE
    for (; vectors != 0; vectors--, out += VKFMT_IMPL_HALVES * out_step) {
        vkfmt_impl_u32xn bytes = {0};
        VKFMT_IMPL_UNROLL
        for (uint32_t w = 0; w < windows; w++) {
            bytes |= vkfmt_impl_shuffle(
                broadcasts ? vkfmt_impl_broadcast(in[w]) : vkfmt_impl_load_halves(in[w], steps[w]), controls[w]);
            in[w] += VKFMT_IMPL_HALVES * steps[w];
        }
        bytes = (bytes & mask) ^ fill;
        if (__builtin_expect(out_step == 16, 1)) {
            memcpy(out, &bytes, sizeof bytes);
        } else {
            vkfmt_impl_store_halves(out, out_step, bytes);
        }
    }
}

VKFMT_IMPL_VECTOR void vkfmt_impl_shuffle_groups(const vkfmt_impl_gather_t *g, const vkfmt_impl_tile_t *tile,
                                                 unsigned char *out, size_t vectors) {
    switch (g->broadcasts && VKFMT_IMPL_HALVES == 2 ? 4 + g->window_count : g->window_count) {
    case 1: vkfmt_impl_shuffle_windows(g, tile, out, vectors, 1, false); break;
    case 2: vkfmt_impl_shuffle_windows(g, tile, out, vectors, 2, false); break;
    case 3: vkfmt_impl_shuffle_windows(g, tile, out, vectors, 3, false); break;
    case 4: vkfmt_impl_shuffle_windows(g, tile, out, vectors, 4, false); break;
    case 4 + 1: vkfmt_impl_shuffle_windows(g, tile, out, vectors, 1, true); break;
    case 4 + 2: vkfmt_impl_shuffle_windows(g, tile, out, vectors, 2, true); break;
    case 4 + 3: vkfmt_impl_shuffle_windows(g, tile, out, vectors, 3, true); break;
    default: vkfmt_impl_shuffle_windows(g, tile, out, vectors, 4, true); break;
    }
}

/* Does as much of a gather as vectors can without leaving the images, and returns the number of elements. */
static inline size_t vkfmt_impl_gather_vectors(const vkfmt_impl_stage_t *s, const vkfmt_impl_tile_t *tile) {
    const vkfmt_impl_gather_t *g = &s->as.gather;
    const size_t elements = tile->width >> s->across;
    const size_t vector_bits = g->group_bits + VKFMT_IMPL_HALVES / 2;
    size_t vectors = elements >> vector_bits;
    if (s->output < VKFMT_IMPL_FIRST_SCRATCH) {
        const size_t step = VKFMT_IMPL_CAST(size_t, g->stride) << g->group_bits;
        vectors = vkfmt_impl_rounds_within(
            vectors, vkfmt_impl_group_stream(elements * g->stride, g->start, step, VKFMT_IMPL_HALVES, 16));
    } else if (tile->width % 2 == 0 && vectors << vector_bits < elements) {
        vectors++;
    }
    for (const vkfmt_impl_window_t *w = g->windows; w != g->windows + g->window_count; w++) {
        const size_t room = VKFMT_IMPL_CAST(size_t, tile->ends[w->buffer] - tile->in[w->buffer]);
        vectors =
            vkfmt_impl_rounds_within(vectors, vkfmt_impl_group_stream(room, w->base, w->step, VKFMT_IMPL_HALVES, 16));
    }
    if (vectors != 0) vkfmt_impl_shuffle_groups(g, tile, tile->out[s->output] + g->start, vectors);
    return vectors << vector_bits;
}
#else
static inline size_t vkfmt_impl_gather_vectors(const vkfmt_impl_stage_t *s, const vkfmt_impl_tile_t *tile) {
    (void)s, (void)tile;
    return 0;
}
#endif
