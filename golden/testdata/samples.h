/* What the samples in the README and the docs take for granted. */
#include <stdio.h>
#include <vulkan/vulkan.h>

#include "vkfmt.h"
#ifdef __cplusplus
#include "vkfmt.hpp"
#endif

extern uint32_t fourcc, width, height, levels, vertex_count;
extern const unsigned char *vertices;
typedef struct AVFrame {
    uint8_t *data[8];
    int linesize[8];
} AVFrame;
extern const AVFrame *av;
extern int32_t format;
extern const void *data;
extern void *mapped, *pixels, *gpu;
extern size_t size, mapped_size, row_pitch;
extern VkCommandBuffer commands;
extern VkBuffer staging;
extern VkImage image;
extern VkImageLayout layout;
extern VkPhysicalDevice physical;

vkfmt_features_t features_of(void *gpu, int32_t format);
void allocate(uint64_t bytes);
