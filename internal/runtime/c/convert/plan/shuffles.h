#pragma once
#include "../../vector/isa/widest.h"
#include "moves.h"

/* Plans a gather as shuffles. Each half of a vector makes a group of elements, from windows of 16 bytes. */
#ifdef VKFMT_IMPL_SHUFFLES
/* Adds an input whose control takes no byte yet. Until vkfmt_impl_scale_windows, its step is that of one group. */
static inline void vkfmt_impl_open_window(vkfmt_impl_stage_t *s, unsigned char controls[][16],
                                          vkfmt_impl_stream_t window) {
    memset(controls[s->input_count], VKFMT_IMPL_SHUFFLE_ZERO, 16);
    s->inputs[s->input_count++] = window;
}

/* Has each round read some groups, and width bytes for each. */
static inline void vkfmt_impl_scale_windows(vkfmt_impl_stage_t *s, size_t groups, size_t width) {
    for (vkfmt_impl_stream_t *w = s->inputs; w != s->inputs + s->input_count; w++) {
        w->reach = VKFMT_IMPL_U16((groups - 1) * w->step + width);
        w->step = VKFMT_IMPL_U16(groups * w->step);
    }
}

/* Returns the control of a window, which it adds if it is new. NULL if there would be too many. */
static inline unsigned char *vkfmt_impl_control_for(vkfmt_impl_stage_t *s, uint32_t buffer, uint32_t base,
                                                    uint32_t step) {
    uint32_t i = 0;
    while (i < s->input_count &&
           (s->inputs[i].buffer != buffer || s->inputs[i].base != base || s->inputs[i].step != step))
        i++;
    if (i == VKFMT_IMPL_MAX_READS) return VKFMT_IMPL_NULL;
    if (i == s->input_count)
        vkfmt_impl_open_window(s, s->as.shuffle.controls, vkfmt_impl_stream(buffer, base, step, 16));
    return s->as.shuffle.controls[i];
}

/* Its variables are copies, since a compiler must take each byte of a control to change what a pointer leads to. */
static inline bool vkfmt_impl_add_to_windows(vkfmt_impl_stage_t *s, const vkfmt_impl_move_t *m,
                                             const vkfmt_impl_target_t *t, uint32_t log2_group) {
    const uint32_t step = vkfmt_impl_step_of(&m->value, log2_group + t->log2_chroma_w);
    const uint32_t size = m->size, element_size = t->size, start = m->to - s->output.base;
    /* Repeated chroma moves on only after every other element. */
    const uint32_t after_even = vkfmt_impl_source_byte(m, t, 1) - vkfmt_impl_source_byte(m, t, 0);
    const uint32_t after_both = vkfmt_impl_step_of(&m->value, 1 + t->log2_chroma_w);
    uint32_t last = 0;
    for (uint32_t i = 0; i < size; i++) {
        unsigned char *control = VKFMT_IMPL_NULL;
        uint32_t byte = vkfmt_impl_source_byte(m, t, 0) + i, advance = after_even, window_end = 0;
        for (uint32_t to = start + i; to < start + (element_size << log2_group) && to < 16; to += element_size) {
            if (byte >= window_end) {
                window_end = (byte | 15) + 1;
                control = vkfmt_impl_control_for(s, m->value.plane, window_end - 16, step);
                if (!control) return false;
            }
            control[to] = VKFMT_IMPL_U8(byte % 16);
            last = byte;
            byte += advance;
            advance = after_both - advance;
        }
    }
    if (last + step >= 16) s->as.shuffle.broadcasts = false;
    return true;
}

/* Repeats the first bytes of 16, after which there are zeros, as often as they fit. */
static inline void vkfmt_impl_repeat_element(unsigned char bytes[16], uint32_t size) {
    uint64_t low = vkfmt_impl_load64(bytes, 0), high = vkfmt_impl_load64(bytes, 8);
    for (uint32_t bits = 8 * size; bits < 128; bits *= 2) {
        high |= bits < 64 ? high << bits | low >> (64 - bits) : low << (bits - 64);
        low |= bits < 64 ? low << bits : 0;
    }
    vkfmt_impl_store64(bytes, 0, low);
    vkfmt_impl_store64(bytes, 8, high);
}

/* Adds the stage for up to 16 bytes of each element, from a start on. */
VKFMT_IMPL_APART bool vkfmt_impl_add_shuffle(vkfmt_impl_plan_t *plan, const vkfmt_impl_moves_t *moves,
                                             const vkfmt_impl_target_t *t, uint32_t log2_group, uint32_t start) {
    const size_t halves = VKFMT_IMPL_HALVES;
    const uint32_t group_size = t->size << log2_group;
    vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_SHUFFLE, t->buffer, t->size,
                                                 VKFMT_IMPL_U32(log2_group + t->log2_chroma_w + halves / 2));
    vkfmt_impl_shuffle_t *g = &s->as.shuffle;
    s->output = vkfmt_impl_stream(t->buffer, start, VKFMT_IMPL_U32(halves * group_size),
                                  VKFMT_IMPL_U32((halves - 1) * group_size + 16));
    g->broadcasts = true;
    memset(g->mask, 0, sizeof g->mask);
    memcpy(g->fill, t->fill + start, sizeof g->fill);
    for (const vkfmt_impl_move_t *m = moves->all; m != moves->all + moves->count; m++) {
        if (m->to < start || m->to >= start + 16) continue;
        if (!vkfmt_impl_add_to_windows(s, m, t, log2_group)) return false;
        for (uint32_t i = 0; i < m->size; i++) g->mask[m->to - start + i] |= VKFMT_IMPL_U8(m->mask >> 8 * i);
    }
    vkfmt_impl_repeat_element(g->mask, t->size);
    vkfmt_impl_repeat_element(g->fill, t->size);
    vkfmt_impl_scale_windows(s, halves, 16);
    if (s->input_count == 0) g->broadcasts = false;
    for (uint32_t i = 0; g->broadcasts && i < s->input_count; i++) s->inputs[i].reach = 16;
    return true;
}

/* It takes the largest group that works. False, with nothing added, if none does. */
static inline bool vkfmt_impl_add_shuffles(vkfmt_impl_plan_t *plan, const vkfmt_impl_moves_t *moves,
                                           const vkfmt_impl_target_t *t) {
    const uint32_t before = plan->stage_count;
    const uint32_t least = vkfmt_impl_least_group(moves, t);
    uint32_t largest = 0;
    while (t->size << (largest + 1) <= 16) largest++;
    for (uint32_t log2_group = largest + 1; log2_group-- > least;) {
        const bool has_first = vkfmt_impl_add_shuffle(plan, moves, t, log2_group, 0);
        if (has_first && (t->size <= 16 || vkfmt_impl_add_shuffle(plan, moves, t, 0, t->size - 16))) return true;
        plan->stage_count = before;
    }
    return false;
}
#endif
