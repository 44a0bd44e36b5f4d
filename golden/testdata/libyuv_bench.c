/* Takes WIDTH HEIGHT, and prints our time and libyuv's, in microseconds, for each pair of our formats that it has a call
 * for. A third argument keeps only the calls with that text in their name. With VKFMT_NO_SIMD, libyuv runs plain C too. */
#include "timing.h"

#include <dlfcn.h>

enum { MOST_TEXELS = 1920 * 1080, ROUNDS = 25 };

static _Alignas(64) uint8_t in[8 * MOST_TEXELS], out[8 * MOST_TEXELS];
static uint32_t width, height;
static const char *only = "";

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
        if (!vkfmt_layout(format, planes > 1 ? VKFMT_ASPECT_PLANE_0 << i : VKFMT_ASPECT_COLOR, width, height, 1, 0, &plane)) exit(1);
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

static void compare(const char *name, call *theirs, const word a[14], vkfmt_surface_t source, vkfmt_surface_t target) {
    const int calls = width * height < 10000 ? 50 : 1; /* so that the clock's own time does not count */
    double our_best = 1e9, their_best = 1e9;
    if (!theirs || !strstr(name, only)) return;
    for (int round = 0; round < ROUNDS; round++) {
        TIME(our_best, for (int i = 0; i < calls; i++) if (!vkfmt_convert(&target, out, sizeof out, &source, in, sizeof in)) exit(1));
        TIME(their_best, for (int i = 0; i < calls; i++) theirs(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13]));
    }
    printf("%s %.3f %.3f\n", name, 1e6 * our_best / calls, 1e6 * their_best / calls);
}

static void compare_kinds(void *library, const struct kind *from, const struct kind *to) {
    char name[64];
    word a[14] = {0};
    word *next = add_planes(add_planes(a, from->format, in), to->format, out);
    call *theirs = (call *)find(library, from, to, "");
    if (!theirs) {
        theirs = (call *)find(library, from, to, "Matrix");
        if (theirs) *next++ = (word)dlsym(library, "kYuvI601Constants");
    }
    snprintf(name, sizeof name, "%sTo%s", from->name, to->name);
    next[0] = width;
    next[1] = height;
    compare(name, theirs, a, surface_of(from->format, width, height), surface_of(to->format, width, height));
}

/* These take planes of RGB, and some a plane of alpha, which is left out. Its merges of chroma are among the calls above. */
static const struct merge {
    const char *name;
    int32_t from, to;
    bool takes_alpha;
} merges[] = {
    {"MergeRGBPlane", VKFMT_G8_B8_R8_3PLANE_444_UNORM, VKFMT_R8G8B8_UNORM, false},
    {"SplitRGBPlane", VKFMT_R8G8B8_UNORM, VKFMT_G8_B8_R8_3PLANE_444_UNORM, false},
    {"MergeARGBPlane", VKFMT_G8_B8_R8_3PLANE_444_UNORM, VKFMT_B8G8R8A8_UNORM, true},
    {"SplitARGBPlane", VKFMT_B8G8R8A8_UNORM, VKFMT_G8_B8_R8_3PLANE_444_UNORM, true},
    {"MergeXR30Plane", VKFMT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16, VKFMT_A2R10G10B10_UNORM_PACK32, false},
    {"MergeXR30Plane", VKFMT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16, VKFMT_A2R10G10B10_UNORM_PACK32, false},
    {"MergeAR64Plane", VKFMT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16, VKFMT_R16G16B16A16_UNORM, true},
    {"MergeAR64Plane", VKFMT_G16_B16_R16_3PLANE_444_UNORM, VKFMT_R16G16B16A16_UNORM, true},
    {"MergeARGB16To8Plane", VKFMT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16, VKFMT_B8G8R8A8_UNORM, true},
    {"MergeARGB16To8Plane", VKFMT_G16_B16_R16_3PLANE_444_UNORM, VKFMT_B8G8R8A8_UNORM, true},
};

static void compare_merge(void *library, const struct merge *m) {
    const bool splits = vkfmt_plane_count(m->to) == 3;
    const vkfmt_surface_t source = {m->from, width, height, {0}, {0}, 0, 0}, target = {m->to, width, height, {0}, {0}, 0, 0};
    char name[64];
    word a[14] = {0};
    word *next = add_planes(a, m->from, in);
    next = add_planes(next + 2 * (m->takes_alpha && !splits), m->to, out) + 2 * (m->takes_alpha && splits);
    next[0] = width;
    next[1] = height;
    next[2] = vkfmt_component_bits(m->from);
    snprintf(name, sizeof name, "%s/%u", m->name, vkfmt_component_bits(m->from));
    compare(name, (call *)dlsym(library, m->name), a, source, target);
}

int main(int argc, char **argv) {
    const struct kind *end = kinds + sizeof kinds / sizeof *kinds;
    void *library = dlopen("libyuv.so", RTLD_NOW);
    if (!library || argc < 3) return 1;
    width = (uint32_t)atoi(argv[1]);
    height = (uint32_t)atoi(argv[2]);
    if (argc > 3) only = argv[3];
#ifdef VKFMT_NO_SIMD
    ((int (*)(int))dlsym(library, "MaskCpuFlags"))(1);
#endif
    for (uint32_t i = 0; i < sizeof in; i++) in[i] = (uint8_t)(i * i * 0x9E3779B1u >> 24);
    for (const struct kind *from = kinds; from != end; from++) {
        for (const struct kind *to = kinds; to != end; to++) compare_kinds(library, from, to);
    }
    for (size_t i = 0; i < sizeof merges / sizeof *merges; i++) compare_merge(library, &merges[i]);
    return 0;
}
