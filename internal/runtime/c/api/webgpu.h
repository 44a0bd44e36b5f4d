/* ---- WebGPU ---- */
#pragma once
#include "queries.h"

/* Returns the format with the bits and meaning of a GPUTextureFormat, as "rgba8unorm", or UNDEFINED.
 * Of several, it has the lowest value. */
VKFMT_IMPL_QUERY int32_t vkfmt_from_webgpu(const char *name);
