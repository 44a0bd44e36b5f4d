#pragma once
#include "../zkernels.h"
#include "codings.h"
#include "gather.h"

/* Each function here runs the widest loop that the machine has. */

#if defined(VKFMT_IMPL_SSE2)
#define VKFMT_IMPL_BASELINE(name) vkfmt_impl_##name##_sse2
#elif defined(VKFMT_IMPL_NEON)
#define VKFMT_IMPL_BASELINE(name) vkfmt_impl_##name##_neon
#endif

#if defined(VKFMT_IMPL_AVX2)
#define VKFMT_IMPL_WIDEST(name) (vkfmt_impl_has_avx2() ? vkfmt_impl_##name##_avx2 : vkfmt_impl_##name##_sse2)
#elif defined(VKFMT_IMPL_BASELINE)
#define VKFMT_IMPL_WIDEST(name) VKFMT_IMPL_BASELINE(name)
#endif

static inline void vkfmt_impl_run_on_planes(const vkfmt_impl_stage_t *s, unsigned char *out,
                                            const unsigned char *const in[], size_t count) {
#ifdef VKFMT_IMPL_SHUFFLES
    const vkfmt_impl_field_t *f = &s->as.field;
    if (s->kind == VKFMT_IMPL_STAGE_DECODE_HALVES) {
        vkfmt_impl_decode_halves(out, in[0], 4 * count);
        return;
    }
    if ((s->kind == VKFMT_IMPL_STAGE_DECODE || s->kind == VKFMT_IMPL_STAGE_ENCODE) &&
        (f->bits > 16 || !vkfmt_impl_is_scaled(f))) {
        s->kind == VKFMT_IMPL_STAGE_DECODE ? vkfmt_impl_decode_plane(f, out, count)
                                           : vkfmt_impl_encode_plane(f, out, in[0], count);
        return;
    }
#endif
#ifdef VKFMT_IMPL_WIDEST
    VKFMT_IMPL_WIDEST(run_on_planes)(s, out, in, count);
#else
    vkfmt_impl_run_scalars(s, out, in, count);
#endif
}

/* Decodes a row to four floats for each texel. */
static inline void vkfmt_impl_decode_floats(uint32_t kernel, size_t size, const unsigned char *t, float *rgba,
                                            size_t count) {
    size_t done = 0;
#ifdef VKFMT_IMPL_WIDEST
    const vkfmt_impl_lanes_t *l = count * size >= 32 ? vkfmt_impl_lanes(kernel) : VKFMT_IMPL_NULL;
    if (l && l->loop == VKFMT_IMPL_LOOP_INTEGERS)
        done = VKFMT_IMPL_WIDEST(decode_integer_rows)(l, size, t, rgba, count);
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
#ifdef VKFMT_IMPL_WIDEST
    const vkfmt_impl_lanes_t *l = count * size >= 32 ? vkfmt_impl_lanes(kernel) : VKFMT_IMPL_NULL;
    if (l && l->loop == VKFMT_IMPL_LOOP_INTEGERS)
        done = VKFMT_IMPL_WIDEST(encode_integer_rows)(l, size, t, rgba, count);
#endif
#ifdef VKFMT_IMPL_F16C
    if (l && l->loop == VKFMT_IMPL_LOOP_HALVES && vkfmt_impl_has_avx2())
        done = vkfmt_impl_encode_half_rows(size, t, rgba, count);
#endif
    vkfmt_impl_encode_kernel(kernel, t + done * size, rgba + 4 * done, count - done);
}
