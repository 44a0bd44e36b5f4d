/* Prints our time and a plain loop's, in microseconds, for attributes that are 32 bytes apart and go to tight floats. Each
 * is spelt as a frame with a stride, and as a surface one texel wide. */
#include "timing.h"

enum { COUNT = 100000, STRIDE = 32, ROUNDS = 200 };

static _Alignas(64) uint8_t in[STRIDE * COUNT];
static _Alignas(64) float out[4 * COUNT];

static inline float at_least_minus_one(float x) { return x < -1 ? -1 : x; }

static inline float from_half(uint16_t half) {
    const uint32_t shifted = (uint32_t)(half & 0x7FFF) << 13;
    float x;
    uint32_t bits;
    memcpy(&x, &shifted, 4);
    x *= 0x1p112f;
    memcpy(&bits, &x, 4);
    if (x >= 65536) bits |= 0x7F800000;
    bits |= (uint32_t)(half & 0x8000) << 16;
    memcpy(&x, &bits, 4);
    return x;
}

/* Defines the loop that a programmer would write: v has the attribute's words, and c counts the components. */
#define LOOP(name, type, words, components, value) \
    static __attribute__((noinline)) void name(float *to, const uint8_t *from, size_t count) { \
        for (size_t i = 0; i < count; i++) { \
            type v[words]; \
            memcpy(v, from + i * STRIDE, sizeof v); \
            _Pragma("GCC unroll 4") for (int c = 0; c < components; c++) to[components * i + c] = value; \
        } \
    }

LOOP(colors, uint8_t, 4, 4, v[c] / 255.0f)
LOOP(joints, uint8_t, 4, 4, v[c])
LOOP(small_normals, int8_t, 4, 3, at_least_minus_one(v[c] / 127.0f))
LOOP(packed_normals, uint32_t, 1, 3, at_least_minus_one((float)((int32_t)(v[0] << (22 - 10 * c)) >> 22) / 511))
LOOP(coordinates, uint16_t, 2, 2, v[c] / 65535.0f)
LOOP(short_positions, int16_t, 3, 3, at_least_minus_one(v[c] / 32767.0f))
LOOP(tangents, int16_t, 4, 4, at_least_minus_one(v[c] / 32767.0f))
LOOP(half_coordinates, uint16_t, 2, 2, from_half(v[c]))
LOOP(half_positions, uint16_t, 4, 4, from_half(v[c]))
LOOP(float_coordinates, float, 2, 2, v[c])
LOOP(positions, float, 3, 3, v[c])
LOOP(padded_positions, float, 3, 4, c < 3 ? v[c % 3] : 1)

static const struct attribute {
    int32_t format;
    uint32_t components;
    void (*loop)(float *, const uint8_t *, size_t);
} attributes[] = {
    {VKFMT_R8G8B8A8_UNORM, 4, colors}, {VKFMT_R8G8B8A8_USCALED, 4, joints}, {VKFMT_R8G8B8A8_SNORM, 3, small_normals},
    {VKFMT_A2B10G10R10_SNORM_PACK32, 3, packed_normals}, {VKFMT_R16G16_UNORM, 2, coordinates},
    {VKFMT_R16G16B16_SNORM, 3, short_positions}, {VKFMT_R16G16B16A16_SNORM, 4, tangents},
    {VKFMT_R16G16_SFLOAT, 2, half_coordinates}, {VKFMT_R16G16B16A16_SFLOAT, 4, half_positions},
    {VKFMT_R32G32_SFLOAT, 2, float_coordinates}, {VKFMT_R32G32B32_SFLOAT, 3, positions}, {VKFMT_R32G32B32_SFLOAT, 4, padded_positions},
};

int main(void) {
    for (const struct attribute *a = attributes; a != attributes + sizeof attributes / sizeof *attributes; a++) {
        const int32_t floats = vkfmt_from_components(VKFMT_NUMERIC_SFLOAT, 32, a->components);
        const vkfmt_surface_t column = {a->format, 1, COUNT, {0}, {STRIDE}, 0, 0}, tight = {floats, 1, COUNT, {0}, {0}, 0, 0};
        const vkfmt_frame_t to = vkfmt_frame(floats, COUNT, 1, out, sizeof out);
        vkfmt_frame_t from = vkfmt_frame(a->format, COUNT, 1, in, sizeof in);
        from.planes[0].stride = STRIDE;
        for (size_t i = 0; i < COUNT; i++) {
            float rgba[4];
            for (int c = 0; c < 4; c++) rgba[c] = (float)(rand() % 2000 - 999) / 1000;
            vkfmt_encode(a->format, in + i * STRIDE, rgba);
        }
        double as_frame = 1e9, as_surface = 1e9, plain = 1e9;
        for (int round = 0; round < ROUNDS; round++) {
            TIME(as_frame, if (vkfmt_convert_frame(&to, &from, NULL) != VKFMT_OK) exit(1));
            TIME(as_surface, if (!vkfmt_convert(&tight, out, sizeof out, &column, in, sizeof in)) exit(1));
            TIME(plain, a->loop(out, in, COUNT));
        }
        printf("%s>%u %.1f %.1f\n", vkfmt_name(a->format), a->components, 1e6 * as_frame, 1e6 * plain);
        printf("%s>%u,surface %.1f %.1f\n", vkfmt_name(a->format), a->components, 1e6 * as_surface, 1e6 * plain);
    }
    return 0;
}
