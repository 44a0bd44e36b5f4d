#pragma once
#include "../../convert/stages/floats.h"
#include "../isa/widest.h"

/* Planes of codes that are not scaled, or wider than 16 bits. They only pay where shuffles gather them. */
#ifdef VKFMT_IMPL_SHUFFLES
/* A small float's mantissa is shorter than a float's by dropped bits, and its exponent lower by rebias. */
typedef struct vkfmt_impl_small_float_t {
    uint32_t magnitude_bits, dropped, rebias, largest;
} vkfmt_impl_small_float_t;

static inline vkfmt_impl_small_float_t vkfmt_impl_small_float(const vkfmt_impl_field_t *f) {
    const uint32_t magnitude_bits = f->coding == VKFMT_IMPL_CODING_UFLOAT ? f->bits : f->bits - 1;
    const uint32_t mantissa_bits = magnitude_bits - f->exponent_bits;
    const uint32_t specials = f->coding == VKFMT_IMPL_CODING_FINITE ? 1 : 1u << mantissa_bits;
    const vkfmt_impl_small_float_t s = {magnitude_bits, 23 - mantissa_bits, (128 - (1u << f->exponent_bits) / 2) << 23,
                                        (1u << magnitude_bits) - 1 - specials};
    return s;
}

VKFMT_IMPL_VECTOR void vkfmt_impl_decode_small_floats(const vkfmt_impl_field_t *f, unsigned char *plane, size_t size) {
    const vkfmt_impl_small_float_t s = vkfmt_impl_small_float(f);
    const uint32_t shift = f->offset;
    const vkfmt_impl_u32xn least_normal = vkfmt_impl_splat_u32(s.rebias + 0x800000);
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_u32xn codes = vkfmt_impl_load_vector(plane + i) >> shift;
        const vkfmt_impl_u32xn magnitude = codes & ((1u << s.magnitude_bits) - 1);
        const vkfmt_impl_u32xn bits = magnitude << s.dropped;
        const vkfmt_impl_u32xn subnormal =
            VKFMT_IMPL_AS(u32, VKFMT_IMPL_AS(f32, bits + least_normal) - VKFMT_IMPL_AS(f32, least_normal));
        const vkfmt_impl_u32xn finite =
            vkfmt_impl_select(VKFMT_IMPL_AS(i32, bits) < 0x800000, subnormal, bits + s.rebias);
        const vkfmt_impl_u32xn x = finite |
            (VKFMT_IMPL_AS(u32, VKFMT_IMPL_AS(i32, magnitude) > VKFMT_IMPL_I32(s.largest)) & 0x7F800000) |
            codes >> s.magnitude_bits << 31;
        memcpy(plane + i, &x, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void vkfmt_impl_decode_halves(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                unsigned char *const in[], size_t rounds) {
    const unsigned char *const halves = in[0];
    const size_t size = 4 * rounds;
    (void)s;
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_f32xn x = vkfmt_impl_load_f16(halves + i / 2);
        memcpy(out + i, &x, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void vkfmt_impl_encode_small_floats(const vkfmt_impl_field_t *f, unsigned char *out,
                                                      const unsigned char *in, size_t size) {
    const vkfmt_impl_small_float_t s = vkfmt_impl_small_float(f);
    const uint32_t shift = f->offset;
    const bool has_sign = f->coding != VKFMT_IMPL_CODING_UFLOAT;
    const vkfmt_impl_u32xn larger = vkfmt_impl_splat_u32(s.rebias + ((s.dropped + 1) << 23));
    const vkfmt_impl_u32xn nan = vkfmt_impl_splat_u32((s.largest + 1) | 1u << (22 - s.dropped));
    const uint32_t limit = f->coding == VKFMT_IMPL_CODING_FLOAT ? s.largest + 1 : s.largest;
    const vkfmt_impl_f32xn highest = VKFMT_IMPL_AS(f32, vkfmt_impl_splat_u32((limit << s.dropped) + s.rebias));
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_u32xn x = vkfmt_impl_load_vector(in + i);
        const vkfmt_impl_u32xn bits =
            VKFMT_IMPL_AS(u32, vkfmt_impl_min_f32(VKFMT_IMPL_AS(f32, x & 0x7FFFFFFF), highest));
        const vkfmt_impl_u32xn normal =
            (bits + ((1u << (s.dropped - 1)) - 1 - s.rebias) + (bits >> s.dropped & 1)) >> s.dropped;
        const vkfmt_impl_u32xn subnormal =
            VKFMT_IMPL_AS(u32, VKFMT_IMPL_AS(f32, bits) + VKFMT_IMPL_AS(f32, larger)) - larger;
        vkfmt_impl_u32xn codes =
            vkfmt_impl_select(VKFMT_IMPL_AS(i32, bits) < VKFMT_IMPL_I32(s.rebias + 0x800000), subnormal, normal);
        /* Without a sign, only infinity itself stays infinite. */
        codes = has_sign
            ? codes | x >> 31 << s.magnitude_bits
            : (codes - VKFMT_IMPL_AS(u32, x == 0x7F800000)) & VKFMT_IMPL_AS(u32, VKFMT_IMPL_AS(i32, x) >= 0);
        codes = vkfmt_impl_select(VKFMT_IMPL_AS(f32, x) == VKFMT_IMPL_AS(f32, x), codes, nan) << shift;
        memcpy(out + i, &codes, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR void vkfmt_impl_decode_integers32(bool is_signed, unsigned char *plane, size_t size) {
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_u32xn codes = vkfmt_impl_load_vector(plane + i);
        const vkfmt_impl_i32xn high = is_signed ? VKFMT_IMPL_AS(i32, codes) >> 16 : VKFMT_IMPL_AS(i32, codes >> 16);
        const vkfmt_impl_f32xn x = __builtin_convertvector(high, vkfmt_impl_f32xn) * 65536.0f +
            __builtin_convertvector(VKFMT_IMPL_AS(i32, codes & 0xFFFF), vkfmt_impl_f32xn);
        memcpy(plane + i, &x, VKFMT_IMPL_BYTES);
    }
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_round_u32(vkfmt_impl_f32xn x) {
    const vkfmt_impl_f32xn top_bit = vkfmt_impl_splat_f32(2147483648.0f);
    const vkfmt_impl_u32xn has_top_bit = VKFMT_IMPL_AS(u32, x >= top_bit);
    return vkfmt_impl_round_i32(vkfmt_impl_max_f32(x, vkfmt_impl_splat_f32(0)) -
                                VKFMT_IMPL_AS(f32, VKFMT_IMPL_AS(u32, top_bit) & has_top_bit)) |
        has_top_bit << 31;
}

VKFMT_IMPL_VECTOR void vkfmt_impl_encode_integers32(bool is_signed, unsigned char *out, const unsigned char *in,
                                                    size_t size) {
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_f32xn x = VKFMT_IMPL_ISA(load_numbers)(in + i);
        const vkfmt_impl_u32xn codes = is_signed ? vkfmt_impl_round_i32(x) : vkfmt_impl_round_u32(x);
        memcpy(out + i, &codes, VKFMT_IMPL_BYTES);
    }
}

/* Vectors split a float into the two words of its integer. Every step is exact but the rounding of the low word. */
VKFMT_IMPL_VECTOR void vkfmt_impl_encode_integers64(bool is_signed, unsigned char *out, const unsigned char *in,
                                                    size_t size) {
    const vkfmt_impl_f32xn word = vkfmt_impl_splat_f32(4294967296.0f);
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_f32xn x = VKFMT_IMPL_ISA(load_numbers)(in + i);
        const vkfmt_impl_u32xn negative = VKFMT_IMPL_AS(u32, x < 0);
        const vkfmt_impl_f32xn magnitude = is_signed ? VKFMT_IMPL_AS(f32, VKFMT_IMPL_AS(u32, x) & 0x7FFFFFFF)
                                                     : vkfmt_impl_max_f32(x, vkfmt_impl_splat_f32(0));
        const vkfmt_impl_i32xn overflows =
            magnitude >= vkfmt_impl_splat_f32(is_signed ? 9223372036854775808.0f : 18446744073709551616.0f);
        /* From 2^23 on, a float has no fraction to cut off. */
        const vkfmt_impl_f32xn words = vkfmt_impl_mul_f32(magnitude, 1.0f / word);
        const vkfmt_impl_f32xn cut = __builtin_convertvector(
            __builtin_convertvector(vkfmt_impl_min_f32(words, vkfmt_impl_splat_f32(8388608.0f)), vkfmt_impl_i32xn),
            vkfmt_impl_f32xn);
        const vkfmt_impl_f32xn whole = VKFMT_IMPL_AS(
            f32, vkfmt_impl_select(words < 8388608.0f, VKFMT_IMPL_AS(u32, cut), VKFMT_IMPL_AS(u32, words)));
        vkfmt_impl_u32xn high = vkfmt_impl_round_u32(whole);
        vkfmt_impl_u32xn low =
            vkfmt_impl_round_u32(magnitude - vkfmt_impl_mul_f32(whole, word)) | VKFMT_IMPL_AS(u32, overflows);
        if (is_signed) {
            const vkfmt_impl_u32xn carry = negative & ~VKFMT_IMPL_AS(u32, overflows);
            high = (vkfmt_impl_select(overflows, vkfmt_impl_splat_u32(INT32_MAX), high) ^ negative) -
                (carry & VKFMT_IMPL_AS(u32, low == 0));
            low = (low ^ negative) - carry;
        }
        vkfmt_impl_store_interleaved(out + 2 * i, low, high);
    }
}

VKFMT_IMPL_VECTOR void vkfmt_impl_encode_srgb8(unsigned char *out, const unsigned char *in, size_t count) {
    const vkfmt_impl_f32xn lowest = VKFMT_IMPL_AS(f32, vkfmt_impl_splat_u32(VKFMT_IMPL_FIRST_SRGB_BUCKET << 16));
    for (size_t i = 0; i < 4 * count; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_u32xn bits =
            VKFMT_IMPL_AS(u32,
                          vkfmt_impl_min_f32(vkfmt_impl_max_f32(VKFMT_IMPL_ISA(load_numbers)(in + i), lowest),
                                             vkfmt_impl_splat_f32(1)));
        const vkfmt_impl_u32xn codes =
            (vkfmt_impl_look_up(vkfmt_impl_srgb8_buckets, (bits >> 16) - VKFMT_IMPL_FIRST_SRGB_BUCKET) +
             (bits & 0xFFFF)) >>
            16;
        memcpy(out + i, &codes, VKFMT_IMPL_BYTES);
    }
}

static inline void vkfmt_impl_decode_srgb8(unsigned char *plane, size_t count) {
    VKFMT_IMPL_UNROLL_TWICE
    for (size_t i = 0; i < count; i++) vkfmt_impl_set_float(plane, i, vkfmt_impl_srgb8_values[plane[4 * i]]);
}

/* Compiled for the vector target, these loops get its conversions. */
VKFMT_IMPL_VECTOR void vkfmt_impl_decode_words64(vkfmt_impl_coding_t coding, unsigned char *plane, size_t count) {
    for (size_t i = 0; coding == VKFMT_IMPL_CODING_UINT && i < count; i++)
        vkfmt_impl_set_float(plane, i, vkfmt_impl_from_uint64(vkfmt_impl_load64(plane + 8 * i, 0)));
    for (size_t i = 0; coding == VKFMT_IMPL_CODING_SINT && i < count; i++)
        vkfmt_impl_set_float(plane, i, vkfmt_impl_from_int(vkfmt_impl_as_signed(vkfmt_impl_load64(plane + 8 * i, 0))));
}

typedef double vkfmt_impl_doubles_t __attribute__((vector_size(VKFMT_IMPL_VECTOR_SIZE)));
typedef float vkfmt_impl_half_of_floats_t __attribute__((vector_size(VKFMT_IMPL_VECTOR_SIZE / 2)));

VKFMT_IMPL_VECTOR void vkfmt_impl_decode_doubles(unsigned char *plane, size_t size) {
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES / 2) {
        vkfmt_impl_doubles_t wide;
        memcpy(&wide, plane + 2 * i, sizeof wide);
        const vkfmt_impl_half_of_floats_t x = __builtin_convertvector(wide, vkfmt_impl_half_of_floats_t);
        memcpy(plane + i, &x, sizeof x);
    }
}

VKFMT_IMPL_VECTOR void vkfmt_impl_encode_doubles(unsigned char *out, const unsigned char *in, size_t size) {
    for (size_t i = 0; i < size; i += VKFMT_IMPL_BYTES / 2) {
        vkfmt_impl_half_of_floats_t x;
        memcpy(&x, in + i, sizeof x);
        const vkfmt_impl_doubles_t wide = __builtin_convertvector(x, vkfmt_impl_doubles_t);
        memcpy(out + 2 * i, &wide, sizeof wide);
    }
}

/* It works in place. */
static inline void vkfmt_impl_decode_plane(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                           size_t rounds) {
    const vkfmt_impl_field_t *f = &s->as.field;
    (void)in;
    if (f->coding == VKFMT_IMPL_CODING_SRGB) {
        vkfmt_impl_decode_srgb8(out, rounds);
    } else if (f->bits <= 16) {
        vkfmt_impl_decode_small_floats(f, out, 4 * rounds);
    } else if (f->bits == 32) {
        vkfmt_impl_decode_integers32(f->is_signed, out, 4 * rounds);
    } else if (f->coding == VKFMT_IMPL_CODING_FLOAT) {
        vkfmt_impl_decode_doubles(out, 4 * rounds);
    } else {
        vkfmt_impl_decode_words64(f->coding, out, rounds);
    }
}

static inline void vkfmt_impl_encode_plane(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                           size_t rounds) {
    const vkfmt_impl_field_t *f = &s->as.field;
    if (f->coding == VKFMT_IMPL_CODING_SRGB) {
        vkfmt_impl_encode_srgb8(out, in[0], rounds);
    } else if (f->bits <= 16) {
        vkfmt_impl_encode_small_floats(f, out, in[0], 4 * rounds);
    } else if (f->bits == 32) {
        vkfmt_impl_encode_integers32(f->is_signed, out, in[0], 4 * rounds);
    } else if (f->coding == VKFMT_IMPL_CODING_FLOAT) {
        vkfmt_impl_encode_doubles(out, in[0], 4 * rounds);
    } else {
        vkfmt_impl_encode_integers64(f->is_signed, out, in[0], 4 * rounds);
    }
}
#endif
