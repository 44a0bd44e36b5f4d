#pragma once
#include "queries.hpp"

namespace vkfmt {

VKFMT_IMPL_HPP vk::Format fromMetal(uint32_t value) { return detail::format(vkfmt_from_metal(value)); }

} // namespace vkfmt
