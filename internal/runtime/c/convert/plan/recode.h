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

/* Has a window put the bytes of a texel's code at the top of a lane. If the lane takes pairs of bytes, the code may
 * go below another. */
static inline bool vkfmt_impl_add_sample(vkfmt_impl_stage_t *s, const vkfmt_impl_field_t *from, uint32_t step,
                                         uint32_t texel, uint32_t row, uint32_t lane) {
    vkfmt_impl_fused_t *f = &s->as.fused;
    const uint32_t first = vkfmt_impl_byte_of(from, texel);
    const uint32_t count = vkfmt_impl_byte_count(from);
    const uint32_t base = first & ~15u;
    const uint32_t last_taken = f->as.recode.formula == VKFMT_IMPL_FORMULA_MEAN ? 2 * lane : 2 * lane + 1;
    uint32_t w = 0;
    for (; w < s->input_count; w++) {
        const vkfmt_impl_stream_t *in = &s->inputs[w];
        if (in->buffer == from->plane && in->row == row && in->base == base &&
            f->controls[w][last_taken] == VKFMT_IMPL_SHUFFLE_ZERO)
            break;
    }
    if (w == VKFMT_IMPL_MAX_READS || step > 32) return false;
    if (w == s->input_count) {
        vkfmt_impl_open_window(s, f->controls, vkfmt_impl_stream(from->plane, base, step, 16));
        s->inputs[w].row = VKFMT_IMPL_U16(row);
    }
    unsigned char *control = f->controls[w];
    const uint32_t end = control[2 * lane + 1] == VKFMT_IMPL_SHUFFLE_ZERO ? 2 * lane + 2 : 2 * lane + 1;
    for (uint32_t i = 0; i < count; i++) control[end - count + i] = VKFMT_IMPL_U8(first - base + i);
    return step == s->inputs[0].step && first - base + count <= 16;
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
    const int32_t unit = 1 << (VKFMT_IMPL_SUM_BITS - 8);
    const bool keeps_bytes =
        from->bits == 8 && dot.bits == 8 && dot.factors[channel] == 128 * unit && dot.constant == 128 * unit + unit / 2;
    const vkfmt_impl_formula_t formula = keeps_bytes && samples > 1 ? VKFMT_IMPL_FORMULA_MEAN : VKFMT_IMPL_FORMULA_DOT;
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
    if (is_dot && !vkfmt_impl_set_dot(r, own, from, vkfmt_impl_fixed_row(p, channel), channel, rows * columns))
        return false;
    if (!is_dot && !vkfmt_impl_set_rescale(r, own, to, from)) return false;
    r->mask[own] = vkfmt_impl_top_mask(from->bits);
    for (uint32_t row = 0; row < rows; row++) {
        for (uint32_t lane = own, texel = 0; lane < 8; lane += lanes, texel += 1u << to->log2_chroma_w) {
            for (uint32_t column = 0; column < columns; column++) {
                if (!vkfmt_impl_add_sample(s, from, step, texel + column, row, lane)) return false;
            }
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

/* Starts a fused stage, which is added to a plan once it is whole. */
static inline void vkfmt_impl_start_fused(vkfmt_impl_stage_t *s, vkfmt_impl_stage_kind_t kind,
                                          const vkfmt_impl_target_t *t) {
    s->kind = kind;
    s->input_count = 0;
    memset(&s->as.fused, 0, sizeof s->as.fused);
    s->as.fused.stride = t->size;
}

/* Adds a fused stage, each half of whose vectors makes 1 << log2_elements in a round. */
static inline void vkfmt_impl_add_fused(vkfmt_impl_plan_t *plan, vkfmt_impl_stage_t *s, const vkfmt_impl_target_t *t,
                                        uint32_t log2_elements) {
    const uint32_t store_size = s->as.fused.store_size;
    log2_elements += VKFMT_IMPL_U32(VKFMT_IMPL_HALVES / 2);
    const uint32_t step = t->size << log2_elements;
    s->log2_round = log2_elements + t->log2_chroma_w;
    s->output = vkfmt_impl_stream(t->buffer, 0, step, store_size % 8 == 0 ? step : step + 16 - store_size);
    plan->memory.stages[plan->stage_count++] = *s;
}

/* False, with nothing added, if the plane does not suit a recoding. */
static inline bool vkfmt_impl_add_recode(vkfmt_impl_plan_t *plan, const vkfmt_impl_target_t *t) {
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
        const uint32_t own = vkfmt_impl_place_field(side, &side->fields[c], f);
        const bool fits = !is_packed || (r->place[own] != 0 && side->fields[c].bits < 16);
        if (!fits || !vkfmt_impl_recode_channel(plan, &s, c, own, lanes)) return false;
    }
    if (r->formula >= VKFMT_IMPL_FORMULA_DOT ? s.input_count == 3 || is_packed : s.input_count != 1) return false;
    vkfmt_impl_repeat_lanes(r, lanes);
    has_words ? vkfmt_impl_plan_stores(f, 8 / lanes, 2 * lanes, t->fill)
              : vkfmt_impl_plan_stores(f, 16 / lanes, lanes, t->fill);
    for (uint32_t lane = 0; lane < lanes && r->formula == VKFMT_IMPL_FORMULA_RESCALE; lane++) {
        if (r->whole[lane] != 0) r->formula = VKFMT_IMPL_FORMULA_WIDEN;
    }
    vkfmt_impl_scale_windows(&s, 2 * VKFMT_IMPL_HALVES, 16);
    vkfmt_impl_add_fused(plan, &s, t, 4 - lanes / 2);
    return true;
}
#endif
