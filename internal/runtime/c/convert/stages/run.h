#pragma once
#include "../frames.h"
#include "loops.h"

/* Where a buffer has the tile's texels. Those of the tile's row y are in row (y + phase) >> log2_chroma_h. */
typedef struct vkfmt_impl_buffer_t {
    unsigned char *data;
    ptrdiff_t pitch;
    /* A stage may touch all up to end. If that is NULL, it may touch row_size bytes of each row. */
    const unsigned char *end;
    size_t row_size;
    uint32_t log2_chroma_h, phase;
} vkfmt_impl_buffer_t;

/* The texels that are being converted. */
typedef struct vkfmt_impl_tile_t {
    vkfmt_impl_buffer_t buffers[VKFMT_IMPL_MAX_BUFFERS];
    size_t width, height;
    /* One more than the width, if the source repeats its last column for a chroma sample of the destination. */
    size_t scratch_width;
} vkfmt_impl_tile_t;

/* A stream in the tile. */
typedef struct vkfmt_impl_walk_t {
    vkfmt_impl_stream_t stream;
    vkfmt_impl_buffer_t buffer;
    /* All the rounds of a row stay within the buffer if the row starts below this address. */
    uintptr_t limit;
} vkfmt_impl_walk_t;

VKFMT_IMPL_INLINE size_t vkfmt_impl_reach_of(vkfmt_impl_stream_t s, size_t rounds) {
    return s.base + (rounds - 1) * s.step + s.reach;
}

/* Runs some rounds of a row, from the first on. A stream that would leave its room gets a copy. The output is the last
 * walk. */
static inline void vkfmt_impl_run_rounds(const vkfmt_impl_stage_t *s, const vkfmt_impl_walk_t walks[],
                                         unsigned char *const rows[], const size_t rooms[], size_t first,
                                         size_t rounds) {
    unsigned char copies[VKFMT_IMPL_MAX_READS + 1][VKFMT_IMPL_MAX_REACH];
    unsigned char *at[VKFMT_IMPL_MAX_INPUTS + 1];
    size_t start = 0, copied = 0;
    for (uint32_t i = 0, copy_count = 0; i <= s->input_count; i++) {
        const vkfmt_impl_stream_t stream = walks[i].stream;
        start = vkfmt_impl_min_size(stream.base + first * stream.step, rooms[i]);
        at[i] = rows[i] + start;
        copied = 0;
        if (vkfmt_impl_reach_of(stream, first + rounds) <= rooms[i]) continue;
        copied = rooms[i] - start;
        at[i] = copies[copy_count++];
        memcpy(at[i], rows[i] + start, copied);
    }
    vkfmt_impl_loop_of(s->kind)(s, at[s->input_count], at, rounds);
    if (copied != 0) memcpy(rows[s->input_count] + start, at[s->input_count], copied);
}

/* Runs a row whose last rounds would leave a frame. */
static inline void vkfmt_impl_run_to_edge(const vkfmt_impl_stage_t *s, const vkfmt_impl_walk_t walks[],
                                          unsigned char *const rows[], size_t rounds) {
    size_t rooms[VKFMT_IMPL_MAX_INPUTS + 1];
    size_t done = rounds;
    for (uint32_t i = 0; i <= s->input_count; i++) {
        const vkfmt_impl_buffer_t *b = &walks[i].buffer;
        rooms[i] = b->end ? VKFMT_IMPL_CAST(size_t, b->end - rows[i]) : b->row_size;
        while (done != 0 && vkfmt_impl_reach_of(walks[i].stream, done) > rooms[i]) done--;
    }
    if (done != 0) vkfmt_impl_run_rounds(s, walks, rows, rooms, 0, done);
    for (size_t batch; done < rounds; done += batch) {
        batch = rounds - done;
        for (uint32_t i = 0; i <= s->input_count; i++) {
            while (batch > 1 && (batch - 1) * walks[i].stream.step + walks[i].stream.reach > VKFMT_IMPL_MAX_REACH)
                batch--;
        }
        vkfmt_impl_run_rounds(s, walks, rows, rooms, done, batch);
    }
}

/* Tells whether each row of a stream starts where the one before ends, so that all can run as one. */
VKFMT_IMPL_INLINE bool vkfmt_impl_is_one_run(const vkfmt_impl_walk_t *w, uint32_t log2_chroma_h, size_t width,
                                             uint32_t log2_round) {
    const bool keeps_pace = w->buffer.log2_chroma_h == log2_chroma_h && w->stream.row == 0 && w->buffer.pitch > 0;
    return keeps_pace && VKFMT_IMPL_U64(w->buffer.pitch) << log2_round == VKFMT_IMPL_U64(width) * w->stream.step;
}

static inline void vkfmt_impl_run_stage(const vkfmt_impl_stage_t *s, const vkfmt_impl_tile_t *tile) {
    vkfmt_impl_loop_t *const loop = vkfmt_impl_loop_of(s->kind);
    const uint32_t count = s->input_count;
    const uint32_t log2_chroma_h = tile->buffers[s->output.buffer].log2_chroma_h;
    const size_t last_y = tile->height - 1;
    size_t width = s->output.buffer >= VKFMT_IMPL_FIRST_SCRATCH ? tile->scratch_width : tile->width;
    size_t rows = (last_y >> log2_chroma_h) + 1;
    vkfmt_impl_walk_t walks[VKFMT_IMPL_MAX_INPUTS + 1];
    bool is_one_run = rows > 1;
    for (uint32_t i = 0; i <= count; i++) {
        walks[i].stream = i < count ? s->inputs[i] : s->output;
        walks[i].buffer = tile->buffers[walks[i].stream.buffer];
        is_one_run = is_one_run && vkfmt_impl_is_one_run(&walks[i], log2_chroma_h, width, s->log2_round);
    }
    if (is_one_run) {
        for (uint32_t i = 0; i <= count; i++) walks[i].buffer.row_size *= rows;
        width *= rows;
        rows = 1;
    }
    const size_t rounds = ((width - 1) >> s->log2_round) + 1;
    for (vkfmt_impl_walk_t *w = walks; w <= walks + count; w++) {
        const size_t reach = vkfmt_impl_reach_of(w->stream, rounds);
        const uintptr_t end = vkfmt_impl_address(w->buffer.end);
        w->limit =
            w->buffer.end ? (end >= reach ? end - reach + 1 : 0) : (reach <= w->buffer.row_size ? UINTPTR_MAX : 0);
    }
    for (size_t y = 0; rows != 0; rows--, y += VKFMT_IMPL_CAST(size_t, 1) << log2_chroma_h) {
        unsigned char *starts[VKFMT_IMPL_MAX_INPUTS + 1], *at[VKFMT_IMPL_MAX_INPUTS + 1];
        bool fits = true;
        for (uint32_t i = 0; i <= count; i++) {
            const vkfmt_impl_walk_t *w = &walks[i];
            /* An odd height repeats its last row. */
            const size_t row =
                (vkfmt_impl_min_size(y + w->stream.row, last_y) + w->buffer.phase) >> w->buffer.log2_chroma_h;
            starts[i] = w->buffer.data + VKFMT_IMPL_CAST(ptrdiff_t, row) * w->buffer.pitch;
            if (vkfmt_impl_address(starts[i]) >= w->limit) fits = false;
            at[i] = fits ? starts[i] + w->stream.base : starts[i];
        }
        fits ? loop(s, at[count], at, rounds) : vkfmt_impl_run_to_edge(s, walks, starts, rounds);
    }
}
