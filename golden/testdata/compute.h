/* Runs a compute shader that reads binding 0, and writes the buffer at binding 1. */
#pragma once
#include "device.h"

typedef struct {
    VkDescriptorSet set;
    VkPipelineLayout layout;
} computation;

static computation new_computation(const device *d, VkDescriptorType input) {
    const VkDescriptorSetLayoutBinding bindings[] = {
        {0, input, 1, VK_SHADER_STAGE_COMPUTE_BIT, NULL},
        {1, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1, VK_SHADER_STAGE_COMPUTE_BIT, NULL},
    };
    const VkDescriptorPoolSize sizes[] = {{bindings[0].descriptorType, 1}, {bindings[1].descriptorType, 1}};
    VkDescriptorSetLayout set_layout;
    const VkDescriptorSetLayoutCreateInfo described = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, .bindingCount = 2, .pBindings = bindings};
    const VkDescriptorPoolCreateInfo pool = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 1, .poolSizeCount = 2, .pPoolSizes = sizes};
    const VkPipelineLayoutCreateInfo layout = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = 1, .pSetLayouts = &set_layout};
    VkDescriptorSetAllocateInfo set = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, .descriptorSetCount = 1, .pSetLayouts = &set_layout};
    computation c;
    CHECK(vkCreateDescriptorSetLayout(d->device, &described, NULL, &set_layout));
    CHECK(vkCreateDescriptorPool(d->device, &pool, NULL, &set.descriptorPool));
    CHECK(vkAllocateDescriptorSets(d->device, &set, &c.set));
    CHECK(vkCreatePipelineLayout(d->device, &layout, NULL, &c.layout));
    return c;
}

static VkPipeline new_pipeline(const device *d, VkPipelineLayout layout, const char *path) {
    static uint32_t code[1 << 21];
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

static void bind_buffer(const device *d, const computation *c, uint32_t binding, VkBuffer buffer) {
    const VkDescriptorBufferInfo whole = {buffer, 0, VK_WHOLE_SIZE};
    const VkWriteDescriptorSet write = {VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, c->set, binding, 0, 1, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, NULL, &whole, NULL};
    vkUpdateDescriptorSets(d->device, 1, &write, 0, NULL);
}

static void dispatch(const device *d, const computation *c, VkPipeline pipeline, VkExtent3D groups) {
    begin(d);
    vkCmdBindPipeline(d->commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
    vkCmdBindDescriptorSets(d->commands, VK_PIPELINE_BIND_POINT_COMPUTE, c->layout, 0, 1, &c->set, 0, NULL);
    vkCmdDispatch(d->commands, groups.width, groups.height, groups.depth);
    submit_and_wait(d);
}
