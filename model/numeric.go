package model

import (
	"fmt"
	"slices"
)

// Numeric tells how a component's bits are read. A registry may have more than are named here.
type Numeric string

// The numeric formats.
const (
	UNORM   Numeric = "UNORM"
	SNORM   Numeric = "SNORM"
	USCALED Numeric = "USCALED"
	SSCALED Numeric = "SSCALED"
	UINT    Numeric = "UINT"
	SINT    Numeric = "SINT"
	UFLOAT  Numeric = "UFLOAT"
	SFLOAT  Numeric = "SFLOAT"
	SRGB    Numeric = "SRGB"
	SFIXED5 Numeric = "SFIXED5"
	BOOL    Numeric = "BOOL"
)

// Numerics returns the numeric formats that have a constant.
func Numerics() []Numeric {
	return []Numeric{UNORM, SNORM, USCALED, SSCALED, UINT, SINT, UFLOAT, SFLOAT, SRGB, SFIXED5, BOOL}
}

// Known reports whether n is one of [Numerics].
func (n Numeric) Known() bool { return slices.Contains(Numerics(), n) }

// For returns the numeric format of one channel in a format of type n: sRGB leaves alpha linear.
func (n Numeric) For(c Channel) Numeric {
	if n == SRGB && c == Alpha {
		return UNORM
	}
	return n
}

// Range returns the values that a component of n bits stands for, as "[0,1]". It is empty for
// floats and booleans.
func (n Numeric) Range() string {
	switch n {
	case UNORM, SRGB:
		return "[0,1]"
	case SNORM:
		return "[-1,1]"
	case USCALED, UINT:
		return "[0,2ⁿ-1]"
	case SSCALED, SINT:
		return "[-2ⁿ⁻¹,2ⁿ⁻¹-1]"
	case SFIXED5:
		return "[-1024,1023.96875]"
	}
	return ""
}

// Instruction returns the SPIR-V instruction that declares the type as which shaders see n.
func (n Numeric) Instruction() string {
	switch n {
	case UINT, SINT, SFIXED5:
		return "OpTypeInt"
	case BOOL:
		return "OpTypeBool"
	}
	return "OpTypeFloat"
}

// Encoding names a floating-point encoding other than IEEE 754, as "BFLOAT16" or "FLOAT8E4M3".
type Encoding string

// The encodings.
const (
	BFloat16   Encoding = "BFLOAT16"
	Float8E4M3 Encoding = "FLOAT8E4M3"
	Float8E5M2 Encoding = "FLOAT8E5M2"
)

// FloatLayout divides the bits of a float. Its exponent has the bias 2^(Exponent-1) - 1.
type FloatLayout struct {
	Bits               int
	Signed             bool
	Exponent, Mantissa int
}

// String returns the layout in words.
func (l FloatLayout) String() string {
	sign := "unsigned"
	if l.Signed {
		sign = "signed"
	}
	return fmt.Sprintf("%d-bit %s, %d-bit exponent, %d-bit mantissa", l.Bits, sign, l.Exponent, l.Mantissa)
}

// Layout returns the layout that the encoding's name spells, if it spells one.
func (e Encoding) Layout() (FloatLayout, bool) {
	switch e {
	case "":
		return FloatLayout{}, false
	case BFloat16:
		return FloatLayout{Bits: 16, Signed: true, Exponent: 8, Mantissa: 7}, true
	}
	var l FloatLayout
	if _, err := fmt.Sscanf(string(e), "FLOAT%dE%dM%d", &l.Bits, &l.Exponent, &l.Mantissa); err != nil {
		return FloatLayout{}, false
	}
	l.Signed = l.Bits > l.Exponent+l.Mantissa
	return l, true
}

// FloatLayout returns the layout of a component that is a float on its own: not a mantissa
// under a shared exponent, and not compressed.
func (f *Format) FloatLayout(c Component) (FloatLayout, bool) {
	switch {
	case f.Exponent != nil || f.Compression != "":
		return FloatLayout{}, false
	case f.Encoding != "":
		return f.Encoding.Layout()
	case c.Numeric == UFLOAT && c.Bits > 5 && c.Bits <= 16:
		return FloatLayout{c.Bits, false, 5, c.Bits - 5}, true
	}
	exponent, ieee := map[int]int{16: 5, 32: 8, 64: 11}[c.Bits]
	if c.Numeric != SFLOAT || !ieee {
		return FloatLayout{}, false
	}
	return FloatLayout{c.Bits, true, exponent, c.Bits - 1 - exponent}, true
}
