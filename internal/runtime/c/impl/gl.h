#pragma once
#include "../api/gl.h"
#include "views.h"

VKFMT_IMPL_QUERY vkfmt_gl_t vkfmt_to_gl(int32_t format) {
    const vkfmt_impl_counterpart_t *row = vkfmt_impl_counterpart(format);
    const vkfmt_gl_t gl = {row->gl_internal, row->gl_format, row->gl_type};
    return gl;
}

VKFMT_IMPL_QUERY int32_t vkfmt_from_gl(vkfmt_gl_t gl) {
    const uint64_t mix = UINT64_C(0x9E3779B97F4A7C15);
    const vkfmt_impl_gl_format_t *row =
        &vkfmt_impl_gl_formats[vkfmt_impl_find_gl(((gl.internal_format * mix + gl.format) * mix + gl.type) * mix)];
    return row->value == gl.internal_format && row->order == gl.format && row->element == gl.type ? row->format : 0;
}

VKFMT_IMPL_HELPER vkfmt_view_t vkfmt_impl_listed_gl_view(vkfmt_gl_t gl) {
    for (size_t i = 1; i < sizeof vkfmt_impl_gl_formats / sizeof *vkfmt_impl_gl_formats; i++) {
        const vkfmt_impl_gl_format_t *row = &vkfmt_impl_gl_formats[i];
        /* A compressed format has neither format nor type, whatever a file says. */
        const bool has_order = row->order == gl.format || row->order == 0 || (gl.format == 0 && row->is_sized);
        const bool has_element = row->element == gl.type || row->order == 0 || (gl.type == 0 && row->is_sized);
        if (row->value == gl.internal_format && has_order && has_element)
            return vkfmt_impl_view(row->view, row->swizzle);
    }
    return vkfmt_impl_view(0, 0);
}

VKFMT_IMPL_QUERY vkfmt_view_t vkfmt_view_of_gl(vkfmt_gl_t gl) {
    const vkfmt_view_t listed = vkfmt_impl_listed_gl_view(gl);
    if (listed.format != 0) return listed;
    for (size_t i = 0; i < sizeof vkfmt_impl_gl_bases / sizeof *vkfmt_impl_gl_bases; i++) {
        const vkfmt_gl_t unsized = {vkfmt_impl_gl_bases[i].base, gl.format, gl.type};
        if (vkfmt_impl_gl_bases[i].sized == gl.internal_format) return vkfmt_impl_listed_gl_view(unsized);
    }
    return listed;
}
