package model

import "math"

// Value returns the number that a code stands for. Only a mantissa needs the shared exponent.
func (t TexelField) Value(code, sharedExponent uint64) float64 {
	if s, isInteger := t.Scaling(); isInteger {
		return max(t.integer(code), s.Lowest) / s.Scale
	}
	switch t.Coding {
	case CodingBool:
		return float64(min(code, 1))
	case CodingSRGB:
		return linear(float64(code) / (math.Exp2(float64(t.Bits)) - 1))
	case CodingMantissa:
		return math.Ldexp(float64(code), int(sharedExponent)-t.Bias()-t.Bits)
	}
	return t.float(code)
}

func (t TexelField) integer(code uint64) float64 {
	if t.Coding.Signed() {
		return float64(int64(code<<(64-t.Bits)) >> (64 - t.Bits))
	}
	return float64(code)
}

// SRGBThreshold returns the linear value from which on an sRGB field is encoded as code or higher.
func (t TexelField) SRGBThreshold(code uint64) float64 {
	return linear(float64(2*code-1) / float64(int(2)<<t.Bits-2))
}

func linear(srgb float64) float64 {
	if srgb <= 0.04045 {
		return srgb / 12.92
	}
	return math.Pow((srgb+0.055)/1.055, 2.4)
}

// Scaling is how an integer code stands for a number: as code / Scale. Encoding gives the codes
// from Lowest to Highest.
type Scaling struct{ Scale, Lowest, Highest float64 }

// Scaling reports whether the field's codes are integers in proportion to their values, and how.
func (t TexelField) Scaling() (Scaling, bool) {
	top := math.Exp2(float64(t.Bits))
	switch t.Coding {
	case CodingUnorm:
		return Scaling{top - 1, 0, top - 1}, true
	case CodingSnorm:
		return Scaling{top/2 - 1, 1 - top/2, top/2 - 1}, true
	case CodingUint:
		return Scaling{1, 0, top - 1}, true
	case CodingSint:
		return Scaling{1, -top / 2, top/2 - 1}, true
	case CodingFixed5:
		return Scaling{32, -top / 2, top/2 - 1}, true
	}
	return Scaling{}, false
}

// Bias returns that of a float's exponent, or of the shared one.
func (t TexelField) Bias() int { return (1<<t.ExponentBits)/2 - 1 }

// MantissaBits returns the width of a float's mantissa.
func (t TexelField) MantissaBits() int {
	switch t.Coding {
	case CodingMantissa:
		return t.Bits
	case CodingUfloat:
		return t.Bits - t.ExponentBits
	}
	return t.Bits - t.ExponentBits - 1
}

// LargestFinite returns the code of a float's largest finite value. Above it come infinity, if
// the coding has one, and then the NaNs.
func (t TexelField) LargestFinite() uint64 {
	if t.Coding == CodingFinite {
		return 1<<(t.ExponentBits+t.MantissaBits()) - 2
	}
	return (1<<t.ExponentBits-1)<<t.MantissaBits() - 1
}

func (t TexelField) float(code uint64) float64 {
	magnitudeBits := t.ExponentBits + t.MantissaBits()
	magnitude := code & (1<<magnitudeBits - 1)
	sign := 1 - 2*float64(code>>magnitudeBits)
	lead := uint64(1) << t.MantissaBits()
	mantissa := magnitude % lead
	exponent := int(magnitude / lead)
	switch {
	case magnitude == t.LargestFinite()+1 && t.Coding != CodingFinite:
		return math.Inf(int(sign))
	case magnitude > t.LargestFinite():
		return math.NaN()
	case exponent > 0:
		mantissa |= lead
	}
	return sign * math.Ldexp(float64(mantissa), max(exponent, 1)-t.Bias()-t.MantissaBits())
}
