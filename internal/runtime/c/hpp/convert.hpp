#pragma once
#include "views.hpp"

namespace vkfmt {

/* Tests true on success. Otherwise its code names the rule that was broken. */
struct Result {
    vkfmt_result_t code;
    constexpr explicit operator bool() const { return code == VKFMT_OK; }
};

static inline const char *resultText(Result result) { return vkfmt_result_text(result.code); }

/* The rows of one plane. A pitch or a stride of 0 is tight. */
struct Rows {
    Rows() = default;
    Rows(const void *bytes, size_t count, size_t rowPitch = 0, size_t elementStride = 0)
        : data(const_cast<void *>(bytes)), size(count), pitch(rowPitch), stride(elementStride) {}
    /* A source's is never written. */
    void *data = nullptr;
    size_t size = 0, pitch = 0, stride = 0;
};

constexpr auto unknownModel = static_cast<vk::SamplerYcbcrModelConversion>(VKFMT_MODEL_UNKNOWN);

/* An image in memory, as vkfmt_frame_t is. */
struct Frame {
    vk::Format format = vk::Format::eUndefined;
    vk::Extent2D extent;
    std::array<Rows, 3> planes;
    vk::SamplerYcbcrModelConversion model = vk::SamplerYcbcrModelConversion::eRgbIdentity;
    vk::SamplerYcbcrRange range = vk::SamplerYcbcrRange::eItuFull;
    /* Samples of 10, 12 or 14 bits lie at the low end of each 16-bit word. */
    bool lowBits = false;
};

enum class Alpha : uint32_t {
    eKeep = VKFMT_ALPHA_KEEP,
    ePremultiply = VKFMT_ALPHA_PREMULTIPLY,
    eUnpremultiply = VKFMT_ALPHA_UNPREMULTIPLY,
};

/* What a conversion does besides changing the format. */
struct Options {
    vk::ComponentMapping swizzle = {};
    Alpha alpha = Alpha::eKeep;
    uint32_t slice = 0;
    bool flip = false;
};

namespace detail {

inline vkfmt_frame_t frame(const Frame &f) {
    vkfmt_frame_t made = {};
    made.format = static_cast<int32_t>(f.format);
    made.width = f.extent.width;
    made.height = f.extent.height;
    for (size_t i = 0; i < 3; i++)
        made.planes[i] = {f.planes[i].data, f.planes[i].size, f.planes[i].pitch, f.planes[i].stride};
    made.model = static_cast<uint32_t>(f.model);
    made.range = static_cast<uint32_t>(f.range);
    made.flags = f.lowBits ? VKFMT_FRAME_LOW_BITS : 0;
    return made;
}

inline Frame frame(const vkfmt_frame_t &f) {
    Frame made;
    made.format = format(f.format);
    made.extent.width = f.width;
    made.extent.height = f.height;
    for (size_t i = 0; i < 3; i++)
        made.planes[i] = Rows(f.planes[i].data, f.planes[i].size, f.planes[i].pitch, f.planes[i].stride);
    made.model = static_cast<vk::SamplerYcbcrModelConversion>(f.model);
    made.range = static_cast<vk::SamplerYcbcrRange>(f.range);
    made.lowBits = f.flags != 0;
    return made;
}

static inline vkfmt_options_t options(const Options &o) {
    const std::array<uint32_t, 4> sources = swizzle(o.swizzle);
    return {{sources[0], sources[1], sources[2], sources[3]}, static_cast<uint32_t>(o.alpha), o.slice, o.flip};
}

} // namespace detail

/* Returns a tight frame in one buffer. A Y'CbCr format gets unknownModel. */
static inline Frame frame(vk::Format format, vk::Extent2D extent, const void *data, size_t size) {
    return detail::frame(vkfmt_frame(format, extent.width, extent.height, data, size));
}

/* Gets a rectangle of a frame, which starts on a block and a chroma sample. */
static inline Result crop(const Frame &frame, vk::Rect2D area, Frame &part) {
    if (area.offset.x < 0 || area.offset.y < 0) return {VKFMT_ERROR_CROP_OUTSIDE};
    vkfmt_frame_t f = detail::frame(frame);
    const Result result = {vkfmt_crop(&f, static_cast<uint32_t>(area.offset.x), static_cast<uint32_t>(area.offset.y),
                                      area.extent.width, area.extent.height, &f)};
    if (result) part = detail::frame(f);
    return result;
}

static inline Result convertFrame(const Frame &to, const Frame &from, const Options &options = Options()) {
    const vkfmt_frame_t target = detail::frame(to), source = detail::frame(from);
    const vkfmt_options_t with = detail::options(options);
    return {vkfmt_convert_frame(&target, &source, &with)};
}

} // namespace vkfmt
