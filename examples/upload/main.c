/* Uploads a BC1 texture array with all its levels, and reads it back. To run it from this folder:
 *
 *     cc -I../../golden main.c -lvulkan && ./a.out */
#include "upload.h"

int main(void) {
    const VkFormat format = VK_FORMAT_BC1_RGBA_SRGB_BLOCK;
    vkfmt_image_t shape = {.extent = {100, 60, 1}, .layers = 2};
    staging_plan plan;
    if (!vkfmt_max_levels(format, 100, 60, 1, &shape.levels) || !plan_staging(format, &shape, &plan)) return 1;

    /* A loader would put each level at its region's offset. */
    unsigned char *in = malloc(plan.bytes);
    unsigned char *out = calloc(1, plan.bytes);
    if (!in || !out) return 1;
    for (uint64_t i = 0; i < plan.bytes; i++) in[i] = (unsigned char)rand();

    device d = open_device(NULL);
    round_trip(&d, format, &shape, &plan, in, out);
    close_device(&d);

    const bool equal = memcmp(in, out, plan.bytes) == 0;
    printf("%u regions, %llu bytes: %s\n", plan.count, (unsigned long long)plan.bytes, equal ? "equal" : "different");
    free(in);
    free(out);
    return !equal;
}
