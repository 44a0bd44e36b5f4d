#pragma once
#include "../impl/codings.h"
#include "results.h"

/* A plane with no pitch or stride left open. */
typedef struct vkfmt_impl_plane_t {
    unsigned char *data;
    size_t pitch, stride, element_size, columns, rows;
    /* The bytes from the first element to the end of a row's last, and to the end of the plane's last. */
    size_t row_size, size;
    /* Unless the format is compressed, an element covers 1 << log2_chroma_w by 1 << log2_chroma_h texels. */
    uint32_t log2_chroma_w, log2_chroma_h;
} vkfmt_impl_plane_t;

/* A frame that is checked. */
typedef struct vkfmt_impl_frame_t {
    int32_t format;
    size_t width, height;
    uint32_t model, range;
    /* By how many bits each 16-bit word lies lower than the format says. */
    uint32_t low_shift;
    const vkfmt_impl_block_t *block;
    const vkfmt_impl_codec_t *codec;
    uint32_t plane_count;
    vkfmt_impl_plane_t planes[3];
} vkfmt_impl_frame_t;

static inline uintptr_t vkfmt_impl_address(const void *p) {
    uintptr_t address;
    memcpy(&address, &p, sizeof address);
    return address;
}

/* Frames have one type for both sides, and nothing writes through a source's pointer. */
static inline unsigned char *vkfmt_impl_bytes(const void *p) {
    unsigned char *bytes;
    memcpy(&bytes, &p, sizeof bytes);
    return bytes;
}

/* Gets count * step + rest. False if that is no size_t. */
static inline bool vkfmt_impl_span(size_t count, size_t step, size_t rest, size_t *span) {
    if (step != 0 && !vkfmt_impl_product_fits(count, step)) return false;
    const uint64_t product = VKFMT_IMPL_U64(count) * step;
    if (product > SIZE_MAX - rest) return false;
    *span = (product & SIZE_MAX) + rest;
    return true;
}

static inline size_t vkfmt_impl_elements_for(size_t texels, size_t element, size_t least) {
    const size_t count = element <= 2 ? ((texels - 1) >> (element - 1)) + 1 : (texels - 1) / element + 1;
    return count > least ? count : least;
}

/* Starts a frame, whose planes are still to be shaped. */
VKFMT_IMPL_APART vkfmt_result_t vkfmt_impl_open_frame(vkfmt_impl_frame_t *f, int32_t format, uint32_t width,
                                                      uint32_t height) {
    const vkfmt_impl_block_t *b = vkfmt_impl_block(format);
    f->format = format;
    f->width = width;
    f->height = height;
    f->model = f->range = f->low_shift = 0;
    f->block = b;
    f->codec = vkfmt_impl_codec(format);
    f->plane_count = b->plane_count;
    if (b->part_count == 0) return VKFMT_ERROR_SOURCE_FORMAT;
    if (b->part_count != b->plane_count) return VKFMT_ERROR_SOURCE_ASPECTS;
    if (width == 0 || height == 0) return VKFMT_ERROR_SOURCE_EXTENT;
    if (b->power_of_two && ((width & (width - 1)) | (height & (height - 1))) != 0) return VKFMT_ERROR_SOURCE_EXTENT;
    return VKFMT_OK;
}

/* Fills in all of a plane but its data. */
VKFMT_IMPL_APART vkfmt_result_t vkfmt_impl_shape_plane(vkfmt_impl_frame_t *f, uint32_t plane, size_t pitch,
                                                       size_t stride) {
    const vkfmt_impl_block_t *b = f->block;
    const uint32_t element_width = b->parts[plane].width_divisor * VKFMT_IMPL_U32(b->width);
    const uint32_t element_height = b->parts[plane].height_divisor * VKFMT_IMPL_U32(b->height);
    const bool is_compressed = b->compression != VKFMT_COMPRESSION_NONE;
    vkfmt_impl_plane_t *p = &f->planes[plane];
    p->element_size = b->plane_count == 1 ? vkfmt_block_size(f->format) : b->parts[plane].block_size;
    p->log2_chroma_w = is_compressed ? 0 : element_width / 2;
    p->log2_chroma_h = is_compressed ? 0 : element_height / 2;
    p->columns = vkfmt_impl_elements_for(f->width, element_width, b->min_blocks);
    p->rows = vkfmt_impl_elements_for(f->height, element_height, b->min_blocks);
    p->stride = stride != 0 ? stride : p->element_size;
    p->pitch = pitch;
    if (p->stride < p->element_size) return VKFMT_ERROR_SOURCE_STRIDE;
    if (!vkfmt_impl_span(p->columns - 1, p->stride, p->element_size, &p->row_size)) return VKFMT_ERROR_SOURCE_OVERFLOW;
    if (pitch == 0 && !vkfmt_impl_span(p->columns, p->stride, 0, &p->pitch)) return VKFMT_ERROR_SOURCE_OVERFLOW;
    if (p->pitch < p->row_size) return VKFMT_ERROR_SOURCE_PITCH;
    if (b->compression == VKFMT_COMPRESSION_PVRTC && p->stride != p->element_size) return VKFMT_ERROR_SOURCE_STRIDE;
    if (b->compression == VKFMT_COMPRESSION_PVRTC && p->pitch != p->row_size) return VKFMT_ERROR_SOURCE_PITCH;
    return vkfmt_impl_span(p->rows - 1, p->pitch, p->row_size, &p->size) ? VKFMT_OK : VKFMT_ERROR_SOURCE_OVERFLOW;
}

/* Returns where a plane that follows one at an offset starts. Past any buffer, that is SIZE_MAX. */
static inline size_t vkfmt_impl_after_plane(const vkfmt_impl_plane_t *p, size_t offset) {
    size_t next = SIZE_MAX;
    vkfmt_impl_span(p->rows, p->pitch, offset, &next);
    return next;
}

static inline bool vkfmt_impl_are_zeros(const uint32_t reserved[8]) {
    uint32_t all = 0;
    for (int i = 0; i < 8; i++) all |= reserved[i];
    return all == 0;
}

VKFMT_IMPL_APART vkfmt_result_t vkfmt_impl_check_frame(const vkfmt_frame_t *given, vkfmt_impl_frame_t *f) {
    vkfmt_result_t result = vkfmt_impl_open_frame(f, given->format, given->width, given->height);
    if (result != VKFMT_OK) return result;
    if (!vkfmt_impl_are_zeros(given->reserved)) return VKFMT_ERROR_SOURCE_RESERVED;
    if (given->flags != 0) {
        const uint32_t bits = vkfmt_component_bits(f->format);
        const bool is_padded = vkfmt_word_bits(f->format) == 16 && bits > 8 && bits < 16;
        if (given->flags != VKFMT_FRAME_LOW_BITS || !is_padded) return VKFMT_ERROR_SOURCE_FLAGS;
        f->low_shift = 16 - bits;
    }
    f->model = given->model;
    f->range = given->range;
    for (uint32_t i = 0; i < f->plane_count; i++) {
        const vkfmt_rows_t *rows = &given->planes[i];
        result = vkfmt_impl_shape_plane(f, i, rows->pitch, rows->stride);
        if (result != VKFMT_OK) return result;
        if (!rows->data) return VKFMT_ERROR_SOURCE_NO_DATA;
        if (f->planes[i].size > rows->size) return VKFMT_ERROR_SOURCE_TOO_SHORT;
        f->planes[i].data = vkfmt_impl_bytes(rows->data);
    }
    return VKFMT_OK;
}

/* Returns where the element with texel x, y starts, unless the format is compressed. */
static inline unsigned char *vkfmt_impl_element_at(const vkfmt_impl_plane_t *p, size_t x, size_t y) {
    return p->data + (y >> p->log2_chroma_h) * p->pitch + (x >> p->log2_chroma_w) * p->stride;
}

VKFMT_IMPL_CALL vkfmt_frame_t vkfmt_frame(int32_t format, uint32_t width, uint32_t height, const void *data,
                                          size_t size) {
    vkfmt_frame_t frame;
    vkfmt_impl_frame_t shape;
    size_t offset = 0;
    memset(&frame, 0, sizeof frame);
    frame.format = format;
    frame.width = width;
    frame.height = height;
    frame.model = vkfmt_chroma(format) != VKFMT_CHROMA_NONE ? VKFMT_MODEL_UNKNOWN : VKFMT_MODEL_RGB_IDENTITY;
    const bool is_legal = vkfmt_impl_open_frame(&shape, format, width, height) == VKFMT_OK;
    for (uint32_t i = 0; data && (i == 0 || i < shape.plane_count); i++) {
        frame.planes[i].data = vkfmt_impl_bytes(data) + offset;
        frame.planes[i].size = size - offset;
        if (is_legal && vkfmt_impl_shape_plane(&shape, i, 0, 0) == VKFMT_OK)
            offset = vkfmt_impl_min_size(vkfmt_impl_after_plane(&shape.planes[i], offset), size);
    }
    return frame;
}

VKFMT_IMPL_CALL vkfmt_result_t vkfmt_crop(const vkfmt_frame_t *frame, uint32_t x, uint32_t y, uint32_t width,
                                          uint32_t height, vkfmt_frame_t *part) {
    vkfmt_impl_frame_t whole;
    if (!frame || !part) return VKFMT_ERROR_NULL;
    const vkfmt_result_t result = vkfmt_impl_check_frame(frame, &whole);
    if (result != VKFMT_OK) return result;
    if (width == 0 || width > frame->width || x > frame->width - width) return VKFMT_ERROR_CROP_OUTSIDE;
    if (height == 0 || height > frame->height || y > frame->height - height) return VKFMT_ERROR_CROP_OUTSIDE;
    const vkfmt_impl_block_t *b = whole.block;
    if (b->compression == VKFMT_COMPRESSION_PVRTC && (width != frame->width || height != frame->height))
        return VKFMT_ERROR_CROP_START;
    vkfmt_frame_t cropped = *frame;
    cropped.width = width;
    cropped.height = height;
    for (uint32_t i = 0; i < whole.plane_count; i++) {
        const vkfmt_impl_plane_t *p = &whole.planes[i];
        const uint32_t element_width = b->parts[i].width_divisor * VKFMT_IMPL_U32(b->width);
        const uint32_t element_height = b->parts[i].height_divisor * VKFMT_IMPL_U32(b->height);
        if (x % element_width != 0 || y % element_height != 0) return VKFMT_ERROR_CROP_START;
        const size_t offset = y / element_height * p->pitch + x / element_width * p->stride;
        cropped.planes[i].data = p->data + offset;
        cropped.planes[i].size -= offset;
        cropped.planes[i].pitch = p->pitch;
    }
    *part = cropped;
    return VKFMT_OK;
}
