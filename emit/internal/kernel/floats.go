package kernel

import "github.com/vkfmtgen/vkfmtgen/model"

// smallFloat has the parts of a float of up to 16 bits.
type smallFloat struct {
	magnitudeBits int
	// largest is the highest finite code.
	largest code
	// dropped is how many more mantissa bits a float has, and rebias how much higher its bias is, in place.
	dropped count
	rebias  code
}

func smallFloatOf(f model.TexelField) smallFloat {
	return smallFloat{
		magnitudeBits: f.ExponentBits + f.MantissaBits(),
		largest:       code(f.LargestFinite()),
		dropped:       count(23 - f.MantissaBits()),
		rebias:        code(127-f.Bias()) << 23,
	}
}

func decodeFloat(f model.TexelField) Expr {
	c := codeName(f)
	switch {
	case f.Bits == 64:
		return helper("from double", c)
	case f.ExponentBits == 8:
		return helper("from bits", shift(c, 32-f.Bits))
	}
	s := smallFloatOf(f)
	bits := helper("widen", low(c, s.magnitudeBits), s.dropped, s.rebias, s.largest)
	if f.Coding != model.CodingUfloat {
		bits = or(bits, shift(shift(c, -s.magnitudeBits), 31))
	}
	return helper("from bits", bits)
}

func encodeFloat(f model.TexelField) Expr {
	bits := helper("to bits", floatName(f))
	switch f.Bits {
	case 64:
		return helper("to double", floatName(f))
	case 32:
		return helper("bits at", variable("v"), count(f.Lane))
	}
	s := smallFloatOf(f)
	rounded := helper("narrow", helper("magnitude", floatName(f)), s.dropped, s.rebias)
	nan := (s.largest + 1) | 1<<(f.MantissaBits()-1)
	switch f.Coding {
	case model.CodingUfloat:
		return helper("without sign", bits, rounded, s.largest, nan)
	case model.CodingFinite:
		return helper("with sign", bits, rounded, s.largest, nan, count(s.magnitudeBits))
	}
	return helper("with sign", bits, rounded, s.largest+1, nan, count(s.magnitudeBits))
}

// BitsOf reports whether an expression makes a float of its bits, and returns those. A printer may store them as they
// are, since an x87 register would quieten a signalling NaN.
func BitsOf(e Expr) (Expr, bool) {
	if c, isCall := e.(call); isCall && c.name == "from bits" {
		return c.args[0], true
	}
	return nil, false
}
