/* Prints, for some conversions of 1920x1080, the best times in milliseconds: ours, SDL2's and libyuv's. */
#include "vkfmt.h"

#include <SDL2/SDL.h>
#include <libyuv.h>
#include <stdio.h>
#include <stdlib.h>

enum { W = 1920, H = 1080, ROUNDS = 40 };

static uint8_t in[4 * W * H], out[4 * W * H];

static void rgba_to_bgra(void) { ABGRToARGB(in, 4 * W, out, 4 * W, W, H); }
static void rgb_to_rgba(void) { RGB24ToARGB(in, 3 * W, out, 4 * W, W, H); }
static void r5g6b5_to_bgra(void) { RGB565ToARGB(in, 2 * W, out, 4 * W, W, H); }
static void bgra_to_r5g6b5(void) { ARGBToRGB565(in, 4 * W, out, 2 * W, W, H); }
static void a2r10_to_bgra(void) { AR30ToARGB(in, 4 * W, out, 4 * W, W, H); }
static void nv12_to_bgra(void) { NV12ToARGB(in, W, in + W * H, W, out, 4 * W, W, H); }
static void bgra_to_nv12(void) { ARGBToNV12(in, 4 * W, out, W, out + W * H, W, W, H); }
static void yuy2_to_bgra(void) { YUY2ToARGB(in, 2 * W, out, 4 * W, W, H); }

typedef struct {
    int32_t format;
    uint32_t sdl;
    int pitch;
} side;

static const side rgba = {VKFMT_R8G8B8A8_UNORM, SDL_PIXELFORMAT_RGBA32, 4 * W};
static const side bgra = {VKFMT_B8G8R8A8_UNORM, SDL_PIXELFORMAT_BGRA32, 4 * W};
static const side rgb = {VKFMT_R8G8B8_UNORM, SDL_PIXELFORMAT_RGB24, 3 * W};
static const side r5g6b5 = {VKFMT_R5G6B5_UNORM_PACK16, SDL_PIXELFORMAT_RGB565, 2 * W};
static const side a2r10 = {VKFMT_A2R10G10B10_UNORM_PACK32, SDL_PIXELFORMAT_ARGB2101010, 4 * W};
static const side nv12 = {VKFMT_G8_B8R8_2PLANE_420_UNORM, SDL_PIXELFORMAT_NV12, W};
static const side yuy2 = {VKFMT_G8B8G8R8_422_UNORM, SDL_PIXELFORMAT_YUY2, 2 * W};

static vkfmt_surface_t surface(side s) {
    vkfmt_surface_t result = {s.format, W, H, {0}, {0}, vkfmt_needs_ycbcr_conversion(s.format) ? VKFMT_MODEL_601 : 0, VKFMT_RANGE_NARROW};
    return result;
}

static void compare(const char *name, side from, side to, void (*libyuv)(void)) {
    const vkfmt_surface_t a = surface(from), b = surface(to);
    double best[3] = {1e30, 1e30, 1e30};
    for (int round = 0; round < 3 * ROUNDS; round++) {
        int job = round % 3;
        uint64_t start = SDL_GetPerformanceCounter();
        if (job == 0 && !vkfmt_convert(&b, out, sizeof out, &a, in, sizeof in)) exit(1);
        if (job == 1 && SDL_ConvertPixels(W, H, from.sdl, in, from.pitch, to.sdl, out, to.pitch) != 0) exit(1);
        if (job == 2) libyuv();
        double time = 1e3 * (SDL_GetPerformanceCounter() - start) / SDL_GetPerformanceFrequency();
        if (time < best[job]) best[job] = time;
    }
    printf("%s %g %g %g\n", name, best[0], best[1], best[2]);
}

int main(void) {
    for (size_t i = 0; i < sizeof in; i++) in[i] = (uint8_t)rand();
    compare("RGBA8-BGRA8", rgba, bgra, rgba_to_bgra);
    compare("RGB8-RGBA8", rgb, rgba, rgb_to_rgba);
    compare("R5G6B5-BGRA8", r5g6b5, bgra, r5g6b5_to_bgra);
    compare("BGRA8-R5G6B5", bgra, r5g6b5, bgra_to_r5g6b5);
    compare("A2R10G10B10-BGRA8", a2r10, bgra, a2r10_to_bgra);
    compare("NV12-BGRA8", nv12, bgra, nv12_to_bgra);
    compare("BGRA8-NV12", bgra, nv12, bgra_to_nv12);
    compare("YUY2-BGRA8", yuy2, bgra, yuy2_to_bgra);
    return 0;
}
