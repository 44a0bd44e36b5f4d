#pragma once
#include "queries.hpp"

namespace vkfmt {

/* Returns KTX2's data format descriptor, with its leading size word. */
static inline std::vector<uint8_t> ktxDescriptor(vk::Format format) {
    std::vector<uint8_t> bytes(vkfmt_ktx_descriptor(format, nullptr, 0));
    vkfmt_ktx_descriptor(format, bytes.data(), bytes.size());
    return bytes;
}

VKFMT_IMPL_HPP uint64_t ktxLevelSize(vk::Format format, vk::Extent3D extent, uint32_t level = 0) {
    uint64_t bytes = 0;
    vkfmt_ktx_level_size(format, extent.width, extent.height, extent.depth, level, &bytes);
    return bytes;
}

} // namespace vkfmt
