/* The stages on bytes that need no shuffle. Each instruction set includes this. */
#ifdef VKFMT_IMPL_ISA
VKFMT_IMPL_VECTOR void VKFMT_IMPL_ISA(byte_mean)(const vkfmt_impl_stage_t *s, unsigned char *out,
                                                 unsigned char *const in[], size_t rounds) {
    const unsigned char *const upper = in[0], *const lower = in[1];
    for (size_t i = 0, size = rounds * s->output.step; i < size; i += VKFMT_IMPL_BYTES) {
        const vkfmt_impl_u32xn a = vkfmt_impl_load_vector(upper + i), b = vkfmt_impl_load_vector(lower + i);
        const vkfmt_impl_u32xn mean = (a | b) - ((a ^ b) >> 1 & 0x7F7F7F7F);
        memcpy(out + i, &mean, sizeof mean);
    }
}
#endif
