package golang

import (
	"fmt"
	"math/bits"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// bitNames has the name of each bit of a mask.
type bitNames = [64]string

// masks returns the methods that print each mask, and the types of the usage masks.
func masks(lib *tables.Library) *jen.Statement {
	s := printMethods("FormatAspect", aspectNames())
	if lib.HasSupport {
		var names bitNames
		for _, f := range lib.Spec.Features {
			names[f.Bit] = model.ShortFeature(f.Name)
		}
		s.Add(printMethods("FormatFeatures", &names))
	}
	if lib.HasUsages() {
		for _, resource := range model.Resources() {
			s.Add(usageMask(lib.Spec, resource))
		}
	}
	return s
}

func aspectNames() *bitNames {
	var names bitNames
	for _, a := range []model.AspectFlag{
		model.AspectColor, model.AspectDepth, model.AspectStencil, model.AspectPlane0, model.AspectPlane1, model.AspectPlane2,
	} {
		names[bits.TrailingZeros32(uint32(a))] = emit.Snake(a.String())
	}
	return &names
}

func usageMask(spec *model.Spec, resource model.Resource) *jen.Statement {
	names := spec.UsageNames(resource)
	name := "Format" + strings.ToUpper(string(resource[:1])) + string(resource[1:]) + "Usage"
	return comment(fmt.Sprintf("%s is a set of %s usage flags, for printing. Those of Vulkan 1.0 and of the Formats chapter have names.", name, resource)).
		Type().Id(name).Uint64().Line().Line().Add(printMethods(name, &names))
}

func printMethods(typ string, names *bitNames) *jen.Statement {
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
