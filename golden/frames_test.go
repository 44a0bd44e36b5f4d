package golden

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"iter"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/driver"
	"github.com/vkfmtgen/vkfmtgen/golden/internal/rows"
	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func TestFrames(t *testing.T) {
	t.Parallel()
	onEveryPath(t, frameCases())
}

func TestResultsInC(t *testing.T) {
	t.Parallel()
	for name, p := range map[string]rows.Path{"64-bit": {Compiler: "tcc"}, "32-bit": rows.SlowPaths["x87-32-bit"], "sanitized": rows.SlowPaths["sanitized-scalar"]} {
		t.Run(name, func(t *testing.T) {
			if p.Compiler != "tcc" {
				testenv.Exhaustive(t)
			}
			command := p.Build(t, testenv.Read(t, goldenC), "results.c")
			if out := testenv.Run(t, ".", "env", append([]string{driver.NoLeakChecks}, command...)...); out != "every result was given\n" {
				t.Error(out)
			}
		})
	}
}

func TestConversionsFitASmallStack(t *testing.T) {
	t.Parallel()
	for _, build := range []string{"gcc -Og", "gcc -O0", "gcc -O2", "clang -O0", "clang -O2", "gcc -O2 -DVKFMT_NO_SIMD"} {
		t.Run(build, func(t *testing.T) {
			if build != "gcc -Og" {
				testenv.Exhaustive(t)
			}
			t.Parallel()
			words := strings.Fields(build + " -pthread -Wl,-z,now")
			out := testenv.Run(t, ".", string(driver.BuildC(t, testenv.Read(t, goldenC), "stack.c", words[0], words[1:]...)))
			t.Log(out)
			var most int
			if _, err := fmt.Sscan(out, &most); err != nil || most < 16<<10 || most > 32<<10 {
				t.Errorf("the most stack is %s", out)
			}
		})
	}
}

func TestAVFramesBesideSwscale(t *testing.T) {
	testenv.Exhaustive(t)
	testenv.Header(t, "libswscale/swscale.h")
	t.Parallel()
	out := testenv.Run(t, ".", string(driver.BuildC(t, testenv.Read(t, goldenC), "avframe.c", "gcc", "-O1", "-lswscale", "-lavutil")))
	t.Log(out)
	if strings.Count(out, " agrees") != 5 {
		t.Error("want five pixel formats to agree")
	}
}

// plane is the shape of a plane without padding.
type plane struct{ columns, rows, size, elementWidth, elementHeight int }

func planesOf(f vkformat.Format, width, height uint32) (planes []plane) {
	block := f.BlockExtent()
	for i := range f.PlaneCount() {
		p := plane{size: f.BlockSize(), elementWidth: int(block.Width), elementHeight: int(block.Height)}
		if f.PlaneCount() > 1 {
			p.size = f.AspectFormat(vkformat.FormatAspectPlane0 << i).BlockSize()
		}
		if i > 0 {
			p.elementWidth += oneIf(f.Chroma() != vkformat.FormatChroma444)
			p.elementHeight += oneIf(f.Chroma() == vkformat.FormatChroma420)
		}
		p.columns, p.rows = blocks(width, p.elementWidth), blocks(height, p.elementHeight)
		planes = append(planes, p)
	}
	return planes
}

// scatter gives a tight surface strides, pitches, planes in reverse order and perhaps low bits. It returns the size of
// its buffer.
func scatter(random *rand.Rand, s *rows.Surface) (size int) {
	f := vkformat.Format(s.Format)
	if bits := f.ComponentBits(); f.WordBits() == 16 && bits > 8 && bits < 16 {
		s.Flags = random.Uint32N(2)
	}
	for i, p := range slices.Backward(planesOf(f, s.Width, s.Height)) {
		stride := p.size + random.IntN(2)*random.IntN(33)
		pitch := p.columns*stride + random.IntN(2)*random.IntN(9)
		size += random.IntN(3)
		s.Offsets[i], s.Pitches[i], s.Strides[i] = uint32(size), uint32(pitch), uint32(stride)
		size += (p.rows-1)*pitch + (p.columns-1)*stride + p.size
	}
	return size
}

// place puts tight elements where a frame has them. With low bits, the bits above come from those that were below.
func place(buffer []byte, s rows.Surface, tight []byte) []byte {
	f := vkformat.Format(s.Format)
	for i, p := range planesOf(f, s.Width, s.Height) {
		for e := range p.columns * p.rows {
			element := buffer[int(s.Offsets[i])+e/p.columns*int(s.Pitches[i])+e%p.columns*int(s.Strides[i]):][:p.size]
			tight = tight[copy(element, tight):]
			for at := 0; s.Flags != 0 && at < p.size; at += 2 {
				word := binary.LittleEndian.Uint16(element[at:])
				binary.LittleEndian.PutUint16(element[at:], bits.RotateLeft16(word, f.ComponentBits()))
			}
		}
	}
	return buffer
}

// frameCases holds frames, whole and in crops, against the same images as tight surfaces.
func frameCases() iter.Seq[rows.Case] {
	sources := slices.DeleteFunc(vkformat.AllFormats(), func(f vkformat.Format) bool {
		return !f.CanConvert() && f.Decoded() == 0 || f.Compression() == vkformat.FormatCompressionPVRTC
	})
	videos := slices.DeleteFunc(slices.Clone(sources), func(f vkformat.Format) bool { return f.Chroma() == vkformat.FormatChromaNone })
	return func(yield func(rows.Case) bool) {
		random := rand.New(rand.NewPCG(17, 18))
		draw := func(width, height uint32) rows.Surface {
			formats := [][]vkformat.Format{sources, sources, videos}[random.IntN(3)]
			s := rows.Surface{Format: int32(formats[random.IntN(len(formats))]), Width: width, Height: height}
			if vkformat.Format(s.Format).Chroma() != vkformat.FormatChromaNone {
				s.Model, s.Range = random.Uint32N(5), random.Uint32N(2)
			}
			return s
		}
		for range testenv.Rounds(4000, 20000) {
			width := 1 + random.Uint32N([]uint32{2, 40, 40, 100, 100, 1500}[random.IntN(6)])
			height := 1 + random.Uint32N(min(30, 3000/width))
			c := rows.Case{From: draw(width, height), To: draw(width, height)}
			if random.IntN(6) == 0 {
				c.To = c.From
				c.To.Format = int32(cmp.Or(vkformat.Format(c.From.Format).Decoded(), vkformat.Format(c.From.Format)))
			}
			if random.IntN(3) == 0 {
				c.Options = rows.Options{Swizzle: randomSwizzle(random), Alpha: random.Uint32N(3), Flip: random.Uint32N(2)}
			}
			if convertInGo(&c, random) && !c.Fails && !yield(asFrames(random, c)) {
				return
			}
		}
	}
}

func asFrames(random *rand.Rand, c rows.Case) rows.Case {
	to, from := vkformat.Format(c.To.Format), vkformat.Format(c.From.Format)
	c.Verb = rows.ConvertFrames
	out := bytes.Repeat([]byte{0xAA}, scatter(random, &c.To))
	in := randomBytes(random, scatter(random, &c.From))
	if to.HasTexels() && from.HasTexels() && to.BlockSize() == from.BlockSize() {
		c.Verb = rows.FramesInPlace
		c.From.Offsets, c.From.Pitches, c.From.Strides = c.To.Offsets, c.To.Pitches, c.To.Strides
		in = bytes.Clone(out)
	}
	if block := from.BlockExtent(); c.Options.Flip == 0 && random.IntN(2) == 0 {
		c.Split[0] = random.Uint32N(c.To.Width) / (2 * block.Width) * (2 * block.Width)
		c.Split[1] = random.Uint32N(c.To.Height) / (2 * block.Height) * (2 * block.Height)
	}
	c.In = place(in, c.From, c.In)
	c.Want = place(out, c.To, c.Want)
	return c
}
