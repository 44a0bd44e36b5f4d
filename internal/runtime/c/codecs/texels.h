#pragma once
#include "codec.h"

/* Plain texels are read where they lie, unless they are about to be overwritten. */
static inline void vkfmt_impl_read_texels(const vkfmt_impl_source_t *source, vkfmt_impl_strip_t *strip) {
    const vkfmt_impl_rows_t *r = &source->image.planes[0];
    if (source->in_place) {
        memcpy(strip->staging, source->bytes + vkfmt_impl_element_at(r, strip->x, strip->y),
               strip->width * r->element_size);
    } else {
        vkfmt_impl_point_into_image(source, 0, strip);
    }
}
