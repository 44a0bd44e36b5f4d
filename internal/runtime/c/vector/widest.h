#pragma once
#include "avx2.h"
#include "neon.h"

/* From here on, the vector names mean the widest instruction set. With VKFMT_IMPL_SHUFFLES, that has a byte shuffle. */
#if defined(VKFMT_IMPL_AVX2) || defined(VKFMT_IMPL_NEON)
#define VKFMT_IMPL_SHUFFLES
#endif

static inline bool vkfmt_impl_can_shuffle(void) {
#if defined(VKFMT_IMPL_AVX2)
    return vkfmt_impl_has_avx2();
#elif defined(VKFMT_IMPL_NEON)
    return true;
#else
    return false;
#endif
}
