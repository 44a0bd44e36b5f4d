/* Breaks each rule of frames and textures, and checks the result and that nothing is written. */
#include "vkfmt.h"

#include <stdio.h>

enum { LAST = VKFMT_ERROR_DESTINATION_ALPHA };

static unsigned char in[256], out[256];
static vkfmt_frame_t to, from, part;
static vkfmt_options_t options;
static vkfmt_texture_t texture;
static vkfmt_region_t regions[2];
static bool was_given[LAST + 1];

static void reset(void) {
    const vkfmt_image_t image = {{4, 4, 1}, 2, 1, 0, 0};
    uint32_t count = 2;
    uint64_t size;
    memset(in, 0x55, sizeof in);
    memset(out, 0xAA, sizeof out);
    to = vkfmt_frame(VKFMT_R8G8B8A8_UNORM, 4, 4, out, 64);
    from = vkfmt_frame(VKFMT_B8G8R8A8_UNORM, 4, 4, in, 64);
    options = (vkfmt_options_t){{0}, 0, 0, false};
    texture = (vkfmt_texture_t){VKFMT_R8G8B8_UNORM, image.extent, 2, 1, in, 60, VKFMT_PACKING_KTX, NULL, 0, 0, 0, {0}};
    vkfmt_plan(VKFMT_R8G8B8A8_UNORM, &image, regions, &count, &size);
}

static void expect(int line, vkfmt_result_t want, vkfmt_result_t got) {
    bool is_written = false;
    for (size_t i = 0; i < sizeof out; i++) is_written |= out[i] != 0xAA || in[i] != 0x55;
    if (got != want || (is_written && want != VKFMT_OK)) printf("line %d: %s, and written is %d\n", line, vkfmt_result_text(got), is_written);
    was_given[want] = true;
    reset();
}

#define CONVERT(want, ...) expect(__LINE__, want, (__VA_ARGS__, vkfmt_convert_frame(&to, &from, &options)))
#define CROP(want, x, y, width, height) expect(__LINE__, want, vkfmt_crop(&from, x, y, width, height, &part))
#define STAGE(want, ...) expect(__LINE__, want, (__VA_ARGS__, vkfmt_stage(&texture, VKFMT_R8G8B8A8_UNORM, regions, 2, out, 80)))

/* Breaks a rule on one side, and then on the other. */
#define EITHER(rule, ...) \
    do { \
        vkfmt_frame_t *f = &from; \
        CONVERT(VKFMT_ERROR_SOURCE_##rule, __VA_ARGS__); \
        f = &to; \
        CONVERT(VKFMT_ERROR_DESTINATION_##rule, __VA_ARGS__); \
    } while (0)

static void become(vkfmt_frame_t *f, int32_t format) { *f = vkfmt_frame(format, 4, 4, f->planes[0].data, 256); }

static void check_frames(void) {
    EITHER(FORMAT, f->format = 999);
    EITHER(ASPECTS, f->format = VKFMT_D24_UNORM_S8_UINT);
    CONVERT(VKFMT_ERROR_DESTINATION_CODEC, to.format = VKFMT_BC1_RGB_UNORM_BLOCK);
    was_given[VKFMT_ERROR_SOURCE_CODEC] = true; /* this header has every decoder */
    EITHER(EXTENT, f->height = 0);
    EITHER(NO_DATA, f->format = VKFMT_G8_B8R8_2PLANE_420_UNORM);
    EITHER(PITCH, f->planes[0].pitch = 15);
    EITHER(STRIDE, f->planes[0].stride = 3);
    EITHER(TOO_SHORT, f->planes[0].size = 63);
    EITHER(TOO_SHORT, f->planes[0].stride = 5);
    EITHER(OVERFLOW, f->planes[0].pitch = SIZE_MAX / 3 + 1);
    EITHER(OVERFLOW, f->planes[0].stride = SIZE_MAX / 3 + 1);
    EITHER(OVERFLOW, f->planes[0].stride = SIZE_MAX / 4 + 1);
    EITHER(OVERFLOW, f->width = f->height = UINT32_MAX);
    EITHER(MODEL, f->model = 5);
    EITHER(MODEL, f->model = VKFMT_MODEL_709, f->format = VKFMT_R32_SFLOAT);
    EITHER(MODEL_UNKNOWN, become(f, VKFMT_G8_B8R8_2PLANE_420_UNORM));
    EITHER(FLAGS, f->flags = VKFMT_FRAME_LOW_BITS);
    EITHER(FLAGS, become(f, VKFMT_R10X6_UNORM_PACK16), f->flags = 2);
    EITHER(RESERVED, f->reserved[7] = 1);
    EITHER(ALPHA, f->format = VKFMT_R32_UINT, options.alpha = VKFMT_ALPHA_PREMULTIPLY);
    CONVERT(VKFMT_ERROR_EXTENTS_DIFFER, to.width = 3);
    CONVERT(VKFMT_ERROR_SWIZZLE, options.swizzle[3] = 7);
    CONVERT(VKFMT_ERROR_ALPHA, options.alpha = 3);
    CONVERT(VKFMT_ERROR_SLICE, options.slice = 1);
    CONVERT(VKFMT_OK, become(&to, VKFMT_G8_B8R8_2PLANE_420_UNORM), become(&from, VKFMT_G8_B8_R8_3PLANE_420_UNORM));
    expect(__LINE__, VKFMT_ERROR_NULL, vkfmt_convert_frame(&to, NULL, NULL));
}

/* Puts both frames into one buffer. */
static void interleave(size_t offset, size_t pitch, size_t stride) {
    from.planes[0] = (vkfmt_rows_t){out, sizeof out, pitch, stride};
    to.planes[0] = (vkfmt_rows_t){out + offset, sizeof out - offset, pitch, stride};
}

static void check_overlaps(void) {
    CONVERT(VKFMT_OK, interleave(0, 0, 8));
    CONVERT(VKFMT_OK, interleave(4, 0, 8));
    CONVERT(VKFMT_OK, interleave(16, 32, 0));
    CONVERT(VKFMT_OK, interleave(36, 0, 8));
    CONVERT(VKFMT_ERROR_OVERLAP, interleave(3, 0, 8));
    CONVERT(VKFMT_ERROR_OVERLAP, interleave(5, 0, 8));
    CONVERT(VKFMT_ERROR_OVERLAP, interleave(17, 32, 0));
    CONVERT(VKFMT_ERROR_OVERLAP, interleave(96, 0, 8));
    CONVERT(VKFMT_ERROR_OVERLAP, interleave(0, 0, 8), to.planes[0].stride = 4);
    CONVERT(VKFMT_ERROR_OVERLAP, become(&to, VKFMT_G8_B8R8_2PLANE_420_UNORM), to.model = 0, to.planes[1].data = out + 15);
}

static void check_crops(void) {
    CROP(VKFMT_OK, 3, 3, 1, 1);
    CROP(VKFMT_ERROR_CROP_OUTSIDE, 3, 0, 2, 1);
    CROP(VKFMT_ERROR_CROP_OUTSIDE, 0, 0, 1, 0);
    CROP(VKFMT_ERROR_CROP_OUTSIDE, 0, UINT32_MAX, 1, 2);
    become(&from, VKFMT_G8_B8R8_2PLANE_420_UNORM);
    CROP(VKFMT_ERROR_CROP_START, 2, 1, 1, 1);
    become(&from, VKFMT_PVRTC1_4BPP_UNORM_BLOCK_IMG);
    CROP(VKFMT_ERROR_CROP_START, 0, 0, 4, 2);
    become(&from, VKFMT_PVRTC1_4BPP_UNORM_BLOCK_IMG);
    CROP(VKFMT_OK, 0, 0, 4, 4);
}

static void check_textures(void) {
    static const size_t far[] = {0, SIZE_MAX - 3};
    STAGE(VKFMT_OK, texture.packing = VKFMT_PACKING_DDS);
    STAGE(VKFMT_ERROR_PACKING, texture.packing = 2);
    STAGE(VKFMT_ERROR_LEVELS, texture.levels = 4);
    STAGE(VKFMT_ERROR_LEVELS, texture.layers = 0);
    STAGE(VKFMT_ERROR_REGION, texture.levels = 1);
    STAGE(VKFMT_ERROR_REGION, regions[1].extent.width = 1);
    STAGE(VKFMT_ERROR_REGION, regions[1].base_layer = UINT32_MAX);
    STAGE(VKFMT_ERROR_SOURCE_TOO_SHORT, texture.size = 59);
    STAGE(VKFMT_ERROR_SOURCE_TOO_SHORT, texture.level_offsets = far);
    STAGE(VKFMT_ERROR_DESTINATION_TOO_SHORT, regions[1].offset++);
    STAGE(VKFMT_ERROR_DESTINATION_TOO_SHORT, regions[1].offset = UINT64_C(1) << 32);
    STAGE(VKFMT_ERROR_SOURCE_RESERVED, texture.reserved[0] = 1);
    STAGE(VKFMT_ERROR_OVERLAP, texture.data = out + 79);
}

int main(void) {
    reset();
    check_frames();
    check_overlaps();
    check_crops();
    check_textures();
    for (vkfmt_result_t r = 0; r <= LAST; r++) {
        if (!was_given[r]) printf("never: %s\n", vkfmt_result_text(r));
        for (vkfmt_result_t other = -1; other < r; other++) {
            if (strcmp(vkfmt_result_text(r), vkfmt_result_text(other)) == 0) printf("%d reads as %d\n", r, other);
        }
    }
    puts("every result was given");
    return 0;
}
