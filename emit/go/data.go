package golang

import (
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// data returns the end of the file: the tables, and the row decoders.
func data(lib *tables.Library) *jen.Statement {
	s := jen.Null()
	if lib.Texels {
		s.Add(kernels(lib.Kernels))
	}
	for _, e := range lib.Enums {
		t := tables.Table{Name: tables.Name{Go: namesOf(e)}, Type: tables.Name{Go: "string"}, Doc: "has the name of each " + e.Type.Go + "."}
		for _, c := range e.Values {
			t.Rows = append(t.Rows, tables.String(c.Text))
		}
		s.Add(table(t))
	}
	for _, t := range lib.Tables {
		s.Add(table(t))
	}
	parameters := func(name string, x tables.Index) *jen.Statement {
		return jen.List(jen.Id(name+"First"), jen.Id(name+"BucketBits"), jen.Id(name+"SlotBits")).Op("=").
			List(value(tables.Hex(x.First)), jen.Lit(x.BucketBits), jen.Lit(x.SlotBits))
	}
	return s.Add(comment("The parameters of the two perfect hashes.")).Const().
		Defs(parameters("vkfmtValue", lib.ByValue), parameters("vkfmtName", lib.ByName))
}

func table(t tables.Table) *jen.Statement {
	rows := jen.CustomFunc(jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}, func(g *jen.Group) {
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
	return comment(t.Name.Go + " " + t.Doc).Var().Id(t.Name.Go).Op("=").Index(jen.Op("...")).Id(t.Type.Go).Add(rows).Line().Line()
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
		return jen.Id(v.Go)
	case tables.Record:
		return jen.Values(values(v)...)
	case tables.List:
		if len(v.Items) > 0 {
			return jen.Index().Id(v.Type).Values(values(v.Items)...)
		}
	}
	return jen.Nil()
}
