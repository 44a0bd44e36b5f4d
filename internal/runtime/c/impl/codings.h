#pragma once
#include "sizes.h"

#include <float.h>
#include <string.h>

/* What the kernels are made of. Each function is small, and a kernel gives it constants. */

/* With the address sanitizer, forced inlining would make compiling take five times as long. clang-cl has no __GNUC__.
 */
#if (defined(__GNUC__) || defined(__clang__)) && defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__)
#define VKFMT_IMPL_INLINE static inline __attribute__((always_inline))
#elif defined(_MSC_VER) && !defined(__clang__)
#define VKFMT_IMPL_INLINE static __forceinline
#else
#define VKFMT_IMPL_INLINE static inline
#endif

/* Compilers take much longer over one huge function than over its parts. So large steps are kept apart. */
#if (defined(__GNUC__) || defined(__clang__)) && defined(__OPTIMIZE__)
#define VKFMT_IMPL_APART static __attribute__((noinline, unused))
#else
#define VKFMT_IMPL_APART static inline
#endif

/* At -O2, compilers keep short loops that would be twice as fast with their counters as constants. */
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 8 && !defined(__SANITIZE_ADDRESS__)
#define VKFMT_IMPL_UNROLL _Pragma("GCC unroll 16")
#define VKFMT_IMPL_UNROLL_TWICE _Pragma("GCC unroll 2")
#elif defined(__clang__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define VKFMT_IMPL_UNROLL _Pragma("clang loop unroll(full)")
#define VKFMT_IMPL_UNROLL_TWICE
#else
#define VKFMT_IMPL_UNROLL
#define VKFMT_IMPL_UNROLL_TWICE
#endif

#define VKFMT_IMPL_QUIET_NAN 0x7FC00000u

VKFMT_IMPL_INLINE size_t vkfmt_impl_min_size(size_t a, size_t b) { return a < b ? a : b; }

#if defined(_MSC_VER) || (defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)
#define VKFMT_IMPL_LITTLE_ENDIAN 1
#else
#define VKFMT_IMPL_LITTLE_ENDIAN 0
#endif

/* These read and write a little-endian word of up to 8 bytes. */

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_load(const unsigned char *t, size_t size) {
    uint64_t word = 0;
#if VKFMT_IMPL_LITTLE_ENDIAN
    memcpy(&word, t, size);
#else
    for (size_t i = 0; i < size; i++) word |= VKFMT_IMPL_U64(t[i]) << 8 * i;
#endif
    return word;
}

VKFMT_IMPL_INLINE void vkfmt_impl_store(unsigned char *t, size_t size, uint64_t word) {
#if VKFMT_IMPL_LITTLE_ENDIAN
    memcpy(t, &word, size);
#else
    for (size_t i = 0; i < size; i++) t[i] = VKFMT_IMPL_U8(word >> 8 * i);
#endif
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_load8(const unsigned char *t, int at) { return t[at]; }
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_load16(const unsigned char *t, int at) { return vkfmt_impl_load(t + at, 2); }
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_load32(const unsigned char *t, int at) { return vkfmt_impl_load(t + at, 4); }
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_load64(const unsigned char *t, int at) { return vkfmt_impl_load(t + at, 8); }
VKFMT_IMPL_INLINE void vkfmt_impl_store8(unsigned char *t, int at, uint64_t word) { t[at] = VKFMT_IMPL_U8(word); }
VKFMT_IMPL_INLINE void vkfmt_impl_store16(unsigned char *t, int at, uint64_t word) {
    vkfmt_impl_store(t + at, 2, word);
}
VKFMT_IMPL_INLINE void vkfmt_impl_store32(unsigned char *t, int at, uint64_t word) {
    vkfmt_impl_store(t + at, 4, word);
}
VKFMT_IMPL_INLINE void vkfmt_impl_store64(unsigned char *t, int at, uint64_t word) {
    vkfmt_impl_store(t + at, 8, word);
}

VKFMT_IMPL_INLINE float vkfmt_impl_from_bits(uint64_t code) {
    uint32_t bits = VKFMT_IMPL_CAST(uint32_t, code);
    float x;
    memcpy(&x, &bits, 4);
    return x;
}
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_to_bits(float x) {
    uint32_t bits;
    memcpy(&bits, &x, 4);
    return bits;
}

/* These two keep a float out of x87's registers, which would quieten a signalling NaN. Elsewhere a plain access lets
 * the compiler move whole texels. */
#if (defined(__x86_64__) && defined(__SSE_MATH__)) || defined(__aarch64__)
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_bits_at(const float *v, int i) { return vkfmt_impl_to_bits(v[i]); }
VKFMT_IMPL_INLINE void vkfmt_impl_set_bits(float *v, int i, uint64_t code) { v[i] = vkfmt_impl_from_bits(code); }
#else
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_bits_at(const float *v, int i) {
    uint32_t bits;
    memcpy(&bits, v + i, 4);
    return bits;
}

VKFMT_IMPL_INLINE void vkfmt_impl_set_bits(float *v, int i, uint64_t code) {
    const uint32_t bits = VKFMT_IMPL_U32(code);
    memcpy(v + i, &bits, 4);
}
#endif
VKFMT_IMPL_INLINE double vkfmt_impl_double(uint64_t bits) {
    double x;
    memcpy(&x, &bits, 8);
    return x;
}
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_double_bits(double x) {
    uint64_t bits;
    memcpy(&bits, &x, 8);
    return bits;
}
VKFMT_IMPL_INLINE float vkfmt_impl_from_double(uint64_t code) {
    return VKFMT_IMPL_CAST(float, vkfmt_impl_double(code));
}
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_to_double(float x) { return vkfmt_impl_double_bits(VKFMT_IMPL_CAST(double, x)); }
VKFMT_IMPL_INLINE float vkfmt_impl_from_bool(uint64_t code) { return code != 0 ? 1.0f : 0.0f; }
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_to_bool(float x) {
    return (vkfmt_impl_to_bits(x) & 0x7FFFFFFF) - 1 < 0x7F800000 ? 1u : 0u;
}

VKFMT_IMPL_INLINE int64_t vkfmt_impl_as_signed(uint64_t code) {
    int64_t n;
    memcpy(&n, &code, 8);
    return n;
}
VKFMT_IMPL_INLINE int64_t vkfmt_impl_sign_extend(uint64_t code, uint32_t bits) {
    return vkfmt_impl_as_signed((code ^ UINT64_C(1) << (bits - 1)) - (UINT64_C(1) << (bits - 1)));
}
VKFMT_IMPL_INLINE int64_t vkfmt_impl_clamp_snorm(int64_t n, int64_t highest) { return n < -highest ? -highest : n; }
VKFMT_IMPL_INLINE float vkfmt_impl_from_int(int64_t n) { return VKFMT_IMPL_CAST(float, n); }
VKFMT_IMPL_INLINE float vkfmt_impl_multiply(int64_t n, double factor) {
    return VKFMT_IMPL_CAST(float, VKFMT_IMPL_CAST(double, n) * factor);
}
VKFMT_IMPL_INLINE float vkfmt_impl_from_wide_unorm(uint64_t code, double scale) {
    return VKFMT_IMPL_CAST(float, VKFMT_IMPL_CAST(double, code) / scale);
}
VKFMT_IMPL_INLINE float vkfmt_impl_from_wide_snorm(int64_t n, double scale) {
    return VKFMT_IMPL_CAST(float, VKFMT_IMPL_CAST(double, n) / scale);
}

/* Halves a code with the top bit, keeping a trace of its lowest, since compilers would branch. */
VKFMT_IMPL_INLINE float vkfmt_impl_from_uint64(uint64_t code) {
    const uint64_t top = code >> 63;
    return vkfmt_impl_from_bits(
        vkfmt_impl_to_bits(vkfmt_impl_from_int(vkfmt_impl_as_signed(code >> top | (code & top)))) + (top << 23));
}

/* Rounds to the nearest integer, with ties to even, and leaves it in the low bits. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_round(double x) {
#if defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 16
    /* x87 would round the sum below twice: first to its own 64 bits. A difference from the whole part is exact. */
    const double stored = vkfmt_impl_double(vkfmt_impl_double_bits(x));
    const int64_t whole = VKFMT_IMPL_CAST(int64_t, stored);
    const double rest = stored - VKFMT_IMPL_CAST(double, whole);
    const bool is_odd = whole % 2 != 0;
    if (rest > 0.5 || (rest >= 0.5 && is_odd)) return VKFMT_IMPL_U64(whole + 1);
    return VKFMT_IMPL_U64(rest < -0.5 || (rest <= -0.5 && is_odd) ? whole - 1 : whole);
#else
    return vkfmt_impl_double_bits(x + 6755399441055744.0); /* 1.5 * 2^52 */
#endif
}

VKFMT_IMPL_INLINE double vkfmt_impl_clamp(float value, double scale, double lowest, double highest) {
    double x = VKFMT_IMPL_CAST(double, value) * scale;
    x = lowest < 0 && x != x ? 0 : x;
    x = x > lowest ? x : lowest;
    return x < highest ? x : highest;
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_to_int(float value, double scale, double lowest, double highest) {
    return vkfmt_impl_round(vkfmt_impl_clamp(value, scale, lowest, highest));
}

/* For more than 50 bits: all but a small rest is an even number, which converts exactly. A double
 * may be too short for the highest code. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_round_wide(double x, double highest, uint64_t highest_code) {
    const int halved = highest_code > INT64_MAX ? 1 : 0;
    if (x >= highest) return highest_code;
    const int64_t whole = halved ? VKFMT_IMPL_CAST(int64_t, x / 2) : VKFMT_IMPL_CAST(int64_t, x) & ~INT64_C(1);
    const double rest = x - VKFMT_IMPL_CAST(double, whole) * (1 + halved);
    return (VKFMT_IMPL_CAST(uint64_t, whole) << halved) + vkfmt_impl_round(rest) - vkfmt_impl_round(0);
}

/* Likewise, a double may be too short to keep clear of SNORM's lowest code. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_symmetric(uint64_t code, int64_t highest) {
    return VKFMT_IMPL_CAST(uint64_t, vkfmt_impl_clamp_snorm(vkfmt_impl_as_signed(code), highest));
}

/* Returns the bits of a float between two positive ones. NaN gives the lowest. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_clamp_bits(float x, uint64_t lowest, uint64_t highest) {
    uint64_t bits = vkfmt_impl_to_bits(x);
    bits = bits - lowest > 0x7F800000 - lowest ? lowest : bits;
    return bits < highest ? bits : highest;
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_to_srgb(uint64_t bits, uint32_t bucket) {
    return (bucket + (bits & 0xFFFF)) >> 16;
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_search(float x, const float *thresholds, int bits) {
    uint64_t code = 0;
    for (uint64_t bit = UINT64_C(1) << (bits - 1); bit != 0; bit >>= 1) code |= x >= thresholds[code | bit] ? bit : 0;
    return code;
}

/* A small float's mantissa is shorter than a float's by dropped bits, and its exponent lower by rebias. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_widen(uint64_t magnitude, int dropped, uint64_t rebias, uint64_t largest) {
    const uint64_t bits = magnitude << dropped;
    if (magnitude > largest) return bits | 0x7F800000;
    if (bits >= 0x800000) return bits + rebias;
    return vkfmt_impl_to_bits(vkfmt_impl_from_bits(bits + rebias + 0x800000) - vkfmt_impl_from_bits(rebias + 0x800000));
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_magnitude(float x) { return vkfmt_impl_to_bits(x) & 0x7FFFFFFF; }

/* Rounds a magnitude, with ties to even. For a subnormal, adding a larger float does that. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_narrow(uint64_t bits, int dropped, uint64_t rebias) {
    const uint64_t larger = rebias + (VKFMT_IMPL_CAST(uint64_t, dropped + 1) << 23);
    if (rebias != 0 && bits < rebias + 0x800000)
        return vkfmt_impl_to_bits(vkfmt_impl_from_bits(bits) + vkfmt_impl_from_bits(larger)) - larger;
    return (bits - rebias + (UINT64_C(1) << (dropped - 1)) - 1 + (bits >> dropped & 1)) >> dropped;
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_with_sign(uint64_t bits, uint64_t code, uint64_t limit, uint64_t nan_code,
                                                int sign) {
    if ((bits & 0x7FFFFFFF) > 0x7F800000) return nan_code;
    return (code < limit ? code : limit) | bits >> 31 << sign;
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_without_sign(uint64_t bits, uint64_t code, uint64_t largest, uint64_t nan_code) {
    if ((bits & 0x7FFFFFFF) > 0x7F800000) return nan_code;
    if (bits == 0x7F800000) return largest + 1;
    return (code < largest ? code : largest) & ((bits >> 31) - 1);
}

/* A mantissa under a shared exponent is worth 2^(exponent - lower). */
VKFMT_IMPL_INLINE float vkfmt_impl_from_mantissa(uint64_t code, uint64_t exponent, uint64_t lower) {
    return vkfmt_impl_from_int(vkfmt_impl_as_signed(code)) * vkfmt_impl_from_bits((exponent + 127 - lower) << 23);
}

/* Returns the least exponent under which the largest value, rounded, fits into a mantissa. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_to_exponent(uint64_t largest, int mantissa_bits, uint64_t bias) {
    return vkfmt_impl_max((largest + (UINT64_C(1) << (23 - mantissa_bits))) >> 23, 126 - bias) - (126 - bias);
}

/* Rounds ties up, as the specification's formula does. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_to_mantissa(uint64_t bits, uint64_t exponent, uint64_t lower) {
    const float twice = vkfmt_impl_from_bits(bits) * vkfmt_impl_from_bits((128 + lower - exponent) << 23);
    return VKFMT_IMPL_CAST(uint32_t, VKFMT_IMPL_CAST(int32_t, twice) + 1) >> 1;
}
