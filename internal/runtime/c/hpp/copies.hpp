#pragma once
#include "queries.hpp"

namespace vkfmt {

namespace detail {

VKFMT_IMPL_HPP vkfmt_region_t region(const vk::BufferImageCopy &copy) {
    const vk::ImageSubresourceLayers &part = copy.imageSubresource;
    return {copy.bufferOffset,
            copy.bufferRowLength,
            copy.bufferImageHeight,
            static_cast<uint32_t>(part.aspectMask),
            part.mipLevel,
            part.baseArrayLayer,
            part.layerCount,
            copy.imageOffset.x,
            copy.imageOffset.y,
            copy.imageOffset.z,
            detail::extent(copy.imageExtent)};
}

} // namespace detail

VKFMT_IMPL_HPP uint32_t offsetAlignment(vk::Format format, vk::ImageAspectFlagBits aspect) {
    return vkfmt_offset_alignment(format, detail::aspect(aspect));
}

VKFMT_IMPL_HPP vk::DeviceSize regionSize(vk::Format format, const vk::BufferImageCopy &copy) {
    const vkfmt_region_t region = detail::region(copy);
    uint64_t bytes = 0;
    vkfmt_region_size(format, &region, &bytes);
    return bytes;
}

VKFMT_IMPL_HPP uint32_t rowLength(vk::Format format, vk::ImageAspectFlagBits aspect, uint32_t width,
                                  uint32_t pitchAlignment = 0) {
    uint32_t texels = 0;
    vkfmt_row_length(format, detail::aspect(aspect), width, pitchAlignment, &texels);
    return texels;
}

VKFMT_IMPL_HPP uint32_t maxLevels(vk::Format format, vk::Extent3D extent) {
    uint32_t levels = 0;
    vkfmt_max_levels(format, extent.width, extent.height, extent.depth, &levels);
    return levels;
}

VKFMT_IMPL_HPP bool copiesTo(vk::Format source, vk::Format destination) { return vkfmt_copies_to(source, destination); }

VKFMT_IMPL_HPP vk::Extent3D copyExtent(vk::Format source, vk::Format destination, vk::Extent3D extent) {
    vkfmt_extent_t covered = {};
    vkfmt_copy_extent(source, destination, detail::extent(extent), &covered);
    return detail::extent(covered);
}

/* A staging buffer's size, and the regions for vk::CommandBuffer::copyBufferToImage. */
struct Plan {
    std::vector<vk::BufferImageCopy> regions;
    vk::DeviceSize size;
    explicit operator bool() const { return size != 0; }
};

/* Plans a staging buffer for a whole image. An alignment is in bytes, and 0 is none. */
static inline Plan plan(vk::Format format, vk::Extent3D extent, uint32_t levels = 1, uint32_t layers = 1,
                        uint32_t offsetAlignment = 0, uint32_t pitchAlignment = 0) {
    const vkfmt_image_t image = {detail::extent(extent), levels, layers, offsetAlignment, pitchAlignment};
    Plan result = {};
    uint32_t count = 0;
    if (!vkfmt_plan(format, &image, nullptr, &count, &result.size)) return {};
    std::vector<vkfmt_region_t> regions(count);
    vkfmt_plan(format, &image, regions.data(), &count, &result.size);
    for (const vkfmt_region_t &r : regions) {
        const vk::ImageSubresourceLayers part{vk::ImageAspectFlags(r.aspect), r.level, r.base_layer, r.layers};
        vk::BufferImageCopy copy;
        copy.bufferOffset = r.offset;
        copy.bufferRowLength = r.row_length;
        copy.bufferImageHeight = r.image_height;
        copy.imageSubresource = part;
        copy.imageExtent = detail::extent(r.extent);
        result.regions.push_back(copy);
    }
    return result;
}

} // namespace vkfmt
