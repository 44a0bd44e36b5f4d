#pragma once
#include "stage.h"

/* Returns the code nearest to one that may have another sign or width. */
VKFMT_IMPL_INLINE uint64_t vkfmt_impl_clamp_code(uint64_t code, bool is_signed, int64_t lowest, uint64_t highest) {
    const uint64_t raised = vkfmt_impl_as_signed(code) < lowest ? VKFMT_IMPL_U64(lowest) : code;
    const uint64_t lowered = code > highest ? highest : code;
    return is_signed && vkfmt_impl_as_signed(code) < 0 ? raised : lowered;
}

VKFMT_IMPL_INLINE void vkfmt_impl_clamp_words(vkfmt_impl_field_t to, vkfmt_impl_field_t from, unsigned char *out,
                                              const unsigned char *in, size_t count, uint32_t to_bits,
                                              uint32_t from_bits) {
    const uint64_t highest = vkfmt_impl_mask(&to) >> (to.is_signed ? 1 : 0);
    const int64_t lowest = to.is_signed ? -1 - vkfmt_impl_as_signed(highest) : 0;
    for (size_t i = 0; i < count; i++, out += to.stride, in += from.stride) {
        const uint64_t word = vkfmt_impl_load(in + from.offset / 8, from_bits / 8);
        const uint64_t code = from.is_signed ? VKFMT_IMPL_U64(vkfmt_impl_sign_extend(word, from_bits)) : word;
        vkfmt_impl_store(out + to.offset / 8, to_bits / 8,
                         vkfmt_impl_clamp_code(code, from.is_signed, lowest, highest));
    }
}

static inline void vkfmt_impl_clamp_fields(vkfmt_impl_field_t to, vkfmt_impl_field_t from, int32_t constant,
                                           unsigned char *out, const unsigned char *in, size_t count) {
    for (size_t i = 0; i < count; i++, out += to.stride, in += from.stride) {
        int64_t code = from.bits == 0 ? constant : vkfmt_impl_get(&from, in);
        /* A code of 64 bits without sign may look negative, and vkfmt_impl_put clamps none of that width. */
        if (code < 0 && from.is_signed && !to.is_signed) code = 0;
        if (code < 0 && !from.is_signed && (to.is_signed || to.bits < 64)) code = INT64_MAX;
        vkfmt_impl_put(&to, out, code);
    }
}

static inline bool vkfmt_impl_is_word(const vkfmt_impl_field_t *f) {
    return f->offset % 8 == 0 && (f->bits == 32 || f->bits == 64);
}

static inline void vkfmt_impl_clamp_integers(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                             size_t rounds) {
    const vkfmt_impl_clamp_t *c = &s->as.clamp;
    memset(out, 0, rounds * s->output.step);
    for (int i = 0; i < 4; i++) {
        const vkfmt_impl_field_t to = c->to[i];
        const vkfmt_impl_field_t from = c->from[i];
        if (to.bits == 0 || (from.bits == 0 && c->constants[i] == 0)) continue;
        if (!vkfmt_impl_is_word(&to) || !vkfmt_impl_is_word(&from)) {
            vkfmt_impl_clamp_fields(to, from, c->constants[i], out, in[0], rounds);
        } else if (to.bits == 32) {
            from.bits == 32 ? vkfmt_impl_clamp_words(to, from, out, in[0], rounds, 32, 32)
                            : vkfmt_impl_clamp_words(to, from, out, in[0], rounds, 32, 64);
        } else {
            from.bits == 32 ? vkfmt_impl_clamp_words(to, from, out, in[0], rounds, 64, 32)
                            : vkfmt_impl_clamp_words(to, from, out, in[0], rounds, 64, 64);
        }
    }
}
