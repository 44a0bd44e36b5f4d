/* Uploads random texels of every format with the upload example, and reads them back with a shader. Each format goes
 * to a pretended device that has only what Vulkan requires, and to the real one if that has it. Either way the shader
 * must read what the library decodes from the original. */
#include "fetch.h"
#include "layer.h"
#include "upload.h"

#include <math.h>

enum { WIDTH = 64, HEIGHT = 32, LAYERS = 2, TEXELS = WIDTH * HEIGHT, VALUES = 4 * TEXELS * LAYERS };

typedef union {
    float floats[VALUES];
    uint32_t words[VALUES];
} values;

static device d;
static fetcher shaders;
static int differences;

/* Where Vulkan lets a device choose among formats, the pretended one takes the option that the real one has. */
static vkfmt_features_t required_of(void *physical, int32_t format) {
    vkfmt_features_t features = vkfmt_required(format, VKFMT_SCOPE_OPTIMAL);
    for (uint32_t i = 0; i < vkfmt_conditional_count(format); i++) {
        const vkfmt_requirement_t r = vkfmt_conditional(format, i);
        if (r.scope == VKFMT_SCOPE_OPTIMAL && r.when.group && *r.when.group && vkfmt_decoded(format) == VKFMT_UNDEFINED) features |= r.features;
    }
    return features & features_of(physical, format);
}

/* Returns the format of the aspect that the shader sees, which comes first in a level. */
static int32_t seen_format(int32_t format) {
    const int32_t depth = vkfmt_aspect_format(format, VKFMT_ASPECT_DEPTH);
    return depth != VKFMT_UNDEFINED ? depth : format;
}

static read_type type_of(int32_t format) {
    const vkfmt_numeric_t numeric = vkfmt_numeric(seen_format(format));
    return numeric == VKFMT_NUMERIC_UINT ? READ_UINT : numeric == VKFMT_NUMERIC_SINT ? READ_SINT : READ_FLOAT;
}

static bool holds_floats(int32_t format) {
    return vkfmt_numeric(format) == VKFMT_NUMERIC_SFLOAT || vkfmt_numeric(format) == VKFMT_NUMERIC_UFLOAT;
}

/* Any bytes will do, except that floats and depth stay within what every fallback can hold. */
static void fill(int32_t format, unsigned char *layer, size_t size) {
    const int32_t seen = seen_format(format);
    for (size_t i = 0; i < size; i++) layer[i] = (unsigned char)(rand() >> 8);
    for (size_t i = 0; vkfmt_has_texels(seen) && (holds_floats(seen) || vkfmt_has(seen, VKFMT_CHANNEL_D)) && i < TEXELS; i++) {
        float rgba[4];
        for (int c = 0; c < 4; c++) rgba[c] = (float)rand() / (float)RAND_MAX;
        if (!vkfmt_has(seen, VKFMT_CHANNEL_D)) rgba[0] = 200 * rgba[0] - 100;
        vkfmt_encode(seen, layer + i * vkfmt_block_size(seen), rgba);
    }
}

static void decode(const texture *t, size_t layer_size, values *want) {
    const int32_t formats[] = {VKFMT_R32G32B32A32_SFLOAT, VKFMT_R32G32B32A32_UINT, VKFMT_R32G32B32A32_SINT};
    const vkfmt_surface_t to = {.format = formats[type_of(t->view.format)], .width = WIDTH, .height = HEIGHT};
    const vkfmt_surface_t from = {seen_format(t->view.format), WIDTH, HEIGHT, {0}, {0}, t->model, t->range};
    vkfmt_options_t options = {0};
    memcpy(options.swizzle, t->view.swizzle, sizeof options.swizzle);
    for (size_t i = 0; i < LAYERS; i++) {
        if (!vkfmt_convert_with(&to, want->words + 4 * TEXELS * i, 16 * TEXELS, &from, t->data + i * layer_size, layer_size, &options)) exit(1);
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
    if (!choice->lossy) return allowed;
    return allowed + 1 / (ldexpf(1, (int)bits - (vkfmt_numeric(stored) == VKFMT_NUMERIC_SNORM)) - 1);
}

static bool is_near(const vkfmt_fallback_t *choice, float got, float want) {
    if (choice->lossy && vkfmt_component_bits(choice->view.format) == 16 && want >= 65520) want = INFINITY; /* past half floats */
    return got == want || (isnan(got) && isnan(want)) || fabsf(got - want) <= tolerance(choice, want);
}

static void compare(const texture *t, const vkfmt_fallback_t *choice, const values *want) {
    static values got;
    const read_type type = type_of(t->view.format);
    resource image;
    if (!upload(&d, t, choice, &image)) exit(1);
    fetch(&d, &shaders, type, image.view, (VkExtent3D){WIDTH, HEIGHT, LAYERS}, &got);
    release(&d, image);
    /* Vulkan leaves the other components of depth and stencil undefined. */
    for (size_t i = 0; i < VALUES; i += vkfmt_is_color(t->view.format) ? 1 : 4) {
        if (type == READ_FLOAT ? is_near(choice, got.floats[i], want->floats[i]) : got.words[i] == want->words[i]) continue;
        printf("different: %s as %s, value %zu: got %g (%#x), want %g (%#x)\n", vkfmt_name(t->view.format),
               vkfmt_name(choice->view.format), i, got.floats[i], got.words[i], want->floats[i], want->words[i]);
        differences++;
        return;
    }
}

int main(void) {
    static unsigned char data[32 * TEXELS * LAYERS];
    static values want;
    const vkfmt_features_t sampled = VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
    const vkfmt_features_t filtered = sampled | VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
    int chosen = 0, native = 0;
    d = open_validated_device();
    shaders = new_fetcher(&d);
    for (uint32_t i = 1; i < vkfmt_format_count(); i++) {
        const int32_t format = vkfmt_format(i);
        texture t = {.view = {.format = format}, .shape = {{WIDTH, HEIGHT, 1}, 1, LAYERS, 0, 0}, .data = data};
        if (vkfmt_is_color(format) && i % 2 == 0) t.view = (vkfmt_view_t){format, {VKFMT_SWIZZLE_A, VKFMT_SWIZZLE_B, VKFMT_SWIZZLE_R, VKFMT_SWIZZLE_G}};
        uint64_t size = 0;
        vkfmt_fallback_t choice, for_filtering;
        if (!vkfmt_choose(format, t.view.swizzle, sampled, required_of, d.physical, &choice)) {
            printf("none: %s\n", vkfmt_name(format));
            continue;
        }
        if (!vkfmt_level_size(format, WIDTH, HEIGHT, 1, 0, &size)) return 1;
        for (size_t layer = 0; layer < LAYERS; layer++) fill(format, data + layer * size, size);
        decode(&t, size, &want);
        compare(&t, &choice, &want);
        chosen++;
        if (type_of(format) == READ_FLOAT && vkfmt_is_color(format)) {
            if (!vkfmt_choose(format, t.view.swizzle, filtered, required_of, d.physical, &for_filtering)) return 1;
            if (for_filtering.view.format != choice.view.format) compare(&t, &for_filtering, &want);
        }
        if (features_of(d.physical, format) & sampled) {
            const vkfmt_fallback_t itself = {t.view, false, false};
            if (choice.view.format != format) compare(&t, &itself, &want);
            native++;
        }
    }
    printf("%d formats on the least device, %d on the real one, %d differences, %d messages\n", chosen, native, differences, messages);
    return 0;
}
