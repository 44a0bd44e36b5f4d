/* This program answers requests about other APIs, one on each line, with a generated header.
 * apis.go does the same, and apis_test.go lists the requests. */
#include "vkfmt.h"

#include <stdio.h>
#include <stdlib.h>

static void to(int32_t f) {
    const vkfmt_gl_t gl = vkfmt_to_gl(f);
    const size_t size = vkfmt_ktx_descriptor(f, NULL, 0);
    unsigned char *descriptor = calloc(size + !size, 1);
    printf("dxgi=%u\tmetal=%u\twebgpu=%s\tgl=%u %u %u\tdrm=%u\ttype_size=%u\tktx=", vkfmt_to_dxgi(f), vkfmt_to_metal(f),
           vkfmt_to_webgpu(f) ? vkfmt_to_webgpu(f) : "", gl.internal_format, gl.format, gl.type, vkfmt_to_drm(f), vkfmt_ktx_type_size(f));
    if (size != 0 && (vkfmt_ktx_descriptor(f, descriptor, size - 1) != size || descriptor[0] != 0)) printf("written without room");
    vkfmt_ktx_descriptor(f, descriptor, size);
    for (size_t i = 0; i < size; i++) printf("%02x", descriptor[i]);
    free(descriptor);
}

static void view(vkfmt_view_t v) { printf("%d:%u%u%u%u ", v.format, v.swizzle[0], v.swizzle[1], v.swizzle[2], v.swizzle[3]); }

static void views(vkfmt_gl_t v) {
    const uint32_t value = v.internal_format;
    view(vkfmt_view_of_dxgi(value));
    view(vkfmt_view_of_drm(value));
    view(vkfmt_view_of_dds(value));
    view(vkfmt_view_of_gl(v));
    view(vkfmt_view_of_masks(value, v.format, v.type, 0, 0));
    view(vkfmt_view_of_signed_masks(value, v.format, v.type, 0, 0));
    printf("%d%d%d", vkfmt_dxgi_is_ycbcr(value), vkfmt_drm_is_ycbcr(value), vkfmt_dds_is_ycbcr(value));
}

static vkfmt_features_t required(void *hidden, int32_t format) {
    return (vkfmt_required(format, VKFMT_SCOPE_OPTIMAL) | vkfmt_required(format, VKFMT_SCOPE_BUFFER)) & ~*(uint32_t *)hidden;
}

static void choose(int32_t format, uint32_t needs, uint32_t hidden) {
    const uint32_t swizzle[4] = {VKFMT_SWIZZLE_A, 0, VKFMT_SWIZZLE_ONE, VKFMT_SWIZZLE_R};
    for (uint32_t avoid = 0; avoid < 8; avoid++) {
        vkfmt_fallback_t choice = {{0, {0}}, false, false};
        vkfmt_choose_with(format, swizzle, needs, avoid, required, &hidden, &choice);
        view(choice.view);
    }
}

int main(void) {
    char line[256];
    for (; fgets(line, sizeof line, stdin); putchar('\n')) {
        char verb[16] = "", name[128] = "";
        vkfmt_gl_t v = {0, 0, 0};
        sscanf(line, "%15s %127s", verb, name);
        sscanf(line, "%*s %u %u %u", &v.internal_format, &v.format, &v.type);
        if (strcmp(verb, "to") == 0) to((int32_t)v.internal_format);
        if (strcmp(verb, "views") == 0) views(v);
        if (strcmp(verb, "choose") == 0) choose((int32_t)v.internal_format, v.format, v.type);
        if (strcmp(verb, "dxgi") == 0) printf("%d", vkfmt_from_dxgi(v.internal_format));
        if (strcmp(verb, "dxgi-opaque") == 0) printf("%d", vkfmt_from_dxgi_opaque(v.internal_format));
        if (strcmp(verb, "metal") == 0) printf("%d", vkfmt_from_metal(v.internal_format));
        if (strcmp(verb, "webgpu") == 0) printf("%d", vkfmt_from_webgpu(name[0] ? name : NULL));
        if (strcmp(verb, "gl") == 0) printf("%d", vkfmt_from_gl(v));
        if (strcmp(verb, "drm") == 0) printf("%d", vkfmt_from_drm(v.internal_format));
        if (strcmp(verb, "drm-opaque") == 0) printf("%d", vkfmt_from_drm_opaque(v.internal_format));
    }
    return 0;
}
