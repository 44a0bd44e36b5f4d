package golden

import (
	"bytes"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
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
			if !testenv.IsExhaustive() && random.IntN(5) > 0 {
				continue
			}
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
		if i < width && width > 1024 {
			clear(source)
			for _, f := range decoder.fields {
				f.put(source, uint64(i+f.channel))
			}
		}
		convertTexel(texel, encoder, source, decoder, to.Numeric().IsInteger() && from.Numeric().IsInteger(), options{})
	}
	return c
}

// convertTexel is the definition of a conversion without a model.
func convertTexel(texel []byte, to *interpreter, source []byte, from *interpreter, areIntegers bool, o options) {
	clear(texel)
	if areIntegers {
		to.clampIntegers(texel, from, source, o)
		return
	}
	rgba := swizzled(o, from.decode(source), 0, 1)
	for i := range 3 {
		switch {
		case o.Alpha == premultiply:
			rgba[i] *= rgba[3]
		case o.Alpha == unpremultiply && rgba[3] == 0:
			rgba[i] = 0
		case o.Alpha == unpremultiply:
			rgba[i] /= rgba[3]
		}
	}
	to.encode(texel, rgba)
}

func (c *interpreter) clampIntegers(texel []byte, from *interpreter, source []byte, o options) {
	values := [4]*big.Int{new(big.Int), new(big.Int), new(big.Int), big.NewInt(1)}
	for _, f := range from.fields {
		values[f.channel].SetUint64(f.get(source))
		if f.kind.Signed() {
			values[f.channel].SetInt64(f.toInt(f.get(source)))
		}
	}
	values = swizzled(o, values, new(big.Int), big.NewInt(1))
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
			"zero width":        func(c *rowCase) { c.to.Width = 0; c.from.Width = 0 },
			"huge extent":       func(c *rowCase) { c.to.Width = 1<<32 - 2; c.from.Width = 1<<32 - 2 },
			"to compressed":     func(c *rowCase) { c.to.Format = int32(vkformat.FormatBC1RGBUnormBlock) },
			"short blocks": func(c *rowCase) {
				c.from = surface{Format: int32(vkformat.FormatBC7UnormBlock), Width: 4, Height: 4}
				c.in = c.in[:15]
			},
			"short PVRTC1": func(c *rowCase) {
				c.from = surface{Format: int32(vkformat.FormatPVRTC1_4BPPUnormBlockIMG), Width: 4, Height: 4}
			},
			"unknown swizzle":   func(c *rowCase) { c.options.Swizzle[2] = 7 },
			"unknown alpha":     func(c *rowCase) { c.options.Alpha = 3 },
			"slice of 2D":       func(c *rowCase) { c.options.Slice = 1 },
			"alpha of integers": func(c *rowCase) { c.options.Alpha = premultiply; c.to.Format = int32(vkformat.FormatR8G8B8A8Uint) },
			"overlap":           func(c *rowCase) { c.verb = inPlace; c.in = bytes.Clone(c.want[:24]) },
			"shifted overlap": func(c *rowCase) {
				c.verb = inPlace
				c.want = bytes.Repeat(c.want, 2)
				c.in, c.from = c.want, c.to
				c.from.Offsets[0] = 4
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
