#pragma once
#include "language.h"

#ifdef __cplusplus
extern "C++" {
/* Turns a result into a VkFormat or a vk::Format: vkfmt_as<vk::Format>(vkfmt_srgb(format)). */
template <typename To, typename From> constexpr To vkfmt_as(From format) { return static_cast<To>(format); }

constexpr int32_t vkfmt_impl_value(int32_t format) { return format; }

template <typename Format, Format = Format::eR8Unorm> constexpr int32_t vkfmt_impl_value(Format format) {
    return static_cast<int32_t>(format);
}
}
#endif
