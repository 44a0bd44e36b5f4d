/* Prints, for each format with texels, the times of decoding and of encoding a row, as multiples of
 * a memcpy of its floats. */
#include "timing.h"

enum { COUNT = 4096, ROUNDS = 300 };

static float values[4 * COUNT], decoded[4 * COUNT];
static unsigned char texels[32 * COUNT], encoded[32 * COUNT];

/* These are volatile, so that the compiler can neither drop nor specialize the calls. */
static void *(*volatile copy)(void *, const void *, size_t) = memcpy;
static bool (*volatile decode)(int32_t, const void *, size_t, float *, size_t) = vkfmt_decode_row;
static bool (*volatile encode)(int32_t, void *, size_t, const float *, size_t) = vkfmt_encode_row;

int main(void) {
    for (uint32_t i = 0; i < vkfmt_format_count(); i++) {
        int32_t f = vkfmt_format(i);
        double best[3] = {1e30, 1e30, 1e30};
        if (!vkfmt_has_texels(f)) continue;
        /* Random bytes reach every branch, and the floats are what they stand for. */
        for (size_t k = 0; k < sizeof texels; k++) texels[k] = (unsigned char)rand();
        decode(f, texels, sizeof texels, values, COUNT);
        for (int round = 0; round < 3 * ROUNDS; round++) {
            int job = round / 10 % 3;
            if (job == 0) TIME(best[0], copy(decoded, values, sizeof values));
            if (job == 1) TIME(best[1], decode(f, texels, sizeof texels, decoded, COUNT));
            if (job == 2) TIME(best[2], encode(f, encoded, sizeof encoded, values, COUNT));
        }
        printf("%s %g %g\n", vkfmt_name(f), best[1] / best[0], best[2] / best[0]);
    }
    return 0;
}
