#pragma once
#include "fused.h"

/* The loop of a recoding. A round makes two vectors of codes. */
#ifdef VKFMT_IMPL_SHUFFLES
typedef struct vkfmt_impl_recode_vectors_t {
    vkfmt_impl_u16xn raise, mask, bias, factor, lower, to_code, whole, place, short_mask, short_scale, short_factor;
} vkfmt_impl_recode_vectors_t;

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_repeat_lanes(uint64_t lanes) {
    const vkfmt_impl_u64xn zero = {0};
    return VKFMT_IMPL_AS(u16, zero + lanes);
}

/* Takes the source's codes to the destination's. A dot leaves bytes for the packing to clamp. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_recode_lanes(const vkfmt_impl_recode_vectors_t *v,
                                                                  vkfmt_impl_formula_t formula,
                                                                  vkfmt_impl_writer_t writer, vkfmt_impl_u16xn x) {
    if (formula == VKFMT_IMPL_FORMULA_MEAN)
        return VKFMT_IMPL_AS(u16, vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, x), VKFMT_IMPL_AS(i16, v->factor)));
    if (formula == VKFMT_IMPL_FORMULA_DOT) {
        const vkfmt_impl_i16xn product =
            vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, x ^ 0x8000), VKFMT_IMPL_AS(i16, v->factor));
        const vkfmt_impl_i16xn sums = vkfmt_impl_adds_i16(product, VKFMT_IMPL_AS(i16, v->bias));
        return writer == VKFMT_IMPL_WRITER_BYTES ? VKFMT_IMPL_AS(u16, sums >> (VKFMT_IMPL_SUM_BITS - 8))
                                                 : vkfmt_impl_clamp_sums(sums) << (16 - VKFMT_IMPL_SUM_BITS) & v->place;
    }
    const vkfmt_impl_u16xn at_top = x * v->raise & v->mask;
    vkfmt_impl_u16xn codes =
        vkfmt_impl_mulhi_u16(vkfmt_impl_mulhi_u16(vkfmt_impl_adds_u16(at_top, v->bias), v->factor), v->lower);
    if (formula == VKFMT_IMPL_FORMULA_SHORT)
        codes = VKFMT_IMPL_AS(
            u16,
            vkfmt_impl_mulhrs_i16(VKFMT_IMPL_AS(i16, vkfmt_impl_mulhi_u16(x & v->short_mask, v->short_scale)),
                                  VKFMT_IMPL_AS(i16, v->short_factor)));
    if (formula == VKFMT_IMPL_FORMULA_WIDEN) codes += vkfmt_impl_mulhi_u16(at_top, v->to_code) * v->whole;
    return writer == VKFMT_IMPL_WRITER_WORDS ? codes * v->place : codes;
}

/* Returns the four lanes of each texel of a, and then of b, as one 32-bit word. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_pack_texels(vkfmt_impl_u16xn a, vkfmt_impl_u16xn b,
                                                                 vkfmt_impl_u16xn place, vkfmt_impl_u32xn pair_shift) {
    const vkfmt_impl_u32xn first =
        VKFMT_IMPL_AS(u32, vkfmt_impl_madd_i16(VKFMT_IMPL_AS(i16, a), VKFMT_IMPL_AS(i16, place)));
    const vkfmt_impl_u32xn second =
        VKFMT_IMPL_AS(u32, vkfmt_impl_madd_i16(VKFMT_IMPL_AS(i16, b), VKFMT_IMPL_AS(i16, place)));
    return vkfmt_impl_even_u32(first, second) | vkfmt_impl_odd_u32(first, second) << pair_shift;
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_recode_loop(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                     unsigned char *const in[], size_t rounds,
                                                     vkfmt_impl_formula_t formula, vkfmt_impl_writer_t writer,
                                                     uint32_t windows) {
    const vkfmt_impl_fused_t *f = &s->as.fused;
    const vkfmt_impl_recode_t *r = &f->as.recode;
    const vkfmt_impl_recode_vectors_t v = {
        vkfmt_impl_repeat_lanes(r->raise),       vkfmt_impl_repeat_lanes(r->mask),
        vkfmt_impl_repeat_lanes(r->bias),        vkfmt_impl_repeat_lanes(r->factor),
        vkfmt_impl_repeat_lanes(r->lower),       vkfmt_impl_repeat_lanes(r->to_code),
        vkfmt_impl_repeat_lanes(r->whole),       vkfmt_impl_repeat_lanes(r->place),
        vkfmt_impl_repeat_lanes(r->short_mask),  vkfmt_impl_repeat_lanes(r->short_scale),
        vkfmt_impl_repeat_lanes(r->short_factor)};
    const vkfmt_impl_u32xn fill = vkfmt_impl_broadcast(f->fill);
    const vkfmt_impl_u32xn squeeze = vkfmt_impl_broadcast(f->squeeze);
    const vkfmt_impl_u32xn pair_shift = vkfmt_impl_splat_u32(r->pair_shift);
    const int32_t sample_shift = VKFMT_IMPL_I32(r->sample_shift);
    const size_t size = f->store_size;
    const size_t step = s->inputs[0].step / (2 * VKFMT_IMPL_HALVES);
    /* Two vectors that are packed into one take the groups in turn, so that each half ends up in order. */
    const size_t half_step = writer == VKFMT_IMPL_WRITER_WORDS ? step : 2 * step;
    const size_t second = writer == VKFMT_IMPL_WRITER_WORDS ? VKFMT_IMPL_HALVES * step : step;
    const bool is_sum = formula == VKFMT_IMPL_FORMULA_DOT && windows > 1;
    const unsigned char *next[VKFMT_IMPL_MAX_READS];
    vkfmt_impl_u16xn controls[VKFMT_IMPL_MAX_READS];
    VKFMT_IMPL_UNROLL
    for (uint32_t w = 0; w < windows; w++) {
        next[w] = in[w];
        controls[w] = VKFMT_IMPL_AS(u16, vkfmt_impl_broadcast(f->controls[w]));
    }
    for (; rounds != 0; rounds--, out += VKFMT_IMPL_HALVES * size) {
        vkfmt_impl_u16xn codes[2] = {{0}, {0}};
        VKFMT_IMPL_UNROLL
        for (uint32_t i = 0; i < 2 * windows; i++) {
            const vkfmt_impl_u16xn x =
                vkfmt_impl_shuffle16(vkfmt_impl_load_halves(next[i / 2] + i % 2 * second, half_step), controls[i / 2]);
            if (formula < VKFMT_IMPL_FORMULA_DOT) codes[i % 2] = x;
            if (formula == VKFMT_IMPL_FORMULA_DOT)
                codes[i % 2] += windows == 1 ? x & v.mask : (x & v.mask) >> sample_shift;
            if (formula == VKFMT_IMPL_FORMULA_MEAN) codes[i % 2] += vkfmt_impl_add_byte_pairs(x);
            next[i / 2] += i % 2 * 2 * VKFMT_IMPL_HALVES * step;
        }
        const vkfmt_impl_u16xn a = vkfmt_impl_recode_lanes(&v, formula, writer, is_sum ? codes[0] * v.raise : codes[0]);
        const vkfmt_impl_u16xn b = vkfmt_impl_recode_lanes(&v, formula, writer, is_sum ? codes[1] * v.raise : codes[1]);
        if (writer == VKFMT_IMPL_WRITER_WORDS) {
            vkfmt_impl_store_groups(out, size, squeeze, VKFMT_IMPL_AS(u32, a) | fill);
            out += VKFMT_IMPL_HALVES * size;
        }
        const vkfmt_impl_u32xn bytes = writer == VKFMT_IMPL_WRITER_WORDS ? VKFMT_IMPL_AS(u32, b)
            : writer == VKFMT_IMPL_WRITER_BYTES ? vkfmt_impl_pack_u8(VKFMT_IMPL_AS(i16, a), VKFMT_IMPL_AS(i16, b))
                                                : vkfmt_impl_pack_texels(a, b, v.place, pair_shift);
        vkfmt_impl_store_groups(out, size, squeeze, bytes | fill);
    }
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_recode_with(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                     unsigned char *const in[], size_t rounds,
                                                     vkfmt_impl_formula_t formula, uint32_t windows) {
    if (s->as.fused.writer == VKFMT_IMPL_WRITER_BYTES) {
        vkfmt_impl_recode_loop(s, out, in, rounds, formula, VKFMT_IMPL_WRITER_BYTES, windows);
    } else if (s->as.fused.writer == VKFMT_IMPL_WRITER_WORDS && formula != VKFMT_IMPL_FORMULA_MEAN) {
        vkfmt_impl_recode_loop(s, out, in, rounds, formula, VKFMT_IMPL_WRITER_WORDS, windows);
    } else if (formula < VKFMT_IMPL_FORMULA_DOT) {
        vkfmt_impl_recode_loop(s, out, in, rounds, formula, VKFMT_IMPL_WRITER_PACKED, windows);
    }
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_recode_windows(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                        unsigned char *const in[], size_t rounds,
                                                        vkfmt_impl_formula_t formula) {
    if (s->input_count == 1) vkfmt_impl_recode_with(s, out, in, rounds, formula, 1);
    if (s->input_count == 2) vkfmt_impl_recode_with(s, out, in, rounds, formula, 2);
    if (s->input_count == 4) vkfmt_impl_recode_with(s, out, in, rounds, formula, 4);
}

/* A dot has 1, 2 or 4 windows, and a rescaling has one. */
VKFMT_IMPL_VECTOR void vkfmt_impl_recode(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                         size_t rounds) {
    switch (s->as.fused.as.recode.formula) {
    case VKFMT_IMPL_FORMULA_SHORT: vkfmt_impl_recode_with(s, out, in, rounds, VKFMT_IMPL_FORMULA_SHORT, 1); break;
    case VKFMT_IMPL_FORMULA_RESCALE: vkfmt_impl_recode_with(s, out, in, rounds, VKFMT_IMPL_FORMULA_RESCALE, 1); break;
    case VKFMT_IMPL_FORMULA_WIDEN: vkfmt_impl_recode_with(s, out, in, rounds, VKFMT_IMPL_FORMULA_WIDEN, 1); break;
    case VKFMT_IMPL_FORMULA_DOT: vkfmt_impl_recode_windows(s, out, in, rounds, VKFMT_IMPL_FORMULA_DOT); break;
    case VKFMT_IMPL_FORMULA_MEAN: vkfmt_impl_recode_windows(s, out, in, rounds, VKFMT_IMPL_FORMULA_MEAN); break;
    }
}
#endif
