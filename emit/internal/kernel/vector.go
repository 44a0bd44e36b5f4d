package kernel

import "github.com/vkfmtgen/vkfmtgen/model"

// Loop names one of the loops of a runtime with vectors.
type Loop string

// The loops.
const (
	Scalar Loop = ""
	// Integers takes a texel of one or two 32-bit words, whose fields are integer codes.
	Integers Loop = "integers"
	// Halves takes half floats in the order of red, green, blue and alpha.
	Halves Loop = "halves"
)

// Vector has the constants with which a vector loop does a kernel's work, one texel in four lanes.
type Vector struct {
	Loop Loop
	// With two Words, blue and alpha are in the second.
	Words int
	// A field stays in its place in the word, as the signed integer (word & Mask) ^ Flip, plus Bias.
	Mask, Flip [4]uint32
	Bias       [4]float32
	// A value is its code over Scale, from Lowest to Highest.
	Scale, Lowest, Highest [4]float32
}

func vectorOf(size int, fields []model.TexelField) Vector {
	v := Vector{Words: (size + 3) / 4, Scale: [4]float32{1, 1, 1, 1}}
	halves := size == 2*len(fields)
	integers := size <= 8
	for _, f := range fields {
		halves = halves && f.Coding == model.CodingFloat && f.Bits == 16 && f.ExponentBits == 5 && f.Offset == 16*f.Lane
		integers = integers && v.addChannel(f)
	}
	switch {
	case halves:
		return Vector{Loop: Halves}
	case integers:
		v.Loop = Integers
		return v
	}
	return Vector{}
}

// addChannel reports whether the field suits the loop.
func (v *Vector) addChannel(f model.TexelField) bool {
	s, isInteger := f.Scaling()
	i := f.Lane
	at := f.Offset - 32*(i*v.Words/4)
	if !isInteger || f.Bits > 16 || at < 0 || at+f.Bits > 32 {
		return false
	}
	v.Mask[i] = uint32(ones(f.Bits)) << at
	top := uint32(1) << (at + f.Bits - 1)
	switch {
	case f.Coding.Signed() && top != 1<<31:
		v.Flip[i] = top
		v.Bias[i] = -float32(top)
	case !f.Coding.Signed() && top == 1<<31:
		v.Flip[i] = top
		v.Bias[i] = float32(top)
	}
	v.Scale[i] = float32(s.Scale)
	v.Lowest[i] = float32(s.Lowest / s.Scale)
	v.Highest[i] = float32(s.Highest / s.Scale)
	return true
}
