#pragma once
#include "../vector/matrix.h"
#include "../vector/recode.h"

/* A fused stage has only its vector loop. Where that would leave an image, it runs on copies. */
#ifdef VKFMT_IMPL_SHUFFLES
/* No round reads or writes more than this many bytes of one buffer. */
enum { VKFMT_IMPL_MAX_REACH = 160 };

static inline vkfmt_impl_stream_t vkfmt_impl_window_stream(const vkfmt_impl_stage_t *s, const vkfmt_impl_window_t *w,
                                                           const vkfmt_impl_tile_t *tile) {
    const size_t groups = s->kind == VKFMT_IMPL_STAGE_RECODE ? 2 * VKFMT_IMPL_HALVES : VKFMT_IMPL_HALVES;
    const size_t width =
        s->kind == VKFMT_IMPL_STAGE_MATRIX && vkfmt_impl_is_wide(s->as.fused.as.matrix.reader) ? 32 : 16;
    const size_t room = VKFMT_IMPL_CAST(size_t, tile->ends[w->buffer] - tile->in[w->buffer]);
    return vkfmt_impl_group_stream(room, w->base, w->step, groups, width);
}

static inline void vkfmt_impl_run_rounds(const vkfmt_impl_stage_t *s, const vkfmt_impl_tile_t *tile,
                                         const unsigned char *const in[], unsigned char *to, size_t first,
                                         size_t rounds) {
    const vkfmt_impl_fused_t *f = &s->as.fused;
    unsigned char *out[4] = {to, VKFMT_IMPL_NULL, VKFMT_IMPL_NULL, VKFMT_IMPL_NULL};
    if (s->kind == VKFMT_IMPL_STAGE_RECODE) {
        vkfmt_impl_recode(f, in, to, rounds);
        return;
    }
    for (uint32_t c = 0; c < 3 && f->as.matrix.kept[c] != 0; c++)
        out[1 + c] = tile->out[f->as.matrix.kept[c]] + first * VKFMT_IMPL_BYTES;
    vkfmt_impl_matrix(f, in, out, rounds);
}

static inline void vkfmt_impl_run_round_on_copies(const vkfmt_impl_stage_t *s, const vkfmt_impl_tile_t *tile,
                                                  size_t round, vkfmt_impl_stream_t target) {
    const vkfmt_impl_fused_t *f = &s->as.fused;
    unsigned char copies[VKFMT_IMPL_MAX_WINDOWS][VKFMT_IMPL_MAX_REACH], out[VKFMT_IMPL_MAX_REACH];
    const unsigned char *in[VKFMT_IMPL_MAX_WINDOWS];
    for (uint32_t w = 0; w < f->window_count; w++) {
        const vkfmt_impl_stream_t source = vkfmt_impl_window_stream(s, &f->windows[w], tile);
        const size_t at = vkfmt_impl_min_size(round * source.step, source.room);
        in[w] = source.room == 0 ? copies[w] : tile->in[f->windows[w].buffer] + f->windows[w].base + at;
        if (at + source.reach <= source.room) continue;
        memset(copies[w], 0, source.reach);
        if (at < source.room) memcpy(copies[w], in[w], source.room - at);
        in[w] = copies[w];
    }
    vkfmt_impl_run_rounds(s, tile, in, out, round, 1);
    const size_t at = round * target.step;
    memcpy(tile->out[s->output] + at, out, vkfmt_impl_min_size(target.step, target.room - at));
}

static inline void vkfmt_impl_run_fused(const vkfmt_impl_stage_t *s, const vkfmt_impl_tile_t *tile) {
    const vkfmt_impl_fused_t *f = &s->as.fused;
    const size_t elements = tile->width >> s->across;
    const size_t round_bits = f->half_bits + VKFMT_IMPL_HALVES / 2;
    const size_t step = VKFMT_IMPL_CAST(size_t, f->stride) << round_bits;
    const vkfmt_impl_stream_t target = {elements * f->stride, step,
                                        step + (f->store_size % 8 == 0 ? 0 : 16 - f->store_size)};
    const size_t all = ((elements - 1) >> round_bits) + 1;
    size_t rounds = s->output < VKFMT_IMPL_FIRST_SCRATCH ? vkfmt_impl_rounds_within(all, target) : all;
    const unsigned char *in[VKFMT_IMPL_MAX_WINDOWS];
    for (uint32_t w = 0; w < f->window_count; w++)
        rounds = vkfmt_impl_rounds_within(rounds, vkfmt_impl_window_stream(s, &f->windows[w], tile));
    if (rounds != 0) {
        for (uint32_t w = 0; w < f->window_count; w++) in[w] = tile->in[f->windows[w].buffer] + f->windows[w].base;
        vkfmt_impl_run_rounds(s, tile, in, tile->out[s->output], 0, rounds);
    }
    for (; rounds < all; rounds++) vkfmt_impl_run_round_on_copies(s, tile, rounds, target);
}
#else
static inline void vkfmt_impl_run_fused(const vkfmt_impl_stage_t *s, const vkfmt_impl_tile_t *tile) {
    (void)s, (void)tile;
}
#endif
