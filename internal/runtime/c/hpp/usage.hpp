#pragma once
#include "support.hpp"

namespace vkfmt {

/* These tell whether features meet what the Formats chapter's tables ask for a usage. */

VKFMT_IMPL_HPP bool allows(Features features, vk::ImageUsageFlags usage) {
    return vkfmt_allows(features.bits, VKFMT_RESOURCE_IMAGE, static_cast<uint32_t>(usage));
}

VKFMT_IMPL_HPP bool allows(Features features, vk::BufferUsageFlags usage) {
    return vkfmt_allows(features.bits, VKFMT_RESOURCE_BUFFER, static_cast<uint32_t>(usage));
}

} // namespace vkfmt
