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

static std::mt19937 random_bits(1);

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
}
