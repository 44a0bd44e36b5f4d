#pragma once
#include "../../vector/isa/widest.h"
#include "../../zkernels.h"

#ifdef VKFMT_IMPL_ISA
/* A vector does four channels whatever a texel has. With SSE2 alone, scalar code is as fast for fewer. */
static inline bool vkfmt_impl_has_integer_rows(const vkfmt_impl_lanes_t *l) {
    return l && l->loop == VKFMT_IMPL_LOOP_INTEGERS &&
        ((l->mask[0] != 0 && l->mask[3] != 0) || vkfmt_impl_can_shuffle());
}
#endif

/* Decodes a row to four floats for each texel. */
static inline void vkfmt_impl_decode_floats(uint32_t kernel, size_t size, const unsigned char *t, float *rgba,
                                            size_t count) {
    size_t done = 0;
#ifdef VKFMT_IMPL_ISA
    const vkfmt_impl_lanes_t *l = count * size >= 32 ? vkfmt_impl_lanes(kernel) : VKFMT_IMPL_NULL;
    if (vkfmt_impl_has_integer_rows(l)) done = VKFMT_IMPL_WIDEST(decode_integer_rows)(l, size, t, rgba, count);
#endif
#ifdef VKFMT_IMPL_F16C
    if (l && l->loop == VKFMT_IMPL_LOOP_HALVES && vkfmt_impl_has_avx2())
        done = vkfmt_impl_decode_half_rows(size, t, rgba, count);
#endif
    vkfmt_impl_decode_kernel(kernel, t + done * size, rgba + 4 * done, count - done);
}

static inline void vkfmt_impl_encode_floats(uint32_t kernel, size_t size, unsigned char *t, const float *rgba,
                                            size_t count) {
    size_t done = 0;
#ifdef VKFMT_IMPL_ISA
    const vkfmt_impl_lanes_t *l = count * size >= 32 ? vkfmt_impl_lanes(kernel) : VKFMT_IMPL_NULL;
    if (vkfmt_impl_has_integer_rows(l)) done = VKFMT_IMPL_WIDEST(encode_integer_rows)(l, size, t, rgba, count);
#endif
#ifdef VKFMT_IMPL_F16C
    if (l && l->loop == VKFMT_IMPL_LOOP_HALVES && vkfmt_impl_has_avx2())
        done = vkfmt_impl_encode_half_rows(size, t, rgba, count);
#endif
    vkfmt_impl_encode_kernel(kernel, t + done * size, rgba + 4 * done, count - done);
}

static inline void vkfmt_impl_decode_texels(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                            size_t rounds) {
    void *const floats = out;
    vkfmt_impl_decode_floats(s->as.kernel.number, s->as.kernel.size, in[0], VKFMT_IMPL_CAST(float *, floats), rounds);
}

static inline void vkfmt_impl_encode_texels(const vkfmt_impl_stage_t *s, unsigned char *out, unsigned char *const in[],
                                            size_t rounds) {
    const void *const floats = in[0];
    vkfmt_impl_encode_floats(s->as.kernel.number, s->as.kernel.size, out, VKFMT_IMPL_CAST(const float *, floats),
                             rounds);
}
