#pragma once
#include "fuse.h"

/* The last stages of a plan, which write the destination, and the choice among them. */

/* Writes an element of a plane that has the constant channels, and zeros for the others. */
static inline void vkfmt_impl_constant_element(const vkfmt_impl_plan_t *plan, uint32_t plane,
                                               unsigned char element[32]) {
    const vkfmt_impl_pair_t *p = &plan->pair;
    float rgba[4] = {0, 0, 0, 0};
    memset(element, 0, 32);
    for (uint32_t c = 0; c < 4; c++) {
        if (plan->routes[c] != VKFMT_IMPL_ROUTE_CONSTANT || !p->ones[c] || p->to.fields[c].plane != plane) continue;
        rgba[c] = 1;
        vkfmt_impl_field_t f = p->to.fields[c];
        if (p->to.codec->has_texels) continue;
        vkfmt_impl_put(&f, element, INT64_MAX);
        f.offset += 8 * f.stride;
        if (f.across == 0) vkfmt_impl_put(&f, element, INT64_MAX); /* the second Y' of a 4:2:2 block */
    }
    if (p->to.codec->has_texels) vkfmt_impl_encode_kernel(p->to.kernel, element, rgba, 1);
}

/* Adds the stages that write one plane of one row. */
static inline void vkfmt_impl_add_pack(vkfmt_impl_plan_t *plan, const vkfmt_impl_rows_t *rows, uint32_t plane,
                                       uint32_t row) {
    const uint32_t stride = VKFMT_IMPL_U32(rows->element_size);
    const uint32_t size = stride < 16 ? stride : 16;
    vkfmt_impl_field_t codes[4];
    unsigned char constants[32];
    vkfmt_impl_constant_element(plan, plane, constants);
    if (vkfmt_impl_fuse(plan, rows, plane, row, constants)) return;
    for (uint32_t i = 0; i < 4; i++) {
        const uint32_t c = (i + VKFMT_IMPL_LUMA) % 4; /* Y' comes first, since chroma can use what it has unpacked */
        const bool is_moved = plan->routes[c] > VKFMT_IMPL_ROUTE_CONSTANT && plan->pair.to.fields[c].plane == plane;
        codes[c] = is_moved ? vkfmt_impl_fused_codes(plan, c, row) : vkfmt_impl_value_in(0, 0, 0, 0, 0);
    }
    for (uint32_t end = size; end < stride + size; end += size) {
        const uint32_t start = (end < stride ? end : stride) - size;
        vkfmt_impl_stage_t *s =
            vkfmt_impl_add_gather(plan, VKFMT_IMPL_FIRST_TARGET + 3 * row + plane, size, rows->across);
        s->as.gather.start = start;
        s->as.gather.stride = stride;
        memcpy(s->as.gather.fill, constants + start, size);
        for (uint32_t c = 0; c < 4; c++) {
            const vkfmt_impl_field_t *to = &plan->pair.to.fields[c];
            const uint32_t byte = (to->offset + to->bits - codes[c].bits) / 8;
            if (codes[c].bits == 0 || byte < start || byte >= start + size) continue;
            vkfmt_impl_add_move(s, &codes[c], byte - start, 0);
            if (to->across < rows->across) vkfmt_impl_add_move(s, &codes[c], byte + to->stride, 1);
        }
        vkfmt_impl_finish_gather(s);
    }
}

/* Adds the stages that hand a row to the destination's kernel, as four floats for each texel. */
static inline void vkfmt_impl_add_encode_kernel(vkfmt_impl_plan_t *plan, uint32_t row) {
    const vkfmt_impl_pair_t *p = &plan->pair;
    const vkfmt_impl_kernel_t kernel = {p->to.kernel, p->to.size};
    uint32_t floats = 0;
    if (p->from.codec->has_texels && !p->is_swizzled && !vkfmt_impl_has_model(p) && p->alpha == VKFMT_ALPHA_KEEP) {
        floats = vkfmt_impl_kernel_floats(plan, row);
    } else {
        uint32_t planes[4];
        for (uint32_t c = 0; c < 4; c++)
            planes[c] = p->to.fields[c].bits != 0 ? vkfmt_impl_target_floats(plan, c, row) : 0;
        floats = vkfmt_impl_add_buffer(plan, 16);
        vkfmt_impl_stage_t *s = vkfmt_impl_add_gather(plan, floats, 16, 0);
        for (uint32_t c = 0; c < 4; c++) {
            const vkfmt_impl_field_t value = vkfmt_impl_value_in(planes[c], 4, 0, 32, 0);
            if (planes[c] != 0) vkfmt_impl_add_move(s, &value, 4 * c, 0);
        }
        vkfmt_impl_finish_gather(s);
    }
    vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_ENCODE_KERNEL, VKFMT_IMPL_FIRST_TARGET + 3 * row, floats, 0)
        ->as.kernel = kernel;
}

static inline void vkfmt_impl_add_clamp(vkfmt_impl_plan_t *plan, uint32_t row) {
    vkfmt_impl_clamp_t *clamp =
        &vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_CLAMP, VKFMT_IMPL_FIRST_TARGET + 3 * row, 3 * row, 0)->as.clamp;
    for (uint32_t c = 0; c < 4; c++) {
        clamp->to[c] = plan->pair.to.fields[c];
        clamp->from[c] = plan->pair.from.fields[c];
        if (clamp->from[c].bits == 0) clamp->from[c].offset = plan->pair.ones[c];
    }
}

/* Returns the kind of the stage that writes the destination. */
static inline uint32_t vkfmt_impl_last_stage(const vkfmt_impl_plan_t *plan) {
    const vkfmt_impl_pair_t *p = &plan->pair;
    bool has_fixed = false;
    bool needs_kernel = !vkfmt_impl_can_pack(&p->to);
    bool exceeds_floats = false;
    bool only_moves = !needs_kernel;
    for (uint32_t c = 0; c < 4; c++) {
        if (plan->routes[c] == VKFMT_IMPL_ROUTE_FIXED) has_fixed = true;
        if (plan->routes[c] == VKFMT_IMPL_ROUTE_FLOATS && !vkfmt_impl_has_plane_stages(&p->to, &p->to.fields[c]))
            needs_kernel = true;
        if (p->to.fields[c].coding == VKFMT_IMPL_CODING_MANTISSA) needs_kernel = true;
        if (plan->routes[c] > VKFMT_IMPL_ROUTE_MOVE) only_moves = false;
        if (p->to.fields[c].bits > 16 && p->from.fields[c].bits > 16) exceeds_floats = true;
    }
    if (p->are_integers && exceeds_floats && !only_moves) return VKFMT_IMPL_STAGE_CLAMP;
    return needs_kernel && !has_fixed ? VKFMT_IMPL_STAGE_ENCODE_KERNEL : VKFMT_IMPL_STAGE_GATHER;
}

/* Fills in a plan whose pair and rows are set. */
static inline void vkfmt_impl_make_plan(vkfmt_impl_plan_t *plan, const vkfmt_impl_image_t *to) {
    plan->stage_count = 0;
    plan->buffer_count = VKFMT_IMPL_FIRST_SCRATCH;
    memset(plan->planes, 0, sizeof plan->planes);
    memset(plan->means, 0, sizeof plan->means);
    memset(plan->decoded, 0, sizeof plan->decoded);
    for (uint32_t c = 0; c < 4; c++) plan->routes[c] = vkfmt_impl_route(&plan->pair, c);
    const uint32_t last = vkfmt_impl_last_stage(plan);
    for (uint32_t row = 0; row < plan->rows; row++) {
        if (last == VKFMT_IMPL_STAGE_CLAMP) vkfmt_impl_add_clamp(plan, row);
        if (last == VKFMT_IMPL_STAGE_ENCODE_KERNEL) vkfmt_impl_add_encode_kernel(plan, row);
    }
    /* Both rows of Y' come before the chroma, which can then use what they have unpacked. */
    for (uint32_t plane = 0; last == VKFMT_IMPL_STAGE_GATHER && plane < to->block->plane_count; plane++) {
        for (uint32_t row = 0; row < plan->rows; row += 1 + to->planes[plane].down)
            vkfmt_impl_add_pack(plan, &to->planes[plane], plane, row);
    }
}
