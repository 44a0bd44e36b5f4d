package golden

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// report gives the median and the highest of some ratios, and logs whose are the highest.
func report(b *testing.B, unit string, ratios map[string]float64) {
	names := slices.SortedFunc(maps.Keys(ratios), func(x, y string) int { return cmp.Compare(ratios[y], ratios[x]) })
	b.ReportMetric(0, "ns/op")
	b.ReportMetric((ratios[names[len(names)/2]]+ratios[names[(len(names)-1)/2]])/2, unit+"-median")
	b.ReportMetric(ratios[names[0]], unit+"-slowest")
	var slowest []string
	for _, name := range names[:6] {
		slowest = append(slowest, fmt.Sprintf("%s %.3g", model.ShortName(name), ratios[name]))
	}
	b.Logf("%s: %s", unit, strings.Join(slowest, ", "))
}

// runC builds a program of testdata that takes times itself, and returns its output.
func runC(b *testing.B, compiler string, args ...string) (output string) {
	program := filepath.Join(b.TempDir(), "bench")
	testenv.Run(b, ".", compiler, append([]string{"-O2", "-DNDEBUG", "-I.", "-o", program}, args...)...)
	for b.Loop() {
		output = testenv.Run(b, ".", program)
	}
	return output
}

// BenchmarkRows gives the time for 4,096 texels as a multiple of a copy of their floats.
func BenchmarkRows(b *testing.B) {
	for _, build := range []string{"gcc", "clang", "gcc -DVKFMT_NO_AVX2", "gcc -DVKFMT_NO_SIMD"} {
		b.Run(build, func(b *testing.B) {
			words := strings.Fields(build + " testdata/texels_bench.c")
			decode := map[string]float64{}
			encode := map[string]float64{}
			for line := range strings.Lines(runC(b, words[0], words[1:]...)) {
				var name string
				var d, e float64
				fmt.Sscan(line, &name, &d, &e)
				decode[name] = d
				encode[name] = e
			}
			report(b, "decode", decode)
			report(b, "encode", encode)
		})
	}
	b.Run("go", func(b *testing.B) {
		decode := map[string]float64{}
		encode := map[string]float64{}
		for b.Loop() {
			for _, f := range vkformat.AllFormats() {
				if f.HasTexels() {
					decode[f.String()], encode[f.String()] = timeRows(f)
				}
			}
		}
		report(b, "decode", decode)
		report(b, "encode", encode)
	})
}

// timeRows does as testdata/texels_bench.c.
func timeRows(f vkformat.Format) (decode, encode float64) {
	const count, rounds = 4096, 100
	texels := randomBytes(rand.New(rand.NewPCG(1, 2)), count*f.BlockSize())
	encoded := make([]byte, len(texels))
	values := make([][4]float32, count)
	decoded := make([][4]float32, count)
	f.DecodeRow(texels, values)
	jobs := []func(){func() { copy(decoded, values) }, func() { f.DecodeRow(texels, decoded) }, func() { f.EncodeRow(encoded, values) }}
	best := []time.Duration{time.Hour, time.Hour, time.Hour}
	for round := range 3 * rounds {
		job := round / 10 % 3
		start := time.Now()
		jobs[job]()
		best[job] = min(best[job], time.Since(start))
	}
	return float64(best[1]) / float64(best[0]), float64(best[2]) / float64(best[0])
}

// BenchmarkConvert gives the time for 1920x1080 as a multiple of SDL2's and of libyuv's.
func BenchmarkConvert(b *testing.B) {
	testenv.Header(b, "SDL2/SDL.h")
	testenv.Header(b, "libyuv.h")
	sdl := map[string]float64{}
	libyuv := map[string]float64{}
	for line := range strings.Lines(runC(b, "gcc", "testdata/convert_bench.c", "-lSDL2", "-lyuv")) {
		var name string
		var ours, s, y float64
		fmt.Sscan(line, &name, &ours, &s, &y)
		sdl[name] = ours / s
		libyuv[name] = ours / y
		b.Logf("%-18s ours %.2f ms, SDL2 %.2f ms, libyuv %.2f ms", name, ours, s, y)
	}
	report(b, "SDL2", sdl)
	report(b, "libyuv", libyuv)
}
