package golden

import (
	"bytes"
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/interpreter"
	"github.com/vkfmtgen/vkfmtgen/golden/internal/rows"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestOptions(t *testing.T) {
	t.Parallel()
	onEveryPath(t, optionCases(builtin(t)))
}

func randomSwizzle(random *rand.Rand) (swizzle [4]uint32) {
	for i := range swizzle {
		swizzle[i] = random.Uint32N(7)
	}
	return swizzle
}

func randomOptions(random *rand.Rand, to, from *model.Format) rows.Options {
	o := rows.Options{Flip: random.Uint32N(2)}
	if random.IntN(2) == 0 {
		o.Swizzle = randomSwizzle(random)
	}
	if !to.Numeric().IsInteger() && !from.Numeric().IsInteger() && random.IntN(3) == 0 {
		o.Alpha = 1 + random.Uint32N(2)
	}
	return o
}

// convertImage fills in what a case wants, from the source's texels without padding.
func convertImage(c *rows.Case, to, from *model.Format, texels []byte) {
	encoder, decoder := interpreter.New(to), interpreter.New(from)
	// A decoder's own format keeps the codes of NaNs.
	isVerbatim := to == from && c.From.Format != from.Value && c.Options.Alpha == 0 && interpreter.Swizzled(c.Options.Swizzle, [4]int{3, 4, 5, 6}, 1, 2) == [4]int{3, 4, 5, 6}
	width, height := int(c.To.Width), int(c.To.Height)
	for i, source := range slices.Collect(slices.Chunk(texels, decoder.Size)) {
		y := i / width
		if c.Options.Flip != 0 {
			y = height - 1 - y
		}
		texel := c.Want[int(c.To.Offsets[0])+y*int(c.To.Pitches[0])+i%width*encoder.Size:][:encoder.Size]
		encoder.Convert(texel, decoder, source, c.Options.Swizzle, c.Options.Alpha)
		if isVerbatim {
			copy(texel, source)
		}
	}
}

// padded returns a surface with gaps before it and between its rows, and its buffer as a driver hands it over.
func padded(random *rand.Rand, f *model.Format, width, height uint32) (rows.Surface, []byte) {
	s := rows.Surface{Format: f.Value, Width: width, Height: height}
	row := blocks(width, f.BlockExtent[0]) * f.BlockSize
	s.Offsets[0] = random.Uint32N(3)
	s.Pitches[0] = uint32(row + random.IntN(3))
	return s, bytes.Repeat([]byte{0xAA}, int(s.Offsets[0])+(blocks(height, f.BlockExtent[1])-1)*int(s.Pitches[0])+row)
}

// optionCases converts random pairs with random options, and in place wherever the sizes allow it.
func optionCases(spec *model.Spec) iter.Seq[rows.Case] {
	return func(yield func(rows.Case) bool) {
		random := rand.New(rand.NewPCG(11, 12))
		formats := withTexels(spec)
		for range testenv.Rounds(15, 40) * len(formats) {
			to, from := formats[random.IntN(len(formats))], formats[random.IntN(len(formats))]
			c := rows.Case{Name: from.Name + " to " + to.Name, Verb: rows.Convert, Skip: 1, Options: randomOptions(random, to, from)}
			width, height := 1+random.Uint32N(70), 1+random.Uint32N(3)
			if random.IntN(50) == 0 {
				width += 1100
			}
			c.To, c.Want = padded(random, to, width, height)
			c.From, c.In = padded(random, from, width, height)
			if to.BlockSize == from.BlockSize {
				c.Verb = rows.InPlace
				c.From.Offsets, c.From.Pitches, c.In = c.To.Offsets, c.To.Pitches, bytes.Clone(c.Want)
			}
			texels := randomTexels(random, from, int(width*height), c.Options.Alpha != 0)
			for y, row := range slices.Collect(slices.Chunk(texels, int(width)*from.BlockSize)) {
				copy(c.In[int(c.From.Offsets[0])+y*int(c.From.Pitches[0]):], row)
			}
			convertImage(&c, to, from, texels)
			if !yield(c) {
				return
			}
		}
	}
}

// randomTexels can leave out infinities and NaNs, since processors differ in the NaN that arithmetic on them gives.
func randomTexels(random *rand.Rand, f *model.Format, count int, onlyFinite bool) []byte {
	decoder := interpreter.New(f)
	texels := randomBytes(random, count*f.BlockSize)
	for texel := range slices.Chunk(texels, f.BlockSize) {
		rgba := decoder.Decode(texel)
		if onlyFinite && slices.ContainsFunc(rgba[:], func(x float32) bool { return x != x || math.IsInf(float64(x), 0) }) {
			clear(texel)
		}
	}
	return texels
}
