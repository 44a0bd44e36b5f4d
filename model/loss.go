package model

import "slices"

// loss is what a conversion gives up.
type loss struct {
	// droppedAspects is 1 where depth with stencil becomes depth alone.
	droppedAspects int
	// lostBits sums, over the components, the bits of precision that are lost.
	lostBits int
	// recoded counts the components whose numeric format changes.
	recoded int
}

func (l loss) isLossy() bool { return l.droppedAspects > 0 || l.lostBits > 0 }

// lossBetween reports whether an offer can hold a format's contents, and at what loss.
func lossBetween(f *Format, contents []TexelField, o *offer) (l loss, holds bool) {
	isDepthStencil := f.IsDepthStencil()
	hasBothAspects := isDepthStencil && !f.HasOffsets()
	if hasBothAspects && !o.format.IsDepthStencil() {
		return l, false
	}
	for _, a := range contents {
		i := slices.IndexFunc(o.contents, func(b TexelField) bool {
			return a.Name == b.Name || isDepthStencil && b.Name == Red
		})
		if i < 0 && hasBothAspects && a.Name == Stencil {
			l.droppedAspects++
			continue
		}
		if i < 0 || !o.contents[i].canStandFor(a) {
			return l, false
		}
		l.lostBits += o.contents[i].bitsLostOf(a)
		if a.Numeric != o.contents[i].Numeric {
			l.recoded++
		}
	}
	return l, true
}

func (t TexelField) isFloat() bool { return t.ExponentBits > 0 }

func (t TexelField) hasSign() bool {
	return t.Coding.Signed() || t.Coding == CodingFloat || t.Coding == CodingFinite
}

// canStandFor reports whether shaders read t by the same type as a, and t has a's kind of values.
func (t TexelField) canStandFor(a TexelField) bool {
	switch {
	case a.Numeric.IsInteger():
		return t.Numeric == a.Numeric && t.Bits >= a.Bits
	case a.Name == Depth && t.Name == Depth:
		return true // depth lies in [0, 1], even as a float
	case a.Coding == "" || a.Numeric == BOOL || t.Numeric.IsInteger() || a.hasSign() && !t.hasSign():
		return false
	case t.Coding == CodingSRGB || t.Coding == CodingMantissa:
		return t.Coding == a.Coding
	case t.isFloat():
		return true
	}
	return (a.Numeric == UNORM || a.Numeric == SNORM) && t.Numeric == a.Numeric
}

// precision returns the bits that tell a component's values apart.
func (t TexelField) precision() int {
	switch {
	case t.Coding == CodingMantissa:
		return t.Bits
	case t.isFloat():
		return t.MantissaBits() + 1
	case t.Coding.Signed():
		return t.Bits - 1
	}
	return t.Bits
}

// bitsLostOf returns 0 exactly if each value of a comes back from t.
func (t TexelField) bitsLostOf(a TexelField) int {
	lost := max(0, a.precision()-t.precision())
	if a.isFloat() {
		lost += max(0, a.ExponentBits-t.ExponentBits)
	}
	return lost
}
