/* Takes FILE OFFSET FORMAT WIDTH HEIGHT TO, any number of times, and prints for each the texels that we decode in a
 * second, and the most so far that libsquish has done of the first file, which is BC1. */
#include "timing.h"

enum { ROUNDS = 40, DXT1 = 1 };

void squish_decompress(uint8_t *rgba, int width, int height, const void *blocks, int flags) __asm__("_ZN6squish15DecompressImageEPhiiPKvi");

static _Alignas(64) uint8_t in[1 << 22], out[1 << 23];

int main(int argc, char **argv) {
    double squish = 1e9, squish_texels = 0;
    for (char **job = argv + 1; job + 6 <= argv + argc; job += 6) {
        FILE *file = fopen(job[0], "rb");
        if (!file || fseek(file, atol(job[1]), SEEK_SET) != 0) return 1;
        const size_t size = fread(in, 1, sizeof in, file);
        fclose(file);
        const int width = atoi(job[3]), height = atoi(job[4]);
        const vkfmt_surface_t from = surface_of(atoi(job[2]), width, height), to = surface_of(atoi(job[5]), width, height);
        const bool is_bc1 = strcmp(job[0], argv[1]) == 0;
        for (int round = 0; is_bc1 && round < 10 * ROUNDS; round++) TIME(squish, squish_decompress(out, width, height, in, DXT1));
        if (is_bc1) squish_texels = width * height;
        double best = 1e9;
        for (int round = 0; round < ROUNDS; round++) TIME(best, if (!vkfmt_convert(&to, out, sizeof out, &from, in, size)) exit(1));
        printf("%g %g\n", width * height / best, squish_texels / squish);
    }
    return 0;
}
