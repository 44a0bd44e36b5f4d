/* ---- Usage flags ---- */
#pragma once
#include "support.h"

/* Returns the features of which a format must have one for a single usage flag, such as
 * VK_IMAGE_USAGE_SAMPLED_BIT; or 0 if the Formats chapter ties the flag to none. */
VKFMT_IMPL_QUERY vkfmt_features_t vkfmt_usage_needs(vkfmt_resource_t resource, uint64_t flag);

/* Tells whether these features meet what the Formats chapter's tables ask for all the flags in
 * usage. That is not Vulkan's whole verdict: HOST_TRANSFER passes though it needs
 * HOST_IMAGE_TRANSFER, and COLOR_ATTACHMENT fails with LINEAR_COLOR_ATTACHMENT_NV alone. */
VKFMT_IMPL_QUERY bool vkfmt_allows(vkfmt_features_t features, vkfmt_resource_t resource, uint64_t usage);
