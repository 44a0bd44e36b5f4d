/* A libFuzzer target for the decoders. $FAMILY is a part of the names of the formats to take, such as _ASTC_. The
 * first bytes choose the format, the extent, the destination and the options, and the others are the blocks. */
#include "vkfmt.h"

#include <stdlib.h>

enum { FORMAT, WIDTH, HEIGHT, DESTINATION, OPTIONS, BLOCKS };

static int32_t format_of_family(uint32_t which) {
    const char *family = getenv("FAMILY");
    for (uint32_t i = 0;; i = (i + 1) % vkfmt_format_count()) {
        const int32_t format = vkfmt_format(i);
        const bool is_etc2 = strstr(vkfmt_name(format), "_EAC_") && strcmp(family, "_ETC2_") == 0;
        if ((is_etc2 || strstr(vkfmt_name(format), family)) && which-- == 0) return format;
    }
}

/* Returns a buffer that ends where its data does, so that the sanitizer sees any access past it. */
static unsigned char *filled(size_t size, int byte) { return memset(malloc(size), byte, size); }

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < BLOCKS) return 0;
    vkfmt_surface_t from = {.format = format_of_family(data[FORMAT] % 72), .width = 1u + data[WIDTH] % 80, .height = 1u + data[HEIGHT] % 20};
    size_t in_size = 0, out_size = 0;
    if (!vkfmt_surface_size(&from, &in_size)) {
        from.width = 1u << data[WIDTH] % 7;
        from.height = 1u << data[HEIGHT] % 5;
    }
    vkfmt_surface_t to = from;
    to.format = vkfmt_has_texels(data[DESTINATION]) ? data[DESTINATION] : vkfmt_decoded(from.format);
    const vkfmt_options_t options = {.slice = data[OPTIONS] / 2u % vkfmt_block_extent(from.format).depth, .flip = data[OPTIONS] % 2};
    if (!vkfmt_surface_size(&from, &in_size) || !vkfmt_surface_size(&to, &out_size)) abort();

    unsigned char *in = filled(in_size, 0), *zeros = filled(out_size, 0), *ones = filled(out_size, 0xFF);
    memcpy(in, data + BLOCKS, size - BLOCKS < in_size ? size - BLOCKS : in_size);
    if (vkfmt_convert_with(&to, ones, out_size, &from, in, in_size - 1, &options) || ones[0] != 0xFF) abort();
    if (!vkfmt_convert_with(&to, zeros, out_size, &from, in, in_size, &options)) abort();
    if (!vkfmt_convert_with(&to, ones, out_size, &from, in, in_size, &options) || memcmp(zeros, ones, out_size) != 0) abort();
    free(in);
    free(zeros);
    free(ones);
    return 0;
}
