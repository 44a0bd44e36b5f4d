package golang

import (
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"regexp"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

func module(t *testing.T, source string) (dir string) {
	dir = t.TempDir()
	testenv.WriteIn(t, dir, "go.mod", "module m\n\ngo 1.23\n")
	testenv.WriteIn(t, dir, "vkformat.go", source)
	return dir
}

var ownName = regexp.MustCompile(`^(vkfmt|(All|Err|Parse)?Format)`)

func TestVariantsAreCleanGo(t *testing.T) {
	variants.Each(t, Emitter{}, func(t *testing.T, source string) {
		if formatted, err := format.Source([]byte(source)); err != nil || string(formatted) != source {
			t.Errorf("gofmt would change it: %v", err)
		}
		file, err := parser.ParseFile(token.NewFileSet(), "", source, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil || !ast.IsGenerated(file) {
			t.Fatalf("it is not marked as generated: %v", err)
		}
		for _, name := range topLevelNames(file) {
			if !ownName.MatchString(name) {
				t.Errorf("%s may collide with a user's name", name)
			}
		}
		testenv.Run(t, module(t, source), "go", "vet")
	})
}

func topLevelNames(file *ast.File) (names []string) {
	ast.Inspect(file, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.File, *ast.GenDecl:
			return true
		case *ast.FuncDecl:
			if n.Recv == nil {
				names = append(names, n.Name.Name)
			}
		case *ast.TypeSpec:
			names = append(names, n.Name.Name)
		case *ast.ValueSpec:
			names = append(names, n.Names[0].Name)
		}
		return false
	})
	return names
}

func TestTextStaysText(t *testing.T) {
	dir := module(t, variants.Emit(t, Emitter{}, variants.WithText(t, variants.Hostile), emit.Options{Package: "main", SpecDocs: true}))
	testenv.WriteIn(t, dir, "main.go", "package main\n\nfunc main() { print(Format(1).Class().String()) }\n")
	if got := testenv.Run(t, dir, "go", "run", "."); got != variants.Hostile {
		t.Errorf("got %q", got)
	}
}

func TestNoWorkAtStartUp(t *testing.T) {
	dir := module(t, variants.Emit(t, Emitter{}, variants.Example(t), emit.Options{Package: "main", Texels: true}))
	testenv.WriteIn(t, dir, "main.go", "package main\n\nfunc main() { print(Format(1).HasTexels()) }\n")
	testenv.Run(t, dir, "go", "build", "-o", "m.exe")
	t.Setenv("GODEBUG", "inittrace=1")
	if trace := testenv.Run(t, dir, dir+"/m.exe"); !strings.Contains(trace, "init runtime @") || strings.Contains(trace, "init main @") {
		t.Error(trace)
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ pkg, alias, want string }{
		{"my-package", "VK_FORMAT_Z", `"my-package" is no Go package name`},
		{"func", "VK_FORMAT_Z", "is no Go package name"},
		{"", "VK_FORMAT_Extent", "would be named FormatExtent, which the generated code needs"},
		{"", "VK_FORMAT_R24UintACME", "would both be named FormatR24UintACME"},
	} {
		spec := variants.Example(t)
		spec.Formats[1].Aliases = []string{c.alias}
		if _, err := (Emitter{}).Emit(spec, emit.Options{Package: c.pkg}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}
