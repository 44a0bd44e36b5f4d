#pragma once
#include "../api/language.h"

/* These keep the code free of warnings in both C and C++. */
#ifdef __cplusplus
#define VKFMT_IMPL_CAST(type, x) static_cast<type>(x)
#define VKFMT_IMPL_NULL nullptr
#define VKFMT_IMPL_ZERO \
    {}
#else
#define VKFMT_IMPL_CAST(type, x) ((type)(x))
#define VKFMT_IMPL_NULL 0
#define VKFMT_IMPL_ZERO \
    { 0 }
#endif
#define VKFMT_IMPL_U8(x) VKFMT_IMPL_CAST(unsigned char, x)
#define VKFMT_IMPL_U16(x) VKFMT_IMPL_CAST(uint16_t, x)
#define VKFMT_IMPL_U32(x) VKFMT_IMPL_CAST(uint32_t, x)
#define VKFMT_IMPL_U64(x) VKFMT_IMPL_CAST(uint64_t, x)
#define VKFMT_IMPL_I32(x) VKFMT_IMPL_CAST(int32_t, x)

#define VKFMT_IMPL_HELPER static inline VKFMT_IMPL_CONSTEXPR
#define VKFMT_IMPL_TABLE static VKFMT_IMPL_CONSTEXPR
