#pragma once
#include "../vector/stages/gather.h"
#include "frames.h"

/* Stages take tight elements with their bits where the format has them. This takes other frames to that form, and back.
 */

/* Some rows of elements. */
typedef struct vkfmt_impl_area_t {
    unsigned char *data;
    size_t pitch, stride;
} vkfmt_impl_area_t;

static inline vkfmt_impl_area_t vkfmt_impl_area_at(const vkfmt_impl_plane_t *p, size_t x, size_t y) {
    const vkfmt_impl_area_t area = {vkfmt_impl_element_at(p, x, y), p->pitch, p->stride};
    return area;
}

VKFMT_IMPL_INLINE void vkfmt_impl_copy_loop(unsigned char *out, size_t out_stride, const unsigned char *in,
                                            size_t in_stride, size_t count, size_t size) {
    VKFMT_IMPL_UNROLL_TWICE
    for (size_t i = 0; i < count; i++) memcpy(out + i * out_stride, in + i * in_stride, size);
}

VKFMT_IMPL_APART void vkfmt_impl_copy_elements(unsigned char *out, size_t out_stride, const unsigned char *in,
                                               size_t in_stride, size_t count, size_t size) {
    if (out_stride == size && in_stride == size) {
        memcpy(out, in, count * size);
        return;
    }
    switch (size) {
    case 1: vkfmt_impl_copy_loop(out, out_stride, in, in_stride, count, 1); break;
    case 2: vkfmt_impl_copy_loop(out, out_stride, in, in_stride, count, 2); break;
    case 3: vkfmt_impl_copy_loop(out, out_stride, in, in_stride, count, 3); break;
    case 4: vkfmt_impl_copy_loop(out, out_stride, in, in_stride, count, 4); break;
    case 6: vkfmt_impl_copy_loop(out, out_stride, in, in_stride, count, 6); break;
    case 8: vkfmt_impl_copy_loop(out, out_stride, in, in_stride, count, 8); break;
    case 12: vkfmt_impl_copy_loop(out, out_stride, in, in_stride, count, 12); break;
    case 16: vkfmt_impl_copy_loop(out, out_stride, in, in_stride, count, 16); break;
    default: vkfmt_impl_copy_loop(out, out_stride, in, in_stride, count, size); break;
    }
}

VKFMT_IMPL_APART void vkfmt_impl_copy_area(vkfmt_impl_area_t to, vkfmt_impl_area_t from, size_t columns, size_t rows,
                                           size_t size) {
    if (to.pitch == columns * to.stride && from.pitch == columns * from.stride) {
        columns *= rows;
        rows = 1;
    }
    for (size_t y = 0; y < rows; y++)
        vkfmt_impl_copy_elements(to.data + y * to.pitch, to.stride, from.data + y * from.pitch, from.stride, columns,
                                 size);
}

/* Shifts each 16-bit word of some tight rows. One of up and down is 0, and the two areas may be the same. */
VKFMT_IMPL_APART void vkfmt_impl_shift_area(vkfmt_impl_area_t to, vkfmt_impl_area_t from, size_t row_size, size_t rows,
                                            uint32_t up, uint32_t down) {
    const uint64_t mask = (0xFFFFu << up >> down & 0xFFFF) * UINT64_C(0x0001000100010001);
    for (size_t y = 0; y < rows; y++) {
        unsigned char *out = to.data + y * to.pitch;
        const unsigned char *in = from.data + y * from.pitch;
        size_t i = VKFMT_IMPL_SHUFFLING(vkfmt_impl_shift_vectors(out, in, row_size, up, down));
        for (; i + 8 <= row_size; i += 8)
            vkfmt_impl_store64(out + i, 0, vkfmt_impl_load64(in + i, 0) << up >> down & mask);
        for (; i < row_size; i += 2) vkfmt_impl_store16(out + i, 0, vkfmt_impl_load16(in + i, 0) << up >> down);
    }
}

/* Takes elements of a frame to tight ones, whose words lie higher by a shift. */
VKFMT_IMPL_APART void vkfmt_impl_load_area(vkfmt_impl_area_t tight, vkfmt_impl_area_t from, size_t columns, size_t rows,
                                           size_t size, uint32_t shift) {
    if (shift == 0 || from.stride != size) {
        vkfmt_impl_copy_area(tight, from, columns, rows, size);
        from = tight;
    }
    if (shift != 0) vkfmt_impl_shift_area(tight, from, columns * size, rows, shift, 0);
}

/* The reverse, which may change the tight elements. */
VKFMT_IMPL_APART void vkfmt_impl_store_area(vkfmt_impl_area_t to, vkfmt_impl_area_t tight, size_t columns, size_t rows,
                                            size_t size, uint32_t shift) {
    if (shift != 0) vkfmt_impl_shift_area(to.stride == size ? to : tight, tight, columns * size, rows, 0, shift);
    if (shift == 0 || to.stride != size) vkfmt_impl_copy_area(to, tight, columns, rows, size);
}

/* Turns a plane upside down where it lies, through some spare bytes. */
VKFMT_IMPL_APART void vkfmt_impl_flip_plane(const vkfmt_impl_plane_t *p, unsigned char *spare, size_t spare_size) {
    const size_t size = p->element_size;
    for (size_t y = 0; y < p->rows / 2; y++) {
        for (size_t x = 0, count; x < p->columns; x += count) {
            unsigned char *upper = vkfmt_impl_element_at(p, x, y);
            unsigned char *lower = vkfmt_impl_element_at(p, x, p->rows - 1 - y);
            count = vkfmt_impl_min_size(spare_size / size, p->columns - x);
            vkfmt_impl_copy_elements(spare, size, upper, p->stride, count, size);
            vkfmt_impl_copy_elements(upper, p->stride, lower, p->stride, count, size);
            vkfmt_impl_copy_elements(lower, p->stride, spare, size, count, size);
        }
    }
}
