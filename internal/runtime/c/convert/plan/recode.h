#pragma once
#include "shuffles.h"

/* Plans a recoding: a fused stage for a plane each of whose codes comes from one channel of the source. */
#ifdef VKFMT_IMPL_SHUFFLES
/* Returns the mask of a code that lies at the top of a 16-bit lane. */
static inline uint16_t vkfmt_impl_top_mask(uint32_t bits) { return VKFMT_IMPL_U16(0xFFFF0000u >> bits); }

/* Fills in what a fused stage stores: elements of a size, each at the start of a slot. */
static inline void vkfmt_impl_plan_stores(vkfmt_impl_fused_t *f, uint32_t elements, uint32_t slot,
                                          const unsigned char *constants) {
    f->store_size = 0;
    for (uint32_t start = 0; start < elements * slot; start += slot) {
        for (uint32_t i = 0; i < f->stride; i++) {
            f->squeeze[f->store_size++] = VKFMT_IMPL_U8(start + i);
            f->fill[start + i] = constants[i];
        }
    }
}

/* Returns the writer that suits all the fields of a plane. */
static inline vkfmt_impl_writer_t vkfmt_impl_writer_for(const vkfmt_impl_side_t *to, uint32_t plane, uint32_t stride) {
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

/* Returns the control of a window that has a lane's byte free, which it adds if there is none. NULL if there would be
 * too many, or if their steps would differ. */
static inline unsigned char *vkfmt_impl_free_control(vkfmt_impl_stage_t *s, vkfmt_impl_stream_t window, uint32_t byte) {
    unsigned char(*const controls)[16] = s->as.fused.controls;
    uint32_t w = 0;
    for (; w < s->input_count; w++) {
        const vkfmt_impl_stream_t *in = &s->inputs[w];
        if (in->buffer == window.buffer && in->row == window.row && in->base == window.base &&
            controls[w][byte] == VKFMT_IMPL_SHUFFLE_ZERO)
            break;
    }
    if (w == VKFMT_IMPL_MAX_READS) return VKFMT_IMPL_NULL;
    if (w == s->input_count) vkfmt_impl_open_window(s, controls, window);
    return window.step == s->inputs[0].step ? controls[w] : VKFMT_IMPL_NULL;
}

/* Has windows put the codes of the samples from a texel on at the top of every so many lanes. A code may also go to the
 * lower byte of a lane, if that takes pairs of bytes. */
VKFMT_IMPL_APART bool vkfmt_impl_add_samples(vkfmt_impl_stage_t *s, vkfmt_impl_stream_t window,
                                             const vkfmt_impl_field_t *given, uint32_t texel, uint32_t log2_apart,
                                             uint32_t own, uint32_t lanes, bool is_lower) {
    const vkfmt_impl_field_t from = *given;
    const uint32_t count = vkfmt_impl_byte_count(&from);
    unsigned char *control = VKFMT_IMPL_NULL;
    for (uint32_t top = 2 * own + !is_lower; top < 16; top += 2 * lanes, texel += 1u << log2_apart) {
        const uint32_t first = vkfmt_impl_byte_of(&from, texel);
        if (!control || (first & ~15u) != window.base || control[top] != VKFMT_IMPL_SHUFFLE_ZERO) {
            window.base = VKFMT_IMPL_U16(first & ~15u);
            control = vkfmt_impl_free_control(s, window, top);
        }
        if (!control || first % 16 + count > 16) return false;
        control[top + 1 - count] = VKFMT_IMPL_U8(first % 16);
        control[top] = VKFMT_IMPL_U8(first % 16 + count - 1);
    }
    return true;
}

/* Returns what takes a code from where vkfmt_impl_add_samples puts it to the very top. */
static inline uint16_t vkfmt_impl_raise_of(const vkfmt_impl_field_t *f) {
    return VKFMT_IMPL_U16(1u << (8 * vkfmt_impl_byte_count(f) - f->offset % 8 - f->bits));
}

/* Lanes has a 1 in each 16 bits that are to get the constants. */
static inline bool vkfmt_impl_set_rescale(vkfmt_impl_recode_t *r, uint64_t lanes, const vkfmt_impl_field_t *to,
                                          const vkfmt_impl_field_t *from) {
    const vkfmt_impl_rescale_t *by = vkfmt_impl_is_short_unorm(from) && vkfmt_impl_is_short_unorm(to)
        ? vkfmt_impl_find_rescale(from->bits, to->bits)
        : VKFMT_IMPL_NULL;
    if (!by || (by->whole != 0 && from->bits == 16)) return false;
    const uint32_t raise = vkfmt_impl_raise_of(from);
    const uint32_t scale = by->short_scale * raise;
    r->raise |= lanes * raise;
    if (scale == 0 || scale > 0xFFFF) r->formula = VKFMT_IMPL_FORMULA_RESCALE;
    r->short_mask |= lanes * (vkfmt_impl_top_mask(from->bits) / raise);
    r->short_scale |= lanes * VKFMT_IMPL_U16(scale);
    r->short_factor |= lanes * by->short_factor;
    r->bias |= lanes * by->bias;
    r->factor |= lanes * by->factor;
    r->lower |= lanes * VKFMT_IMPL_U16(0x10000 >> by->shift);
    r->to_code |= lanes * VKFMT_IMPL_U16(1u << from->bits);
    r->whole |= lanes * by->whole;
    return true;
}

/* The sum of a mean's samples is raised to fill the lane again. All lanes must agree on whether there is a mean. */
static inline bool vkfmt_impl_set_dot(vkfmt_impl_recode_t *r, uint64_t lanes, const vkfmt_impl_field_t *from,
                                      vkfmt_impl_fixed_dot_t dot, uint32_t channel, uint32_t samples) {
    const int32_t unit = 1 << (VKFMT_IMPL_SUM_BITS - 8);
    const bool keeps_bytes =
        from->bits == 8 && dot.bits == 8 && dot.factors[channel] == 128 * unit && dot.constant == 128 * unit + unit / 2;
    const vkfmt_impl_formula_t formula = keeps_bytes && samples > 1 ? VKFMT_IMPL_FORMULA_MEAN : VKFMT_IMPL_FORMULA_DOT;
    const uint32_t shift = samples == 1 ? 0 : 2;
    const bool disagrees = r->formula >= VKFMT_IMPL_FORMULA_DOT && (r->formula != formula || r->sample_shift != shift);
    if (from->bits == 0 || vkfmt_impl_raise_of(from) != 1 || disagrees) return false;
    r->formula = formula;
    r->sample_shift = shift;
    r->raise |= lanes * (samples == 2 ? 2u : 1u);
    r->factor |= lanes *
        VKFMT_IMPL_U16(formula == VKFMT_IMPL_FORMULA_MEAN ? 0x8000 / samples : VKFMT_IMPL_U32(dot.factors[channel]));
    r->bias |= lanes * VKFMT_IMPL_U16(dot.constant);
    r->place |= lanes * vkfmt_impl_top_mask(dot.bits);
    return true;
}

/* Returns the lane of an element that a field takes. */
static inline uint32_t vkfmt_impl_lane_of(const vkfmt_impl_side_t *side, const vkfmt_impl_field_t *to,
                                          vkfmt_impl_writer_t writer) {
    if (writer == VKFMT_IMPL_WRITER_PACKED) return vkfmt_impl_fields_before(side, to->plane, to->offset);
    return to->offset / (writer == VKFMT_IMPL_WRITER_WORDS ? 16 : 8);
}

/* Returns the factor that puts a lane's code in its place, or 0 if there is none. */
static inline uint32_t vkfmt_impl_place_of(const vkfmt_impl_fused_t *f, const vkfmt_impl_field_t *to, uint32_t lane) {
    const uint32_t pair_start = lane < 2 ? 0 : f->as.recode.pair_shift;
    const uint32_t shift = to->offset - (f->writer == VKFMT_IMPL_WRITER_PACKED ? pair_start : to->offset / 16 * 16);
    return shift < 15 ? 1u << shift : 0;
}

/* Plans the lanes of one channel, which has the same one of each element's lanes. */
static inline bool vkfmt_impl_recode_channel(const vkfmt_impl_plan_t *plan, vkfmt_impl_stage_t *s, uint32_t channel,
                                             uint32_t own, uint32_t lanes) {
    const vkfmt_impl_pair_t *p = &plan->pair;
    const vkfmt_impl_field_t *to = &p->to.fields[channel];
    const vkfmt_impl_field_t *from = &p->from.fields[channel];
    const uint32_t columns = to->log2_chroma_w > from->log2_chroma_w ? 2 : 1;
    const uint32_t rows = to->log2_chroma_h > from->log2_chroma_h ? 2 : 1;
    const uint32_t step = vkfmt_impl_step_of(from, 3 - lanes / 2 + to->log2_chroma_w);
    vkfmt_impl_recode_t *r = &s->as.fused.as.recode;
    const bool is_dot = plan->routes[channel] == VKFMT_IMPL_ROUTE_FIXED;
    const uint64_t ones = (lanes == 1       ? UINT64_C(0x0001000100010001)
                               : lanes == 2 ? UINT64_C(0x100000001)
                                            : 1)
        << 16 * own;
    if (is_dot && !vkfmt_impl_set_dot(r, ones, from, vkfmt_impl_fixed_row(p, channel), channel, rows * columns))
        return false;
    if (!is_dot && !vkfmt_impl_set_rescale(r, ones, to, from)) return false;
    if (!is_dot) r->place |= ones * vkfmt_impl_place_of(&s->as.fused, to, own);
    r->mask |= ones * vkfmt_impl_top_mask(from->bits);
    vkfmt_impl_stream_t window = vkfmt_impl_stream(from->plane, 0, step, 16);
    for (uint32_t i = 0; i < rows * columns; i++) {
        const bool is_lower = r->formula == VKFMT_IMPL_FORMULA_MEAN && columns == 2 && i % 2 != 0;
        window.row = VKFMT_IMPL_U16(i / columns);
        if (step > 32 || !vkfmt_impl_add_samples(s, window, from, i % columns, to->log2_chroma_w, own, lanes, is_lower))
            return false;
    }
    return true;
}

/* Starts a fused stage, which is added to a plan once it is whole. */
static inline void vkfmt_impl_start_fused(vkfmt_impl_stage_t *s, vkfmt_impl_stage_kind_t kind,
                                          const vkfmt_impl_target_t *t) {
    s->kind = kind;
    s->input_count = 0;
    memset(&s->as.fused, 0, sizeof s->as.fused);
    s->as.fused.stride = t->size;
}

/* Adds a fused stage, each half of whose vectors makes 1 << log2_elements in a round. */
VKFMT_IMPL_APART void vkfmt_impl_add_fused(vkfmt_impl_plan_t *plan, vkfmt_impl_stage_t *s, const vkfmt_impl_target_t *t,
                                           uint32_t log2_elements) {
    const uint32_t store_size = s->as.fused.store_size;
    log2_elements += VKFMT_IMPL_U32(VKFMT_IMPL_HALVES / 2);
    const uint32_t step = t->size << log2_elements;
    s->log2_round = log2_elements + t->log2_chroma_w;
    s->output = vkfmt_impl_stream(t->buffer, 0, step, store_size % 8 == 0 ? step : step + 16 - store_size);
    plan->memory.stages[plan->stage_count++] = *s;
}

/* False, with nothing added, if the plane does not suit a recoding. */
VKFMT_IMPL_APART bool vkfmt_impl_add_recode(vkfmt_impl_plan_t *plan, const vkfmt_impl_target_t *t) {
    const vkfmt_impl_side_t *side = &plan->pair.to;
    const uint32_t plane = t->buffer - VKFMT_IMPL_FIRST_TARGET;
    vkfmt_impl_stage_t s;
    vkfmt_impl_start_fused(&s, VKFMT_IMPL_STAGE_RECODE, t);
    vkfmt_impl_fused_t *f = &s.as.fused;
    vkfmt_impl_recode_t *r = &f->as.recode;
    f->writer = vkfmt_impl_writer_for(side, plane, t->size);
    const bool is_packed = f->writer == VKFMT_IMPL_WRITER_PACKED;
    const bool has_words = f->writer == VKFMT_IMPL_WRITER_WORDS;
    const uint32_t codes = has_words ? t->size / 2 : t->size;
    const uint32_t lanes = is_packed || codes == 3 ? 4 : codes;
    if (codes > 4) return false;
    for (const vkfmt_impl_field_t *to = side->fields; is_packed && to != side->fields + 4; to++) {
        if (to->bits != 0 && vkfmt_impl_fields_before(side, plane, to->offset) == 2) r->pair_shift = to->offset;
    }
    for (uint32_t c = 0; c < 4; c++) {
        if (!vkfmt_impl_writes(plan, t, c)) continue;
        /* A move that adds zeros to a narrow range is no rescaling. */
        if (plan->routes[c] == VKFMT_IMPL_ROUTE_MOVE && side->fields[c].bits != plan->pair.from.fields[c].bits)
            return false;
        const uint32_t own = vkfmt_impl_lane_of(side, &side->fields[c], f->writer);
        const bool fits =
            !is_packed || (vkfmt_impl_place_of(f, &side->fields[c], own) != 0 && side->fields[c].bits < 16);
        if (!fits || !vkfmt_impl_recode_channel(plan, &s, c, own, lanes)) return false;
    }
    if (r->formula >= VKFMT_IMPL_FORMULA_DOT ? s.input_count == 3 || is_packed : s.input_count != 1) return false;
    has_words ? vkfmt_impl_plan_stores(f, 8 / lanes, 2 * lanes, t->fill)
              : vkfmt_impl_plan_stores(f, 16 / lanes, lanes, t->fill);
    if (r->formula == VKFMT_IMPL_FORMULA_RESCALE && r->whole != 0) r->formula = VKFMT_IMPL_FORMULA_WIDEN;
    vkfmt_impl_scale_windows(&s, 2 * VKFMT_IMPL_HALVES, 16);
    vkfmt_impl_add_fused(plan, &s, t, 4 - lanes / 2);
    return true;
}
#endif
