#pragma once
#include "moves.h"

/* Plans a gather as masked words, which any machine has. A round makes a group of elements, 8 bytes in each stage. */

/* Has a word take some bytes of an input to its own byte to. Bytes that shift alike share a term, and so do those that
 * are repeated. False if there would be too many terms. */
static inline bool vkfmt_impl_add_term(vkfmt_impl_stage_t *s, vkfmt_impl_stream_t from, uint64_t mask, uint32_t to,
                                       bool is_repeated) {
    vkfmt_impl_mask_words_t *w = &s->as.mask_words;
    const uint64_t factor = UINT64_C(1) << 8 * to;
    for (uint32_t i = 0; i < s->input_count; i++) {
        const vkfmt_impl_stream_t *in = &s->inputs[i];
        if (in->buffer != from.buffer || in->step != from.step || in->base != from.base || w->masks[i] != mask)
            continue;
        w->factors[i] |= factor;
        return true;
    }
    for (uint32_t i = 0; !is_repeated && i < s->input_count; i++) {
        vkfmt_impl_stream_t *in = &s->inputs[i];
        const uint32_t first = in->base < from.base ? in->base : from.base;
        const uint32_t old_lead = 8 * (in->base - first), new_lead = 8 * (from.base - first);
        if (in->buffer != from.buffer || in->step != from.step || old_lead >= 64 || new_lead > 8 * to) continue;
        if (w->factors[i] != factor >> new_lead << old_lead) continue;
        in->base = VKFMT_IMPL_U16(first);
        w->masks[i] = w->masks[i] << old_lead | mask << new_lead;
        w->factors[i] = factor >> new_lead;
        return true;
    }
    if (s->input_count == VKFMT_IMPL_MAX_READS) return false;
    w->masks[s->input_count] = mask;
    w->factors[s->input_count] = factor;
    s->inputs[s->input_count++] = from;
    return true;
}

/* Adds the stage for the word at a byte of a group. */
static inline bool vkfmt_impl_add_word(vkfmt_impl_plan_t *plan, const vkfmt_impl_moves_t *moves,
                                       const vkfmt_impl_target_t *t, uint32_t log2_group, uint32_t at) {
    const uint32_t bytes = t->size << log2_group;
    vkfmt_impl_stage_t *s =
        vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_MASK_WORDS, t->buffer, bytes, log2_group + t->log2_chroma_w);
    s->output = vkfmt_impl_stream(t->buffer, at, bytes, 8);
    s->as.mask_words.fill = 0;
    for (uint32_t i = 0; i < 8 && at + i < bytes; i++)
        s->as.mask_words.fill |= VKFMT_IMPL_U64(t->fill[(at + i) % t->size]) << 8 * i;
    for (uint32_t element = 0; element < 1u << log2_group; element++) {
        for (const vkfmt_impl_move_t *m = moves->all; m != moves->all + moves->count; m++) {
            const uint32_t start = element * t->size + m->to;
            if (start + m->size <= at || start >= at + 8) continue;
            const uint32_t before = start < at ? at - start : 0;
            const uint32_t to = start + before - at;
            const vkfmt_impl_stream_t from =
                vkfmt_impl_stream(m->value.plane, vkfmt_impl_source_byte(m, t, element) + before,
                                  vkfmt_impl_step_of(&m->value, s->log2_round), 8);
            const uint64_t mask = m->mask >> 8 * before & UINT64_MAX >> 8 * to;
            if (!vkfmt_impl_add_term(s, from, mask, to, m->value.log2_chroma_w > t->log2_chroma_w)) return false;
        }
    }
    return true;
}

/* It takes the largest group that works. False, with nothing added, if none does. A group of one element always does,
 * since its words take at most four samples. */
VKFMT_IMPL_APART bool vkfmt_impl_add_groups(vkfmt_impl_plan_t *plan, const vkfmt_impl_moves_t *moves,
                                            const vkfmt_impl_target_t *t) {
    const uint32_t before = plan->stage_count;
    const uint32_t least = vkfmt_impl_least_group(moves, t);
    uint32_t largest = least;
    while (t->size << (largest + 1) <= 8) largest++;
    for (uint32_t log2_group = largest + 1; log2_group-- > least;) {
        const uint32_t bytes = t->size << log2_group;
        bool fits = true;
        /* The last word of a long group overlaps the one before. */
        for (uint32_t at = 0; fits && at < bytes; at += 8)
            fits = vkfmt_impl_add_word(plan, moves, t, log2_group, at != 0 && at + 8 > bytes ? bytes - 8 : at);
        if (fits) return true;
        plan->stage_count = before;
    }
    return false;
}

/* If repeating chroma takes too many terms, each such move first gets a plane of its own. */
static inline void vkfmt_impl_add_words(vkfmt_impl_plan_t *plan, const vkfmt_impl_moves_t *moves,
                                        const vkfmt_impl_target_t *t) {
    if (vkfmt_impl_add_groups(plan, moves, t)) return;
    vkfmt_impl_moves_t repeated = *moves;
    for (vkfmt_impl_move_t *m = repeated.all; m != repeated.all + repeated.count; m++) {
        if (m->value.log2_chroma_w == 0) continue;
        const vkfmt_impl_target_t plane = vkfmt_impl_scratch_target(plan, m->size, 0, 0);
        vkfmt_impl_moves_t alone;
        alone.count = 0;
        vkfmt_impl_add_move(&alone, &m->value, 0, 0);
        vkfmt_impl_add_groups(plan, &alone, &plane);
        m->value = vkfmt_impl_value_in(plane.buffer, m->size, m->value.offset % 8, m->value.bits, 0);
    }
    vkfmt_impl_add_groups(plan, &repeated, t);
}
