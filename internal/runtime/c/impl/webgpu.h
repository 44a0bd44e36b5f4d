#pragma once
#include "../api/webgpu.h"
#include "names.h"

VKFMT_IMPL_QUERY int32_t vkfmt_from_webgpu(const char *name) {
    const vkfmt_impl_webgpu_format_t *row =
        &vkfmt_impl_webgpu_formats[name ? vkfmt_impl_find_webgpu(vkfmt_impl_text_key(name)) : 0];
    for (size_t i = 0; name && row->name && name[i] == row->name[i]; i++) {
        if (name[i] == '\0') return row->format;
    }
    return 0;
}
