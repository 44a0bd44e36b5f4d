/* ---- Texels and rows ---- */
#pragma once
#include "queries.h"

/* The calls below take the formats of vkfmt_has_texels. For others, and for a buffer whose size in
 * bytes is too small, they return false and write nothing. Bytes are little-endian on every
 * machine. Texels and values must not overlap. */

/* Reads count texels as four floats each: red, green, blue and alpha. Missing color is 0 and
 * missing alpha 1; depth or stencil comes first; sRGB color is made linear. */
VKFMT_IMPL_CALL bool vkfmt_decode_row(int32_t format, const void *texels, size_t size, float *rgba, size_t count);

/* The reverse of vkfmt_decode_row. It clamps, rounds to nearest with ties to even (up, under a
 * shared exponent), and writes unused bits as 0. NaN becomes 0 unless the format has NaN. A value
 * too large for a signed float with infinities becomes infinite, and for other floats the largest
 * finite value. */
VKFMT_IMPL_CALL bool vkfmt_encode_row(int32_t format, void *texels, size_t size, const float *rgba, size_t count);

/* Reads count texels as four codes each: signed for SNORM, SSCALED, SINT and SFIXED5, and otherwise
 * the raw bits, also of floats. A shared exponent comes in the place of alpha. */
VKFMT_IMPL_CALL bool vkfmt_decode_int_row(int32_t format, const void *texels, size_t size, int64_t *codes,
                                          size_t count);

/* The reverse of vkfmt_decode_int_row. It clamps each code to its width, except at 64 bits. */
VKFMT_IMPL_CALL bool vkfmt_encode_int_row(int32_t format, void *texels, size_t size, const int64_t *codes,
                                          size_t count);

/* The same for one texel, which must have vkfmt_block_size bytes. */

VKFMT_IMPL_CALL bool vkfmt_decode(int32_t format, const void *texel, float rgba[4]);

VKFMT_IMPL_CALL bool vkfmt_encode(int32_t format, void *texel, const float rgba[4]);

VKFMT_IMPL_CALL bool vkfmt_decode_int(int32_t format, const void *texel, int64_t codes[4]);

VKFMT_IMPL_CALL bool vkfmt_encode_int(int32_t format, void *texel, const int64_t codes[4]);
