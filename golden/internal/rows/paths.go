package rows

import (
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/driver"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// Path is a way to build and run the C driver, which takes its own way through the header.
type Path struct{ Compiler, Flags, Emulator string }

var (
	withSanitizers = strings.Join(driver.Sanitized, " ")
	// QuickPaths are taken in every run: one with vectors and one without.
	QuickPaths = map[string]Path{
		"unoptimized": {"gcc", "-Og -DGUARDED", ""},
		"tcc":         {"tcc", "", ""},
	}
	// SlowPaths are taken in an exhaustive run.
	SlowPaths = map[string]Path{
		"gcc":                {"gcc", "-O2 -DGUARDED", ""},
		"baseline":           {"clang", "-O1 -DGUARDED -DVKFMT_NO_AVX2", ""},
		"sanitized":          {"gcc", withSanitizers, ""},
		"sanitized-baseline": {"gcc", withSanitizers + " -DVKFMT_NO_AVX2", ""},
		"sanitized-scalar":   {"clang", withSanitizers + " -DVKFMT_NO_SIMD", ""},
		"clang":              {"clang", "-O2 -DGUARDED", ""},
		"fused":              {"gcc", "-O2 -march=native -ffp-contract=fast", ""},
		"x87":                {"gcc", "-O2 -mfpmath=387", ""},
		"x87-32-bit":         {"i686-linux-gnu-gcc", "-O2 -static", "qemu-i386"},
		"MinGW":              {"x86_64-w64-mingw32-gcc", "-O2", "wine"},
		"NEON":               {"aarch64-linux-gnu-gcc", "-O2 -DGUARDED -static", "qemu-aarch64"},
		"big-endian":         {"s390x-linux-gnu-gcc", "-O1 -static", "qemu-s390x"},
	}
	// GoEmulators has the other values of GOARCH that the Go driver runs as. Go's runtime crashes in qemu-i386, so
	// that one runs as it is.
	GoEmulators = map[string]string{"386": "env", "arm": "qemu-arm", "arm64": "qemu-aarch64"}
)

// Build returns the command line of a program.
func (p Path) Build(t *testing.T, header, source string) []string {
	program := string(driver.BuildC(t, header, source, p.Compiler, strings.Fields(p.Flags)...))
	switch p.Emulator {
	case "":
		return []string{program}
	case "wine":
		return []string{"env", driver.WinePrefix(), "WINEDEBUG=-all", "WINEDLLOVERRIDES=mscoree,mshtml=", testenv.Tool(t, "wine"), program + ".exe"}
	}
	return []string{testenv.Tool(t, p.Emulator), program}
}
