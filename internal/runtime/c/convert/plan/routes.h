#pragma once
#include "../matrix.h"

/* The ways from the source to a channel of the destination, cheapest first. All but FIXED give what floats give, so
 * only that choice must be the same on every machine. */
typedef enum vkfmt_impl_route_t {
    VKFMT_IMPL_ROUTE_NONE,
    VKFMT_IMPL_ROUTE_CONSTANT,
    VKFMT_IMPL_ROUTE_MOVE,
    VKFMT_IMPL_ROUTE_RESCALE,
    VKFMT_IMPL_ROUTE_FIXED,
    VKFMT_IMPL_ROUTE_FLOATS
} vkfmt_impl_route_t;

static inline uint32_t vkfmt_impl_byte_count(const vkfmt_impl_field_t *f) { return (f->offset % 8 + f->bits + 7) / 8; }

static inline bool vkfmt_impl_is_short_unorm(const vkfmt_impl_field_t *f) {
    return f->coding == VKFMT_IMPL_CODING_UNORM && vkfmt_impl_byte_count(f) <= 2;
}

static inline bool vkfmt_impl_has_short_unorms(const vkfmt_impl_side_t *side) {
    for (uint32_t c = 0; c < 4; c++) {
        if (side->fields[c].bits != 0 && !vkfmt_impl_is_short_unorm(&side->fields[c])) return false;
    }
    return side->size <= 16;
}

/* Fixed point keeps at least 4 bits below the code, or 2 where each code comes from one channel. */
static inline bool vkfmt_impl_suits_fixed_point(const vkfmt_impl_pair_t *p) {
    uint32_t widest = VKFMT_IMPL_SUM_BITS - 2;
    if (vkfmt_impl_changes_matrix(p)) widest = VKFMT_IMPL_SUM_BITS - 4;
    for (uint32_t c = 0; c < 3; c++) {
        if (p->to.fields[c].bits > widest) return false;
        /* A swizzle can make Y'CbCr of a narrow alpha, whose products would leave 16 bits. */
        const uint32_t bits = p->from.fields[c].bits;
        if (p->from.model >= VKFMT_MODEL_709 && vkfmt_impl_changes_matrix(p) && bits != 0 && bits < 8) return false;
    }
    return !p->needs_floats && vkfmt_impl_has_short_unorms(&p->from) && vkfmt_impl_has_short_unorms(&p->to);
}

static inline const vkfmt_impl_rescale_t *vkfmt_impl_find_rescale(uint32_t from, uint32_t to) {
    const uint32_t number = vkfmt_impl_rescale_of[16 * (from - 1) + to - 1];
    return number != 0 ? &vkfmt_impl_rescales[number - 1] : VKFMT_IMPL_NULL;
}

/* Tells whether a channel is a row of a matrix. A mean is one too, with a single factor. */
static inline bool vkfmt_impl_is_mixed(const vkfmt_impl_pair_t *p, uint32_t channel) {
    const vkfmt_impl_field_t *to = &p->to.fields[channel];
    if (channel == VKFMT_IMPL_ALPHA_CHANNEL) return false;
    return p->has_model || vkfmt_impl_needs_mean(to, &p->from.fields[channel]) ||
        (p->needs_floats && to->log2_chroma_w != 0);
}

/* Tells whether a channel's bytes can be moved, which needs its top bit to keep its place in a byte. Bits of its
 * neighbours come along, so in a byte that it shares, the neighbour must come from the same byte. */
static inline bool vkfmt_impl_can_move(const vkfmt_impl_pair_t *p, uint32_t channel) {
    const vkfmt_impl_field_t *from = &p->from.fields[channel];
    const vkfmt_impl_field_t *to = &p->to.fields[channel];
    if ((from->offset + from->bits) % 8 != (to->offset + to->bits) % 8 || vkfmt_impl_byte_count(from) > 8) return false;
    if ((to->offset | to->bits) % 8 == 0) return true;
    for (uint32_t c = 0; c < 4; c++) {
        const vkfmt_impl_field_t *other = &p->to.fields[c];
        const vkfmt_impl_field_t *its_source = &p->from.fields[c];
        const bool is_apart = other->offset / 8 >= to->offset / 8 + vkfmt_impl_byte_count(to) ||
            to->offset / 8 >= other->offset / 8 + vkfmt_impl_byte_count(other);
        if (c == channel || other->bits == 0 || other->plane != to->plane || is_apart) continue;
        const bool is_alike = its_source->bits == other->bits && its_source->coding == other->coding && other->lossless;
        if (!is_alike || !p->only_recodes) return false;
        if (its_source->offset != other->offset || from->offset != to->offset) return false;
    }
    return true;
}

/* Tells whether a narrow range only gets more bits, which are zeros. */
static inline bool vkfmt_impl_only_widens(const vkfmt_impl_pair_t *p, const vkfmt_impl_field_t *to,
                                          const vkfmt_impl_field_t *from) {
    const bool are_narrow = p->to.range == VKFMT_RANGE_NARROW && p->from.range == VKFMT_RANGE_NARROW;
    return are_narrow && !vkfmt_impl_changes_matrix(p) && from->bits == p->from.codec->video_bits &&
        from->bits <= to->bits;
}

static inline vkfmt_impl_route_t vkfmt_impl_route(const vkfmt_impl_pair_t *p, uint32_t channel) {
    const vkfmt_impl_field_t *from = &p->from.fields[channel];
    const vkfmt_impl_field_t *to = &p->to.fields[channel];
    if (to->bits == 0) return VKFMT_IMPL_ROUTE_NONE;
    if (channel != VKFMT_IMPL_ALPHA_CHANNEL && p->needs_floats) return VKFMT_IMPL_ROUTE_FLOATS;
    if (vkfmt_impl_is_mixed(p, channel)) {
        if (p->has_model && vkfmt_impl_only_widens(p, to, from) && !vkfmt_impl_needs_mean(to, from) &&
            vkfmt_impl_can_move(p, channel))
            return VKFMT_IMPL_ROUTE_MOVE;
        return vkfmt_impl_suits_fixed_point(p) ? VKFMT_IMPL_ROUTE_FIXED : VKFMT_IMPL_ROUTE_FLOATS;
    }
    if (from->bits == 0) return VKFMT_IMPL_ROUTE_CONSTANT;
    const bool is_alike = from->coding == to->coding && from->bits == to->bits;
    if (is_alike && (from->lossless || p->are_integers || p->is_verbatim) && vkfmt_impl_can_move(p, channel))
        return VKFMT_IMPL_ROUTE_MOVE;
    if (vkfmt_impl_is_short_unorm(from) && vkfmt_impl_is_short_unorm(to) &&
        vkfmt_impl_find_rescale(from->bits, to->bits))
        return VKFMT_IMPL_ROUTE_RESCALE;
    return VKFMT_IMPL_ROUTE_FLOATS;
}

/* Tells whether a stage turns a plane of a field's codes into floats, and back. If not, the format's kernel does. */
static inline bool vkfmt_impl_has_plane_stages(const vkfmt_impl_side_t *side, const vkfmt_impl_field_t *f,
                                               bool can_shuffle) {
    if (!side->codec->has_texels) return true;
    if (!can_shuffle) return false;
    if (f->bits > 16)
        return f->offset % 8 == 0 && (f->bits == 32 || f->bits == 64) &&
            (f->coding == VKFMT_IMPL_CODING_UINT || f->coding == VKFMT_IMPL_CODING_SINT ||
             f->coding == VKFMT_IMPL_CODING_FLOAT);
    if (f->coding == VKFMT_IMPL_CODING_SRGB) return f->bits == 8 && f->offset % 8 == 0;
    return vkfmt_impl_is_scaled(f) ||
        (f->coding != VKFMT_IMPL_CODING_MANTISSA && f->exponent_bits != 0 && f->exponent_bits < 8);
}

/* Tells whether a field is a half float, whose NaNs the destination is too narrow to tell apart. */
static inline bool vkfmt_impl_may_quieten_halves(const vkfmt_impl_pair_t *p, const vkfmt_impl_field_t *f) {
    for (uint32_t c = 0; c < 4; c++) {
        if (p->to.fields[c].coding == VKFMT_IMPL_CODING_FLOAT && p->to.fields[c].bits > 16) return false;
    }
    return f->coding == VKFMT_IMPL_CODING_FLOAT && f->bits == 16 && f->exponent_bits == 5 && f->offset % 8 == 0;
}

/* A gather writes 16 bytes of a texel, so a larger texel takes two, between which no field may lie. */
static inline bool vkfmt_impl_can_pack(const vkfmt_impl_side_t *side) {
    for (uint32_t c = 0; c < 4; c++) {
        const vkfmt_impl_field_t *f = &side->fields[c];
        if (vkfmt_impl_byte_count(f) > 8 || (side->size > 16 && (f->offset % 64 != 0 || side->size % 8 != 0)))
            return false;
    }
    return side->size <= 32;
}
