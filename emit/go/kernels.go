package golang

import (
	"github.com/dave/jennifer/jen"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/kernel"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

func privateID(words string) string { return id(tables.Private(words)) }

var language = kernel.Language{Helper: privateID, Table: privateID, Whole: "%s[:]"}

func spell(e kernel.Expr) *jen.Statement { return jen.Id(language.Spell(e)) }

// kernels returns a row decoder and a row encoder for each layout.
func kernels(list []kernel.Kernel) *jen.Statement {
	decoders := loops("Decode", list, func(g *jen.Group, k kernel.Kernel) {
		locals(g, k.Words)
		for i, value := range k.Values {
			g.Id("v").Index(jen.Lit(i)).Op("=").Add(spell(value))
		}
	})
	return decoders.Add(loops("Encode", list, func(g *jen.Group, k kernel.Kernel) {
		locals(g, k.Codes)
		for _, store := range k.Stores {
			g.Add(spell(store))
		}
	}))
}

func locals(g *jen.Group, list []kernel.Local) {
	for _, l := range list {
		g.Id(l.Name).Op(":=").Add(spell(l.Value))
	}
}

// loops returns a loop over a row for each kernel, and the function that picks among them.
func loops(verb string, list []kernel.Kernel, body func(*jen.Group, kernel.Kernel)) *jen.Statement {
	params := []jen.Code{jen.Id("texels").Index().Byte(), jen.Id("rgba").Index().Index(jen.Lit(4)).Float32()}
	name := func(k kernel.Kernel) string { return "vkfmt" + verb + emit.Camel(k.Format) }
	s := comment("vkfmt" + verb + " runs a kernel. A switch, unlike a table of functions, lets the arguments stay on the stack.").
		Func().Id("vkfmt" + verb).Params(append([]jen.Code{jen.Id("kernel").Uint16()}, params...)...).Block(
		jen.Switch(jen.Id("kernel")).BlockFunc(func(g *jen.Group) {
			for _, k := range list {
				g.Case(jen.Lit(k.Number)).Block(jen.Id(name(k)).Call(jen.Id("texels"), jen.Id("rgba")))
			}
		})).Line().Line()
	for _, k := range list {
		start := jen.Id("i").Op("*").Lit(k.Size)
		end := start.Clone().Op("+").Lit(k.Size)
		s.Func().Id(name(k)).Params(params...).Block(
			jen.For(jen.Id("i").Op(":=").Range().Id("rgba")).BlockFunc(func(g *jen.Group) {
				g.Id("t").Op(":=").Id("texels").Index(start, end, end)
				g.Id("v").Op(":=").Op("&").Id("rgba").Index(jen.Id("i"))
				body(g, k)
			})).Line().Line()
	}
	return s
}
