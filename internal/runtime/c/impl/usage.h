#pragma once
#include "../api/usage.h"
#include "support.h"

VKFMT_IMPL_QUERY vkfmt_features_t vkfmt_usage_needs(vkfmt_resource_t resource, uint64_t flag) {
    for (const vkfmt_impl_usage_t *u = vkfmt_impl_usages; u != vkfmt_impl_usages + VKFMT_IMPL_USAGE_COUNT; u++) {
        if (u->resource == resource && u->flag == flag) return u->any_of;
    }
    return 0;
}

VKFMT_IMPL_QUERY bool vkfmt_allows(vkfmt_features_t features, vkfmt_resource_t resource, uint64_t usage) {
    for (const vkfmt_impl_usage_t *u = vkfmt_impl_usages; u != vkfmt_impl_usages + VKFMT_IMPL_USAGE_COUNT; u++) {
        if (u->resource == resource && (u->flag & usage) != 0 && (u->any_of & features) == 0) return false;
    }
    return true;
}
