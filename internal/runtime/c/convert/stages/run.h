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

/* A stage on a tile. Its streams are the inputs, and then the output. */
typedef struct vkfmt_impl_pass_t {
    const vkfmt_impl_stage_t *stage;
    const vkfmt_impl_tile_t *tile;
    vkfmt_impl_loop_t *loop;
    /* Several of the tile's rows may run as one. */
    size_t rounds, joined_rows;
} vkfmt_impl_pass_t;

/* Where each stream starts in a row, and the bytes that it may touch from there. */
typedef struct vkfmt_impl_starts_t {
    unsigned char *at[VKFMT_IMPL_MAX_INPUTS + 1];
    size_t rooms[VKFMT_IMPL_MAX_INPUTS + 1];
} vkfmt_impl_starts_t;

VKFMT_IMPL_INLINE const vkfmt_impl_stream_t *vkfmt_impl_stream_of(const vkfmt_impl_stage_t *s, uint32_t i) {
    return i < s->input_count ? &s->inputs[i] : &s->output;
}

VKFMT_IMPL_INLINE size_t vkfmt_impl_reach_of(const vkfmt_impl_stream_t *s, size_t rounds) {
    return (rounds - 1) * s->step + s->reach;
}

/* Finds a row of the tile, and tells whether all its rounds stay within their rooms. */
VKFMT_IMPL_APART bool vkfmt_impl_find_row(const vkfmt_impl_pass_t *p, size_t y, vkfmt_impl_starts_t *row) {
    bool fits = true;
    for (uint32_t i = 0; i <= p->stage->input_count; i++) {
        const vkfmt_impl_stream_t *stream = vkfmt_impl_stream_of(p->stage, i);
        const vkfmt_impl_buffer_t *b = &p->tile->buffers[stream->buffer];
        /* An odd height repeats its last row. */
        const size_t own = (vkfmt_impl_min_size(y + stream->row, p->tile->height - 1) + b->phase) >> b->log2_chroma_h;
        unsigned char *const start = b->data + VKFMT_IMPL_CAST(ptrdiff_t, own) * b->pitch;
        if (stream->buffer >= VKFMT_IMPL_FIRST_SCRATCH) {
            row->at[i] = start + stream->base;
            row->rooms[i] = SIZE_MAX;
            continue;
        }
        /* A stage may write on into the next row only if it then writes all of that again. */
        const bool goes_on = b->end && (i < p->stage->input_count || stream->reach >= stream->step);
        const size_t room = goes_on ? VKFMT_IMPL_CAST(size_t, b->end - start) : b->row_size * p->joined_rows;
        const size_t base = vkfmt_impl_min_size(stream->base, room);
        row->at[i] = start + base;
        row->rooms[i] = room - base;
        fits &= vkfmt_impl_reach_of(stream, p->rounds) <= room - base;
    }
    return fits;
}

/* Runs some rounds of a row, from the first on. A stream that would leave its room gets a copy. */
static inline void vkfmt_impl_run_rounds(const vkfmt_impl_pass_t *p, const vkfmt_impl_starts_t *row, size_t first,
                                         size_t rounds) {
    const uint32_t last = p->stage->input_count;
    unsigned char copies[VKFMT_IMPL_MAX_READS + 1][VKFMT_IMPL_MAX_REACH];
    unsigned char *at[VKFMT_IMPL_MAX_INPUTS + 1];
    size_t start = 0, copied = 0;
    for (uint32_t i = 0, copy_count = 0; i <= last; i++) {
        const vkfmt_impl_stream_t *stream = vkfmt_impl_stream_of(p->stage, i);
        start = vkfmt_impl_min_size(first * stream->step, row->rooms[i]);
        at[i] = row->at[i] + start;
        copied = 0;
        if (vkfmt_impl_reach_of(stream, first + rounds) <= row->rooms[i]) continue;
        copied = row->rooms[i] - start;
        at[i] = copies[copy_count++];
        memcpy(at[i], row->at[i] + start, copied);
    }
    p->loop(p->stage, at[last], at, rounds);
    if (copied != 0) memcpy(row->at[last] + start, at[last], copied);
}

/* Runs a row whose last rounds would leave a frame. */
VKFMT_IMPL_APART void vkfmt_impl_run_to_edge(const vkfmt_impl_pass_t *p, const vkfmt_impl_starts_t *row) {
    const uint32_t last = p->stage->input_count;
    size_t done = p->rounds;
    for (uint32_t i = 0; i <= last; i++) {
        while (done != 0 && vkfmt_impl_reach_of(vkfmt_impl_stream_of(p->stage, i), done) > row->rooms[i]) done--;
    }
    if (done != 0) p->loop(p->stage, row->at[last], row->at, done);
    for (size_t batch; done < p->rounds; done += batch) {
        batch = p->rounds - done;
        for (uint32_t i = 0; batch > 1 && i <= last; i++) {
            while (vkfmt_impl_reach_of(vkfmt_impl_stream_of(p->stage, i), batch) > VKFMT_IMPL_MAX_REACH) batch--;
        }
        vkfmt_impl_run_rounds(p, row, done, batch);
    }
}

/* Runs rows that all fit, each 1 << log2_step below the one before. The first has been found. */
static inline void vkfmt_impl_run_rows(const vkfmt_impl_pass_t *p, vkfmt_impl_starts_t *row, size_t y, size_t count,
                                       uint32_t log2_step) {
    const uint32_t last = p->stage->input_count;
    /* Chroma moves on only after every other row. */
    ptrdiff_t moves[2][VKFMT_IMPL_MAX_INPUTS + 1];
    for (uint32_t i = 0; i <= last; i++) {
        const vkfmt_impl_stream_t *stream = vkfmt_impl_stream_of(p->stage, i);
        const vkfmt_impl_buffer_t *b = &p->tile->buffers[stream->buffer];
        moves[0][i] = moves[1][i] = log2_step > b->log2_chroma_h ? 2 * b->pitch : b->pitch;
        if (b->log2_chroma_h > log2_step) moves[(y + stream->row + b->phase) % 2][i] = 0;
    }
    for (size_t k = 0; k < count; k++) {
        p->loop(p->stage, row->at[last], row->at, p->rounds);
        for (uint32_t i = 0; i <= last; i++) row->at[i] += moves[k % 2][i];
    }
}

/* Tells whether each row of every stream starts where the one before ends, so that all can run as one. */
static inline bool vkfmt_impl_can_join_rows(const vkfmt_impl_pass_t *p, size_t width, uint32_t log2_step) {
    for (uint32_t i = 0; i <= p->stage->input_count; i++) {
        const vkfmt_impl_stream_t *stream = vkfmt_impl_stream_of(p->stage, i);
        const vkfmt_impl_buffer_t *b = &p->tile->buffers[stream->buffer];
        if (b->log2_chroma_h != log2_step || stream->row != 0 || b->pitch <= 0) return false;
        if (VKFMT_IMPL_U64(b->pitch) << p->stage->log2_round != VKFMT_IMPL_U64(width) * stream->step) return false;
    }
    return true;
}

VKFMT_IMPL_APART void vkfmt_impl_run_stage(const vkfmt_impl_stage_t *s, const vkfmt_impl_tile_t *tile) {
    const uint32_t log2_step = tile->buffers[s->output.buffer].log2_chroma_h;
    const size_t width = s->output.buffer >= VKFMT_IMPL_FIRST_SCRATCH ? tile->scratch_width : tile->width;
    size_t rows = ((tile->height - 1) >> log2_step) + 1;
    vkfmt_impl_pass_t p = {s, tile, vkfmt_impl_loop_of(s->kind), 0, 1};
    if (rows > 1 && vkfmt_impl_can_join_rows(&p, width, log2_step)) {
        p.joined_rows = rows;
        rows = 1;
    }
    p.rounds = ((width * p.joined_rows - 1) >> s->log2_round) + 1;
    for (size_t y = 0, count; y < rows; y += count) {
        vkfmt_impl_starts_t row, later;
        count = 1;
        if (!vkfmt_impl_find_row(&p, y << log2_step, &row)) {
            vkfmt_impl_run_to_edge(&p, &row);
        } else if (y + 4 < rows && vkfmt_impl_find_row(&p, (rows - 3) << log2_step, &later)) {
            count = rows - 2 - y; /* rows between two that fit do too */
            vkfmt_impl_run_rows(&p, &row, y << log2_step, count, log2_step);
        } else {
            p.loop(s, row.at[s->input_count], row.at, p.rounds);
        }
    }
}
