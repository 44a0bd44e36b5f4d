#pragma once
#include "convert_textures.hpp"
#include "support.hpp"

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

/* The kinds of fallback that a caller can refuse. Join them with |. */
enum class Avoid : uint32_t {
    eNothing = 0,
    eSwizzle = VKFMT_AVOID_SWIZZLE,
    eLoss = VKFMT_AVOID_LOSS,
    eLostAspect = VKFMT_AVOID_LOST_ASPECT,
};

constexpr Avoid operator|(Avoid a, Avoid b) {
    return static_cast<Avoid>(static_cast<uint32_t>(a) | static_cast<uint32_t>(b));
}

namespace detail {

/* Returns a device's features for optimal tiling and for buffers, in as many bits as are needed. */
template <typename Dispatch>
static vk::FormatFeatureFlags2 featuresOn(vk::PhysicalDevice device, const Dispatch &dispatch, vk::Format format,
                                          Features needs) {
    using Bit = vk::FormatFeatureFlagBits;
    const Features ofConversions = Bit::eMidpointChromaSamples | Bit::eCositedChromaSamples | Bit::eDisjoint |
        Bit::eSampledImageYcbcrConversionLinearFilter | Bit::eSampledImageYcbcrConversionSeparateReconstructionFilter |
        Bit::eSampledImageYcbcrConversionChromaReconstructionExplicit |
        Bit::eSampledImageYcbcrConversionChromaReconstructionExplicitForceable;
    const bool isSampled = (needs.bits & Features(Bit::eSampledImage).bits) != 0;
    if (isSampled && vkfmt_needs_ycbcr_conversion(format) && (needs.bits & ofConversions.bits) == 0) return {};
    /* A device that has a feature from bit 31 on also has the newer call. */
    if (needs.bits <= INT32_MAX) {
        vk::FormatProperties properties;
        device.getFormatProperties(format, &properties, dispatch);
        return vk::FormatFeatureFlags2(Features(properties.optimalTilingFeatures | properties.bufferFeatures).bits);
    }
    vk::FormatProperties3KHR wide;
    vk::FormatProperties2 chain;
    chain.pNext = &wide;
    device.getFormatProperties2(format, &chain, dispatch);
    return wide.optimalTilingFeatures | wide.bufferFeatures;
}

} // namespace detail

/* Chooses the data's own format, or else its first fallback, for which featuresOf(format) has all that is needed. It
 * passes over the fallbacks of the kinds to avoid. */
template <typename FeaturesOf>
static auto chooseWith(View data, Features needs, Avoid avoid, FeaturesOf featuresOf)
    -> decltype(Features(featuresOf(data.format)), Fallback()) {
    const auto ask = [](void *user, int32_t format) -> vkfmt_features_t {
        return Features((*static_cast<FeaturesOf *>(user))(detail::format(format))).bits;
    };
    vkfmt_fallback_t choice = {};
    vkfmt_choose_with(data.format, detail::swizzle(data.swizzle).data(), needs.bits, static_cast<uint32_t>(avoid), ask,
                      &featuresOf, &choice);
    return detail::fallback(choice);
}

/* The same with a device's features for optimal tiling and for buffers. The device must know the format's extension.
 * For sampling, formats that need a sampler Y'CbCr conversion are passed over, unless a feature of such conversions is
 * needed too, as eMidpointChromaSamples. */
template <typename Dispatch = VULKAN_HPP_DEFAULT_DISPATCHER_TYPE>
static Fallback chooseWith(View data, Features needs, Avoid avoid, vk::PhysicalDevice device,
                           const Dispatch &dispatch VULKAN_HPP_DEFAULT_DISPATCHER_ASSIGNMENT) {
    return chooseWith(data, needs, avoid,
                      [&](vk::Format format) { return detail::featuresOn(device, dispatch, format, needs); });
}

/* The same for a vk::raii::PhysicalDevice, which brings its dispatcher. */
template <typename Device>
static auto chooseWith(View data, Features needs, Avoid avoid, const Device &device)
    -> decltype(device.getDispatcher(), Fallback()) {
    return chooseWith(data, needs, avoid, *device, *device.getDispatcher());
}

/* The same for data without a swizzle. */
template <typename... Device>
static Fallback chooseWith(vk::Format format, Features needs, Avoid avoid, const Device &...device) {
    return chooseWith(View{format, {}}, needs, avoid, device...);
}

/* These avoid nothing. */

template <typename... Device> static Fallback choose(View data, Features needs, Device &&...device) {
    return chooseWith(data, needs, Avoid::eNothing, std::forward<Device>(device)...);
}

template <typename... Device> static Fallback choose(vk::Format format, Features needs, const Device &...device) {
    return chooseWith(format, needs, Avoid::eNothing, device...);
}

/* stage for a choice, which says whether the bytes stay. */
static inline Result stageChoice(const Texture &texture, Fallback choice,
                                 const std::vector<vk::BufferImageCopy> &copies, void *staging, size_t size) {
    const vkfmt_texture_t t = detail::texture(texture);
    const vkfmt_fallback_t chosen = {{static_cast<int32_t>(choice.format), {}}, choice.converts, choice.lossy};
    const std::vector<vkfmt_region_t> regions = detail::regions(copies);
    return {vkfmt_stage_choice(&t, &chosen, regions.data(), static_cast<uint32_t>(regions.size()), staging, size)};
}

} // namespace vkfmt
