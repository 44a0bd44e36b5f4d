/* ---- Names ---- */
#pragma once
#include "queries.h"

/* Returns the format's name, as "VK_FORMAT_R8G8B8A8_UNORM". */
VKFMT_IMPL_QUERY const char *vkfmt_name(int32_t format);

/* Finds the format with a name or alias, in any letter case, with or without "VK_FORMAT_". By a
 * search of all names, it also finds "FORMAT_R8_UNORM", "FormatR8Unorm" and "eR8Unorm". */
VKFMT_IMPL_QUERY bool vkfmt_parse(const char *name, int32_t *format);
