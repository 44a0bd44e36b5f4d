/* ---- DDS ---- */
#pragma once
#include "views.h"

/* Returns the view of a FourCC, such as that of "DXT1", or of the D3DFORMAT number that may stand in its place. */
VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_dds(uint32_t value);

/* Tells whether a FourCC holds Y'CbCr. Its view then reads Y', Cb and Cr as green, blue and red, so it needs a model.
 */
VKFMT_IMPL_QUERY bool vkfmt_dds_is_ycbcr(uint32_t value);
