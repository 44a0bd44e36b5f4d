#pragma once
#include "fused.h"

/* The loop of a fused matrix. A round makes a vector of texels. */
#ifdef VKFMT_IMPL_SHUFFLES
typedef struct vkfmt_impl_matrix_writer_t {
    size_t size;
    vkfmt_impl_u32xn squeeze;
    /* The constant bits of a texel's first and second 16. */
    vkfmt_impl_u16xn low_fill, high_fill;
    /* For each row, what shifts its sum down to its code, and that up to its place in a 16-bit word. */
    vkfmt_impl_u16xn lower[3], place[3];
} vkfmt_impl_matrix_writer_t;

/* Stores texels of 32 bits, or of 24 in 32, given as their first and their second 16. */
VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_store_texels(const vkfmt_impl_matrix_writer_t *w, unsigned char *out,
                                                      vkfmt_impl_u32xn low, vkfmt_impl_u32xn high) {
    const vkfmt_impl_u32xn first = vkfmt_impl_zip_low_u16(low, high);
    const vkfmt_impl_u32xn second = vkfmt_impl_zip_high_u16(low, high);
    vkfmt_impl_store_groups(out, w->size, w->squeeze, vkfmt_impl_zip_low_halves(first, second));
    vkfmt_impl_store_groups(out + VKFMT_IMPL_HALVES * w->size, w->size, w->squeeze,
                            vkfmt_impl_zip_high_halves(first, second));
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_write_bytes(const vkfmt_impl_matrix_writer_t *w, uint32_t rows,
                                                     unsigned char *out, const vkfmt_impl_i16xn sums[3]) {
    const vkfmt_impl_u32xn outer = vkfmt_impl_pack_u8(sums[0] >> 6, sums[rows - 1] >> 6);
    if (rows == 1) {
        vkfmt_impl_store_low_halves(out, outer);
    } else if (rows == 2) {
        const vkfmt_impl_u32xn pairs = vkfmt_impl_shuffle(outer, w->squeeze);
        memcpy(out, &pairs, sizeof pairs);
    } else {
        const vkfmt_impl_u32xn inner = vkfmt_impl_pack_u8(sums[1] >> 6, VKFMT_IMPL_AS(i16, w->high_fill >> 8));
        vkfmt_impl_store_texels(w, out, vkfmt_impl_zip_low_u8(outer, inner), vkfmt_impl_zip_high_u8(outer, inner));
    }
}

/* In a texel of 32 bits, the last row lies in the second 16. The one before may run over into them. */
VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_write_packed(const vkfmt_impl_matrix_writer_t *w, uint32_t rows,
                                                      bool has_two_words, unsigned char *out,
                                                      const vkfmt_impl_i16xn sums[3]) {
    vkfmt_impl_u16xn codes[3] = {{0}, {0}, {0}};
    VKFMT_IMPL_UNROLL
    for (uint32_t k = 0; k < rows; k++) codes[k] = vkfmt_impl_mulhi_u16(vkfmt_impl_clamp_sums(sums[k]), w->lower[k]);
    const vkfmt_impl_u16xn last = codes[rows - 1] * w->place[rows - 1];
    vkfmt_impl_u16xn low = w->low_fill;
    VKFMT_IMPL_UNROLL
    for (uint32_t k = 0; k + 1 < rows; k++) low |= codes[k] * w->place[k];
    if (has_two_words) {
        const vkfmt_impl_u16xn high = rows == 3 ? last | vkfmt_impl_mulhi_u16(codes[1], w->place[1]) : last;
        vkfmt_impl_store_texels(w, out, VKFMT_IMPL_AS(u32, low), VKFMT_IMPL_AS(u32, high | w->high_fill));
    } else {
        low |= last;
        memcpy(out, &low, sizeof low);
    }
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_matrix_writer_t vkfmt_impl_matrix_writer(const vkfmt_impl_fused_t *f,
                                                                             uint32_t rows) {
    vkfmt_impl_matrix_writer_t w;

    w.size = f->store_size;
    w.squeeze = vkfmt_impl_broadcast(f->squeeze);
    w.low_fill = vkfmt_impl_splat_u16(VKFMT_IMPL_U32(vkfmt_impl_load16(f->fill, 0)));
    w.high_fill = vkfmt_impl_splat_u16(VKFMT_IMPL_U32(vkfmt_impl_load16(f->fill, 2)));
    VKFMT_IMPL_UNROLL
    for (uint32_t k = 0; k < rows; k++) {
        w.lower[k] = vkfmt_impl_splat_u16(4u << f->as.matrix.rows[k].bits);
        w.place[k] = vkfmt_impl_splat_u16(1u << f->as.matrix.rows[k].out_shift % 16);
    }
    return w;
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_matrix_loop(const vkfmt_impl_fused_t *f, const unsigned char *const in[],
                                                     unsigned char *const out[], size_t rounds, bool is_wide,
                                                     bool needs_masks, uint32_t rows, uint32_t writer) {
    const vkfmt_impl_matrix_t *m = &f->as.matrix;
    const vkfmt_impl_matrix_writer_t w = vkfmt_impl_matrix_writer(f, rows);
    const size_t stride = f->stride;
    /* Wide codes that need no masks are the bytes of one texel, so the three channels share their windows. */
    const bool shares_windows = is_wide && !needs_masks;
    unsigned char *const kept[3] = {out[1], out[2], out[3]};
    unsigned char *to = out[0];
    const unsigned char *next[3];
    size_t steps[3];
    vkfmt_impl_u32xn controls[3], second_controls[3];
    vkfmt_impl_u16xn raise[3], mask[3], toggle[3];
    vkfmt_impl_i16xn factors[3][3], constants[3];
    VKFMT_IMPL_UNROLL
    for (uint32_t c = 0; c < 3; c++) {
        next[c] = in[c];
        steps[c] = f->windows[c].step;
        controls[c] = vkfmt_impl_broadcast(f->windows[c].control);
        second_controls[c] = vkfmt_impl_broadcast(m->second_controls[c]);
        raise[c] = vkfmt_impl_splat_u16(m->raise[c]);
        mask[c] = vkfmt_impl_splat_u16(m->mask[c]);
        toggle[c] = vkfmt_impl_splat_u16(m->toggle[needs_masks ? c : 0]);
        constants[c] = vkfmt_impl_splat_i16(m->rows[c].constant);
        VKFMT_IMPL_UNROLL
        for (uint32_t k = 0; k < rows; k++) factors[k][c] = vkfmt_impl_splat_i16(m->rows[k].factors[c]);
    }
    for (size_t i = 0; i != rounds * VKFMT_IMPL_BYTES; i += VKFMT_IMPL_BYTES, to += 8 * VKFMT_IMPL_HALVES * stride) {
        vkfmt_impl_i16xn sums[3] = {{0}, {0}, {0}};
        vkfmt_impl_u32xn first = {0}, second = {0};
        VKFMT_IMPL_UNROLL
        for (uint32_t c = 0; c < 3; c++) {
            if (c == 0 || !shares_windows) {
                first = vkfmt_impl_load_halves(next[c], steps[c]);
                if (is_wide) second = vkfmt_impl_load_halves(next[c] + 16, steps[c]);
                next[c] += VKFMT_IMPL_HALVES * steps[c];
            }
            vkfmt_impl_u16xn x = vkfmt_impl_shuffle_u16(first, controls[c]);
            if (is_wide) x |= vkfmt_impl_shuffle_u16(second, second_controls[c]);
            x = (needs_masks ? x * raise[c] & mask[c] : x) ^ toggle[c];
            if (rows == 1 && kept[0]) memcpy(kept[c] + i, &x, sizeof x);
            VKFMT_IMPL_UNROLL
            for (uint32_t k = 0; k < rows; k++) sums[k] += vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, x), factors[k][c]);
        }
        VKFMT_IMPL_UNROLL
        for (uint32_t k = 0; k < rows; k++) sums[k] = vkfmt_impl_adds_i16(sums[k], constants[k]);
        writer == VKFMT_IMPL_WRITER_BYTES ? vkfmt_impl_write_bytes(&w, rows, to, sums)
                                          : vkfmt_impl_write_packed(&w, rows, rows > 1 && stride == 4, to, sums);
    }
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_matrix_with(const vkfmt_impl_fused_t *f, const unsigned char *const in[],
                                                     unsigned char *const out[], size_t rounds, bool is_wide,
                                                     bool needs_masks) {
    if (f->as.matrix.row_count == 1) {
        vkfmt_impl_matrix_loop(f, in, out, rounds, is_wide, needs_masks, 1, f->writer);
    } else if (f->as.matrix.row_count == 2) {
        vkfmt_impl_matrix_loop(f, in, out, rounds, is_wide, needs_masks, 2, f->writer);
    } else if (f->writer == VKFMT_IMPL_WRITER_BYTES) {
        vkfmt_impl_matrix_loop(f, in, out, rounds, is_wide, needs_masks, 3, VKFMT_IMPL_WRITER_BYTES);
    } else {
        vkfmt_impl_matrix_loop(f, in, out, rounds, is_wide, needs_masks, 3, VKFMT_IMPL_WRITER_PACKED);
    }
}

/* After the destination, out has the three kept planes, or NULL. */
VKFMT_IMPL_VECTOR void vkfmt_impl_matrix(const vkfmt_impl_fused_t *f, const unsigned char *const in[],
                                         unsigned char *const out[], size_t rounds) {
    if (f->as.matrix.needs_masks) {
        f->as.matrix.is_wide ? vkfmt_impl_matrix_with(f, in, out, rounds, true, true)
                             : vkfmt_impl_matrix_with(f, in, out, rounds, false, true);
    } else {
        f->as.matrix.is_wide ? vkfmt_impl_matrix_with(f, in, out, rounds, true, false)
                             : vkfmt_impl_matrix_with(f, in, out, rounds, false, false);
    }
}
#endif
