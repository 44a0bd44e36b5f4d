package golden

import (
	"encoding/binary"
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	golang "github.com/vkfmtgen/vkfmtgen/emit/go"
	"github.com/vkfmtgen/vkfmtgen/emit/rust"
	"github.com/vkfmtgen/vkfmtgen/golden/internal/driver"
	"github.com/vkfmtgen/vkfmtgen/golden/internal/interpreter"
	"github.com/vkfmtgen/vkfmtgen/golden/internal/rows"
	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestRowKernels(t *testing.T) {
	t.Parallel()
	cases := onEveryPath(t, kernelCases(builtin(t)))
	t.Run("rust", func(t *testing.T) {
		t.Parallel()
		cases.Replay(t, []string{string(driver.BuildRust(t, testenv.Read(t, goldenRust), "rows.rs", "-O", "-Coverflow-checks"))})
	})
}

// Flush-to-zero may change what 64-bit floats and the alpha option give, as docs/texels.md says, and nothing else.
func TestFlushToZero(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	spec := builtin(t)
	hasDoubles := func(s rows.Surface) bool {
		f := vkformat.Format(s.Format)
		return f.Numeric() == vkformat.FormatNumericSfloat && f.ComponentBits() == 64
	}
	unaffected := func(cases iter.Seq[rows.Case]) iter.Seq[rows.Case] {
		return func(yield func(rows.Case) bool) {
			for c := range cases {
				if !hasDoubles(c.To) && !hasDoubles(c.From) && c.Options.Alpha == 0 && !yield(c) {
					return
				}
			}
		}
	}
	cases := rows.Record(t, unaffected(kernelCases(spec)), unaffected(pairCases(spec)), unaffected(videoCases(t, spec)), unaffected(blockCases(t, spec)))
	for _, set := range []string{"", "-DVKFMT_NO_AVX2", "-DVKFMT_NO_SIMD"} {
		cases.Replay(t, rows.Path{Compiler: "gcc", Flags: "-O1 -DFLUSH_TO_ZERO " + set}.Build(t, testenv.Read(t, goldenC), "rows.c"))
	}
}

func TestTexelsOfMadeUpLayouts(t *testing.T) {
	t.Parallel()
	spec := variants.WithLayouts(t, variants.OddLayouts...)
	cases := rows.Record(t, kernelCases(spec), pairCases(spec), optionCases(spec))
	cases.Replay(t, []string{string(driver.BuildGo(t, variants.Full(t, golang.Emitter{}, spec), "rows.go"))})
	rows.Record(t, kernelCases(spec)).Replay(t, []string{string(driver.BuildRust(t, variants.Full(t, rust.Emitter{}, spec), "rows.rs"))})
	p := rows.Path{Compiler: "clang", Flags: "-DGUARDED"}
	if testenv.IsExhaustive() {
		p = rows.SlowPaths["sanitized"]
	}
	cases.Replay(t, p.Build(t, variants.Full(t, emitc.Emitter{}, spec), "rows.c"))
}

func withTexels(spec *model.Spec) []*model.Format {
	return slices.DeleteFunc(slices.Clone(spec.Formats), func(f *model.Format) bool { return f.TexelFields() == nil })
}

func randomBytes(random *rand.Rand, n int) []byte {
	data := make([]byte, n)
	for i := range data {
		data[i] = byte(random.Uint32())
	}
	return data
}

var edges = []float32{
	0, float32(math.Copysign(0, -1)), 0.5, -0.5, 1, -1, 1.5, 2.5, 1e-7, 1e-40, -1e-40, 464, 65408, 65520, 1 << 31, 1 << 32, 1 << 52, 1 << 63, 1 << 64, -1 << 63,
	math.MaxFloat32, float32(math.Inf(1)), float32(math.Inf(-1)),
	math.Float32frombits(0x7FC00000), math.Float32frombits(0xFFC12345), math.Float32frombits(0x7F800001),
}

func randomFloat(random *rand.Rand) float32 {
	switch random.IntN(4) {
	case 0:
		return edges[random.IntN(len(edges))]
	case 1:
		return math.Float32frombits(random.Uint32())
	case 2:
		return random.Float32()
	}
	return float32(math.Ldexp(random.NormFloat64(), random.IntN(90)-24))
}

func appendFloats(data []byte, rgba [4]float32) []byte {
	for _, x := range rgba {
		data = binary.LittleEndian.AppendUint32(data, math.Float32bits(x))
	}
	return data
}

func decodeCase(c *interpreter.Interpreter, f *model.Format, skip int, texels []byte) rows.Case {
	r := rows.Case{Name: "decode " + f.Name, Verb: rows.DecodeRow, Skip: uint32(skip), In: texels, From: rows.Surface{Format: f.Value, Width: uint32(len(texels) / c.Size)}}
	for texel := range slices.Chunk(texels, c.Size) {
		r.Want = appendFloats(r.Want, c.Decode(texel))
	}
	return r
}

func encodeCase(c *interpreter.Interpreter, f *model.Format, skip int, row [][4]float32) rows.Case {
	r := rows.Case{Name: "encode " + f.Name, Verb: rows.EncodeRow, Skip: uint32(skip), Want: make([]byte, len(row)*c.Size), To: rows.Surface{Format: f.Value, Width: uint32(len(row))}}
	for i, rgba := range row {
		r.In = appendFloats(r.In, rgba)
		c.Encode(r.Want[i*c.Size:], rgba)
	}
	return r
}

// kernelCases has random rows of each short length for every format, and for every distinct layout
// all codes and all boundaries between them.
func kernelCases(spec *model.Spec) iter.Seq[rows.Case] {
	return func(yield func(rows.Case) bool) {
		random := rand.New(rand.NewPCG(5, 6))
		seen := map[string]bool{}
		for _, f := range withTexels(spec) {
			c := interpreter.New(f)
			var cases []rows.Case
			for length := range testenv.Rounds(36, 71) {
				row := make([][4]float32, length)
				for i := range 4 * length {
					row[i/4][i%4] = randomFloat(random)
				}
				skip := 1 + 2*random.IntN(8)
				cases = append(cases, decodeCase(c, f, skip, randomBytes(random, length*c.Size)), encodeCase(c, f, skip, row))
			}
			if layout := fmt.Sprint(*c); !seen[layout] {
				seen[layout] = true
				texels := c.AllCodes()
				cases = append(cases, decodeCase(c, f, 1, texels), encodeCase(c, f, 1, c.Boundaries(texels)))
			}
			for _, next := range cases {
				if !yield(next) {
					return
				}
			}
		}
	}
}
