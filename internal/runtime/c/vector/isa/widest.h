#pragma once
#include "avx2.h"
#include "neon.h"

/* From here on, the vector names mean the widest instruction set. With VKFMT_IMPL_SHUFFLES, that has a byte shuffle. */
#if defined(VKFMT_IMPL_AVX2) || defined(VKFMT_IMPL_NEON)
#define VKFMT_IMPL_SHUFFLES
#define VKFMT_IMPL_IF_SHUFFLES(loop) loop
#define VKFMT_IMPL_SHUFFLING(call) (vkfmt_impl_can_shuffle() ? (call) : 0)
#else
#define VKFMT_IMPL_IF_SHUFFLES(loop) VKFMT_IMPL_NULL
#define VKFMT_IMPL_SHUFFLING(call) 0
#endif

/* Picks the widest form of a function that the machine has. */
#if defined(VKFMT_IMPL_AVX2)
#define VKFMT_IMPL_WIDEST(name) (vkfmt_impl_has_avx2() ? vkfmt_impl_##name##_avx2 : vkfmt_impl_##name##_sse2)
#elif defined(VKFMT_IMPL_ISA)
#define VKFMT_IMPL_WIDEST(name) VKFMT_IMPL_ISA(name)
#else
#define VKFMT_IMPL_WIDEST(name) vkfmt_impl_##name##_scalar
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
