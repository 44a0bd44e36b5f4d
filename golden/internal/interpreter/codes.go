package interpreter

import (
	"math"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// AllCodes counts through the codes of each field. A field of more than 16 bits gets a spread of them.
func (c *Interpreter) AllCodes() []byte {
	count := 1
	for _, f := range c.fields {
		if f.bits <= 16 {
			count = max(count, 1<<(f.bits+c.exponent.bits))
		} else {
			count = max(count, 1<<12)
		}
	}
	count += 20 // so that the last codes are not all left to scalar code
	texels := make([]byte, count*c.Size)
	for i := range uint64(count) {
		texel := texels[int(i)*c.Size:]
		c.exponent.put(texel, i>>c.fields[0].bits)
		for _, f := range c.fields {
			code := i + uint64(f.channel)
			if f.bits > 16 {
				code = code * 0x9E3779B97F4A7C15 >> (i % 64)
			}
			f.put(texel, code)
		}
	}
	return texels
}

// Boundaries returns, for each texel, the floats around the middle between its codes and the next ones.
func (c *Interpreter) Boundaries(texels []byte) (row [][4]float32) {
	for texel := range slices.Chunk(texels, c.Size) {
		var around [3][4]float32
		step := c.step(c.exponent.get(texel))
		for _, f := range c.fields {
			code := f.get(texel)
			middle := float32((float64(f.toFloat(code, step)) + float64(f.toFloat((code+1)&f.mask(), step))) / 2)
			switch {
			case f.kind == model.CodingSRGB && code < f.mask():
				middle = f.curve[2*code+1]
			case f.kind == model.CodingUnorm:
				middle = float32((float64(code) + 0.5) / float64(f.mask()))
			case f.kind == model.CodingSnorm:
				middle = float32((float64(f.toInt(code)) + 0.5) / float64(f.mask()>>1))
			case f.kind == model.CodingMantissa:
				middle = float32((float64(code) + 0.5) * step)
			}
			for i := range around {
				around[i][f.channel] = math.Float32frombits(math.Float32bits(middle) + uint32(i) - 1)
			}
		}
		row = append(row, around[:]...)
	}
	return row
}

// Count gives each field of a texel a code that counts up with n.
func (c *Interpreter) Count(texel []byte, n int) {
	clear(texel)
	for _, f := range c.fields {
		f.put(texel, uint64(n+f.channel))
	}
}

// Code returns a component's code in an element.
func Code(element []byte, c model.Component) uint64 {
	f := field{bits: uint(c.Bits), offset: uint(c.Offset)}
	return f.get(element)
}
