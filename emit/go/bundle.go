package golang

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/library"

	"github.com/vkfmtgen/vkfmtgen/internal/runtime"
)

// source is one file of the library's package.
type source struct {
	name string
	text []byte
}

// handWritten returns the runtime's files that the options ask for. A part is the file of its name, and those whose
// names go on after an underscore.
func handWritten(lib *library.Library) (sources []source, err error) {
	parts := lib.Parts()
	for _, c := range lib.Codecs {
		parts = append(parts, "codec_"+c.Name)
	}
	for _, part := range parts {
		more, _ := fs.Glob(runtime.Go(), part+"_*.go") // the pattern is valid
		for _, name := range append([]string{part + ".go"}, more...) {
			if strings.HasSuffix(name, "_test.go") {
				continue
			}
			text, err := fs.ReadFile(runtime.Go(), name)
			if err != nil {
				return nil, err
			}
			sources = append(sources, source{name, text})
		}
	}
	return sources, nil
}

// bundle is the files of a package, on their way to being one.
type bundle struct {
	positions *token.FileSet
	sources   []source
	files     []*ast.File
	// edits has what changes in each file.
	edits map[*token.File][]edit
}

// edit replaces a stretch of a file. Editing the text at the tree's positions keeps comments and formatting as they are.
type edit struct {
	start, end token.Pos
	text       string
}

func parse(sources []source) (*bundle, error) {
	b := &bundle{positions: token.NewFileSet(), sources: sources, edits: map[*token.File][]edit{}}
	for _, s := range sources {
		file, err := parser.ParseFile(b.positions, s.name, s.text, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			return nil, fmt.Errorf("the generated code is no Go: %w", err)
		}
		b.files = append(b.files, file)
	}
	return b, nil
}

func (b *bundle) replace(start, end token.Pos, text string) {
	file := b.positions.File(start)
	b.edits[file] = append(b.edits[file], edit{start, end, text})
}

// aliasImports gives each imported package a name with our prefix, and returns the lines that import them. Under its
// own name it would clash with a declaration of that name in any file of the user's package, now or later.
func (b *bundle) aliasImports() (lines []string) {
	aliases := map[string]string{}
	for _, file := range b.files {
		own := map[string]string{}
		for _, spec := range file.Imports {
			name := path.Base(strings.Trim(spec.Path.Value, `"`))
			own[name] = "vkfmt" + name
			aliases[spec.Path.Value] = own[name]
		}
		if len(own) > 0 {
			b.qualify(file, own)
		}
	}
	for _, quoted := range slices.Sorted(maps.Keys(aliases)) {
		lines = append(lines, aliases[quoted]+" "+quoted)
	}
	return lines
}

// qualify renames the packages in a file's selectors. The runtime selects from no variable that hides an import.
func (b *bundle) qualify(file *ast.File, aliases map[string]string) {
	for node := range ast.Preorder(file) {
		if selector, isSelector := node.(*ast.SelectorExpr); isSelector {
			if name, isName := selector.X.(*ast.Ident); isName && aliases[name.Name] != "" {
				b.replace(name.Pos(), name.End(), aliases[name.Name])
			}
		}
	}
}

// body returns the declarations of all files, after their package clauses and imports.
func (b *bundle) body() []byte {
	var out bytes.Buffer
	for i, file := range b.files {
		start := file.Name.End()
		for _, d := range file.Decls {
			if general, is := d.(*ast.GenDecl); is && general.Tok == token.IMPORT {
				start = d.End()
			}
		}
		out.WriteByte('\n')
		out.Write(bytes.TrimSpace(b.edited(i, start)))
		out.WriteByte('\n')
	}
	return out.Bytes()
}

// edited returns a file from a position on. An edit within one that starts earlier has no effect.
func (b *bundle) edited(i int, start token.Pos) (out []byte) {
	file := b.positions.File(start)
	text := b.sources[i].text
	edits := b.edits[file]
	slices.SortFunc(edits, func(x, y edit) int { return int(x.start - y.start) })
	for _, e := range edits {
		if e.start >= start {
			out = append(append(out, text[file.Offset(start):file.Offset(e.start)]...), e.text...)
			start = e.end
		}
	}
	return append(out, text[file.Offset(start):]...)
}

// declared returns the names that a file declares at the top level. A method's is as "Format.String".
func declared(file *ast.File) (names []string) {
	for _, d := range file.Decls {
		switch d := d.(type) {
		case *ast.FuncDecl:
			names = append(names, functionName(d))
		case *ast.GenDecl:
			for _, spec := range d.Specs {
				switch spec := spec.(type) {
				case *ast.TypeSpec:
					names = append(names, spec.Name.Name)
				case *ast.ValueSpec:
					for _, name := range spec.Names {
						names = append(names, name.Name)
					}
				}
			}
		}
	}
	return names
}

func functionName(d *ast.FuncDecl) string {
	if d.Recv == nil || len(d.Recv.List) == 0 {
		return d.Name.Name
	}
	for node := range ast.Preorder(d.Recv.List[0].Type) {
		if receiver, isName := node.(*ast.Ident); isName {
			return receiver.Name + "." + d.Name.Name
		}
	}
	return d.Name.Name
}
