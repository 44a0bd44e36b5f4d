/* Each instruction set includes this, after it has defined VKFMT_IMPL_ISA, VKFMT_IMPL_TARGET and
 * VKFMT_IMPL_VECTOR_SIZE. */
#ifdef VKFMT_IMPL_ISA
typedef uint16_t vkfmt_impl_u16xn __attribute__((vector_size(VKFMT_IMPL_VECTOR_SIZE)));
typedef int16_t vkfmt_impl_i16xn __attribute__((vector_size(VKFMT_IMPL_VECTOR_SIZE)));
typedef uint32_t vkfmt_impl_u32xn __attribute__((vector_size(VKFMT_IMPL_VECTOR_SIZE)));
typedef int32_t vkfmt_impl_i32xn __attribute__((vector_size(VKFMT_IMPL_VECTOR_SIZE)));
typedef uint64_t vkfmt_impl_u64xn __attribute__((vector_size(VKFMT_IMPL_VECTOR_SIZE)));
typedef float vkfmt_impl_f32xn __attribute__((vector_size(VKFMT_IMPL_VECTOR_SIZE)));

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_load_vector(const void *from) {
    vkfmt_impl_u32xn v;
    memcpy(&v, from, sizeof v);
    return v;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_splat_u32(uint32_t x) {
    const vkfmt_impl_u32xn zero = {0};
    return zero + x;
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u16xn vkfmt_impl_splat_u16(uint32_t x) {
    return VKFMT_IMPL_AS(u16, vkfmt_impl_splat_u32((x & 0xFFFF) * 0x10001));
}
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_i16xn vkfmt_impl_splat_i16(int32_t x) {
    return VKFMT_IMPL_AS(i16, vkfmt_impl_splat_u16(VKFMT_IMPL_U32(x)));
}
VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_f32xn vkfmt_impl_splat_f32(float x) {
    return VKFMT_IMPL_AS(f32, vkfmt_impl_splat_u32(VKFMT_IMPL_U32(vkfmt_impl_to_bits(x))));
}

VKFMT_IMPL_VECTOR_INLINE vkfmt_impl_u32xn vkfmt_impl_select(vkfmt_impl_i32xn mask, vkfmt_impl_u32xn yes,
                                                            vkfmt_impl_u32xn no) {
    return (yes & VKFMT_IMPL_AS(u32, mask)) | (no & ~VKFMT_IMPL_AS(u32, mask));
}
#endif
