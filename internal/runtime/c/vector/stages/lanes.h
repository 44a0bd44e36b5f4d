#pragma once
#include "../../impl/language.h"

enum { VKFMT_IMPL_LOOP_INTEGERS, VKFMT_IMPL_LOOP_HALVES };

/* The constants with which a vector loop does a kernel's work, with a texel in four lanes. A field stays in its place
 * in one of two words, as the signed integer (word & mask) ^ flip, plus bias. Its value is its code over scale, from
 * lowest to highest. */
typedef struct vkfmt_impl_lanes_t {
    uint32_t loop, words;
    uint32_t mask[4], flip[4];
    float bias[4], scale[4], lowest[4], highest[4];
} vkfmt_impl_lanes_t;
