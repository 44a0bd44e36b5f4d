#pragma once
#include "../api/support.h"
#include "queries.h"

VKFMT_IMPL_QUERY vkfmt_features_t vkfmt_required(int32_t format, vkfmt_scope_t scope) {
    const vkfmt_impl_support_t *s = vkfmt_impl_support(format);
    if (scope == VKFMT_SCOPE_OPTIMAL) return s->optimal;
    if (scope == VKFMT_SCOPE_BUFFER) return s->buffer;
    return scope == VKFMT_SCOPE_TENSOR ? s->tensor : 0;
}

VKFMT_IMPL_QUERY uint32_t vkfmt_conditional_count(int32_t format) {
    return vkfmt_impl_support(format)->conditional_count;
}

VKFMT_IMPL_QUERY vkfmt_requirement_t vkfmt_conditional(int32_t format, uint32_t i) {
    const vkfmt_impl_support_t *s = vkfmt_impl_support(format);
    const vkfmt_impl_conditional_t *c =
        i < s->conditional_count ? &s->conditionals[i] : &vkfmt_impl_supports[0].conditionals[0];
    vkfmt_requirement_t r = {c->scope, c->features, vkfmt_impl_conditions[c->condition], c->option};
    return r;
}

VKFMT_IMPL_QUERY bool vkfmt_copies_to_color(int32_t format, vkfmt_aspect_t aspect, int32_t color) {
    const vkfmt_impl_support_t *s = vkfmt_impl_support(format);
    for (uint32_t i = 0; i < s->copy_count; i++) {
        if (s->copies[i].aspect == aspect && s->copies[i].color == color) return true;
    }
    return false;
}
