package golden

import (
	"iter"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen"
	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	golang "github.com/vkfmtgen/vkfmtgen/emit/go"
	"github.com/vkfmtgen/vkfmtgen/emit/rust"
	"github.com/vkfmtgen/vkfmtgen/golden/internal/driver"
	"github.com/vkfmtgen/vkfmtgen/golden/internal/rows"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

const goldenGo, goldenC, goldenRust = "vkformat/vkformat.go", "vkfmt.h", "vkfmt.rs"

func TestMain(m *testing.M) { os.Exit(driver.Main(m)) }

func builtin(t *testing.T) *model.Spec { return variants.Load(t, vkfmtgen.Input{}) }

func oneIf(b bool) int {
	if b {
		return 1
	}
	return 0
}

// inEveryLanguage runs a check on the driver of each golden library.
func inEveryLanguage(t *testing.T, check func(*testing.T, driver.Program, *model.Spec)) {
	t.Parallel()
	spec := builtin(t)
	for name, build := range map[string]func(*testing.T) driver.Program{
		"go": func(t *testing.T) driver.Program { return driver.BuildGo(t, testenv.Read(t, goldenGo), "driver.go") },
		"rust": func(t *testing.T) driver.Program {
			return driver.BuildRust(t, testenv.Read(t, goldenRust), "driver.rs")
		},
		"gcc": func(t *testing.T) driver.Program {
			return driver.BuildC(t, testenv.Read(t, goldenC), "driver.c", "gcc", driver.Checked()...)
		},
		"clang": func(t *testing.T) driver.Program {
			testenv.Exhaustive(t)
			return driver.BuildC(t, testenv.Read(t, goldenC), "driver.c", "clang", "-std=c99", "-O2")
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			check(t, build(t), spec)
		})
	}
}

// onEveryPath replays some cases on the golden Go and C, for each compiler and machine.
func onEveryPath(t *testing.T, cases iter.Seq[rows.Case]) *rows.Recording {
	recording := rows.Record(t, cases)
	on := func(name string, isSlow bool, build func(*testing.T) []string) {
		t.Run(name, func(t *testing.T) {
			if isSlow {
				testenv.Exhaustive(t)
			}
			t.Parallel()
			recording.Replay(t, build(t))
		})
	}
	on("go", false, func(t *testing.T) []string {
		return []string{string(driver.BuildGo(t, testenv.Read(t, goldenGo), "rows.go"))}
	})
	for architecture, emulator := range rows.GoEmulators {
		on("go-"+architecture, true, func(t *testing.T) []string {
			return []string{testenv.Tool(t, emulator), string(driver.BuildGo(t, testenv.Read(t, goldenGo), "rows.go", "GOARCH="+architecture))}
		})
	}
	for name, p := range rows.QuickPaths {
		on(name, false, func(t *testing.T) []string { return p.Build(t, testenv.Read(t, goldenC), "rows.c") })
	}
	for name, p := range rows.SlowPaths {
		on(name, true, func(t *testing.T) []string { return p.Build(t, testenv.Read(t, goldenC), "rows.c") })
	}
	return recording
}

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
	inC := calls(goldenC, `(?m)^VKFMT_IMPL_(?:QUERY|CALL) [^(]*?vkfmt_(\w+)\([^{;]*;`, "^format(count)?$|name$|^parse$|^resulttext$")
	if diff := cmp.Diff(inGo, inC); diff != "" || len(inGo) < 75 {
		t.Errorf("%d calls (-Go +C):\n%s", len(inGo), diff)
	}
}

func TestMadeUpFormats(t *testing.T) {
	t.Parallel()
	spec := variants.Example(t)
	inGo := driver.BuildGo(t, variants.Full(t, golang.Emitter{}, spec), "driver.go")
	inC := driver.BuildC(t, variants.Full(t, emitc.Emitter{}, spec), "driver.c", "clang", driver.Checked()...)
	checkModel(t, inGo, spec)
	checkSameAnswers(t, inGo, inC, spec)
	checkSameAnswers(t, inGo, driver.BuildRust(t, variants.Full(t, rust.Emitter{}, spec), "driver.rs"), spec)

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

func TestCardsNameWhatTheLibrariesDeclare(t *testing.T) {
	page := testenv.Read(t, "formats.html")
	for title, file := range map[string]string{"Go": goldenGo, "C": goldenC, "Rust": goldenRust, "Shaders": "vkfmt.glsl"} {
		declared := map[string]bool{}
		for _, word := range regexp.MustCompile(`\w+`).FindAllString(testenv.Read(t, file), -1) {
			declared[word] = true
		}
		facts := regexp.MustCompile(`<dt>`+title+`<dd>(.*)`).FindAllStringSubmatch(page, -1)
		if len(facts) < 140 {
			t.Errorf("%d cards have a name in %s", len(facts), title)
		}
		for _, fact := range facts {
			for _, name := range regexp.MustCompile(`(\w+)</code>`).FindAllStringSubmatch(fact[1], -1) {
				if !declared[name[1]] {
					t.Errorf("%s has no %s", file, name[1])
				}
			}
		}
	}
}
