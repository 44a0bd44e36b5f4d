#pragma once
#include "views.hpp"

namespace vkfmt {

VKFMT_IMPL_HPP View viewOfDds(uint32_t value) { return detail::view(vkfmt_view_of_dds(value)); }
VKFMT_IMPL_HPP bool ddsIsYcbcr(uint32_t value) { return vkfmt_dds_is_ycbcr(value); }

} // namespace vkfmt
