#pragma once
#include "codings.h"

/* Codes are moved field by field, as the tables describe them. */

static inline uint64_t vkfmt_impl_mask(const vkfmt_impl_field_t *f) {
    return f->bits == 0 ? 0 : UINT64_MAX >> (64 - f->bits);
}

static inline vkfmt_impl_field_t vkfmt_impl_exponent(int32_t format) {
    const vkfmt_impl_packing_t *p = vkfmt_impl_packing(format);
    const vkfmt_impl_field_t f = {VKFMT_IMPL_CODING_NONE, false, false, 3, 0, p->exponent_bits,
                                  p->exponent_offset,     0,     0,     0, 0};
    return f;
}

static inline int64_t vkfmt_impl_get(const vkfmt_impl_field_t *f, const unsigned char *texel) {
    uint64_t code = 0;
    for (uint32_t done = 0; done < f->bits; done += 8 - (f->offset + done) % 8) {
        code |= VKFMT_IMPL_CAST(uint64_t, texel[(f->offset + done) / 8]) >> (f->offset + done) % 8 << done;
    }
    code &= vkfmt_impl_mask(f);
    return f->is_signed ? vkfmt_impl_sign_extend(code, f->bits) : vkfmt_impl_as_signed(code);
}

/* Clamps a value to the field, except at 64 bits. The field's bits in the texel must be 0. */
static inline void vkfmt_impl_put(const vkfmt_impl_field_t *f, unsigned char *texel, int64_t value) {
    if (f->bits < 64) {
        const int64_t high = vkfmt_impl_as_signed(vkfmt_impl_mask(f) >> (f->is_signed ? 1 : 0));
        const int64_t low = f->is_signed ? -1 - high : 0;
        value = value < low ? low : value > high ? high : value;
    }
    const uint64_t code = VKFMT_IMPL_CAST(uint64_t, value) & vkfmt_impl_mask(f);
    for (uint32_t done = 0; done < f->bits; done += 8 - (f->offset + done) % 8) {
        unsigned char *byte = &texel[(f->offset + done) / 8];
        *byte = VKFMT_IMPL_CAST(unsigned char, *byte | code >> done << (f->offset + done) % 8);
    }
}
