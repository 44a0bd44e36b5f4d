#pragma once
#include "../api/fallbacks.h"
#include "../convert/textures.h"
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

/* Returns the VKFMT_AVOID bits of a format's fallback. */
static inline uint32_t vkfmt_impl_drawbacks(int32_t format, vkfmt_fallback_t f) {
    const vkfmt_aspect_t both = VKFMT_ASPECT_DEPTH | VKFMT_ASPECT_STENCIL;
    uint32_t kinds = 0;
    if (vkfmt_impl_is_swizzled(f.view)) kinds |= VKFMT_AVOID_SWIZZLE;
    if (f.lossy) kinds |= VKFMT_AVOID_LOSS;
    if (vkfmt_aspects(format) == both && vkfmt_aspects(f.view.format) != both) kinds |= VKFMT_AVOID_LOST_ASPECT;
    return kinds;
}

/* Finds the first that will do. Any feature of an image brings the implied ones. */
static inline bool vkfmt_impl_find_choice(int32_t format, vkfmt_features_t needs, uint32_t avoid,
                                          vkfmt_features_t implied, vkfmt_features_t (*has)(void *user, int32_t format),
                                          void *user, vkfmt_fallback_t *choice) {
    const vkfmt_features_t of_buffers = VKFMT_IMPL_BUFFER_FEATURES;
    const vkfmt_fallback_t itself = {vkfmt_impl_view(format, 0), false, false};
    for (uint32_t i = 0; i <= vkfmt_fallback_count(format); i++) {
        const vkfmt_fallback_t next = i == 0 ? itself : vkfmt_fallback(format, i - 1);
        if ((vkfmt_impl_drawbacks(format, next) & avoid) != 0) continue;
        vkfmt_features_t features = has(user, next.view.format);
        if ((features & ~of_buffers) != 0 && (features & implied) == 0) features |= implied;
        if ((features & needs) != needs) continue;
        *choice = next;
        return true;
    }
    return false;
}

VKFMT_IMPL_CALL bool vkfmt_choose_with(int32_t format, const uint32_t swizzle[4], vkfmt_features_t needs,
                                       uint32_t avoid, vkfmt_features_t (*has)(void *user, int32_t format), void *user,
                                       vkfmt_fallback_t *choice) {
    const vkfmt_features_t sampling = VKFMT_IMPL_SAMPLING_FEATURES;
    const vkfmt_features_t transfer = VKFMT_IMPL_TRANSFER_FEATURES;
    const uint32_t every_kind = VKFMT_AVOID_SWIZZLE | VKFMT_AVOID_LOSS | VKFMT_AVOID_LOST_ASPECT;
    if (vkfmt_aspects(format) == 0 || avoid > every_kind || !has || !choice) return false;
    for (uint32_t i = 0; swizzle && i < 4; i++) {
        if (swizzle[i] > VKFMT_SWIZZLE_A) return false;
    }
    if ((needs & ~sampling) != 0) avoid |= VKFMT_AVOID_SWIZZLE;
    vkfmt_fallback_t found;
    if (!vkfmt_impl_find_choice(format, needs, avoid, 0, has, user, &found)) {
        /* A device that reports transfer features at all does so for RGBA8. */
        const int32_t rgba8 = vkfmt_from_components(VKFMT_NUMERIC_UNORM, 8, 4);
        if ((needs & transfer) == 0 || (has(user, rgba8) & transfer) != 0) return false;
        if (!vkfmt_impl_find_choice(format, needs, avoid, transfer, has, user, &found)) return false;
    }
    if (swizzle) found.view = vkfmt_impl_compose(found.view, swizzle);
    *choice = found;
    return true;
}

VKFMT_IMPL_CALL bool vkfmt_choose(int32_t format, const uint32_t swizzle[4], vkfmt_features_t needs,
                                  vkfmt_features_t (*has)(void *user, int32_t format), void *user,
                                  vkfmt_fallback_t *choice) {
    return vkfmt_choose_with(format, swizzle, needs, 0, has, user, choice);
}

VKFMT_IMPL_CALL vkfmt_result_t vkfmt_stage_choice(const vkfmt_texture_t *texture, const vkfmt_fallback_t *choice,
                                                  const vkfmt_region_t *regions, uint32_t count, void *staging,
                                                  size_t size) {
    if (!choice) return VKFMT_ERROR_NULL;
    const vkfmt_impl_staging_t to = {choice->view.format, choice->converts, VKFMT_IMPL_CAST(unsigned char *, staging),
                                     size};
    return vkfmt_impl_stage_regions(texture, &to, regions, count);
}
