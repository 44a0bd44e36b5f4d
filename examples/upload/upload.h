/* Puts a texture of any format onto any device, ready for sampling. Nothing here depends on the format. */
#pragma once
#include "vkfmt.h"

#include "device.h"

/* 32 levels of 3 planes is the most that any image needs. */
enum { MAX_REGIONS = 32 * 3 };

typedef struct {
    vkfmt_region_t regions[MAX_REGIONS];
    uint32_t count;
    uint64_t bytes;
} staging_plan;

static bool plan_staging(int32_t format, const vkfmt_image_t *shape, staging_plan *plan) {
    plan->count = MAX_REGIONS;
    return vkfmt_plan(format, shape, plan->regions, &plan->count, &plan->bytes);
}

/* Tells vkfmt_choose what a device has. This program enables no extension and makes no Y'CbCr sampler, so it passes
 * over the formats that need either. */
static vkfmt_features_t features_of(void *physical, int32_t format) {
    VkPhysicalDeviceProperties about;
    VkFormatProperties has;
    vkGetPhysicalDeviceProperties((VkPhysicalDevice)physical, &about);
    const uint32_t version = about.apiVersion < VK_API_VERSION_1_3 ? about.apiVersion : VK_API_VERSION_1_3;
    const bool is_known = vkfmt_core_version(format) != 0 && vkfmt_core_version(format) <= version;
    if (!is_known || vkfmt_needs_ycbcr_conversion(format)) return 0;
    vkGetPhysicalDeviceFormatProperties((VkPhysicalDevice)physical, (VkFormat)format, &has);
    return has.optimalTilingFeatures;
}

static void change_layout(const device *d, VkImage image, VkFormat format, VkImageLayout from, VkImageLayout to) {
    const VkImageMemoryBarrier barrier = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
        .oldLayout = from,
        .newLayout = to,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = image,
        .subresourceRange = {vkfmt_barrier_aspects(format), 0, VK_REMAINING_MIP_LEVELS, 0, VK_REMAINING_ARRAY_LAYERS},
    };
    vkCmdPipelineBarrier(d->commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, NULL, 0, NULL, 1, &barrier);
}

/* Records the copy, which leaves the image in a layout. */
static void copy_to_image(const device *d, VkImage image, VkFormat format, VkBuffer staging, const staging_plan *plan, VkImageLayout layout) {
    change_layout(d, image, format, VK_IMAGE_LAYOUT_UNDEFINED, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
    vkCmdCopyBufferToImage(d->commands, staging, image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, plan->count, (const VkBufferImageCopy *)plan->regions);
    change_layout(d, image, format, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, layout);
}

/* A view shows one aspect. */
static VkImageView new_view(const device *d, VkImage image, const vkfmt_texture_t *t, vkfmt_view_t view, vkfmt_aspect_t aspect) {
    VkImageViewCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = image,
        .viewType = t->extent.depth > 1 ? VK_IMAGE_VIEW_TYPE_3D : VK_IMAGE_VIEW_TYPE_2D_ARRAY,
        .format = (VkFormat)view.format,
        .subresourceRange = {aspect, 0, t->levels, 0, t->layers},
    };
    memcpy(&info.components, view.swizzle, sizeof info.components);
    VkImageView made;
    CHECK(vkCreateImageView(d->device, &info, NULL, &made));
    return made;
}

/* Returns the aspect that shows a texture in an image of some format. Of depth and stencil, that is depth. */
static vkfmt_aspect_t shown_aspect(int32_t texture, int32_t image) {
    const vkfmt_aspect_t stored = vkfmt_barrier_aspects(image);
    const vkfmt_aspect_t shared = stored & vkfmt_barrier_aspects(texture);
    const vkfmt_aspect_t aspects = shared != 0 ? shared : stored;
    return aspects & VKFMT_ASPECT_DEPTH ? VKFMT_ASPECT_DEPTH : aspects;
}

static bool is_identity(const uint32_t swizzle[4]) {
    for (uint32_t c = 0; c < 4; c++) {
        if (swizzle[c] != VKFMT_SWIZZLE_IDENTITY && swizzle[c] != VKFMT_SWIZZLE_R + c) return false;
    }
    return true;
}

/* Makes an image and its view in the format that vkfmt_choose gave, and fills it. It returns NULL, or what is wrong. */
static const char *upload(const device *d, const vkfmt_texture_t *t, const vkfmt_fallback_t *choice, resource *image) {
    const VkFormat format = (VkFormat)choice->view.format;
    const VkExtent3D extent = {t->extent.width, t->extent.height, t->extent.depth};
    const vkfmt_image_t shape = {t->extent, t->levels, t->layers, 0, 0};
    staging_plan plan;
    if (t->model != 0 && !choice->converts) return "Y'CbCr needs a sampler conversion, which this program does not make";
    if (t->model != 0 && !is_identity(choice->view.swizzle)) return "Y'CbCr with a swizzle must be converted first";
    if (!plan_staging(format, &shape, &plan)) return "no image has this shape";
    const resource staging = new_buffer(d, plan.bytes);
    const vkfmt_result_t result = vkfmt_stage_choice(t, choice, plan.regions, plan.count, staging.mapped, plan.bytes);
    if (result == VKFMT_OK) {
        *image = new_image(d, format, extent, t->levels, t->layers, VK_IMAGE_USAGE_SAMPLED_BIT);
        image->view = new_view(d, image->image, t, choice->view, shown_aspect(t->format, format));
        begin(d);
        copy_to_image(d, image->image, format, staging.buffer, &plan, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
        submit_and_wait(d);
    }
    release(d, staging);
    return result == VKFMT_OK ? NULL : vkfmt_result_text(result);
}
