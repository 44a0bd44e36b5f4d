#pragma once
#include "../api/dds.h"
#include "views.h"

VKFMT_IMPL_HELPER const vkfmt_impl_dds_format_t *vkfmt_impl_dds_row(uint32_t value) {
    const vkfmt_impl_dds_format_t *row = &vkfmt_impl_dds_formats[vkfmt_impl_find_dds(VKFMT_IMPL_U64(value) << 32)];
    return row->value == value ? row : &vkfmt_impl_dds_formats[0];
}

VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_dds(uint32_t value) {
    return vkfmt_impl_view(vkfmt_impl_dds_row(value)->view, vkfmt_impl_dds_row(value)->swizzle);
}

VKFMT_IMPL_QUERY bool vkfmt_dds_is_ycbcr(uint32_t value) { return vkfmt_impl_dds_row(value)->is_ycbcr; }
