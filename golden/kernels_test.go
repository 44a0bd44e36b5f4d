package golden

import (
	"encoding/binary"
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	golang "github.com/vkfmtgen/vkfmtgen/emit/go"
	"github.com/vkfmtgen/vkfmtgen/emit/rust"
	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestTexelsOnEveryPath(t *testing.T) {
	t.Parallel()
	spec := variants.Load(t, vkfmtgen.Input{})
	cases := record(t, kernelCases(spec), pairCases(spec), videoCases(t, spec), optionCases(spec), blockCases(t, spec), blockOracles(t, spec), mixedCases(), refusals())
	t.Run("go", func(t *testing.T) {
		cases.replay(t, []string{string(buildGo(t, testenv.Read(t, goldenGo), "rows.go"))})
	})
	t.Run("rust", func(t *testing.T) {
		t.Parallel()
		record(t, kernelCases(spec)).replay(t, []string{string(buildRust(t, testenv.Read(t, goldenRust), "rows.rs", "-O", "-Coverflow-checks"))})
	})
	for architecture, emulator := range goEmulators {
		t.Run("go-"+architecture, func(t *testing.T) {
			testenv.Exhaustive(t)
			t.Parallel()
			program := buildGo(t, testenv.Read(t, goldenGo), "rows.go", "GOARCH="+architecture)
			cases.replay(t, []string{testenv.Tool(t, emulator), string(program)})
		})
	}
	for _, paths := range []map[string]path{quickPaths, slowPaths} {
		for name, p := range paths {
			t.Run(name, func(t *testing.T) {
				if _, isSlow := slowPaths[name]; isSlow {
					testenv.Exhaustive(t)
				}
				t.Parallel()
				cases.replay(t, p.build(t, testenv.Read(t, goldenC)))
			})
		}
	}
}

// Flush-to-zero may change what 64-bit floats and the alpha option give, as docs/texels.md says, and nothing else.
func TestFlushToZero(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	spec := variants.Load(t, vkfmtgen.Input{})
	hasDoubles := func(s surface) bool {
		f := vkformat.Format(s.Format)
		return f.Numeric() == vkformat.FormatNumericSfloat && f.ComponentBits() == 64
	}
	unaffected := func(cases iter.Seq[rowCase]) iter.Seq[rowCase] {
		return func(yield func(rowCase) bool) {
			for c := range cases {
				if !hasDoubles(c.to) && !hasDoubles(c.from) && c.options.Alpha == 0 && !yield(c) {
					return
				}
			}
		}
	}
	cases := record(t, unaffected(kernelCases(spec)), unaffected(pairCases(spec)), unaffected(videoCases(t, spec)), unaffected(blockCases(t, spec)))
	for _, set := range []string{"", "-DVKFMT_NO_AVX2", "-DVKFMT_NO_SIMD"} {
		cases.replay(t, path{"gcc", "-O1 -DFLUSH_TO_ZERO " + set, ""}.build(t, testenv.Read(t, goldenC)))
	}
}

func TestTexelsOfMadeUpLayouts(t *testing.T) {
	t.Parallel()
	spec := variants.WithLayouts(t, variants.OddLayouts...)
	cases := record(t, kernelCases(spec), pairCases(spec), optionCases(spec))
	cases.replay(t, []string{string(buildGo(t, variants.Full(t, golang.Emitter{}, spec), "rows.go"))})
	record(t, kernelCases(spec)).replay(t, []string{string(buildRust(t, variants.Full(t, rust.Emitter{}, spec), "rows.rs"))})
	p := path{"clang", "-DGUARDED", ""}
	if testenv.IsExhaustive() {
		p = slowPaths["sanitized"]
	}
	cases.replay(t, p.build(t, variants.Full(t, emitc.Emitter{}, spec)))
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

func (c *interpreter) decodeCase(f *model.Format, skip int, texels []byte) rowCase {
	r := rowCase{name: "decode " + f.Name, verb: decodeRow, skip: uint32(skip), in: texels, from: surface{Format: f.Value, Width: uint32(len(texels) / c.size)}}
	for texel := range slices.Chunk(texels, c.size) {
		r.want = appendFloats(r.want, c.decode(texel))
	}
	return r
}

func (c *interpreter) encodeCase(f *model.Format, skip int, row [][4]float32) rowCase {
	r := rowCase{name: "encode " + f.Name, verb: encodeRow, skip: uint32(skip), want: make([]byte, len(row)*c.size), to: surface{Format: f.Value, Width: uint32(len(row))}}
	for i, rgba := range row {
		r.in = appendFloats(r.in, rgba)
		c.encode(r.want[i*c.size:], rgba)
	}
	return r
}

// kernelCases has random rows of each short length for every format, and for every distinct layout
// all codes and all boundaries between them.
func kernelCases(spec *model.Spec) iter.Seq[rowCase] {
	return func(yield func(rowCase) bool) {
		random := rand.New(rand.NewPCG(5, 6))
		seen := map[string]bool{}
		for _, f := range withTexels(spec) {
			c := newInterpreter(f)
			var cases []rowCase
			for length := range testenv.Rounds(36, 71) {
				row := make([][4]float32, length)
				for i := range 4 * length {
					row[i/4][i%4] = randomFloat(random)
				}
				skip := 1 + 2*random.IntN(8)
				cases = append(cases, c.decodeCase(f, skip, randomBytes(random, length*c.size)), c.encodeCase(f, skip, row))
			}
			if layout := fmt.Sprint(*c); !seen[layout] {
				seen[layout] = true
				texels := c.allCodes()
				cases = append(cases, c.decodeCase(f, 1, texels), c.encodeCase(f, 1, c.boundaries(texels)))
			}
			for _, next := range cases {
				if !yield(next) {
					return
				}
			}
		}
	}
}

// allCodes counts through the codes of each field. A field of more than 16 bits gets a spread of them.
func (c *interpreter) allCodes() []byte {
	count := 1
	for _, f := range c.fields {
		if f.bits <= 16 {
			count = max(count, 1<<(f.bits+c.exponent.bits))
		} else {
			count = max(count, 1<<12)
		}
	}
	count += 20 // so that the last codes are not all left to scalar code
	texels := make([]byte, count*c.size)
	for i := range uint64(count) {
		texel := texels[int(i)*c.size:]
		c.exponent.put(texel, i>>c.fields[0].bits)
		for _, f := range c.fields {
			code := i + uint64(f.channel)
			if f.bits > 16 {
				code = code * 0x9E3779B97F4A7C15 >> (i % 64)
			}
			f.put(texel, code)
		}
	}
	return texels
}

// boundaries returns, for each texel, the floats around the middle between its codes and the next ones.
func (c *interpreter) boundaries(texels []byte) (row [][4]float32) {
	for texel := range slices.Chunk(texels, c.size) {
		var around [3][4]float32
		step := c.step(c.exponent.get(texel))
		for _, f := range c.fields {
			code := f.get(texel)
			middle := float32((float64(f.toFloat(code, step)) + float64(f.toFloat((code+1)&f.mask(), step))) / 2)
			switch {
			case f.kind == model.CodingSRGB && code < f.mask():
				middle = f.curve[2*code+1]
			case f.kind == model.CodingUnorm:
				middle = float32((float64(code) + 0.5) / float64(f.mask()))
			case f.kind == model.CodingSnorm:
				middle = float32((float64(f.toInt(code)) + 0.5) / float64(f.mask()>>1))
			case f.kind == model.CodingMantissa:
				middle = float32((float64(code) + 0.5) * step)
			}
			for i := range around {
				around[i][f.channel] = math.Float32frombits(math.Float32bits(middle) + uint32(i) - 1)
			}
		}
		row = append(row, around[:]...)
	}
	return row
}
