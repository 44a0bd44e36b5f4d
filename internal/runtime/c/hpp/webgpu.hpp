#pragma once
#include "queries.hpp"

namespace vkfmt {

VKFMT_IMPL_HPP vk::Format fromWebgpu(const char *value) { return detail::format(vkfmt_from_webgpu(value)); }

} // namespace vkfmt
