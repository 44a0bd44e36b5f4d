#pragma once
#include "plan.h"

#include <stdio.h>

/* Prints a plan, for tests and for debugging. No generated header has this. */

static inline const char *vkfmt_impl_stage_name(vkfmt_impl_stage_kind_t kind) {
    switch (kind) {
    case VKFMT_IMPL_STAGE_COPY: return "copy";
    case VKFMT_IMPL_STAGE_SHUFFLE: return "shuffle";
    case VKFMT_IMPL_STAGE_MASK_WORDS: return "mask_words";
    case VKFMT_IMPL_STAGE_BYTE_MEAN: return "byte_mean";
    case VKFMT_IMPL_STAGE_RESCALE: return "rescale";
    case VKFMT_IMPL_STAGE_FIXED_MEAN: return "fixed_mean";
    case VKFMT_IMPL_STAGE_FIXED_DOT: return "fixed_dot";
    case VKFMT_IMPL_STAGE_RECODE: return "recode";
    case VKFMT_IMPL_STAGE_MATRIX: return "matrix";
    case VKFMT_IMPL_STAGE_SAMPLE_RESCALE: return "sample_rescale";
    case VKFMT_IMPL_STAGE_SAMPLE_MEAN: return "sample_mean";
    case VKFMT_IMPL_STAGE_SAMPLE_DOT: return "sample_dot";
    case VKFMT_IMPL_STAGE_SAMPLE_MATRIX: return "sample_matrix";
    case VKFMT_IMPL_STAGE_DECODE_SCALED: return "decode_scaled";
    case VKFMT_IMPL_STAGE_DECODE_HALVES: return "decode_halves";
    case VKFMT_IMPL_STAGE_DECODE_OTHER: return "decode_other";
    case VKFMT_IMPL_STAGE_ALPHA: return "alpha";
    case VKFMT_IMPL_STAGE_FLOAT_MEAN: return "float_mean";
    case VKFMT_IMPL_STAGE_FLOAT_DOT: return "float_dot";
    case VKFMT_IMPL_STAGE_ENCODE_SCALED: return "encode_scaled";
    case VKFMT_IMPL_STAGE_ENCODE_OTHER: return "encode_other";
    case VKFMT_IMPL_STAGE_DECODE_KERNEL: return "decode_kernel";
    case VKFMT_IMPL_STAGE_ENCODE_KERNEL: return "encode_kernel";
    case VKFMT_IMPL_STAGE_CLAMP: return "clamp";
    }
    return "";
}

/* A buffer is a plane of the source or of the destination, or one of the stages' own. */
static inline void vkfmt_impl_print_buffer(FILE *file, uint32_t buffer) {
    if (buffer < VKFMT_IMPL_FIRST_TARGET) {
        fprintf(file, "from%u", buffer);
    } else if (buffer < VKFMT_IMPL_FIRST_SCRATCH) {
        fprintf(file, "to%u", buffer - VKFMT_IMPL_FIRST_TARGET);
    } else {
        fprintf(file, "t%u", buffer - VKFMT_IMPL_FIRST_SCRATCH);
    }
}

/* Each stage is a line, as "to0 = shuffle(from0)". */
static inline void vkfmt_impl_print_plan(FILE *file, const vkfmt_impl_plan_t *plan) {
    for (const vkfmt_impl_stage_t *s = plan->memory.stages; s != plan->memory.stages + plan->stage_count; s++) {
        vkfmt_impl_print_buffer(file, s->output.buffer);
        fprintf(file, " = %s(", vkfmt_impl_stage_name(s->kind));
        for (uint32_t i = 0; i < s->input_count; i++) {
            if (i != 0) fputs(", ", file);
            vkfmt_impl_print_buffer(file, s->inputs[i].buffer);
        }
        fputs(")\n", file);
    }
}
