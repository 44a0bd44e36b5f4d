// Prints the best time, in nanoseconds, of the generated header and of what it is compared with.
#include "vkfmt.h"

#include <vulkan/vulkan_format_traits.hpp>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <random>
#include <vector>

template <class Work> static void measure(const char *unit, size_t items, Work work) {
    double best = 1e300;
    // Each gets the same time, and so the same chance of a quiet moment.
    auto end = std::chrono::steady_clock::now() + std::chrono::milliseconds(500);
    while (std::chrono::steady_clock::now() < end) {
        auto start = std::chrono::steady_clock::now();
        work();
        asm volatile("" ::: "memory");
        best = std::min(best, std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count());
    }
    std::printf("%s %g\n", unit, best / double(items));
}

static float half(uint32_t h) {
    uint32_t magnitude = h & 0x7FFF, bits = (magnitude << 13) + (112u << 23);
    float x = float(magnitude) / 16777216;
    if (magnitude >= 0x7C00) bits = 0x7F800000 | magnitude << 13;
    if (magnitude < 0x400) memcpy(&bits, &x, 4);
    bits |= h >> 15 << 31;
    memcpy(&x, &bits, 4);
    return x;
}

static std::mt19937 random_bits(1);

// The format is volatile so that the compiler cannot specialize the call for it.
template <class Plain> static void rows(const std::string &name, volatile int32_t format, Plain plain) {
    const size_t count = 4096, size = vkfmt_block_size(format);
    std::vector<float> rgba(4 * count);
    std::vector<unsigned char> texels(count * size);
    for (float &x : rgba) x = std::generate_canonical<float, 24>(random_bits);
    vkfmt_encode_row(format, texels.data(), texels.size(), rgba.data(), count);
    measure((name + "-generated").c_str(), count, [&] { vkfmt_decode_row(format, texels.data(), texels.size(), rgba.data(), count); });
    measure((name + "-plain").c_str(), count, [&] {
        float *__restrict out = rgba.data();
        const unsigned char *__restrict in = texels.data();
        for (size_t i = 0; i < count; i++) plain(in, i, out + 4 * i);
    });
}

int main() {
    // The mix has the formats that both know, and is too long for a branch predictor to learn.
    std::vector<int32_t> mix;
    while (mix.size() < 1 << 16) {
        int32_t format = vkfmt_format(uint32_t(random_bits() % vkfmt_format_count()));
        if (vk::blockSize(vk::Format(format)) != 0) mix.push_back(format);
    }
    volatile uint32_t sink;
    auto lookups = [&](const char *unit, auto block_size) {
        measure(unit, mix.size(), [&] {
            uint32_t sum = 0;
            for (int32_t format : mix) sum += block_size(format);
            sink = sum;
        });
    };
    lookups("size-generated", [](int32_t format) { return vkfmt_block_size(format); });
    lookups("size-hpp", [](int32_t format) { return vk::blockSize(vk::Format(format)); });

    rows("rgba8", VKFMT_R8G8B8A8_UNORM, [](const unsigned char *t, size_t i, float *out) {
        for (size_t c = 0; c < 4; c++) out[c] = t[4 * i + c] / 255.0f;
    });
    rows("565", VKFMT_R5G6B5_UNORM_PACK16, [](const unsigned char *t, size_t i, float *out) {
        int word = t[2 * i] | t[2 * i + 1] << 8;
        out[0] = (word >> 11) / 31.0f, out[1] = (word >> 5 & 63) / 63.0f, out[2] = (word & 31) / 31.0f, out[3] = 1;
    });
    rows("half", VKFMT_R16G16B16A16_SFLOAT, [](const unsigned char *t, size_t i, float *out) {
        for (size_t c = 0; c < 4; c++) out[c] = half(t[8 * i + 2 * c] | t[8 * i + 2 * c + 1] << 8);
    });
}
