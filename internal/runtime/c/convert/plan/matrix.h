#pragma once
#include "fixed.h"
#include "recode.h"

/* Plans a fused matrix. */
#ifdef VKFMT_IMPL_SHUFFLES
/* Gives a channel its window: on the frame if eight of its codes lie within 32 bytes, and otherwise on a plane. It
 * reports whether that is the frame. */
VKFMT_IMPL_APART bool vkfmt_impl_add_matrix_input(vkfmt_impl_plan_t *plan, vkfmt_impl_stage_t *s, uint32_t channel,
                                                  const vkfmt_impl_field_t *to) {
    vkfmt_impl_fused_t *f = &s->as.fused;
    vkfmt_impl_matrix_t *m = &f->as.matrix;
    const uint32_t k = s->input_count;
    const uint32_t log2_texels = 3 + to->log2_chroma_w;
    vkfmt_impl_field_t from = plan->pair.from.fields[channel];
    const bool is_unpacked = plan->known.planes[VKFMT_IMPL_FORM_FIXED][channel][to->log2_chroma_w] != 0;
    const bool is_near = from.bits != 0 && vkfmt_impl_step_of(&from, log2_texels) <= 32;
    const bool is_direct = is_near && !is_unpacked && !vkfmt_impl_needs_mean(to, &from);
    if (!is_direct)
        from = vkfmt_impl_value_in(vkfmt_impl_resampled_fixed(plan, channel, to), 2, 0, 16, to->log2_chroma_w);
    vkfmt_impl_open_window(s, f->controls,
                           vkfmt_impl_stream(from.plane, 0, vkfmt_impl_step_of(&from, log2_texels), 16));
    memset(m->second_controls[k], VKFMT_IMPL_SHUFFLE_ZERO, 16);
    const uint32_t count = vkfmt_impl_byte_count(&from), log2_apart = to->log2_chroma_w;
    unsigned char *const first = f->controls[k], *const second = m->second_controls[k];
    for (uint32_t lane = 0; lane < 8; lane++) {
        const uint32_t low = vkfmt_impl_byte_of(&from, lane << log2_apart), high = low + count - 1;
        (low < 16 ? first : second)[2 * lane + 2 - count] = VKFMT_IMPL_U8(low % 16);
        (high < 16 ? first : second)[2 * lane + 1] = VKFMT_IMPL_U8(high % 16);
    }
    m->raise[k] = vkfmt_impl_raise_of(&from);
    m->mask[k] = vkfmt_impl_top_mask(from.bits);
    m->toggle[k] = is_direct ? 0x8000 : 0;
    return is_direct;
}

/* Tells whether a matrix has the sparse shape that vkfmt_impl_multiply_rows describes. */
static inline bool vkfmt_impl_is_sparse(const vkfmt_impl_matrix_t *m) {
    for (uint32_t k = 1; k < 3; k++) {
        if (m->rows[k].constant != m->rows[0].constant ||
            m->rows[k].factors[VKFMT_IMPL_LUMA] != m->rows[0].factors[VKFMT_IMPL_LUMA])
            return false;
    }
    return m->row_count == 3 && m->rows[0].factors[2] == 0 && m->rows[2].factors[0] == 0;
}

/* Returns the cheapest reader that suits a matrix, of those for which there is a loop with its rows. */
static inline vkfmt_impl_reader_t vkfmt_impl_choose_reader(const vkfmt_impl_stage_t *s) {
    const vkfmt_impl_matrix_t *m = &s->as.fused.as.matrix;
    bool are_planes = true, are_alike = true, share_windows = true, is_wide = false;
    for (uint32_t c = 0; c < 3; c++) {
        if (m->toggle[c] != 0) are_planes = false;
        if (m->toggle[c] == 0 || m->raise[c] != 1 || m->mask[c] != m->mask[0]) are_alike = false;
        if (s->inputs[c].buffer != s->inputs[0].buffer || s->inputs[c].step != s->inputs[0].step) share_windows = false;
        if (s->inputs[c].step > 16) is_wide = true;
    }
    const bool are_bytes = are_alike && (m->mask[0] == 0xFF00 || m->mask[0] == 0xFFFF);
    if (are_planes && m->row_count < 3) return VKFMT_IMPL_READER_PLANES;
    if (is_wide)
        return are_bytes && share_windows && m->row_count == 1 ? VKFMT_IMPL_READER_TEXELS : VKFMT_IMPL_READER_WIDE;
    if (are_alike && vkfmt_impl_is_sparse(m)) return are_bytes ? VKFMT_IMPL_READER_BYTES : VKFMT_IMPL_READER_PADDED;
    return m->row_count == 2 ? VKFMT_IMPL_READER_WIDE : VKFMT_IMPL_READER_FIELDS;
}

/* Adds a matrix whose rows and writer are set. If more are to follow on the same texels, it keeps what it unpacks. */
VKFMT_IMPL_APART void vkfmt_impl_add_matrix(vkfmt_impl_plan_t *plan, vkfmt_impl_stage_t *s,
                                            const vkfmt_impl_target_t *t, const vkfmt_impl_field_t *to) {
    vkfmt_impl_matrix_t *m = &s->as.fused.as.matrix;
    /* For a destination that has blue first, taking the channels backwards makes the matrix sparse. */
    const bool is_backwards = m->row_count == 3 && m->rows[0].factors[0] == 0;
    m->keeps = m->row_count == 1 && to->log2_chroma_w == 0 && !plan->pair.to.codec->has_texels;
    for (uint32_t k = 0; k < 3; k++) {
        const vkfmt_impl_fixed_dot_t given = m->rows[k];
        const uint32_t channel = is_backwards ? 2 - k : k;
        for (uint32_t c = 0; is_backwards && c < 3; c++) m->rows[k].factors[c] = given.factors[2 - c];
        if (!vkfmt_impl_add_matrix_input(plan, s, channel, to) || plan->pair.from.fields[channel].log2_chroma_w != 0)
            m->keeps = false;
    }
    m->reader = vkfmt_impl_choose_reader(s);
    vkfmt_impl_scale_windows(s, VKFMT_IMPL_HALVES, vkfmt_impl_is_wide(m->reader) ? 32 : 16);
    for (uint32_t c = 0; m->keeps && c < 3; c++) {
        const uint32_t kept = vkfmt_impl_add_buffer(plan, 2, 0, 0);
        plan->known.planes[VKFMT_IMPL_FORM_FIXED][c][0] = VKFMT_IMPL_U8(kept);
        vkfmt_impl_add_input(s, kept, VKFMT_IMPL_BYTES);
    }
    vkfmt_impl_add_fused(plan, s, t, 3);
}

/* Returns the codes of one channel, from a fused matrix of one row. */
static inline vkfmt_impl_field_t vkfmt_impl_add_matrix_row(vkfmt_impl_plan_t *plan, uint32_t channel) {
    const vkfmt_impl_field_t *to = &plan->pair.to.fields[channel];
    const bool is_byte = to->bits == 8 && to->offset % 8 == 0;
    const vkfmt_impl_target_t t =
        vkfmt_impl_scratch_target(plan, is_byte ? 1 : 2, to->log2_chroma_w, to->log2_chroma_h);
    vkfmt_impl_stage_t s;
    vkfmt_impl_start_fused(&s, VKFMT_IMPL_STAGE_MATRIX, &t);
    vkfmt_impl_fused_t *f = &s.as.fused;
    f->writer = is_byte ? VKFMT_IMPL_WRITER_BYTES : VKFMT_IMPL_WRITER_PACKED;
    f->store_size = 16;
    f->as.matrix.rows[f->as.matrix.row_count++] = vkfmt_impl_fixed_row(&plan->pair, channel);
    vkfmt_impl_add_matrix(plan, &s, &t, to);
    return vkfmt_impl_value_in(t.buffer, t.size, to->offset % 8, to->bits, to->log2_chroma_w);
}

/* Tells whether the loop's writers can put the rows where they belong. */
static inline bool vkfmt_impl_can_write_rows(const vkfmt_impl_fused_t *f) {
    const vkfmt_impl_matrix_t *m = &f->as.matrix;
    const uint32_t last = m->rows[m->row_count - 1].out_shift;
    if (f->writer == VKFMT_IMPL_WRITER_BYTES)
        return last == 8 * (m->row_count - 1) && (f->stride == m->row_count || m->row_count == 3);
    if (f->stride != 4) return f->stride == 2;
    return m->row_count > 1 && m->rows[0].out_shift + m->rows[0].bits <= 16 &&
        m->rows[m->row_count - 2].out_shift < 16 && last >= 16;
}

/* Returns the row of a channel in a matrix that writes its whole plane. */
static inline uint32_t vkfmt_impl_rank_of(const vkfmt_impl_side_t *side, const vkfmt_impl_field_t *to) {
    const vkfmt_impl_field_t *alpha = &side->fields[VKFMT_IMPL_ALPHA_CHANNEL];
    return vkfmt_impl_fields_before(side, to->plane, to->offset) - (alpha->bits != 0 && alpha->offset < to->offset);
}

/* Has a matrix whose rows are set write a whole plane. False if it cannot. */
VKFMT_IMPL_APART bool vkfmt_impl_plan_writer(const vkfmt_impl_side_t *side, vkfmt_impl_fused_t *f,
                                             const vkfmt_impl_target_t *t) {
    const bool are_bytes =
        vkfmt_impl_writer_for(side, t->buffer - VKFMT_IMPL_FIRST_TARGET, t->size) == VKFMT_IMPL_WRITER_BYTES;
    f->writer = are_bytes ? VKFMT_IMPL_WRITER_BYTES : VKFMT_IMPL_WRITER_PACKED;
    if (f->as.matrix.row_count == 0 || !vkfmt_impl_can_write_rows(f)) return false;
    vkfmt_impl_plan_stores(f, 4, 4, t->fill);
    if (t->size <= 2) f->store_size = 16;
    for (uint32_t i = 0; t->size == 2 && i < 16; i++) f->squeeze[i] = VKFMT_IMPL_U8(i / 2 + i % 2 * 8);
    return true;
}

/* Adds the matrix that writes a whole plane. False, with nothing added, if the plane does not suit one. */
VKFMT_IMPL_APART bool vkfmt_impl_add_whole_matrix(vkfmt_impl_plan_t *plan, const vkfmt_impl_target_t *t) {
    const vkfmt_impl_side_t *side = &plan->pair.to;
    const vkfmt_impl_field_t *to = side->fields;
    vkfmt_impl_stage_t s;
    vkfmt_impl_start_fused(&s, VKFMT_IMPL_STAGE_MATRIX, t);
    vkfmt_impl_matrix_t *m = &s.as.fused.as.matrix;
    for (uint32_t c = 0; c < 3; c++) {
        if (!vkfmt_impl_writes(plan, t, c)) continue;
        to = &side->fields[c];
        vkfmt_impl_fixed_dot_t *row = &m->rows[vkfmt_impl_rank_of(side, to)];
        *row = vkfmt_impl_fixed_row(&plan->pair, c);
        row->out_shift = to->offset;
        m->row_count++;
    }
    if (!vkfmt_impl_plan_writer(side, &s.as.fused, t)) return false;
    vkfmt_impl_add_matrix(plan, &s, t, to);
    return true;
}

/* Adds a merge of three channels, from any planes, into texels. False, with nothing added, if they do not suit one. */
VKFMT_IMPL_APART bool vkfmt_impl_add_merge(vkfmt_impl_plan_t *plan, const vkfmt_impl_target_t *t) {
    const vkfmt_impl_pair_t *p = &plan->pair;
    uint32_t channels[3] = {0, 0, 0};
    vkfmt_impl_stage_t s;
    if (!p->only_recodes || vkfmt_impl_writes(plan, t, VKFMT_IMPL_ALPHA_CHANNEL)) return false;
    vkfmt_impl_start_fused(&s, VKFMT_IMPL_STAGE_MATRIX, t);
    vkfmt_impl_matrix_t *m = &s.as.fused.as.matrix;
    for (uint32_t c = 0; c < 3; c++, m->row_count++) {
        const vkfmt_impl_field_t *to = &p->to.fields[c], *from = &p->from.fields[c];
        const bool is_padded = from->bits == p->from.fields[0].bits && vkfmt_impl_raise_of(from) == 1;
        if (!vkfmt_impl_writes(plan, t, c) || !is_padded || vkfmt_impl_step_of(from, 3) > 16) return false;
        const vkfmt_impl_rescale_t *by = vkfmt_impl_find_rescale(from->bits, to->bits);
        if (!by || by->whole != 0 || by->shift + to->bits <= VKFMT_IMPL_SUM_BITS) return false;
        const vkfmt_impl_fixed_dot_t row = {
            {by->bias, by->factor, 1 << (16 + VKFMT_IMPL_SUM_BITS - by->shift - to->bits)}, 0, to->bits, to->offset};
        channels[vkfmt_impl_rank_of(&p->to, to)] = c;
        m->rows[vkfmt_impl_rank_of(&p->to, to)] = row;
    }
    if (!vkfmt_impl_plan_writer(&p->to, &s.as.fused, t)) return false;
    for (uint32_t k = 0; k < 3; k++) vkfmt_impl_add_matrix_input(plan, &s, channels[k], p->to.fields);
    m->reader = VKFMT_IMPL_READER_MERGE;
    vkfmt_impl_scale_windows(&s, VKFMT_IMPL_HALVES, 16);
    vkfmt_impl_add_fused(plan, &s, t, 3);
    return true;
}
#endif
