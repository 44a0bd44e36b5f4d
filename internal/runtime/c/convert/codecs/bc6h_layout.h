#pragma once
#include "bc7.h"

/* Where the parts of a BC6H block are. */

#define VKFMT_IMPL_HALF_ONE UINT64_C(0x3C00)

/* A block that is taken apart. */
typedef struct vkfmt_impl_bc6h_block_t {
    const vkfmt_impl_bc6h_mode_t *mode;
    /* The four endpoints of red, then of green and of blue, as they are stored. */
    uint32_t values[12];
    /* Each texel has 2 bits of subsets, and index_bits of indices. */
    uint32_t subsets, index_bits;
    uint64_t indices;
} vkfmt_impl_bc6h_block_t;

VKFMT_IMPL_INLINE void vkfmt_impl_bc6h_unpack(const unsigned char *bytes, vkfmt_impl_bc6h_block_t *b) {
    const uint64_t high = vkfmt_impl_load64(bytes, 8);
    const vkfmt_impl_bc6h_mode_t *m = &vkfmt_impl_bc6h_modes[(bytes[0] & 2) != 0 ? bytes[0] & 31 : bytes[0] & 1];
    const vkfmt_impl_bptc_partition_t *p = &vkfmt_impl_bptc_partitions[vkfmt_impl_bits_of(high, 77 - 64, 5)];
    b->mode = m;
    memset(b->values, 0, sizeof b->values);
    for (const vkfmt_impl_bc6h_run_t *r = m->runs, *end = r + m->run_count; r != end; r++)
        b->values[r->value] |= (VKFMT_IMPL_U32(vkfmt_impl_load32(bytes + r->at / 8, 0)) >> r->at % 8 & r->mask)
            << r->shift;
    b->subsets = m->has_two_subsets ? p->subsets : 0;
    b->index_bits = m->has_two_subsets ? 3 : 4;
    b->indices = m->has_two_subsets ? vkfmt_impl_bptc_indices(high >> (82 - 64), 3, 2, p)
                                    : vkfmt_impl_bptc_indices(high >> (65 - 64), 4, 1, p);
}
