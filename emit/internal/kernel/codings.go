package kernel

import (
	"math"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// decode returns the float for a field's code.
func (s *Set) decode(f model.TexelField) Expr {
	c := codeName(f)
	scaled, isInteger := f.Scaling()
	var integer Expr = helper("as signed", c)
	if f.Coding.Signed() {
		integer = helper("sign extend", c, count(f.Bits))
	}
	switch {
	case f.Coding == model.CodingUint && f.Bits == 64:
		return helper("from uint64", c)
	case f.Coding == model.CodingUint || f.Coding == model.CodingSint:
		return helper("from int", integer)
	case f.Coding == model.CodingSRGB || f.Bits <= 8 && (isInteger || f.Coding == model.CodingBool):
		return lookup{s.values(f), c}
	case f.Coding == model.CodingBool:
		return helper("from bool", c)
	case f.Coding == model.CodingMantissa:
		return helper("from mantissa", c, variable("a"), count(f.Bias()+f.Bits))
	case !isInteger:
		return decodeFloat(f)
	case f.Coding == model.CodingFixed5:
		return binary{helper("from int", integer), "/", constant(32)}
	case f.Coding == model.CodingSnorm:
		integer = helper("clamp snorm", integer, ones(f.Bits-1))
	}
	if f.Bits <= 24 {
		// No quotient of such integers is as close to a tie between floats as the product's error.
		return helper("multiply", integer, number(1/scaled.Scale))
	}
	if f.Coding == model.CodingUnorm {
		return helper("from wide unorm", c, number(scaled.Scale))
	}
	return helper("from wide snorm", integer, number(scaled.Scale))
}

// prepare returns the locals on which the codes of a texel depend.
func (s *Set) prepare(fields []model.TexelField) []Local {
	var locals []Local
	var largest Expr = code(0)
	for _, f := range fields {
		switch {
		case f.Coding == model.CodingSRGB && f.Bits <= 8:
			locals = append(locals, Local{string(bitsName(f)), helper("clamp bits", floatName(f), firstBucket(f)<<16, bitsOf(1))})
		case f.Coding == model.CodingMantissa:
			highest := bitsOf(f.Value(uint64(ones(f.Bits)), uint64(ones(f.ExponentBits))))
			locals = append(locals, Local{string(bitsName(f)), helper("clamp bits", floatName(f), code(0), highest)})
			largest = helper("max", largest, bitsName(f))
		case isExponent(f):
			locals = append(locals, Local{"a", helper("to exponent", largest, count(fields[0].Bits), code(fields[0].Bias()))})
		}
	}
	return locals
}

func bitsName(f model.TexelField) variable { return codeName(f) + "f" }

func bitsOf(x float64) code { return code(math.Float32bits(float32(x))) }

// encode returns a field's code in the low bits. Those above may be anything.
func (s *Set) encode(f model.TexelField) Expr {
	v := floatName(f)
	scaled, isInteger := f.Scaling()
	switch {
	case f.Coding == model.CodingSRGB && f.Bits <= 8:
		bucket := binary{shift(bitsName(f), -16), "-", firstBucket(f)}
		return helper("to srgb", bitsName(f), lookup{s.buckets(f), bucket})
	case f.Coding == model.CodingSRGB:
		return helper("search", v, lookup{s.thresholds(f), nil}, count(f.Bits))
	case f.Coding == model.CodingBool:
		return helper("to bool", v)
	case f.Coding == model.CodingMantissa:
		return helper("to mantissa", bitsName(f), variable("a"), count(f.Bias()+f.Bits))
	case !isInteger:
		return encodeFloat(f)
	case f.Bits <= 50:
		return helper("to int", v, number(scaled.Scale), number(scaled.Lowest), number(scaled.Highest))
	}
	highest := ones(f.Bits)
	if f.Coding.Signed() {
		highest >>= 1
	}
	clamped := helper("clamp", v, number(scaled.Scale), number(scaled.Lowest), number(scaled.Highest))
	if f.Coding == model.CodingSnorm {
		return helper("symmetric", helper("round wide", clamped, number(scaled.Highest), highest), highest)
	}
	return helper("round wide", clamped, number(scaled.Highest), highest)
}

// Lossless reports whether every code of a field is sure to come back from its float.
func Lossless(f model.TexelField) bool {
	_, isInteger := f.Scaling()
	return isInteger && f.Coding != model.CodingSnorm && f.Bits <= 16 ||
		f.Coding == model.CodingSRGB || f.Coding == model.CodingFloat && f.Bits == 32
}
