#include "vkfmt.hpp"

#include <cassert>

static_assert(vkfmt::blockSize(vk::Format::eBc7SrgbBlock) == 16, "");
static_assert(vkfmt::srgb(vk::Format::eR8G8B8A8Unorm) == vk::Format::eR8G8B8A8Srgb, "");
static_assert(vkfmt::decoded(vk::Format::eBc5SnormBlock) == vk::Format::eR16G16Snorm, "");

// This is only compiled: no device is at hand.
vk::Format onDevice(vk::PhysicalDevice device) {
    return vkfmt::choose(vk::Format::eR8G8B8Unorm, vk::FormatFeatureFlagBits::eSampledImage, device).format;
}

int main() {
    const vk::ImageAspectFlags aspects = vkfmt::aspects(vk::Format::eD24UnormS8Uint);
    assert(aspects == (vk::ImageAspectFlagBits::eDepth | vk::ImageAspectFlagBits::eStencil));
    const vk::Format format = vkfmt::fromDxgi(28);
    assert(format == vk::Format::eR8G8B8A8Unorm);

    const vkfmt::Plan plan = vkfmt::plan(vk::Format::eD16UnormS8Uint, {3, 3, 1});
    const vk::BufferImageCopy stencil = plan.regions.at(1);
    assert(plan.size == 29 && stencil.bufferOffset == 20);
    assert(stencil.imageSubresource.aspectMask == vk::ImageAspectFlagBits::eStencil);
    assert(!vkfmt::plan(vk::Format::eUndefined, {3, 3, 1}));

    const vkfmt::View bgrx = vkfmt::viewOfMasks(24, 0xFF0000, 0xFF00, 0xFF, 0);
    const vkfmt::Fallback choice = vkfmt::choose(bgrx, vk::FormatFeatureFlagBits::eSampledImage, [](vk::Format f) { return vkfmt::required(f); });
    assert(choice && choice.converts && !choice.lossy && vkfmt::blockSize(choice.format) == 4);

    const unsigned char in[3] = {1, 2, 3};
    unsigned char out[4] = {};
    assert(vkfmt::convert({format, {1, 1}}, out, sizeof out, {bgrx.format, {1, 1}}, in, sizeof in));
    assert(out[0] == 3 && out[2] == 1 && out[3] == 255);
    return 0;
}
