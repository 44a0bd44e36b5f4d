package model

import (
	"slices"
	"strings"
)

// Coding tells how the bits of a [TexelField] stand for a number.
type Coding string

// The codings.
const (
	CodingUnorm    Coding = "unorm"
	CodingSnorm    Coding = "snorm"
	CodingUint     Coding = "uint"
	CodingSint     Coding = "sint"
	CodingFixed5   Coding = "fixed5"
	CodingBool     Coding = "bool"
	CodingSRGB     Coding = "sRGB"
	CodingFloat    Coding = "float"    // with sign, infinities and NaNs
	CodingUfloat   Coding = "ufloat"   // likewise, without sign
	CodingFinite   Coding = "finite"   // with sign, no infinity, and NaN as all ones
	CodingMantissa Coding = "mantissa" // under a shared exponent
)

// Signed reports whether codes are in two's complement.
func (c Coding) Signed() bool { return c == CodingSnorm || c == CodingSint || c == CodingFixed5 }

// TexelField is a component, with what it takes to decode it.
type TexelField struct {
	Component
	Coding Coding
	// Lane is the place among red, green, blue and alpha. Depth and stencil take the first.
	Lane int
	// ExponentBits is the width of a float's exponent, or of the shared one.
	ExponentBits int
}

// TexelFields returns nil unless each texel of the format can be decoded on its own.
func (f *Format) TexelFields() []TexelField {
	if !f.HasOffsets() || len(f.Planes) > 0 || f.TexelsPerBlock != 1 {
		return nil
	}
	var fields []TexelField
	for _, c := range f.Components {
		next := TexelField{Component: c, Lane: max(0, strings.Index("RGBA", string(c.Name)))}
		next.Coding, next.ExponentBits = f.coding(c)
		laneTaken := slices.ContainsFunc(fields, func(g TexelField) bool { return g.Lane == next.Lane })
		if next.Coding == "" || c.Bits > 64 || laneTaken {
			return nil
		}
		fields = append(fields, next)
	}
	return fields
}

var integerCodings = map[Numeric]Coding{
	UNORM: CodingUnorm, SNORM: CodingSnorm, UINT: CodingUint, USCALED: CodingUint,
	SINT: CodingSint, SSCALED: CodingSint, SFIXED5: CodingFixed5, BOOL: CodingBool,
}

// coding returns "" for a component whose encoding is not known.
func (f *Format) coding(c Component) (coding Coding, exponentBits int) {
	if e := f.Exponent; e != nil {
		if c.Numeric == UFLOAT && c.Name != Alpha && c.Bits == f.Components[0].Bits && c.Bits <= 23 && e.Bits >= 2 && e.Bits <= 7 {
			return CodingMantissa, e.Bits
		}
		return "", 0
	}
	layout, isFloat := f.FloatLayout(c)
	switch {
	case isFloat && f.Encoding == Float8E4M3:
		return CodingFinite, layout.Exponent
	case isFloat && !slices.Contains([]Encoding{"", BFloat16, Float8E5M2}, f.Encoding):
		return "", 0 // a name does not tell how infinity and NaN are written
	case isFloat && layout.Signed:
		return CodingFloat, layout.Exponent
	case isFloat:
		return CodingUfloat, layout.Exponent
	case c.Numeric == SRGB && c.Bits <= 16:
		return CodingSRGB, 0
	case c.Numeric == SNORM && c.Bits < 2:
		return "", 0
	}
	return integerCodings[c.Numeric], 0
}
