/* ---- Metal ---- */
#pragma once
#include "queries.h"

/* Returns the format with an MTLPixelFormat's bits and meaning, or UNDEFINED. Of several, it has the lowest value. */
VKFMT_IMPL_QUERY int32_t vkfmt_from_metal(uint32_t value);
