/* ---- Required support ---- */
#pragma once
#include "queries.h"

/* A set of feature bits, with the values of VkFormatFeatureFlagBits2. */
typedef uint64_t vkfmt_features_t;

/* Limits a requirement. Every part that is set must hold; if none is, the specification words the
 * condition in a way that was not understood. */
typedef struct vkfmt_condition_t {
    /* Versions and extensions; "," is or, and "+", which binds tighter, is and. */
    const char *needs;
    /* Device features, separated by commas, of which one is supported. */
    const char *device_features;
    /* A feature that the device supports for the same format. */
    vkfmt_features_t given;
    /* Names a choice: the device need only support all the formats of one of its options. */
    const char *group;
} vkfmt_condition_t;

/* Features that a device must support under a condition. */
typedef struct vkfmt_requirement_t {
    vkfmt_scope_t scope;
    vkfmt_features_t features;
    vkfmt_condition_t when;
    /* Which of the options of when.group the format is part of. */
    uint32_t option;
} vkfmt_requirement_t;

/* Returns the features that every device supports for the format. */
VKFMT_IMPL_QUERY vkfmt_features_t vkfmt_required(int32_t format, vkfmt_scope_t scope);

/* Returns the number of the format's conditional requirements. */
VKFMT_IMPL_QUERY uint32_t vkfmt_conditional_count(int32_t format);

/* Returns a requirement of the Formats chapter that holds only for some devices. Other chapters,
 * and extensions' own pages, may require more. */
VKFMT_IMPL_QUERY vkfmt_requirement_t vkfmt_conditional(int32_t format, uint32_t i);

/* Tells whether the depth or the stencil of the format may be copied to and from a color format,
 * on a device with the maintenance8 feature. */
VKFMT_IMPL_QUERY bool vkfmt_copies_to_color(int32_t format, vkfmt_aspect_t aspect, int32_t color);
