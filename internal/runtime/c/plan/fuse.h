#pragma once
#include "recode.h"

/* Plans a fused matrix, and chooses between the fused stages. */

static inline vkfmt_impl_fused_t vkfmt_impl_empty_fused(uint32_t stride) {
    vkfmt_impl_fused_t f;
    memset(&f, 0, sizeof f);
    f.stride = stride;
    return f;
}

/* Gives a channel its window: on the image if eight of its codes lie within 32 bytes, and otherwise on a plane. It
 * reports whether that is the image. */
static inline bool vkfmt_impl_add_matrix_input(vkfmt_impl_plan_t *plan, vkfmt_impl_fused_t *f, uint32_t channel,
                                               uint32_t row, const vkfmt_impl_field_t *to) {
    vkfmt_impl_matrix_t *m = &f->as.matrix;
    const uint32_t k = f->window_count++;
    vkfmt_impl_window_t *w = &f->windows[k];
    vkfmt_impl_field_t from = vkfmt_impl_source_value(plan, channel, row);
    const bool is_unpacked =
        plan->planes[VKFMT_IMPL_FORM_FIXED][vkfmt_impl_source_row(plan, channel, row)][channel][to->across] != 0;
    const bool is_near = from.bits != 0 && (8u << to->across >> from.across) * from.stride <= 32;
    const bool is_direct = is_near && !is_unpacked && !vkfmt_impl_needs_mean(&plan->pair, to, &from);
    if (!is_direct)
        from = vkfmt_impl_value_in(vkfmt_impl_resampled(plan, VKFMT_IMPL_FORM_FIXED, channel, row, to), 2, 0, 16,
                                   to->across);
    w->buffer = from.plane;
    w->step = (8u << to->across >> from.across) * from.stride;
    memset(w->control, VKFMT_IMPL_SHUFFLE_ZERO, sizeof w->control);
    memset(m->second_controls[k], VKFMT_IMPL_SHUFFLE_ZERO, sizeof w->control);
    for (uint32_t lane = 0, count = vkfmt_impl_byte_count(&from); lane < 8; lane++) {
        for (uint32_t i = 0; i < count; i++) {
            const uint32_t byte = (lane << to->across >> from.across) * from.stride + from.offset / 8 + i;
            (byte < 16 ? w->control : m->second_controls[k])[2 * lane + 2 - count + i] = VKFMT_IMPL_U8(byte % 16);
        }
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
static inline uint32_t vkfmt_impl_choose_reader(const vkfmt_impl_fused_t *f) {
    const vkfmt_impl_matrix_t *m = &f->as.matrix;
    bool are_planes = true, are_alike = true, share_windows = true, is_wide = false;
    for (uint32_t c = 0; c < 3; c++) {
        if (m->toggle[c] != 0) are_planes = false;
        if (m->toggle[c] == 0 || m->raise[c] != 1 || m->mask[c] != m->mask[0]) are_alike = false;
        if (f->windows[c].buffer != f->windows[0].buffer || f->windows[c].step != f->windows[0].step)
            share_windows = false;
        if (f->windows[c].step > 16) is_wide = true;
    }
    const bool are_bytes = are_alike && (m->mask[0] == 0xFF00 || m->mask[0] == 0xFFFF);
    if (are_planes && m->row_count < 3) return VKFMT_IMPL_READER_PLANES;
    if (is_wide)
        return are_bytes && share_windows && m->row_count == 1 ? VKFMT_IMPL_READER_TEXELS : VKFMT_IMPL_READER_WIDE;
    if (are_alike && vkfmt_impl_is_sparse(m)) return are_bytes ? VKFMT_IMPL_READER_BYTES : VKFMT_IMPL_READER_PADDED;
    return m->row_count == 2 ? VKFMT_IMPL_READER_WIDE : VKFMT_IMPL_READER_FIELDS;
}

/* Adds a matrix whose rows and writer are set. If more are to follow on the same texels, it keeps what it unpacks. */
static inline void vkfmt_impl_add_matrix(vkfmt_impl_plan_t *plan, vkfmt_impl_fused_t *f, uint32_t output, uint32_t row,
                                         const vkfmt_impl_field_t *to) {
    vkfmt_impl_matrix_t *m = &f->as.matrix;
    /* For a destination that has blue first, taking the channels backwards makes the matrix sparse. */
    const bool is_backwards = m->row_count == 3 && m->rows[0].factors[0] == 0;
    bool keeps = m->row_count == 1 && to->across == 0 && !plan->pair.to.codec->has_texels;
    for (uint32_t k = 0; k < 3; k++) {
        const vkfmt_impl_fixed_dot_t given = m->rows[k];
        const uint32_t channel = is_backwards ? 2 - k : k;
        for (uint32_t c = 0; is_backwards && c < 3; c++) m->rows[k].factors[c] = given.factors[2 - c];
        if (!vkfmt_impl_add_matrix_input(plan, f, channel, row, to) || plan->pair.from.fields[channel].across != 0)
            keeps = false;
    }
    for (uint32_t c = 0; keeps && c < 3; c++)
        m->kept[c] = plan->planes[VKFMT_IMPL_FORM_FIXED][row][c][0] = VKFMT_IMPL_U8(vkfmt_impl_add_buffer(plan, 2));
    m->reader = vkfmt_impl_choose_reader(f);
    f->half_bits = 3;
    vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_MATRIX, output, 0, to->across)->as.fused = *f;
}

/* Returns what vkfmt_impl_target_codes does, by a fused matrix where it can. */
static inline vkfmt_impl_field_t vkfmt_impl_fused_codes(vkfmt_impl_plan_t *plan, uint32_t channel, uint32_t row) {
    const vkfmt_impl_field_t *to = &plan->pair.to.fields[channel];
    if (!plan->may_fuse || plan->routes[channel] != VKFMT_IMPL_ROUTE_FIXED || !vkfmt_impl_changes_matrix(&plan->pair))
        return vkfmt_impl_target_codes(plan, channel, row);
    const uint32_t output = vkfmt_impl_add_buffer(plan, 2u >> to->across);
    const bool is_byte = to->bits == 8 && to->offset % 8 == 0;
    vkfmt_impl_fused_t f = vkfmt_impl_empty_fused(is_byte ? 1 : 2);
    f.writer = is_byte ? VKFMT_IMPL_WRITER_BYTES : VKFMT_IMPL_WRITER_PACKED;
    f.store_size = 16;
    f.as.matrix.rows[f.as.matrix.row_count++] = vkfmt_impl_fixed_row(&plan->pair, channel);
    vkfmt_impl_add_matrix(plan, &f, output, row, to);
    return vkfmt_impl_value_in(output, f.stride, to->offset % 8, to->bits, to->across);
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

/* Fills in the rows and the writer of a matrix whose stride is set. False if the plane does not suit one. */
static inline bool vkfmt_impl_plan_matrix(const vkfmt_impl_plan_t *plan, vkfmt_impl_fused_t *f, uint32_t plane,
                                          const unsigned char *constants) {
    const vkfmt_impl_side_t *side = &plan->pair.to;
    const vkfmt_impl_field_t *alpha = &side->fields[VKFMT_IMPL_ALPHA_CHANNEL];
    vkfmt_impl_matrix_t *m = &f->as.matrix;
    for (uint32_t c = 0; c < 3; c++) {
        const vkfmt_impl_field_t *to = &side->fields[c];
        if (to->bits == 0 || to->plane != plane) continue;
        const uint32_t rank =
            vkfmt_impl_fields_before(side, plane, to->offset) - (alpha->bits != 0 && alpha->offset < to->offset);
        m->rows[rank] = vkfmt_impl_fixed_row(&plan->pair, c);
        m->rows[rank].out_shift = to->offset;
        m->row_count++;
    }
    f->writer = vkfmt_impl_writer_for(side, plane, f->stride) == VKFMT_IMPL_WRITER_BYTES ? VKFMT_IMPL_WRITER_BYTES
                                                                                         : VKFMT_IMPL_WRITER_PACKED;
    if (plan->routes[VKFMT_IMPL_ALPHA_CHANNEL] > VKFMT_IMPL_ROUTE_CONSTANT || !vkfmt_impl_can_write_rows(f))
        return false;
    vkfmt_impl_plan_stores(f, 4, 4, constants);
    if (f->stride <= 2) f->store_size = 16;
    for (uint32_t i = 0; f->stride == 2 && i < 16; i++) f->squeeze[i] = VKFMT_IMPL_U8(i / 2 + i % 2 * 8);
    return true;
}

/* Adds one fused stage that writes a plane of a row, if there is one that can. */
static inline bool vkfmt_impl_fuse(vkfmt_impl_plan_t *plan, const vkfmt_impl_rows_t *rows, uint32_t plane, uint32_t row,
                                   const unsigned char *constants) {
    const uint32_t output = VKFMT_IMPL_FIRST_TARGET + 3 * row + plane;
    const vkfmt_impl_field_t *mixed = VKFMT_IMPL_NULL;
    bool rescales = false;
    bool only_mixes = true;
    for (uint32_t c = 0; c < 4; c++) {
        const vkfmt_impl_field_t *to = &plan->pair.to.fields[c];
        if (plan->routes[c] <= VKFMT_IMPL_ROUTE_CONSTANT || to->plane != plane) continue;
        if (!plan->may_fuse || plan->routes[c] == VKFMT_IMPL_ROUTE_FLOATS || to->across != rows->across) return false;
        /* A move that adds zeros to a narrow range is no rescaling. */
        if (plan->routes[c] == VKFMT_IMPL_ROUTE_MOVE && to->bits != plan->pair.from.fields[c].bits) return false;
        if (plan->routes[c] == VKFMT_IMPL_ROUTE_RESCALE) rescales = true;
        if (plan->routes[c] == VKFMT_IMPL_ROUTE_FIXED) mixed = to;
        if (plan->routes[c] != VKFMT_IMPL_ROUTE_FIXED) only_mixes = false;
    }
    if (mixed ? !only_mixes : !rescales) return false;
    vkfmt_impl_fused_t f = vkfmt_impl_empty_fused(VKFMT_IMPL_U32(rows->element_size));
    if (mixed && vkfmt_impl_changes_matrix(&plan->pair)) {
        if (!vkfmt_impl_plan_matrix(plan, &f, plane, constants)) return false;
        vkfmt_impl_add_matrix(plan, &f, output, row, mixed);
        return true;
    }
    if (!vkfmt_impl_plan_recode(plan, &f, plane, row, constants)) return false;
    vkfmt_impl_add_stage(plan, VKFMT_IMPL_STAGE_RECODE, output, 0, rows->across)->as.fused = f;
    return true;
}
