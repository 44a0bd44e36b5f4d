package golden

import (
	"bytes"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// pairCases converts each format with texels to each other, with padded rows.
func pairCases(spec *model.Spec) iter.Seq[rowCase] {
	return func(yield func(rowCase) bool) {
		random := rand.New(rand.NewPCG(7, 8))
		formats := withTexels(spec)
		var interpreters []*interpreter
		for _, f := range formats {
			interpreters = append(interpreters, newInterpreter(f))
		}
		for i := range len(formats) * len(formats) {
			from := i / len(formats)
			to := i % len(formats)
			if !yield(pairCase(random, formats[to], interpreters[to], formats[from], interpreters[from])) {
				return
			}
		}
	}
}

func pairCase(random *rand.Rand, to *model.Format, encoder *interpreter, from *model.Format, decoder *interpreter) rowCase {
	const height = 2
	width := 1 + random.IntN(60)
	c := rowCase{name: from.Name + " to " + to.Name, verb: convert, skip: 1}
	if to.Numeric() == model.UNORM && from.Numeric() == model.UNORM && max(to.BlockSize, from.BlockSize) <= 4 {
		width += 1024 // every code of 10 bits, and more than one chunk
	}
	lay := func(f *model.Format) (s surface, size int) {
		s = surface{Format: f.Value, Width: uint32(width), Height: height}
		s.Offsets[0] = random.Uint32N(3)
		s.Pitches[0] = uint32(width*f.BlockSize) + random.Uint32N(3)
		return s, int(s.Offsets[0]+s.Pitches[0]) + width*f.BlockSize
	}
	var inSize, outSize int
	c.from, inSize = lay(from)
	c.to, outSize = lay(to)
	c.in = randomBytes(random, inSize)
	c.want = bytes.Repeat([]byte{0xAA}, outSize)
	for i := range height * width {
		source := c.in[int(c.from.Offsets[0])+i/width*int(c.from.Pitches[0])+i%width*decoder.size:][:decoder.size]
		texel := c.want[int(c.to.Offsets[0])+i/width*int(c.to.Pitches[0])+i%width*encoder.size:][:encoder.size]
		clear(texel)
		if i < width && width > 1024 {
			clear(source)
			for _, f := range decoder.fields {
				f.put(source, uint64(i+f.lane))
			}
		}
		if to.Numeric().IsInteger() && from.Numeric().IsInteger() {
			encoder.clampIntegers(texel, decoder, source)
		} else {
			encoder.encode(texel, decoder.decode(source))
		}
	}
	return c
}

func (c *interpreter) clampIntegers(texel []byte, from *interpreter, source []byte) {
	values := [4]*big.Int{new(big.Int), new(big.Int), new(big.Int), big.NewInt(1)}
	for _, f := range from.fields {
		values[f.lane].SetUint64(f.get(source))
		if f.kind.Signed() {
			values[f.lane].SetInt64(f.toInt(f.get(source)))
		}
	}
	for _, f := range c.fields {
		high := new(big.Int).SetUint64(f.mask() >> oneIf(f.kind.Signed()))
		low := new(big.Int)
		if f.kind.Signed() {
			low.Not(high)
		}
		three := []*big.Int{low, values[f.lane], high}
		slices.SortFunc(three, (*big.Int).Cmp)
		f.put(texel, new(big.Int).And(three[1], new(big.Int).SetUint64(f.mask())).Uint64())
	}
}

// refusals are conversions that fail, each for one reason.
func refusals() iter.Seq[rowCase] {
	return func(yield func(rowCase) bool) {
		for name, spoil := range map[string]func(c *rowCase){
			"short source":      func(c *rowCase) { c.in = c.in[1:] },
			"short destination": func(c *rowCase) { c.want = c.want[1:] },
			"pitch below a row": func(c *rowCase) { c.from.Pitches[1] = 3 },
			"pitch too long":    func(c *rowCase) { c.to.Pitches[0] = 1<<32 - 1 },
			"offset too far":    func(c *rowCase) { c.from.Offsets[1] = 1<<32 - 1 },
			"unequal extents":   func(c *rowCase) { c.to.Width = 2 },
			"odd height":        func(c *rowCase) { c.to.Height = 3; c.from.Height = 3 },
			"zero width":        func(c *rowCase) { c.to.Width = 0; c.from.Width = 0 },
			"huge extent":       func(c *rowCase) { c.to.Width = 1<<32 - 2; c.from.Width = 1<<32 - 2 },
			"compressed": func(c *rowCase) {
				c.from = surface{Format: int32(vkformat.FormatBC1RGBUnormBlock), Width: 4, Height: 4}
			},
			"depth and stencil": func(c *rowCase) { c.to.Format = int32(vkformat.FormatD24UnormS8Uint) },
			"unknown format":    func(c *rowCase) { c.to.Format = -1 },
			"unknown model":     func(c *rowCase) { c.from.Model = 5 },
			"unknown range":     func(c *rowCase) { c.from.Range = 2 },
			"model for floats":  func(c *rowCase) { c.to.Format = int32(vkformat.FormatR32Sfloat); c.to.Model = 2 },
		} {
			c := rowCase{
				name: name, verb: convert, skip: 1, fails: true, in: make([]byte, 24), want: bytes.Repeat([]byte{0xAA}, 64),
				from: surface{Format: int32(vkformat.FormatG8_B8R8_2Plane420Unorm), Width: 4, Height: 4, Model: 2, Range: 1},
				to:   surface{Format: int32(vkformat.FormatR8G8B8A8Unorm), Width: 4, Height: 4},
			}
			spoil(&c)
			if !yield(c) {
				return
			}
		}
	}
}
