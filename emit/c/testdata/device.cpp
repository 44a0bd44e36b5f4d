// Chooses on a real device, through a loader that is opened at run time.
#define VK_NO_PROTOTYPES
#include <vulkan/vulkan_raii.hpp>

#include "vkfmt.hpp"

#include <cassert>

int main() {
    using Bit = vk::FormatFeatureFlagBits;
    const vk::raii::Context context;
    const vk::ApplicationInfo application("", 0, "", 0, VK_API_VERSION_1_3);
    const vk::raii::Instance instance(context, vk::InstanceCreateInfo({}, &application));
    const vk::raii::PhysicalDevices devices(instance);
    const vk::raii::PhysicalDevice &device = devices.front();

    const vk::Format depth = vk::Format::eD32Sfloat;
    assert(vkfmt::choose(depth, vk::FormatFeatureFlagBits2::eSampledImageDepthComparison, device).format == depth);
    assert(vkfmt::choose(depth, Bit::eSampledImage, *device, *device.getDispatcher()).format == depth);
    assert(vkfmt::chooseWith(vk::Format::eR64G64Sfloat, Bit::eColorAttachment, vkfmt::Avoid::eSwizzle, device).lossy);
    assert(!vkfmt::chooseWith(vk::Format::eR64G64Sfloat, Bit::eColorAttachment, vkfmt::Avoid::eSwizzle | vkfmt::Avoid::eLoss, device));

    // This device has everything.
    struct Dispatch {
        static void vkGetPhysicalDeviceFormatProperties(VkPhysicalDevice, VkFormat, VkFormatProperties *has) { has->optimalTilingFeatures = INT32_MAX; }
        static void vkGetPhysicalDeviceFormatProperties2(VkPhysicalDevice, VkFormat, VkFormatProperties2 *) {}
        static size_t getVkHeaderVersion() { return VK_HEADER_VERSION; }
    };
    const vk::Format nv12 = vk::Format::eG8B8R82Plane420Unorm;
    assert(vkfmt::choose(nv12, Bit::eSampledImage, *device, Dispatch()).converts);
    assert(vkfmt::choose(nv12, Bit::eSampledImage | Bit::eMidpointChromaSamples, *device, Dispatch()).format == nv12);
    return 0;
}
