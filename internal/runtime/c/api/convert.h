/* ---- Converting frames: images wherever they lie ---- */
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

/* The frame is Y'CbCr, and its model is still to be said. Between two such frames, codes are moved. */
#define VKFMT_MODEL_UNKNOWN 0x7FFFFFFFu

/* A flag of a frame: samples of 10, 12 or 14 bits lie at the low end of each 16-bit word, as in FFmpeg's planar
 * formats. */
#define VKFMT_FRAME_LOW_BITS 1u

/* The rows of one plane. A row is made of elements: texels, samples or blocks. */
typedef struct vkfmt_rows_t {
    /* A source's is never written. */
    void *data;
    /* The bytes from data on. They may end with the last element. */
    size_t size;
    /* From row to row, and from element to element; 0 is tight. The bytes in between are neither read nor written. */
    size_t pitch, stride;
} vkfmt_rows_t;

/* An image in memory. Its extent is in texels, and need not fill its last blocks or chroma samples. */
typedef struct vkfmt_frame_t {
    int32_t format;
    uint32_t width, height;
    vkfmt_rows_t planes[3];
    /* Model 0 leaves values as stored. Any other says that G, B and R hold Y', Cb and Cr, for which they must be UNORM
     * and of one width, from 8 to 16 bits. */
    uint32_t model, range;
    uint32_t flags;
    /* These must be zeros. */
    uint32_t reserved[8];
} vkfmt_frame_t;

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

/* VKFMT_OK, or the rule that was broken. Nothing is written then. What is cropped or staged counts as a source. */
typedef int32_t vkfmt_result_t;
enum {
    VKFMT_OK,
    VKFMT_ERROR_NULL,
    VKFMT_ERROR_EXTENTS_DIFFER,
    VKFMT_ERROR_OVERLAP,
    VKFMT_ERROR_SWIZZLE,
    VKFMT_ERROR_ALPHA,
    VKFMT_ERROR_SLICE,
    VKFMT_ERROR_CROP_OUTSIDE,
    VKFMT_ERROR_CROP_START,
    VKFMT_ERROR_PACKING,
    VKFMT_ERROR_LEVELS,
    VKFMT_ERROR_REGION,
    /* These come in pairs. */
    VKFMT_ERROR_SOURCE_FORMAT,
    VKFMT_ERROR_DESTINATION_FORMAT,
    VKFMT_ERROR_SOURCE_ASPECTS,
    VKFMT_ERROR_DESTINATION_ASPECTS,
    VKFMT_ERROR_SOURCE_CODEC,
    VKFMT_ERROR_DESTINATION_CODEC,
    VKFMT_ERROR_SOURCE_EXTENT,
    VKFMT_ERROR_DESTINATION_EXTENT,
    VKFMT_ERROR_SOURCE_NO_DATA,
    VKFMT_ERROR_DESTINATION_NO_DATA,
    VKFMT_ERROR_SOURCE_PITCH,
    VKFMT_ERROR_DESTINATION_PITCH,
    VKFMT_ERROR_SOURCE_STRIDE,
    VKFMT_ERROR_DESTINATION_STRIDE,
    VKFMT_ERROR_SOURCE_TOO_SHORT,
    VKFMT_ERROR_DESTINATION_TOO_SHORT,
    VKFMT_ERROR_SOURCE_OVERFLOW,
    VKFMT_ERROR_DESTINATION_OVERFLOW,
    VKFMT_ERROR_SOURCE_MODEL,
    VKFMT_ERROR_DESTINATION_MODEL,
    VKFMT_ERROR_SOURCE_MODEL_UNKNOWN,
    VKFMT_ERROR_DESTINATION_MODEL_UNKNOWN,
    VKFMT_ERROR_SOURCE_FLAGS,
    VKFMT_ERROR_DESTINATION_FLAGS,
    VKFMT_ERROR_SOURCE_RESERVED,
    VKFMT_ERROR_DESTINATION_RESERVED,
    VKFMT_ERROR_SOURCE_ALPHA,
    VKFMT_ERROR_DESTINATION_ALPHA
};

/* Returns a result as a sentence. It takes any value. */
VKFMT_IMPL_CALL const char *vkfmt_result_text(vkfmt_result_t result);

/* Returns a tight frame in one buffer. A Y'CbCr format gets VKFMT_MODEL_UNKNOWN, and other formats model 0. Whatever is
 * wrong with it, the call that takes it will say. */
VKFMT_IMPL_CALL vkfmt_frame_t vkfmt_frame(int32_t format, uint32_t width, uint32_t height, const void *data,
                                          size_t size);

/* Gets a rectangle of a frame, which starts on a block and a chroma sample. PVRTC has only the whole. Converting the
 * crops of a frame gives the bytes of converting it whole. */
VKFMT_IMPL_CALL vkfmt_result_t vkfmt_crop(const vkfmt_frame_t *frame, uint32_t x, uint32_t y, uint32_t width,
                                          uint32_t height, vkfmt_frame_t *part);

/* Converts a frame, with the result of decoding each texel and encoding it again. Between two integer formats, values
 * are clamped and never rounded. Subsampled chroma is repeated on reading, and averaged on writing. The options may be
 * NULL.
 *
 * Both formats need vkfmt_can_convert, but the source may also be one with vkfmt_decoded. The frames may share bytes
 * only if both have texels of one size, at one address, pitch and stride. It takes less than 32 KiB of stack. */
VKFMT_IMPL_CALL vkfmt_result_t vkfmt_convert_frame(const vkfmt_frame_t *to, const vkfmt_frame_t *from,
                                                   const vkfmt_options_t *options);
