#pragma once
#include "../../zkernels.h"
#include "matrix.h"
#include "samples.h"

/* The last stages of a plan, which write the destination, and the choice among them. */

static inline void vkfmt_impl_fill_constants(const vkfmt_impl_plan_t *plan, uint32_t plane, unsigned char *element) {
    const vkfmt_impl_pair_t *p = &plan->pair;
    float rgba[4] = {0, 0, 0, 0};
    bool has_ones = false;
    for (uint32_t c = 0; c < 4; c++) {
        if (plan->routes[c] != VKFMT_IMPL_ROUTE_CONSTANT || !p->ones[c] || p->to.fields[c].plane != plane) continue;
        rgba[c] = 1;
        has_ones = true;
        if (p->to.codec->has_texels) continue;
        vkfmt_impl_field_t f = p->to.fields[c];
        vkfmt_impl_put(&f, element, INT64_MAX);
        f.offset += 8 * f.stride;
        if (p->to.codec->fields[VKFMT_IMPL_CR].plane == plane && c == VKFMT_IMPL_LUMA)
            vkfmt_impl_put(&f, element, INT64_MAX); /* the second Y' of a 4:2:2 block */
    }
    if (has_ones && p->to.codec->has_texels) vkfmt_impl_encode_kernel(p->to.kernel, element, rgba, 1);
}

/* Tells whether a channel's bytes only take the mean of two rows. A dot would give the same. */
static inline bool vkfmt_impl_averages_rows(const vkfmt_impl_pair_t *p, uint32_t channel) {
    const vkfmt_impl_field_t *from = &p->from.fields[channel];
    const bool are_bytes = from->bits == 8 && from->offset % 8 == 0 && (from->stride & (from->stride - 1)) == 0;
    return are_bytes && vkfmt_impl_only_averages(p, channel) &&
        from->log2_chroma_w == p->to.fields[channel].log2_chroma_w;
}

/* Returns such a channel. The mean is of its whole plane, and so serves the plane's other channels too. */
static inline vkfmt_impl_field_t vkfmt_impl_row_mean(vkfmt_impl_plan_t *plan, uint32_t channel) {
    vkfmt_impl_field_t value = plan->pair.from.fields[channel];
    unsigned char *known = &plan->known.row_means[value.plane];
    if (*known == 0) {
        uint32_t log2_round = value.log2_chroma_w;
        while (vkfmt_impl_step_of(&value, log2_round) < 32) log2_round++;
        *known = VKFMT_IMPL_U8(vkfmt_impl_add_buffer(plan, value.stride, value.log2_chroma_w, 1));
        vkfmt_impl_stage_t *s =
            vkfmt_impl_add_step(plan, VKFMT_IMPL_STAGE_BYTE_MEAN, *known, 32, value.plane, 32, log2_round);
        vkfmt_impl_add_input(s, value.plane, 32)->row = 1;
    }
    value.plane = *known;
    return value;
}

/* Returns the codes of a channel on the route RESCALE or FIXED. */
VKFMT_IMPL_APART vkfmt_impl_field_t vkfmt_impl_integer_codes(vkfmt_impl_plan_t *plan, uint32_t channel) {
    const vkfmt_impl_field_t *to = &plan->pair.to.fields[channel];
    const bool rescales = plan->routes[channel] == VKFMT_IMPL_ROUTE_RESCALE;
    if (vkfmt_impl_averages_rows(&plan->pair, channel)) return vkfmt_impl_row_mean(plan, channel);
    vkfmt_impl_field_t codes = vkfmt_impl_value_in(0, 2, to->offset % 8, to->bits, to->log2_chroma_w);
#ifdef VKFMT_IMPL_SHUFFLES
    if (plan->can_shuffle) {
        const vkfmt_impl_field_t *from = &plan->pair.from.fields[channel];
        if (!rescales && vkfmt_impl_changes_matrix(&plan->pair)) return vkfmt_impl_add_matrix_row(plan, channel);
        codes.plane = rescales ? vkfmt_impl_add_rescale(plan, from, *vkfmt_impl_find_rescale(from->bits, to->bits),
                                                        codes.offset, 0, to->log2_chroma_w)
                               : vkfmt_impl_add_fixed_dot(plan, channel);
        return codes;
    }
#endif
    if (rescales) {
        codes.plane = vkfmt_impl_add_sample_rescale(plan, channel);
    } else {
        const vkfmt_impl_target_t t = vkfmt_impl_scratch_target(plan, 2, to->log2_chroma_w, to->log2_chroma_h);
        vkfmt_impl_add_sample_dot(plan, channel, &t, codes.offset);
        codes.plane = t.buffer;
    }
    return codes;
}

/* Returns the codes of a destination channel that varies. Their top bit is at its final place in a byte. */
static inline vkfmt_impl_field_t vkfmt_impl_target_codes(vkfmt_impl_plan_t *plan, uint32_t channel) {
    switch (plan->routes[channel]) {
    case VKFMT_IMPL_ROUTE_RESCALE:
    case VKFMT_IMPL_ROUTE_FIXED: return vkfmt_impl_integer_codes(plan, channel);
    case VKFMT_IMPL_ROUTE_FLOATS: return vkfmt_impl_add_encode(plan, channel);
    case VKFMT_IMPL_ROUTE_NONE:
    case VKFMT_IMPL_ROUTE_CONSTANT:
    case VKFMT_IMPL_ROUTE_MOVE: break;
    }
    return plan->pair.from.fields[channel];
}

/* Writes a plane straight from the source, if its channels all mix or all rescale and there is a stage for that. */
static inline bool vkfmt_impl_fuse(vkfmt_impl_plan_t *plan, const vkfmt_impl_target_t *t) {
    const uint32_t moves = 1u << VKFMT_IMPL_ROUTE_MOVE;
    uint32_t routes = 0;
    for (uint32_t c = 0; c < 4; c++) {
        if (!vkfmt_impl_writes(plan, t, c)) continue;
        if (plan->pair.to.fields[c].log2_chroma_w != t->log2_chroma_w || vkfmt_impl_averages_rows(&plan->pair, c))
            return false;
        routes |= 1u << plan->routes[c];
    }
    const bool mixes = routes == 1u << VKFMT_IMPL_ROUTE_FIXED;
    if (!mixes && (routes & ~moves) != 1u << VKFMT_IMPL_ROUTE_RESCALE) return false;
#ifdef VKFMT_IMPL_SHUFFLES
    if (plan->can_shuffle && mixes && vkfmt_impl_changes_matrix(&plan->pair))
        return vkfmt_impl_add_whole_matrix(plan, t);
    if (plan->can_shuffle && !mixes && !plan->pair.from.codec->has_texels && vkfmt_impl_add_merge(plan, t)) return true;
    if (plan->can_shuffle) return vkfmt_impl_add_recode(plan, t);
#endif
    return mixes ? vkfmt_impl_mix_elements(plan, t) : vkfmt_impl_rescale_elements(plan, t);
}

/* Adds the stages that write one plane. */
static inline void vkfmt_impl_add_pack(vkfmt_impl_plan_t *plan, const vkfmt_impl_plane_t *rows, uint32_t plane) {
    vkfmt_impl_target_t t = {VKFMT_IMPL_FIRST_TARGET + plane, VKFMT_IMPL_U32(rows->element_size), rows->log2_chroma_w,
                             VKFMT_IMPL_ZERO};
    vkfmt_impl_fill_constants(plan, plane, t.fill);
    if (vkfmt_impl_fuse(plan, &t)) return;
    vkfmt_impl_moves_t moves;
    moves.count = 0;
    for (uint32_t i = 0; i < 4; i++) {
        const uint32_t c = (i + VKFMT_IMPL_LUMA) % 4; /* Y' comes first, since chroma can use what it has unpacked */
        if (!vkfmt_impl_writes(plan, &t, c)) continue;
        const vkfmt_impl_field_t *to = &plan->pair.to.fields[c];
        const vkfmt_impl_field_t codes = vkfmt_impl_target_codes(plan, c);
        const uint32_t byte = (to->offset + to->bits - codes.bits) / 8;
        vkfmt_impl_add_move(&moves, &codes, byte, 0);
        if (to->log2_chroma_w < t.log2_chroma_w) vkfmt_impl_add_move(&moves, &codes, byte + to->stride, 1);
    }
    vkfmt_impl_add_gather(plan, &moves, &t);
}

static inline void vkfmt_impl_add_clamp(vkfmt_impl_plan_t *plan) {
    const vkfmt_impl_pair_t *p = &plan->pair;
    vkfmt_impl_clamp_t *clamp =
        &vkfmt_impl_add_step(plan, VKFMT_IMPL_STAGE_CLAMP, VKFMT_IMPL_FIRST_TARGET, p->to.size, 0, p->from.size, 0)
             ->as.clamp;
    for (uint32_t c = 0; c < 4; c++) {
        clamp->to[c] = p->to.fields[c];
        clamp->from[c] = p->from.fields[c];
        clamp->constants[c] = p->ones[c];
    }
}

/* Tells whether integers must be converted that a float cannot hold. */
static inline bool vkfmt_impl_needs_clamp(const vkfmt_impl_plan_t *plan) {
    const vkfmt_impl_pair_t *p = &plan->pair;
    bool exceeds_floats = false;
    bool only_moves = true;
    for (uint32_t c = 0; p->are_integers && c < 4; c++) {
        if (plan->routes[c] > VKFMT_IMPL_ROUTE_MOVE) only_moves = false;
        if (p->to.fields[c].bits > 16 && p->from.fields[c].bits > 16) exceeds_floats = true;
    }
    return exceeds_floats && !(only_moves && vkfmt_impl_can_pack(&p->to));
}

/* Tells whether only the destination's kernel can write it. */
static inline bool vkfmt_impl_needs_kernel(const vkfmt_impl_plan_t *plan) {
    const vkfmt_impl_side_t *to = &plan->pair.to;
    bool needs_kernel = !vkfmt_impl_can_pack(to);
    for (uint32_t c = 0; c < 4; c++) {
        if (plan->routes[c] == VKFMT_IMPL_ROUTE_FIXED) return false;
        if (plan->routes[c] == VKFMT_IMPL_ROUTE_FLOATS &&
            !vkfmt_impl_has_plane_stages(to, &to->fields[c], plan->can_shuffle))
            needs_kernel = true;
        if (to->fields[c].coding == VKFMT_IMPL_CODING_MANTISSA) needs_kernel = true;
    }
    return needs_kernel;
}

/* Fills in a plan whose pair is set. */
VKFMT_IMPL_APART void vkfmt_impl_make_plan(vkfmt_impl_plan_t *plan, const vkfmt_impl_frame_t *to, bool can_shuffle) {
    plan->can_shuffle = can_shuffle;
    plan->stage_count = 0;
    plan->buffer_count = VKFMT_IMPL_FIRST_SCRATCH;
    memset(&plan->known, 0, sizeof plan->known);
    for (uint32_t c = 0; c < 4; c++) plan->routes[c] = vkfmt_impl_route(&plan->pair, c);
    if (vkfmt_impl_needs_clamp(plan)) {
        vkfmt_impl_add_clamp(plan);
    } else if (vkfmt_impl_needs_kernel(plan)) {
        vkfmt_impl_add_encode_kernel(plan);
    } else {
        for (uint32_t plane = 0; plane < to->plane_count; plane++) vkfmt_impl_add_pack(plan, &to->planes[plane], plane);
    }
}
