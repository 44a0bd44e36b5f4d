/* ---- Fallbacks: what to use on a device that lacks a format ---- */
#pragma once
#include "convert_textures.h"
#include "support.h"

/* A format of Vulkan 1.0 that can stand in for another. */
typedef struct vkfmt_fallback_t {
    /* The format of the image or buffer, and the swizzle of its image view. */
    vkfmt_view_t view;
    /* The data goes through vkfmt_convert, depth and stencil an aspect at a time. Otherwise it is uploaded as it is. */
    bool converts;
    /* Converting there and back may change a value. */
    bool lossy;
} vkfmt_fallback_t;

/* Returns the number of a format's fallbacks. A compressed format has none without its decoder. */
VKFMT_IMPL_QUERY uint32_t vkfmt_fallback_count(int32_t format);

/* Returns one of a format's fallbacks. The best comes first. */
VKFMT_IMPL_QUERY vkfmt_fallback_t vkfmt_fallback(int32_t format, uint32_t i);

/* Chooses the format itself, or else its first fallback, for which has() gives all the needed features. swizzle is
 * that of the data, or NULL; it is composed with the fallback's. Fallbacks with a swizzle are passed over if anything
 * is needed but sampling, filtering and transfers. A device of Vulkan 1.0 that reports no transfer features
 * is taken to have them with any other feature of an image. False if nothing will do. */
VKFMT_IMPL_CALL bool vkfmt_choose(int32_t format, const uint32_t swizzle[4], vkfmt_features_t needs,
                                  vkfmt_features_t (*has)(void *user, int32_t format), void *user,
                                  vkfmt_fallback_t *choice);

/* The kinds of fallback that a caller can refuse: those with a swizzle, those that may change a value, and those that
 * drop the stencil of a format with depth too. */
enum { VKFMT_AVOID_SWIZZLE = 1, VKFMT_AVOID_LOSS = 2, VKFMT_AVOID_LOST_ASPECT = 4 };

/* vkfmt_choose, passing over the fallbacks of these kinds. The data's own swizzle is still returned. */
VKFMT_IMPL_CALL bool vkfmt_choose_with(int32_t format, const uint32_t swizzle[4], vkfmt_features_t needs,
                                       uint32_t avoid, vkfmt_features_t (*has)(void *user, int32_t format), void *user,
                                       vkfmt_fallback_t *choice);

/* vkfmt_stage for a choice, which says whether the bytes stay. Prefer it if swizzles may have been passed over. */
VKFMT_IMPL_CALL vkfmt_result_t vkfmt_stage_choice(const vkfmt_texture_t *texture, const vkfmt_fallback_t *choice,
                                                  const vkfmt_region_t *regions, uint32_t count, void *staging,
                                                  size_t size);
