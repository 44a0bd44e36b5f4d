package golang

import (
	"fmt"

	"github.com/dave/jennifer/jen"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// id spells a name.
func id(n tables.Name) string {
	switch n.Role {
	case tables.RolePrivate, tables.RolePrivateConstant, tables.RolePrivateType:
		return "vkfmt" + n.Pascal()
	case tables.RoleType, tables.RoleFormat:
		return ownType + n.Pascal()
	case tables.RoleMember, tables.RolePrivateMember:
		return id(n.Type()) + n.Pascal()
	case tables.RoleFeature:
		return "FormatFeature" + n.Pascal()
	case tables.RoleField:
		return n.Camel()
	}
	return n.Pascal()
}

// typeName spells a type as it is stored.
func typeName(t *tables.Type) string {
	switch t.Kind {
	case tables.KindUint:
		return fmt.Sprint("uint", t.Bits)
	case tables.KindInt:
		return fmt.Sprint("int", t.Bits)
	case tables.KindFloat:
		return fmt.Sprint("float", t.Bits)
	case tables.KindBool:
		return "bool"
	case tables.KindString, tables.KindBytes:
		return "string"
	case tables.KindFormat:
		return ownType
	case tables.KindList:
		return "[]" + typeName(t.Item)
	}
	return id(t.Name)
}

func typeOf(t *tables.Type) *jen.Statement { return jen.Id(typeName(t)) }

// resultName spells a type as a query returns it.
func resultName(t *tables.Type) string {
	if t.IsCount {
		return "int"
	}
	return typeName(t)
}
