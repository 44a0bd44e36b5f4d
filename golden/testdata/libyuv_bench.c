/* Prints our time and libyuv's, in milliseconds for 1920x1080, for each pair of our formats that it has a call for.
 * An argument keeps only the calls with that text in their name. */
#include "timing.h"

#include <dlfcn.h>

enum { W = 1920, H = 1080, ROUNDS = 25 };

static _Alignas(64) uint8_t in[8 * W * H], out[8 * W * H];

/* libyuv's I010 and its kin keep their bits at the bottom of each word, and Vulkan's at the top. The work is alike. */
static const struct kind {
    const char *name;
    int32_t format;
} kinds[] = {
    {"ARGB", VKFMT_B8G8R8A8_UNORM}, {"ABGR", VKFMT_R8G8B8A8_UNORM}, {"RGB24", VKFMT_B8G8R8_UNORM}, {"RAW", VKFMT_R8G8B8_UNORM},
    {"RGB565", VKFMT_R5G6B5_UNORM_PACK16}, {"ARGB1555", VKFMT_A1R5G5B5_UNORM_PACK16}, {"ARGB4444", VKFMT_A4R4G4B4_UNORM_PACK16},
    {"AR30", VKFMT_A2R10G10B10_UNORM_PACK32}, {"AB30", VKFMT_A2B10G10R10_UNORM_PACK32}, {"AB64", VKFMT_R16G16B16A16_UNORM},
    {"YUY2", VKFMT_G8B8G8R8_422_UNORM}, {"UYVY", VKFMT_B8G8R8G8_422_UNORM},
    {"I420", VKFMT_G8_B8_R8_3PLANE_420_UNORM}, {"I422", VKFMT_G8_B8_R8_3PLANE_422_UNORM}, {"I444", VKFMT_G8_B8_R8_3PLANE_444_UNORM},
    {"NV12", VKFMT_G8_B8R8_2PLANE_420_UNORM}, {"NV16", VKFMT_G8_B8R8_2PLANE_422_UNORM}, {"NV24", VKFMT_G8_B8R8_2PLANE_444_UNORM},
    {"I010", VKFMT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16}, {"I012", VKFMT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16},
    {"I210", VKFMT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16}, {"I212", VKFMT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16},
    {"I410", VKFMT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16}, {"I412", VKFMT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16},
    {"P010", VKFMT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16}, {"P012", VKFMT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16},
    {"P210", VKFMT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16}, {"P212", VKFMT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16},
    {"P410", VKFMT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16}, {"P412", VKFMT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16},
    {"P016", VKFMT_G16_B16R16_2PLANE_420_UNORM}, {"P216", VKFMT_G16_B16R16_2PLANE_422_UNORM}, {"P416", VKFMT_G16_B16R16_2PLANE_444_UNORM},
};

/* Each call takes pointers and ints alone, which the 64-bit conventions pass alike. */
typedef intptr_t word;
typedef int call(word, word, word, word, word, word, word, word, word, word, word, word, word, word);

static word *add_planes(word *next, int32_t format, uint8_t *bytes) {
    const uint32_t planes = vkfmt_plane_count(format);
    for (uint32_t i = 0; i < planes; i++) {
        vkfmt_layout_t plane;
        if (!vkfmt_layout(format, planes > 1 ? VKFMT_ASPECT_PLANE_0 << i : VKFMT_ASPECT_COLOR, W, H, 1, 0, &plane)) exit(1);
        *next++ = (word)(bytes + plane.offset);
        *next++ = (word)plane.row_pitch / (vkfmt_component_bits(format) > 8 ? 2 : 1);
    }
    return next;
}

/* libyuv takes two planes of 12 or 16 bits with its calls for 10. */
static void *find(void *library, const struct kind *from, const struct kind *to, const char *suffix) {
    char name[64];
    snprintf(name, sizeof name, from == to ? "%sCopy%.0s%s" : "%sTo%s%s", from->name, to->name, suffix);
    if (name[0] == 'P' && (to->name[0] == 'A' || (to->name[0] == 'P' && from->name[3] == to->name[3]))) {
        name[3] = '0';
        if (to->name[0] == 'P') name[9] = '0';
    }
    return dlsym(library, name);
}

static void compare(void *library, const struct kind *from, const struct kind *to, const char *only) {
    char name[64];
    word a[14] = {0};
    word *next = add_planes(add_planes(a, from->format, in), to->format, out);
    call *theirs = (call *)find(library, from, to, "");
    if (!theirs) {
        theirs = (call *)find(library, from, to, "Matrix");
        if (theirs) *next++ = (word)dlsym(library, "kYuvI601Constants");
    }
    snprintf(name, sizeof name, "%sTo%s", from->name, to->name);
    if (!theirs || !strstr(name, only)) return;
    next[0] = W;
    next[1] = H;
    const vkfmt_surface_t source = surface_of(from->format, W, H), target = surface_of(to->format, W, H);
    double our_best = 1e9, their_best = 1e9;
    for (int round = 0; round < ROUNDS; round++) {
        TIME(our_best, if (!vkfmt_convert(&target, out, sizeof out, &source, in, sizeof in)) exit(1));
        TIME(their_best, theirs(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13]));
    }
    printf("%s %.3f %.3f\n", name, 1e3 * our_best, 1e3 * their_best);
}

int main(int argc, char **argv) {
    const struct kind *end = kinds + sizeof kinds / sizeof *kinds;
    void *library = dlopen("libyuv.so", RTLD_NOW);
    if (!library) return 1;
    for (uint32_t i = 0; i < sizeof in; i++) in[i] = (uint8_t)(i * i * 0x9E3779B1u >> 24);
    for (const struct kind *from = kinds; from != end; from++) {
        for (const struct kind *to = kinds; to != end; to++) compare(library, from, to, argc > 1 ? argv[1] : "");
    }
    return 0;
}
