package golden

import (
	"bytes"
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// mixedCases draws formats, models and options all at once, mostly among the UNORM formats, which have the most ways
// through a plan. Every path must give the bytes that the Go library gives.
func mixedCases() iter.Seq[rowCase] {
	all := vkformat.AllFormats()
	unorms := slices.DeleteFunc(slices.Clone(all), func(f vkformat.Format) bool {
		return !f.CanConvert() || f.Numeric() != vkformat.FormatNumericUnorm
	})
	return func(yield func(rowCase) bool) {
		random := rand.New(rand.NewPCG(15, 16))
		draw := func(width, height uint32) surface {
			formats := [][]vkformat.Format{all, unorms, unorms, unorms}[random.IntN(4)]
			s := surface{Format: int32(formats[random.IntN(len(formats))]), Width: width, Height: height}
			if vkformat.Format(s.Format).Chroma() != vkformat.FormatChromaNone {
				s.Model, s.Range = random.Uint32N(5), random.Uint32N(2)
			}
			return s
		}
		cases := []rowCase{
			// Color gains zeros while alpha is rescaled.
			{from: surface{Format: int32(vkformat.FormatR10X6G10X6B10X6A10X6Unorm4Pack16), Width: 40, Height: 1, Model: 2, Range: 1},
				to: surface{Format: int32(vkformat.FormatR12X4G12X4B12X4A12X4Unorm4Pack16), Width: 40, Height: 1, Model: 2, Range: 1}},
			// Illegal blocks have NaN for alpha.
			{from: surface{Format: int32(vkformat.FormatASTC4x4SfloatBlock), Width: 40, Height: 1},
				to: surface{Format: int32(vkformat.FormatR16G16B16A16Sfloat), Width: 40, Height: 1}, options: options{Alpha: 1}},
		}
		for range testenv.Rounds(4000, 60000) {
			width, height := 1+random.Uint32N(100), 1+random.Uint32N(3)
			c := rowCase{from: draw(width, height), to: draw(width, height), options: options{Flip: random.Uint32N(2)}}
			if random.IntN(4) == 0 {
				c.options.Swizzle = randomSwizzle(random)
				c.options.Alpha = random.Uint32N(3)
			}
			cases = append(cases, c)
		}
		for _, c := range cases {
			if c.convertInGo(random) && !yield(c) {
				return
			}
		}
	}
}

// convertInGo gives a case random bytes and the Go library's answer. It reports false if a surface has no size.
func (c *rowCase) convertInGo(random *rand.Rand) bool {
	inSize, _ := vkformat.FormatSurfaceSize(c.from.inGo())
	outSize, _ := vkformat.FormatSurfaceSize(c.to.inGo())
	c.name = c.from.inGo().Format.String() + " to " + c.to.inGo().Format.String()
	c.verb = convert
	c.skip = 1
	c.in = randomBytes(random, inSize)
	c.want = bytes.Repeat([]byte{0xAA}, outSize)
	c.fails = vkformat.FormatConvertWith(c.to.inGo(), c.want, c.from.inGo(), c.in, c.options.inGo()) != nil
	return inSize > 0 && outSize > 0
}
