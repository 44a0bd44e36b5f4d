#pragma once
#include "views.hpp"

namespace vkfmt {

/* What glTexImage2D takes. */
struct Gl {
    uint32_t internalFormat, format, type;
};

VKFMT_IMPL_HPP Gl toGl(vk::Format format) {
    const vkfmt_gl_t gl = vkfmt_to_gl(format);
    return {gl.internal_format, gl.format, gl.type};
}

VKFMT_IMPL_HPP vk::Format fromGl(Gl gl) {
    return detail::format(vkfmt_from_gl({gl.internalFormat, gl.format, gl.type}));
}
VKFMT_IMPL_HPP View viewOfGl(Gl gl) { return detail::view(vkfmt_view_of_gl({gl.internalFormat, gl.format, gl.type})); }

} // namespace vkfmt
