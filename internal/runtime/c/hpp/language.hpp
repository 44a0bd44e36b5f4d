#pragma once
#include "in_place.hpp"

namespace vkfmt {

namespace vk = ::VULKAN_HPP_NAMESPACE;

/* These are constexpr where the C header's queries are. */
#define VKFMT_IMPL_HPP static inline VKFMT_IMPL_CONSTEXPR

namespace detail {

constexpr vk::Format format(int32_t value) { return static_cast<vk::Format>(value); }
constexpr uint32_t aspect(vk::ImageAspectFlagBits bit) { return static_cast<uint32_t>(bit); }
VKFMT_IMPL_HPP vk::Extent3D extent(vkfmt_extent_t e) { return vk::Extent3D{e.width, e.height, e.depth}; }
VKFMT_IMPL_HPP vkfmt_extent_t extent(vk::Extent3D e) { return {e.width, e.height, e.depth}; }

} // namespace detail

} // namespace vkfmt
