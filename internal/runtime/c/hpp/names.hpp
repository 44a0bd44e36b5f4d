#pragma once
#include "queries.hpp"

namespace vkfmt {

VKFMT_IMPL_HPP const char *name(vk::Format format) { return vkfmt_name(format); }

/* Returns the format with a name or alias, or eUndefined. */
VKFMT_IMPL_HPP vk::Format parse(const char *text) {
    int32_t found = 0;
    vkfmt_parse(text, &found);
    return detail::format(found);
}

} // namespace vkfmt
