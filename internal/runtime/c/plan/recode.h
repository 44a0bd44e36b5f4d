#pragma once
#include "plan.h"

/* Plans a recoding: a fused stage for a plane each of whose codes comes from one channel of the source. */

/* Returns the mask of a code that lies at the top of a 16-bit lane. */
static inline uint16_t vkfmt_impl_top_mask(uint32_t bits) { return VKFMT_IMPL_U16(0xFFFF0000u >> bits); }

/* Fills in what a fused stage stores: elements of a size, each at the start of a slot. */
static inline void vkfmt_impl_plan_stores(vkfmt_impl_fused_t *f, uint32_t elements, uint32_t slot,
                                          const unsigned char *constants) {
    f->store_size = elements * f->stride;
    for (uint32_t i = 0; i < f->store_size; i++) {
        f->squeeze[i] = VKFMT_IMPL_U8(i / f->stride * slot + i % f->stride);
        f->fill[f->squeeze[i]] = constants[i % f->stride];
    }
}

/* Returns the writer that suits all the fields of a plane. */
static inline uint32_t vkfmt_impl_writer_for(const vkfmt_impl_side_t *to, uint32_t plane, uint32_t stride) {
    bool are_bytes = stride <= 4;
    bool are_words = stride % 2 == 0;
    for (const vkfmt_impl_field_t *f = to->fields; f != to->fields + 4; f++) {
        if (f->bits == 0 || f->plane != plane) continue;
        if (f->bits != 8 || f->offset % 8 != 0) are_bytes = false;
        if (f->bits <= 8 || (f->offset + f->bits) % 16 != 0) are_words = false;
    }
    return are_bytes ? VKFMT_IMPL_WRITER_BYTES : are_words ? VKFMT_IMPL_WRITER_WORDS : VKFMT_IMPL_WRITER_PACKED;
}

/* Returns the number of a plane's fields that lie before a bit. */
static inline uint32_t vkfmt_impl_fields_before(const vkfmt_impl_side_t *to, uint32_t plane, uint32_t offset) {
    uint32_t count = 0;
    for (const vkfmt_impl_field_t *f = to->fields; f != to->fields + 4; f++)
        count += f->bits != 0 && f->plane == plane && f->offset < offset;
    return count;
}

/* Has a window put the bytes of a texel's code at the top of a lane. If the lane takes pairs of bytes, the code may
 * go below another. */
static inline bool vkfmt_impl_add_sample(vkfmt_impl_fused_t *f, const vkfmt_impl_field_t *from, uint32_t group_texels,
                                         uint32_t texel, uint32_t lane) {
    const uint32_t first = (texel >> from->across) * from->stride + from->offset / 8;
    const uint32_t count = vkfmt_impl_byte_count(from);
    const uint32_t base = first & ~15u;
    const uint32_t step = (group_texels >> from->across) * from->stride;
    const uint32_t last_taken = f->as.recode.formula == VKFMT_IMPL_FORMULA_MEAN ? 2 * lane : 2 * lane + 1;
    vkfmt_impl_window_t *w = f->windows;
    while (w != f->windows + f->window_count &&
           (w->buffer != from->plane || w->base != base || w->control[last_taken] != VKFMT_IMPL_SHUFFLE_ZERO))
        w++;
    if (w == f->windows + VKFMT_IMPL_MAX_WINDOWS || step > 32) return false;
    if (w == f->windows + f->window_count) {
        f->window_count++;
        vkfmt_impl_open_window(w, from->plane, base, step);
    }
    const uint32_t end = w->control[2 * lane + 1] == VKFMT_IMPL_SHUFFLE_ZERO ? 2 * lane + 2 : 2 * lane + 1;
    for (uint32_t i = 0; i < count; i++) w->control[end - count + i] = VKFMT_IMPL_U8(first - base + i);
    return step == f->windows[0].step && first - base + count <= 16;
}

/* Returns what takes a code from where vkfmt_impl_add_sample puts it to the very top. */
static inline uint16_t vkfmt_impl_raise_of(const vkfmt_impl_field_t *f) {
    return VKFMT_IMPL_U16(1u << (8 * vkfmt_impl_byte_count(f) - f->offset % 8 - f->bits));
}

static inline bool vkfmt_impl_set_rescale(vkfmt_impl_recode_t *r, uint32_t lane, const vkfmt_impl_field_t *to,
                                          const vkfmt_impl_field_t *from) {
    const vkfmt_impl_rescale_t *by = vkfmt_impl_is_short_unorm(from) && vkfmt_impl_is_short_unorm(to)
        ? vkfmt_impl_find_rescale(from->bits, to->bits)
        : VKFMT_IMPL_NULL;
    if (!by || (by->whole != 0 && from->bits == 16)) return false;
    r->raise[lane] = vkfmt_impl_raise_of(from);
    const uint32_t scale = VKFMT_IMPL_U32(by->short_scale) * r->raise[lane];
    if (scale == 0 || scale > 0xFFFF) r->formula = VKFMT_IMPL_FORMULA_RESCALE;
    r->short_mask[lane] = VKFMT_IMPL_U16(vkfmt_impl_top_mask(from->bits) / r->raise[lane]);
    r->short_scale[lane] = VKFMT_IMPL_U16(scale);
    r->short_factor[lane] = by->short_factor;
    r->bias[lane] = by->bias;
    r->factor[lane] = by->factor;
    r->lower[lane] = VKFMT_IMPL_U16(0x10000 >> by->shift);
    r->to_code[lane] = VKFMT_IMPL_U16(1u << from->bits);
    r->whole[lane] = by->whole;
    return true;
}

/* The sum of a mean's samples is raised to fill the lane again. All lanes must agree on whether there is a mean. */
static inline bool vkfmt_impl_set_dot(vkfmt_impl_recode_t *r, uint32_t lane, const vkfmt_impl_field_t *from,
                                      vkfmt_impl_fixed_dot_t dot, uint32_t channel, uint32_t samples) {
    const bool keeps_bytes =
        from->bits == 8 && dot.bits == 8 && dot.factors[channel] == 128 << 6 && dot.constant == (128 << 6) + 32;
    const uint32_t formula = keeps_bytes && samples > 1 ? VKFMT_IMPL_FORMULA_MEAN : VKFMT_IMPL_FORMULA_DOT;
    const uint32_t shift = samples == 1 ? 0 : 2;
    const bool disagrees = r->formula >= VKFMT_IMPL_FORMULA_DOT && (r->formula != formula || r->sample_shift != shift);
    if (from->bits == 0 || vkfmt_impl_raise_of(from) != 1 || disagrees) return false;
    r->formula = formula;
    r->sample_shift = shift;
    r->raise[lane] = samples == 2 ? 2 : 1;
    r->factor[lane] =
        formula == VKFMT_IMPL_FORMULA_MEAN ? VKFMT_IMPL_U16(0x8000 / samples) : VKFMT_IMPL_U16(dot.factors[channel]);
    r->bias[lane] = VKFMT_IMPL_U16(dot.constant);
    r->place[lane] = vkfmt_impl_top_mask(dot.bits);
    return true;
}

/* Plans the lanes of one channel, which has the same one of each element's lanes. */
static inline bool vkfmt_impl_recode_channel(const vkfmt_impl_plan_t *plan, vkfmt_impl_fused_t *f, uint32_t channel,
                                             uint32_t row, uint32_t own, uint32_t lanes) {
    const vkfmt_impl_pair_t *p = &plan->pair;
    const vkfmt_impl_field_t *to = &p->to.fields[channel];
    const vkfmt_impl_field_t *from = &p->from.fields[channel];
    const bool is_dot = plan->routes[channel] == VKFMT_IMPL_ROUTE_FIXED;
    const bool is_mean = is_dot && vkfmt_impl_needs_mean(p, to, from);
    const uint32_t columns = is_mean && to->across > from->across ? 2 : 1;
    const uint32_t samples = is_mean && to->down != 0 ? 2 * columns : columns;
    const vkfmt_impl_field_t in_row[2] = {vkfmt_impl_source_value(plan, channel, row),
                                          vkfmt_impl_source_value(plan, channel, row + to->down)};
    vkfmt_impl_recode_t *r = &f->as.recode;
    if (!(is_dot ? vkfmt_impl_set_dot(r, own, from, vkfmt_impl_fixed_row(p, channel), channel, samples)
                 : vkfmt_impl_set_rescale(r, own, to, from)))
        return false;
    r->mask[own] = vkfmt_impl_top_mask(from->bits);
    for (uint32_t lane = own, texel = 0; lane < 8; lane += lanes, texel += 1u << to->across) {
        for (uint32_t i = 0; i < samples; i++) {
            if (!vkfmt_impl_add_sample(f, &in_row[i / columns], 8 / lanes << to->across, texel + i % columns, lane))
                return false;
        }
    }
    return true;
}

/* Returns the lane of an element that a field takes, and sets the factor that puts its code in place. */
static inline uint32_t vkfmt_impl_place_field(const vkfmt_impl_side_t *side, const vkfmt_impl_field_t *to,
                                              vkfmt_impl_fused_t *f) {
    vkfmt_impl_recode_t *r = &f->as.recode;
    if (f->writer == VKFMT_IMPL_WRITER_BYTES) return to->offset / 8;
    const uint32_t lane =
        f->writer == VKFMT_IMPL_WRITER_WORDS ? to->offset / 16 : vkfmt_impl_fields_before(side, to->plane, to->offset);
    const uint32_t start = f->writer == VKFMT_IMPL_WRITER_WORDS ? 16 * lane : lane < 2 ? 0 : r->pair_shift;
    r->place[lane] = VKFMT_IMPL_U16(to->offset - start < 15 ? 1u << (to->offset - start) : 0);
    return lane;
}

/* Copies the constants of the first element's lanes to the other elements'. */
static inline void vkfmt_impl_repeat_lanes(vkfmt_impl_recode_t *r, uint32_t lanes) {
    uint16_t *const all[] = {r->raise, r->mask,  r->bias,       r->factor,      r->lower,       r->to_code,
                             r->whole, r->place, r->short_mask, r->short_scale, r->short_factor};
    for (size_t k = 0; k < sizeof all / sizeof *all; k++) {
        for (uint32_t lane = lanes; lane < 8; lane++) all[k][lane] = all[k][lane - lanes];
    }
}

/* Fills in a recoding whose stride is set. False if the plane does not suit one. */
static inline bool vkfmt_impl_plan_recode(const vkfmt_impl_plan_t *plan, vkfmt_impl_fused_t *f, uint32_t plane,
                                          uint32_t row, const unsigned char *constants) {
    const vkfmt_impl_side_t *side = &plan->pair.to;
    f->writer = vkfmt_impl_writer_for(side, plane, f->stride);
    const uint32_t codes = f->writer == VKFMT_IMPL_WRITER_PACKED ? 4
        : f->writer == VKFMT_IMPL_WRITER_WORDS                   ? f->stride / 2
                                                                 : f->stride;
    const uint32_t lanes = codes == 3 ? 4 : codes;
    if (f->stride > (f->writer == VKFMT_IMPL_WRITER_WORDS ? 8u : 4u)) return false;
    for (const vkfmt_impl_field_t *to = side->fields; to != side->fields + 4; to++) {
        if (to->bits != 0 && vkfmt_impl_fields_before(side, plane, to->offset) == 2)
            f->as.recode.pair_shift = to->offset;
    }
    for (uint32_t c = 0; c < 4; c++) {
        if (plan->routes[c] <= VKFMT_IMPL_ROUTE_CONSTANT || side->fields[c].plane != plane) continue;
        const uint32_t own = vkfmt_impl_place_field(side, &side->fields[c], f);
        const bool fits =
            f->writer != VKFMT_IMPL_WRITER_PACKED || (f->as.recode.place[own] != 0 && side->fields[c].bits < 16);
        if (!fits || !vkfmt_impl_recode_channel(plan, f, c, row, own, lanes)) return false;
    }
    vkfmt_impl_repeat_lanes(&f->as.recode, lanes);
    f->half_bits = 4 - lanes / 2;
    f->writer == VKFMT_IMPL_WRITER_WORDS ? vkfmt_impl_plan_stores(f, 8 / lanes, 2 * lanes, constants)
                                         : vkfmt_impl_plan_stores(f, 16 / lanes, lanes, constants);
    for (uint32_t lane = 0; lane < lanes && f->as.recode.formula == VKFMT_IMPL_FORMULA_RESCALE; lane++) {
        if (f->as.recode.whole[lane] != 0) f->as.recode.formula = VKFMT_IMPL_FORMULA_WIDEN;
    }
    return f->as.recode.formula >= VKFMT_IMPL_FORMULA_DOT
        ? f->window_count != 3 && f->writer != VKFMT_IMPL_WRITER_PACKED
        : f->window_count == 1;
}
