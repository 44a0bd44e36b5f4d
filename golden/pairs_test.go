package golden

import (
	"bytes"
	"iter"
	"math/rand/v2"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/interpreter"
	"github.com/vkfmtgen/vkfmtgen/golden/internal/rows"
	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestEveryPair(t *testing.T) {
	t.Parallel()
	onEveryPath(t, pairCases(builtin(t)))
}

func TestRefusedSurfaces(t *testing.T) {
	t.Parallel()
	onEveryPath(t, refusals())
}

// pairCases converts each format with texels to each other, with padded rows.
func pairCases(spec *model.Spec) iter.Seq[rows.Case] {
	return func(yield func(rows.Case) bool) {
		random := rand.New(rand.NewPCG(7, 8))
		formats := withTexels(spec)
		var interpreters []*interpreter.Interpreter
		for _, f := range formats {
			interpreters = append(interpreters, interpreter.New(f))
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

func pairCase(random *rand.Rand, to *model.Format, encoder *interpreter.Interpreter, from *model.Format, decoder *interpreter.Interpreter) rows.Case {
	const height = 2
	width := 1 + random.IntN(60)
	c := rows.Case{Name: from.Name + " to " + to.Name, Verb: rows.Convert, Skip: 1}
	if to.Numeric() == model.UNORM && from.Numeric() == model.UNORM && max(to.BlockSize, from.BlockSize) <= 4 {
		width += 1024 // every code of 10 bits, and more than one chunk
	}
	lay := func(f *model.Format) (s rows.Surface, size int) {
		s = rows.Surface{Format: f.Value, Width: uint32(width), Height: height}
		s.Offsets[0] = random.Uint32N(3)
		s.Pitches[0] = uint32(width*f.BlockSize) + random.Uint32N(3)
		return s, int(s.Offsets[0]+s.Pitches[0]) + width*f.BlockSize
	}
	var inSize, outSize int
	c.From, inSize = lay(from)
	c.To, outSize = lay(to)
	c.In = randomBytes(random, inSize)
	c.Want = bytes.Repeat([]byte{0xAA}, outSize)
	for i := range height * width {
		source := c.In[int(c.From.Offsets[0])+i/width*int(c.From.Pitches[0])+i%width*decoder.Size:][:decoder.Size]
		texel := c.Want[int(c.To.Offsets[0])+i/width*int(c.To.Pitches[0])+i%width*encoder.Size:][:encoder.Size]
		if i < width && width > 1024 {
			decoder.Count(source, i)
		}
		encoder.Convert(texel, decoder, source, [4]uint32{}, 0)
	}
	return c
}

// refusals are conversions that fail, each for one reason.
func refusals() iter.Seq[rows.Case] {
	return func(yield func(rows.Case) bool) {
		for name, spoil := range map[string]func(c *rows.Case){
			"short source":      func(c *rows.Case) { c.In = c.In[1:] },
			"short destination": func(c *rows.Case) { c.Want = c.Want[1:] },
			"pitch below a row": func(c *rows.Case) { c.From.Pitches[1] = 3 },
			"pitch too long":    func(c *rows.Case) { c.To.Pitches[0] = 1<<32 - 1 },
			"offset too far":    func(c *rows.Case) { c.From.Offsets[1] = 1<<32 - 1 },
			"unequal extents":   func(c *rows.Case) { c.To.Width = 2 },
			"zero width":        func(c *rows.Case) { c.To.Width = 0; c.From.Width = 0 },
			"huge extent":       func(c *rows.Case) { c.To.Width = 1<<32 - 2; c.From.Width = 1<<32 - 2 },
			"to compressed":     func(c *rows.Case) { c.To.Format = int32(vkformat.FormatBC1RGBUnormBlock) },
			"short blocks": func(c *rows.Case) {
				c.From = rows.Surface{Format: int32(vkformat.FormatBC7UnormBlock), Width: 4, Height: 4}
				c.In = c.In[:15]
			},
			"short PVRTC1": func(c *rows.Case) {
				c.From = rows.Surface{Format: int32(vkformat.FormatPVRTC1_4BPPUnormBlockIMG), Width: 4, Height: 4}
			},
			"unknown swizzle": func(c *rows.Case) { c.Options.Swizzle[2] = 7 },
			"unknown alpha":   func(c *rows.Case) { c.Options.Alpha = 3 },
			"slice of 2D":     func(c *rows.Case) { c.Options.Slice = 1 },
			"alpha of integers": func(c *rows.Case) {
				c.Options.Alpha = uint32(vkformat.FormatAlphaPremultiply)
				c.To.Format = int32(vkformat.FormatR8G8B8A8Uint)
			},
			"overlap": func(c *rows.Case) { c.Verb = rows.InPlace; c.In = bytes.Clone(c.Want[:24]) },
			"shifted overlap": func(c *rows.Case) {
				c.Verb = rows.InPlace
				c.Want = bytes.Repeat(c.Want, 2)
				c.In, c.From = c.Want, c.To
				c.From.Offsets[0] = 4
			},
			"depth and stencil": func(c *rows.Case) { c.To.Format = int32(vkformat.FormatD24UnormS8Uint) },
			"unknown format":    func(c *rows.Case) { c.To.Format = -1 },
			"unknown model":     func(c *rows.Case) { c.From.Model = 5 },
			"unknown range":     func(c *rows.Case) { c.From.Range = 2 },
			"model for floats":  func(c *rows.Case) { c.To.Format = int32(vkformat.FormatR32Sfloat); c.To.Model = 2 },
		} {
			c := rows.Case{
				Name: name, Verb: rows.Convert, Skip: 1, Fails: true, In: make([]byte, 24), Want: bytes.Repeat([]byte{0xAA}, 64),
				From: rows.Surface{Format: int32(vkformat.FormatG8_B8R8_2Plane420Unorm), Width: 4, Height: 4, Model: 2, Range: 1},
				To:   rows.Surface{Format: int32(vkformat.FormatR8G8B8A8Unorm), Width: 4, Height: 4},
			}
			spoil(&c)
			if !yield(c) {
				return
			}
		}
	}
}
