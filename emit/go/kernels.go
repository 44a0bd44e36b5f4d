package golang

import (
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// kernels returns a row decoder for each layout, and the function that picks among them.
func kernels(list []tables.Kernel) *jen.Statement {
	params := []jen.Code{jen.Id("texels").Index().Byte(), jen.Id("rgba").Index().Index(jen.Lit(4)).Float32()}
	name := func(k tables.Kernel) string { return "vkfmtDecode" + emit.Camel(k.Format) }
	// A switch, unlike a table of functions, lets the arguments stay on the caller's stack.
	s := comment("vkfmtRunKernel decodes a row with a loop that was written for its layout.").
		Func().Id("vkfmtRunKernel").Params(append([]jen.Code{jen.Id("kernel").Uint16()}, params...)...).Block(
		jen.Switch(jen.Id("kernel")).BlockFunc(func(g *jen.Group) {
			for _, k := range list {
				g.Case(jen.Lit(k.Number)).Block(jen.Id(name(k)).Call(jen.Id("texels"), jen.Id("rgba")))
			}
		})).Line().Line()
	for _, k := range list {
		start := jen.Id("i").Op("*").Lit(k.Size)
		s.Func().Id(name(k)).Params(params...).Block(
			jen.For(jen.Id("i").Op(":=").Range().Id("rgba")).BlockFunc(func(g *jen.Group) {
				g.List(jen.Id("t"), jen.Id("out")).Op(":=").List(
					jen.Id("texels").Index(start.Clone(), start.Clone().Op("+").Lit(k.Size), start.Clone().Op("+").Lit(k.Size)),
					jen.Op("&").Id("rgba").Index(jen.Id("i")))
				var targets, results []jen.Code
				for i, l := range k.Lanes {
					targets = append(targets, jen.Id("out").Index(jen.Lit(i)))
					results = append(results, lane(l))
				}
				g.List(targets...).Op("=").List(results...)
			})).Line().Line()
	}
	return s
}

func lane(l tables.Lane) jen.Code {
	if l.Load == 0 {
		return jen.Lit(l.Default)
	}
	code := jen.Id("t").Index(jen.Lit(l.At))
	if l.Load > 1 {
		code = jen.Id("vkfmtLoad" + strconv.Itoa(8*l.Load)).Call(jen.Id("t").Index(jen.Lit(l.At), jen.Empty()))
	}
	if l.Shift > 0 {
		code.Op(">>").Lit(l.Shift)
	}
	if !l.Whole {
		code.Op("&").Lit(l.Max)
	}
	switch {
	case l.Half:
		return jen.Id("vkfmtHalf").Call(code)
	case l.SRGB:
		return jen.Id("vkfmtCurves").Index(jen.Lit(l.Curve).Op("+").Lit(2).Op("*").Int().Call(code))
	}
	return jen.Float32().Call(code).Op("/").Lit(l.Max)
}
