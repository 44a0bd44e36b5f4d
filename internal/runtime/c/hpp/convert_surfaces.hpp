#pragma once
#include "convert.hpp"

namespace vkfmt {

/* The short form of a frame in one buffer. Offsets and pitches of 0 mean no padding. */
struct Surface {
    Surface(vk::Format texels, vk::Extent2D size) : format(texels), extent(size) {}
    vk::Format format;
    vk::Extent2D extent;
    std::array<size_t, 3> offsets = {{}}, pitches = {{}};
    vk::SamplerYcbcrModelConversion model = vk::SamplerYcbcrModelConversion::eRgbIdentity;
    vk::SamplerYcbcrRange range = vk::SamplerYcbcrRange::eItuFull;
};

namespace detail {

inline vkfmt_surface_t surface(const Surface &s) {
    return {static_cast<int32_t>(s.format),
            s.extent.width,
            s.extent.height,
            {s.offsets[0], s.offsets[1], s.offsets[2]},
            {s.pitches[0], s.pitches[1], s.pitches[2]},
            static_cast<uint32_t>(s.model),
            static_cast<uint32_t>(s.range)};
}

} // namespace detail

static inline size_t surfaceSize(const Surface &surface) {
    const vkfmt_surface_t s = detail::surface(surface);
    size_t bytes = 0;
    vkfmt_surface_size(&s, &bytes);
    return bytes;
}

static inline bool convert(const Surface &to, void *toBytes, size_t toSize, const Surface &from, const void *fromBytes,
                           size_t fromSize, const Options &options = Options()) {
    const vkfmt_surface_t target = detail::surface(to), source = detail::surface(from);
    const vkfmt_options_t with = detail::options(options);
    return vkfmt_convert_with(&target, toBytes, toSize, &source, fromBytes, fromSize, &with);
}

} // namespace vkfmt
