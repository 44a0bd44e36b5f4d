#pragma once
#include "../../impl/fields.h"

/* One row of a matrix in fixed point. The sum has VKFMT_IMPL_SUM_BITS, of which the top ones are the code. */
typedef struct vkfmt_impl_fixed_dot_t {
    int32_t factors[3], constant;
    uint32_t bits, out_shift;
} vkfmt_impl_fixed_dot_t;

#define VKFMT_IMPL_LARGEST_SUM ((1 << VKFMT_IMPL_SUM_BITS) - 1)

/* Where the machine has a byte shuffle, a fused stage unpacks, computes and packs 16-bit lanes without leaving its
 * registers. It gives the same bytes as the stages that it stands for. */

/* How lanes go into the destination: each as a byte or as a 16-bit word, or all of a texel into one word. */
typedef enum vkfmt_impl_writer_t {
    VKFMT_IMPL_WRITER_BYTES,
    VKFMT_IMPL_WRITER_WORDS,
    VKFMT_IMPL_WRITER_PACKED
} vkfmt_impl_writer_t;

/* What a recoding computes: a rescaling in its short form, in its long form without and with a whole part; a dot
 * of one term, which may be a mean of samples; or nothing but the mean of bytes, which come two to a lane. */
typedef enum vkfmt_impl_formula_t {
    VKFMT_IMPL_FORMULA_SHORT,
    VKFMT_IMPL_FORMULA_RESCALE,
    VKFMT_IMPL_FORMULA_WIDEN,
    VKFMT_IMPL_FORMULA_DOT,
    VKFMT_IMPL_FORMULA_MEAN
} vkfmt_impl_formula_t;

/* Makes each code of a plane from one channel of the source. A lane is a code. Each constant has 16 bits for
 * each of four lanes, and the next four have the same. */
typedef struct vkfmt_impl_recode_t {
    vkfmt_impl_formula_t formula;
    /* Raise and mask bring a code to the top of its lane. Lower and to_code shift right, as factors in 65536ths. */
    uint64_t raise, mask, bias, factor, lower, to_code, whole, place;
    /* The short form, with raise folded into its scale. */
    uint64_t short_mask, short_scale, short_factor;
    /* The samples of a mean are shifted right before they are summed. */
    uint32_t sample_shift;
    /* Where the second two of a packed texel's four lanes start. */
    uint32_t pair_shift;
} vkfmt_impl_recode_t;

/* How a matrix finds its three channels, from the cheapest way to the most general. */
typedef enum vkfmt_impl_reader_t {
    /* In fixed point already. */
    VKFMT_IMPL_READER_PLANES,
    /* Bytes, in one pair of windows for all three. */
    VKFMT_IMPL_READER_TEXELS,
    /* Whole bytes, in a window each. */
    VKFMT_IMPL_READER_BYTES,
    /* With bits below the codes to be masked off. */
    VKFMT_IMPL_READER_PADDED,
    /* The same for a merge, in which each row only rescales one channel. It takes codes, and not fixed point. */
    VKFMT_IMPL_READER_MERGE,
    /* With bits above the codes too. */
    VKFMT_IMPL_READER_FIELDS,
    /* In a pair of windows each. */
    VKFMT_IMPL_READER_WIDE
} vkfmt_impl_reader_t;

/* In a merge, the factors of a row are those of a rescaling. The last takes the code to its place in a sum, in
 * 65536ths. */
enum { VKFMT_IMPL_MERGE_BIAS, VKFMT_IMPL_MERGE_FACTOR, VKFMT_IMPL_MERGE_LOWER };

VKFMT_IMPL_INLINE bool vkfmt_impl_is_wide(vkfmt_impl_reader_t reader) {
    return reader == VKFMT_IMPL_READER_TEXELS || reader == VKFMT_IMPL_READER_WIDE;
}

/* Makes the codes of a plane from all three channels of the source. A lane is a texel. */
typedef struct vkfmt_impl_matrix_t {
    /* The rows are in the order of the destination's bits, and out_shift counts from the start of its element. */
    vkfmt_impl_fixed_dot_t rows[3];
    uint32_t row_count;
    vkfmt_impl_reader_t reader;
    /* These take a channel to fixed point. */
    uint16_t raise[3], mask[3], toggle[3];
    /* The shuffles for the 16 bytes after each window. */
    unsigned char second_controls[3][16];
    /* Three more inputs get the channels in fixed point, for later stages. */
    bool keeps;
} vkfmt_impl_matrix_t;

typedef struct vkfmt_impl_fused_t {
    /* Each input is read in windows of 16 bytes, from which its control picks the lanes. */
    unsigned char controls[4][16];
    vkfmt_impl_writer_t writer;
    /* The bytes of an element of the output. */
    uint32_t stride;
    /* A store has this many bytes in each half. Squeeze brings them together, and fill adds the constant channels. */
    uint32_t store_size;
    unsigned char squeeze[16], fill[16];
    union {
        vkfmt_impl_recode_t recode;
        vkfmt_impl_matrix_t matrix;
    } as;
} vkfmt_impl_fused_t;
