/* ---- Views: the same bytes, read through a swizzle ---- */
#pragma once
#include "queries.h"

/* The values of VkComponentSwizzle. A swizzle is four of them, laid out as VkComponentMapping. */
#define VKFMT_SWIZZLE_IDENTITY 0u
#define VKFMT_SWIZZLE_ZERO 1u
#define VKFMT_SWIZZLE_ONE 2u
#define VKFMT_SWIZZLE_R 3u
#define VKFMT_SWIZZLE_G 4u
#define VKFMT_SWIZZLE_B 5u
#define VKFMT_SWIZZLE_A 6u

/* A format, and the swizzle through which it reads some data rightly. The swizzle is all zeros if the format has the
 * data's very layout. The format is UNDEFINED if none can read the data. */
typedef struct vkfmt_view_t {
    int32_t format;
    uint32_t swizzle[4];
} vkfmt_view_t;

/* Returns the view of UNORM texels of this many bits, as DDS, BMP, X11 and SDL describe them. A channel that is
 * absent has the mask 0, and luminance has three equal masks. It searches all formats. */
VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_masks(uint32_t bits, uint32_t r, uint32_t g, uint32_t b, uint32_t a);

/* The same for SNORM texels, as in a DDS bump map. */
VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_signed_masks(uint32_t bits, uint32_t r, uint32_t g, uint32_t b, uint32_t a);

/* Returns the format with count components of equal width, in RGBA order, as in a glTF accessor; or UNDEFINED. It
 * searches all formats. */
VKFMT_IMPL_QUERY int32_t vkfmt_from_components(vkfmt_numeric_t numeric, uint32_t bits, uint32_t count);
