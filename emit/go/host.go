package golang

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/library"

	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
)

// Host is a package that the generated file joins.
type Host struct {
	// Files are the package's other files.
	Files []*ast.File
	// Type names the package's own type for VkFormat, which then gets the methods. The generated file declares
	// neither that type nor the formats' constants. If it is empty, the file declares Format and its constants.
	Type string
	// Omit names methods of the type to leave out, as if the package declared them.
	Omit []string
}

// followers has the methods that encoding/json would call in the place of another, and that so are left out with it.
var followers = map[string]string{"MarshalText": "MarshalJSON", "UnmarshalText": "UnmarshalJSON"}

const ownType = "Format"

// attach spells a library for a package that has Vulkan's constants already.
func attach(lib *library.Library) (spellings map[string]string) {
	spellings = map[string]string{}
	for _, f := range lib.Formats {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			spellings[id(lib.Names[name])] = fmt.Sprint(f.Value)
		}
	}
	return spellings
}

// admit changes a bundle to fit into the host, or fails for a name that both declare.
func (h *Host) admit(b *bundle, spellings map[string]string) error {
	typeNames, err := h.typeNames()
	if err != nil {
		return err
	}
	taken := map[string]bool{}
	for _, file := range h.Files {
		for _, name := range declared(file) {
			taken[name] = true
		}
	}
	if err := h.checkClashes(b, taken, spellings); err != nil {
		return err
	}
	methods := methodsOf(b)
	omitted := map[string]bool{}
	for _, name := range h.Omit {
		if !slices.Contains(methods, name) {
			return fmt.Errorf("--omit: the file has no method %.80q%s", name, suggest.Hint(suggest.Closest(name, methods)))
		}
	}
	for _, name := range methods {
		if slices.Contains(h.Omit, name) || slices.ContainsFunc(typeNames, func(t string) bool { return taken[t+"."+name] }) {
			omitted[name] = true
			omitted[followers[name]] = true
		}
	}
	if h.Type != "" || len(omitted) > 0 {
		h.rename(b, omitted, spellings)
	}
	return nil
}

// methodsOf returns the names of the methods of Format.
func methodsOf(b *bundle) (methods []string) {
	for _, file := range b.files {
		for _, name := range declared(file) {
			if method, isMethod := strings.CutPrefix(name, ownType+"."); isMethod {
				methods = append(methods, method)
			}
		}
	}
	return methods
}

func (h *Host) checkClashes(b *bundle, taken map[string]bool, spellings map[string]string) error {
	var clashes []string
	for _, file := range b.files {
		clashes = append(clashes, slices.DeleteFunc(declared(file), func(name string) bool {
			isLeftOut := spellings[name] != "" || name == ownType && h.Type != ""
			return !taken[name] || isLeftOut || strings.HasPrefix(name, ownType+".")
		})...)
	}
	if clashes == nil {
		return nil
	}
	what := clashes[0]
	if len(clashes) > 1 {
		what = fmt.Sprintf("%s and %d more of the generated names", what, len(clashes)-1)
	}
	if h.Type == "" {
		return fmt.Errorf("the package declares %s already: pass --type=%s to attach the methods to its own type, or generate into another package", what, ownType)
	}
	return fmt.Errorf("the package declares %s already: rename that, or generate into another package", what)
}

func private(name string) string { return "vkfmt" + strings.ToUpper(name[:1]) + name[1:] }

// emptyPackages lets the type checker resolve the library's own names without the standard library at hand.
type emptyPackages struct{}

func (emptyPackages) Import(string) (*types.Package, error) { return nil, errors.ErrUnsupported }

// rename gives the library the host's type, and steps aside for the omitted methods. A method that the
// library itself calls stays, under a private name.
func (h *Host) rename(b *bundle, omitted map[string]bool, spellings map[string]string) {
	info := &types.Info{Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}}
	config := types.Config{Importer: emptyPackages{}, Error: func(error) {}}
	checked, _ := config.Check("", b.positions, b.files, info) // what is imported stays unknown
	own := checked.Scope().Lookup(ownType)
	hostType := cmp.Or(h.Type, ownType)
	renamed := map[types.Object]string{own: hostType}
	for method := range own.Type().(*types.Named).Methods() {
		if omitted[method.Name()] {
			renamed[method] = private("own" + method.Name())
		}
	}
	isUsed := map[types.Object]bool{}
	for name, object := range info.Uses {
		text := renamed[object]
		if _, isConstant := object.(*types.Const); isConstant && object.Parent() == checked.Scope() {
			text = spellings[name.Name]
		}
		if text != "" {
			b.replace(name.Pos(), name.End(), text)
			isUsed[object] = true
		}
	}
	for _, file := range b.files {
		for _, d := range file.Decls {
			switch d := d.(type) {
			case *ast.FuncDecl:
				if text := renamed[info.Defs[d.Name]]; text != "" && isUsed[info.Defs[d.Name]] {
					b.replace(d.Name.Pos(), d.Name.End(), text)
					b.replace(d.Doc.Pos(), d.Pos(), "")
				} else if text != "" {
					b.replace(d.Doc.Pos(), d.End(), "")
				}
			case *ast.GenDecl:
				if h.Type != "" && declaresOnly(d, info, own) {
					b.replace(d.Doc.Pos(), d.End(), "")
				}
			}
		}
	}
}

// declaresOnly reports whether a declaration is that of a type, or of constants of that type.
func declaresOnly(d *ast.GenDecl, info *types.Info, typeName types.Object) bool {
	switch first := d.Specs[0].(type) {
	case *ast.TypeSpec:
		return info.Defs[first.Name] == typeName
	case *ast.ValueSpec:
		return d.Tok == token.CONST && info.Defs[first.Names[0]].Type() == typeName.Type()
	}
	return false
}
