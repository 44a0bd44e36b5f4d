/* ---- DXGI ---- */
#pragma once
#include "views.h"

/* Returns the format with a DXGI_FORMAT's bits and meaning, or UNDEFINED. Of several, it has the lowest value. */
VKFMT_IMPL_QUERY int32_t vkfmt_from_dxgi(uint32_t value);

/* For a DXGI_FORMAT with an X, returns the format with alpha in its place, which must be ignored. */
VKFMT_IMPL_QUERY int32_t vkfmt_from_dxgi_opaque(uint32_t value);

/* Returns the view of a DXGI_FORMAT: its counterpart, or else a format that reads its bytes through a swizzle. */
VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_dxgi(uint32_t value);

/* Tells whether a DXGI_FORMAT holds Y'CbCr. Its view then reads Y', Cb and Cr as green, blue and red, so it needs a
 * model. */
VKFMT_IMPL_QUERY bool vkfmt_dxgi_is_ycbcr(uint32_t value);
