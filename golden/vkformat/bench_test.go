package vkformat

import (
	"math"
	"math/rand/v2"
	"testing"
	"time"
)

var sink int

// The mix is long enough that a branch predictor cannot learn it, as in ../testdata/bench.cpp.
func BenchmarkBlockSize(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	all := AllFormats()
	mix := make([]Format, 1<<16)
	for i := range mix {
		mix[i] = all[random.IntN(len(all))]
	}
	measure(b, len(mix), func() {
		sum := 0
		for _, f := range mix {
			sum += f.BlockSize()
		}
		sink = sum
	})
}

// measure reports the best round, as the C benchmark does, so that the two can be compared.
func measure(b *testing.B, items int, work func()) {
	best := time.Hour
	for b.Loop() {
		start := time.Now()
		work()
		best = min(best, time.Since(start))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(best)/float64(items), "ns/item")
}

func plainRGBA8(texels []byte, rgba [][4]float32) {
	for i := range rgba {
		t := texels[4*i : 4*i+4]
		out := &rgba[i]
		out[0] = float32(t[0]) / 255
		out[1] = float32(t[1]) / 255
		out[2] = float32(t[2]) / 255
		out[3] = float32(t[3]) / 255
	}
}

func plain565(texels []byte, rgba [][4]float32) {
	for i := range rgba {
		word := uint16(texels[2*i]) | uint16(texels[2*i+1])<<8
		out := &rgba[i]
		out[0] = float32(word>>11) / 31
		out[1] = float32(word>>5&63) / 63
		out[2] = float32(word&31) / 31
		out[3] = 1
	}
}

func plainHalf(texels []byte, rgba [][4]float32) {
	half := func(low, high byte) float32 {
		sign := uint32(high&0x80) << 24
		magnitude := uint32(high&0x7F)<<8 | uint32(low)
		if magnitude >= 0x7C00 {
			return math.Float32frombits(sign | 0x7F800000 | magnitude<<13)
		}
		if magnitude < 0x400 {
			return math.Float32frombits(sign | math.Float32bits(float32(magnitude)*0x1p-24))
		}
		return math.Float32frombits(sign | (magnitude<<13 + 112<<23))
	}
	for i := range rgba {
		t := texels[8*i : 8*i+8]
		out := &rgba[i]
		out[0] = half(t[0], t[1])
		out[1] = half(t[2], t[3])
		out[2] = half(t[4], t[5])
		out[3] = half(t[6], t[7])
	}
}

func BenchmarkDecodeRow(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	rgba := make([][4]float32, 4096)
	for _, c := range []struct {
		name  string
		f     Format
		plain func([]byte, [][4]float32)
	}{{"rgba8", FormatR8G8B8A8Unorm, plainRGBA8}, {"565", FormatR5G6B5UnormPack16, plain565}, {"half", FormatR16G16B16A16Sfloat, plainHalf}} {
		for i := range rgba {
			rgba[i] = [4]float32{random.Float32(), random.Float32(), random.Float32(), random.Float32()}
		}
		texels := make([]byte, len(rgba)*c.f.BlockSize())
		c.f.EncodeRow(texels, rgba)
		run := func(name string, decode func([]byte, [][4]float32)) {
			b.Run(c.name+"/"+name, func(b *testing.B) {
				measure(b, len(rgba), func() { decode(texels, rgba) })
			})
		}
		run("generated", func(texels []byte, rgba [][4]float32) { c.f.DecodeRow(texels, rgba) })
		run("plain", c.plain)
	}
}
