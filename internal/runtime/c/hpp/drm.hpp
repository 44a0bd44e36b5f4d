#pragma once
#include "views.hpp"

namespace vkfmt {

VKFMT_IMPL_HPP vk::Format fromDrm(uint32_t value) { return detail::format(vkfmt_from_drm(value)); }
VKFMT_IMPL_HPP vk::Format fromDrmOpaque(uint32_t value) { return detail::format(vkfmt_from_drm_opaque(value)); }
VKFMT_IMPL_HPP View viewOfDrm(uint32_t value) { return detail::view(vkfmt_view_of_drm(value)); }
VKFMT_IMPL_HPP bool drmIsYcbcr(uint32_t value) { return vkfmt_drm_is_ycbcr(value); }

} // namespace vkfmt
