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

    const unsigned char nv12[6] = {16, 235, 235, 16, 128, 128};
    vkfmt::Frame video = vkfmt::frame(vk::Format::eG8B8R82Plane420Unorm, {2, 2}, nv12, sizeof nv12), row;
    const vkfmt::Frame grey = vkfmt::frame(vk::Format::eR8Unorm, {2, 1}, out, sizeof out);
    assert(video.model == vkfmt::unknownModel && video.planes[1].data == nv12 + 4);
    assert(vkfmt::crop(video, {{0, 1}, {2, 1}}, row).code == VKFMT_ERROR_CROP_START && vkfmt::crop(video, {{0, 0}, {2, 1}}, row));
    assert(vkfmt::resultText(vkfmt::convertFrame(grey, row)) == vkfmt_result_text(VKFMT_ERROR_SOURCE_MODEL_UNKNOWN));
    row.model = vk::SamplerYcbcrModelConversion::eYcbcr709;
    row.range = vk::SamplerYcbcrRange::eItuNarrow;
    assert(vkfmt::convertFrame(grey, row) && out[0] == 0 && out[1] == 255);

    vkfmt::Texture texture(bgrx.format, {1, 1, 1}, in, sizeof in);
    assert(vkfmt::stage(texture, format, vkfmt::plan(format, texture.extent).regions, out, sizeof out) && out[0] == 3);
    texture.levelOffsets = {1};
    assert(vkfmt::stageChoice(texture, choice, vkfmt::plan(choice.format, texture.extent).regions, out, sizeof out).code == VKFMT_ERROR_SOURCE_TOO_SHORT);
    return 0;
}
