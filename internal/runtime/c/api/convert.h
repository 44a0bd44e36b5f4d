/* ---- Converting images ---- */
#pragma once
#include "views.h"

/* The values of VkSamplerYcbcrModelConversion and of VkSamplerYcbcrRange. */
#define VKFMT_MODEL_RGB_IDENTITY 0u
#define VKFMT_MODEL_YCBCR_IDENTITY 1u
#define VKFMT_MODEL_709 2u
#define VKFMT_MODEL_601 3u
#define VKFMT_MODEL_2020 4u
#define VKFMT_RANGE_FULL 0u
#define VKFMT_RANGE_NARROW 1u

/* An image in memory. Its extent is in texels, and need not fill its last blocks or chroma samples. */
typedef struct vkfmt_surface_t {
    int32_t format;
    uint32_t width, height;
    /* Of each plane, in bytes. A pitch is the distance between rows of blocks, and 0 means no padding; PVRTC takes no
     * other. An offset of 0 for plane 1 or 2 means straight after the plane before. */
    size_t offsets[3], pitches[3];
    /* Model 0 leaves values as stored. Any other says that G, B and R hold Y', Cb and Cr, for which they must be UNORM
     * and of one width, from 8 to 16 bits. */
    uint32_t model, range;
} vkfmt_surface_t;

enum { VKFMT_ALPHA_KEEP, VKFMT_ALPHA_PREMULTIPLY, VKFMT_ALPHA_UNPREMULTIPLY };

/* What a conversion does besides changing the format. All zeros do nothing. */
typedef struct vkfmt_options_t {
    /* Applies to the source's texel, before its range and model, as in Vulkan. */
    uint32_t swizzle[4];
    /* Applies last, to decoded values. Dividing by an alpha of 0 gives 0. It is an error for integer formats. */
    uint32_t alpha;
    /* Which slice of a 3D block is read. */
    uint32_t slice;
    /* The last row becomes the first. */
    bool flip;
} vkfmt_options_t;

/* Gets the bytes that a buffer needs for a surface: up to the end of its last row. Unlike vkfmt_level_size, it takes a
 * subsampled image of odd extent. False for depth with stencil, an illegal extent or pitch, and overflow. */
VKFMT_IMPL_CALL bool vkfmt_surface_size(const vkfmt_surface_t *surface, size_t *bytes);

/* Converts an image, with the result of decoding each texel and encoding it again. Between two integer formats,
 * values are clamped and never rounded. Subsampled chroma is repeated on reading, and averaged on writing. The sizes
 * are the buffers', in bytes.
 *
 * Both formats need vkfmt_can_convert, but the source may also be one with vkfmt_decoded. The images may share their
 * memory if both formats have texels of one size, at one address and pitch.
 *
 * False, with nothing written, for another format or overlap, unequal or illegal extents, an illegal model or range,
 * a pitch below a row, and a short buffer. */
VKFMT_IMPL_CALL bool vkfmt_convert(const vkfmt_surface_t *to, void *to_bytes, size_t to_size,
                                   const vkfmt_surface_t *from, const void *from_bytes, size_t from_size);

/* The same with options, which may be NULL. It is also false for an illegal option. */
VKFMT_IMPL_CALL bool vkfmt_convert_with(const vkfmt_surface_t *to, void *to_bytes, size_t to_size,
                                        const vkfmt_surface_t *from, const void *from_bytes, size_t from_size,
                                        const vkfmt_options_t *options);
