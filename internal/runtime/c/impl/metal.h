#pragma once
#include "../api/metal.h"
#include "queries.h"

VKFMT_IMPL_QUERY int32_t vkfmt_from_metal(uint32_t value) {
    const vkfmt_impl_metal_format_t *row =
        &vkfmt_impl_metal_formats[vkfmt_impl_find_metal(VKFMT_IMPL_CAST(uint64_t, value) << 32)];
    return row->value == value ? row->format : 0;
}
