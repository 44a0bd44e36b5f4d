#pragma once
#include "../api/drm.h"
#include "views.h"

VKFMT_IMPL_HELPER const vkfmt_impl_drm_format_t *vkfmt_impl_drm_row(uint32_t value) {
    const vkfmt_impl_drm_format_t *row = &vkfmt_impl_drm_formats[vkfmt_impl_find_drm(VKFMT_IMPL_U64(value) << 32)];
    return row->value == value ? row : &vkfmt_impl_drm_formats[0];
}

VKFMT_IMPL_QUERY int32_t vkfmt_from_drm(uint32_t value) { return vkfmt_impl_drm_row(value)->format; }

VKFMT_IMPL_QUERY int32_t vkfmt_from_drm_opaque(uint32_t value) { return vkfmt_impl_drm_row(value)->opaque; }

VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_drm(uint32_t value) {
    return vkfmt_impl_view(vkfmt_impl_drm_row(value)->view, vkfmt_impl_drm_row(value)->swizzle);
}

VKFMT_IMPL_QUERY bool vkfmt_drm_is_ycbcr(uint32_t value) { return vkfmt_impl_drm_row(value)->is_ycbcr; }
