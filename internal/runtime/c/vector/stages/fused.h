#pragma once
#include "../isa/shuffles.h"

/* What the loops of the fused stages share. A group is eight 16-bit lanes. */
#ifdef VKFMT_IMPL_SHUFFLES
/* Stores the size bytes that squeeze picks from each half. Unless that is 8 or 16, it writes on to 16. */
VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_store_groups(unsigned char *out, size_t size, vkfmt_impl_u32xn squeeze,
                                                      vkfmt_impl_u32xn bytes) {
    if (__builtin_expect(size == 16, 1)) {
        memcpy(out, &bytes, sizeof bytes);
    } else if (size == 8) {
        vkfmt_impl_store_low_halves(out, vkfmt_impl_shuffle(bytes, squeeze));
    } else {
        vkfmt_impl_store_halves(out, size, vkfmt_impl_shuffle(bytes, squeeze));
    }
}

/* Keeps the sums of a dot within their bits. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_clamp_sums(vkfmt_impl_i16xn sums) {
    return VKFMT_IMPL_AS(u16,
                         vkfmt_impl_min_i16(vkfmt_impl_max_i16(sums, vkfmt_impl_splat_i16(0)),
                                            vkfmt_impl_splat_i16(VKFMT_IMPL_LARGEST_SUM)));
}
#endif
