#pragma once
#include "../api/texels.h"
#include "../convert/stages/kernels.h"
#include "fields.h"

static inline bool vkfmt_impl_row_fits(int32_t format, const void *texels, size_t size, const void *values,
                                       size_t count) {
    return vkfmt_has_texels(format) && (count == 0 || (texels && values && size / vkfmt_block_size(format) >= count));
}

VKFMT_IMPL_CALL bool vkfmt_decode_row(int32_t format, const void *texels, size_t size, float *rgba, size_t count) {
    if (!vkfmt_impl_row_fits(format, texels, size, rgba, count)) return false;
    if (count != 0)
        vkfmt_impl_decode_floats(vkfmt_impl_codec(format)->kernel, vkfmt_block_size(format),
                                 VKFMT_IMPL_CAST(const unsigned char *, texels), rgba, count);
    return true;
}

VKFMT_IMPL_CALL bool vkfmt_encode_row(int32_t format, void *texels, size_t size, const float *rgba, size_t count) {
    if (!vkfmt_impl_row_fits(format, texels, size, rgba, count)) return false;
    if (count != 0)
        vkfmt_impl_encode_floats(vkfmt_impl_codec(format)->kernel, vkfmt_block_size(format),
                                 VKFMT_IMPL_CAST(unsigned char *, texels), rgba, count);
    return true;
}

VKFMT_IMPL_CALL bool vkfmt_decode_int_row(int32_t format, const void *texels, size_t size, int64_t *codes,
                                          size_t count) {
    const unsigned char *t = VKFMT_IMPL_CAST(const unsigned char *, texels);
    const vkfmt_impl_codec_t *c = vkfmt_impl_codec(format);
    const vkfmt_impl_field_t exponent = vkfmt_impl_exponent(format);
    const size_t step = vkfmt_block_size(format);
    if (!vkfmt_impl_row_fits(format, texels, size, codes, count)) return false;
    for (; count != 0; count--, t += step, codes += 4) {
        codes[0] = codes[1] = codes[2] = 0;
        codes[3] = exponent.bits != 0 ? vkfmt_impl_get(&exponent, t) : 1;
        for (uint32_t i = 0; i < c->field_count; i++) codes[c->fields[i].channel] = vkfmt_impl_get(&c->fields[i], t);
    }
    return true;
}

VKFMT_IMPL_CALL bool vkfmt_encode_int_row(int32_t format, void *texels, size_t size, const int64_t *codes,
                                          size_t count) {
    unsigned char *t = VKFMT_IMPL_CAST(unsigned char *, texels);
    const vkfmt_impl_codec_t *c = vkfmt_impl_codec(format);
    const vkfmt_impl_field_t exponent = vkfmt_impl_exponent(format);
    const size_t step = vkfmt_block_size(format);
    if (!vkfmt_impl_row_fits(format, texels, size, codes, count)) return false;
    for (; count != 0; count--, t += step, codes += 4) {
        memset(t, 0, step);
        vkfmt_impl_put(&exponent, t, codes[3]);
        for (uint32_t i = 0; i < c->field_count; i++) vkfmt_impl_put(&c->fields[i], t, codes[c->fields[i].channel]);
    }
    return true;
}

VKFMT_IMPL_CALL bool vkfmt_decode(int32_t format, const void *texel, float rgba[4]) {
    if (!vkfmt_has_texels(format) || !texel || !rgba) return false;
    vkfmt_impl_decode_kernel(vkfmt_impl_codec(format)->kernel, VKFMT_IMPL_CAST(const unsigned char *, texel), rgba, 1);
    return true;
}

VKFMT_IMPL_CALL bool vkfmt_encode(int32_t format, void *texel, const float rgba[4]) {
    if (!vkfmt_has_texels(format) || !texel || !rgba) return false;
    vkfmt_impl_encode_kernel(vkfmt_impl_codec(format)->kernel, VKFMT_IMPL_CAST(unsigned char *, texel), rgba, 1);
    return true;
}

VKFMT_IMPL_CALL bool vkfmt_decode_int(int32_t format, const void *texel, int64_t codes[4]) {
    return vkfmt_decode_int_row(format, texel, SIZE_MAX, codes, 1);
}

VKFMT_IMPL_CALL bool vkfmt_encode_int(int32_t format, void *texel, const int64_t codes[4]) {
    return vkfmt_encode_int_row(format, texel, SIZE_MAX, codes, 1);
}
