// Compares seeded random blocks of every ASTC format with astcenc. Its 8-bit output may be a code off, so the
// comparison is of half floats where they are exact, and otherwise within what they can tell.
#define ASTCENC_DYNAMIC_LIBRARY
#include <astcenc.h>

#include "vkfmt.h"

#include <cmath>
#include <cstdio>
#include <random>
#include <vector>

namespace {

const size_t blocks = 6000;

// Returns the texels of a row of blocks, slice after slice.
std::vector<uint16_t> theirs(int32_t format, const std::vector<uint8_t> &data) {
    const vkfmt_extent_t block = vkfmt_block_extent(format);
    const astcenc_profile low = vkfmt_numeric(format) == VKFMT_NUMERIC_SRGB ? ASTCENC_PRF_LDR_SRGB : ASTCENC_PRF_LDR;
    const astcenc_profile profile = vkfmt_numeric(format) == VKFMT_NUMERIC_SFLOAT ? ASTCENC_PRF_HDR : low;
    const size_t slice_size = 4 * blocks * block.width * block.height;
    std::vector<uint16_t> halves(slice_size * block.depth);
    std::vector<void *> slices;
    for (uint32_t z = 0; z < block.depth; z++) slices.push_back(&halves[z * slice_size]);
    astcenc_image image = {static_cast<unsigned>(blocks * block.width), block.height, block.depth, ASTCENC_TYPE_F16, slices.data()};
    const astcenc_swizzle rgba = {ASTCENC_SWZ_R, ASTCENC_SWZ_G, ASTCENC_SWZ_B, ASTCENC_SWZ_A};
    astcenc_config config;
    astcenc_context *context = nullptr;
    if (astcenc_config_init(profile, block.width, block.height, block.depth, ASTCENC_PRE_FASTEST, ASTCENC_FLG_DECOMPRESS_ONLY, &config) ||
        astcenc_context_alloc(&config, 1, &context) || astcenc_decompress_image(context, data.data(), data.size(), &image, &rgba, 0))
        halves.clear();
    astcenc_context_free(context);
    return halves;
}

std::vector<uint8_t> ours(int32_t format, const std::vector<uint8_t> &data) {
    const vkfmt_extent_t block = vkfmt_block_extent(format);
    const vkfmt_surface_t from = {format, static_cast<uint32_t>(blocks * block.width), block.height, {}, {}, 0, 0};
    const vkfmt_surface_t to = {vkfmt_decoded(format), from.width, from.height, {}, {}, 0, 0};
    const size_t slice_size = size_t{to.width} * to.height * vkfmt_block_size(to.format);
    std::vector<uint8_t> texels(slice_size * block.depth);
    for (uint32_t z = 0; z < block.depth; z++) {
        const vkfmt_options_t options = {{}, VKFMT_ALPHA_KEEP, z, false};
        vkfmt_convert_with(&to, &texels[z * slice_size], slice_size, &from, data.data(), data.size(), &options);
    }
    return texels;
}

float value_of(uint16_t half) {
    float rgba[4];
    vkfmt_decode(VKFMT_R16_SFLOAT, &half, rgba);
    return rgba[0];
}

// A code is the top 8 of 16 bits, and a half the top 11. Errors are NaN or magenta there, and magenta here.
bool is_same_color(const uint8_t *codes, const uint16_t *halves) {
    if (std::isnan(value_of(halves[0]))) return codes[0] == 255 && codes[1] == 0 && codes[2] == 255 && codes[3] == 255;
    for (int c = 0; c < 4; c++) {
        if (std::fabs(std::fmin(256 * value_of(halves[c]), 255.5f) - (codes[c] + 0.5f)) > 0.5f) return false;
    }
    return true;
}

bool is_same_half(const uint8_t *bytes, const uint16_t *halves) {
    uint16_t own[4];
    memcpy(own, bytes, sizeof own);
    for (int c = 0; c < 4; c++) {
        if (own[c] != halves[c] && !(std::isnan(value_of(own[c])) && std::isnan(value_of(halves[c])))) return false;
    }
    return true;
}

} // namespace

int main() {
    std::mt19937 random(21);
    size_t formats = 0, legal = 0, differences = 0;
    for (uint32_t i = 0; i < vkfmt_format_count(); i++) {
        const int32_t format = vkfmt_format(i);
        if (!strstr(vkfmt_name(format), "_ASTC_")) continue;
        std::vector<uint8_t> data(16 * blocks);
        for (uint8_t &byte : data) byte = static_cast<uint8_t>(random());
        const std::vector<uint16_t> halves = theirs(format, data);
        const std::vector<uint8_t> texels = ours(format, data);
        const size_t size = vkfmt_block_size(vkfmt_decoded(format));
        if (halves.empty()) return 1;
        formats++;
        for (size_t k = 0; k < halves.size() / 4; k++) {
            legal += !std::isnan(value_of(halves[4 * k]));
            if (size == 4 ? is_same_color(&texels[4 * k], &halves[4 * k]) : is_same_half(&texels[8 * k], &halves[4 * k])) continue;
            const size_t block = k / vkfmt_block_extent(format).width % blocks;
            printf("different: %s, block ", vkfmt_name(format));
            for (size_t b = 0; b < 16; b++) printf("%02x", data[16 * block + b]);
            printf(": got %02x %02x %02x %02x, want %04x %04x %04x %04x\n", texels[size * k], texels[size * k + 1], texels[size * k + 2],
                   texels[size * k + 3], halves[4 * k], halves[4 * k + 1], halves[4 * k + 2], halves[4 * k + 3]);
            differences++;
            break;
        }
    }
    printf("%zu formats, %zu legal texels, %zu differences\n", formats, legal, differences);
    return 0;
}
