package golang

import (
	"github.com/dave/jennifer/jen"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

func structType(t *tables.Type) *jen.Statement {
	return comment(id(t.Name) + " " + t.Doc).Type().Id(id(t.Name)).StructFunc(func(g *jen.Group) {
		for _, f := range t.Fields {
			g.Id(id(f.Member())).Add(typeOf(f.Type))
		}
	}).Line().Line()
}

// method starts the declaration of a method of Format.
func method(name string) *jen.Statement {
	return jen.Func().Params(jen.Id("f").Id("Format")).Id(name)
}

// returns is the body of a function of one expression.
func returns(result jen.Code) *jen.Statement {
	return jen.Op("{").Return(result).Op("}").Line().Line()
}

func lookup(l tables.Lookup) *jen.Statement {
	row := jen.Id("f").Dot("vkfmtIndex").Call()
	if l.Numbers != (tables.Name{}) {
		row = jen.Id(id(l.Numbers)).Index(row)
	}
	return method(id(l.Name)).Params().Op("*").Add(typeOf(l.Type), returns(jen.Op("&").Id(id(l.Rows)).Index(row)))
}

func query(q tables.Query) *jen.Statement {
	field := jen.Id("f").Dot(id(q.Lookup)).Call().Dot(id(q.Field.Member()))
	t := q.Field.Type
	verb := " returns "
	if q.IsTest() {
		verb = " reports whether "
	}
	getter := comment(id(q.Name) + verb + q.Doc).Add(method(id(q.Name)))
	if t.Kind != tables.KindList {
		return getter.Params().Id(resultName(t)).Add(returns(result(t, field)))
	}
	getter.Params(jen.Id("i").Int()).Id(resultName(t.Item)).Add(returns(result(t.Item, jen.Id("vkfmtAt").Call(field, jen.Id("i")))))
	return comment(id(q.Count)+verb+q.CountDoc()).Add(method(id(q.Count))).Params().Int().Add(returns(jen.Len(field)), getter)
}

func result(t *tables.Type, stored jen.Code) jen.Code {
	if !t.IsCount {
		return stored
	}
	return jen.Id(resultName(t)).Call(stored)
}

func finder(x tables.Index) *jen.Statement {
	bucket := jen.Id("key").Op("*").Add(value(tables.Hex(x.First))).Op(">>").Lit(32).Op(">>").Lit(32 - x.BucketBits)
	slot := jen.Id("key").Op("*").Uint64().Call(jen.Id(id(x.Multipliers)).Index(bucket)).Op(">>").Lit(64 - x.SlotBits)
	return comment(id(x.Name) + " finds a row by a perfect hash. An unknown key leads to any row.").
		Func().Id(id(x.Name)).Params(jen.Id("key").Uint64()).Uint16().Add(returns(jen.Id(id(x.Rows)).Index(slot)))
}
