#pragma once
#include "queries.hpp"

namespace vkfmt {

static inline bool decodeRow(vk::Format format, const void *texels, size_t size, float *rgba, size_t count) {
    return vkfmt_decode_row(format, texels, size, rgba, count);
}

static inline bool encodeRow(vk::Format format, void *texels, size_t size, const float *rgba, size_t count) {
    return vkfmt_encode_row(format, texels, size, rgba, count);
}

static inline bool decodeIntRow(vk::Format format, const void *texels, size_t size, int64_t *codes, size_t count) {
    return vkfmt_decode_int_row(format, texels, size, codes, count);
}

static inline bool encodeIntRow(vk::Format format, void *texels, size_t size, const int64_t *codes, size_t count) {
    return vkfmt_encode_int_row(format, texels, size, codes, count);
}

} // namespace vkfmt
