/* ---- Whole textures ---- */
#pragma once
#include "convert.h"
#include "copies.h"

/* KTX has level after level, each with all its layers. DDS has layer after layer, each with all its levels. Both
 * interleave depth and stencil in whole words: of a D24S8 word, KTX gives the low byte to the stencil, and DDS the high
 * one. */
enum { VKFMT_PACKING_KTX, VKFMT_PACKING_DDS };

/* A texture as a container has it. */
typedef struct vkfmt_texture_t {
    int32_t format;
    vkfmt_extent_t extent;
    /* A cube map's faces count as layers. */
    uint32_t levels, layers;
    const void *data;
    size_t size;
    uint32_t packing;
    /* Of each level's first layer, as KTX gives them; NULL if there are no gaps. */
    const size_t *level_offsets;
    /* Rows are padded to this many bytes: 4 in KTX1, and 0 is none. */
    uint32_t row_alignment;
    /* These are as in a frame. */
    uint32_t model, range, reserved[8];
} vkfmt_texture_t;

/* Fills a staging buffer for the regions that vkfmt_plan gave for a format: the texture's own, or a fallback. It copies
 * where the bytes stay, and converts otherwise. An aspect that the texture lacks gets zeros. A format that is listed
 * both as a swizzled fallback and as a converted one is taken for the first. */
VKFMT_IMPL_CALL vkfmt_result_t vkfmt_stage(const vkfmt_texture_t *texture, int32_t format,
                                           const vkfmt_region_t *regions, uint32_t count, void *staging, size_t size);
