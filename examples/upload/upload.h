/* Puts a texture of any format onto any device, ready for sampling. Nothing here depends on the format. */
#pragma once
#include "vkfmt.h"

#include "device.h"

/* A texture as a loader has it: level after level, and in each level layer after layer, with no padding. */
typedef struct {
    vkfmt_view_t view;
    /* For Y'CbCr, and otherwise 0. Y'CbCr with a swizzle, as NV21, is not covered: convert that first. */
    uint32_t model, range;
    vkfmt_image_t shape;
    const unsigned char *data;
} texture;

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

/* Writes one layer of a region, from that layer of the texture's level. */
static bool stage_layer(const texture *t, const vkfmt_fallback_t *choice, const vkfmt_region_t *region,
                        const unsigned char *in, const vkfmt_layout_t *staged, unsigned char *out) {
    const vkfmt_extent_t whole = t->shape.extent;
    /* A color image takes the whole texture, or only its depth. */
    const bool takes_depth = region->aspect == VKFMT_ASPECT_COLOR && vkfmt_has(t->view.format, VKFMT_CHANNEL_D);
    const vkfmt_aspect_t aspect = takes_depth ? VKFMT_ASPECT_DEPTH : region->aspect;
    vkfmt_layout_t part = {.format = t->view.format};
    if (aspect != VKFMT_ASPECT_COLOR &&
        !vkfmt_layout(t->view.format, aspect, whole.width, whole.height, whole.depth, region->level, &part))
        return true; /* only the fallback has this aspect */
    if (!choice->converts) {
        memcpy(out, in + part.offset, staged->size);
        return true;
    }
    const uint32_t width = region->extent.width;
    const uint32_t height = region->extent.height;
    const uint32_t block_depth = vkfmt_block_extent(t->view.format).depth;
    const vkfmt_surface_t to = {.format = staged->format, .width = width, .height = height};
    const vkfmt_surface_t from = {part.format, width, height, {0}, {0}, t->model, t->range};
    size_t size = 0;
    bool ok = vkfmt_surface_size(&from, &size);
    for (uint32_t z = 0; ok && z < region->extent.depth; z++) {
        const vkfmt_options_t options = {.slice = z % block_depth};
        const unsigned char *slice = in + part.offset + z / block_depth * size;
        ok = vkfmt_convert_with(&to, out + z * staged->slice_pitch, staged->slice_pitch, &from, slice, size, &options);
    }
    return ok;
}

static bool stage_region(const texture *t, const vkfmt_fallback_t *choice, const vkfmt_region_t *region,
                         unsigned char *staging) {
    const vkfmt_extent_t e = t->shape.extent;
    const uint32_t level = region->level;
    uint64_t start = 0;
    uint64_t size = 0;
    vkfmt_layout_t staged;
    bool ok = (level == 0 || vkfmt_chain_size(t->view.format, e.width, e.height, e.depth, level, region->layers, &start)) &&
              vkfmt_level_size(t->view.format, e.width, e.height, e.depth, level, &size) &&
              vkfmt_layout(choice->view.format, region->aspect, e.width, e.height, e.depth, level, &staged);
    for (uint32_t layer = 0; ok && layer < region->layers; layer++) {
        const unsigned char *in = t->data + start + layer * size;
        ok = stage_layer(t, choice, region, in, &staged, staging + region->offset + layer * staged.size);
    }
    return ok;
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

/* A view shows one aspect. Of depth and stencil, this shows depth. */
static VkImageView new_view(const device *d, VkImage image, const texture *t, vkfmt_view_t view) {
    const vkfmt_aspect_t stored = vkfmt_barrier_aspects(view.format);
    const vkfmt_aspect_t shared = stored & vkfmt_barrier_aspects(t->view.format);
    const vkfmt_aspect_t aspects = shared != 0 ? shared : stored;
    VkImageViewCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = image,
        .viewType = t->shape.extent.depth > 1 ? VK_IMAGE_VIEW_TYPE_3D : VK_IMAGE_VIEW_TYPE_2D_ARRAY,
        .format = (VkFormat)view.format,
        .subresourceRange = {aspects & VKFMT_ASPECT_DEPTH ? VKFMT_ASPECT_DEPTH : aspects, 0, t->shape.levels, 0, t->shape.layers},
    };
    memcpy(&info.components, view.swizzle, sizeof info.components);
    VkImageView made;
    CHECK(vkCreateImageView(d->device, &info, NULL, &made));
    return made;
}

/* Makes an image and its view in the format that vkfmt_choose gave, and fills it. */
static bool upload(const device *d, const texture *t, const vkfmt_fallback_t *choice, resource *image) {
    const VkFormat format = (VkFormat)choice->view.format;
    const VkExtent3D extent = {t->shape.extent.width, t->shape.extent.height, t->shape.extent.depth};
    staging_plan plan;
    const bool is_swizzled = (t->view.swizzle[0] | t->view.swizzle[1] | t->view.swizzle[2] | t->view.swizzle[3]) != 0;
    if (t->model != 0 && (is_swizzled || !choice->converts)) return false;
    if (!plan_staging(format, &t->shape, &plan)) return false;
    const resource staging = new_buffer(d, plan.bytes);
    bool ok = true;
    for (uint32_t i = 0; ok && i < plan.count; i++) ok = stage_region(t, choice, &plan.regions[i], staging.mapped);
    if (ok) {
        *image = new_image(d, format, extent, t->shape.levels, t->shape.layers, VK_IMAGE_USAGE_SAMPLED_BIT);
        image->view = new_view(d, image->image, t, choice->view);
        begin(d);
        copy_to_image(d, image->image, format, staging.buffer, &plan, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
        submit_and_wait(d);
    }
    release(d, staging);
    return ok;
}
