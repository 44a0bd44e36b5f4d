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
    const vkfmt_impl_u32xn outer =
        vkfmt_impl_pack_u8(sums[0] >> (VKFMT_IMPL_SUM_BITS - 8), sums[rows - 1] >> (VKFMT_IMPL_SUM_BITS - 8));
    if (rows == 1) {
        vkfmt_impl_store_low_halves(out, outer);
    } else if (rows == 2) {
        const vkfmt_impl_u32xn pairs = vkfmt_impl_shuffle(outer, w->squeeze);
        memcpy(out, &pairs, sizeof pairs);
    } else {
        const vkfmt_impl_u32xn inner =
            vkfmt_impl_pack_u8(sums[1] >> (VKFMT_IMPL_SUM_BITS - 8), VKFMT_IMPL_AS(i16, w->high_fill >> 8));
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
        w.lower[k] = vkfmt_impl_splat_u16(1u << (16 - VKFMT_IMPL_SUM_BITS + f->as.matrix.rows[k].bits));
        w.place[k] = vkfmt_impl_splat_u16(1u << f->as.matrix.rows[k].out_shift % 16);
    }
    return w;
}

typedef struct vkfmt_impl_matrix_reader_t {
    const unsigned char *next[3];
    size_t steps[3];
    vkfmt_impl_u32xn controls[3], second_controls[3];
    vkfmt_impl_u16xn raise[3], mask[3], toggle[3];
} vkfmt_impl_matrix_reader_t;

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_matrix_reader_t vkfmt_impl_matrix_reader(const vkfmt_impl_stage_t *s,
                                                                             unsigned char *const in[],
                                                                             vkfmt_impl_reader_t reader) {
    const vkfmt_impl_fused_t *f = &s->as.fused;
    const vkfmt_impl_matrix_t *m = &f->as.matrix;
    vkfmt_impl_matrix_reader_t r;
    VKFMT_IMPL_UNROLL
    for (uint32_t c = 0; c < 3; c++) {
        r.next[c] = in[c];
        r.steps[c] = reader == VKFMT_IMPL_READER_PLANES ? 16 : s->inputs[c].step / VKFMT_IMPL_HALVES;
        r.controls[c] = vkfmt_impl_broadcast(f->controls[c]);
        r.second_controls[c] = vkfmt_impl_broadcast(m->second_controls[c]);
        r.raise[c] = vkfmt_impl_splat_u16(m->raise[c]);
        r.mask[c] = vkfmt_impl_splat_u16(m->mask[reader < VKFMT_IMPL_READER_FIELDS ? 0 : c]);
        r.toggle[c] = vkfmt_impl_splat_u16(reader >= VKFMT_IMPL_READER_FIELDS ? m->toggle[c] : 0x8000);
    }
    return r;
}

/* Reads the next vector of each channel, in fixed point. */
VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_read_channels(vkfmt_impl_matrix_reader_t *r, vkfmt_impl_reader_t reader,
                                                       vkfmt_impl_i16xn channels[3]) {
    vkfmt_impl_u32xn first = {0}, second = {0};
    VKFMT_IMPL_UNROLL
    for (uint32_t c = 0; c < 3; c++) {
        if (c == 0 || reader != VKFMT_IMPL_READER_TEXELS) {
            first = reader == VKFMT_IMPL_READER_PLANES ? vkfmt_impl_load_vector(r->next[c])
                                                       : vkfmt_impl_load_halves(r->next[c], r->steps[c]);
            if (vkfmt_impl_is_wide(reader)) second = vkfmt_impl_load_halves(r->next[c] + 16, r->steps[c]);
            r->next[c] += VKFMT_IMPL_HALVES * r->steps[c];
        }
        vkfmt_impl_u16xn x = vkfmt_impl_shuffle16(first, VKFMT_IMPL_AS(u16, r->controls[c]));
        if (vkfmt_impl_is_wide(reader)) x |= vkfmt_impl_shuffle16(second, VKFMT_IMPL_AS(u16, r->second_controls[c]));
        if (reader >= VKFMT_IMPL_READER_FIELDS) x *= r->raise[c];
        if (reader >= VKFMT_IMPL_READER_PADDED) x &= r->mask[c];
        if (reader != VKFMT_IMPL_READER_MERGE) x ^= r->toggle[c];
        channels[c] = reader == VKFMT_IMPL_READER_PLANES ? VKFMT_IMPL_AS(i16, first) : VKFMT_IMPL_AS(i16, x);
    }
}

/* A sparse matrix has the shape of one from Y'CbCr to RGB: all rows have the same constant and factor for the middle
 * channel, and the outer rows have one more each. Only a row's last sum can saturate. */
VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_multiply_rows(vkfmt_impl_i16xn factors[3][3],
                                                       const vkfmt_impl_i16xn constants[3], uint32_t rows,
                                                       bool is_sparse, vkfmt_impl_i16xn x[3]) {
    vkfmt_impl_i16xn products[3][3];
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 3 * rows; i++)
        products[i / 3][i % 3] = vkfmt_impl_mulhrs_i16(x[i % 3], factors[i / 3][i % 3]);
    if (is_sparse) {
        const vkfmt_impl_i16xn luma = products[0][1] + constants[0];
        x[0] = vkfmt_impl_adds_i16(luma, products[0][0]);
        x[1] = vkfmt_impl_adds_i16(luma, products[1][0] + products[1][2]);
        x[2] = vkfmt_impl_adds_i16(luma, products[2][2]);
        return;
    }
    VKFMT_IMPL_UNROLL
    for (uint32_t k = 0; k < rows; k++)
        x[k] = vkfmt_impl_adds_i16(products[k][0] + products[k][1] + products[k][2], constants[k]);
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_rescale_rows(vkfmt_impl_i16xn factors[3][3], vkfmt_impl_i16xn x[3]) {
    VKFMT_IMPL_UNROLL
    for (uint32_t k = 0; k < 3; k++) {
        const vkfmt_impl_u16xn biased =
            vkfmt_impl_adds_u16(VKFMT_IMPL_AS(u16, x[k]), VKFMT_IMPL_AS(u16, factors[k][VKFMT_IMPL_MERGE_BIAS]));
        const vkfmt_impl_u16xn codes =
            vkfmt_impl_mulhi_u16(biased, VKFMT_IMPL_AS(u16, factors[k][VKFMT_IMPL_MERGE_FACTOR]));
        x[k] = VKFMT_IMPL_AS(i16, vkfmt_impl_mulhi_u16(codes, VKFMT_IMPL_AS(u16, factors[k][VKFMT_IMPL_MERGE_LOWER])));
    }
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_matrix_loop(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                     unsigned char *const in[], size_t rounds,
                                                     vkfmt_impl_reader_t reader, uint32_t rows,
                                                     vkfmt_impl_writer_t writer) {
    const vkfmt_impl_fused_t *f = &s->as.fused;
    const vkfmt_impl_matrix_writer_t w = vkfmt_impl_matrix_writer(f, rows);
    vkfmt_impl_matrix_reader_t r = vkfmt_impl_matrix_reader(s, in, reader);
    const size_t stride = f->stride;
    const bool keeps = rows == 1 && reader != VKFMT_IMPL_READER_PLANES && f->as.matrix.keeps;
    unsigned char *const kept[3] = {in[keeps ? 3 : 0], in[keeps ? 4 : 0], in[keeps ? 5 : 0]};
    vkfmt_impl_i16xn factors[3][3], constants[3];
    VKFMT_IMPL_UNROLL
    for (uint32_t i = 0; i < 9; i++) {
        factors[i / 3][i % 3] = vkfmt_impl_splat_i16(f->as.matrix.rows[i / 3].factors[i % 3]);
        constants[i / 3] = vkfmt_impl_splat_i16(f->as.matrix.rows[i / 3].constant);
    }
    for (size_t i = 0; i != rounds * VKFMT_IMPL_BYTES; i += VKFMT_IMPL_BYTES, out += 8 * VKFMT_IMPL_HALVES * stride) {
        vkfmt_impl_i16xn x[3];
        vkfmt_impl_read_channels(&r, reader, x);
        if (keeps) {
            VKFMT_IMPL_UNROLL
            for (uint32_t c = 0; c < 3; c++) memcpy(kept[c] + i, &x[c], sizeof x[c]);
        }
        if (reader == VKFMT_IMPL_READER_MERGE) {
            vkfmt_impl_rescale_rows(factors, x);
        } else {
            vkfmt_impl_multiply_rows(factors, constants, rows,
                                     reader == VKFMT_IMPL_READER_BYTES || reader == VKFMT_IMPL_READER_PADDED, x);
        }
        writer == VKFMT_IMPL_WRITER_BYTES ? vkfmt_impl_write_bytes(&w, rows, out, x)
                                          : vkfmt_impl_write_packed(&w, rows, rows > 1 && stride == 4, out, x);
    }
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_matrix_with(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                     unsigned char *const in[], size_t rounds,
                                                     vkfmt_impl_reader_t reader, uint32_t rows) {
    s->as.fused.writer == VKFMT_IMPL_WRITER_BYTES
        ? vkfmt_impl_matrix_loop(s, out, in, rounds, reader, rows, VKFMT_IMPL_WRITER_BYTES)
        : vkfmt_impl_matrix_loop(s, out, in, rounds, reader, rows, VKFMT_IMPL_WRITER_PACKED);
}

/* vkfmt_impl_choose_reader knows which loops there are. */
VKFMT_IMPL_VECTOR void vkfmt_impl_matrix(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                         size_t rounds) {
    const vkfmt_impl_fused_t *f = &s->as.fused;
    const uint32_t rows = f->as.matrix.row_count;
    switch (f->as.matrix.reader) {
    case VKFMT_IMPL_READER_PLANES:
        rows == 1 ? vkfmt_impl_matrix_with(s, out, in, rounds, VKFMT_IMPL_READER_PLANES, 1)
                  : vkfmt_impl_matrix_with(s, out, in, rounds, VKFMT_IMPL_READER_PLANES, 2);
        break;
    case VKFMT_IMPL_READER_TEXELS: vkfmt_impl_matrix_with(s, out, in, rounds, VKFMT_IMPL_READER_TEXELS, 1); break;
    case VKFMT_IMPL_READER_BYTES: vkfmt_impl_matrix_with(s, out, in, rounds, VKFMT_IMPL_READER_BYTES, 3); break;
    case VKFMT_IMPL_READER_PADDED: vkfmt_impl_matrix_with(s, out, in, rounds, VKFMT_IMPL_READER_PADDED, 3); break;
    case VKFMT_IMPL_READER_FIELDS:
        rows == 1 ? vkfmt_impl_matrix_loop(s, out, in, rounds, VKFMT_IMPL_READER_FIELDS, 1, f->writer)
                  : vkfmt_impl_matrix_loop(s, out, in, rounds, VKFMT_IMPL_READER_FIELDS, 3, f->writer);
        break;
    case VKFMT_IMPL_READER_MERGE: vkfmt_impl_matrix_with(s, out, in, rounds, VKFMT_IMPL_READER_MERGE, 3); break;
    case VKFMT_IMPL_READER_WIDE:
        if (rows == 1) vkfmt_impl_matrix_loop(s, out, in, rounds, VKFMT_IMPL_READER_WIDE, 1, f->writer);
        if (rows == 2) vkfmt_impl_matrix_loop(s, out, in, rounds, VKFMT_IMPL_READER_WIDE, 2, f->writer);
        if (rows == 3) vkfmt_impl_matrix_loop(s, out, in, rounds, VKFMT_IMPL_READER_WIDE, 3, f->writer);
        break;
    }
}
#endif
