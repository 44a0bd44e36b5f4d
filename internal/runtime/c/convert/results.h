#pragma once
#include "../api/convert.h"

/* Code that checks either side gives the source's result, and this turns it into the destination's. */
static inline vkfmt_result_t vkfmt_impl_of_destination(vkfmt_result_t result) {
    return result >= VKFMT_ERROR_SOURCE_FORMAT ? result + 1 : result;
}

VKFMT_IMPL_CALL const char *vkfmt_result_text(vkfmt_result_t result) {
    switch (result) {
    case VKFMT_OK: return "success";
    case VKFMT_ERROR_NULL: return "an argument is NULL";
    case VKFMT_ERROR_EXTENTS_DIFFER: return "the source's and the destination's extents differ";
    case VKFMT_ERROR_OVERLAP:
        return "the destination shares bytes with the source or with itself, and is not in its place with texels of "
               "one size";
    case VKFMT_ERROR_SWIZZLE: return "the swizzle has a value that is no VkComponentSwizzle";
    case VKFMT_ERROR_ALPHA: return "the alpha option is unknown";
    case VKFMT_ERROR_SLICE: return "the slice is past the source's block";
    case VKFMT_ERROR_CROP_OUTSIDE: return "the rectangle is empty, or leaves the frame";
    case VKFMT_ERROR_CROP_START:
        return "the rectangle does not start on a block and a chroma sample, or is part of PVRTC";
    case VKFMT_ERROR_PACKING: return "the texture's packing is unknown";
    case VKFMT_ERROR_LEVELS: return "the texture's number of levels or layers is out of range";
    case VKFMT_ERROR_REGION: return "a region is no whole level of the texture in that format";
    case VKFMT_ERROR_SOURCE_FORMAT: return "the source's format is unknown";
    case VKFMT_ERROR_DESTINATION_FORMAT: return "the destination's format is unknown";
    case VKFMT_ERROR_SOURCE_ASPECTS: return "the source has depth and stencil, which are taken one aspect at a time";
    case VKFMT_ERROR_DESTINATION_ASPECTS:
        return "the destination has depth and stencil, which are taken one aspect at a time";
    case VKFMT_ERROR_SOURCE_CODEC:
        return "the source's format cannot be read texel by texel, and this header has no decoder for it";
    case VKFMT_ERROR_DESTINATION_CODEC: return "the destination's format cannot be written texel by texel";
    case VKFMT_ERROR_SOURCE_EXTENT: return "the source's extent is zero, or illegal for its format";
    case VKFMT_ERROR_DESTINATION_EXTENT: return "the destination's extent is zero, or illegal for its format";
    case VKFMT_ERROR_SOURCE_NO_DATA: return "the source has a plane without data";
    case VKFMT_ERROR_DESTINATION_NO_DATA: return "the destination has a plane without data";
    case VKFMT_ERROR_SOURCE_PITCH: return "the source's pitch is less than a row, or pads PVRTC";
    case VKFMT_ERROR_DESTINATION_PITCH: return "the destination's pitch is less than a row, or pads PVRTC";
    case VKFMT_ERROR_SOURCE_STRIDE: return "the source's stride is less than an element, or pads PVRTC";
    case VKFMT_ERROR_DESTINATION_STRIDE: return "the destination's stride is less than an element, or pads PVRTC";
    case VKFMT_ERROR_SOURCE_TOO_SHORT: return "the source's buffer is too short";
    case VKFMT_ERROR_DESTINATION_TOO_SHORT: return "the destination's buffer is too short";
    case VKFMT_ERROR_SOURCE_OVERFLOW: return "the source is larger than any buffer";
    case VKFMT_ERROR_DESTINATION_OVERFLOW: return "the destination is larger than any buffer";
    case VKFMT_ERROR_SOURCE_MODEL: return "the source's model or range is illegal, or its format cannot hold Y'CbCr";
    case VKFMT_ERROR_DESTINATION_MODEL:
        return "the destination's model or range is illegal, or its format cannot hold Y'CbCr";
    case VKFMT_ERROR_SOURCE_MODEL_UNKNOWN: return "the source is Y'CbCr of an unknown model: set its model and range";
    case VKFMT_ERROR_DESTINATION_MODEL_UNKNOWN:
        return "the destination is Y'CbCr of an unknown model: set its model and range";
    case VKFMT_ERROR_SOURCE_FLAGS:
        return "the source has an unknown flag, or low bits without samples of 10, 12 or 14 bits";
    case VKFMT_ERROR_DESTINATION_FLAGS:
        return "the destination has an unknown flag, or low bits without samples of 10, 12 or 14 bits";
    case VKFMT_ERROR_SOURCE_RESERVED: return "the source's reserved words are not zeros";
    case VKFMT_ERROR_DESTINATION_RESERVED: return "the destination's reserved words are not zeros";
    case VKFMT_ERROR_SOURCE_ALPHA: return "the source has integers, which take no alpha option";
    case VKFMT_ERROR_DESTINATION_ALPHA: return "the destination has integers, which take no alpha option";
    default: return "the result is unknown";
    }
}
