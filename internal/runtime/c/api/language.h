#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* How the calls are linked. From C++14 on, a QUERY is constexpr, unless VKFMT_EXTERN is defined. */
#if defined(VKFMT_EXTERN) || defined(VKFMT_IMPLEMENTATION)
#define VKFMT_IMPL_CONSTEXPR
#ifdef __cplusplus
#define VKFMT_IMPL_CALL extern "C"
#else
#define VKFMT_IMPL_CALL
#endif
#else
#if defined(__cplusplus) && \
    (__cplusplus >= 201402L || (defined(_MSVC_LANG) && _MSVC_LANG >= 201402L && _MSC_VER >= 1910))
#define VKFMT_IMPL_CONSTEXPR constexpr
#else
#define VKFMT_IMPL_CONSTEXPR
#endif
#define VKFMT_IMPL_CALL static inline
#endif
#define VKFMT_IMPL_QUERY VKFMT_IMPL_CALL VKFMT_IMPL_CONSTEXPR
