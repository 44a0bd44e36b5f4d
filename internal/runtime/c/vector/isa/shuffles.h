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
#endif
