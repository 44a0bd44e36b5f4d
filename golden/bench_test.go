package golden

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// BenchmarkC reports the times that testdata/bench.cpp takes itself.
func BenchmarkC(b *testing.B) {
	testenv.VulkanHeaders(b)
	for _, compiler := range []string{"g++", "clang++"} {
		b.Run(compiler, func(b *testing.B) {
			out := runC(b, compiler, []string{"-std=c++14", "testdata/bench.cpp"})
			b.ReportMetric(0, "ns/op")
			for line := range strings.Lines(out) {
				var name string
				var time float64
				fmt.Sscan(line, &name, &time)
				b.ReportMetric(time, "ns/"+name)
			}
		})
	}
}

var compilers = []string{"gcc", "clang", "g++", "clang++"}

// BenchmarkInclude compiles files that only include a header. They take turns, and so share the machine's noise.
func BenchmarkInclude(b *testing.B) {
	testenv.VulkanHeaders(b)
	with := func(flags ...string) string {
		path := filepath.Join(b.TempDir(), "vkfmt.h")
		testenv.Run(b, ".", "go", append([]string{"run", "../cmd/vkfmtgen", "-o", path}, flags...)...)
		return fmt.Sprintf("#include %q\n", path)
	}
	units := map[string]string{
		"vulkan.h":     testenv.Write(b, "unit.c", "#include <vulkan/vulkan.h>\n"),
		"no-options":   testenv.Write(b, "unit.c", with()),
		"no-decoders":  testenv.Write(b, "unit.c", with("--texels", "--apis=all")),
		"every-option": testenv.Write(b, "unit.c", "#include \"vkfmt.h\"\n"),
		"extern":       testenv.Write(b, "unit.c", "#define VKFMT_EXTERN\n#include \"vkfmt.h\"\n"),
	}
	for _, compiler := range compilers {
		b.Run(compiler, func(b *testing.B) {
			times := map[string][]float64{}
			for b.Loop() {
				for name, unit := range units {
					start := time.Now()
					testenv.Run(b, ".", compiler, "-w", "-O2", "-I.", "-c", unit, "-o", unit+".o")
					times[name] = append(times[name], 1000*time.Since(start).Seconds())
				}
			}
			b.ReportMetric(0, "ns/op")
			for name, all := range times {
				slices.Sort(all)
				b.ReportMetric(all[len(all)/2], name+"-ms")
			}
		})
	}
}

// BenchmarkImplementation compiles the one file that holds all tables and kernels.
func BenchmarkImplementation(b *testing.B) {
	unit := testenv.Write(b, "unit.c", "#define VKFMT_IMPLEMENTATION\n#include \"vkfmt.h\"\n")
	for _, compiler := range compilers {
		b.Run(compiler, func(b *testing.B) {
			for b.Loop() {
				testenv.Run(b, ".", compiler, "-w", "-O2", "-I.", "-c", unit, "-o", unit+".o")
			}
			b.ReportMetric(float64(len(testenv.Read(b, unit+".o"))), "object-bytes")
		})
	}
}
