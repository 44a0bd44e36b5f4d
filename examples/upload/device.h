/* The least of Vulkan that a copy takes. An engine has its own. */
#pragma once
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vulkan.h>

#define CHECK(call) check(call, #call)

static void check(VkResult result, const char *call) {
    if (result == VK_SUCCESS) return;
    fprintf(stderr, "%s gave %d\n", call, result);
    exit(1);
}

typedef struct {
    VkInstance instance;
    VkPhysicalDevice physical;
    VkDevice device;
    VkQueue queue;
    VkCommandPool pool;
    VkCommandBuffer commands;
} device;

/* An image, or a buffer that is mapped. */
typedef struct {
    VkImage image;
    VkImageView view;
    VkBuffer buffer;
    VkDeviceMemory memory;
    void *mapped;
} resource;

/* Opens the first queue of the first device, and takes it for a graphics queue. The layer may be NULL. */
static device open_device(const char *layer) {
    device d = {0};
    const char *debug = VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
    const VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_3};
    const VkInstanceCreateInfo instance = {
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .pApplicationInfo = &application,
        .enabledLayerCount = layer != NULL,
        .ppEnabledLayerNames = &layer,
        .enabledExtensionCount = layer != NULL,
        .ppEnabledExtensionNames = &debug,
    };
    CHECK(vkCreateInstance(&instance, NULL, &d.instance));
    uint32_t count = 1;
    if (vkEnumeratePhysicalDevices(d.instance, &count, &d.physical) < 0 || count == 0) CHECK(VK_ERROR_INITIALIZATION_FAILED);

    const float priority = 1;
    const VkDeviceQueueCreateInfo queue = {.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &priority};
    const VkDeviceCreateInfo logical = {.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, .queueCreateInfoCount = 1, .pQueueCreateInfos = &queue};
    CHECK(vkCreateDevice(d.physical, &logical, NULL, &d.device));
    vkGetDeviceQueue(d.device, 0, 0, &d.queue);

    const VkCommandPoolCreateInfo pool = {.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, .flags = VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT};
    CHECK(vkCreateCommandPool(d.device, &pool, NULL, &d.pool));
    const VkCommandBufferAllocateInfo commands = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = d.pool, .commandBufferCount = 1};
    CHECK(vkAllocateCommandBuffers(d.device, &commands, &d.commands));
    return d;
}

static void close_device(const device *d) {
    vkDestroyCommandPool(d->device, d->pool, NULL);
    vkDestroyDevice(d->device, NULL);
    vkDestroyInstance(d->instance, NULL);
}

static VkDeviceMemory allocate(const device *d, VkMemoryRequirements needs, VkMemoryPropertyFlags flags) {
    VkPhysicalDeviceMemoryProperties has;
    vkGetPhysicalDeviceMemoryProperties(d->physical, &has);
    uint32_t type = 0;
    while (type < has.memoryTypeCount && (!(needs.memoryTypeBits >> type & 1) || (has.memoryTypes[type].propertyFlags & flags) != flags)) type++;
    const VkMemoryAllocateInfo info = {.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, .allocationSize = needs.size, .memoryTypeIndex = type};
    VkDeviceMemory memory;
    CHECK(vkAllocateMemory(d->device, &info, NULL, &memory));
    return memory;
}

static resource new_image(const device *d, VkFormat format, VkExtent3D extent, uint32_t levels, uint32_t layers, VkImageUsageFlags usage) {
    const VkImageCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = extent.depth > 1 ? VK_IMAGE_TYPE_3D : VK_IMAGE_TYPE_2D,
        .format = format,
        .extent = extent,
        .mipLevels = levels,
        .arrayLayers = layers,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = usage | VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
    };
    resource r = {0};
    VkMemoryRequirements needs;
    CHECK(vkCreateImage(d->device, &info, NULL, &r.image));
    vkGetImageMemoryRequirements(d->device, r.image, &needs);
    r.memory = allocate(d, needs, 0);
    CHECK(vkBindImageMemory(d->device, r.image, r.memory, 0));
    return r;
}

/* The buffer starts as zeros. */
static resource new_buffer(const device *d, VkDeviceSize size) {
    const VkBufferCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = size,
        .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
    };
    resource r = {0};
    VkMemoryRequirements needs;
    CHECK(vkCreateBuffer(d->device, &info, NULL, &r.buffer));
    vkGetBufferMemoryRequirements(d->device, r.buffer, &needs);
    r.memory = allocate(d, needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
    CHECK(vkBindBufferMemory(d->device, r.buffer, r.memory, 0));
    CHECK(vkMapMemory(d->device, r.memory, 0, size, 0, &r.mapped));
    memset(r.mapped, 0, size);
    return r;
}

static void release(const device *d, resource r) {
    vkDestroyImageView(d->device, r.view, NULL);
    vkDestroyImage(d->device, r.image, NULL);
    vkDestroyBuffer(d->device, r.buffer, NULL);
    vkFreeMemory(d->device, r.memory, NULL);
}

static void begin(const device *d) {
    const VkCommandBufferBeginInfo info = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
    CHECK(vkBeginCommandBuffer(d->commands, &info));
}

static void submit_and_wait(const device *d) {
    const VkMemoryBarrier to_host = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL, VK_ACCESS_MEMORY_WRITE_BIT, VK_ACCESS_HOST_READ_BIT};
    const VkSubmitInfo info = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &d->commands};
    vkCmdPipelineBarrier(d->commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &to_host, 0, NULL, 0, NULL);
    CHECK(vkEndCommandBuffer(d->commands));
    CHECK(vkQueueSubmit(d->queue, 1, &info, VK_NULL_HANDLE));
    CHECK(vkQueueWaitIdle(d->queue));
}
