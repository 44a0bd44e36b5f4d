#pragma once
#include "../api/dxgi.h"
#include "views.h"

VKFMT_IMPL_HELPER const vkfmt_impl_dxgi_format_t *vkfmt_impl_dxgi_row(uint32_t value) {
    const vkfmt_impl_dxgi_format_t *row = &vkfmt_impl_dxgi_formats[vkfmt_impl_find_dxgi(VKFMT_IMPL_U64(value) << 32)];
    return row->value == value ? row : &vkfmt_impl_dxgi_formats[0];
}

VKFMT_IMPL_QUERY int32_t vkfmt_from_dxgi(uint32_t value) { return vkfmt_impl_dxgi_row(value)->format; }

VKFMT_IMPL_QUERY int32_t vkfmt_from_dxgi_opaque(uint32_t value) { return vkfmt_impl_dxgi_row(value)->opaque; }

VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_dxgi(uint32_t value) {
    return vkfmt_impl_view(vkfmt_impl_dxgi_row(value)->view, vkfmt_impl_dxgi_row(value)->swizzle);
}

VKFMT_IMPL_QUERY bool vkfmt_dxgi_is_ycbcr(uint32_t value) { return vkfmt_impl_dxgi_row(value)->is_ycbcr; }
