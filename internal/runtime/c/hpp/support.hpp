#pragma once
#include "queries.hpp"

namespace vkfmt {

/* A parameter that takes format features of either generation, as one bit or as flags. */
struct Features {
    constexpr Features(vk::FormatFeatureFlagBits bit) : bits(static_cast<uint32_t>(bit)) {}
    constexpr Features(vk::FormatFeatureFlags flags) : bits(static_cast<uint32_t>(flags)) {}
    constexpr Features(vk::FormatFeatureFlagBits2 bit) : bits(static_cast<uint64_t>(bit)) {}
    constexpr Features(vk::FormatFeatureFlags2 flags) : bits(static_cast<uint64_t>(flags)) {}
    uint64_t bits;
};

/* Returns the features that every device supports for the format. */
VKFMT_IMPL_HPP vk::FormatFeatureFlags2 required(vk::Format format, Scope scope = Scope::eOptimal) {
    return vk::FormatFeatureFlags2(vkfmt_required(format, static_cast<int32_t>(scope)));
}

VKFMT_IMPL_HPP bool copiesToColor(vk::Format format, vk::ImageAspectFlagBits aspect, vk::Format color) {
    return vkfmt_copies_to_color(format, detail::aspect(aspect), color);
}

} // namespace vkfmt
