#pragma once
#include "codec.h"

/* What the decoders of compressed blocks share. They follow the Khronos Data Format Specification 1.4. */

/* The blocks of a strip. */
typedef struct vkfmt_impl_blocks_t {
    const unsigned char *first;
    size_t size, count;
} vkfmt_impl_blocks_t;

static inline vkfmt_impl_blocks_t vkfmt_impl_blocks_of(const vkfmt_impl_source_t *source,
                                                       const vkfmt_impl_strip_t *strip) {
    const vkfmt_impl_block_t *b = source->frame->block;
    const vkfmt_impl_plane_t *r = &source->frame->planes[0];
    const size_t offset = strip->y / b->height * r->pitch + strip->x / b->width * r->stride;
    const vkfmt_impl_blocks_t blocks = {r->data + offset, r->element_size, (strip->width - 1) / b->width + 1};
    return blocks;
}

static inline vkfmt_numeric_t vkfmt_impl_numeric_of(const vkfmt_impl_source_t *source) {
    return vkfmt_numeric(source->frame->format);
}

static inline bool vkfmt_impl_has_alpha(const vkfmt_impl_source_t *source) {
    return vkfmt_component_count(source->frame->format) == 4;
}

/* Shifts right, rounding down. The number is above -2^30. */
VKFMT_IMPL_INLINE int32_t vkfmt_impl_floor_shift(int32_t n, int bits) {
    return VKFMT_IMPL_I32((VKFMT_IMPL_U32(n) + 0x40000000) >> bits) - (0x40000000 >> bits);
}

VKFMT_IMPL_INLINE int32_t vkfmt_impl_clamp_int(int32_t n, int32_t lowest, int32_t highest) {
    const int32_t raised = n < lowest ? lowest : n;
    return raised > highest ? highest : raised;
}

/* Returns count bits of a word, from bit at. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_bits_of(uint64_t word, uint32_t at, uint32_t count) {
    return VKFMT_IMPL_U32(word >> at) & ((1u << count) - 1);
}

/* A block of 128 bits. */
typedef struct vkfmt_impl_bits128_t {
    uint64_t low, high;
} vkfmt_impl_bits128_t;

VKFMT_IMPL_INLINE vkfmt_impl_bits128_t vkfmt_impl_load128(const unsigned char *block) {
    const vkfmt_impl_bits128_t bits = {vkfmt_impl_load64(block, 0), vkfmt_impl_load64(block, 8)};
    return bits;
}

/* Returns the 64 bits from bit at on, which is below 128. Bits past the end are 0. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_bits_from(vkfmt_impl_bits128_t bits, uint32_t at) {
    const uint64_t across = bits.low >> at % 64 | bits.high << 1 << (63 - at % 64);
    return at < 64 ? across : bits.high >> at % 64;
}

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_swap_bytes(uint64_t x) {
    x = x << 32 | x >> 32;
    x = (x & UINT64_C(0x0000FFFF0000FFFF)) << 16 | (x >> 16 & UINT64_C(0x0000FFFF0000FFFF));
    return (x & UINT64_C(0x00FF00FF00FF00FF)) << 8 | (x >> 8 & UINT64_C(0x00FF00FF00FF00FF));
}

/* Repeats the top bits of a value, of 4 bits or more, until it has 8. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_expand8(uint32_t value, uint32_t bits) {
    return value << (8 - bits) | value >> (2 * bits - 8);
}

VKFMT_IMPL_INLINE uint32_t vkfmt_impl_rgba8(uint32_t r, uint32_t g, uint32_t b, uint32_t a) {
    return r | g << 8 | b << 16 | a << 24;
}

/* A wide color has 16 bits for each of red, blue, green and alpha, so that one multiplication weights all four. In
 * that order, one shift makes a texel of it. */
#define VKFMT_IMPL_EACH_CHANNEL UINT64_C(0x0001000100010001)
#define VKFMT_IMPL_LOW_BYTES (0xFF * VKFMT_IMPL_EACH_CHANNEL)

VKFMT_IMPL_INLINE uint64_t vkfmt_impl_wide_color(uint32_t r, uint32_t g, uint32_t b, uint32_t a) {
    return (r | b << 16) | VKFMT_IMPL_U64(g | a << 16) << 32;
}

/* Returns the first bit of a channel in a wide color. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_wide_shift(uint32_t channel) { return 32 * (channel % 2) + 16 * (channel / 2); }

/* Returns the low byte of each channel as a texel. */
VKFMT_IMPL_INLINE uint32_t vkfmt_impl_wide_to_rgba8(uint64_t color) {
    const uint64_t bytes = color & VKFMT_IMPL_LOW_BYTES;
    return VKFMT_IMPL_U32(bytes | bytes >> 24);
}
