#pragma once
#include "codec.h"

/* Y'CbCr samples are read where they lie, in each of the planes. */
static inline void vkfmt_impl_read_ycbcr(const vkfmt_impl_source_t *source, vkfmt_impl_strip_t *strip) {
    for (uint32_t plane = 0; plane < source->image.block->plane_count; plane++)
        vkfmt_impl_point_into_image(source, plane, strip);
}
