#pragma once
#include "queries.hpp"

namespace vkfmt {

/* A format, and the swizzle through which it reads some data rightly. */
struct View {
    vk::Format format;
    vk::ComponentMapping swizzle;
    constexpr explicit operator bool() const { return format != vk::Format::eUndefined; }
};

namespace detail {

constexpr vk::ComponentSwizzle swizzle(uint32_t value) { return static_cast<vk::ComponentSwizzle>(value); }

VKFMT_IMPL_HPP View view(vkfmt_view_t v) {
    return {format(v.format),
            {swizzle(v.swizzle[0]), swizzle(v.swizzle[1]), swizzle(v.swizzle[2]), swizzle(v.swizzle[3])}};
}

inline std::array<uint32_t, 4> swizzle(vk::ComponentMapping m) {
    return {{static_cast<uint32_t>(m.r), static_cast<uint32_t>(m.g), static_cast<uint32_t>(m.b),
             static_cast<uint32_t>(m.a)}};
}

} // namespace detail

VKFMT_IMPL_HPP View viewOfMasks(uint32_t bits, uint32_t r, uint32_t g, uint32_t b, uint32_t a) {
    return detail::view(vkfmt_view_of_masks(bits, r, g, b, a));
}

VKFMT_IMPL_HPP View viewOfSignedMasks(uint32_t bits, uint32_t r, uint32_t g, uint32_t b, uint32_t a) {
    return detail::view(vkfmt_view_of_signed_masks(bits, r, g, b, a));
}

VKFMT_IMPL_HPP vk::Format fromComponents(Numeric numeric, uint32_t bits, uint32_t count) {
    return detail::format(vkfmt_from_components(static_cast<int32_t>(numeric), bits, count));
}

} // namespace vkfmt
