/* What is the same in SSE2 and NEON, whose vectors are a single half. */
#ifdef VKFMT_IMPL_ISA
#include "halves.h"

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_spread(const unsigned char *t, vkfmt_impl_u32xn control) {
    const vkfmt_impl_u32xn v = vkfmt_impl_load_vector(t);
    const vkfmt_impl_u32xn one_word = {v[0], v[0], v[0], v[0]};
    const vkfmt_impl_u32xn two_words = {v[0], v[0], v[1], v[1]};
    return control[2] == control[0] ? one_word : two_words;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u64xn vkfmt_impl_swap_u64(vkfmt_impl_u64xn v) {
    const vkfmt_impl_u64xn swapped = {v[1], v[0]};
    return swapped;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn vkfmt_impl_add_pairs_f32(vkfmt_impl_f32xn a, vkfmt_impl_f32xn b) {
    const vkfmt_impl_f32xn even = {a[0], a[2], b[0], b[2]};
    const vkfmt_impl_f32xn odd = {a[1], a[3], b[1], b[3]};
    return even + odd;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn vkfmt_impl_reciprocal_error(vkfmt_impl_f32xn reciprocal,
                                                                      vkfmt_impl_f32xn divisor) {
    (void)divisor;
    return reciprocal;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn vkfmt_impl_divide(vkfmt_impl_f32xn x, vkfmt_impl_f32xn divisor,
                                                            vkfmt_impl_f32xn high, vkfmt_impl_f32xn low,
                                                            vkfmt_impl_f32xn fill) {
    (void)high, (void)low;
    return x / divisor + fill;
}
#endif
