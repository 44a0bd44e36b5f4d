#pragma once
#include "widest.h"

/* What all loops that shuffle bytes share. Each half of a vector works alone, on a group of its own. */
#ifdef VKFMT_IMPL_SHUFFLES
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_shuffle16(vkfmt_impl_u32xn bytes, vkfmt_impl_u16xn control) {
    return VKFMT_IMPL_AS(u16, vkfmt_impl_shuffle(bytes, VKFMT_IMPL_AS(u32, control)));
}

/* Returns the number of each lane's half. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_half_numbers(void) {
    const uint32_t numbers[8] = {0, 0, 0, 0, 1, 1, 1, 1};
    return vkfmt_impl_load_vector(numbers);
}

/* Where a stage is in one buffer. A round moves on by step bytes, and touches reach. */
typedef struct vkfmt_impl_stream_t {
    size_t room, step, reach;
} vkfmt_impl_stream_t;

/* Describes rounds of some groups, which lie a step apart from the start on and are width bytes wide. */
static inline vkfmt_impl_stream_t vkfmt_impl_group_stream(size_t room, size_t start, size_t step, size_t groups,
                                                          size_t width) {
    const vkfmt_impl_stream_t stream = {room - vkfmt_impl_min_size(start, room), groups * step,
                                        (groups - 1) * step + width};
    return stream;
}

/* Returns the most rounds, up to a limit, that stay within the room. */
static inline size_t vkfmt_impl_rounds_within(size_t rounds, vkfmt_impl_stream_t s) {
    while (rounds != 0 && (rounds - 1) * s.step + s.reach > s.room) rounds--;
    return rounds;
}
#endif
