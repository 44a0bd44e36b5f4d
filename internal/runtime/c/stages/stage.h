#pragma once
#include "../impl/fields.h"

/* A conversion is a list of stages, which run one after the other on a tile of one or two rows. Between stages, a
 * channel is a plane of its own, in the narrowest form that is exact enough:
 *
 *   codes        little-endian, in 2, 4 or 8 bytes each
 *   fixed point  the code at the top of 16 bits, less 0x8000
 *   floats
 *
 * Only gathers, kernels, clamps and fused stages touch an image. The others work on padded planes, so they need no loop
 * for the last few texels. */

enum {
    VKFMT_IMPL_STAGE_GATHER,
    VKFMT_IMPL_STAGE_RESCALE,
    VKFMT_IMPL_STAGE_FIXED_MEAN,
    VKFMT_IMPL_STAGE_FIXED_DOT,
    VKFMT_IMPL_STAGE_DECODE,
    VKFMT_IMPL_STAGE_DECODE_HALVES,
    VKFMT_IMPL_STAGE_ALPHA,
    VKFMT_IMPL_STAGE_FLOAT_MEAN,
    VKFMT_IMPL_STAGE_FLOAT_DOT,
    VKFMT_IMPL_STAGE_ENCODE,
    VKFMT_IMPL_STAGE_DECODE_KERNEL,
    VKFMT_IMPL_STAGE_ENCODE_KERNEL,
    VKFMT_IMPL_STAGE_CLAMP,
    VKFMT_IMPL_STAGE_RECODE,
    VKFMT_IMPL_STAGE_MATRIX
};

/* Buffers have numbers: the source's planes in each of the two rows, the destination's, and then the stages' own. */
enum {
    VKFMT_IMPL_MAX_STAGES = 56,
    VKFMT_IMPL_FIRST_TARGET = 6,
    VKFMT_IMPL_FIRST_SCRATCH = 12,
    VKFMT_IMPL_MAX_BUFFERS = VKFMT_IMPL_FIRST_SCRATCH + VKFMT_IMPL_MAX_STAGES + 2
};

/* The bytes of one field, on their way from a buffer into a gather's elements. */
typedef struct vkfmt_impl_move_t {
    uint64_t mask;
    uint32_t buffer, stride, across, from, to, size;
    /* Which of the element's texels it takes. This is 1 only for the second Y' of a 4:2:2 block. */
    uint32_t texel;
} vkfmt_impl_move_t;

/* Sixteen bytes of a buffer, and the shuffle that takes them to their places. The next group's are step bytes on. */
typedef struct vkfmt_impl_window_t {
    uint32_t buffer, base, step;
    unsigned char control[16];
} vkfmt_impl_window_t;

/* Writes size bytes of each element: the moved bits, xor fill. It unpacks, packs, swizzles and repeats chroma. */
typedef struct vkfmt_impl_gather_t {
    vkfmt_impl_move_t moves[4];
    uint32_t move_count, start, size, stride;
    unsigned char fill[16];
    bool is_copy;
    /* A shuffle of each window makes a group of 1 << group_bits elements. With no window, vectors cannot do the work.
     */
    vkfmt_impl_window_t windows[4];
    uint32_t window_count, group_bits;
    unsigned char group_mask[16], group_fill[16];
    /* Each window holds two groups. */
    bool broadcasts;
} vkfmt_impl_gather_t;

/* Takes the code at in_shift through a row of vkfmt_impl_rescales, and gives it << out_shift ^ toggle. */
typedef struct vkfmt_impl_rescaling_t {
    vkfmt_impl_rescale_t by;
    uint32_t in_shift, out_shift, toggle;
} vkfmt_impl_rescaling_t;

/* One row of a matrix in fixed point. The sum has 14 bits, of which the top ones are the code. */
typedef struct vkfmt_impl_fixed_dot_t {
    int32_t factors[3], constant;
    uint32_t bits, out_shift;
} vkfmt_impl_fixed_dot_t;

/* One row of a matrix: the sum of factor * (input - zero), plus constant. */
typedef struct vkfmt_impl_float_dot_t {
    float factors[3], zeros[3], constant;
} vkfmt_impl_float_dot_t;

/* Multiplies or divides color - zero by alpha. */
typedef struct vkfmt_impl_alpha_t {
    float zero;
    bool divides;
} vkfmt_impl_alpha_t;

typedef struct vkfmt_impl_kernel_t {
    uint32_t number, size;
} vkfmt_impl_kernel_t;

/* Clamps integers that are too wide for floats. A source field of 0 bits is the constant in its offset. */
typedef struct vkfmt_impl_clamp_t {
    vkfmt_impl_field_t to[4], from[4];
} vkfmt_impl_clamp_t;

/* Where the machine has a byte shuffle, a fused stage unpacks, computes and packs 16-bit lanes without leaving its
 * registers. It gives the same bytes as the stages that it stands for. */

/* How lanes go into the destination: each as a byte or as a 16-bit word, or all of a texel into one word. */
enum { VKFMT_IMPL_WRITER_BYTES, VKFMT_IMPL_WRITER_WORDS, VKFMT_IMPL_WRITER_PACKED };

/* What a recoding computes: a rescaling in its short form, in its long form without and with a whole part; a dot
 * of one term, which may be a mean of samples; or nothing but the mean of bytes, which come two to a lane. */
enum {
    VKFMT_IMPL_FORMULA_SHORT,
    VKFMT_IMPL_FORMULA_RESCALE,
    VKFMT_IMPL_FORMULA_WIDEN,
    VKFMT_IMPL_FORMULA_DOT,
    VKFMT_IMPL_FORMULA_MEAN
};

/* Makes each code of a plane from one channel of the source. A lane is a code, and has constants of its own. */
typedef struct vkfmt_impl_recode_t {
    uint32_t formula;
    /* Raise and mask bring a code to the top of its lane. Lower and to_code shift right, as factors in 65536ths. */
    uint16_t raise[8], mask[8], bias[8], factor[8], lower[8], to_code[8], whole[8], place[8];
    /* The short form, with raise folded into its scale. */
    uint16_t short_mask[8], short_scale[8], short_factor[8];
    /* The samples of a mean are shifted right before they are summed. */
    uint32_t sample_shift;
    /* Where the second two of a packed texel's four lanes start. */
    uint32_t pair_shift;
} vkfmt_impl_recode_t;

/* How a matrix finds its three channels. Each way but the first two can do the work of those before it. */
enum {
    /* In fixed point already. */
    VKFMT_IMPL_READER_PLANES,
    /* Bytes, in one pair of windows for all three. */
    VKFMT_IMPL_READER_TEXELS,
    /* Whole bytes, in a window each. */
    VKFMT_IMPL_READER_BYTES,
    /* With bits below the codes to be masked off. */
    VKFMT_IMPL_READER_PADDED,
    /* With bits above the codes too. */
    VKFMT_IMPL_READER_FIELDS,
    /* In a pair of windows each. */
    VKFMT_IMPL_READER_WIDE
};

/* Makes the codes of a plane from all three channels of the source. A lane is a texel. */
typedef struct vkfmt_impl_matrix_t {
    /* The rows are in the order of the destination's bits, and out_shift counts from the start of its element. */
    vkfmt_impl_fixed_dot_t rows[3];
    uint32_t row_count, reader;
    /* These take a channel to fixed point. */
    uint16_t raise[3], mask[3], toggle[3];
    /* The shuffles for the 16 bytes after each window. */
    unsigned char second_controls[3][16];
    /* The buffers that get the three channels in fixed point, for later stages; or 0. */
    uint32_t kept[3];
} vkfmt_impl_matrix_t;

enum { VKFMT_IMPL_MAX_WINDOWS = 4 };

typedef struct vkfmt_impl_fused_t {
    vkfmt_impl_window_t windows[VKFMT_IMPL_MAX_WINDOWS];
    uint32_t window_count, writer;
    /* Each half of a vector makes 1 << half_bits elements of stride bytes in a round of the loop. */
    uint32_t half_bits, stride;
    /* A store has this many bytes in each half. Squeeze brings them together, and fill adds the constant channels. */
    uint32_t store_size;
    unsigned char squeeze[16], fill[16];
    union {
        vkfmt_impl_recode_t recode;
        vkfmt_impl_matrix_t matrix;
    } as;
} vkfmt_impl_fused_t;

typedef struct vkfmt_impl_stage_t {
    uint32_t kind, inputs[3], input_count, output;
    /* Each element of the output covers 1 << across texels. */
    uint32_t across;
    union {
        vkfmt_impl_gather_t gather;
        vkfmt_impl_rescaling_t rescaling;
        vkfmt_impl_fixed_dot_t fixed_dot;
        vkfmt_impl_float_dot_t float_dot;
        vkfmt_impl_alpha_t alpha;
        vkfmt_impl_field_t field;
        vkfmt_impl_kernel_t kernel;
        vkfmt_impl_clamp_t clamp;
        vkfmt_impl_fused_t fused;
        /* A mean is of two rows, and with this also of two columns. */
        bool halves;
    } as;
} vkfmt_impl_stage_t;

/* Where the buffers are, for the texels that are being converted. */
typedef struct vkfmt_impl_tile_t {
    const unsigned char *in[VKFMT_IMPL_MAX_BUFFERS], *ends[VKFMT_IMPL_MAX_BUFFERS];
    unsigned char *out[VKFMT_IMPL_MAX_BUFFERS];
    size_t width;
} vkfmt_impl_tile_t;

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
