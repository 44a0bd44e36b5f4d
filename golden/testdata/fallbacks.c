/* Uploads random texels of every format with the upload example, and reads them back with a shader. Each format goes
 * to a pretended device that has only what Vulkan requires, and to the real one if that has it. Either way the shader
 * must read what the library decodes from the original, in every level, layer and aspect. */
#include "fetch.h"
#include "layer.h"
#include "upload.h"

#include <math.h>

enum { WIDTH = 64, HEIGHT = 32, LEVELS = 7, LAYERS = 3, TEXELS = WIDTH * HEIGHT, VALUES = 4 * TEXELS * LAYERS };

typedef union {
    float floats[VALUES];
    uint32_t words[VALUES];
} values;

static device d;
static fetcher shaders;
static int differences, stencils;

/* Where Vulkan lets a device choose among formats, the pretended one takes the option that the real one has. */
static vkfmt_features_t required_of(void *physical, int32_t format) {
    vkfmt_features_t features = vkfmt_required(format, VKFMT_SCOPE_OPTIMAL);
    for (uint32_t i = 0; i < vkfmt_conditional_count(format); i++) {
        const vkfmt_requirement_t r = vkfmt_conditional(format, i);
        if (r.scope == VKFMT_SCOPE_OPTIMAL && r.when.group && *r.when.group && vkfmt_decoded(format) == VKFMT_UNDEFINED) features |= r.features;
    }
    return features & features_of(physical, format);
}

/* A texture, and the tight elements that it was packed from. Part 0 is color or depth, and part 1 the stencil. */
typedef struct {
    vkfmt_texture_t packed;
    uint32_t swizzle[4];
    int32_t formats[2];
    unsigned char parts[LEVELS][LAYERS][2][32 * TEXELS];
} texture;

/* Returns the format of the aspect that a shader sees first. */
static int32_t seen_format(int32_t format) {
    const int32_t depth = vkfmt_aspect_format(format, VKFMT_ASPECT_DEPTH);
    return depth != VKFMT_UNDEFINED ? depth : format;
}

static VkExtent3D level_extent(uint32_t level) { return (VkExtent3D){WIDTH >> level, level < 6 ? HEIGHT >> level : 1, LAYERS}; }

static read_type type_of(int32_t format) {
    const vkfmt_numeric_t numeric = vkfmt_numeric(seen_format(format));
    return numeric == VKFMT_NUMERIC_UINT ? READ_UINT : numeric == VKFMT_NUMERIC_SINT ? READ_SINT : READ_FLOAT;
}

static bool holds_floats(int32_t format) {
    return vkfmt_numeric(format) == VKFMT_NUMERIC_SFLOAT || vkfmt_numeric(format) == VKFMT_NUMERIC_UFLOAT;
}

/* Any bytes will do, except that floats and depth stay within what every fallback can hold. It returns their number. */
static size_t fill(int32_t format, uint32_t level, unsigned char *bytes) {
    uint64_t size = 0;
    if (!vkfmt_level_size(format, WIDTH, HEIGHT, 1, level, &size)) exit(1);
    for (size_t i = 0; i < size; i++) bytes[i] = (unsigned char)(rand() >> 8);
    const bool is_depth = vkfmt_has(format, VKFMT_CHANNEL_D);
    for (size_t at = 0; vkfmt_has_texels(format) && (holds_floats(format) || is_depth) && at < size; at += vkfmt_block_size(format)) {
        float rgba[4];
        for (int c = 0; c < 4; c++) rgba[c] = (float)rand() / (float)RAND_MAX;
        if (!is_depth) rgba[0] = 200 * rgba[0] - 100;
        vkfmt_encode(format, bytes + at, rgba);
    }
    return size;
}

/* Draws a layer of a level, writes it as its container would, and returns where that ends. */
static unsigned char *pack(texture *t, uint32_t level, uint32_t layer, unsigned char *out) {
    unsigned char *first = t->parts[level][layer][0], *stencil = t->parts[level][layer][1];
    const size_t size = fill(t->formats[0], level, first);
    if (t->formats[1] == VKFMT_UNDEFINED) return (unsigned char *)memcpy(out, first, size) + size;
    const size_t count = fill(t->formats[1], level, stencil);
    const size_t depth_size = vkfmt_channel(t->formats[0], VKFMT_CHANNEL_D).bits / 8;
    const bool is_stencil_first = depth_size == 3 && t->packed.packing == VKFMT_PACKING_KTX;
    for (size_t i = 0; i < count; i++, out += depth_size == 4 ? 8 : 4) {
        memcpy(out + is_stencil_first, first + i * (size / count), depth_size);
        out[is_stencil_first ? 0 : depth_size] = stencil[i];
    }
    return out;
}

static void draw(texture *t, int32_t format, uint32_t packing) {
    static unsigned char data[2 * 32 * TEXELS * LAYERS];
    unsigned char *end = data;
    t->packed = (vkfmt_texture_t){.format = format, .extent = {WIDTH, HEIGHT, 1}, .layers = LAYERS, .data = data, .packing = packing};
    t->formats[0] = seen_format(format);
    t->formats[1] = t->formats[0] != format ? vkfmt_aspect_format(format, VKFMT_ASPECT_STENCIL) : VKFMT_UNDEFINED;
    if (!vkfmt_max_levels(format, WIDTH, HEIGHT, 1, &t->packed.levels)) exit(1);
    const uint32_t levels = t->packed.levels;
    for (uint32_t i = 0; i < levels * LAYERS; i++)
        end = packing == VKFMT_PACKING_DDS ? pack(t, i % levels, i / levels, end) : pack(t, i / LAYERS, i % LAYERS, end);
    t->packed.size = (size_t)(end - data);
}

static void decode(const texture *t, int part, uint32_t level, values *want) {
    const int32_t formats[] = {VKFMT_R32G32B32A32_SFLOAT, VKFMT_R32G32B32A32_UINT, VKFMT_R32G32B32A32_SINT};
    const VkExtent3D e = level_extent(level);
    const vkfmt_surface_t to = {.format = formats[type_of(t->formats[part])], .width = e.width, .height = e.height};
    const vkfmt_surface_t from = {.format = t->formats[part], .width = e.width, .height = e.height};
    const size_t count = 4 * e.width * e.height;
    vkfmt_options_t options = {0};
    memcpy(options.swizzle, t->swizzle, sizeof options.swizzle);
    for (size_t i = 0; i < LAYERS; i++) {
        if (!vkfmt_convert_with(&to, want->words + count * i, 4 * count, &from, t->parts[level][i][part], 32 * TEXELS, &options)) exit(1);
    }
}

/* Returns how far the shader may be from a value. Lavapipe approximates the sRGB curve, and the blends of BC1 to BC5. */
static float tolerance(const vkfmt_fallback_t *choice, float want) {
    const int32_t stored = seen_format(choice->view.format);
    const uint32_t bits = vkfmt_component(stored, 0).bits;
    const bool blends = stored >= VKFMT_BC1_RGB_UNORM_BLOCK && stored <= VKFMT_BC5_SNORM_BLOCK;
    float allowed = 1e-6f * (1 + fabsf(want));
    if (vkfmt_numeric(stored) == VKFMT_NUMERIC_SRGB) allowed += 0.002f;
    if (blends) allowed += (vkfmt_numeric(stored) == VKFMT_NUMERIC_SRGB ? 5.0f : vkfmt_numeric(stored) == VKFMT_NUMERIC_SNORM ? 4.0f : 2.0f) / 255;
    if (!choice->converts) return allowed;
    if (holds_floats(stored)) return allowed + ldexpf(fabsf(want), bits == 16 ? -11 : -24) + (bits == 16 ? 0x1p-25f : 0);
    /* A wider code that gives the old one back is still only the nearest. */
    if (!choice->lossy) return allowed + (bits == 16 ? 0.5f / 65535 : 0);
    return allowed + 1 / (ldexpf(1, (int)bits - (vkfmt_numeric(stored) == VKFMT_NUMERIC_SNORM)) - 1);
}

static bool is_near(const vkfmt_fallback_t *choice, float got, float want) {
    if (choice->lossy && vkfmt_component_bits(choice->view.format) == 16 && want >= 65520) want = INFINITY; /* past half floats */
    return got == want || (isnan(got) && isnan(want)) || fabsf(got - want) <= tolerance(choice, want);
}

static void compare_part(const texture *t, int part, const vkfmt_fallback_t *choice, VkImageView view) {
    static values got, want;
    const read_type type = type_of(t->formats[part]);
    for (uint32_t level = 0; level < t->packed.levels; level++) {
        const VkExtent3D e = level_extent(level);
        decode(t, part, level, &want);
        fetch(&d, &shaders, type, view, e, &got);
        /* Vulkan leaves the other components of depth and stencil undefined. */
        for (size_t i = 0; i < 4 * e.width * e.height * LAYERS; i += vkfmt_is_color(t->packed.format) ? 1 : 4) {
            if (type == READ_FLOAT ? is_near(choice, got.floats[i], want.floats[i]) : got.words[i] == want.words[i]) continue;
            printf("different: %s as %s, part %d, level %u, value %zu: got %g (%#x), want %g (%#x)\n", vkfmt_name(t->packed.format),
                   vkfmt_name(choice->view.format), part, level, i, got.floats[i], got.words[i], want.floats[i], want.words[i]);
            differences++;
            return;
        }
    }
}

static void compare(const texture *t, const vkfmt_fallback_t *choice) {
    resource image;
    if (upload(&d, &t->packed, choice, &image) != NULL) exit(1);
    compare_part(t, 0, choice, image.view);
    if (t->formats[1] != VKFMT_UNDEFINED && vkfmt_has(choice->view.format, VKFMT_CHANNEL_S)) {
        const resource stencil = {.view = new_view(&d, image.image, &t->packed, choice->view, VKFMT_ASPECT_STENCIL)};
        compare_part(t, 1, choice, stencil.view);
        release(&d, stencil);
        stencils++;
    }
    release(&d, image);
}

/* Returns the ways in which a format was tried: 1 on the least device, and 2 on the real one. */
static int try_format(texture *t, int32_t format, uint32_t packing) {
    const vkfmt_features_t sampled = VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
    const vkfmt_features_t filtered = sampled | VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
    vkfmt_fallback_t choice, other;
    if (!vkfmt_choose(format, t->swizzle, sampled, required_of, d.physical, &choice)) return 0;
    draw(t, format, packing);
    compare(t, &choice);
    if (type_of(format) == READ_FLOAT && vkfmt_is_color(format)) {
        if (!vkfmt_choose(format, t->swizzle, filtered, required_of, d.physical, &other)) exit(1);
        if (other.view.format != choice.view.format) compare(t, &other);
    }
    if (!vkfmt_choose(format, t->swizzle, sampled, features_of, d.physical, &other)) exit(1);
    if (other.view.format != choice.view.format) compare(t, &other);
    return other.view.format == format ? 3 : 1;
}

int main(void) {
    static const uint32_t swizzles[2][4] = {{VKFMT_SWIZZLE_A, VKFMT_SWIZZLE_B, VKFMT_SWIZZLE_R, VKFMT_SWIZZLE_G}};
    static texture t;
    int chosen = 0, native = 0;
    d = open_validated_device();
    shaders = new_fetcher(&d);
    for (uint32_t i = 1; i < vkfmt_format_count(); i++) {
        const int32_t format = vkfmt_format(i);
        memcpy(t.swizzle, swizzles[vkfmt_is_color(format) ? i % 2 : 1], sizeof t.swizzle);
        const uint32_t packing = i / 2 % 2;
        const int ways = try_format(&t, format, packing);
        if (!vkfmt_is_color(format)) try_format(&t, format, 1 - packing);
        if (ways == 0) printf("none: %s\n", vkfmt_name(format));
        chosen += ways & 1;
        native += ways / 2;
    }
    printf("%d formats on the least device, %d on the real one, %d stencils, %d differences, %d messages\n", chosen, native, stencils, differences, messages);
    return 0;
}
