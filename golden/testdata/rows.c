/* This program decodes, encodes and converts with a generated header. rows.go does the same, and
 * rows_test.go describes the requests. */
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

int main(void) {
#ifdef FLUSH_TO_ZERO
    __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040); /* subnormal results and inputs both become 0 */
#endif
#ifdef _WIN32
    _setmode(0, _O_BINARY);
    _setmode(1, _O_BINARY);
#endif
    uint32_t w[33];
    while (fread(w, sizeof w, 1, stdin) == 1) {
        order_floats((unsigned char *)w, sizeof w);
        const uint32_t verb = w[0], in_size = w[2], out_size = w[3];
        const vkfmt_surface_t to = surface(w + 4), from = surface(w + 15);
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
        } else {
            const vkfmt_options_t options = {{w[26], w[27], w[28], w[29]}, w[30], w[31], w[32] != 0};
            if (verb == 3) in = memcpy(out, in, in_size);
            putchar(vkfmt_convert_with(&to, out, out_size, &from, in, in_size, &options));
        }
        fwrite(out, 1, out_size, stdout);
    }
    return 0;
}
