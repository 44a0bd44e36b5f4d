#pragma once
#include "isa.h"

#ifdef VKFMT_IMPL_SSE2
#define VKFMT_IMPL_ISA(name) vkfmt_impl_##name##_sse2
#define VKFMT_IMPL_TARGET
#define VKFMT_IMPL_VECTOR_SIZE 16
#include "types.h"

#include "one_half.h"

#ifdef __AVX__
#define VKFMT_IMPL_SSE2_OP(instruction, a, b) __asm__("v" instruction " {%1, %0, %0|%0, %0, %1}" : "+x"(a) : "x"(b))
#define VKFMT_IMPL_SSE2_WIDEN(to, from) __asm__("vcvtps2pd {%1, %0|%0, %1}" : "=x"(to) : "x"(from))
#else
#define VKFMT_IMPL_SSE2_OP(instruction, a, b) __asm__(instruction " {%1, %0|%0, %1}" : "+x"(a) : "x"(b))
#define VKFMT_IMPL_SSE2_WIDEN(to, from) __asm__("cvtps2pd {%1, %0|%0, %1}" : "=x"(to) : "x"(from))
#endif
#define VKFMT_IMPL_SSE2_BINARY(type, name, instruction) \
    VKFMT_IMPL_VECTOR_INLINE type name(type a, type b) { \
        VKFMT_IMPL_SSE2_OP(instruction, a, b); \
        return a; \
    }

VKFMT_IMPL_SSE2_BINARY(vkfmt_impl_f32xn, vkfmt_impl_min_f32, "minps")
VKFMT_IMPL_SSE2_BINARY(vkfmt_impl_f32xn, vkfmt_impl_max_f32, "maxps")
VKFMT_IMPL_SSE2_BINARY(vkfmt_impl_f32xn, vkfmt_impl_mul_f32, "mulps")

/* Without a fused product, rounding once takes doubles. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_round_product(vkfmt_impl_f32xn x, vkfmt_impl_f32xn scale) {
    typedef double doubles __attribute__((vector_size(16)));
    const vkfmt_impl_f32xn upper = {x[2], x[3], x[2], x[3]};
    const vkfmt_impl_f32xn upper_scale = {scale[2], scale[3], scale[2], scale[3]};
    doubles a, b, a_scale, b_scale;
    VKFMT_IMPL_SSE2_WIDEN(a, x);
    VKFMT_IMPL_SSE2_WIDEN(b, upper);
    VKFMT_IMPL_SSE2_WIDEN(a_scale, scale);
    VKFMT_IMPL_SSE2_WIDEN(b_scale, upper_scale);
    const vkfmt_impl_u64xn first = VKFMT_IMPL_AS(u64, __builtin_ia32_cvtpd2dq(a * a_scale));
    const vkfmt_impl_u64xn second = VKFMT_IMPL_AS(u64, __builtin_ia32_cvtpd2dq(b * b_scale));
    const vkfmt_impl_u64xn codes = {first[0], second[0]};
    return VKFMT_IMPL_AS(u32, codes);
}

#include "../stages/bytes.h"
#include "../stages/floats.h"
#include "../stages/rows.h"
#endif
