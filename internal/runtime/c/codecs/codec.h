#pragma once
#include "../impl/surfaces.h"

/* The boundary between conversion and the codecs. A codec is one function,
 *
 *     void vkfmt_impl_read_NAME(const vkfmt_impl_source_t *source, vkfmt_impl_strip_t *strip);
 *
 * which makes a strip of the source's texels readable. It either points the strip into the image, or writes the texels
 * of vkfmt_decoded's format to the strip's staging area. */

typedef struct vkfmt_impl_source_t {
    vkfmt_impl_image_t image;
    const unsigned char *bytes;
    uint32_t slice;
    /* The destination is about to overwrite what is read. */
    bool in_place;
} vkfmt_impl_source_t;

/* Part of one row of blocks. A block is one texel high unless the format is compressed. */
typedef struct vkfmt_impl_strip_t {
    /* In texels. The strip starts on a block. */
    size_t x, y, width;
    /* Room for all the texels of the strip's blocks, in rows that are pitch bytes apart. */
    unsigned char *staging;
    size_t pitch;
    /* For each plane, the strip's first texel, and the end of what may be read. Both start out in staging. */
    const unsigned char *starts[3], *ends[3];
} vkfmt_impl_strip_t;

static inline void vkfmt_impl_point_into_image(const vkfmt_impl_source_t *source, uint32_t plane,
                                               vkfmt_impl_strip_t *strip) {
    const vkfmt_impl_rows_t *r = &source->image.planes[plane];
    strip->starts[plane] = source->bytes + vkfmt_impl_element_at(r, strip->x, strip->y);
    /* Vectors may read on into the next row, but never into padding. */
    const size_t end = r->pitch == r->size ? vkfmt_impl_rows_end(r) : vkfmt_impl_element_at(r, 0, strip->y) + r->size;
    strip->ends[plane] = source->bytes + end;
}
