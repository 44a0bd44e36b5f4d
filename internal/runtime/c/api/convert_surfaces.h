/* ---- Surfaces: the short form of a frame in one buffer ---- */
#pragma once
#include "convert.h"

/* Extent, model and range are as in a frame, but the model must be known. */
typedef struct vkfmt_surface_t {
    int32_t format;
    uint32_t width, height;
    /* Of each plane, in bytes. A pitch is the distance between rows of blocks, and 0 means no padding; PVRTC takes no
     * other. An offset of 0 for plane 1 or 2 means straight after the plane before. */
    size_t offsets[3], pitches[3];
    uint32_t model, range;
} vkfmt_surface_t;

/* Gets the bytes that a buffer needs for a surface: up to the end of its last row. Unlike vkfmt_level_size, it takes a
 * subsampled image of odd extent. False for depth with stencil, an illegal extent or pitch, and overflow. */
VKFMT_IMPL_CALL bool vkfmt_surface_size(const vkfmt_surface_t *surface, size_t *bytes);

/* vkfmt_convert_frame for surfaces. The sizes are the buffers', in bytes. False, with nothing written, if it fails. */
VKFMT_IMPL_CALL bool vkfmt_convert(const vkfmt_surface_t *to, void *to_bytes, size_t to_size,
                                   const vkfmt_surface_t *from, const void *from_bytes, size_t from_size);

/* The same with options, which may be NULL. */
VKFMT_IMPL_CALL bool vkfmt_convert_with(const vkfmt_surface_t *to, void *to_bytes, size_t to_size,
                                        const vkfmt_surface_t *from, const void *from_bytes, size_t from_size,
                                        const vkfmt_options_t *options);
