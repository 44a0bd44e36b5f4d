package golang

import (
	"fmt"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// bitNames has the name of each bit of a mask.
type bitNames [64]string

// masks returns the String method of each mask, and the types of the usage masks.
func masks(lib *tables.Library) *jen.Statement {
	s := stringMethod("FormatAspect", &bitNames{0: "COLOR", 1: "DEPTH", 2: "STENCIL", 4: "PLANE_0", 5: "PLANE_1", 6: "PLANE_2"})
	if lib.HasSupport {
		var names bitNames
		for _, f := range lib.Spec.Features {
			names[f.Bit] = model.ShortFeature(f.Name)
		}
		s.Add(stringMethod("FormatFeatures", &names))
	}
	if lib.HasUsages() {
		for _, resource := range model.Resources() {
			s.Add(usageMask(lib.Usages, resource))
		}
	}
	return s
}

// plainUsages has the flags of Vulkan 1.0 that the Formats chapter may not list.
var plainUsages = map[model.Resource]bitNames{
	model.ResourceImage:  {0: "TRANSFER_SRC", 1: "TRANSFER_DST", 6: "TRANSIENT_ATTACHMENT"},
	model.ResourceBuffer: {0: "TRANSFER_SRC", 1: "TRANSFER_DST", 4: "UNIFORM_BUFFER", 5: "STORAGE_BUFFER", 6: "INDEX_BUFFER", 8: "INDIRECT_BUFFER"},
}

func usageMask(usages []model.Usage, resource model.Resource) *jen.Statement {
	names := plainUsages[resource]
	for _, u := range usages {
		if u.Resource == resource {
			_, name, _ := strings.Cut(u.Name, "_USAGE_")
			names[u.Bit] = strings.Replace(strings.TrimPrefix(name, "2_"), "_BIT", "", 1)
		}
	}
	name := "Format" + strings.ToUpper(string(resource[:1])) + string(resource[1:]) + "Usage"
	return comment(fmt.Sprintf("%s is a set of %s usage flags, for printing. Those of Vulkan 1.0 and of the Formats chapter have names.", name, resource)).
		Type().Id(name).Uint64().Line().Line().Add(stringMethod(name, &names))
}

func stringMethod(typ string, names *bitNames) *jen.Statement {
	list := jen.Index().String().CustomFunc(multiLine, func(g *jen.Group) {
		for bit, name := range names {
			if name != "" {
				g.Lit(bit).Op(":").Lit(name)
			}
		}
	})
	return comment(`String returns the names of the bits, joined with "|".`).
		Func().Params(jen.Id("mask").Id(typ)).Id("String").Params().String().
		Block(jen.Return(jen.Id("vkfmtMaskString").Call(jen.Uint64().Call(jen.Id("mask")), list))).Line().Line()
}
