package golang

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/library"

	"github.com/dave/jennifer/jen"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// comment returns a comment of several paragraphs, and the line break after it.
func comment(paragraphs ...string) *jen.Statement {
	s := jen.Null()
	for i, paragraph := range paragraphs {
		if i > 0 {
			s.Comment("//").Line()
		}
		s.Comment(emit.Comment("// ", paragraph)).Line()
	}
	return s
}

// declarations returns the start of the file: all that is exported and varies with the spec.
func declarations(lib *library.Library, joinsBinding bool) *jen.Statement {
	s := comment("Format is a VkFormat. It converts to and from any binding's format type.",
		"Every query takes any value, in constant time and without allocating, and gives zero for a format that is not known.",
		"Where a constant's comment gives bits, they count from the lowest of a texel or of a plane's element, read little-endian.").
		Type().Id(ownType).Int32().Line().Line()
	s.Add(comment("FormatRelease is the Vulkan release that this file describes.")).Const().Id("FormatRelease").Op("=").Lit(lib.Release).Line().Line()
	for _, group := range constantGroups(lib) {
		s.Add(comment(group.title + ".")).Const().DefsFunc(func(g *jen.Group) { formatConstants(g, lib, group.formats) }).Line().Line()
	}
	for _, e := range lib.Enums {
		s.Add(enum(e), namer(e))
	}
	if len(lib.Features) > 0 {
		s.Add(comment("The format feature bits.")).Const().DefsFunc(func(g *jen.Group) {
			for _, c := range lib.Features {
				g.Id(featureID(c.Name, joinsBinding)).Id("FormatFeatures").Op("=").Add(value(tables.Hex(c.Value)))
			}
		}).Line().Line()
	}
	s.Add(masks(lib))
	for _, q := range lib.Queries {
		s.Add(query(q))
	}
	return s
}

// featureID steps aside in a binding, since those have taken names such as FormatFeatureSampledImage.
func featureID(n tables.Name, joinsBinding bool) string {
	if joinsBinding {
		return "FormatFeatures" + n.Pascal()
	}
	return id(n)
}

// constantGroup is formats of one kind. go doc prints a whole group for any of its constants, so they are small.
type constantGroup struct {
	title   string
	formats []*model.Format
}

func constantGroups(lib *library.Library) (groups []constantGroup) {
	const mostFormats = 24
	for _, f := range lib.Formats {
		title := groupTitle(f)
		i := slices.IndexFunc(groups, func(g constantGroup) bool { return g.title == title && len(g.formats) < mostFormats })
		if i < 0 {
			i = len(groups)
			groups = append(groups, constantGroup{title: title})
		}
		groups[i].formats = append(groups[i].formats, f)
	}
	return groups
}

func groupTitle(f *model.Format) string {
	switch {
	case len(f.Components) == 0:
		return "The absence of a format"
	case f.Compression != "":
		return fmt.Sprintf("Formats compressed with %s", f.Compression)
	case f.IsDepthStencil():
		return "Depth and stencil formats"
	case f.Chroma != "":
		return fmt.Sprintf("Y'CbCr formats with %s chroma", strings.Join(strings.Split(string(f.Chroma), ""), ":"))
	case f.WordBits > 0:
		return fmt.Sprintf("Color formats packed into %d-bit words", f.WordBits)
	}
	return fmt.Sprintf("Color formats with %d-bit components", f.Components[0].Bits)
}

func formatConstants(g *jen.Group, lib *library.Library, formats []*model.Format) {
	for _, f := range formats {
		constant := func(name string, doc []string, value jen.Code) {
			if slices.Contains(f.Deprecated, name) {
				doc = append(doc, "Deprecated: the registry advises against this name.")
			}
			g.Add(comment(doc...)).Id(id(lib.Names[name])).Id(ownType).Op("=").Add(value)
		}
		own := id(lib.Names[f.Name])
		doc := lib.Doc(f)
		doc[0] = fmt.Sprintf("%s is %s. %s", own, f.Name, doc[0])
		constant(f.Name, doc, jen.Lit(int(f.Value)))
		for _, alias := range f.Aliases {
			constant(alias, []string{fmt.Sprintf("%s is another name for [%s].", id(lib.Names[alias]), own)}, jen.Id(own))
		}
	}
}

// enum declares a type and its constants.
func enum(e tables.Enum) *jen.Statement {
	name := id(e.Type)
	return comment(name + " " + e.Doc).Type().Id(name).Uint16().Line().Line().
		Add(comment("The values of " + name + ".")).Const().DefsFunc(func(g *jen.Group) {
		g.Id(id(e.Values[0].Name)).Id(name).Op("=").Iota()
		for _, c := range e.Values[1:] {
			g.Id(id(c.Name))
		}
	}).Line().Line()
}

func namer(e tables.Enum) *jen.Statement {
	return comment(`String returns the value's name, or "" if it has none.`).
		Func().Params(jen.Id("v").Id(id(e.Type))).Id("String").Params().String().
		Block(jen.Return(jen.Id("vkfmtAt").Call(jen.Id(id(e.Namer)).Index(jen.Op(":")), jen.Int().Call(jen.Id("v"))))).Line().Line()
}
