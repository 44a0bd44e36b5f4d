/* What the samples in the README and the docs take for granted. */
#include <vulkan/vulkan.h>

#include "vkfmt.h"
#ifdef __cplusplus
#include "vkfmt.hpp"
#endif

extern uint32_t fourcc, width, height;
extern int32_t format;
extern const void *data;
extern void *mapped, *gpu;
extern size_t size, mapped_size;
extern VkCommandBuffer commands;
extern VkBuffer staging;
extern VkImage image;
extern VkImageLayout layout;
extern VkPhysicalDevice physical;

vkfmt_features_t features_of(void *gpu, int32_t format);
void allocate(uint64_t bytes);
