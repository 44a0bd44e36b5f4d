#pragma once
#include "../../convert/stages/stage.h"
#include "../../zlanes.h"

/* Vectors are the compilers' own types, with a few instructions by name, since immintrin.h takes longer to compile
 * than all of this header. A vector is one or two halves of 16 bytes, and shuffles stay within a half. */

#if !defined(VKFMT_NO_SIMD) && VKFMT_IMPL_LITTLE_ENDIAN && (defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 9))
#if defined(__x86_64__) && defined(__SSE2__) && !defined(__arm64ec__)
#define VKFMT_IMPL_SSE2
#ifndef VKFMT_NO_AVX2
#define VKFMT_IMPL_AVX2
#endif
#elif defined(__aarch64__) && defined(__ARM_NEON)
#define VKFMT_IMPL_NEON
#endif
#endif

/* Adding 1.5 * 2^23 rounds a float to an integer, and leaves that in the low bits. */
#define VKFMT_IMPL_ROUNDER 12582912.0f

/* The index for which a shuffle gives a zero byte. */
enum { VKFMT_IMPL_SHUFFLE_ZERO = 0x80 };

/* Each instruction set's file defines VKFMT_IMPL_ISA to add its suffix to a name. So code that uses the names below is
 * written once, and means the types and operations of whichever set includes it. A file without #pragma once is such
 * code: each set includes it, and it is empty anywhere else. */
#define vkfmt_impl_u16xn VKFMT_IMPL_ISA(u16xn)
#define vkfmt_impl_i16xn VKFMT_IMPL_ISA(i16xn)
#define vkfmt_impl_u32xn VKFMT_IMPL_ISA(u32xn)
#define vkfmt_impl_i32xn VKFMT_IMPL_ISA(i32xn)
#define vkfmt_impl_u64xn VKFMT_IMPL_ISA(u64xn)
#define vkfmt_impl_f32xn VKFMT_IMPL_ISA(f32xn)
#define vkfmt_impl_load_vector VKFMT_IMPL_ISA(load_vector)
#define vkfmt_impl_splat_i16 VKFMT_IMPL_ISA(splat_i16)
#define vkfmt_impl_splat_u16 VKFMT_IMPL_ISA(splat_u16)
#define vkfmt_impl_splat_u32 VKFMT_IMPL_ISA(splat_u32)
#define vkfmt_impl_splat_f32 VKFMT_IMPL_ISA(splat_f32)
#define vkfmt_impl_select VKFMT_IMPL_ISA(select)
/* Loads 16 bytes into every half. */
#define vkfmt_impl_broadcast VKFMT_IMPL_ISA(broadcast)
/* Each half has 16 bytes of its own in memory, the second a step after the first. */
#define vkfmt_impl_load_halves VKFMT_IMPL_ISA(load_halves)
#define vkfmt_impl_store_halves VKFMT_IMPL_ISA(store_halves)
/* Loads the halves from two places. A vector with one half takes the first. */
#define vkfmt_impl_load_apart VKFMT_IMPL_ISA(load_apart)
/* Stores the first 8 bytes of each half. */
#define vkfmt_impl_store_low_halves VKFMT_IMPL_ISA(store_low_halves)
/* Of the halves of a and b in turn, these give the first and the last. */
#define vkfmt_impl_zip_low_halves VKFMT_IMPL_ISA(zip_low_halves)
#define vkfmt_impl_zip_high_halves VKFMT_IMPL_ISA(zip_high_halves)
/* Picks bytes by their index in the same half. SSE2 lacks it. */
#define vkfmt_impl_shuffle VKFMT_IMPL_ISA(shuffle)
/* (a * b + 0x4000) >> 15, and a * b >> 16. */
#define vkfmt_impl_mulhrs_i16 VKFMT_IMPL_ISA(mulhrs_i16)
#define vkfmt_impl_mulhi_u16 VKFMT_IMPL_ISA(mulhi_u16)
/* Sums that saturate. */
#define vkfmt_impl_adds_i16 VKFMT_IMPL_ISA(adds_i16)
#define vkfmt_impl_adds_u16 VKFMT_IMPL_ISA(adds_u16)
#define vkfmt_impl_min_i16 VKFMT_IMPL_ISA(min_i16)
#define vkfmt_impl_max_i16 VKFMT_IMPL_ISA(max_i16)
#define vkfmt_impl_min_f32 VKFMT_IMPL_ISA(min_f32)
#define vkfmt_impl_max_f32 VKFMT_IMPL_ISA(max_f32)
/* The sums of neighbouring lanes, those of a and then those of b. */
#define vkfmt_impl_add_pairs_i16 VKFMT_IMPL_ISA(add_pairs_i16)
#define vkfmt_impl_add_pairs_f32 VKFMT_IMPL_ISA(add_pairs_f32)
/* In each half, the lanes of a and then those of b as bytes. */
#define vkfmt_impl_pack_u8 VKFMT_IMPL_ISA(pack_u8)
/* In each half, the first or the last lanes of a and b in turn. */
#define vkfmt_impl_zip_low_u8 VKFMT_IMPL_ISA(zip_low_u8)
#define vkfmt_impl_zip_high_u8 VKFMT_IMPL_ISA(zip_high_u8)
#define vkfmt_impl_zip_low_u16 VKFMT_IMPL_ISA(zip_low_u16)
#define vkfmt_impl_zip_high_u16 VKFMT_IMPL_ISA(zip_high_u16)
/* In each half, the even or the odd lanes of a and then those of b. */
#define vkfmt_impl_even_u32 VKFMT_IMPL_ISA(even_u32)
#define vkfmt_impl_odd_u32 VKFMT_IMPL_ISA(odd_u32)
/* The sum of the two bytes of each lane. */
#define vkfmt_impl_add_byte_pairs VKFMT_IMPL_ISA(add_byte_pairs)
/* The 32-bit sums of neighbouring products. */
#define vkfmt_impl_madd_i16 VKFMT_IMPL_ISA(madd_i16)
/* Stores the lanes of two vectors in turn. */
#define vkfmt_impl_store_interleaved VKFMT_IMPL_ISA(store_interleaved)
/* Loads half floats as floats. A signalling NaN becomes quiet. */
#define vkfmt_impl_load_f16 VKFMT_IMPL_ISA(load_f16)
/* The 32-bit entries of a table. */
#define vkfmt_impl_look_up VKFMT_IMPL_ISA(look_up)
/* A product that is not fused with what follows. */
#define vkfmt_impl_mul_f32 VKFMT_IMPL_ISA(mul_f32)
/* Rounds x * scale once, to an integer of up to 22 bits. The bits above those may be anything. */
#define vkfmt_impl_round_product VKFMT_IMPL_ISA(round_product)
/* Rounds to the nearest int32_t, and saturates. */
#define vkfmt_impl_round_i32 VKFMT_IMPL_ISA(round_i32)
/* x / divisor + fill, for codes of up to 16 bits. high + low is the reciprocal, and low comes from reciprocal_error. */
#define vkfmt_impl_divide VKFMT_IMPL_ISA(divide)
#define vkfmt_impl_reciprocal_error VKFMT_IMPL_ISA(reciprocal_error)
/* For rows, with a texel in each half: gives each lane the word that has its field, and swaps 64-bit lanes. */
#define vkfmt_impl_spread VKFMT_IMPL_ISA(spread)
#define vkfmt_impl_swap_u64 VKFMT_IMPL_ISA(swap_u64)

#ifdef __cplusplus
#define VKFMT_IMPL_AS(lane, x) reinterpret_cast<vkfmt_impl_##lane##xn>(x)
#else
#define VKFMT_IMPL_AS(lane, x) ((vkfmt_impl_##lane##xn)(x))
#endif
#define VKFMT_IMPL_BYTES sizeof(vkfmt_impl_u32xn)
#define VKFMT_IMPL_HALVES (VKFMT_IMPL_BYTES / 16)
#define VKFMT_IMPL_VECTOR static inline VKFMT_IMPL_TARGET
#define VKFMT_IMPL_VECTOR_INLINE VKFMT_IMPL_INLINE VKFMT_IMPL_TARGET

typedef struct vkfmt_impl_half_t {
    unsigned char bytes[16];
} vkfmt_impl_half_t;
