package interpreter

import (
	"math/big"
	"slices"
)

const premultiply, unpremultiply = 1, 2

// Swizzled applies a VkComponentMapping.
func Swizzled[T any](swizzle [4]uint32, rgba [4]T, zero, one T) (out [4]T) {
	for i, source := range swizzle {
		out[i] = [...]T{rgba[i], zero, one, rgba[0], rgba[1], rgba[2], rgba[3]}[source]
	}
	return out
}

// Convert is the definition of a conversion without a model.
func (c *Interpreter) Convert(texel []byte, from *Interpreter, source []byte, swizzle [4]uint32, alpha uint32) {
	clear(texel)
	if c.isInteger && from.isInteger {
		c.clampIntegers(texel, from, source, swizzle)
		return
	}
	rgba := Swizzled(swizzle, from.Decode(source), 0, 1)
	for i := range 3 {
		switch {
		case alpha == premultiply:
			rgba[i] *= rgba[3]
		case alpha == unpremultiply && rgba[3] == 0:
			rgba[i] = 0
		case alpha == unpremultiply:
			rgba[i] /= rgba[3]
		}
	}
	c.Encode(texel, rgba)
}

func (c *Interpreter) clampIntegers(texel []byte, from *Interpreter, source []byte, swizzle [4]uint32) {
	values := [4]*big.Int{new(big.Int), new(big.Int), new(big.Int), big.NewInt(1)}
	for _, f := range from.fields {
		values[f.channel].SetUint64(f.get(source))
		if f.kind.Signed() {
			values[f.channel].SetInt64(f.toInt(f.get(source)))
		}
	}
	values = Swizzled(swizzle, values, new(big.Int), big.NewInt(1))
	for _, f := range c.fields {
		high := new(big.Int).SetUint64(f.mask() >> oneIf(f.kind.Signed()))
		low := new(big.Int)
		if f.kind.Signed() {
			low.Not(high)
		}
		three := []*big.Int{low, values[f.channel], high}
		slices.SortFunc(three, (*big.Int).Cmp)
		f.put(texel, new(big.Int).And(three[1], new(big.Int).SetUint64(f.mask())).Uint64())
	}
}
