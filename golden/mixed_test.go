package golden

import (
	"bytes"
	"iter"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/rows"
	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func TestMixedConversionsAgreeWithGo(t *testing.T) {
	t.Parallel()
	onEveryPath(t, mixedCases())
}

// mixedCases draws formats, models and options all at once, mostly among the UNORM formats, which have the most ways
// through a plan. Every path must give the bytes that the Go library gives.
func mixedCases() iter.Seq[rows.Case] {
	all := vkformat.AllFormats()
	unorms := slices.DeleteFunc(slices.Clone(all), func(f vkformat.Format) bool {
		return !f.CanConvert() || f.Numeric() != vkformat.FormatNumericUnorm
	})
	return func(yield func(rows.Case) bool) {
		random := rand.New(rand.NewPCG(15, 16))
		draw := func(width, height uint32) rows.Surface {
			formats := [][]vkformat.Format{all, unorms, unorms, unorms}[random.IntN(4)]
			s := rows.Surface{Format: int32(formats[random.IntN(len(formats))]), Width: width, Height: height}
			if vkformat.Format(s.Format).Chroma() != vkformat.FormatChromaNone {
				s.Model, s.Range = random.Uint32N(5), random.Uint32N(2)
			}
			return s
		}
		cases := []rows.Case{
			// Color gains zeros while alpha is rescaled.
			{From: rows.Surface{Format: int32(vkformat.FormatR10X6G10X6B10X6A10X6Unorm4Pack16), Width: 40, Height: 1, Model: 2, Range: 1},
				To: rows.Surface{Format: int32(vkformat.FormatR12X4G12X4B12X4A12X4Unorm4Pack16), Width: 40, Height: 1, Model: 2, Range: 1}},
			// Y' and Cb come from an alpha of 2 bits.
			{From: rows.Surface{Format: int32(vkformat.FormatA2B10G10R10UnormPack32), Width: 99, Height: 1, Model: 3, Range: 1},
				To: rows.Surface{Format: int32(vkformat.FormatR8G8B8A8Unorm), Width: 99, Height: 1}, Options: rows.Options{Swizzle: [4]uint32{5, 6, 6, 4}}},
			// Illegal blocks have NaN for alpha.
			{From: rows.Surface{Format: int32(vkformat.FormatASTC4x4SfloatBlock), Width: 40, Height: 1},
				To: rows.Surface{Format: int32(vkformat.FormatR16G16B16A16Sfloat), Width: 40, Height: 1}, Options: rows.Options{Alpha: 1}},
		}
		for range testenv.Rounds(4000, 60000) {
			width, height := 1+random.Uint32N(100), 1+random.Uint32N(3)
			c := rows.Case{From: draw(width, height), To: draw(width, height), Options: rows.Options{Flip: random.Uint32N(2)}}
			if random.IntN(4) == 0 {
				c.Options.Swizzle = randomSwizzle(random)
				c.Options.Alpha = random.Uint32N(3)
			}
			cases = append(cases, c)
		}
		for _, c := range cases {
			if convertInGo(&c, random) && !yield(c) {
				return
			}
		}
	}
}

// convertInGo gives a case random bytes and the Go library's answer. It reports false if a surface has no size.
func convertInGo(c *rows.Case, random *rand.Rand) bool {
	inSize, _ := vkformat.FormatSurfaceSize(c.From.InGo())
	outSize, _ := vkformat.FormatSurfaceSize(c.To.InGo())
	c.Name = c.From.InGo().Format.String() + " to " + c.To.InGo().Format.String()
	c.Verb = rows.Convert
	c.Skip = 1
	c.In = randomBytes(random, inSize)
	c.Want = bytes.Repeat([]byte{0xAA}, outSize)
	c.Fails = vkformat.FormatConvertWith(c.To.InGo(), c.Want, c.From.InGo(), c.In, c.Options.InGo()) != nil
	return inSize > 0 && outSize > 0
}
