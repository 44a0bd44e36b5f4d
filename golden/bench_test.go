package golden

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// BenchmarkC reports the times that testdata/bench.cpp takes itself.
func BenchmarkC(b *testing.B) {
	testenv.VulkanHeaders(b)
	for _, compiler := range []string{"g++", "clang++"} {
		b.Run(compiler, func(b *testing.B) {
			out := runC(b, compiler, "-std=c++14", "testdata/bench.cpp")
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
	with := func(flags ...string) string {
		path := filepath.Join(b.TempDir(), "vkfmt.h")
		testenv.Run(b, ".", "go", append([]string{"run", "../cmd/vkfmtgen", "-o", path}, flags...)...)
		return fmt.Sprintf("#include %q", path)
	}
	sources := map[string]string{
		"vulkan.h":       "#include <vulkan/vulkan.h>",
		"no options":     with(),
		"texels":         with("--texels"),
		"every option":   `#include "vkfmt.h"`,
		"extern":         "#define VKFMT_EXTERN\n#include \"vkfmt.h\"",
		"implementation": "#define VKFMT_IMPLEMENTATION\n#include \"vkfmt.h\"",
	}
	for _, compiler := range []string{"gcc", "clang", "g++", "clang++"} {
		for name, source := range sources {
			b.Run(compiler+"/"+name, func(b *testing.B) {
				unit := testenv.Write(b, "unit.c", source+"\n")
				for b.Loop() {
					testenv.Run(b, ".", compiler, "-w", "-O2", "-I.", "-c", unit, "-o", unit+".o")
				}
				b.ReportMetric(float64(len(testenv.Read(b, unit+".o"))), "object-bytes")
			})
		}
	}
}
