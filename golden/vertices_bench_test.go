package golden

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

const vertexCount, vertexStride = 100000, 32

func putFloat(out []byte, i int, x float32) {
	binary.LittleEndian.PutUint32(out[4*i:], math.Float32bits(x))
}

func snorm(code int32, top float32) float32 {
	if x := float32(code) / top; x > -1 {
		return x
	}
	return -1
}

func fromHalf(half uint16) float32 {
	x := math.Float32frombits(uint32(half&0x7FFF)<<13) * 0x1p112
	bits := math.Float32bits(x) | uint32(half&0x8000)<<16
	if x >= 65536 {
		bits |= 0x7F800000
	}
	return math.Float32frombits(bits)
}

// attributes have the loops that a Go programmer would write for some common vertex formats.
var attributes = []struct {
	format     vkformat.Format
	components int
	loop       func(out, in []byte)
}{
	{vkformat.FormatR8G8B8A8Unorm, 4, func(out, in []byte) {
		for i := range vertexCount {
			v, d := (*[4]byte)(in[i*vertexStride:]), (*[16]byte)(out[16*i:])[:]
			putFloat(d, 0, float32(v[0])/255)
			putFloat(d, 1, float32(v[1])/255)
			putFloat(d, 2, float32(v[2])/255)
			putFloat(d, 3, float32(v[3])/255)
		}
	}},
	{vkformat.FormatR8G8B8A8Snorm, 3, func(out, in []byte) {
		for i := range vertexCount {
			v, d := (*[4]byte)(in[i*vertexStride:]), (*[12]byte)(out[12*i:])[:]
			putFloat(d, 0, snorm(int32(int8(v[0])), 127))
			putFloat(d, 1, snorm(int32(int8(v[1])), 127))
			putFloat(d, 2, snorm(int32(int8(v[2])), 127))
		}
	}},
	{vkformat.FormatA2B10G10R10SnormPack32, 3, func(out, in []byte) {
		for i := range vertexCount {
			v, d := int32(binary.LittleEndian.Uint32(in[i*vertexStride:])), (*[12]byte)(out[12*i:])[:]
			putFloat(d, 0, snorm(v<<22>>22, 511))
			putFloat(d, 1, snorm(v<<12>>22, 511))
			putFloat(d, 2, snorm(v<<2>>22, 511))
		}
	}},
	{vkformat.FormatR16G16Unorm, 2, func(out, in []byte) {
		for i := range vertexCount {
			v, d := binary.LittleEndian.Uint32(in[i*vertexStride:]), (*[8]byte)(out[8*i:])[:]
			putFloat(d, 0, float32(v&0xFFFF)/65535)
			putFloat(d, 1, float32(v>>16)/65535)
		}
	}},
	{vkformat.FormatR16G16B16Snorm, 3, func(out, in []byte) {
		for i := range vertexCount {
			v, d := (*[6]byte)(in[i*vertexStride:])[:], (*[12]byte)(out[12*i:])[:]
			putFloat(d, 0, snorm(int32(int16(binary.LittleEndian.Uint16(v))), 32767))
			putFloat(d, 1, snorm(int32(int16(binary.LittleEndian.Uint16(v[2:]))), 32767))
			putFloat(d, 2, snorm(int32(int16(binary.LittleEndian.Uint16(v[4:]))), 32767))
		}
	}},
	{vkformat.FormatR16G16Sfloat, 2, func(out, in []byte) {
		for i := range vertexCount {
			v, d := binary.LittleEndian.Uint32(in[i*vertexStride:]), (*[8]byte)(out[8*i:])[:]
			putFloat(d, 0, fromHalf(uint16(v)))
			putFloat(d, 1, fromHalf(uint16(v>>16)))
		}
	}},
	{vkformat.FormatR16G16B16A16Sfloat, 4, func(out, in []byte) {
		for i := range vertexCount {
			v, d := binary.LittleEndian.Uint64(in[i*vertexStride:]), (*[16]byte)(out[16*i:])[:]
			putFloat(d, 0, fromHalf(uint16(v)))
			putFloat(d, 1, fromHalf(uint16(v>>16)))
			putFloat(d, 2, fromHalf(uint16(v>>32)))
			putFloat(d, 3, fromHalf(uint16(v>>48)))
		}
	}},
	{vkformat.FormatR32G32Sfloat, 2, func(out, in []byte) {
		for i := range vertexCount {
			*(*[8]byte)(out[8*i:]) = [8]byte(in[i*vertexStride:])
		}
	}},
	{vkformat.FormatR32G32B32Sfloat, 3, func(out, in []byte) {
		for i := range vertexCount {
			*(*[12]byte)(out[12*i:]) = [12]byte(in[i*vertexStride:])
		}
	}},
	{vkformat.FormatR32G32B32Sfloat, 4, func(out, in []byte) {
		for i := range vertexCount {
			*(*[12]byte)(out[16*i:]) = [12]byte(in[i*vertexStride:])
			putFloat(out, 4*i+3, 1)
		}
	}},
}

// BenchmarkVertices gives the time for attributes that are 32 bytes apart and go to floats, as a multiple of a plain
// loop's. Each is spelt as a frame, and as a surface one texel wide.
func BenchmarkVertices(b *testing.B) {
	for _, compiler := range []string{"gcc", "clang"} {
		b.Run(compiler, func(b *testing.B) {
			report(b, "loops", ratios(runC(b, compiler, []string{"testdata/vertices_bench.c"})))
		})
	}
	b.Run("go", func(b *testing.B) {
		random := rand.New(rand.NewPCG(3, 4))
		in, out := make([]byte, vertexStride*vertexCount), make([]byte, 16*vertexCount)
		all := map[string]float64{}
		for b.Loop() {
			for _, a := range attributes {
				for i := range vertexCount {
					a.format.Encode(in[i*vertexStride:], [4]float32{random.Float32() - 0.5, random.Float32(), random.Float32() - 0.5, 1})
				}
				floats := vkformat.FormatFromComponents(vkformat.FormatNumericSfloat, 32, a.components)
				from := a.format.Frame(vertexCount, 1, in)
				from.Planes[0].Stride = vertexStride
				column := vkformat.FormatSurface{Format: a.format, Width: 1, Height: vertexCount, Pitches: [3]int{vertexStride}}
				asFrame, asSurface, plain := math.Inf(1), math.Inf(1), math.Inf(1)
				for range 100 {
					asFrame = min(asFrame, fastest(1, func() {
						check(b, vkformat.FormatConvertFrame(floats.Frame(vertexCount, 1, out), from, vkformat.FormatOptions{}))
					}))
					asSurface = min(asSurface, fastest(1, func() { check(b, vkformat.FormatConvert(surfaceOf(floats, 1, vertexCount), out, column, in)) }))
					plain = min(plain, fastest(1, func() { a.loop(out, in) }))
				}
				all[fmt.Sprint(a.format, ">", a.components)] = asFrame / plain
				all[fmt.Sprint(a.format, ">", a.components, ",surface")] = asSurface / plain
			}
		}
		report(b, "loops", all)
	})
}

func check(b *testing.B, err error) {
	if err != nil {
		b.Fatal(err)
	}
}
