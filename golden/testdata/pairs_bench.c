/* Prints, for every pair that vkfmt_convert takes, the time for 1024x4 texels as a multiple of a copy of their floats.
 * Arguments keep only the sources, and the destinations, with that text in their name. */
#include "timing.h"

enum { W = 1024, H = 4 };

static _Alignas(64) uint8_t in[32 * W * H], out[32 * W * H];

static double time_copy(void) {
    double best = 1e9;
    for (int round = 0; round < 200; round++) TIME(best, memcpy(out, in, 16 * W * H); __asm__ volatile("" ::: "memory"));
    return best;
}

int main(int argc, char **argv) {
    const double copy = time_copy();
    const int rounds = argc > 1 ? 500 : 8;
    for (uint32_t i = 0; i < vkfmt_format_count(); i++) {
        const vkfmt_surface_t from = surface_of(vkfmt_format(i), W, H);
        if (!vkfmt_can_convert(from.format) || (argc > 1 && !strstr(vkfmt_name(from.format), argv[1]))) continue;
        for (size_t k = 0; k < sizeof in; k++) in[k] = (uint8_t)rand();
        for (uint32_t k = 0; k < vkfmt_format_count(); k++) {
            const vkfmt_surface_t to = surface_of(vkfmt_format(k), W, H);
            if (!vkfmt_can_convert(to.format) || (argc > 2 && !strstr(vkfmt_name(to.format), argv[2]))) continue;
            double best = 1e9;
            for (int round = 0; round < rounds; round++) TIME(best, if (!vkfmt_convert(&to, out, sizeof out, &from, in, sizeof in)) exit(1));
            printf("%s>%s %.2f 1\n", vkfmt_name(from.format) + 10, vkfmt_name(to.format) + 10, best / copy);
        }
    }
    return 0;
}
