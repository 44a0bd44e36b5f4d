#pragma once
#include "../plan/pack.h"
#include "../stages/clamp.h"
#include "../stages/fused.h"
#include "../zcodecs.h"

/* A conversion runs its plan on one tile after the other. All of a tile's planes fit into the arena, and so into the
 * first-level cache. Each is followed by padding, into which vectors may run over. */
enum { VKFMT_IMPL_ARENA_SIZE = 32 * 1024, VKFMT_IMPL_PADDING = 64 };

typedef struct vkfmt_impl_job_t {
    vkfmt_impl_source_t source;
    vkfmt_impl_image_t target;
    unsigned char *target_bytes;
    size_t height, tile_width;
    /* The columns that the plan is for. */
    size_t left, right;
    bool flip;
    /* The plan only copies what a codec has decoded, so whole blocks may go straight to the destination. */
    bool decodes_in_target;
    vkfmt_impl_plan_t plan;
    vkfmt_impl_tile_t tile;
    /* The strips that were read last, one for each row of a tile. */
    vkfmt_impl_strip_t strips[2];
    const unsigned char *arena_end;
    float arena[(VKFMT_IMPL_ARENA_SIZE + 2 * VKFMT_IMPL_PADDING) / sizeof(float)];
} vkfmt_impl_job_t;

static inline void vkfmt_impl_run_stage(const vkfmt_impl_job_t *j, const vkfmt_impl_stage_t *s) {
    const vkfmt_impl_tile_t *tile = &j->tile;
    const unsigned char *const in[3] = {tile->in[s->inputs[0]], tile->in[s->inputs[1]], tile->in[s->inputs[2]]};
    unsigned char *out = tile->out[s->output];
    void *const output = out;
    const void *const input = in[0];
    switch (s->kind) {
    case VKFMT_IMPL_STAGE_GATHER: vkfmt_impl_gather(s, tile); break;
    case VKFMT_IMPL_STAGE_RECODE:
    case VKFMT_IMPL_STAGE_MATRIX: vkfmt_impl_run_fused(s, tile); break;
    case VKFMT_IMPL_STAGE_DECODE_KERNEL:
        vkfmt_impl_decode_floats(s->as.kernel.number, s->as.kernel.size, in[0], VKFMT_IMPL_CAST(float *, output),
                                 tile->width);
        break;
    case VKFMT_IMPL_STAGE_ENCODE_KERNEL:
        vkfmt_impl_encode_floats(s->as.kernel.number, s->as.kernel.size, out, VKFMT_IMPL_CAST(const float *, input),
                                 tile->width);
        break;
    case VKFMT_IMPL_STAGE_CLAMP:
        vkfmt_impl_clamp_integers(&s->as.clamp, out, in[0], j->plan.pair.to.size, tile->width);
        break;
    default: vkfmt_impl_run_on_planes(s, out, in, (tile->width + tile->width % 2) >> s->across); break;
    }
}

/* Chooses the widest tile for which the arena has room, and gives each buffer its place. */
static inline void vkfmt_impl_divide_arena(vkfmt_impl_job_t *j) {
    const vkfmt_impl_plan_t *plan = &j->plan;
    const vkfmt_impl_block_t *block = j->source.image.block;
    const bool is_staged = j->source.in_place || block->compression != VKFMT_COMPRESSION_NONE;
    const size_t staged_size = is_staged ? plan->pair.from.size : 0;
    const size_t buffers = plan->buffer_count - VKFMT_IMPL_FIRST_SCRATCH + plan->rows;
    size_t texel_size = plan->rows * staged_size * block->height;
    for (uint32_t i = VKFMT_IMPL_FIRST_SCRATCH; i < plan->buffer_count; i++) texel_size += plan->widths[i];
    const size_t room =
        texel_size == 0 ? SIZE_MAX / 2 : (VKFMT_IMPL_ARENA_SIZE - 2 * VKFMT_IMPL_PADDING * buffers) / texel_size;

    /* A tile is whole blocks and chroma samples, and if there is room also whole vectors. */
    size_t unit = 2 * VKFMT_IMPL_CAST(size_t, block->width);
    while (unit % 64 != 0 && 4 * unit <= room) unit *= 2;
    const size_t units = (j->right - j->left - 1) / unit + 1;
    const size_t tiles = (units - 1) / (room / unit) + 1;
    j->tile_width = ((units - 1) / tiles + 1) * unit;

    void *const arena = j->arena;
    unsigned char *next =
        VKFMT_IMPL_CAST(unsigned char *, arena) + (VKFMT_IMPL_PADDING - vkfmt_impl_address(arena) % VKFMT_IMPL_PADDING);
    j->arena_end = next + VKFMT_IMPL_ARENA_SIZE + VKFMT_IMPL_PADDING;
    for (uint32_t i = VKFMT_IMPL_FIRST_SCRATCH; i < plan->buffer_count; i++) {
        j->tile.in[i] = j->tile.out[i] = next;
        j->tile.ends[i] = j->arena_end;
        next +=
            (j->tile_width * plan->widths[i] + 2 * VKFMT_IMPL_PADDING - 1) / VKFMT_IMPL_PADDING * VKFMT_IMPL_PADDING;
    }
    for (uint32_t i = 0; i < plan->rows; i++) {
        j->strips[i].staging = next;
        j->strips[i].pitch = j->tile_width * staged_size;
        next += j->strips[i].pitch * block->height;
    }
}

/* Returns the strip with a row of the source. It reads into another strip than the one to keep, which may be NULL. */
static inline const vkfmt_impl_strip_t *vkfmt_impl_strip_with(vkfmt_impl_job_t *j, size_t x, size_t y,
                                                              const vkfmt_impl_strip_t *keep) {
    const size_t block_height = j->source.image.block->height;
    for (uint32_t i = 0; i < j->plan.rows; i++) {
        if (j->strips[i].x == x && y - j->strips[i].y < block_height) return &j->strips[i];
    }
    vkfmt_impl_strip_t *strip = &j->strips[keep == &j->strips[0] ? 1 : 0];
    strip->x = x;
    strip->y = block_height == 1 ? y : y - y % block_height;
    strip->width = j->tile.width;
    strip->starts[0] = strip->staging;
    strip->ends[0] = j->arena_end;
    vkfmt_impl_read(j->source.image.codec->kind, &j->source, strip);
    return strip;
}

/* Converts the texels from x on, in one or two rows of the destination. The two may be the same. */
static inline void vkfmt_impl_convert_tile(vkfmt_impl_job_t *j, size_t x, const size_t rows[2]) {
    const vkfmt_impl_strip_t *strip = VKFMT_IMPL_NULL;
    for (uint32_t row = 0; row < j->plan.rows; row++) {
        const size_t y = j->flip ? j->height - 1 - rows[row] : rows[row];
        strip = vkfmt_impl_strip_with(j, x, y, strip);
        for (uint32_t plane = 0; plane < j->source.image.block->plane_count; plane++) {
            j->tile.in[3 * row + plane] = strip->starts[plane] + (y - strip->y) * strip->pitch;
            j->tile.ends[3 * row + plane] = strip->ends[plane];
        }
        for (uint32_t plane = 0; plane < j->target.block->plane_count; plane++) {
            j->tile.out[VKFMT_IMPL_FIRST_TARGET + 3 * row + plane] =
                j->target_bytes + vkfmt_impl_element_at(&j->target.planes[plane], x, rows[row]);
        }
    }
    for (uint32_t i = 0; i < j->plan.stage_count; i++) vkfmt_impl_run_stage(j, &j->plan.stages[i]);
}

/* Returns the end of the destination's rows, from top on, that come from one row of blocks. */
static inline size_t vkfmt_impl_band_end(const vkfmt_impl_job_t *j, size_t top) {
    const size_t block_height = j->source.image.block->height;
    if (block_height == 1) return top + 1;
    return top + (j->flip ? (j->height - 1 - top) % block_height + 1 : block_height - top % block_height);
}

/* Decodes the whole blocks of a band, if the plan allows it, and returns their width. */
static inline size_t vkfmt_impl_decode_in_target(vkfmt_impl_job_t *j, size_t y) {
    const vkfmt_impl_block_t *block = j->source.image.block;
    const vkfmt_impl_rows_t *rows = &j->target.planes[0];
    if (!j->decodes_in_target || y + block->height > j->height || j->right < block->width) return 0;
    vkfmt_impl_strip_t strip = {0,
                                y,
                                j->right - j->right % block->width,
                                j->target_bytes + vkfmt_impl_element_at(rows, 0, y),
                                rows->pitch,
                                VKFMT_IMPL_ZERO,
                                VKFMT_IMPL_ZERO};
    vkfmt_impl_read(j->source.image.codec->kind, &j->source, &strip);
    return strip.width;
}

static inline void vkfmt_impl_convert_rows(vkfmt_impl_job_t *j) {
    /* A flip in place exchanges rows, so it takes them from both ends at once. */
    const bool mirrors = j->flip && j->source.in_place;
    const size_t end = mirrors ? j->height - j->height / 2 : j->height;
    const size_t step = mirrors ? 1 : j->plan.rows;
    for (size_t top = 0, bottom = 0; top < end; top = bottom) {
        bottom = top + (vkfmt_impl_min_size(vkfmt_impl_band_end(j, top), end) - top + step - 1) / step * step;
        for (size_t x = j->left + vkfmt_impl_decode_in_target(j, top); x < j->right; x += j->tile.width) {
            j->tile.width = vkfmt_impl_min_size(j->tile_width, j->right - x);
            j->strips[0].x = j->strips[1].x = SIZE_MAX;
            for (size_t y = top; y < bottom; y += step) {
                const size_t rows[2] = {y, mirrors ? j->height - 1 - y : vkfmt_impl_min_size(y + 1, j->height - 1)};
                vkfmt_impl_convert_tile(j, x, rows);
            }
        }
    }
}

static inline void vkfmt_impl_convert_columns(vkfmt_impl_job_t *j, size_t left, size_t right, bool may_fuse) {
    if (left == right) return;
    j->left = left;
    j->right = right;
    j->plan.may_fuse = may_fuse && vkfmt_impl_can_shuffle();
    vkfmt_impl_make_plan(&j->plan, &j->target);
    const vkfmt_impl_stage_t *first = &j->plan.stages[0];
    const bool only_copies =
        j->plan.stage_count == 1 && first->kind == VKFMT_IMPL_STAGE_GATHER && first->as.gather.is_copy;
    const bool decodes = j->source.image.block->compression != VKFMT_COMPRESSION_NONE;
    j->decodes_in_target = decodes && only_copies && !j->flip && j->plan.pair.to.size == j->plan.pair.from.size &&
        j->plan.pair.to.codec->has_texels;
    vkfmt_impl_divide_arena(j);
    vkfmt_impl_convert_rows(j);
}

/* Tells whether an image can be taken as one long row. */
static inline bool vkfmt_impl_is_one_run(const vkfmt_impl_image_t *image) {
    for (const vkfmt_impl_rows_t *r = image->planes; r != image->planes + image->block->plane_count; r++) {
        if (r->pitch != r->size || r->down != 0 || (image->surface.width & r->across) != 0) return false;
    }
    return image->codec->can_convert;
}

VKFMT_IMPL_CALL bool vkfmt_convert_with(const vkfmt_surface_t *to, void *to_bytes, size_t to_size,
                                        const vkfmt_surface_t *from, const void *from_bytes, size_t from_size,
                                        const vkfmt_options_t *options) {
    const vkfmt_options_t none = {{0, 0, 0, 0}, VKFMT_ALPHA_KEEP, 0, false};
    vkfmt_impl_job_t j;
    if (!options) options = &none;
    if (!to || !to_bytes || !from || !from_bytes || to->width != from->width || to->height != from->height)
        return false;
    if (!vkfmt_impl_lay_out(to, &j.target) || j.target.size > to_size || !j.target.codec->can_convert) return false;
    if (!vkfmt_impl_lay_out(from, &j.source.image) || j.source.image.size > from_size ||
        j.source.image.codec->kind == VKFMT_IMPL_KIND_NONE)
        return false;
    if (options->slice >= j.source.image.block->depth || !vkfmt_impl_describe_pair(&j.plan.pair, to, from, options))
        return false;
    j.source.in_place = vkfmt_impl_is_in_place(&j.target, to_bytes, &j.source.image, from_bytes);
    if (!j.source.in_place && vkfmt_impl_overlap(&j.target, to_bytes, &j.source.image, from_bytes)) return false;

    j.source.bytes = VKFMT_IMPL_CAST(const unsigned char *, from_bytes);
    j.source.slice = options->slice;
    j.target_bytes = VKFMT_IMPL_CAST(unsigned char *, to_bytes);
    j.flip = options->flip;
    size_t width = to->width;
    j.height = to->height;
    if (!j.flip && vkfmt_impl_is_one_run(&j.target) && vkfmt_impl_is_one_run(&j.source.image)) {
        width *= j.height;
        j.height = 1;
    }
    const bool pairs_rows = vkfmt_chroma(to->format) == VKFMT_CHROMA_420 || j.plan.pair.shares_chroma;
    j.plan.rows = pairs_rows || (j.flip && j.source.in_place) ? 2 : 1;
    /* A last chroma sample that covers one texel gets a plan of its own. */
    const bool ends_in_half = width % 2 != 0 && j.target.planes[j.target.block->plane_count - 1].across != 0;
    const size_t fused_width =
        ends_in_half ? width - width % (2 * VKFMT_IMPL_CAST(size_t, j.source.image.block->width)) : width;
    vkfmt_impl_convert_columns(&j, 0, fused_width, true);
    vkfmt_impl_convert_columns(&j, fused_width, width, false);
    return true;
}

VKFMT_IMPL_CALL bool vkfmt_convert(const vkfmt_surface_t *to, void *to_bytes, size_t to_size,
                                   const vkfmt_surface_t *from, const void *from_bytes, size_t from_size) {
    return vkfmt_convert_with(to, to_bytes, to_size, from, from_bytes, from_size, VKFMT_IMPL_NULL);
}
