/* ---- KTX2 ---- */
#pragma once
#include "queries.h"

/* Gets KTX2's data format descriptor, with its leading size word. Returns the bytes needed, or 0 if
 * there is none, and writes only if they fit. */
VKFMT_IMPL_CALL size_t vkfmt_ktx_descriptor(int32_t format, void *descriptor, size_t size);

/* Gets the bytes in one layer of a level of a KTX2 file. It differs from vkfmt_level_size for depth with stencil, which
 * KTX2 interleaves. It is also false for a format that KTX2 prohibits. */
VKFMT_IMPL_QUERY bool vkfmt_ktx_level_size(int32_t format, uint32_t width, uint32_t height, uint32_t depth,
                                           uint32_t level, uint64_t *bytes);
