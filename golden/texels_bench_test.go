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

	"github.com/vkfmtgen/vkfmtgen/golden/internal/driver"
	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// report gives the median, the high percentiles and the highest of some ratios, and logs the ten highest.
func report(b *testing.B, unit string, ratios map[string]float64) {
	names := slices.SortedFunc(maps.Keys(ratios), func(x, y string) int { return cmp.Compare(ratios[y], ratios[x]) })
	b.ReportMetric(0, "ns/op")
	b.ReportMetric((ratios[names[len(names)/2]]+ratios[names[(len(names)-1)/2]])/2, unit+"-median")
	b.ReportMetric(ratios[names[0]], unit+"-slowest")
	if len(names) >= 1000 {
		b.ReportMetric(ratios[names[len(names)/10]], unit+"-p90")
		b.ReportMetric(ratios[names[len(names)/1000]], unit+"-p99.9")
	}
	var slowest []string
	for _, name := range names[:10] {
		slowest = append(slowest, fmt.Sprintf("%s %.3g", model.ShortName(name), ratios[name]))
	}
	b.Logf("%s: %s", unit, strings.Join(slowest, ", "))
}

func buildBenchmark(b *testing.B, compiler string, flags []string) (program string) {
	program = filepath.Join(b.TempDir(), "bench")
	testenv.Run(b, ".", compiler, append([]string{"-O2", "-DNDEBUG", "-I.", "-o", program}, flags...)...)
	return program
}

// runC builds a program of testdata that takes times itself, and returns its output.
func runC(b *testing.B, compiler string, flags []string, args ...string) (output string) {
	program := buildBenchmark(b, compiler, flags)
	for b.Loop() {
		output = testenv.Run(b, ".", program, args...)
	}
	return output
}

// BenchmarkRows gives the time for 4,096 texels as a multiple of a copy of their floats.
func BenchmarkRows(b *testing.B) {
	for _, build := range []string{"gcc", "clang", "gcc -DVKFMT_NO_AVX2", "gcc -DVKFMT_NO_SIMD"} {
		b.Run(build, func(b *testing.B) {
			words := strings.Fields(build + " testdata/texels_bench.c")
			decode, encode := parseRows(runC(b, words[0], words[1:]))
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
					unit, d, e := timeRows(f)
					decode[f.String()], encode[f.String()] = d/unit, e/unit
				}
			}
		}
		report(b, "decode", decode)
		report(b, "encode", encode)
	})
}

// BenchmarkRustRows gives the time for 4,096 texels as a multiple of Go's.
func BenchmarkRustRows(b *testing.B) {
	program := driver.BuildRust(b, testenv.Read(b, goldenRust), "rows.rs", "-O")
	var decode, encode map[string]float64
	for b.Loop() {
		decode, encode = parseRows(testenv.Run(b, ".", string(program), "times"))
		for name := range decode {
			f, _ := vkformat.ParseFormat(name)
			_, d, e := timeRows(f)
			decode[name] /= d
			encode[name] /= e
		}
	}
	report(b, "decode", decode)
	report(b, "encode", encode)
}

// parseRows reads lines of a format's name and its two times.
func parseRows(output string) (decode, encode map[string]float64) {
	decode = map[string]float64{}
	encode = map[string]float64{}
	for line := range strings.Lines(output) {
		var name string
		var d, e float64
		fmt.Sscan(line, &name, &d, &e)
		decode[name] = d
		encode[name] = e
	}
	return decode, encode
}

// timeRows returns the seconds for a copy of the floats, for decoding and for encoding.
func timeRows(f vkformat.Format) (copying, decode, encode float64) {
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
	return best[0].Seconds(), best[1].Seconds(), best[2].Seconds()
}
