/* Reads an image's texels with a compute shader. The test compiles fetch.comp to float.spv, uint.spv and sint.spv. */
#pragma once
#include "device.h"

typedef enum { READ_FLOAT, READ_UINT, READ_SINT, READ_TYPES } read_type;

typedef struct {
    VkSampler sampler;
    VkDescriptorSet set;
    VkPipelineLayout layout;
    VkPipeline pipelines[READ_TYPES];
} fetcher;

static VkPipeline new_pipeline(const device *d, VkPipelineLayout layout, const char *path) {
    static uint32_t code[4096];
    FILE *file = fopen(path, "rb");
    if (!file) CHECK(VK_ERROR_INITIALIZATION_FAILED);
    const VkShaderModuleCreateInfo module = {.sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, .codeSize = fread(code, 1, sizeof code, file), .pCode = code};
    fclose(file);
    VkComputePipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, .stage = VK_SHADER_STAGE_COMPUTE_BIT, .pName = "main"},
        .layout = layout,
    };
    VkPipeline pipeline;
    CHECK(vkCreateShaderModule(d->device, &module, NULL, &info.stage.module));
    CHECK(vkCreateComputePipelines(d->device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    return pipeline;
}

static fetcher new_fetcher(const device *d) {
    const VkDescriptorSetLayoutBinding bindings[] = {
        {0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_COMPUTE_BIT, NULL},
        {1, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1, VK_SHADER_STAGE_COMPUTE_BIT, NULL},
    };
    const VkDescriptorPoolSize sizes[] = {{bindings[0].descriptorType, 1}, {bindings[1].descriptorType, 1}};
    VkDescriptorSetLayout set_layout;
    const VkSamplerCreateInfo sampler = {.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO};
    const VkDescriptorSetLayoutCreateInfo described = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, .bindingCount = 2, .pBindings = bindings};
    const VkDescriptorPoolCreateInfo pool = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 1, .poolSizeCount = 2, .pPoolSizes = sizes};
    const VkPipelineLayoutCreateInfo layout = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = 1, .pSetLayouts = &set_layout};
    VkDescriptorSetAllocateInfo set = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, .descriptorSetCount = 1, .pSetLayouts = &set_layout};
    fetcher f;
    CHECK(vkCreateSampler(d->device, &sampler, NULL, &f.sampler));
    CHECK(vkCreateDescriptorSetLayout(d->device, &described, NULL, &set_layout));
    CHECK(vkCreateDescriptorPool(d->device, &pool, NULL, &set.descriptorPool));
    CHECK(vkAllocateDescriptorSets(d->device, &set, &f.set));
    CHECK(vkCreatePipelineLayout(d->device, &layout, NULL, &f.layout));
    f.pipelines[READ_FLOAT] = new_pipeline(d, f.layout, "float.spv");
    f.pipelines[READ_UINT] = new_pipeline(d, f.layout, "uint.spv");
    f.pipelines[READ_SINT] = new_pipeline(d, f.layout, "sint.spv");
    return f;
}

/* Gives four values of 32 bits for each texel. The extent's depth counts layers. */
static void fetch(const device *d, const fetcher *f, read_type type, VkImageView view, VkExtent3D extent, void *texels) {
    const size_t size = (size_t)16 * extent.width * extent.height * extent.depth;
    const resource out = new_buffer(d, size);
    const VkDescriptorImageInfo image = {f->sampler, view, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
    const VkDescriptorBufferInfo buffer = {out.buffer, 0, size};
    const VkWriteDescriptorSet writes[] = {
        {VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, f->set, 0, 0, 1, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, &image, NULL, NULL},
        {VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, f->set, 1, 0, 1, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, NULL, &buffer, NULL},
    };
    vkUpdateDescriptorSets(d->device, 2, writes, 0, NULL);
    begin(d);
    vkCmdBindPipeline(d->commands, VK_PIPELINE_BIND_POINT_COMPUTE, f->pipelines[type]);
    vkCmdBindDescriptorSets(d->commands, VK_PIPELINE_BIND_POINT_COMPUTE, f->layout, 0, 1, &f->set, 0, NULL);
    vkCmdDispatch(d->commands, extent.width, extent.height, extent.depth);
    submit_and_wait(d);
    memcpy(texels, out.mapped, size);
    release(d, out);
}
