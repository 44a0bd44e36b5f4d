#pragma once
#include "../api/fallbacks.h"
#include "views.h"

VKFMT_IMPL_QUERY uint32_t vkfmt_fallback_count(int32_t format) {
    return vkfmt_impl_fallback_list(format)->fallback_count;
}

VKFMT_IMPL_QUERY vkfmt_fallback_t vkfmt_fallback(int32_t format, uint32_t i) {
    const vkfmt_impl_fallback_list_t *list = vkfmt_impl_fallback_list(format);
    const vkfmt_impl_fallback_t *f =
        i < list->fallback_count ? &list->fallbacks[i] : &vkfmt_impl_fallback_lists[0].fallbacks[0];
    const vkfmt_fallback_t fallback = {vkfmt_impl_view(f->format, f->swizzle), f->converts, f->lossy};
    return fallback;
}

static inline bool vkfmt_impl_is_swizzled(vkfmt_view_t v) {
    return (v.swizzle[0] | v.swizzle[1] | v.swizzle[2] | v.swizzle[3]) != 0;
}

/* Returns the view that reads what swizzle would read from the given view's texels. */
static inline vkfmt_view_t vkfmt_impl_compose(vkfmt_view_t view, const uint32_t swizzle[4]) {
    vkfmt_view_t both = view;
    for (uint32_t i = 0; i < 4; i++) {
        if (swizzle[i] == VKFMT_SWIZZLE_IDENTITY) continue;
        const bool is_moved = swizzle[i] >= VKFMT_SWIZZLE_R && vkfmt_impl_is_swizzled(view);
        both.swizzle[i] = is_moved ? view.swizzle[swizzle[i] - VKFMT_SWIZZLE_R] : swizzle[i];
    }
    return both;
}

VKFMT_IMPL_CALL bool vkfmt_choose(int32_t format, const uint32_t swizzle[4], vkfmt_features_t needs,
                                  vkfmt_features_t (*has)(void *user, int32_t format), void *user,
                                  vkfmt_fallback_t *choice) {
    const vkfmt_features_t sampling = VKFMT_IMPL_SAMPLING_FEATURES;
    const vkfmt_fallback_t itself = {vkfmt_impl_view(format, 0), false, false};
    if (vkfmt_aspects(format) == 0 || !has || !choice) return false;
    for (uint32_t i = 0; swizzle && i < 4; i++) {
        if (swizzle[i] > VKFMT_SWIZZLE_A) return false;
    }
    for (uint32_t i = 0; i <= vkfmt_fallback_count(format); i++) {
        vkfmt_fallback_t next = i == 0 ? itself : vkfmt_fallback(format, i - 1);
        if (vkfmt_impl_is_swizzled(next.view) && (needs & ~sampling) != 0) continue;
        if ((has(user, next.view.format) & needs) != needs) continue;
        if (swizzle) next.view = vkfmt_impl_compose(next.view, swizzle);
        *choice = next;
        return true;
    }
    return false;
}
