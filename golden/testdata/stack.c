/* Converts every readable format, and stages it, on a thread of 40 KiB above a locked page. It prints the most bytes of
 * stack that a call took. */
#define _DEFAULT_SOURCE
#include "vkfmt.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { STACK = 40 * 1024, GUARD = 64 * 1024, PAINT = 0xC5, WIDTH = 128, HEIGHT = 16 };

static unsigned char in[32 * WIDTH * HEIGHT], out[32 * WIDTH * HEIGHT], *stack;
static size_t most;
static int32_t deepest;

static void convert(int32_t source, int32_t target, uint32_t alpha) {
    static vkfmt_frame_t to, from;
    static vkfmt_options_t options;
    to = vkfmt_frame(target, WIDTH, HEIGHT, out, sizeof out);
    from = vkfmt_frame(source, WIDTH, HEIGHT, in, sizeof in);
    if (to.model != 0) to.model = VKFMT_MODEL_709;
    if (from.model != 0) from.model = vkfmt_numeric(source) == VKFMT_NUMERIC_UNORM ? VKFMT_MODEL_601 : 0;
    options.alpha = vkfmt_is_sampled_int(source) ? 0 : alpha;
    if (vkfmt_convert_frame(&to, &from, &options) != VKFMT_OK) exit(1);
}

static void stage(int32_t source) {
    static vkfmt_texture_t texture = {0, {WIDTH, HEIGHT, 1}, 1, 1, in, sizeof in, 0, NULL, 0, 0, 0, {0}};
    static const vkfmt_region_t region = {0, 0, 0, VKFMT_ASPECT_COLOR, 0, 0, 1, 0, 0, 0, {WIDTH, HEIGHT, 1}};
    texture.format = source;
    if (vkfmt_is_color(source) && vkfmt_stage(&texture, VKFMT_R16G16B16A16_SFLOAT, &region, 1, out, sizeof out) != VKFMT_OK) exit(1);
}

static void *run(void *top) {
    static const int32_t targets[] = {VKFMT_B8G8R8A8_UNORM, VKFMT_R8G8B8A8_SRGB, VKFMT_R32G32B32A32_SFLOAT, VKFMT_E5B9G9R9_UFLOAT_PACK32,
                                      VKFMT_R5G6B5_UNORM_PACK16, VKFMT_G8_B8R8_2PLANE_420_UNORM, VKFMT_G16B16G16R16_422_UNORM};
    for (uint32_t i = 0; i < vkfmt_format_count(); i++) {
        const int32_t source = vkfmt_format(i);
        if (!vkfmt_can_convert(source) && !vkfmt_decoded(source)) continue;
        for (size_t k = 0; k < 2 * sizeof targets / sizeof *targets; k++) convert(source, targets[k / 2], k % 2);
        stage(source);
        const unsigned char *lowest = stack;
        while (*lowest == PAINT) lowest++;
        const size_t taken = (size_t)((unsigned char *)&top - lowest);
        if (taken > most) deepest = source;
        if (taken > most) most = taken;
    }
    return NULL;
}

int main(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    for (size_t i = 0; i < sizeof in; i++) in[i] = (unsigned char)(rand() >> 8);
    stack = (unsigned char *)mmap(NULL, GUARD + STACK, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0) + GUARD;
    if (mprotect(stack, STACK, PROT_READ | PROT_WRITE) != 0) return 1;
    memset(stack, PAINT, STACK);
    if (pthread_attr_init(&attributes) || pthread_attr_setstack(&attributes, stack, STACK)) return 1;
    if (pthread_create(&thread, &attributes, run, NULL) || pthread_join(thread, NULL)) return 1;
    printf("%zu bytes, for %s\n", most, vkfmt_name(deepest));
    return 0;
}
