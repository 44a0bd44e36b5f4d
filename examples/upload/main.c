/* Uploads a texture with all its levels, in any format, and says what the device took. To run it from this folder:
 *
 *     cc -I../../golden main.c -lvulkan && ./a.out ASTC_6x6_SRGB_BLOCK */
#include "upload.h"

static int fail(const char *name, const char *reason) {
    fprintf(stderr, "%s: %s\n", name, reason);
    return 1;
}

int main(int argc, char **argv) {
    const char *name = argc > 1 ? argv[1] : "ASTC_6x6_SRGB_BLOCK";
    vkfmt_texture_t t = {.extent = {128, 64, 1}, .layers = 1, .packing = VKFMT_PACKING_KTX};
    uint64_t size = 0;
    if (!vkfmt_parse(name, &t.format) || !vkfmt_max_levels(t.format, 128, 64, 1, &t.levels) ||
        !vkfmt_chain_size(t.format, 128, 64, 1, t.levels, t.layers, &size))
        return fail(name, "no such format");

    if (vkfmt_chroma(t.format) != VKFMT_CHROMA_NONE) { /* a file or a stream would say which */
        t.model = VKFMT_MODEL_709;
        t.range = VKFMT_RANGE_NARROW;
    }

    const device d = open_device(NULL);
    vkfmt_fallback_t choice;
    if (!vkfmt_choose(t.format, NULL, VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT, features_of, d.physical, &choice))
        return fail(name, "the device has neither this format nor a fallback");

    t.size = 2 * size; /* with room for the padding of depth with stencil */
    void *data = calloc(1, t.size); /* a loader would read it from a file */
    t.data = data;
    resource image;
    const char *error = upload(&d, &t, &choice, &image);
    free(data);
    if (error) return fail(name, error);
    printf("%u levels %s %s\n", t.levels, choice.converts ? "converted to" : "uploaded as", vkfmt_name(choice.view.format));
    release(&d, image);
    close_device(&d);
    return 0;
}
