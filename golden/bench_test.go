package golden

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/emit"
	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

// BenchmarkC reports the times that testdata/bench.cpp takes itself.
func BenchmarkC(b *testing.B) {
	testenv.VulkanHeaders(b)
	for _, compiler := range []string{"g++", "clang++"} {
		b.Run(compiler, func(b *testing.B) {
			program := filepath.Join(b.TempDir(), "bench")
			testenv.Run(b, ".", compiler, "-std=c++14", "-O2", "-DNDEBUG", "-I.", "-o", program, "testdata/bench.cpp")
			var out string
			for b.Loop() {
				out = testenv.Run(b, ".", program)
			}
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

// BenchmarkInclude compiles a file that only includes a header.
func BenchmarkInclude(b *testing.B) {
	testenv.VulkanHeaders(b)
	spec, err := builtin.Spec()
	if err != nil {
		b.Fatal(err)
	}
	header, err := emitc.Emitter{}.Emit(spec, emit.Options{})
	if err != nil {
		b.Fatal(err)
	}
	dir := filepath.Dir(testenv.Write(b, "vkfmt.h", string(header)))
	for _, compiler := range []string{"gcc", "clang", "g++", "clang++"} {
		for _, name := range []string{"vkfmt.h", "vulkan/vulkan.h"} {
			b.Run(compiler+"/"+filepath.Base(name), func(b *testing.B) {
				testenv.WriteIn(b, dir, "unit.c", "#include <"+name+">\n")
				for b.Loop() {
					testenv.Run(b, dir, compiler, "-w", "-I.", "-c", "unit.c")
				}
			})
		}
	}
}
