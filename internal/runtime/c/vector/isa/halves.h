/* The operations on halves, for vectors that have only one. */
#ifdef VKFMT_IMPL_ISA
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_broadcast(const void *from) {
    return vkfmt_impl_load_vector(from);
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_load_apart(const void *first, const void *second) {
    (void)second;
    return vkfmt_impl_load_vector(first);
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_load_halves(const unsigned char *from, size_t step) {
    (void)step;
    return vkfmt_impl_load_vector(from);
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_store_halves(unsigned char *to, size_t step, vkfmt_impl_u32xn v) {
    (void)step;
    memcpy(to, &v, sizeof v);
}

VKFMT_IMPL_VECTOR_INLINE void vkfmt_impl_store_low_halves(unsigned char *to, vkfmt_impl_u32xn v) { memcpy(to, &v, 8); }

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_zip_low_halves(vkfmt_impl_u32xn a, vkfmt_impl_u32xn b) {
    (void)b;
    return a;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_zip_high_halves(vkfmt_impl_u32xn a, vkfmt_impl_u32xn b) {
    (void)a;
    return b;
}
#endif
