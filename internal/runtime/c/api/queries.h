/* ---- Formats and their components ---- */
#pragma once
#include "../ztypes.h"

/* A set of VkImageAspectFlagBits. */
typedef uint32_t vkfmt_aspect_t;
#define VKFMT_ASPECT_COLOR 0x01u
#define VKFMT_ASPECT_DEPTH 0x02u
#define VKFMT_ASPECT_STENCIL 0x04u
#define VKFMT_ASPECT_PLANE_0 0x10u
#define VKFMT_ASPECT_PLANE_1 0x20u
#define VKFMT_ASPECT_PLANE_2 0x40u

/* A size in texels. */
typedef struct vkfmt_extent_t {
    uint32_t width, height, depth;
} vkfmt_extent_t;

/* One component of a format. */
typedef struct vkfmt_component_t {
    vkfmt_channel_t channel;
    vkfmt_numeric_t numeric;
    /* 0 where compression leaves no fixed width. */
    uint32_t bits;
    /* Counts from bit 0 of the plane's element, read little-endian. It is -1 in compressed and in
     * combined depth/stencil formats. */
    int32_t offset;
    uint32_t plane;
} vkfmt_component_t;

/* One plane of a format. */
typedef struct vkfmt_plane_t {
    /* The single-plane format with the plane's layout. */
    int32_t format;
    uint32_t width_divisor, height_divisor;
} vkfmt_plane_t;

/* Returns the number of known formats. */
VKFMT_IMPL_QUERY uint32_t vkfmt_format_count(void);

/* Returns a known format. They are in order of value, with UNDEFINED first. */
VKFMT_IMPL_QUERY int32_t vkfmt_format(uint32_t i);

/* Tells whether this header describes the format. UNDEFINED is known, but has no layout. */
VKFMT_IMPL_QUERY bool vkfmt_known(int32_t format);

/* Returns the bytes in a texel block. For depth/stencil and multi-planar formats it is a plain sum
 * that sizes no buffer: use vkfmt_level_size or vkfmt_layout. */
VKFMT_IMPL_QUERY uint32_t vkfmt_block_size(int32_t format);

/* Returns the size of a texel block. */
VKFMT_IMPL_QUERY vkfmt_extent_t vkfmt_block_extent(int32_t format);

/* Returns the number of components. Padding and a shared exponent are none. */
VKFMT_IMPL_QUERY uint32_t vkfmt_component_count(int32_t format);

/* Returns a component, in the order of the format's name. */
VKFMT_IMPL_QUERY vkfmt_component_t vkfmt_component(int32_t format, uint32_t i);

/* Returns the first component of a channel, or for E the shared exponent. */
VKFMT_IMPL_QUERY vkfmt_component_t vkfmt_channel(int32_t format, vkfmt_channel_t channel);

/* Tells whether the format has a channel. */
VKFMT_IMPL_QUERY bool vkfmt_has(int32_t format, vkfmt_channel_t channel);

/* Returns a plane. That of a single-plane format is the format itself. */
VKFMT_IMPL_QUERY vkfmt_plane_t vkfmt_plane(int32_t format, uint32_t i);

/* Returns the sRGB format with this layout, which may be the same, or UNDEFINED if there is none. */
VKFMT_IMPL_QUERY int32_t vkfmt_srgb(int32_t format);

/* Returns the UNORM twin of an sRGB format, and any other known format as it is. */
VKFMT_IMPL_QUERY int32_t vkfmt_linear(int32_t format);

/* Tells whether two formats are of one compatibility class. For a plane, pass its format. */
VKFMT_IMPL_QUERY bool vkfmt_compatible(int32_t a, int32_t b);

/* Tells whether two color formats have one block size, and neither or both have only alpha. Any
 * other format is size-compatible with itself alone; for a plane, pass its format. */
VKFMT_IMPL_QUERY bool vkfmt_size_compatible(int32_t a, int32_t b);
