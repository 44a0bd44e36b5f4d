#pragma once
#include "../api/ktx.h"
#include "copies.h"

static inline int vkfmt_impl_digit(char c) { return c <= '9' ? c - '0' : c - 'a' + 10; }

VKFMT_IMPL_CALL size_t vkfmt_ktx_descriptor(int32_t format, void *descriptor, size_t size) {
    const vkfmt_impl_ktx_t *row = vkfmt_impl_ktx(format);
    for (size_t i = 0; descriptor && size >= row->size && i < row->size; i++) {
        VKFMT_IMPL_CAST(unsigned char *, descriptor)
        [i] = VKFMT_IMPL_CAST(unsigned char,
                              16 * vkfmt_impl_digit(row->descriptor[2 * i]) +
                                  vkfmt_impl_digit(row->descriptor[2 * i + 1]));
    }
    return row->size;
}

VKFMT_IMPL_QUERY bool vkfmt_ktx_level_size(int32_t format, uint32_t width, uint32_t height, uint32_t depth,
                                           uint32_t level, uint64_t *bytes) {
    const vkfmt_impl_part_t *first = &vkfmt_impl_block(format)->parts[0];
    vkfmt_layout_t layout = {0, {0, 0, 0}, 0, 0, 0, 0};
    if (!bytes || vkfmt_ktx_type_size(format) == 0 ||
        !vkfmt_layout(format, first->aspect, width, height, depth, level, &layout))
        return false;
    const uint64_t blocks = layout.size / first->block_size;
    if (!vkfmt_impl_product_fits(blocks, vkfmt_impl_ktx(format)->block_size)) return false;
    *bytes = blocks * vkfmt_impl_ktx(format)->block_size;
    return true;
}
