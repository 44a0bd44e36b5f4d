#pragma once
#include "views.hpp"

namespace vkfmt {

VKFMT_IMPL_HPP vk::Format fromDxgi(uint32_t value) { return detail::format(vkfmt_from_dxgi(value)); }
VKFMT_IMPL_HPP vk::Format fromDxgiOpaque(uint32_t value) { return detail::format(vkfmt_from_dxgi_opaque(value)); }
VKFMT_IMPL_HPP View viewOfDxgi(uint32_t value) { return detail::view(vkfmt_view_of_dxgi(value)); }
VKFMT_IMPL_HPP bool dxgiIsYcbcr(uint32_t value) { return vkfmt_dxgi_is_ycbcr(value); }

} // namespace vkfmt
