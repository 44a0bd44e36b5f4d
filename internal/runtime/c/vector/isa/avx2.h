#pragma once
#include "sse2.h"

#ifdef VKFMT_IMPL_AVX2
#undef VKFMT_IMPL_ISA
#undef VKFMT_IMPL_TARGET
#undef VKFMT_IMPL_VECTOR_SIZE
#define VKFMT_IMPL_ISA(name) vkfmt_impl_##name##_avx2
#if (defined(_WIN32) || defined(__CYGWIN__)) && !defined(__clang__)
/* On Windows, gcc spills 32-byte vectors to a stack that it has not aligned for them (its bug 54412). */
#define VKFMT_IMPL_TARGET __attribute__((target("avx2,fma,f16c,prefer-vector-width=128")))
#define VKFMT_IMPL_VECTOR_SIZE 16
#else
#define VKFMT_IMPL_TARGET __attribute__((target("avx2,fma,f16c")))
#define VKFMT_IMPL_VECTOR_SIZE 32
#endif
#include "types.h"

static inline bool vkfmt_impl_ask_for_avx2(void) {
    const uint32_t needed = 1u << 12 | 1u << 27 | 1u << 28 | 1u << 29; /* FMA, OSXSAVE, AVX, F16C */
    uint32_t a, b, c, d, highest;
    __asm__ volatile("cpuid" : "=a"(highest), "=b"(b), "=c"(c), "=d"(d) : "0"(0), "2"(0));
    __asm__ volatile("cpuid" : "=a"(a), "=b"(b), "=c"(c), "=d"(d) : "0"(1), "2"(0));
    if (highest < 7 || (c & needed) != needed) return false;
    __asm__ volatile("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
    if ((a & 6) != 6) return false; /* the system does not save the registers */
    __asm__ volatile("cpuid" : "=a"(a), "=b"(b), "=c"(c), "=d"(d) : "0"(7), "2"(0));
    return (b & 1u << 5) != 0;
}

static inline bool vkfmt_impl_has_avx2(void) {
    /* 0 until the processor has been asked, and then 1 for yes or -1 for no. */
    static int answer;
    if (__atomic_load_n(&answer, __ATOMIC_RELAXED) == 0)
        __atomic_store_n(&answer, vkfmt_impl_ask_for_avx2() ? 1 : -1, __ATOMIC_RELAXED);
    return __atomic_load_n(&answer, __ATOMIC_RELAXED) > 0;
}

/* Where it may, clang always takes an operand from memory. */
#ifdef __clang__
#define VKFMT_IMPL_AVX2_OPERAND "x"
#else
#define VKFMT_IMPL_AVX2_OPERAND "xm"
#endif
#define VKFMT_IMPL_AVX2_OP(instruction, a, b) \
    __asm__(instruction " {%2, %1, %0|%0, %1, %2}" : "=x"(a) : "x"(a), VKFMT_IMPL_AVX2_OPERAND(b))
#define VKFMT_IMPL_AVX2_BINARY(type, name, instruction) \
    VKFMT_IMPL_VECTOR_INLINE type name(type a, type b) { \
        VKFMT_IMPL_AVX2_OP(instruction, a, b); \
        return a; \
    }

VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_i16xn, vkfmt_impl_mulhrs_i16, "vpmulhrsw")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_u16xn, vkfmt_impl_mulhi_u16, "vpmulhuw")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_u16xn, vkfmt_impl_adds_u16, "vpaddusw")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_i16xn, vkfmt_impl_adds_i16, "vpaddsw")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_i16xn, vkfmt_impl_min_i16, "vpminsw")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_i16xn, vkfmt_impl_max_i16, "vpmaxsw")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_f32xn, vkfmt_impl_min_f32, "vminps")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_f32xn, vkfmt_impl_max_f32, "vmaxps")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_f32xn, vkfmt_impl_mul_f32, "vmulps")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_u32xn, vkfmt_impl_shuffle, "vpshufb")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_u32xn, vkfmt_impl_zip_low_u8, "vpunpcklbw")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_u32xn, vkfmt_impl_zip_high_u8, "vpunpckhbw")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_u32xn, vkfmt_impl_zip_low_u16, "vpunpcklwd")
VKFMT_IMPL_AVX2_BINARY(vkfmt_impl_u32xn, vkfmt_impl_zip_high_u16, "vpunpckhwd")

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_even_u32(vkfmt_impl_u32xn a, vkfmt_impl_u32xn b) {
    __asm__("vshufps {$0x88, %2, %1, %0|%0, %1, %2, 0x88}" : "=x"(a) : "x"(a), "x"(b));
    return a;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_odd_u32(vkfmt_impl_u32xn a, vkfmt_impl_u32xn b) {
    __asm__("vshufps {$0xDD, %2, %1, %0|%0, %1, %2, 0xDD}" : "=x"(a) : "x"(a), "x"(b));
    return a;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_add_byte_pairs(vkfmt_impl_u16xn x) {
    VKFMT_IMPL_AVX2_OP("vpmaddubsw", x, vkfmt_impl_splat_u16(0x0101));
    return x;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_i32xn vkfmt_impl_madd_i16(vkfmt_impl_i16xn a, vkfmt_impl_i16xn b) {
    VKFMT_IMPL_AVX2_OP("vpmaddwd", a, b);
    return VKFMT_IMPL_AS(i32, a);
}

#if VKFMT_IMPL_VECTOR_SIZE == 32
/* These work on memory, which spares the units that shuffle. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_broadcast(const void *from) {
    vkfmt_impl_u32xn v;
    __asm__("vbroadcasti128 {%1, %0|%0, %1}" : "=x"(v) : "m"(*VKFMT_IMPL_CAST(const vkfmt_impl_half_t *, from)));
    return v;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_load_apart(const void *first, const void *second) {
    vkfmt_impl_u32xn v = vkfmt_impl_broadcast(first);
    __asm__("vinserti128 {$1, %1, %0, %0|%0, %0, %1, 1}"
            : "+x"(v)
            : "m"(*VKFMT_IMPL_CAST(const vkfmt_impl_half_t *, second)));
    return v;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_load_halves(const unsigned char *from, size_t step) {
    return vkfmt_impl_load_apart(from, from + step);
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_store_halves(unsigned char *to, size_t step, vkfmt_impl_u32xn v) {
    const vkfmt_impl_u32xn_sse2 low = {v[0], v[1], v[2], v[3]};
    void *second = to + step;
    memcpy(to, &low, sizeof low);
    __asm__("vextracti128 {$1, %1, %0|%0, %1, 1}" : "=m"(*VKFMT_IMPL_CAST(vkfmt_impl_half_t *, second)) : "x"(v));
}

/* Puts the results of an operation that works by halves in order: those from a, and then those from b. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn VKFMT_IMPL_ISA(join_halves)(vkfmt_impl_u32xn v) {
    __asm__("vpermq {$0xD8, %1, %0|%0, %1, 0xD8}" : "=x"(v) : "x"(v));
    return v;
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_store_low_halves(unsigned char *to, vkfmt_impl_u32xn v) {
    const vkfmt_impl_u32xn joined = VKFMT_IMPL_ISA(join_halves)(v);
    const vkfmt_impl_u32xn_sse2 low = {joined[0], joined[1], joined[2], joined[3]};
    memcpy(to, &low, sizeof low);
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_zip_low_halves(vkfmt_impl_u32xn a, vkfmt_impl_u32xn b) {
    __asm__("vinserti128 {$1, %x2, %1, %0|%0, %1, %x2, 1}" : "=x"(a) : "x"(a), "x"(b));
    return a;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_zip_high_halves(vkfmt_impl_u32xn a, vkfmt_impl_u32xn b) {
    __asm__("vperm2i128 {$0x31, %2, %1, %0|%0, %1, %2, 0x31}" : "=x"(a) : "x"(a), "x"(b));
    return a;
}
#else
#include "halves.h"

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn VKFMT_IMPL_ISA(join_halves)(vkfmt_impl_u32xn v) { return v; }
#endif

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_spread(const unsigned char *t, vkfmt_impl_u32xn control) {
    return vkfmt_impl_shuffle(vkfmt_impl_broadcast(t), control);
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u64xn vkfmt_impl_swap_u64(vkfmt_impl_u64xn v) {
    __asm__("vpshufd {$0x4E, %1, %0|%0, %1, 0x4E}" : "=x"(v) : "x"(v));
    return v;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_pack_u8(vkfmt_impl_i16xn a, vkfmt_impl_i16xn b) {
    VKFMT_IMPL_AVX2_OP("vpackuswb", a, b);
    return VKFMT_IMPL_AS(u32, a);
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_i16xn vkfmt_impl_add_pairs_i16(vkfmt_impl_i16xn a, vkfmt_impl_i16xn b) {
    VKFMT_IMPL_AVX2_OP("vpmaddwd", a, vkfmt_impl_splat_i16(1));
    VKFMT_IMPL_AVX2_OP("vpmaddwd", b, vkfmt_impl_splat_i16(1));
    VKFMT_IMPL_AVX2_OP("vpackssdw", a, b);
    return VKFMT_IMPL_AS(i16, VKFMT_IMPL_ISA(join_halves)(VKFMT_IMPL_AS(u32, a)));
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn vkfmt_impl_add_pairs_f32(vkfmt_impl_f32xn a, vkfmt_impl_f32xn b) {
    VKFMT_IMPL_AVX2_OP("vhaddps", a, b);
    return VKFMT_IMPL_AS(f32, VKFMT_IMPL_ISA(join_halves)(VKFMT_IMPL_AS(u32, a)));
}

/* Returns a * b + c, rounded once. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn VKFMT_IMPL_ISA(fma)(vkfmt_impl_f32xn a, vkfmt_impl_f32xn b,
                                                              vkfmt_impl_f32xn c) {
    __asm__("vfmadd213ps {%2, %1, %0|%0, %1, %2}" : "+x"(a) : "x"(b), "x"(c));
    return a;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn vkfmt_impl_reciprocal_error(vkfmt_impl_f32xn reciprocal,
                                                                      vkfmt_impl_f32xn divisor) {
    return VKFMT_IMPL_ISA(fma)(-reciprocal, divisor, vkfmt_impl_splat_f32(1)) * reciprocal;
}

/* For codes of up to 16 bits, the two fused products round as a quotient does. */
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn vkfmt_impl_divide(vkfmt_impl_f32xn x, vkfmt_impl_f32xn divisor,
                                                            vkfmt_impl_f32xn high, vkfmt_impl_f32xn low,
                                                            vkfmt_impl_f32xn fill) {
    (void)divisor;
    return VKFMT_IMPL_ISA(fma)(x, high, VKFMT_IMPL_ISA(fma)(x, low, fill));
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_round_product(vkfmt_impl_f32xn x, vkfmt_impl_f32xn scale) {
    return VKFMT_IMPL_AS(u32, VKFMT_IMPL_ISA(fma)(x, scale, vkfmt_impl_splat_f32(VKFMT_IMPL_ROUNDER)));
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_round_i32(vkfmt_impl_f32xn x) {
    vkfmt_impl_u32xn n;
    __asm__("vcvtps2dq {%1, %0|%0, %1}" : "=x"(n) : "x"(x));
    return n ^
        VKFMT_IMPL_AS(u32, x >= vkfmt_impl_splat_f32(2147483648.0f)); /* the instruction gives INT32_MIN for these */
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_store_interleaved(unsigned char *to, vkfmt_impl_u32xn a, vkfmt_impl_u32xn b) {
    vkfmt_impl_u32xn low = a;
    VKFMT_IMPL_AVX2_OP("vpunpckldq", low, b);
    VKFMT_IMPL_AVX2_OP("vpunpckhdq", a, b);
    vkfmt_impl_store_halves(to, 32, low);
    vkfmt_impl_store_halves(to + 16, 32, a);
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn vkfmt_impl_load_f16(const unsigned char *from) {
    vkfmt_impl_u32xn_sse2 halves = {0};
    vkfmt_impl_f32xn x;
    memcpy(&halves, from, VKFMT_IMPL_BYTES / 2);
    __asm__("vcvtph2ps {%1, %0|%0, %1}" : "=x"(x) : "x"(halves));
    return x;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_look_up(const uint32_t *table, vkfmt_impl_u32xn i) {
    vkfmt_impl_u32xn entries = {0};
    vkfmt_impl_u32xn mask = ~entries;
    __asm__("vpgatherdd {%1, (%2,%3,4), %0|%0, [%2+%3*4], %1}" : "+&x"(entries), "+&x"(mask) : "r"(table), "x"(i));
    return entries;
}

#include "../stages/bytes.h"
#include "../stages/floats.h"
#include "../stages/rows.h"

#if VKFMT_IMPL_VECTOR_SIZE == 32
#define VKFMT_IMPL_F16C

/* These take half floats in the order of red, green, blue and alpha, two texels at a time. */

VKFMT_IMPL_VECTOR size_t vkfmt_impl_decode_half_rows(size_t size, const unsigned char *t, float *rgba, size_t count) {
    const uint64_t mask = UINT64_MAX >> (64 - 8 * size);
    const uint64_t fill = UINT64_C(0x3C00000000000000) & ~mask;
    size_t done = 0;
    for (const unsigned char *last = t + count * size - 16; t <= last; t += 2 * size, done += 2) {
        const vkfmt_impl_u64xn_sse2 both = {vkfmt_impl_load64(t, 0), vkfmt_impl_load64(t + size, 0)};
        const vkfmt_impl_u64xn_sse2 halves = (both & mask) | fill;
        vkfmt_impl_f32xn x;
        vkfmt_impl_i32xn codes;
        __asm__("vcvtph2ps {%1, %0|%0, %1}" : "=x"(x) : "x"(halves));
        __asm__("vpmovzxwd {%1, %0|%0, %1}" : "=x"(codes) : "x"(halves));
        const vkfmt_impl_i32xn bits =
            VKFMT_IMPL_AS(i32, x) ^ ((x != x) & (~codes & 0x200) << 13); /* a signalling NaN stays one */
        memcpy(rgba + 4 * done, &bits, sizeof bits);
    }
    return done;
}

VKFMT_IMPL_VECTOR size_t vkfmt_impl_encode_half_rows(size_t size, unsigned char *t, const float *rgba, size_t count) {
    size_t done = 0;
    for (const unsigned char *last = t + count * size - 16; t <= last; t += 2 * size, done += 2) {
        const vkfmt_impl_f32xn x = VKFMT_IMPL_AS(f32, vkfmt_impl_load_vector(rgba + 4 * done));
        vkfmt_impl_u64xn_sse2 halves;
        __asm__("vcvtps2ph {$0, %1, %0|%0, %1, 0}"
                : "=x"(halves)
                : "x"(vkfmt_impl_select(x == x, VKFMT_IMPL_AS(u32, x), vkfmt_impl_splat_u32(VKFMT_IMPL_QUIET_NAN))));
        vkfmt_impl_store64(t, 0, halves[0]);
        vkfmt_impl_store64(t + size, 0, halves[1]);
    }
    return done;
}
#endif
#endif
