#pragma once
#include "../frames.h"

/* The boundary between conversion and the decoders. A codec is one function,
 *
 *     void vkfmt_impl_read_NAME(const vkfmt_impl_source_t *source, const vkfmt_impl_strip_t *strip);
 *
 * which writes a strip of the source to the strip's staging area, as texels of vkfmt_decoded's format. */

typedef struct vkfmt_impl_source_t {
    const vkfmt_impl_frame_t *frame;
    uint32_t slice;
} vkfmt_impl_source_t;

/* Blocks that follow each other in one row. */
typedef struct vkfmt_impl_strip_t {
    /* In texels. The strip starts on a block. */
    size_t x, y, width;
    /* Room for all the texels of the strip's blocks, in rows that are pitch bytes apart. */
    unsigned char *staging;
    size_t pitch;
} vkfmt_impl_strip_t;
