#pragma once
#include "../../impl/fields.h"
#include "fused.h"

/* A conversion is a list of stages, which run one after the other on a tile of some rows. Between stages, a channel is
 * a plane of its own, in the narrowest form that is exact enough:
 *
 *   codes        little-endian, in 2, 4 or 8 bytes each
 *   fixed point  the code at the top of 16 bits, less 0x8000
 *   floats
 *
 * A stage's loop knows nothing of rows or of their ends. It runs whole rounds, and run.h keeps those within the frames.
 */

typedef enum vkfmt_impl_stage_kind_t {
    /* Gathers move bytes: they unpack, pack, swizzle and repeat chroma. */
    VKFMT_IMPL_STAGE_COPY,
    VKFMT_IMPL_STAGE_SHUFFLE,
    VKFMT_IMPL_STAGE_MASK_WORDS,
    /* The mean of two rows, byte by byte. */
    VKFMT_IMPL_STAGE_BYTE_MEAN,
    /* With a byte shuffle: integer stages on planes, and two that also unpack and pack without leaving the registers.
     */
    VKFMT_IMPL_STAGE_RESCALE,
    VKFMT_IMPL_STAGE_FIXED_MEAN,
    VKFMT_IMPL_STAGE_FIXED_DOT,
    VKFMT_IMPL_STAGE_RECODE,
    VKFMT_IMPL_STAGE_MATRIX,
    /* Without one: the same arithmetic, on samples where they lie. */
    VKFMT_IMPL_STAGE_SAMPLE_RESCALE,
    VKFMT_IMPL_STAGE_SAMPLE_MEAN,
    VKFMT_IMPL_STAGE_SAMPLE_DOT,
    VKFMT_IMPL_STAGE_SAMPLE_MATRIX,
    /* Planes of floats. Scaled codes have up to 16 bits, and are in proportion to their values. */
    VKFMT_IMPL_STAGE_DECODE_SCALED,
    VKFMT_IMPL_STAGE_DECODE_HALVES,
    VKFMT_IMPL_STAGE_DECODE_OTHER,
    VKFMT_IMPL_STAGE_ALPHA,
    VKFMT_IMPL_STAGE_FLOAT_MEAN,
    VKFMT_IMPL_STAGE_FLOAT_DOT,
    VKFMT_IMPL_STAGE_ENCODE_SCALED,
    VKFMT_IMPL_STAGE_ENCODE_OTHER,
    /* Whole texels. */
    VKFMT_IMPL_STAGE_DECODE_KERNEL,
    VKFMT_IMPL_STAGE_ENCODE_KERNEL,
    VKFMT_IMPL_STAGE_CLAMP
} vkfmt_impl_stage_kind_t;

/* Buffers have numbers: the source's planes, the destination's, and then the stages' own. A test tries the two bounds
 * on every pair and option. */
enum {
    VKFMT_IMPL_FIRST_TARGET = 3,
    VKFMT_IMPL_FIRST_SCRATCH = 6,
    VKFMT_IMPL_MAX_STAGES = 32,
    VKFMT_IMPL_MAX_BUFFERS = 28
};

/* A stage reads at most 4 streams, and a matrix may write 3 more. No round touches more than this many bytes of one. */
enum { VKFMT_IMPL_MAX_READS = 4, VKFMT_IMPL_MAX_INPUTS = 6, VKFMT_IMPL_MAX_REACH = 160 };

/* A stage's way along a row of a buffer. A round touches reach bytes from base on, and the next is step bytes further.
 * Row is 1 for the lower of the two rows under a chroma sample. */
typedef struct vkfmt_impl_stream_t {
    uint16_t buffer, row, base, step, reach;
} vkfmt_impl_stream_t;

static inline vkfmt_impl_stream_t vkfmt_impl_stream(uint32_t buffer, uint32_t base, uint32_t step, uint32_t reach) {
    const vkfmt_impl_stream_t s = {VKFMT_IMPL_U16(buffer), 0, VKFMT_IMPL_U16(base), VKFMT_IMPL_U16(step),
                                   VKFMT_IMPL_U16(reach)};
    return s;
}

/* Makes 16 bytes, a group, in each half of a vector: what the controls pick from the inputs, and mask, xor fill. */
typedef struct vkfmt_impl_shuffle_t {
    unsigned char controls[VKFMT_IMPL_MAX_READS][16], mask[16], fill[16];
    /* The first 16 bytes of each input hold the groups of both halves. */
    bool broadcasts;
} vkfmt_impl_shuffle_t;

/* Makes a word of 8 bytes: fill, xor each input's masked word times a factor, which shifts or repeats it. */
typedef struct vkfmt_impl_mask_words_t {
    uint64_t masks[VKFMT_IMPL_MAX_READS], factors[VKFMT_IMPL_MAX_READS], fill;
} vkfmt_impl_mask_words_t;

/* Takes the code at in_shift through a row of vkfmt_impl_rescales, and gives it << out_shift ^ toggle. */
typedef struct vkfmt_impl_rescaling_t {
    vkfmt_impl_rescale_t by;
    uint32_t in_shift, out_shift, toggle;
} vkfmt_impl_rescaling_t;

/* Makes a word of 4 bytes from a code of each input. With 32 bits of fraction, (code * factor + half) & place is the
 * new code, rounded and where it belongs. */
typedef struct vkfmt_impl_sample_rescale_t {
    uint64_t masks[4], factors[4], halves[4], places[4], fill;
} vkfmt_impl_sample_rescale_t;

/* The sum of 2 or 4 masked samples, times raise, is four times their mean at the top of 16 bits. Half rounds it. */
typedef struct vkfmt_impl_sample_mean_t {
    uint32_t mask, raise, half, code_mask;
} vkfmt_impl_sample_mean_t;

/* A row of a fixed-point matrix, for codes that are masked where they lie. */
typedef struct vkfmt_impl_sample_row_t {
    uint32_t factors[3], constant;
    /* The sum's bits that are the code, and what takes those to their place. */
    uint32_t code_mask;
    uint64_t place;
} vkfmt_impl_sample_row_t;

/* Makes a word of 4 bytes with one row, or with the three rows from Y'CbCr to RGB. */
typedef struct vkfmt_impl_sample_dot_t {
    vkfmt_impl_sample_row_t rows[3];
    uint32_t masks[3], fill;
    /* Two or four inputs are the samples of a mean. */
    uint32_t raise;
} vkfmt_impl_sample_dot_t;

/* One row of a matrix: the sum of factor * (input - zero), plus constant. */
typedef struct vkfmt_impl_float_dot_t {
    float factors[3], zeros[3], constant;
} vkfmt_impl_float_dot_t;

typedef struct vkfmt_impl_kernel_t {
    uint32_t number, size;
} vkfmt_impl_kernel_t;

/* Clamps integers that are too wide for floats. A channel whose source has 0 bits gets its constant. */
typedef struct vkfmt_impl_clamp_t {
    vkfmt_impl_field_t to[4], from[4];
    int32_t constants[4];
} vkfmt_impl_clamp_t;

typedef struct vkfmt_impl_stage_t {
    vkfmt_impl_stage_kind_t kind;
    /* A round covers 1 << log2_round texels of a row. */
    uint32_t log2_round;
    uint32_t input_count;
    vkfmt_impl_stream_t inputs[VKFMT_IMPL_MAX_INPUTS], output;
    union {
        vkfmt_impl_shuffle_t shuffle;
        vkfmt_impl_mask_words_t mask_words;
        vkfmt_impl_rescaling_t rescaling;
        vkfmt_impl_fixed_dot_t fixed_dot;
        vkfmt_impl_fused_t fused;
        vkfmt_impl_sample_rescale_t sample_rescale;
        vkfmt_impl_sample_mean_t sample_mean;
        vkfmt_impl_sample_dot_t sample_dot;
        vkfmt_impl_float_dot_t float_dot;
        vkfmt_impl_field_t field;
        vkfmt_impl_kernel_t kernel;
        vkfmt_impl_clamp_t clamp;
        /* A mean of planes is of two rows, and with this also of two columns. */
        bool averages_columns;
        /* Color is divided by alpha, and not multiplied. */
        bool divides;
    } as;
} vkfmt_impl_stage_t;

/* Every stage has such a loop. A pointer is to its stream's first round. */
typedef void vkfmt_impl_loop_t(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                               size_t rounds);

/* Tells whether a field's codes are integers in proportion to their values. */
static inline bool vkfmt_impl_is_scaled(const vkfmt_impl_field_t *f) {
    return f->is_signed || f->coding == VKFMT_IMPL_CODING_UNORM || f->coding == VKFMT_IMPL_CODING_UINT;
}

/* The value of a scaled code is code / scale. Encoding gives the codes from lowest to highest. */
typedef struct vkfmt_impl_scaling_t {
    float scale, lowest, highest;
} vkfmt_impl_scaling_t;

/* This is for fields of up to 16 bits. */
static inline vkfmt_impl_scaling_t vkfmt_impl_scaling(const vkfmt_impl_field_t *f) {
    const float highest = vkfmt_impl_from_int((INT64_C(1) << (f->is_signed ? f->bits - 1 : f->bits)) - 1);
    vkfmt_impl_scaling_t s = {1, f->is_signed ? -1 - highest : 0, highest};
    if (f->coding == VKFMT_IMPL_CODING_UNORM || f->coding == VKFMT_IMPL_CODING_SNORM) s.scale = highest;
    if (f->coding == VKFMT_IMPL_CODING_SNORM) s.lowest = -highest;
    if (f->coding == VKFMT_IMPL_CODING_FIXED5) s.scale = 32;
    return s;
}
