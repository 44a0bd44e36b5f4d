package golang

import (
	"github.com/dave/jennifer/jen"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

func typeOf(t *tables.Type) *jen.Statement {
	if t.Kind == tables.KindList {
		return jen.Index().Add(typeOf(t.Item))
	}
	return jen.Id(t.Name.Go)
}

func structType(t *tables.Type) *jen.Statement {
	return comment(t.Name.Go + " " + t.Doc).Type().Id(t.Name.Go).StructFunc(func(g *jen.Group) {
		for _, f := range t.Fields {
			g.Id(f.Member().Go).Add(typeOf(f.Type))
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
	if l.Numbers.Go != "" {
		row = jen.Id(l.Numbers.Go).Index(row)
	}
	return method(l.Name.Go).Params().Op("*").Add(typeOf(l.Type), returns(jen.Op("&").Id(l.Rows.Go).Index(row)))
}

func query(q tables.Query) *jen.Statement {
	field := jen.Id("f").Dot(q.Lookup.Go).Call().Dot(q.Field.Member().Go)
	t := q.Field.Type
	verb := " returns "
	if q.IsTest() {
		verb = " reports whether "
	}
	getter := comment(q.Name.Go + verb + q.Doc).Add(method(q.Name.Go))
	if t.Kind != tables.KindList {
		return getter.Params().Id(t.Result.Go).Add(returns(result(t, field)))
	}
	getter.Params(jen.Id("i").Int()).Id(t.Item.Result.Go).Add(returns(result(t.Item, jen.Id("vkfmtAt").Call(field, jen.Id("i")))))
	return comment(q.Count.Go+verb+q.CountDoc()).Add(method(q.Count.Go)).Params().Int().Add(returns(jen.Len(field)), getter)
}

func result(t *tables.Type, stored jen.Code) jen.Code {
	if t.Result.Go == t.Name.Go {
		return stored
	}
	return jen.Id(t.Result.Go).Call(stored)
}

func finder(x tables.Index) *jen.Statement {
	bucket := jen.Id("key").Op("*").Add(value(tables.Hex(x.First))).Op(">>").Lit(32).Op(">>").Lit(32 - x.BucketBits)
	slot := jen.Id("key").Op("*").Uint64().Call(jen.Id(x.Multipliers.Go).Index(bucket)).Op(">>").Lit(64 - x.SlotBits)
	return comment(x.Name.Go + " finds a row by a perfect hash. An unknown key leads to any row.").
		Func().Id(x.Name.Go).Params(jen.Id("key").Uint64()).Uint16().Add(returns(jen.Id(x.Rows.Go).Index(slot)))
}
