#pragma once
#include "plan.h"

/* The bytes of one value, on their way into a gather's elements. */
typedef struct vkfmt_impl_move_t {
    vkfmt_impl_field_t value;
    uint64_t mask;
    uint32_t to, size;
    /* Which of the element's texels it takes. This is 1 only for the second Y' of a 4:2:2 block. */
    uint32_t texel;
} vkfmt_impl_move_t;

/* Each element of a gather is its target's fill, xor the moved bits. */
typedef struct vkfmt_impl_moves_t {
    vkfmt_impl_move_t all[4];
    uint32_t count;
} vkfmt_impl_moves_t;

static inline void vkfmt_impl_add_move(vkfmt_impl_moves_t *moves, const vkfmt_impl_field_t *value, uint32_t to,
                                       uint32_t texel) {
    const vkfmt_impl_move_t m = {*value, vkfmt_impl_mask(value) << value->offset % 8, to, vkfmt_impl_byte_count(value),
                                 texel};
    moves->all[moves->count++] = m;
}

/* Returns the first byte that a move takes for an element. */
static inline uint32_t vkfmt_impl_source_byte(const vkfmt_impl_move_t *m, const vkfmt_impl_target_t *t,
                                              uint32_t element) {
    return vkfmt_impl_byte_of(&m->value, (element << t->log2_chroma_w) + m->texel);
}

/* Returns log2 of the fewest elements after which every move has gone on to a new sample. */
static inline uint32_t vkfmt_impl_least_group(const vkfmt_impl_moves_t *moves, const vkfmt_impl_target_t *t) {
    for (uint32_t i = 0; i < moves->count; i++) {
        if (moves->all[i].value.log2_chroma_w > t->log2_chroma_w) return 1;
    }
    return 0;
}
