#pragma once
#include "shuffles.h"
#include "words.h"

/* Tells whether the moves take whole elements from one buffer, and leave each byte in its place. */
static inline bool vkfmt_impl_is_copy(const vkfmt_impl_moves_t *moves, const vkfmt_impl_target_t *t) {
    uint32_t bits = 0;
    for (const vkfmt_impl_move_t *m = moves->all; m != moves->all + moves->count; m++) {
        const bool keeps_step = vkfmt_impl_step_of(&m->value, t->log2_chroma_w) == t->size;
        if (m->value.plane != moves->all[0].value.plane || !keeps_step || vkfmt_impl_source_byte(m, t, 0) != m->to)
            return false;
        bits += m->value.bits;
    }
    for (uint32_t i = 0; i < t->size; i++) {
        if (t->fill[i] != 0) return false;
    }
    return moves->count != 0 && bits == 8 * t->size;
}

/* Adds the cheapest stages that do some moves. */
VKFMT_IMPL_APART void vkfmt_impl_add_gather(vkfmt_impl_plan_t *plan, const vkfmt_impl_moves_t *moves,
                                            const vkfmt_impl_target_t *t) {
    if (vkfmt_impl_is_copy(moves, t)) {
        vkfmt_impl_stage_t *s = vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_COPY, t->buffer, t->size, t->log2_chroma_w);
        vkfmt_impl_add_input(s, moves->all[0].value.plane, t->size);
        return;
    }
#ifdef VKFMT_IMPL_SHUFFLES
    if (plan->can_shuffle && vkfmt_impl_add_shuffles(plan, moves, t)) return;
#endif
    vkfmt_impl_add_words(plan, moves, t);
}

/* Gathers a value to a byte of each element of a buffer, and returns the buffer. An absent value leaves only the fill.
 */
static inline uint32_t vkfmt_impl_unpack_to(vkfmt_impl_plan_t *plan, const vkfmt_impl_field_t *value,
                                            const vkfmt_impl_target_t *t, uint32_t byte) {
    vkfmt_impl_moves_t moves;
    moves.count = 0;
    if (value->bits != 0) vkfmt_impl_add_move(&moves, value, byte, 0);
    vkfmt_impl_add_gather(plan, &moves, t);
    return t->buffer;
}

/* Gathers a value into the low bytes of a new plane's elements. */
VKFMT_IMPL_APART uint32_t vkfmt_impl_unpack(vkfmt_impl_plan_t *plan, const vkfmt_impl_field_t *value, uint32_t size,
                                            uint32_t log2_chroma_w) {
    const vkfmt_impl_target_t t = vkfmt_impl_scratch_target(plan, size, log2_chroma_w, value->log2_chroma_h);
    return vkfmt_impl_unpack_to(plan, value, &t, 0);
}
