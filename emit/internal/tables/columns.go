package tables

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// These are the tables that every library has. To add a query, add a column.

var basicGroups = []group{rowGroup, originGroup, blockGroup, packingGroup, readingGroup}

var rowGroup = group{name: "row", doc: "what is a format's own", unshared: true, columns: []column{
	{name: "format", typ: formatType, from: func(l *Library, f *model.Format) Value { return l.format(f.Name) }},
	{name: "name", typ: stringType, from: func(_ *Library, f *model.Format) Value { return String(f.Name) }},
	{
		name: "class", typ: enumType("class"),
		doc:  "the compatibility class.",
		from: func(l *Library, f *model.Format) Value { return l.enums.class.name(f.Class) },
	},
	{name: "twin", typ: formatType, from: func(l *Library, f *model.Format) Value { return l.format(f.Twin) }},
}}

var originGroup = group{name: "origin", doc: "what provides a format, and its other names", columns: []column{
	{
		name: "core version", typ: uint32Type,
		doc:  "the first core version with the format, packed as by VK_MAKE_API_VERSION, or 0 if only extensions provide it.",
		from: coreVersion,
	},
	{
		name: "extension", typ: listOf(stringType),
		doc:  `an extension that provides the format. If it takes several, "+" joins them.`,
		from: func(_ *Library, f *model.Format) Value { return texts(f.Providers.Extensions()) },
	},
	{
		name: "alias", typ: listOf(stringType),
		doc:  "another name of the format.",
		from: func(_ *Library, f *model.Format) Value { return texts(f.Aliases) },
	},
}}

var blockGroup = group{name: "block", doc: "the shape of a texel block", columns: []column{
	{name: "width", typ: uint8Type, from: number(func(f *model.Format) int { return f.BlockExtent[0] })},
	{name: "height", typ: uint8Type, from: number(func(f *model.Format) int { return f.BlockExtent[1] })},
	{name: "depth", typ: uint8Type, from: number(func(f *model.Format) int { return f.BlockExtent[2] })},
	{
		name: "texels per block", typ: countType,
		doc:  "the product of the block's extent.",
		from: number(func(f *model.Format) int { return f.TexelsPerBlock }),
	},
	{
		name: "compression", typ: enumType("compression"),
		doc:  "the compression scheme.",
		from: func(l *Library, f *model.Format) Value { return l.enums.compression.name(string(f.Compression)) },
	},
	{
		name: "chroma", typ: enumType("chroma"),
		doc:  "the subsampling of a Y'CbCr format.",
		from: func(l *Library, f *model.Format) Value { return l.enums.chroma.name(string(f.Chroma)) },
	},
	{
		name: "needs YCbCr conversion", typ: boolType,
		doc:  "sampling the format takes a sampler Y'CbCr conversion.",
		from: flag(func(f *model.Format) bool { return f.Chroma != "" }),
	},
	{name: "single level", typ: boolType, from: flag((*model.Format).AlwaysNeedsYCbCrConversion)},
	{name: "width multiple", typ: uint8Type, from: number(func(f *model.Format) int { return f.Chroma.WidthDivisor() })},
	{name: "height multiple", typ: uint8Type, from: number(func(f *model.Format) int { return f.Chroma.HeightDivisor() })},
	{name: "power of two", typ: boolType, from: flag(func(f *model.Format) bool { return f.PowerOfTwo })},
	{name: "min blocks", typ: uint8Type, from: number((*model.Format).MinBlocks)},
	{
		name: "aspects", typ: aspectType,
		doc:  "the aspects that are copied on their own: color, or depth and stencil, or the planes.",
		from: func(_ *Library, f *model.Format) Value { return Hex(f.AspectMask()) },
	},
	{
		name: "barrier aspects", typ: aspectType,
		doc:  "the aspect mask for a barrier on a whole image: depth and stencil together, and color for a multi-planar image that is not disjoint.",
		from: func(_ *Library, f *model.Format) Value { return Hex(f.BarrierAspects()) },
	},
	{
		name: "is color", typ: boolType,
		doc:  "the format is a single-plane color format.",
		from: flag(func(f *model.Format) bool { return f.AspectMask() == model.AspectColor }),
	},
	{
		name: "plane count", typ: uint8Type,
		doc:  "the number of planes, which is 1 unless the format is multi-planar.",
		from: number(func(f *model.Format) int { return max(len(f.Planes), min(len(f.Components), 1)) }),
	},
	{name: "part", typ: listOf(partRecord.Type), from: func(l *Library, f *model.Format) Value { return partRecord.list(l, f.Aspects()) }},
}}

var partRecord = newRecord("part", "is an aspect that is copied on its own.", []field[model.Aspect]{
	{"aspect", aspectType, func(_ *Library, a model.Aspect) Value { return Hex(a.Flag) }},
	{"format", formatType, func(l *Library, a model.Aspect) Value {
		if a.Flag == model.AspectColor {
			return Int(0) // it is the format itself, and naming it would keep the row from being shared
		}
		return l.format(a.Format)
	}},
	{"block size", uint16Type, func(_ *Library, a model.Aspect) Value { return Int(a.BlockSize) }},
	{"alignment", uint16Type, func(_ *Library, a model.Aspect) Value { return Int(a.OffsetAlignment()) }},
	{"width divisor", uint8Type, func(_ *Library, a model.Aspect) Value { return Int(a.WidthDivisor) }},
	{"height divisor", uint8Type, func(_ *Library, a model.Aspect) Value { return Int(a.HeightDivisor) }},
})

var packingGroup = group{name: "packing", doc: "where a format's components are", columns: []column{
	{
		name: "word bits", typ: uint16Type,
		doc:  "the size of a packed format's words, and 0 for other formats.",
		from: number(func(f *model.Format) int { return f.WordBits }),
	},
	{
		name: "component bits", typ: uint16Type,
		doc:  "the width that all components have, or 0 if they differ.",
		from: number((*model.Format).ComponentBits),
	},
	{
		name: "vertex locations", typ: uint8Type,
		doc:  "the number of locations that a vertex attribute takes, or 0 if the format cannot be that of one.",
		from: number((*model.Format).VertexLocations),
	},
	{
		name: "vertex alignment", typ: uint16Type,
		doc:  "what the address of a vertex attribute must be a multiple of, or 0 if the format cannot be that of one.",
		from: number((*model.Format).VertexAlignment),
	},
	{name: "exponent bits", typ: uint16Type, from: number(func(f *model.Format) int { return exponent(f).Bits })},
	{name: "exponent offset", typ: uint16Type, from: number(func(f *model.Format) int { return exponent(f).Offset })},
	{name: "place", typ: listOf(placeRecord.Type), from: places},
}}

var placeRecord = newRecord("place", "is where a component is.", []field[model.Component]{
	{"channel", enumType("channel"), func(l *Library, c model.Component) Value { return l.enums.channel.name(string(c.Name)) }},
	{"bits", uint16Type, func(_ *Library, c model.Component) Value { return Int(c.Bits) }},
	{"offset", int16Type, func(_ *Library, c model.Component) Value { return Int(c.Offset) }},
	{"plane", uint8Type, func(_ *Library, c model.Component) Value { return Int(c.Plane) }},
})

var readingGroup = group{name: "reading", doc: "how a format's components are read", columns: []column{
	{
		name: "numeric", typ: numericType,
		doc:  "the numeric format that the components share, or none if they differ. The linear alpha of an sRGB format is no difference.",
		from: func(l *Library, f *model.Format) Value { return l.enums.numeric.name(string(f.Numeric())) },
	},
	{
		name: "encoding", typ: enumType("encoding"),
		doc:  "the encoding of floats that are not IEEE 754.",
		from: func(l *Library, f *model.Format) Value { return l.enums.encoding.name(string(f.Encoding)) },
	},
	{
		name: "is sampled int", typ: boolType,
		doc:  "the format is UINT or SINT.",
		from: flag(func(f *model.Format) bool { return f.Numeric().IsInteger() }),
	},
	{
		name: "is sampled float", typ: boolType,
		doc: "shaders read the format as floats.",
		from: flag(func(f *model.Format) bool {
			return f.Numeric() != "" && f.Numeric().Instruction() == model.SFLOAT.Instruction()
		}),
	},
	{
		name: "SPIRV image format", typ: stringType,
		doc:  `the name of the SPIR-V image format, as "Rgba8", if there is one.`,
		from: func(_ *Library, f *model.Format) Value { return String(f.SPIRV) },
	},
	{name: "component numeric", typ: listOf(numericType), from: func(l *Library, f *model.Format) Value {
		return list(numericType, f.Components, func(c model.Component) Value { return l.enums.numeric.name(string(c.Numeric)) })
	}},
}}

func number(get func(*model.Format) int) func(*Library, *model.Format) Value {
	return func(_ *Library, f *model.Format) Value { return Int(get(f)) }
}

func flag(get func(*model.Format) bool) func(*Library, *model.Format) Value {
	return func(_ *Library, f *model.Format) Value { return Bool(get(f)) }
}

func exponent(f *model.Format) *model.Component { return cmp.Or(f.Exponent, &model.Component{}) }

func places(l *Library, f *model.Format) Value {
	return list(placeRecord.Type, f.Components, func(c model.Component) Value {
		if !f.HasOffsets() {
			c.Offset = -1
		}
		return placeRecord.of(l, c)
	})
}

// coreVersion packs the version that has a format as VK_MAKE_API_VERSION does.
func coreVersion(_ *Library, f *model.Format) Value {
	var packed Hex
	if f.Name != "" {
		for number := range strings.SplitSeq(f.Providers.Core(), ".") {
			n, _ := strconv.ParseUint(number, 10, 7) // 0 if there is no core version
			packed = packed<<10 | Hex(n)<<12
		}
	}
	return packed & math.MaxUint32
}
