package golden

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/interpreter"
	"github.com/vkfmtgen/vkfmtgen/golden/internal/rows"
	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestRandomBlocks(t *testing.T) {
	t.Parallel()
	onEveryPath(t, blockCases(t, builtin(t)))
}

func TestBlockOracles(t *testing.T) {
	t.Parallel()
	onEveryPath(t, blockOracles(t, builtin(t)))
}

func compressedFormats(spec *model.Spec) []*model.Format {
	return slices.DeleteFunc(slices.Clone(spec.Formats), func(f *model.Format) bool { return f.Compression == "" })
}

func decodedOf(spec *model.Spec, f *model.Format) *model.Format {
	return spec.Format(vkformat.Format(f.Value).Decoded().String())
}

// decodeBlocks returns an image's texels as the Go library decodes them.
func decodeBlocks(t testing.TB, from rows.Surface, data []byte, slice uint32) []byte {
	to := vkformat.FormatSurface{Format: vkformat.Format(from.Format).Decoded(), Width: from.Width, Height: from.Height}
	texels := make([]byte, int(from.Width*from.Height)*to.Format.BlockSize())
	if err := vkformat.FormatConvertWith(to, texels, from.InGo(), data, vkformat.FormatOptions{Slice: slice}); err != nil {
		t.Fatal(err)
	}
	return texels
}

// fillBlocks draws an ASTC block again while it is illegal, as most random ones are, but lets some of those through.
func fillBlocks(t testing.TB, random *rand.Rand, f *model.Format, data []byte) {
	for block := range slices.Chunk(data, f.BlockSize) {
		for range 30 {
			copy(block, randomBytes(random, f.BlockSize))
			if f.Scheme() != model.SchemeASTC {
				break
			}
			texels := decodeBlocks(t, rows.Surface{Format: f.Value, Width: 2, Height: 1}, block, 0)
			if half := len(texels) / 2; !bytes.Equal(texels[:half], texels[half:]) {
				break
			}
		}
	}
}

// blockCases decodes random blocks at any extent, to any format, with any options. Each must give what the Go library
// decodes and the interpreter then converts.
func blockCases(t *testing.T, spec *model.Spec) iter.Seq[rows.Case] {
	return func(yield func(rows.Case) bool) {
		random := rand.New(rand.NewPCG(13, 14))
		plain := withTexels(spec)
		for _, from := range compressedFormats(spec) {
			decoded := decodedOf(spec, from)
			for round := range testenv.Rounds(5, 12) {
				to := []*model.Format{decoded, spec.Format("VK_FORMAT_B8G8R8A8_UNORM"), plain[random.IntN(len(plain))]}[round%3]
				c := rows.Case{Name: from.Name + " to " + to.Name, Verb: rows.Convert, Skip: 1}
				if round >= 3 {
					c.Options = randomOptions(random, to, decoded)
				}
				if decoded.Numeric() == model.SFLOAT {
					c.Options.Alpha = 0 // its blocks may hold NaN
				}
				c.Options.Slice = random.Uint32N(uint32(from.BlockExtent[2]))
				width, height := 1+random.Uint32N(60), 1+random.Uint32N(26)
				if round < testenv.Rounds(1, 2) {
					width += 520
				}
				if from.PowerOfTwo {
					width, height = 1<<random.IntN(10), 1<<random.IntN(5)
				}
				c.To, c.Want = padded(random, to, width, height)
				c.From, c.In = randomImage(t, random, from, width, height)
				convertImage(&c, to, decoded, decodeBlocks(t, c.From, c.In, c.Options.Slice))
				if !yield(c) {
					return
				}
			}
		}
	}
}

func randomImage(t testing.TB, random *rand.Rand, f *model.Format, width, height uint32) (rows.Surface, []byte) {
	if f.Compression == "PVRTC" {
		s := rows.Surface{Format: f.Value, Width: width, Height: height}
		size, _ := vkformat.FormatSurfaceSize(s.InGo())
		return s, randomBytes(random, size)
	}
	s, data := padded(random, f, width, height)
	for y := range blocks(height, f.BlockExtent[1]) {
		fillBlocks(t, random, f, data[int(s.Offsets[0])+y*int(s.Pitches[0]):][:blocks(width, f.BlockExtent[0])*f.BlockSize])
	}
	return s, data
}

// blockOracles has every row of the oracles.
func blockOracles(t *testing.T, spec *model.Spec) iter.Seq[rows.Case] {
	return func(yield func(rows.Case) bool) {
		files, _ := os.ReadDir(testenv.Data(t, "oracles", "blocks"))
		for _, file := range files {
			for line, row := range testenv.Oracle(t, "blocks/"+file.Name()) {
				for _, c := range oracleCases(spec, row, file.Name() == "rgtc.tsv") {
					c.Name = fmt.Sprintf("%s:%d %s", file.Name(), line+2, c.Name)
					if !yield(c) {
						return
					}
				}
			}
		}
	}
}

// oracleCases decodes an image; or a block, repeated so that vector code takes it too, one slice at a time.
func oracleCases(spec *model.Spec, row map[string]string, hasFloats bool) (cases []rows.Case) {
	f := spec.Format(row["format"])
	decoded := decodedOf(spec, f)
	data, _ := hex.DecodeString(row["block"] + row["data"])
	texels, _ := hex.DecodeString(row["texels"])
	if hasFloats {
		texels = rounded(decoded, texels)
	}
	width, height, repeats := f.BlockExtent[0], f.BlockExtent[1], 5
	if row["width"] != "" {
		width, _ = strconv.Atoi(row["width"])
		height, _ = strconv.Atoi(row["height"])
		repeats = 1
	}
	for slice, want := range slices.Collect(slices.Chunk(texels, width*height*decoded.BlockSize)) {
		c := rows.Case{Name: f.Name, Verb: rows.Convert, Skip: 1, In: bytes.Repeat(data, repeats), Options: rows.Options{Slice: uint32(slice)}}
		c.From = rows.Surface{Format: f.Value, Width: uint32(repeats * width), Height: uint32(height)}
		c.To = rows.Surface{Format: decoded.Value, Width: c.From.Width, Height: c.From.Height}
		for line := range slices.Chunk(want, width*decoded.BlockSize) {
			c.Want = append(c.Want, bytes.Repeat(line, repeats)...)
		}
		cases = append(cases, c)
	}
	return cases
}

// rounded encodes a float for each component of each texel.
func rounded(f *model.Format, floats []byte) (texels []byte) {
	encoder := interpreter.New(f)
	for values := range slices.Chunk(floats, 4*len(f.Components)) {
		var rgba [4]float32
		for i := range f.Components {
			rgba[i] = math.Float32frombits(binary.LittleEndian.Uint32(values[4*i:]))
		}
		texel := make([]byte, f.BlockSize)
		encoder.Encode(texel, rgba)
		texels = append(texels, texel...)
	}
	return texels
}
