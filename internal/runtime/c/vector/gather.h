#pragma once
#include "widest.h"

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
        const uint32_t second_group[8] = {0, 0, 0, 0, 0x01010101, 0x01010101, 0x01010101, 0x01010101};
        in[w] = tile->in[g->windows[w].buffer] + g->windows[w].base;
        steps[w] = g->windows[w].step;
        controls[w] = vkfmt_impl_broadcast(g->windows[w].control);
        if (broadcasts) controls[w] += vkfmt_impl_load_vector(second_group) * g->windows[w].step;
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

/* Returns the most vectors, up to a limit, whose last 16 bytes end within room. Their halves are a step apart. */
static inline size_t vkfmt_impl_vectors_within(size_t vectors, size_t start, size_t step, size_t room) {
    while (vectors != 0 && start + (vectors * VKFMT_IMPL_HALVES - 1) * step + 16 > room) vectors--;
    return vectors;
}

/* Does as much of a gather as vectors can without leaving the images, and returns the number of elements. */
static inline size_t vkfmt_impl_gather_vectors(const vkfmt_impl_stage_t *s, const vkfmt_impl_tile_t *tile) {
    const vkfmt_impl_gather_t *g = &s->as.gather;
    const size_t elements = tile->width >> s->across;
    const size_t vector_bits = g->group_bits + VKFMT_IMPL_HALVES / 2;
    size_t vectors = elements >> vector_bits;
    if (s->output < VKFMT_IMPL_FIRST_SCRATCH) {
        vectors = vkfmt_impl_vectors_within(vectors, g->start, VKFMT_IMPL_CAST(size_t, g->stride) << g->group_bits,
                                            elements * g->stride);
    } else if (tile->width % 2 == 0 && vectors << vector_bits < elements) {
        vectors++;
    }
    for (const vkfmt_impl_window_t *w = g->windows; w != g->windows + g->window_count; w++) {
        vectors = vkfmt_impl_vectors_within(vectors, w->base, w->step,
                                            VKFMT_IMPL_CAST(size_t, tile->ends[w->buffer] - tile->in[w->buffer]));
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
