package shader

import (
	"fmt"
	"math"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

const halfMantissaBits, halfExponentBits = 10, 5

func helper(name string, arguments ...string) string { return call("vkfmt_impl_"+name, arguments...) }

func count(n int) string { return fmt.Sprintf("%du", n) }

func hex(n uint64) string { return fmt.Sprintf("%#xu", n) }

// lower is what a shared exponent is reduced by, for a mantissa that is read as an integer.
func lower(f model.TexelField) string { return count(f.Bias() + f.Bits) }

// decode returns the value of a field's code.
func (l layout) decode(f model.TexelField, code string) string {
	integer := code
	if f.Coding.Signed() {
		integer = helper("from_sint", code, count(f.Bits))
	}
	switch f.Coding {
	case model.CodingUint, model.CodingSint:
		if l.family != floats {
			return integer
		}
		return call("float", integer)
	case model.CodingFixed5:
		return call("float", integer) + " * 0.03125"
	case model.CodingBool:
		return call("float", call("min", code, "1u"))
	case model.CodingUnorm, model.CodingSnorm, model.CodingSRGB:
		return helper("from_"+strings.ToLower(string(f.Coding)), code, count(f.Bits))
	case model.CodingMantissa:
		return helper("from_mantissa", code, "e", lower(f))
	case model.CodingFinite:
		return helper("from_finite", code, count(f.ExponentBits), count(f.MantissaBits()))
	}
	if f.ExponentBits == halfExponentBits && f.MantissaBits() <= halfMantissaBits {
		return helper("from_half", shift(code, "<<", halfMantissaBits-f.MantissaBits()))
	}
	if f.ExponentBits == halfExponentBits {
		return helper("from_ufloat", code, count(f.MantissaBits()))
	}
	return call("uintBitsToFloat", shift(code, "<<", wordBits-f.Bits))
}

func (l layout) input(f model.TexelField) string {
	return l.family.parameter + "." + "rgba"[f.Lane:f.Lane+1]
}

// encode returns a field's code, with no bit above it.
func (l layout) encode(f model.TexelField) string {
	x, bits := l.input(f), count(f.Bits)
	switch {
	case l.family == unsigned && f.Bits == wordBits:
		return x
	case l.family == unsigned:
		return call("min", x, hex(1<<f.Bits-1))
	case l.family == signed:
		return helper("to_sint", x, bits)
	}
	switch f.Coding {
	case model.CodingUint:
		return helper("to_uscaled", x, bits)
	case model.CodingSint:
		return helper("to_sscaled", x, bits)
	case model.CodingFixed5:
		return helper("to_sscaled", x+" * 32.0", bits)
	case model.CodingBool:
		return helper("to_bool", x)
	case model.CodingUnorm, model.CodingSnorm, model.CodingSRGB:
		if f.Bits > 16 {
			return helper("to_wide_"+string(f.Coding), x, bits)
		}
		return helper("to_"+strings.ToLower(string(f.Coding)), x, bits)
	case model.CodingMantissa:
		return helper("to_mantissa", local(f.Component)+"_bits", "e", lower(f))
	}
	return encodeFloat(f, x)
}

func encodeFloat(f model.TexelField, x string) string {
	exponentBits, mantissaBits := count(f.ExponentBits), count(f.MantissaBits())
	infinity := f.LargestFinite() + 1
	nan := hex(infinity | 1<<(f.MantissaBits()-1))
	switch {
	case f.Bits == wordBits:
		return call("floatBitsToUint", x)
	case f.Coding == model.CodingUfloat:
		return helper("to_ufloat", x, exponentBits, mantissaBits)
	case f.Coding == model.CodingFinite:
		return helper("to_float", x, exponentBits, mantissaBits, hex(f.LargestFinite()), nan)
	case f.ExponentBits == halfExponentBits && f.MantissaBits() == halfMantissaBits:
		return helper("to_half", x)
	}
	return helper("to_float", x, exponentBits, mantissaBits, hex(infinity), nan)
}

// shareExponent returns the statements that find the shared exponent e, if the format has one.
func (l layout) shareExponent() (statements []string) {
	if l.Exponent == nil {
		return nil
	}
	first := l.fields[0]
	limit := math.Float32bits(float32(first.Value(1<<first.Bits-1, 1<<l.Exponent.Bits-1)))
	largest := ""
	for _, f := range l.fields {
		clamped := local(f.Component) + "_bits"
		statements = append(statements, "uint "+clamped+" = "+helper("clamp_bits", l.input(f), hex(uint64(limit))))
		if largest != "" {
			clamped = call("max", largest, clamped)
		}
		largest = clamped
	}
	return append(statements, "uint e = "+helper("to_exponent", largest, count(first.Bits), count(first.Bias())))
}
