/* ---- Sizes ---- */
#pragma once
#include "queries.h"

/* Where one aspect of one layer of a mip level lies in a tightly packed copy buffer. */
typedef struct vkfmt_layout_t {
    /* The format in which the aspect is copied. */
    int32_t format;
    /* The aspect's size at this level. A subsampled plane's is rounded up. */
    vkfmt_extent_t extent;
    /* The bytes in a row of blocks, and in a slice of such rows. */
    uint64_t row_pitch, slice_pitch;
    /* The offset is the sum of the sizes of the aspects before this one. It is not aligned. */
    uint64_t offset, size;
} vkfmt_layout_t;

/* Returns the format in which one aspect is copied, or UNDEFINED if there is no such aspect. */
VKFMT_IMPL_QUERY int32_t vkfmt_aspect_format(int32_t format, vkfmt_aspect_t aspect);

/* The calls below take the extent of level 0. They return false, and leave the result as it was,
 * for an unknown format, a zero or illegal extent, a level past the chain, or an overflow. They
 * size a level's data, of which PVRTC1 has at least 2x2 blocks; vkfmt_region_size sizes a copy. */

/* Gets the number of levels in a full mip chain. */
VKFMT_IMPL_QUERY bool vkfmt_level_count(int32_t format, uint32_t width, uint32_t height, uint32_t depth,
                                        uint32_t *count);

/* Gets the extent, pitches and size of exactly one aspect of a mip level. */
VKFMT_IMPL_QUERY bool vkfmt_layout(int32_t format, vkfmt_aspect_t aspect, uint32_t width, uint32_t height,
                                   uint32_t depth, uint32_t level, vkfmt_layout_t *layout);

/* Gets the bytes in one layer of a mip level, tightly packed and summed over all aspects. */
VKFMT_IMPL_QUERY bool vkfmt_level_size(int32_t format, uint32_t width, uint32_t height, uint32_t depth, uint32_t level,
                                       uint64_t *bytes);

/* Gets the bytes in the first levels of a mip chain, for a number of layers. Neither may be 0. */
VKFMT_IMPL_QUERY bool vkfmt_chain_size(int32_t format, uint32_t width, uint32_t height, uint32_t depth, uint32_t levels,
                                       uint32_t layers, uint64_t *bytes);
