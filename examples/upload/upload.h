/* Puts a whole image onto a device, and gets it back. Nothing here depends on the format. */
#include "vkfmt.h"

#include "device.h"

#include <string.h>

/* 32 levels of 3 planes is the most that any image needs. */
typedef struct {
    vkfmt_region_t regions[32 * 3];
    uint32_t count;
    uint64_t bytes;
} staging_plan;

static bool plan_staging(VkFormat format, const vkfmt_image_t *shape, staging_plan *plan) {
    plan->count = 32 * 3;
    return vkfmt_plan(format, shape, plan->regions, &plan->count, &plan->bytes);
}

static void change_layout(const device *d, VkImage image, VkFormat format, VkImageLayout from, VkImageLayout to) {
    VkImageMemoryBarrier barrier = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_TRANSFER_READ_BIT | VK_ACCESS_TRANSFER_WRITE_BIT,
        .oldLayout = from,
        .newLayout = to,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = image,
        .subresourceRange = {vkfmt_barrier_aspects(format), 0, VK_REMAINING_MIP_LEVELS, 0, VK_REMAINING_ARRAY_LAYERS},
    };
    vkCmdPipelineBarrier(d->commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT, 0, 0, NULL, 0, NULL, 1, &barrier);
}

/* Both in and out have plan->bytes bytes, laid out as the plan's regions say. */
static void round_trip(const device *d, VkFormat format, const vkfmt_image_t *shape, const staging_plan *plan, const void *in, void *out) {
    const VkBufferImageCopy *regions = (const VkBufferImageCopy *)plan->regions;
    const VkExtent3D extent = {shape->extent.width, shape->extent.height, shape->extent.depth};
    resource image = new_image(d, format, extent, shape->levels, shape->layers);
    resource up = new_buffer(d, plan->bytes, in);
    resource down = new_buffer(d, plan->bytes, out);

    begin(d);
    change_layout(d, image.image, format, VK_IMAGE_LAYOUT_UNDEFINED, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
    vkCmdCopyBufferToImage(d->commands, up.buffer, image.image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, plan->count, regions);
    change_layout(d, image.image, format, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
    vkCmdCopyImageToBuffer(d->commands, image.image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, down.buffer, plan->count, regions);
    submit_and_wait(d);

    memcpy(out, down.mapped, plan->bytes);
    release(d, image);
    release(d, up);
    release(d, down);
}
