package rust

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// keywords are those that a column's words could spell.
var keywords = strings.Fields("as box const enum final fn impl in loop match mod move ref static struct trait type use where")

// id spells a name where it is declared.
func id(n tables.Name) string {
	switch n.Role {
	case tables.RolePrivate, tables.RolePrivateConstant:
		return n.Capitals()
	case tables.RolePrivateType:
		return n.Pascal() + "Entry"
	case tables.RoleType:
		return n.Pascal()
	case tables.RoleMember, tables.RolePrivateMember:
		return identifier(n.Pascal())
	case tables.RoleFormat, tables.RoleFeature:
		return identifier(strings.ToUpper(n.Capitals()))
	}
	if slices.Contains(keywords, n.Snake()) {
		return "r#" + n.Snake()
	}
	return n.Snake()
}

// identifier makes one of a name that has no prefix to start it, as "420".
func identifier(name string) string {
	if name[0] <= '9' || name == "Self" {
		return "_" + name
	}
	return name
}

// path spells a name where it is used.
func path(n tables.Name) string {
	switch n.Role {
	case tables.RoleMember, tables.RolePrivateMember:
		return id(n.Type()) + "::" + id(n)
	case tables.RoleFormat:
		return "Format::" + id(n)
	case tables.RoleFeature:
		return "Features::" + id(n)
	}
	return id(n)
}

func lookupID(n tables.Name) string { return n.Snake() + "_entry" }

// typeName spells a type as it is stored.
func (p *printer) typeName(t *tables.Type) string {
	switch t.Kind {
	case tables.KindUint:
		return fmt.Sprint("u", t.Bits)
	case tables.KindInt:
		return fmt.Sprint("i", t.Bits)
	case tables.KindFloat:
		return fmt.Sprint("f", t.Bits)
	case tables.KindBool:
		return "bool"
	case tables.KindString:
		return "&'static str"
	case tables.KindBytes:
		return "&'static [u8]"
	case tables.KindFormat:
		return "Format"
	case tables.KindList:
		return "&'static [" + p.typeName(t.Item) + "]"
	}
	if p.isOptional(t) {
		return "Option<" + id(t.Name) + ">"
	}
	return id(t.Name)
}

// isOptional reports whether a type is an enum with a member for absence, which Rust spells None.
func (p *printer) isOptional(t *tables.Type) bool {
	hasNone := func(e tables.Enum) bool { return e.Type == t.Name && e.Values[0].Name.IsNone() }
	return t.Kind == tables.KindEnum && (slices.ContainsFunc(p.Enums, hasNone) || slices.ContainsFunc(p.PrivateEnums, hasNone))
}

// quote returns a string literal in ASCII.
func quote(text string) string {
	var b strings.Builder
	for _, r := range text {
		if r < ' ' || r > '~' || r == '"' || r == '\\' {
			fmt.Fprintf(&b, `\u{%x}`, r)
		} else {
			b.WriteRune(r)
		}
	}
	return `"` + b.String() + `"`
}
