package golang

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

// wideIntegers are the predeclared types that hold every VkFormat.
var wideIntegers = []string{"int32", "uint32", "int", "uint", "int64", "uint64", "rune", "uintptr"}

// typeNames returns the name of the type that gets the methods, and those of which it is an alias. It fails if that
// type cannot take them.
func (h *Host) typeNames() ([]string, error) {
	switch {
	case h.Type == "":
		return []string{ownType}, nil
	case !token.IsIdentifier(h.Type):
		return nil, fmt.Errorf("%.80q is no name of a Go type", h.Type)
	case len(h.Files) == 0:
		return []string{h.Type}, nil
	}
	spec := h.typeSpec(h.Type)
	if spec == nil {
		return nil, fmt.Errorf("the package declares no type %s, to which --type could attach the methods", h.Type)
	}
	names := []string{h.Type}
	for spec.Assign.IsValid() {
		target := types.ExprString(spec.Type)
		spec = h.typeSpec(target)
		if spec == nil || slices.Contains(names, target) {
			return nil, fmt.Errorf("%s is an alias of %s, and Go allows methods only on a package's own types: declare it without the =, or generate into another package", h.Type, target)
		}
		names = append(names, target)
	}
	underlying := types.ExprString(spec.Type)
	_, isImported := spec.Type.(*ast.SelectorExpr)
	if !isImported && h.typeSpec(underlying) == nil && !slices.Contains(wideIntegers, underlying) {
		return nil, fmt.Errorf("%s is declared as %.80s, which cannot hold a VkFormat: --type needs an integer of 32 bits or more", h.Type, underlying)
	}
	return names, nil
}

func (h *Host) typeSpec(name string) *ast.TypeSpec {
	for _, file := range h.Files {
		for _, d := range file.Decls {
			general, _ := d.(*ast.GenDecl)
			if general == nil {
				continue
			}
			for _, spec := range general.Specs {
				if t, isType := spec.(*ast.TypeSpec); isType && t.Name.Name == name {
					return t
				}
			}
		}
	}
	return nil
}
