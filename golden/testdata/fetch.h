/* Reads an image's texels with a compute shader. The test compiles fetch.comp to float.spv, uint.spv and sint.spv. */
#pragma once
#include "compute.h"

typedef enum { READ_FLOAT, READ_UINT, READ_SINT, READ_TYPES } read_type;

typedef struct {
    VkSampler sampler;
    computation compute;
    VkPipeline pipelines[READ_TYPES];
} fetcher;

static fetcher new_fetcher(const device *d) {
    const VkSamplerCreateInfo sampler = {.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO};
    fetcher f = {.compute = new_computation(d, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)};
    CHECK(vkCreateSampler(d->device, &sampler, NULL, &f.sampler));
    f.pipelines[READ_FLOAT] = new_pipeline(d, f.compute.layout, "float.spv");
    f.pipelines[READ_UINT] = new_pipeline(d, f.compute.layout, "uint.spv");
    f.pipelines[READ_SINT] = new_pipeline(d, f.compute.layout, "sint.spv");
    return f;
}

/* Gives four values of 32 bits for each texel. The extent's depth counts layers. */
static void fetch(const device *d, const fetcher *f, read_type type, VkImageView view, VkExtent3D extent, void *texels) {
    const size_t size = (size_t)16 * extent.width * extent.height * extent.depth;
    const resource out = new_buffer(d, size);
    const VkDescriptorImageInfo image = {f->sampler, view, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
    const VkWriteDescriptorSet write = {VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, f->compute.set, 0, 0, 1, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, &image, NULL, NULL};
    vkUpdateDescriptorSets(d->device, 1, &write, 0, NULL);
    bind_buffer(d, &f->compute, 1, out.buffer);
    dispatch(d, &f->compute, f->pipelines[type], extent);
    memcpy(texels, out.mapped, size);
    release(d, out);
}
