#pragma once
#include "queries.hpp"

namespace vkfmt {

/* Where one aspect of one layer of a mip level lies in a tightly packed copy buffer. */
struct Layout {
    vk::Format format;
    vk::Extent3D extent;
    vk::DeviceSize rowPitch, slicePitch, offset, size;
    constexpr explicit operator bool() const { return size != 0; }
};

VKFMT_IMPL_HPP vk::Format aspectFormat(vk::Format format, vk::ImageAspectFlagBits aspect) {
    return detail::format(vkfmt_aspect_format(format, detail::aspect(aspect)));
}

/* The calls below take the extent of level 0. */

VKFMT_IMPL_HPP uint32_t levelCount(vk::Format format, vk::Extent3D extent) {
    uint32_t count = 0;
    vkfmt_level_count(format, extent.width, extent.height, extent.depth, &count);
    return count;
}

VKFMT_IMPL_HPP Layout layout(vk::Format format, vk::ImageAspectFlagBits aspect, vk::Extent3D extent,
                             uint32_t level = 0) {
    vkfmt_layout_t l = {};
    vkfmt_layout(format, detail::aspect(aspect), extent.width, extent.height, extent.depth, level, &l);
    return {detail::format(l.format), detail::extent(l.extent), l.row_pitch, l.slice_pitch, l.offset, l.size};
}

VKFMT_IMPL_HPP vk::DeviceSize levelSize(vk::Format format, vk::Extent3D extent, uint32_t level = 0) {
    uint64_t bytes = 0;
    vkfmt_level_size(format, extent.width, extent.height, extent.depth, level, &bytes);
    return bytes;
}

VKFMT_IMPL_HPP vk::DeviceSize chainSize(vk::Format format, vk::Extent3D extent, uint32_t levels, uint32_t layers = 1) {
    uint64_t bytes = 0;
    vkfmt_chain_size(format, extent.width, extent.height, extent.depth, levels, layers, &bytes);
    return bytes;
}

} // namespace vkfmt
