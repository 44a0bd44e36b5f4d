/* ---- DRM ---- */
#pragma once
#include "views.h"

/* Returns the format with a fourcc code's bits, or UNDEFINED. Of several, it is UNORM, and then has the lowest value.
 */
VKFMT_IMPL_QUERY int32_t vkfmt_from_drm(uint32_t value);

/* For a fourcc code with an X, returns the format with alpha in its place, which must be ignored. */
VKFMT_IMPL_QUERY int32_t vkfmt_from_drm_opaque(uint32_t value);

/* Returns the view of a fourcc code: its counterpart, or else a format that reads its bytes through a swizzle. */
VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_drm(uint32_t value);

/* Tells whether a fourcc code holds Y'CbCr. Its view then reads Y', Cb and Cr as green, blue and red, so it needs a
 * model. */
VKFMT_IMPL_QUERY bool vkfmt_drm_is_ycbcr(uint32_t value);
