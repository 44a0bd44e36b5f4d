package golden

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	golang "github.com/vkfmtgen/vkfmtgen/emit/go"
	"github.com/vkfmtgen/vkfmtgen/emit/rust"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

const goldenGo, goldenC, goldenRust = "vkformat/vkformat.go", "vkfmt.h", "vkfmt.rs"

func TestGoldenFilesAreCurrent(t *testing.T) {
	command := filepath.Join(t.TempDir(), "vkfmtgen")
	testenv.Run(t, ".", "go", "build", "-o", command, "../cmd/vkfmtgen")
	lines := regexp.MustCompile(`(?m)^//go:generate go run ../cmd/vkfmtgen (.*)`).FindAllStringSubmatch(testenv.Read(t, "golden.go"), -1)
	if len(lines) < 5 {
		t.Fatalf("golden.go generates %d files", len(lines))
	}
	for _, line := range lines {
		testenv.Run(t, ".", command, append(strings.Fields(line[1]), "--check")...)
	}
}

func TestGoAndCHaveTheSameCalls(t *testing.T) {
	calls := func(file, pattern, except string) (names []string) {
		for _, m := range regexp.MustCompile(pattern).FindAllStringSubmatch(testenv.Read(t, file), -1) {
			name := strings.ToLower(strings.ReplaceAll(m[1], "_", ""))
			if !regexp.MustCompile(except).MatchString(name) {
				names = append(names, name)
			}
		}
		slices.Sort(names)
		return slices.Compact(names)
	}
	// The exceptions are what each language spells in its own way.
	inGo := calls(goldenGo, `(?m)^func (?:\(\w+ \*?Format\w*\) |Format)([A-Z]\w*)`, "^string$|marshal|^error$|^format$|image$")
	inC := calls(goldenC, `(?m)^VKFMT_IMPL_(?:QUERY|CALL) [^(]*?vkfmt_(\w+)\([^{;]*;`, "^format(count)?$|name$|^parse$")
	if diff := cmp.Diff(inGo, inC); diff != "" || len(inGo) < 75 {
		t.Errorf("%d calls (-Go +C):\n%s", len(inGo), diff)
	}
}

// The libraries are built once, and everything that runs them is a subtest.
func TestGoldenLibraries(t *testing.T) {
	t.Parallel()
	spec := variants.Load(t, vkfmtgen.Input{})
	inGo := buildGo(t, testenv.Read(t, goldenGo), "driver.go")
	t.Run("go", func(t *testing.T) { checkGolden(t, inGo, spec) })
	t.Run("rust", func(t *testing.T) {
		t.Parallel()
		inRust := buildRust(t, testenv.Read(t, goldenRust), "driver.rs")
		checkGolden(t, inRust, spec)
		withoutDecoders := variants.Emit(t, golang.Emitter{}, spec, emit.Options{Texels: true})
		t.Run("as Go", func(t *testing.T) { checkSameAnswers(t, buildGo(t, withoutDecoders, "driver.go"), inRust, spec) })
	})
	for compiler, flags := range map[string][]string{"gcc": checked(), "clang": {"-std=c99", "-O2"}} {
		t.Run(compiler, func(t *testing.T) {
			if compiler == "clang" {
				testenv.Exhaustive(t)
			}
			t.Parallel()
			inC := buildC(t, testenv.Read(t, goldenC), "driver.c", compiler, flags...)
			checkGolden(t, inC, spec)
			t.Run("as Go", func(t *testing.T) { checkSameAnswers(t, inGo, inC, spec) })
		})
	}
}

func checkGolden(t *testing.T, l library, spec *model.Spec) {
	t.Run("model", func(t *testing.T) { checkModel(t, l, spec) })
	t.Run("known", func(t *testing.T) { checkKnown(t, l, spec, knownCopies) })
	t.Run("copies", func(t *testing.T) { checkCopyOracles(t, l, spec) })
	t.Run("khronos-format-utils", func(t *testing.T) { checkKhronos(t, l) })
	t.Run("ktx-layouts", func(t *testing.T) { checkKTXLayouts(t, l, spec) })
	t.Run("ktx-sizes", func(t *testing.T) { checkKTXSizes(t, l, spec) })
	t.Run("driver-texels", func(t *testing.T) { checkDriverTexels(t, l, spec) })
}

func TestMadeUpFormats(t *testing.T) {
	t.Parallel()
	spec := variants.Example(t)
	inGo := buildGo(t, variants.Full(t, golang.Emitter{}, spec), "driver.go")
	inC := buildC(t, variants.Full(t, emitc.Emitter{}, spec), "driver.c", "clang", checked()...)
	checkModel(t, inGo, spec)
	checkSameAnswers(t, inGo, inC, spec)
	checkSameAnswers(t, inGo, buildRust(t, variants.Full(t, rust.Emitter{}, spec), "driver.rs"), spec)

	const one, half, quarter = "1065353216", "1056964608", "1048576000"
	checkKnown(t, inGo, spec, []known{
		{"decode", "R3G3B2_UNORM_PACK8_ACME", "e3", one + " 0 " + one + " " + one + " 7 0 3 1"},
		{"decode", "E4B4G4R4_UFLOAT_PACK16_ACME", "4870", half + " " + quarter + " 0 " + one + " 8 4 0 7"},
		{"decode", "G16R16_SFIXED5_ACME", "10000800", quarter + " " + half + " 0 " + one + " 8 16 0 1"},
		{"encode", "R9X7G9X7_UNORM_2PACK16_ACME", one + " 0 0 0", "80ff0000"},
		{"encodeint", "R24_UINT_ACME", "99999999 0 0 0", "ffffff"},
		{"encodeint", "X12_D20_UNORM_PACK32_ACME", "74565 0 0 0", "45230100"},
		{"size", "ASTC_7x3x2_SRGB_BLOCK_ACME", "8 4 3 0 2", "128 4 256 1:15:8x4x3:32:64:0:128"},
		{"size", "D8_UNORM_S16_UINT_ACME", "2 2 1 0 1", "12 2 12 2:8:2x2x1:2:4:0:4 4:10:2x2x1:4:8:4:8"},
	})
}

// The oracle of required support is for an older release than the golden files.
func TestRequiredSupportOracle(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	spec := variants.Load(t, vkfmtgen.Input{Dir: testenv.Data(t, "spec", "1.3.275")})
	checkRequiredSupport(t, buildGo(t, variants.Full(t, golang.Emitter{}, spec), "driver.go"), spec)
	checkRequiredSupport(t, buildC(t, variants.Full(t, emitc.Emitter{}, spec), "driver.c", "gcc"), spec)
	checkRequiredSupport(t, buildRust(t, variants.Full(t, rust.Emitter{}, spec), "driver.rs"), spec)
}
