#pragma once
#include "../vector/dispatch.h"

/* Starts a window that takes no byte yet. */
static inline void vkfmt_impl_open_window(vkfmt_impl_window_t *w, uint32_t buffer, uint32_t base, uint32_t step) {
    w->buffer = buffer;
    w->base = base;
    w->step = step;
    memset(w->control, VKFMT_IMPL_SHUFFLE_ZERO, sizeof w->control);
}

/* Returns the window that has a byte of a move's buffer, and adds it if it is new. NULL if there would be too many. */
static inline vkfmt_impl_window_t *vkfmt_impl_window_for(vkfmt_impl_gather_t *g, const vkfmt_impl_move_t *m,
                                                         uint32_t base, uint32_t step) {
    vkfmt_impl_window_t *w = g->windows;
    for (; w != g->windows + g->window_count; w++) {
        if (w->buffer == m->buffer && w->base == base && w->step == step) return w;
    }
    if (g->window_count == 4) return VKFMT_IMPL_NULL;
    g->window_count++;
    vkfmt_impl_open_window(w, m->buffer, base, step);
    return w;
}

/* Works out the shuffles for groups of 1 << g->group_bits elements. */
static inline bool vkfmt_impl_plan_windows(vkfmt_impl_gather_t *g, uint32_t across) {
    const uint32_t texels = 1u << g->group_bits << across;
    g->window_count = 0;
    g->broadcasts = true;
    memset(g->group_mask, 0, sizeof g->group_mask);
    memset(g->group_fill, 0, sizeof g->group_fill);
    for (uint32_t e = 0; e < 1u << g->group_bits; e++) {
        for (uint32_t i = 0; i < g->size; i++) g->group_fill[e * g->size + i] = g->fill[i];
    }
    for (const vkfmt_impl_move_t *m = g->moves; m != g->moves + g->move_count; m++) {
        const uint32_t step = (texels >> m->across) * m->stride;
        vkfmt_impl_window_t *w = VKFMT_IMPL_NULL;
        for (uint32_t e = 0; e < 1u << g->group_bits; e++) {
            const uint32_t first = (((e << across) + m->texel) >> m->across) * m->stride + m->from;
            for (uint32_t i = 0; i < m->size; i++) {
                const uint32_t base = (first + i) & ~15u;
                const uint32_t to = e * g->size + m->to + i;
                if (!w || w->base != base) w = vkfmt_impl_window_for(g, m, base, step);
                if (!w || step == 0) return false;
                w->control[to] = VKFMT_IMPL_U8(first + i - base);
                g->group_mask[to] = VKFMT_IMPL_U8(g->group_mask[to] | m->mask >> 8 * i);
                if (first + i - base + step >= 16) g->broadcasts = false;
            }
        }
    }
    return true;
}

static inline bool vkfmt_impl_is_copy(const vkfmt_impl_gather_t *g, uint32_t across) {
    uint32_t bits = 0;
    for (const vkfmt_impl_move_t *m = g->moves; m != g->moves + g->move_count; m++) {
        const bool keeps_step = m->across <= across && m->stride << across == g->stride << m->across;
        const bool keeps_place = m->from + (m->texel >> m->across) * m->stride == m->to;
        if (m->buffer != g->moves[0].buffer || !keeps_step || !keeps_place) return false;
        for (uint64_t mask = m->mask; mask != 0; mask &= mask - 1) bits++;
    }
    for (uint32_t i = 0; i < g->size; i++) {
        if (g->fill[i] != 0) return false;
    }
    return bits == 8 * g->stride;
}

/* Finishes a gather whose moves and fill are set. */
static inline void vkfmt_impl_finish_gather(vkfmt_impl_stage_t *s) {
    vkfmt_impl_gather_t *g = &s->as.gather;
    g->window_count = 0;
    g->is_copy = vkfmt_impl_is_copy(g, s->across);
    if (g->is_copy || !vkfmt_impl_can_shuffle()) return;
    g->group_bits = 0;
    while (g->stride << (g->group_bits + 1) <= 16) g->group_bits++;
    while (!vkfmt_impl_plan_windows(g, s->across)) {
        g->window_count = 0;
        if (g->group_bits == 0) return;
        g->group_bits--;
    }
}

VKFMT_IMPL_INLINE void vkfmt_impl_move_elements(const vkfmt_impl_stage_t *s, const vkfmt_impl_move_t *move,
                                                const vkfmt_impl_tile_t *tile, size_t first, size_t count,
                                                size_t size) {
    const vkfmt_impl_move_t m = *move;
    const uint32_t across = s->across;
    const size_t stride = s->as.gather.stride;
    const size_t last_texel = tile->width - 1;
    const unsigned char *in = tile->in[m.buffer] + m.from;
    unsigned char *out = tile->out[s->output] + s->as.gather.start + m.to;
    for (size_t e = first; e < count; e++) {
        const size_t texel =
            vkfmt_impl_min_size((e << across) + m.texel, last_texel); /* an odd width repeats its last texel */
        const uint64_t bits = vkfmt_impl_load(in + (texel >> m.across) * m.stride, size) & m.mask;
        vkfmt_impl_store(out + e * stride, size, vkfmt_impl_load(out + e * stride, size) ^ bits);
    }
}

static inline void vkfmt_impl_gather_scalars(const vkfmt_impl_stage_t *s, const vkfmt_impl_tile_t *tile, size_t first,
                                             size_t count) {
    const vkfmt_impl_gather_t *g = &s->as.gather;
    unsigned char *out = tile->out[s->output] + g->start;
    if (g->size == g->stride) {
        const size_t bytes = (count - first) * g->size;
        unsigned char *filled = out + first * g->size;
        memcpy(filled, g->fill, g->size);
        for (size_t done = g->size; done < bytes; done *= 2)
            memcpy(filled + done, filled, vkfmt_impl_min_size(done, bytes - done));
    } else {
        for (size_t e = first; e < count; e++) memcpy(out + e * g->stride, g->fill, sizeof g->fill);
    }
    for (const vkfmt_impl_move_t *m = g->moves; m != g->moves + g->move_count; m++) {
        switch (m->size) {
        case 1: vkfmt_impl_move_elements(s, m, tile, first, count, 1); break;
        case 2: vkfmt_impl_move_elements(s, m, tile, first, count, 2); break;
        case 4: vkfmt_impl_move_elements(s, m, tile, first, count, 4); break;
        case 8: vkfmt_impl_move_elements(s, m, tile, first, count, 8); break;
        default: vkfmt_impl_move_elements(s, m, tile, first, count, m->size); break;
        }
    }
}

/* A plane of a stage's own always gets an even number of texels, so that a mean finds its pairs. */
static inline void vkfmt_impl_gather(const vkfmt_impl_stage_t *s, const vkfmt_impl_tile_t *tile) {
    const vkfmt_impl_gather_t *g = &s->as.gather;
    const bool to_scratch = s->output >= VKFMT_IMPL_FIRST_SCRATCH;
    const size_t count = (tile->width + (tile->width & (to_scratch ? 1 : s->across))) >> s->across;
    size_t done = 0;
    if (g->is_copy) {
        done = tile->width >> s->across;
        memcpy(tile->out[s->output], tile->in[g->moves[0].buffer], done * g->stride);
    } else if (g->window_count != 0) {
        done = vkfmt_impl_gather_vectors(s, tile);
    }
    if (done < count) vkfmt_impl_gather_scalars(s, tile, done, count);
}
