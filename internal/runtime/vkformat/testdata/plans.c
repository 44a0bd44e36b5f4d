/* Makes plans with the C runtime as it lies, without running them.
 *
 *     plans TO MODEL FROM MODEL ALPHA SHUFFLES    prints one
 *     plans SWIZZLES                              prints the most that any needs */
#define VKFMT_IMPLEMENTATION
#include "convert/convert.h"
#include "convert/plan/print.h"

#include <stdlib.h>

static vkfmt_impl_job_t job;
static vkfmt_impl_frame_t to, from;

/* A stride makes a frame take the most room in the arena. */
static bool shape(vkfmt_impl_frame_t *f, int32_t format, uint32_t model, uint32_t range, uint32_t side) {
    if (vkfmt_impl_open_frame(f, format, side, side) != VKFMT_OK) return false;
    for (uint32_t i = 0; i < f->plane_count; i++) {
        if (vkfmt_impl_shape_plane(f, i, 0, 64) != VKFMT_OK) vkfmt_impl_shape_plane(f, i, 0, 0);
    }
    f->model = model;
    f->range = range;
    return true;
}

static bool plan(const vkfmt_options_t *options, bool can_shuffle) {
    if (vkfmt_impl_describe_pair(&job.plan.pair, &to, &from, options) != VKFMT_OK) return false;
    job.to = &to;
    job.from = &from;
    job.flip = options->flip;
    vkfmt_impl_prepare(&job, false, can_shuffle);
    return true;
}

static uint32_t most_stages, most_buffers, most_reach, plans, too_narrow;

static void raise_to(uint32_t *most, uint32_t n) { *most = n > *most ? n : *most; }

static void measure(void) {
    plans++;
    raise_to(&most_stages, job.plan.stage_count);
    raise_to(&most_buffers, job.plan.buffer_count);
    for (const vkfmt_impl_stage_t *s = job.plan.memory.stages; s != job.plan.memory.stages + job.plan.stage_count; s++) {
        raise_to(&most_reach, s->output.reach);
        for (uint32_t i = 0; i < s->input_count; i++) raise_to(&most_reach, s->inputs[i].reach);
    }
    vkfmt_impl_shape_buffers(&job, &from, &job.plan.pair.from, 0, job.stages_source);
    vkfmt_impl_shape_buffers(&job, &to, &job.plan.pair.to, VKFMT_IMPL_FIRST_TARGET, job.stages_target);
    const size_t widest = vkfmt_impl_widest_tile(&job);
    too_narrow += widest < 2u * from.block->width || widest > VKFMT_IMPL_MEMORY_SIZE;
}

/* Tries the identity, and then steps on through all 1,296 swizzles from where the last pair left off. */
static void try_options(uint32_t swizzles) {
    static uint32_t next;
    for (uint32_t i = 0; i < swizzles; i++) {
        vkfmt_options_t options = {{0}, 0, 0, false};
        next = (next + 565) % 1296;
        for (uint32_t c = 0, rest = next; i != 0 && c < 4; c++, rest /= 6) options.swizzle[c] = 1 + rest % 6;
        /* A flip only matters to the rows of chroma. */
        const bool has_rows = vkfmt_chroma(to.format) == VKFMT_CHROMA_420 || vkfmt_chroma(from.format) == VKFMT_CHROMA_420;
        for (uint32_t way = 0; way < (has_rows ? 8 : 4); way++) {
            options.alpha = way & 2 ? VKFMT_ALPHA_PREMULTIPLY : VKFMT_ALPHA_KEEP;
            options.flip = way & 4;
            if (plan(&options, (way & 1) && vkfmt_impl_can_shuffle())) measure();
        }
    }
}

/* Besides RGB, a side has a range alone, or one of two matrices with either range. */
static void try_pair(int32_t target, int32_t source, uint32_t swizzles) {
    static const uint32_t models[][2] = {{0, 0}, {1, 1}, {2, 1}, {3, 0}};
    const uint32_t side = vkfmt_compression(source) == VKFMT_COMPRESSION_PVRTC ? 64 : 63;
    const vkfmt_options_t none = {{0}, 0, 0, false};
    for (uint32_t i = 0; i < 16; i++) {
        const uint32_t *a = models[i / 4], *b = models[i % 4];
        if (shape(&to, target, a[0], a[1], side) && shape(&from, source, b[0], b[1], side) && plan(&none, false)) try_options(swizzles);
    }
}

int main(int argc, char **argv) {
    if (argc == 7) {
        const vkfmt_options_t options = {{0}, (uint32_t)atoi(argv[5]), 0, false};
        if (atoi(argv[6]) && !vkfmt_impl_can_shuffle()) return puts("no shuffles") < 0;
        if (!shape(&to, atoi(argv[1]), atoi(argv[2]), 1, 64) || !shape(&from, atoi(argv[3]), atoi(argv[4]), 1, 64)) return 1;
        if (!plan(&options, atoi(argv[6]))) return 1;
        vkfmt_impl_print_plan(stdout, &job.plan);
        return 0;
    }
    for (uint32_t i = 0; i < vkfmt_format_count(); i++) {
        for (uint32_t k = 0; k < vkfmt_format_count(); k++) {
            if (vkfmt_can_convert(vkfmt_format(i))) try_pair(vkfmt_format(i), vkfmt_format(k), (uint32_t)atoi(argv[1]));
        }
    }
    printf("%u plans, %u without room for a tile\n", plans, too_narrow);
    printf("stages %u of %d\n", most_stages, VKFMT_IMPL_MAX_STAGES);
    printf("buffers %u of %d\n", most_buffers, VKFMT_IMPL_MAX_BUFFERS);
    printf("reach %u of %d\n", most_reach, VKFMT_IMPL_MAX_REACH);
    return 0;
}
