#pragma once
#include "plan/plan.h"
#include "stages/run.h"

/* A tile's buffers lie in the arena, and so in the first-level cache. So do the planes of a frame that is staged: one
 * that the stages cannot take as it lies. */

/* Each row takes whole vectors, and each buffer is followed by padding, into which vectors may run over. */
enum { VKFMT_IMPL_ROW_ALIGNMENT = 32, VKFMT_IMPL_PADDING = 64 };

/* Stages that go over the same bytes of a frame take at most this many texels at a time, to find them in the cache. */
enum { VKFMT_IMPL_SHARED_TEXELS = 4096 };

typedef struct vkfmt_impl_job_t {
    vkfmt_impl_frame_t *to, *from;
    uint32_t slice;
    bool flip;
    bool stages_source, stages_target;
    /* The last chroma sample of the destination covers one texel, so the source repeats its last column. */
    bool repeats_column;
    /* A tile is whole blocks wide, and starts on a multiple of this many rows. */
    size_t row_unit;
    /* The rows of a compressed source that are decoded at a time, or 0. */
    size_t decoded_rows;
    size_t tile_width, tile_height;
    /* The planes of the source and of the destination in the arena. */
    vkfmt_impl_plane_t staged[VKFMT_IMPL_FIRST_SCRATCH];
    vkfmt_impl_tile_t tile;
    vkfmt_impl_plan_t plan;
} vkfmt_impl_job_t;

static inline bool vkfmt_impl_is_compressed(const vkfmt_impl_frame_t *f) {
    return f->block->compression != VKFMT_COMPRESSION_NONE;
}

static inline bool vkfmt_impl_needs_staging(const vkfmt_impl_frame_t *f) {
    for (uint32_t i = 0; i < f->plane_count; i++) {
        if (f->planes[i].stride != f->planes[i].element_size) return true;
    }
    return f->low_shift != 0 || vkfmt_impl_is_compressed(f);
}

/* Gives the buffers of a frame their shapes. Those that are not in the arena take no room. */
static inline void vkfmt_impl_shape_buffers(vkfmt_impl_job_t *j, const vkfmt_impl_frame_t *f,
                                            const vkfmt_impl_side_t *side, uint32_t first, bool is_staged) {
    for (uint32_t i = 0; i < 3; i++) {
        vkfmt_impl_shape_t shape = {0, 0};
        if (i < f->plane_count) shape.log2_chroma_h = VKFMT_IMPL_U8(f->planes[i].log2_chroma_h);
        if (i < f->plane_count && is_staged) {
            vkfmt_impl_plane_t *staged = &j->staged[first + i];
            *staged = f->planes[i];
            staged->stride = side->codec->has_texels ? side->size : staged->element_size;
            shape.pair_size = VKFMT_IMPL_U8(2 * staged->stride >> staged->log2_chroma_w);
        }
        j->plan.shapes[first + i] = shape;
    }
}

/* Returns the rows that a buffer has for each row_unit rows of the tile. */
static inline size_t vkfmt_impl_unit_rows(const vkfmt_impl_job_t *j, uint32_t buffer) {
    return buffer == 0 && j->decoded_rows != 0 ? 0 : j->row_unit >> j->plan.shapes[buffer].log2_chroma_h;
}

/* Returns those that it has besides. Under a flip, the source's chroma may start half a row early. */
static inline size_t vkfmt_impl_extra_rows(const vkfmt_impl_job_t *j, uint32_t buffer) {
    if (buffer == 0 && j->decoded_rows != 0) return j->decoded_rows;
    return buffer < VKFMT_IMPL_FIRST_TARGET ? j->plan.shapes[buffer].log2_chroma_h : 0u;
}

static inline size_t vkfmt_impl_arena_pitch(const vkfmt_impl_job_t *j, uint32_t buffer) {
    const size_t size = j->tile_width / 2 * j->plan.shapes[buffer].pair_size;
    return (size + VKFMT_IMPL_ROW_ALIGNMENT - 1) / VKFMT_IMPL_ROW_ALIGNMENT * VKFMT_IMPL_ROW_ALIGNMENT;
}

static inline size_t vkfmt_impl_arena_start(const vkfmt_impl_plan_t *plan) {
    return plan->stage_count * sizeof(vkfmt_impl_stage_t);
}

/* Returns the bytes for rows. Some go to align the start, and some to padding. */
static inline size_t vkfmt_impl_arena_room(const vkfmt_impl_plan_t *plan) {
    size_t taken = vkfmt_impl_arena_start(plan) + VKFMT_IMPL_PADDING;
    for (uint32_t i = 0; i < plan->buffer_count; i++) taken += plan->shapes[i].pair_size != 0 ? VKFMT_IMPL_PADDING : 0;
    return VKFMT_IMPL_MEMORY_SIZE - taken;
}

/* Returns the most texels that a tile of the least height has room for, or 0 if it needs no room. */
static inline size_t vkfmt_impl_widest_tile(const vkfmt_impl_job_t *j) {
    size_t rows = 0, pair_size = 0;
    for (uint32_t i = 0; i < j->plan.buffer_count; i++) {
        if (j->plan.shapes[i].pair_size == 0) continue;
        const size_t own = vkfmt_impl_unit_rows(j, i) + vkfmt_impl_extra_rows(j, i);
        rows += own;
        pair_size += own * j->plan.shapes[i].pair_size;
    }
    return rows == 0 ? 0 : (vkfmt_impl_arena_room(&j->plan) - rows * VKFMT_IMPL_ROW_ALIGNMENT) / pair_size * 2;
}

static inline bool vkfmt_impl_stages_share_a_plane(const vkfmt_impl_plan_t *plan) {
    uint32_t touched = 0;
    for (const vkfmt_impl_stage_t *s = plan->memory.stages; s != plan->memory.stages + plan->stage_count; s++) {
        uint32_t own = 1u << s->output.buffer;
        for (uint32_t i = 0; i < s->input_count; i++) own |= 1u << s->inputs[i].buffer;
        if ((touched & own) != 0) return true;
        touched |= own;
    }
    return false;
}

/* Divides the width evenly. A tile is whole blocks and chroma samples, and if there is room also whole vectors. */
static inline size_t vkfmt_impl_even_width(const vkfmt_impl_job_t *j, size_t widest) {
    const size_t width = j->to->width;
    size_t unit = 2 * VKFMT_IMPL_CAST(size_t, j->from->block->width);
    if (width + unit <= widest) return vkfmt_impl_elements_for(width, unit, 0) * unit;
    while (unit % 64 != 0 && 4 * unit <= widest) unit *= 2;
    const size_t units = (width - 1) / unit + 1;
    const size_t tiles = (units - 1) / (widest / unit) + 1;
    return ((units - 1) / tiles + 1) * unit;
}

/* Returns the most rows that a tile of its width has room for. */
static inline size_t vkfmt_impl_highest_tile(const vkfmt_impl_job_t *j) {
    size_t room = vkfmt_impl_arena_room(&j->plan), unit_size = 0;
    for (uint32_t i = 0; i < j->plan.buffer_count; i++) {
        room -= vkfmt_impl_extra_rows(j, i) * vkfmt_impl_arena_pitch(j, i);
        unit_size += vkfmt_impl_unit_rows(j, i) * vkfmt_impl_arena_pitch(j, i);
    }
    return unit_size == 0 ? j->to->height : room / unit_size * j->row_unit;
}

static inline void vkfmt_impl_place_buffers(vkfmt_impl_job_t *j) {
    void *const memory = j->plan.memory.arena;
    unsigned char *next = VKFMT_IMPL_CAST(unsigned char *, memory) + vkfmt_impl_arena_start(&j->plan);
    const unsigned char *const end = VKFMT_IMPL_CAST(unsigned char *, memory) + VKFMT_IMPL_MEMORY_SIZE;
    const size_t units = j->row_unit == 1 ? j->tile_height : j->tile_height / 2;
    next += VKFMT_IMPL_PADDING - vkfmt_impl_address(next) % VKFMT_IMPL_PADDING;
    for (uint32_t i = 0; i < j->plan.buffer_count; i++) {
        if (j->plan.shapes[i].pair_size == 0) continue;
        const size_t pitch = vkfmt_impl_arena_pitch(j, i);
        const vkfmt_impl_buffer_t buffer = {next, VKFMT_IMPL_CAST(ptrdiff_t, pitch), end,
                                            0,    j->plan.shapes[i].log2_chroma_h,   0};
        j->tile.buffers[i] = buffer;
        if (i < VKFMT_IMPL_FIRST_SCRATCH) {
            j->staged[i].data = next;
            j->staged[i].pitch = pitch;
        }
        next += (units * vkfmt_impl_unit_rows(j, i) + vkfmt_impl_extra_rows(j, i)) * pitch + VKFMT_IMPL_PADDING;
    }
}

/* Chooses the extent of a tile, and gives each buffer its place. */
VKFMT_IMPL_APART void vkfmt_impl_divide_arena(vkfmt_impl_job_t *j) {
    vkfmt_impl_shape_buffers(j, j->from, &j->plan.pair.from, 0, j->stages_source);
    vkfmt_impl_shape_buffers(j, j->to, &j->plan.pair.to, VKFMT_IMPL_FIRST_TARGET, j->stages_target);
    const size_t widest = vkfmt_impl_widest_tile(j);
    j->tile_width = j->to->width;
    j->tile_height = j->to->height;
    if (widest != 0) {
        j->tile_width = vkfmt_impl_even_width(j, widest);
        j->tile_height = vkfmt_impl_highest_tile(j);
        vkfmt_impl_place_buffers(j);
    } else if (j->tile_width * j->tile_height > VKFMT_IMPL_SHARED_TEXELS && vkfmt_impl_stages_share_a_plane(&j->plan)) {
        j->tile_width = vkfmt_impl_even_width(j, VKFMT_IMPL_SHARED_TEXELS / 2);
        j->tile_height = VKFMT_IMPL_SHARED_TEXELS / 2 / j->tile_width * 2;
    }
}
