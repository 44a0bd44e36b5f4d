package golang

import (
	"go/ast"
	"go/parser"
	"go/token"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

// bindings are made-up packages in the shapes of real ones. Each prints its R8G8B8A8_UNORM through fmt as printed says.
var bindings = map[string]struct{ goVersion, typeName, declarations, printed string }{
	"as c-for-go writes it": {"1.16", "Format", `
		type Format int32
		const (FormatUndefined Format = iota; FormatR8Unorm Format = 9; FormatA8UnormKHR Format = 1000470001; FormatR8g8b8a8Unorm Format = 37; FormatMaxEnum Format = 1<<31 - 1)
		type FormatFeatureFlags uint32
		type FormatFeatureFlagBits int32
		const FormatFeatureSampledImageBit FormatFeatureFlagBits = 1
		type FormatProperties struct{ OptimalTilingFeatures FormatFeatureFlags }
		func min(a, b int) int { return a }`, "VK_FORMAT_R8G8B8A8_UNORM"},
	"with a table of names": {"1.18", "Format", `
		type Format int32
		var formatMapping = map[Format]string{37: "mine"}
		func (e Format) Register(name string) { formatMapping[e] = name }
		func (e Format) String() string { return formatMapping[e] }
		const FormatUndefined Format = 0
		type FormatFeatureFlags int32
		const FormatFeatureSampledImage, FormatFeatureBlitSource FormatFeatureFlags = 1, 0x400
		type FormatProperties struct{}`, "mine"},
	"with stringer": {"1.18", "Format", `
		type Format int32
		const FORMAT_R8_UNORM Format = 9
		const _Format_name = "mine"
		func (i Format) String() string { return _Format_name }
		type FormatFeatureFlags2 uint64`, "mine"},
	"with a name of its own, and those of our imports": {"1.23", "PixelFormat", `
		type PixelFormat int32
		func (f PixelFormat) BlockSize() string { return "mine" }
		var image, bits, color, math, binary, strconv, unsafe int`, "VK_FORMAT_R8G8B8A8_UNORM"},
}

func hostOf(t *testing.T, typeName, source string) *Host {
	file, err := parser.ParseFile(token.NewFileSet(), "", source, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	return &Host{Files: []*ast.File{file}, Type: typeName}
}

func TestAttachingToBindings(t *testing.T) {
	spec := variants.Load(t, vkfmtgen.Input{})
	options := variants.Everything
	options.Package = "main"
	for name, b := range bindings {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			source := "package main\n\nimport \"fmt\"\n" + b.declarations + `
				func main() {
					f := ` + b.typeName + `(37)
					size, _ := f.LevelSize(2, 2, 1, 0)
					fmt.Print(f, " ", size, FormatFromDXGI(28) == f)
				}`
			dir := t.TempDir()
			testenv.WriteIn(t, dir, "go.mod", "module m\n\ngo "+b.goVersion+"\n")
			testenv.WriteIn(t, dir, "main.go", source)
			testenv.WriteIn(t, dir, "formats.go", variants.Emit(t, Emitter{Into: hostOf(t, b.typeName, source)}, spec, options))
			if got := testenv.Run(t, dir, "go", "run", "-gcflags=-N -l", "."); got != b.printed+" 16 true" {
				t.Errorf("got %q", got)
			}
		})
	}
}

func TestImportsTakeNoNameOfThePackage(t *testing.T) {
	dir := module(t, variants.Full(t, Emitter{}, variants.Example(t)))
	testenv.WriteIn(t, dir, "later.go", "package vkformat\n\ntype image struct{}\n\nvar color, bits, binary, math, fmt, strconv, unsafe, min, max, clear image\n")
	testenv.Run(t, dir, "go", "build")
}

func TestClashesAreNamed(t *testing.T) {
	for _, c := range []struct{ typeName, declarations, want string }{
		{"", "type Format int32", "declares Format already: pass --type=Format"},
		{"Format", "type Format int32; type FormatExtent int", "declares FormatExtent already: rename"},
		{"Fromat", "type Format int32", "declares no type Fromat"},
	} {
		e := Emitter{Into: hostOf(t, c.typeName, "package vk\n"+c.declarations)}
		if _, err := e.Emit(variants.Example(t), emit.Options{}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}
