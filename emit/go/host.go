package golang

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"path"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// Host is a package that the generated file joins.
type Host struct {
	// Files are the package's other files.
	Files []*ast.File
	// Type names the package's own type for VkFormat, which then gets the methods. The generated file declares
	// neither that type nor the formats' constants. If it is empty, the file declares Format and its constants.
	Type string
}

const ownType = "Format"

// attach spells a library for a package that has Vulkan's constants already.
func attach(lib *tables.Library) (spellings map[string]string) {
	spellings = map[string]string{}
	for _, f := range lib.Formats {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			spellings[lib.Names[name].Go] = fmt.Sprint(f.Value)
		}
	}
	// Bindings have taken names such as FormatFeatureSampledImage.
	for i := range lib.Features {
		lib.Features[i].Name.Go = strings.Replace(lib.Features[i].Name.Go, "FormatFeature", "FormatFeatures", 1)
	}
	return spellings
}

// admit changes a bundle to fit into the host, or fails for a name that both declare.
func (h *Host) admit(b *bundle, spellings map[string]string) (imports []string, err error) {
	taken := map[string]bool{}
	for _, file := range h.Files {
		for _, name := range declared(file) {
			taken[name] = true
		}
	}
	if err := h.check(b, taken, spellings); err != nil {
		return nil, err
	}
	isImportTaken := func(quoted string) bool { return taken[packageName(quoted)] }
	isMethod := func(name string) bool { return strings.HasPrefix(name, ownType+".") && taken[name] }
	sharesMethods := slices.ContainsFunc(b.files, func(f *ast.File) bool { return slices.ContainsFunc(declared(f), isMethod) })
	if h.Type != "" || sharesMethods || slices.ContainsFunc(b.imports(), isImportTaken) {
		h.rename(b, taken, spellings)
	}
	for _, quoted := range b.imports() {
		if isImportTaken(quoted) {
			quoted = importAlias(packageName(quoted)) + " " + quoted
		}
		imports = append(imports, quoted)
	}
	return imports, nil
}

func (h *Host) check(b *bundle, taken map[string]bool, spellings map[string]string) error {
	if h.Type != "" && !token.IsIdentifier(h.Type) {
		return fmt.Errorf("%.80q is no name of a Go type", h.Type)
	}
	if h.Type != "" && len(h.Files) > 0 && !taken[h.Type] {
		return fmt.Errorf("the package declares no type %s, to which --type could attach the methods", h.Type)
	}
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

// importAlias names an imported package whose own name the host has taken.
func importAlias(name string) string { return private(name) + "Package" }

// emptyPackages lets the type checker resolve the library's own names without the standard library at hand.
type emptyPackages struct{}

func (emptyPackages) Import(string) (*types.Package, error) { return nil, errors.ErrUnsupported }

// rename gives the library the host's type, and steps aside for the host's own methods and names. A method that the
// library itself calls stays, under a private name.
func (h *Host) rename(b *bundle, taken map[string]bool, spellings map[string]string) {
	info := &types.Info{Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}}
	config := types.Config{Importer: emptyPackages{}, Error: func(error) {}}
	library, _ := config.Check("", b.positions, b.files, info) // what is imported stays unknown
	own := library.Scope().Lookup(ownType)
	hostType := cmp.Or(h.Type, ownType)
	renamed := map[types.Object]string{own: hostType}
	for method := range own.Type().(*types.Named).Methods() {
		if taken[hostType+"."+method.Name()] {
			renamed[method] = private("own" + method.Name())
		}
	}
	isUsed := map[types.Object]bool{}
	for name, object := range info.Uses {
		text := renamed[object]
		if _, isConstant := object.(*types.Const); isConstant && object.Parent() == library.Scope() {
			text = spellings[name.Name]
		}
		if text != "" {
			b.replace(name.Pos(), name.End(), text)
			isUsed[object] = true
		}
	}
	for _, file := range b.files {
		renameImports(b, file, info, taken)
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

// renameImports steps aside for the host's names. The type checker skips some expressions whose types it lacks, so a
// name that it has not resolved counts as a package too.
func renameImports(b *bundle, file *ast.File, info *types.Info, taken map[string]bool) {
	for node := range ast.Preorder(file) {
		selector, _ := node.(*ast.SelectorExpr)
		if selector == nil {
			continue
		}
		name, _ := selector.X.(*ast.Ident)
		if name == nil || !taken[name.Name] {
			continue
		}
		isImported := func(i *ast.ImportSpec) bool { return packageName(i.Path.Value) == name.Name }
		if _, isVariable := info.Uses[name].(*types.Var); !isVariable && slices.ContainsFunc(file.Imports, isImported) {
			b.replace(name.Pos(), name.End(), importAlias(name.Name))
		}
	}
}

func packageName(quotedPath string) string { return path.Base(strings.Trim(quotedPath, `"`)) }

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
