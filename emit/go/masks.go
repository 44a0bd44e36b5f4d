package golang

import (
	"github.com/vkfmtgen/vkfmtgen/emit/internal/library"

	"github.com/dave/jennifer/jen"
)

// masks returns the methods that print each mask, and the types that the runtime does not declare.
func masks(lib *library.Library) *jen.Statement {
	s := jen.Null()
	for _, m := range lib.Masks() {
		name := id(m.Type.Name)
		if m.IsForPrinting {
			s.Add(comment(name + " " + m.Doc)).Type().Id(name).Uint64().Line().Line()
		}
		s.Add(printMethods(name, m.BitNames[:]))
	}
	return s
}

func printMethods(typ string, names []string) *jen.Statement {
	list := jen.Index().String().CustomFunc(multiLine, func(g *jen.Group) {
		for bit, name := range names {
			if name != "" {
				g.Lit(bit).Op(":").Lit(name)
			}
		}
	})
	return comment(`String returns the names of the bits, joined with "|".`).
		Func().Params(jen.Id("mask").Id(typ)).Id("String").Params().String().
		Block(jen.Return(jen.Id("vkfmtMaskString").Call(jen.Uint64().Call(jen.Id("mask")), list))).Line().Line().
		Add(comment("Format implements fmt.Formatter: %v and %s print the names, and verbs such as %x and %d the number.")).
		Func().Params(jen.Id("mask").Id(typ)).Id("Format").Params(jen.Id("state").Qual("fmt", "State"), jen.Id("verb").Rune()).
		Block(jen.Id("vkfmtPrintMask").Call(jen.Id("state"), jen.Id("verb"), jen.Uint64().Call(jen.Id("mask")), jen.Id("mask").Dot("String").Call())).Line().Line()
}
