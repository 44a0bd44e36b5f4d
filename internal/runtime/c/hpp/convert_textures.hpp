#pragma once
#include "convert.hpp"
#include "copies.hpp"

namespace vkfmt {

/* KTX has level after level, and DDS layer after layer. */
enum class Packing : uint32_t { eKtx = VKFMT_PACKING_KTX, eDds = VKFMT_PACKING_DDS };

/* A texture as a container has it. The members are those of vkfmt_texture_t. */
struct Texture {
    Texture(vk::Format texels, vk::Extent3D whole, const void *bytes, size_t count)
        : format(texels), extent(whole), data(bytes), size(count) {}
    vk::Format format;
    vk::Extent3D extent;
    const void *data;
    size_t size;
    uint32_t levels = 1, layers = 1;
    Packing packing = Packing::eKtx;
    /* Empty if there are no gaps. */
    std::vector<size_t> levelOffsets;
    uint32_t rowAlignment = 0;
    vk::SamplerYcbcrModelConversion model = vk::SamplerYcbcrModelConversion::eRgbIdentity;
    vk::SamplerYcbcrRange range = vk::SamplerYcbcrRange::eItuFull;
};

namespace detail {

/* With too few offsets it has no levels, which every call refuses. */
inline vkfmt_texture_t texture(const Texture &t) {
    const bool has_offsets = !t.levelOffsets.empty();
    return {static_cast<int32_t>(t.format),
            {t.extent.width, t.extent.height, t.extent.depth},
            has_offsets && t.levelOffsets.size() < t.levels ? 0 : t.levels,
            t.layers,
            t.data,
            t.size,
            static_cast<uint32_t>(t.packing),
            has_offsets ? t.levelOffsets.data() : nullptr,
            t.rowAlignment,
            static_cast<uint32_t>(t.model),
            static_cast<uint32_t>(t.range),
            {}};
}

static inline std::vector<vkfmt_region_t> regions(const std::vector<vk::BufferImageCopy> &copies) {
    std::vector<vkfmt_region_t> all;
    for (const vk::BufferImageCopy &copy : copies) all.push_back(region(copy));
    return all;
}

} // namespace detail

/* Fills a staging buffer for the regions that plan gave for a format: the texture's own, or a fallback. */
static inline Result stage(const Texture &texture, vk::Format format, const std::vector<vk::BufferImageCopy> &copies,
                           void *staging, size_t size) {
    const vkfmt_texture_t t = detail::texture(texture);
    const std::vector<vkfmt_region_t> regions = detail::regions(copies);
    return {vkfmt_stage(&t, format, regions.data(), static_cast<uint32_t>(regions.size()), staging, size)};
}

} // namespace vkfmt
