#pragma once
#include "isa.h"

#ifdef VKFMT_IMPL_NEON
#define VKFMT_IMPL_ISA(name) vkfmt_impl_##name##_neon
#define VKFMT_IMPL_TARGET
#define VKFMT_IMPL_VECTOR_SIZE 16
#include "types.h"

#include "one_half.h"

#define VKFMT_IMPL_NEON_OP(instruction, a, b) __asm__(instruction : "+w"(a) : "w"(b))
#define VKFMT_IMPL_NEON_BINARY(type, name, instruction) \
    VKFMT_IMPL_VECTOR_INLINE type name(type a, type b) { \
        VKFMT_IMPL_NEON_OP(instruction, a, b); \
        return a; \
    }

VKFMT_IMPL_NEON_BINARY(vkfmt_impl_i16xn, vkfmt_impl_mulhrs_i16, "sqrdmulh %0.8h, %0.8h, %1.8h")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_u16xn, vkfmt_impl_adds_u16, "uqadd %0.8h, %0.8h, %1.8h")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_i16xn, vkfmt_impl_adds_i16, "sqadd %0.8h, %0.8h, %1.8h")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_i16xn, vkfmt_impl_min_i16, "smin %0.8h, %0.8h, %1.8h")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_i16xn, vkfmt_impl_max_i16, "smax %0.8h, %0.8h, %1.8h")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_i16xn, vkfmt_impl_add_pairs_i16, "addp %0.8h, %0.8h, %1.8h")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_f32xn, vkfmt_impl_min_f32, "fmin %0.4s, %0.4s, %1.4s")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_f32xn, vkfmt_impl_max_f32, "fmax %0.4s, %0.4s, %1.4s")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_f32xn, vkfmt_impl_mul_f32, "fmul %0.4s, %0.4s, %1.4s")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_u32xn, vkfmt_impl_shuffle, "tbl %0.16b, {%0.16b}, %1.16b")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_u32xn, vkfmt_impl_zip_low_u8, "zip1 %0.16b, %0.16b, %1.16b")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_u32xn, vkfmt_impl_zip_high_u8, "zip2 %0.16b, %0.16b, %1.16b")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_u32xn, vkfmt_impl_zip_low_u16, "zip1 %0.8h, %0.8h, %1.8h")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_u32xn, vkfmt_impl_zip_high_u16, "zip2 %0.8h, %0.8h, %1.8h")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_u32xn, vkfmt_impl_even_u32, "uzp1 %0.4s, %0.4s, %1.4s")
VKFMT_IMPL_NEON_BINARY(vkfmt_impl_u32xn, vkfmt_impl_odd_u32, "uzp2 %0.4s, %0.4s, %1.4s")

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_add_byte_pairs(vkfmt_impl_u16xn x) {
    __asm__("uaddlp %0.8h, %0.16b" : "+w"(x));
    return x;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_i32xn vkfmt_impl_madd_i16(vkfmt_impl_i16xn a, vkfmt_impl_i16xn b) {
    vkfmt_impl_i32xn low, high;
    __asm__("smull %0.4s, %1.4h, %2.4h" : "=w"(low) : "w"(a), "w"(b));
    __asm__("smull2 %0.4s, %1.8h, %2.8h" : "=w"(high) : "w"(a), "w"(b));
    VKFMT_IMPL_NEON_OP("addp %0.4s, %0.4s, %1.4s", low, high);
    return low;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_mulhi_u16(vkfmt_impl_u16xn a, vkfmt_impl_u16xn b) {
    vkfmt_impl_u16xn low, high;
    __asm__("umull %0.4s, %1.4h, %2.4h" : "=w"(low) : "w"(a), "w"(b));
    __asm__("umull2 %0.4s, %1.8h, %2.8h" : "=w"(high) : "w"(a), "w"(b));
    VKFMT_IMPL_NEON_OP("uzp2 %0.8h, %0.8h, %1.8h", low, high);
    return low;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_pack_u8(vkfmt_impl_i16xn a, vkfmt_impl_i16xn b) {
    __asm__("sqxtun %0.8b, %0.8h" : "+w"(a));
    VKFMT_IMPL_NEON_OP("sqxtun2 %0.16b, %1.8h", a, b);
    return VKFMT_IMPL_AS(u32, a);
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_round_product(vkfmt_impl_f32xn x, vkfmt_impl_f32xn scale) {
    vkfmt_impl_f32xn sum = vkfmt_impl_splat_f32(VKFMT_IMPL_ROUNDER);
    __asm__("fmla %0.4s, %1.4s, %2.4s" : "+w"(sum) : "w"(x), "w"(scale));
    return VKFMT_IMPL_AS(u32, sum);
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_round_i32(vkfmt_impl_f32xn x) {
    __asm__("fcvtns %0.4s, %0.4s" : "+w"(x));
    return VKFMT_IMPL_AS(u32, x);
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_store_interleaved(unsigned char *to, vkfmt_impl_u32xn a, vkfmt_impl_u32xn b) {
    const vkfmt_impl_u32xn both[2] = {{a[0], b[0], a[1], b[1]}, {a[2], b[2], a[3], b[3]}};
    memcpy(to, both, sizeof both);
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn vkfmt_impl_load_f16(const unsigned char *from) {
    vkfmt_impl_f32xn x = {0};
    memcpy(&x, from, VKFMT_IMPL_BYTES / 2);
    __asm__("fcvtl %0.4s, %0.4h" : "+w"(x));
    return x;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_look_up(const uint32_t *table, vkfmt_impl_u32xn i) {
    const vkfmt_impl_u32xn entries = {table[i[0]], table[i[1]], table[i[2]], table[i[3]]};
    return entries;
}

#include "../stages/bytes.h"
#include "../stages/floats.h"
#include "../stages/rows.h"
#endif
