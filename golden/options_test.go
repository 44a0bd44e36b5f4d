package golden

import (
	"bytes"
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

const premultiply, unpremultiply = 1, 2

// swizzled applies a VkComponentMapping.
func swizzled[T any](o options, rgba [4]T, zero, one T) (out [4]T) {
	for i, source := range o.Swizzle {
		out[i] = [...]T{rgba[i], zero, one, rgba[0], rgba[1], rgba[2], rgba[3]}[source]
	}
	return out
}

func randomSwizzle(random *rand.Rand) (swizzle [4]uint32) {
	for i := range swizzle {
		swizzle[i] = random.Uint32N(7)
	}
	return swizzle
}

func randomOptions(random *rand.Rand, to, from *model.Format) options {
	o := options{Flip: random.Uint32N(2)}
	if random.IntN(2) == 0 {
		o.Swizzle = randomSwizzle(random)
	}
	if !to.Numeric().IsInteger() && !from.Numeric().IsInteger() && random.IntN(3) == 0 {
		o.Alpha = 1 + random.Uint32N(2)
	}
	return o
}

// convertImage fills in what a case wants, from the source's texels without padding.
func (c *rowCase) convertImage(to, from *model.Format, texels []byte) {
	encoder, decoder := newInterpreter(to), newInterpreter(from)
	// A decoder's own format keeps the codes of NaNs.
	isVerbatim := to == from && c.from.Format != from.Value && c.options.Alpha == 0 && swizzled(c.options, [4]int{3, 4, 5, 6}, 1, 2) == [4]int{3, 4, 5, 6}
	width, height := int(c.to.Width), int(c.to.Height)
	for i, source := range slices.Collect(slices.Chunk(texels, decoder.size)) {
		y := i / width
		if c.options.Flip != 0 {
			y = height - 1 - y
		}
		texel := c.want[int(c.to.Offsets[0])+y*int(c.to.Pitches[0])+i%width*encoder.size:][:encoder.size]
		convertTexel(texel, encoder, source, decoder, to.Numeric().IsInteger() && from.Numeric().IsInteger(), c.options)
		if isVerbatim {
			copy(texel, source)
		}
	}
}

// padded returns a surface with gaps before it and between its rows, and its buffer as a driver hands it over.
func padded(random *rand.Rand, f *model.Format, width, height uint32) (surface, []byte) {
	s := surface{Format: f.Value, Width: width, Height: height}
	row := blocks(width, f.BlockExtent[0]) * f.BlockSize
	s.Offsets[0] = random.Uint32N(3)
	s.Pitches[0] = uint32(row + random.IntN(3))
	return s, bytes.Repeat([]byte{0xAA}, int(s.Offsets[0])+(blocks(height, f.BlockExtent[1])-1)*int(s.Pitches[0])+row)
}

// optionCases converts random pairs with random options, and in place wherever the sizes allow it.
func optionCases(spec *model.Spec) iter.Seq[rowCase] {
	return func(yield func(rowCase) bool) {
		random := rand.New(rand.NewPCG(11, 12))
		formats := withTexels(spec)
		for range testenv.Rounds(15, 40) * len(formats) {
			to, from := formats[random.IntN(len(formats))], formats[random.IntN(len(formats))]
			c := rowCase{name: from.Name + " to " + to.Name, verb: convert, skip: 1, options: randomOptions(random, to, from)}
			width, height := 1+random.Uint32N(70), 1+random.Uint32N(3)
			if random.IntN(50) == 0 {
				width += 1100
			}
			c.to, c.want = padded(random, to, width, height)
			c.from, c.in = padded(random, from, width, height)
			if to.BlockSize == from.BlockSize {
				c.verb = inPlace
				c.from.Offsets, c.from.Pitches, c.in = c.to.Offsets, c.to.Pitches, bytes.Clone(c.want)
			}
			texels := randomTexels(random, from, int(width*height), c.options.Alpha != 0)
			for y, row := range slices.Collect(slices.Chunk(texels, int(width)*from.BlockSize)) {
				copy(c.in[int(c.from.Offsets[0])+y*int(c.from.Pitches[0]):], row)
			}
			c.convertImage(to, from, texels)
			if !yield(c) {
				return
			}
		}
	}
}

// randomTexels can leave out infinities and NaNs, since processors differ in the NaN that arithmetic on them gives.
func randomTexels(random *rand.Rand, f *model.Format, count int, onlyFinite bool) []byte {
	decoder := newInterpreter(f)
	texels := randomBytes(random, count*f.BlockSize)
	for texel := range slices.Chunk(texels, f.BlockSize) {
		rgba := decoder.decode(texel)
		if onlyFinite && slices.ContainsFunc(rgba[:], func(x float32) bool { return x != x || math.IsInf(float64(x), 0) }) {
			clear(texel)
		}
	}
	return texels
}
