package vkformat

import (
	"encoding/binary"
	"math"
)

// This is what the kernels are made of. Each function is small enough to be inlined, and a kernel gives it constants.

func vkfmtLoad8(t []byte, at int) uint64 { return uint64(t[at]) }
func vkfmtLoad16(t []byte, at int) uint64 {
	return uint64(binary.LittleEndian.Uint16(t[at : at+2 : at+2]))
}
func vkfmtLoad32(t []byte, at int) uint64 {
	return uint64(binary.LittleEndian.Uint32(t[at : at+4 : at+4]))
}
func vkfmtLoad64(t []byte, at int) uint64 {
	return binary.LittleEndian.Uint64(t[at : at+8 : at+8])
}

func vkfmtStore8(t []byte, at int, word uint64) { t[at] = byte(word) }
func vkfmtStore16(t []byte, at int, word uint64) {
	binary.LittleEndian.PutUint16(t[at:at+2:at+2], uint16(word))
}
func vkfmtStore32(t []byte, at int, word uint64) {
	binary.LittleEndian.PutUint32(t[at:at+4:at+4], uint32(word))
}
func vkfmtStore64(t []byte, at int, word uint64) {
	binary.LittleEndian.PutUint64(t[at:at+8:at+8], word)
}

func vkfmtBitsAt(v *[4]float32, i int) uint64 { return vkfmtToBits(v[i]) }

func vkfmtFromBits(code uint64) float32   { return math.Float32frombits(uint32(code)) }
func vkfmtToBits(x float32) uint64        { return uint64(math.Float32bits(x)) }
func vkfmtFromDouble(code uint64) float32 { return float32(math.Float64frombits(code)) }
func vkfmtToDouble(x float32) uint64      { return math.Float64bits(float64(x)) }
func vkfmtToBool(x float32) uint64 {
	return uint64(vkfmtOneIf(vkfmtToBits(x)&0x7FFFFFFF-1 < 0x7F800000))
}

func vkfmtAsSigned(code uint64) int64                { return int64(code) }
func vkfmtSignExtend(code uint64, bits uint32) int64 { return int64(code<<(64-bits)) >> (64 - bits) }
func vkfmtClampSnorm(n, highest int64) int64         { return n + int64(vkfmtOneIf(n < -highest)) }
func vkfmtMultiply(n int64, factor float64) float32  { return float32(float64(n) * factor) }

// vkfmtFromInt returns the nearest float. On 32-bit machines Go's own conversion rounds some numbers wrongly. There it goes
// by way of a float64, in which one bit stands for all that would be lost, so that it is not rounded twice.
func vkfmtFromInt(n int64) float32 {
	if math.MaxInt == math.MaxInt64 {
		return float32(n)
	}
	if uint64(n+1<<53) >= 1<<54 {
		n = (n | (n&0x7FF + 0x7FF)) &^ 0x7FF
	}
	return float32(float64(n))
}

// vkfmtFromUint64 halves a code with the top bit, keeping a trace of its lowest, since the compiler would branch.
func vkfmtFromUint64(code uint64) float32 {
	top := code >> 63
	return vkfmtFromBits(vkfmtToBits(vkfmtFromInt(int64(code>>top|code&top))) + top<<23)
}

// vkfmtToInt leaves a code in the low bits: adding 1.5 * 2^52 rounds to the nearest integer, with
// ties to even. After that, one comparison tells that there is nothing to clamp.
func vkfmtToInt(value float32, scale, lowest, highest float64) uint64 {
	x := float64(float64(value) * scale) // the conversion keeps this from being fused
	code := math.Float64bits(x + 0x1.8p52)
	if code-0x4338<<48-uint64(int64(lowest)) <= uint64(int64(highest-lowest)) {
		return code
	}
	code = 0 // the compiler chooses the limit without a branch
	if x > 0 {
		code = uint64(int64(highest))
	}
	if x < 0 {
		code = uint64(int64(lowest))
	}
	return code
}

func vkfmtClamp(value float32, scale, lowest, highest float64) float64 {
	x := float64(value) * scale
	switch {
	case x >= lowest && x <= highest:
		return x
	case x > 0:
		return highest
	case x < 0:
		return lowest
	}
	return 0
}

// vkfmtRoundWide is for more than 50 bits: all but a small rest is a multiple of 4, which converts
// exactly. A float64 may be too short for the highest code.
func vkfmtRoundWide(x, highest float64, highestCode uint64) uint64 {
	if x >= highest {
		return highestCode
	}
	fours := int64(x / 4)
	return uint64(4*fours) + math.Float64bits(x-float64(4*float64(fours))+0x1.8p52) - 0x4338<<48
}

// vkfmtClampBits returns the bits of a float between two positive ones. NaN gives the lowest.
func vkfmtClampBits(x float32, lowest, highest uint64) uint64 {
	bits := vkfmtToBits(x)
	if bits-lowest > 0x7F800000-lowest {
		bits = lowest
	}
	if bits > highest {
		bits = highest
	}
	return bits
}

func vkfmtToSrgb(bits uint64, bucket uint32) uint64 { return (uint64(bucket) + bits&0xFFFF) >> 16 }

// vkfmtWiden returns the bits of a float. A small float's mantissa is shorter by dropped bits, and
// its exponent lower by rebias.
func vkfmtWiden(magnitude, dropped, rebias, largest uint64) uint64 {
	bits := magnitude << dropped
	if magnitude > largest {
		return bits | 0x7F800000
	}
	if bits < 1<<23 {
		return vkfmtToBits(vkfmtFromBits(bits+rebias+1<<23) - vkfmtFromBits(rebias+1<<23))
	}
	return bits + rebias
}

// vkfmtNarrow rounds a magnitude, with ties to even. For a subnormal, adding a larger float does that.
func vkfmtNarrow(bits, dropped, rebias uint32) uint64 {
	if bits < rebias+1<<23 {
		larger := rebias + (dropped+1)<<23
		return uint64(math.Float32bits(math.Float32frombits(bits)+math.Float32frombits(larger)) - larger)
	}
	return uint64((bits - rebias + 1<<(dropped-1) - 1 + bits>>dropped&1) >> dropped)
}

func vkfmtMagnitude(x float32) uint32 { return math.Float32bits(x) & 0x7FFFFFFF }

func vkfmtWithSign(bits, code, limit, nan, sign uint64) uint64 {
	if bits&0x7FFFFFFF > 0x7F800000 {
		return nan
	}
	if code > limit {
		code = limit
	}
	return code | bits>>31<<sign
}

func vkfmtWithoutSign(bits, code, largest, nan uint64) uint64 {
	if bits&0x7FFFFFFF > 0x7F800000 {
		return nan
	}
	if bits == 0x7F800000 {
		return largest + 1
	}
	if code > largest {
		code = largest
	}
	return code & (bits>>31 - 1)
}

// vkfmtFromMantissa is for a shared exponent, under which a mantissa is worth 2^(exponent - lower).
func vkfmtFromMantissa(code, exponent, lower uint64) float32 {
	return float32(int64(code)) * vkfmtFromBits((exponent+127-lower)<<23)
}

// vkfmtToExponent returns the least exponent under which the largest value, rounded, fits into a mantissa.
func vkfmtToExponent(largest, mantissaBits, bias uint64) uint64 {
	return vkfmtMax((largest+1<<(23-mantissaBits))>>23, 126-bias) - (126 - bias)
}

// vkfmtToMantissa rounds ties up, as the specification's formula does.
func vkfmtToMantissa(bits, exponent, lower uint64) uint64 {
	twice := vkfmtFromBits(bits) * vkfmtFromBits((128+lower-exponent)<<23)
	return uint64(int64(twice)+1) >> 1
}

// These are for widths that no format of Vulkan 1.4 has.

func vkfmtFromBool(code uint64) float32                     { return float32(vkfmtOneIf(code != 0)) }
func vkfmtFromWideUnorm(code uint64, scale float64) float32 { return float32(float64(code) / scale) }
func vkfmtFromWideSnorm(n int64, scale float64) float32     { return float32(float64(n) / scale) }

// vkfmtSymmetric is for SNORM, where a float64 may be too short to keep clear of the lowest code.
func vkfmtSymmetric(code uint64, highest int64) uint64 {
	return uint64(vkfmtClampSnorm(int64(code), highest))
}

func vkfmtSearch(x float32, thresholds []float32, bits int) (code uint64) {
	for bit := uint64(1) << (bits - 1); bit != 0; bit >>= 1 {
		if x >= thresholds[code|bit] {
			code |= bit
		}
	}
	return code
}
