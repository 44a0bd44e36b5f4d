/* This program decodes, encodes and converts with a generated header. rows.go does the same, and
 * ../internal/rows describes the requests. */
#define _DEFAULT_SOURCE
#include "vkfmt.h"

#include <stdio.h>
#include <stdlib.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#else
#include <sys/mman.h>
#endif

/* Returns a buffer that ends where its data does. A stray access is seen by the sanitizer, or with
 * GUARDED, which also covers instructions that the sanitizer cannot read, by a locked page. */
static unsigned char *buffer(int number, size_t skip, size_t size) {
    static unsigned char *memory[2];
#ifdef GUARDED
    const size_t room = 1 << 26;
    if (!memory[number]) {
        memory[number] = mmap(NULL, 2 * room, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0);
        mprotect(memory[number], room, PROT_READ | PROT_WRITE);
    }
    (void)skip;
    return memory[number] + room - size;
#else
    free(memory[number]);
    memory[number] = malloc(skip + size);
    return memory[number] + skip;
#endif
}

/* Turns floats from little-endian to the machine's order, or back. */
static void order_floats(unsigned char *p, size_t size) {
    for (size_t i = 0; i < size; i += 4) {
        uint32_t word = p[i] | p[i + 1] << 8 | p[i + 2] << 16 | (uint32_t)p[i + 3] << 24;
        memcpy(p + i, &word, 4);
    }
}

static vkfmt_surface_t surface(const uint32_t *w) {
    vkfmt_surface_t s = {(int32_t)w[0], w[1], w[2], {w[3], w[4], w[5]}, {w[6], w[7], w[8]}, w[9], w[10]};
    return s;
}

static vkfmt_frame_t frame(const uint32_t *w, unsigned char *bytes, size_t size) {
    vkfmt_frame_t f = vkfmt_frame((int32_t)w[0], w[1], w[2], bytes, size);
    for (int i = 0; i < 3; i++) f.planes[i] = (vkfmt_rows_t){bytes + w[3 + i], size - w[3 + i], w[6 + i], w[11 + i]};
    f.model = w[9];
    f.range = w[10];
    f.flags = w[14];
    return f;
}

/* Converts the crops that meet at a texel, of which some may be empty. */
static bool convert_crops(vkfmt_frame_t to, vkfmt_frame_t from, const vkfmt_options_t *options, const uint32_t split[2]) {
    if ((split[0] | split[1]) == 0) return vkfmt_convert_frame(&to, &from, options) == VKFMT_OK;
    for (uint32_t i = 0; i < 4; i++) {
        const uint32_t x = i % 2 ? split[0] : 0, width = i % 2 ? to.width - x : split[0];
        const uint32_t y = i / 2 ? split[1] : 0, height = i / 2 ? to.height - y : split[1];
        vkfmt_frame_t target, source;
        if (width == 0 || height == 0) continue;
        if (vkfmt_crop(&to, x, y, width, height, &target) || vkfmt_crop(&from, x, y, width, height, &source)) return false;
        if (vkfmt_convert_frame(&target, &source, options)) return false;
    }
    return true;
}

static bool stage(int32_t format, unsigned char *out, size_t out_size, vkfmt_surface_t from, const unsigned char *in,
                  size_t in_size, const uint32_t *w) {
    const vkfmt_image_t image = {{from.width, from.height, w[0]}, w[1], w[2], w[6], w[7]};
    size_t offsets[32];
    const vkfmt_texture_t texture = {from.format, image.extent, w[1], w[2], in, in_size, w[3], w[5] ? offsets : NULL, w[4], from.model, from.range, {0}};
    vkfmt_region_t regions[96];
    uint32_t count = 96;
    uint64_t size;
    for (uint32_t i = 0; w[5] && i < image.levels; i++) offsets[i] = in[4 * i] | in[4 * i + 1] << 8 | in[4 * i + 2] << 16;
    return vkfmt_plan(format, &image, regions, &count, &size) && vkfmt_stage(&texture, format, regions, count, out, out_size) == VKFMT_OK;
}

int main(void) {
#ifdef FLUSH_TO_ZERO
    __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040); /* subnormal results and inputs both become 0 */
#endif
#ifdef _WIN32
    _setmode(0, _O_BINARY);
    _setmode(1, _O_BINARY);
#endif
    uint32_t w[51];
    while (fread(w, sizeof w, 1, stdin) == 1) {
        order_floats((unsigned char *)w, sizeof w);
        const uint32_t verb = w[0], in_size = w[2], out_size = w[3];
        const vkfmt_surface_t to = surface(w + 4), from = surface(w + 19);
        unsigned char *in = buffer(0, verb == 1 ? 4 * w[1] : w[1], in_size);
        unsigned char *out = buffer(1, verb == 0 ? 4 * w[1] : w[1], out_size);
        if (fread(in, 1, in_size, stdin) != in_size) return 1;
        memset(out, 0xAA, out_size);
        if (verb == 0) {
            putchar(vkfmt_decode_row(from.format, in, in_size, (float *)out, from.width));
            order_floats(out, out_size);
        } else if (verb == 1) {
            order_floats(in, in_size);
            putchar(vkfmt_encode_row(to.format, out, out_size, (float *)in, to.width));
        } else if (verb == 6) {
            putchar(stage(to.format, out, out_size, from, in, in_size, w + 43));
        } else {
            const vkfmt_options_t options = {{w[34], w[35], w[36], w[37]}, w[38], w[39], w[40] != 0};
            if (verb % 2 != 0) in = memcpy(out, in, in_size);
            putchar(verb < 4 ? vkfmt_convert_with(&to, out, out_size, &from, in, in_size, &options)
                             : convert_crops(frame(w + 4, out, out_size), frame(w + 19, in, in_size), &options, w + 41));
        }
        fwrite(out, 1, out_size, stdout);
    }
    return 0;
}
