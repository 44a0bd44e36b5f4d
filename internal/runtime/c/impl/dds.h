#pragma once
#include "../api/dds.h"
#include "views.h"

VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_dds(uint32_t value) {
    const vkfmt_impl_dds_format_t *row = &vkfmt_impl_dds_formats[vkfmt_impl_find_dds(VKFMT_IMPL_U64(value) << 32)];
    return row->value == value ? vkfmt_impl_view(row->view, row->swizzle) : vkfmt_impl_view(0, 0);
}
