package golang

import (
	"slices"
	"strconv"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/library"

	"github.com/dave/jennifer/jen"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// data returns the end of the file: the kernels and the tables.
func data(lib *library.Library) *jen.Statement {
	s := jen.Null()
	if lib.Texels {
		s.Add(dispatcher(lib.Codecs), kernels(lib.Kernels.Kernels))
	}
	for _, t := range lib.Structs {
		s.Add(structType(t))
	}
	for _, l := range lib.Lookups {
		s.Add(lookup(l))
	}
	for _, x := range lib.Indexes {
		s.Add(finder(x))
	}
	for _, t := range lib.Tables {
		s.Add(table(t))
	}
	for _, e := range lib.PrivateEnums {
		s.Add(enum(e))
	}
	return s.Add(comment("The runtime knows the tables by these.")).Const().DefsFunc(func(g *jen.Group) {
		for _, c := range lib.Constants {
			g.Id(id(c.Name)).Op("=").Add(value(c.Value))
		}
	})
}

// dispatcher returns the function through which conversion calls a codec.
func dispatcher(codecs []tables.Codec) *jen.Statement {
	return comment("vkfmtRead calls a codec. A switch, unlike an interface, lets the arguments stay on the stack.").
		Func().Id("vkfmtRead").Params(jen.Id("kind vkfmtKind, source *vkfmtSource, strip vkfmtStrip")).Block(
		jen.Switch(jen.Id("kind")).BlockFunc(func(g *jen.Group) {
			for _, c := range codecs {
				g.Case(jen.Id(id(c.Kind()))).Block(jen.Id(id(c.Reader())).Call(jen.Id("source"), jen.Id("strip")))
			}
		})).Line().Line()
}

var multiLine = jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}

func table(t tables.Table) *jen.Statement {
	rows := jen.CustomFunc(multiLine, func(g *jen.Group) {
		i := 0
		for line := range slices.Chunk(t.Rows, max(1, t.PerLine)) {
			row := g.Null()
			// A comment after the row would be aligned with its neighbours, and so move with them.
			if t.Labels != nil {
				row.Comment("/* " + t.Labels[i] + " */")
			}
			row.List(values(line)...)
			i++
		}
	})
	return comment(id(t.Name)+" "+t.Doc).Var().Id(id(t.Name)).Op("=").Index(jen.Op("...")).Add(typeOf(t.Type), rows).Line().Line()
}

func values(list []tables.Value) []jen.Code {
	codes := make([]jen.Code, len(list))
	for i, v := range list {
		codes[i] = value(v)
	}
	return codes
}

func value(v tables.Value) jen.Code {
	switch v := v.(type) {
	case tables.Int:
		return jen.Lit(int(v))
	case tables.Hex:
		if v == 0 {
			return jen.Lit(0)
		}
		return jen.Id("0x" + strconv.FormatUint(uint64(v), 16))
	case tables.Float:
		return jen.Id(strconv.FormatFloat(float64(v), 'g', -1, 32))
	case tables.Bool:
		return jen.Lit(bool(v))
	case tables.String:
		return jen.Lit(string(v))
	case tables.Name:
		return jen.Id(id(v))
	case tables.Record:
		return jen.Values(values(v)...)
	case tables.List:
		if len(v.Items) > 0 {
			return jen.Index().Add(typeOf(v.Of)).Values(values(v.Items)...)
		}
	}
	return jen.Nil()
}
