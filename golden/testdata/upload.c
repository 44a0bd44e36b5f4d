/* Sends a whole image to the device and back, for every format that the driver has, under the validation layer. */
#include "layer.h"
#include "upload.h"

static int differences;

/* Both in and out have plan->bytes bytes, laid out as the plan's regions say. */
static void round_trip(const device *d, VkFormat format, const vkfmt_image_t *shape, const staging_plan *plan, const void *in, void *out) {
    const VkExtent3D extent = {shape->extent.width, shape->extent.height, shape->extent.depth};
    const resource image = new_image(d, format, extent, shape->levels, shape->layers, 0);
    const resource up = new_buffer(d, plan->bytes);
    const resource down = new_buffer(d, plan->bytes);
    memcpy(up.mapped, in, plan->bytes);
    begin(d);
    copy_to_image(d, image.image, format, up.buffer, plan, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
    vkCmdCopyImageToBuffer(d->commands, image.image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, down.buffer, plan->count, (const VkBufferImageCopy *)plan->regions);
    submit_and_wait(d);
    memcpy(out, down.mapped, plan->bytes);
    release(d, image);
    release(d, up);
    release(d, down);
}

/* Fills the texels of a region, and leaves its padding 0. This walks the buffer as the specification
 * does, so it is a second opinion on the plan. */
static void fill(VkFormat format, const vkfmt_region_t *r, unsigned char *buffer) {
    const vkfmt_extent_t block = vkfmt_block_extent(format);
    const int32_t copied = vkfmt_aspect_format(format, r->aspect);
    const size_t size = vkfmt_block_size(copied);
    const size_t columns = (r->extent.width + block.width - 1) / block.width;
    const size_t rows = (r->extent.height + block.height - 1) / block.height * r->extent.depth * r->layers;
    const size_t pitch = r->row_length ? r->row_length / block.width * size : columns * size;
    for (size_t i = 0; i < rows * columns; i++) {
        unsigned char *texel = buffer + r->offset + i / columns * pitch + i % columns * size;
        const float depth[4] = {(float)rand() / (float)RAND_MAX};
        for (size_t k = 0; k < size; k++) texel[k] = (unsigned char)rand();
        if (r->aspect == VKFMT_ASPECT_DEPTH) vkfmt_encode(copied, texel, depth); /* it must be from 0 to 1 */
    }
}

static bool try_shape(const device *d, VkFormat format, vkfmt_image_t shape) {
    const vkfmt_extent_t e = shape.extent;
    VkImageFormatProperties limits;
    staging_plan plan;
    if (vkGetPhysicalDeviceImageFormatProperties(d->physical, format, e.depth > 1 ? VK_IMAGE_TYPE_3D : VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
                                                 VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT, 0, &limits) != VK_SUCCESS) return false;
    if (shape.layers > limits.maxArrayLayers || !vkfmt_max_levels(format, e.width, e.height, e.depth, &shape.levels)) return false;
    if (!plan_staging(format, &shape, &plan)) exit(1);
    unsigned char *in = calloc(1, plan.bytes), *out = calloc(1, plan.bytes);
    for (uint32_t i = 0; i < plan.count; i++) fill(format, &plan.regions[i], in);
    round_trip(d, format, &shape, &plan, in, out);
    for (const vkfmt_region_t *r = plan.regions; r != plan.regions + plan.count; r++) {
        uint64_t size = 0;
        if (vkfmt_aspect_format(format, r->aspect) != VKFMT_X8_D24_UNORM_PACK32 || !vkfmt_region_size(format, r, &size)) continue;
        for (uint64_t i = 3; i < size; i += 4) out[r->offset + i] = 0; /* the top byte is undefined */
    }
    if (memcmp(in, out, plan.bytes) != 0) {
        printf("different: %s %ux%ux%u\n", vkfmt_name(format), e.width, e.height, e.depth);
        differences++;
    }
    free(in);
    free(out);
    return true;
}

/* A buffer that is one byte shorter than planned shows both that the layer is on, and that plans are tight. */
static void copy_illegally(const device *d) {
    const vkfmt_image_t shape = {{5, 3, 1}, 1, 1, 0, 256};
    staging_plan plan;
    if (!plan_staging(VK_FORMAT_R8G8B8A8_UNORM, &shape, &plan)) exit(1);
    resource image = new_image(d, VK_FORMAT_R8G8B8A8_UNORM, (VkExtent3D){5, 3, 1}, 1, 1, 0);
    resource buffer = new_buffer(d, plan.bytes - 1);
    begin(d);
    vkCmdCopyBufferToImage(d->commands, buffer.buffer, image.image, VK_IMAGE_LAYOUT_GENERAL, 1, (const VkBufferImageCopy *)plan.regions);
}

int main(void) {
    const vkfmt_image_t shapes[] = {
        {{1, 1, 1}, 0, 1, 0, 0}, {{37, 19, 1}, 0, 3, 0, 0}, {{13, 7, 5}, 0, 1, 0, 0},
        {{64, 32, 1}, 0, 2, 512, 256}, {{11, 21, 1}, 0, 2, 5, 7}, {{9, 6, 3}, 0, 1, 16, 4},
    };
    const device d = open_validated_device();
    const VkFormatFeatureFlags transfer = VK_FORMAT_FEATURE_TRANSFER_SRC_BIT | VK_FORMAT_FEATURE_TRANSFER_DST_BIT;
    int formats = 0, images = 0;
    for (uint32_t i = 1; i < vkfmt_format_count(); i++) {
        const VkFormat format = (VkFormat)vkfmt_format(i);
        const int before = images;
        VkFormatProperties has = {0};
        if (vkfmt_core_version(format) == 0 || vkfmt_core_version(format) > VK_API_VERSION_1_3) continue;
        vkGetPhysicalDeviceFormatProperties(d.physical, format, &has);
        if ((has.optimalTilingFeatures & transfer) != transfer) continue;
        for (size_t k = 0; k < sizeof shapes / sizeof *shapes; k++) images += try_shape(&d, format, shapes[k]);
        formats += images > before;
    }
    printf("%d formats, %d images, %d differences, %d messages\n", formats, images, differences, messages);
    copy_illegally(&d);
    return 0;
}
