#pragma once
#include "support.hpp"
#include "views.hpp"

namespace vkfmt {

/* A format for an image or buffer, the swizzle of its view, and whether the data must go through convert. */
struct Fallback {
    vk::Format format;
    vk::ComponentMapping swizzle;
    bool converts, lossy;
    constexpr explicit operator bool() const { return format != vk::Format::eUndefined; }
};

namespace detail {

VKFMT_IMPL_HPP Fallback fallback(vkfmt_fallback_t f) {
    return {format(f.view.format), view(f.view).swizzle, f.converts, f.lossy};
}

} // namespace detail

VKFMT_IMPL_HPP uint32_t fallbackCount(vk::Format format) { return vkfmt_fallback_count(format); }
VKFMT_IMPL_HPP Fallback fallback(vk::Format format, uint32_t i) { return detail::fallback(vkfmt_fallback(format, i)); }

/* Chooses the data's own format, or else its first fallback, for which featuresOf(format) has all that is needed. */
template <typename FeaturesOf>
static auto choose(View data, Features needs, FeaturesOf featuresOf)
    -> decltype(Features(featuresOf(data.format)), Fallback()) {
    const auto ask = [](void *user, int32_t format) -> vkfmt_features_t {
        return Features((*static_cast<FeaturesOf *>(user))(detail::format(format))).bits;
    };
    vkfmt_fallback_t choice = {};
    vkfmt_choose(data.format, detail::swizzle(data.swizzle).data(), needs.bits, ask, &featuresOf, &choice);
    return detail::fallback(choice);
}

/* The same with a device's features for optimal tiling and for buffers. The device must know the format's extension. */
template <typename Dispatch = VULKAN_HPP_DEFAULT_DISPATCHER_TYPE>
static Fallback choose(View data, Features needs, vk::PhysicalDevice device,
                       const Dispatch &dispatch VULKAN_HPP_DEFAULT_DISPATCHER_ASSIGNMENT) {
    return choose(data, needs, [&](vk::Format format) {
        vk::FormatProperties properties;
        device.getFormatProperties(format, &properties, dispatch);
        return properties.optimalTilingFeatures | properties.bufferFeatures;
    });
}

/* The same for data without a swizzle. */
template <typename... Device> static Fallback choose(vk::Format format, Features needs, const Device &...device) {
    return choose(View{format, {}}, needs, device...);
}

} // namespace vkfmt
