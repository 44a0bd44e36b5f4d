/* ---- Copies ---- */
#pragma once
#include "queries.h"

/* A part of an image and its place in a buffer. It has the memory layout of VkBufferImageCopy, so
 * an array goes to vkCmdCopyBufferToImage as it is. */
typedef struct vkfmt_region_t {
    uint64_t offset;
    /* In texels; 0 is tight. */
    uint32_t row_length, image_height;
    vkfmt_aspect_t aspect;
    uint32_t level, base_layer, layers;
    int32_t x, y, z;
    /* At this level, in the aspect's own texels. */
    vkfmt_extent_t extent;
} vkfmt_region_t;

/* An image, and what its staging buffer must keep to. */
typedef struct vkfmt_image_t {
    vkfmt_extent_t extent;
    uint32_t levels, layers;
    /* In bytes; 0 is none. They are joined with Vulkan's own by least common multiple. */
    uint32_t offset_alignment, pitch_alignment;
} vkfmt_image_t;

/* Returns what bufferOffset must be a multiple of, on a graphics queue; 0 if there is no such aspect. */
VKFMT_IMPL_QUERY uint32_t vkfmt_offset_alignment(int32_t format, vkfmt_aspect_t aspect);

/* Gets the bytes from a region's offset to its last byte: no padding follows the last row. False
 * for a row length or image height that Vulkan forbids, an aspect that the format lacks, a zero
 * extent or layer count, VK_REMAINING_ARRAY_LAYERS, and overflow. */
VKFMT_IMPL_QUERY bool vkfmt_region_size(int32_t format, const vkfmt_region_t *region, uint64_t *bytes);

/* Gets the smallest legal bufferRowLength for a width, in the aspect's own texels, whose pitch in
 * bytes is a multiple of the alignment. An alignment of 0 is none. */
VKFMT_IMPL_QUERY bool vkfmt_row_length(int32_t format, vkfmt_aspect_t aspect, uint32_t width, uint32_t pitch_alignment,
                                       uint32_t *texels);

/* Gets the most levels that an image may have: those of the full chain, or 1 for a format that
 * needs a Y'CbCr conversion on every device. Such an image cannot be 3D. */
VKFMT_IMPL_QUERY bool vkfmt_max_levels(int32_t format, uint32_t width, uint32_t height, uint32_t depth,
                                       uint32_t *levels);

/* Plans a staging buffer for a whole image: one region for each level and aspect, in that order,
 * each at the first legal offset after the one before. Each has room for its level's data, and *bytes is where the last
 * one ends. *count is the room in regions, then the number needed; with regions NULL the call only counts and sizes.
 * False for too little room, for overflow, and for an image that every device forbids. */
VKFMT_IMPL_QUERY bool vkfmt_plan(int32_t format, const vkfmt_image_t *image, vkfmt_region_t *regions, uint32_t *count,
                                 uint64_t *bytes);

/* Tells whether vkCmdCopyImage accepts the pair in core Vulkan. False for UNDEFINED and for
 * multi-planar formats: ask of a plane's format. */
VKFMT_IMPL_QUERY bool vkfmt_copies_to(int32_t source, int32_t destination);

/* Gets the extent that vkCmdCopyImage covers in the destination, from that in the source. The last
 * block may overhang the level's edge. False for an illegal pair, a zero extent and overflow. */
VKFMT_IMPL_QUERY bool vkfmt_copy_extent(int32_t source, int32_t destination, vkfmt_extent_t extent,
                                        vkfmt_extent_t *covered);
