#pragma once
#include "../zqueries.hpp"

namespace vkfmt {

/* The offset counts from bit 0 of the plane's element. It is -1 where a component has no fixed place. */
struct Component {
    Channel channel;
    Numeric numeric;
    uint32_t bits;
    int32_t offset;
    uint32_t plane;
};

struct Plane {
    vk::Format format;
    uint32_t widthDivisor, heightDivisor;
};

namespace detail {

constexpr Component component(vkfmt_component_t c) {
    return {static_cast<Channel>(c.channel), static_cast<Numeric>(c.numeric), c.bits, c.offset, c.plane};
}

constexpr Plane plane(vkfmt_plane_t p) { return {format(p.format), p.width_divisor, p.height_divisor}; }

} // namespace detail

VKFMT_IMPL_HPP uint32_t formatCount() { return vkfmt_format_count(); }
VKFMT_IMPL_HPP vk::Format format(uint32_t i) { return detail::format(vkfmt_format(i)); }
VKFMT_IMPL_HPP bool known(vk::Format format) { return vkfmt_known(format); }
VKFMT_IMPL_HPP uint32_t blockSize(vk::Format format) { return vkfmt_block_size(format); }
VKFMT_IMPL_HPP vk::Extent3D blockExtent(vk::Format format) { return detail::extent(vkfmt_block_extent(format)); }
VKFMT_IMPL_HPP uint32_t componentCount(vk::Format format) { return vkfmt_component_count(format); }
VKFMT_IMPL_HPP Component component(vk::Format format, uint32_t i) {
    return detail::component(vkfmt_component(format, i));
}
VKFMT_IMPL_HPP Component channel(vk::Format format, Channel which) {
    return detail::component(vkfmt_channel(format, static_cast<int32_t>(which)));
}
VKFMT_IMPL_HPP bool has(vk::Format format, Channel which) { return vkfmt_has(format, static_cast<int32_t>(which)); }
VKFMT_IMPL_HPP Plane plane(vk::Format format, uint32_t i) { return detail::plane(vkfmt_plane(format, i)); }
VKFMT_IMPL_HPP vk::Format srgb(vk::Format format) { return detail::format(vkfmt_srgb(format)); }
VKFMT_IMPL_HPP vk::Format linear(vk::Format format) { return detail::format(vkfmt_linear(format)); }
VKFMT_IMPL_HPP bool compatible(vk::Format a, vk::Format b) { return vkfmt_compatible(a, b); }
VKFMT_IMPL_HPP bool sizeCompatible(vk::Format a, vk::Format b) { return vkfmt_size_compatible(a, b); }

} // namespace vkfmt
