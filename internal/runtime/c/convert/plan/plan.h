#pragma once
#include "routes.h"

/* A pair, as stages. A value on its way is a field whose plane is the number of a buffer. */

typedef enum vkfmt_impl_form_t { VKFMT_IMPL_FORM_FIXED, VKFMT_IMPL_FORM_FLOATS } vkfmt_impl_form_t;

/* What a buffer holds of a tile. */
typedef struct vkfmt_impl_shape_t {
    /* The bytes for two texels of a row. */
    uint8_t pair_size;
    uint8_t log2_chroma_h;
} vkfmt_impl_shape_t;

/* With the frames, the tile and a decoder, this keeps a conversion below 32 KiB of stack. */
enum { VKFMT_IMPL_MEMORY_SIZE = 22 * 1024 };

typedef struct vkfmt_impl_plan_t {
    vkfmt_impl_pair_t pair;
    vkfmt_impl_route_t routes[4];
    bool can_shuffle;
    uint32_t stage_count, buffer_count;
    vkfmt_impl_shape_t shapes[VKFMT_IMPL_MAX_BUFFERS];
    /* The buffers that hold the source already, or 0: planes by form, channel and log2_chroma_w; means by channel; the
     * means of two rows by plane; and a kernel's floats. */
    struct {
        unsigned char planes[2][4][2], means[3], row_means[3], decoded;
    } known;
    /* What the stages leave is the arena, which has the buffers. */
    union {
        vkfmt_impl_stage_t stages[VKFMT_IMPL_MAX_STAGES];
        float arena[VKFMT_IMPL_MEMORY_SIZE / sizeof(float)];
    } memory;
} vkfmt_impl_plan_t;

/* Adds a buffer with elements of a size, each for 1 << log2_chroma_w by 1 << log2_chroma_h texels. */
static inline uint32_t vkfmt_impl_add_buffer(vkfmt_impl_plan_t *plan, uint32_t size, uint32_t log2_chroma_w,
                                             uint32_t log2_chroma_h) {
    const vkfmt_impl_shape_t shape = {VKFMT_IMPL_U8(2 * size >> log2_chroma_w), VKFMT_IMPL_U8(log2_chroma_h)};
    plan->shapes[plan->buffer_count] = shape;
    return plan->buffer_count++;
}

/* Adds a buffer that is sampled as a field is. */
static inline uint32_t vkfmt_impl_add_buffer_for(vkfmt_impl_plan_t *plan, uint32_t size, const vkfmt_impl_field_t *f) {
    return vkfmt_impl_add_buffer(plan, size, f->log2_chroma_w, f->log2_chroma_h);
}

/* Adds a stage without inputs, whose round writes one element of a size. */
static inline vkfmt_impl_stage_t *vkfmt_impl_add_stage(vkfmt_impl_plan_t *plan, vkfmt_impl_stage_kind_t kind,
                                                       uint32_t output, uint32_t size, uint32_t log2_chroma_w) {
    vkfmt_impl_stage_t *s = &plan->memory.stages[plan->stage_count++];
    s->kind = kind;
    s->log2_round = log2_chroma_w;
    s->input_count = 0;
    s->output = vkfmt_impl_stream(output, 0, size, size);
    return s;
}

/* Adds an input of which a round takes size bytes. */
static inline vkfmt_impl_stream_t *vkfmt_impl_add_input(vkfmt_impl_stage_t *s, uint32_t buffer, uint32_t size) {
    s->inputs[s->input_count] = vkfmt_impl_stream(buffer, 0, size, size);
    return &s->inputs[s->input_count++];
}

/* Returns a value whose buffer knows how its rows are sampled. */
static inline vkfmt_impl_field_t vkfmt_impl_value_in(uint32_t buffer, uint32_t stride, uint32_t offset, uint32_t bits,
                                                     uint32_t log2_chroma_w) {
    const vkfmt_impl_field_t value = {VKFMT_IMPL_CODING_NONE, false, false, 0, 0, bits, offset, stride, buffer,
                                      log2_chroma_w,          0};
    return value;
}

/* Returns how far a value moves on for 1 << log2_texels texels. */
static inline uint32_t vkfmt_impl_step_of(const vkfmt_impl_field_t *value, uint32_t log2_texels) {
    return (1u << log2_texels >> value->log2_chroma_w) * value->stride;
}

/* Returns the first byte of a value for a texel. */
static inline uint32_t vkfmt_impl_byte_of(const vkfmt_impl_field_t *value, uint32_t texel) {
    return (texel >> value->log2_chroma_w) * value->stride + value->offset / 8;
}

/* An element of a plane is never larger. */
enum { VKFMT_IMPL_MAX_ELEMENT = 32 };

/* A plane of the destination, or a buffer, that is to be written. */
typedef struct vkfmt_impl_target_t {
    uint32_t buffer, size, log2_chroma_w;
    /* An element with the constant channels, and zeros for the others. */
    unsigned char fill[VKFMT_IMPL_MAX_ELEMENT];
} vkfmt_impl_target_t;

static inline vkfmt_impl_target_t vkfmt_impl_scratch_target(vkfmt_impl_plan_t *plan, uint32_t size,
                                                            uint32_t log2_chroma_w, uint32_t log2_chroma_h) {
    const vkfmt_impl_target_t t = {vkfmt_impl_add_buffer(plan, size, log2_chroma_w, log2_chroma_h), size, log2_chroma_w,
                                   VKFMT_IMPL_ZERO};
    return t;
}

/* Tells whether a channel is in a plane of the destination, and varies. */
static inline bool vkfmt_impl_writes(const vkfmt_impl_plan_t *plan, const vkfmt_impl_target_t *t, uint32_t channel) {
    return plan->routes[channel] > VKFMT_IMPL_ROUTE_CONSTANT &&
        VKFMT_IMPL_FIRST_TARGET + plan->pair.to.fields[channel].plane == t->buffer;
}
