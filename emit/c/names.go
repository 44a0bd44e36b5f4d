package c

import (
	"fmt"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// id spells a name, with the user's prefix.
func (h *header) id(n tables.Name) string {
	switch n.Role {
	case tables.RolePrivate:
		return h.lower + "impl_" + n.Snake()
	case tables.RolePrivateType:
		return h.lower + "impl_" + n.Snake() + "_t"
	case tables.RolePrivateConstant:
		return h.upper + "IMPL_" + n.Capitals()
	case tables.RolePrivateMember:
		return h.upper + "IMPL_" + n.Type().Capitals() + "_" + n.Capitals()
	case tables.RoleType:
		return h.lower + n.Snake() + "_t"
	case tables.RoleMember:
		return h.upper + n.Type().Capitals() + "_" + n.Capitals()
	case tables.RoleFormat:
		return h.upper + n.Capitals()
	case tables.RoleFeature:
		return h.upper + "FEATURE_" + n.Capitals()
	case tables.RoleQuery:
		return h.lower + n.Snake()
	}
	if n.Label == "class" {
		return "class_" // a keyword of C++
	}
	return n.Snake()
}

// typeName spells a type as it is stored.
func (h *header) typeName(t *tables.Type) string {
	switch t.Kind {
	case tables.KindUint:
		return fmt.Sprintf("uint%d_t", t.Bits)
	case tables.KindInt, tables.KindFormat:
		return fmt.Sprintf("int%d_t", t.Bits)
	case tables.KindFloat:
		return "float"
	case tables.KindBool:
		return "bool"
	case tables.KindString, tables.KindBytes:
		return "const char *"
	}
	return h.id(t.Name)
}

// resultName spells a type as a query returns it.
func (h *header) resultName(t *tables.Type) string {
	if t.IsCount {
		return "uint32_t"
	}
	return h.typeName(t)
}

// declare joins a type and a name.
func declare(typeName, name string) string {
	if strings.HasSuffix(typeName, "*") {
		return typeName + name
	}
	return typeName + " " + name
}
