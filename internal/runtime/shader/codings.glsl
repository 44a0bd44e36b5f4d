// What the generated functions are made of. The emitter takes those that a file needs, in this order, and spells them
// in its language. So keep to what emit/shader/dialect.go translates: one statement on a line, no assignment after the
// declaration, and ?: only as a whole value.

uint vkfmt_impl_mask(uint bits) {
    return 0xffffffffu >> (32u - bits);
}

// NaN gives 0. Its bits are tested, since a compiler may assume that there is none.
float vkfmt_impl_number(float x) {
    return (floatBitsToUint(x) & 0x7fffffffu) > 0x7f800000u ? 0.0 : x;
}

vec4 vkfmt_impl_numbers(vec4 v) {
    return vec4(vkfmt_impl_number(v.x), vkfmt_impl_number(v.y), vkfmt_impl_number(v.z), vkfmt_impl_number(v.w));
}

int vkfmt_impl_from_sint(uint code, uint bits) {
    return int(code << (32u - bits)) >> (32u - bits);
}

uint vkfmt_impl_to_sint(int n, uint bits) {
    int largest = int(vkfmt_impl_mask(bits) >> 1);
    return uint(clamp(n, -largest - 1, largest)) & vkfmt_impl_mask(bits);
}

// The largest code is taken apart, since a GPU's division need not give exactly 1.
float vkfmt_impl_from_unorm(uint code, uint bits) {
    uint largest = vkfmt_impl_mask(bits);
    return code >= largest ? 1.0 : float(code) / float(largest);
}

uint vkfmt_impl_to_unorm(float x, uint bits) {
    return uint(roundEven(clamp(vkfmt_impl_number(x), 0.0, 1.0) * float(vkfmt_impl_mask(bits))));
}

// For more than 16 bits, a float is too short for the product. But x * 2^bits is exact, and x is taken off its fraction.
uint vkfmt_impl_to_wide_unorm(float x, uint bits) {
    float unit = clamp(vkfmt_impl_number(x), 0.0, 1.0);
    float scaled = unit * uintBitsToFloat((127u + bits) << 23);
    int rest = int(roundEven((scaled - floor(scaled)) - unit));
    return unit == 1.0 ? vkfmt_impl_mask(bits) : uint(scaled) + uint(rest);
}

float vkfmt_impl_from_snorm(uint code, uint bits) {
    int n = vkfmt_impl_from_sint(code, bits);
    float size = vkfmt_impl_from_unorm(uint(abs(n)), bits - 1u);
    return n < 0 ? -size : size;
}

uint vkfmt_impl_to_snorm(float x, uint bits) {
    float scaled = clamp(vkfmt_impl_number(x), -1.0, 1.0) * float(vkfmt_impl_mask(bits - 1u));
    return uint(int(roundEven(scaled))) & vkfmt_impl_mask(bits);
}

uint vkfmt_impl_to_wide_snorm(float x, uint bits) {
    uint size = vkfmt_impl_to_wide_unorm(abs(x), bits - 1u);
    return x < 0.0 ? (0u - size) & vkfmt_impl_mask(bits) : size;
}

uint vkfmt_impl_to_uscaled(float x, uint bits) {
    uint largest = vkfmt_impl_mask(bits);
    float rounded = roundEven(max(vkfmt_impl_number(x), 0.0));
    return rounded >= float(largest) ? largest : uint(rounded);
}

uint vkfmt_impl_to_sscaled(float x, uint bits) {
    uint largest = vkfmt_impl_mask(bits) >> 1;
    float rounded = roundEven(max(vkfmt_impl_number(x), -float(largest + 1u)));
    return rounded >= float(largest) ? largest : uint(int(rounded)) & vkfmt_impl_mask(bits);
}

// NaN is false.
uint vkfmt_impl_to_bool(float x) {
    return (floatBitsToUint(x) & 0x7fffffffu) - 1u < 0x7f800000u ? 1u : 0u;
}

float vkfmt_impl_from_srgb(uint code, uint bits) {
    float x = vkfmt_impl_from_unorm(code, bits);
    float light = x <= 0.04045 ? x / 12.92 : pow(abs(x + 0.055) / 1.055, 2.4);
    return x == 1.0 ? 1.0 : light;
}

uint vkfmt_impl_to_srgb(float x, uint bits) {
    float light = clamp(vkfmt_impl_number(x), 0.0, 1.0);
    float curved = light <= 0.0031308 ? light * 12.92 : 1.055 * pow(light, 1.0 / 2.4) - 0.055;
    return vkfmt_impl_to_unorm(curved, bits);
}

// Any float with 5 bits of exponent is a half, once it is shifted into place.
float vkfmt_impl_from_half(uint code) {
    return unpackHalf2x16(code).x;
}

// For 5 bits of exponent, and more mantissa than a half has.
float vkfmt_impl_from_ufloat(uint code, uint mantissa_bits) {
    uint exponent = code >> mantissa_bits;
    uint rebias = exponent == 31u ? 224u << 23 : 112u << 23;
    float subnormal = float(code) * uintBitsToFloat((113u - mantissa_bits) << 23);
    return exponent == 0u ? subnormal : uintBitsToFloat((code << (23u - mantissa_bits)) + rebias);
}

// For a float with less exponent than a half, no infinity, and NaN as all ones.
float vkfmt_impl_from_finite(uint code, uint exponent_bits, uint mantissa_bits) {
    uint sign_at = exponent_bits + mantissa_bits;
    uint magnitude = code & vkfmt_impl_mask(sign_at);
    uint shifted = magnitude == vkfmt_impl_mask(sign_at) ? 0x7e00u : magnitude << (10u - mantissa_bits);
    float rebias = float(1u << (15u - vkfmt_impl_mask(exponent_bits - 1u)));
    return vkfmt_impl_from_half(shifted | ((code >> sign_at) << 15)) * rebias;
}

// Rounds a float's magnitude to a small float's code, with ties to even. How packHalf2x16 rounds is up to the GPU.
uint vkfmt_impl_narrow(uint magnitude, uint exponent_bits, uint mantissa_bits) {
    uint exponent = max(magnitude >> 23, 1u);
    uint significand = magnitude - ((exponent - 1u) << 23);
    uint least = 128u - vkfmt_impl_mask(exponent_bits - 1u);
    uint raised = max(exponent, least);
    uint dropped = min(23u - mantissa_bits + raised - exponent, 25u);
    uint below_half = vkfmt_impl_mask(dropped - 1u);
    uint rounded = (significand + below_half + ((significand >> dropped) & 1u)) >> dropped;
    return ((raised - least) << mantissa_bits) + rounded;
}

// What is too large gives the limit: the code of infinity, if there is one.
uint vkfmt_impl_to_float(float x, uint exponent_bits, uint mantissa_bits, uint limit, uint not_a_number) {
    uint magnitude = floatBitsToUint(x) & 0x7fffffffu;
    uint sign_bit = (floatBitsToUint(x) >> 31) << (exponent_bits + mantissa_bits);
    uint code = min(vkfmt_impl_narrow(magnitude, exponent_bits, mantissa_bits), limit);
    return magnitude > 0x7f800000u ? not_a_number : sign_bit | code;
}

uint vkfmt_impl_to_half(float x) {
    return vkfmt_impl_to_float(x, 5u, 10u, 0x7c00u, 0x7e00u);
}

// What is negative gives 0, and only infinity gives infinity.
uint vkfmt_impl_to_ufloat(float x, uint exponent_bits, uint mantissa_bits) {
    uint bits = floatBitsToUint(x);
    uint infinity = vkfmt_impl_mask(exponent_bits) << mantissa_bits;
    uint limit = bits == 0x7f800000u ? infinity : infinity - 1u;
    uint code = bits > 0x7f800000u ? 0u : min(vkfmt_impl_narrow(bits, exponent_bits, mantissa_bits), limit);
    return (bits & 0x7fffffffu) > 0x7f800000u ? infinity | (1u << (mantissa_bits - 1u)) : code;
}

// Under a shared exponent, a mantissa is worth 2^(exponent - lower).
float vkfmt_impl_from_mantissa(uint code, uint exponent, uint lower) {
    return float(code) * uintBitsToFloat((exponent + 127u - lower) << 23);
}

// Returns the bits of a float from 0 to the limit, which are in the order of the floats. NaN gives 0.
uint vkfmt_impl_clamp_bits(float x, uint limit) {
    return floatBitsToUint(x) > 0x7f800000u ? 0u : min(floatBitsToUint(x), limit);
}

// Returns the least shared exponent under which the largest value, rounded, fits into a mantissa.
uint vkfmt_impl_to_exponent(uint largest, uint mantissa_bits, uint bias) {
    return max((largest + (1u << (23u - mantissa_bits))) >> 23, 126u - bias) - (126u - bias);
}

// Rounds ties up, as the specification's formula does.
uint vkfmt_impl_to_mantissa(uint bits, uint exponent, uint lower) {
    float twice = uintBitsToFloat(bits) * uintBitsToFloat((128u + lower - exponent) << 23);
    return (uint(twice) + 1u) >> 1;
}
