package tables

import (
	"math"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/kernel"
	"github.com/vkfmtgen/vkfmtgen/model"
)

var codecGroup = group{name: "codec", doc: "how a format's texels are read and written", columns: []column{
	{name: "kind", forConversion: true, typ: privateEnumType("kind"), from: func(l *Library, f *model.Format) Value { return l.enums.kind.name(l.codecOf(f)) }},
	{name: "scheme", forConversion: true, typ: privateEnumType("scheme"), from: func(l *Library, f *model.Format) Value { return l.enums.scheme.name(string(f.Scheme())) }},
	{name: "kernel", typ: uint16Type, from: func(l *Library, f *model.Format) Value { return Int(l.Kernels.Add(f)) }},
	{name: "unorm kernel", forConversion: true, typ: uint16Type, from: func(l *Library, f *model.Format) Value { return Int(l.Kernels.Add(asUnorm(f))) }},
	{
		name: "has texels", typ: boolType,
		doc:  "texels can be decoded and encoded one by one: those of uncompressed single-plane color with a 1x1 block, or depth alone, or stencil alone.",
		from: flag(func(f *model.Format) bool { return f.TexelFields() != nil }),
	},
	{
		name: "can convert", typ: boolType,
		doc:  "images can be converted from and to the format: it has texels, or is multi-planar or 4:2:2.",
		from: flag(func(f *model.Format) bool { return fieldsOf(f) != nil }),
	},
	{
		name: "decoded", typ: formatType,
		doc:  "the uncompressed format that holds the texels of a compressed one. It is UNDEFINED for other formats, and if the decoder was not asked for.",
		from: decoded,
	},
	{name: "video bits", forConversion: true, typ: uint8Type, from: number((*model.Format).YCbCrBits)},
	{name: "field", typ: listOf(fieldRecord.Type), from: func(l *Library, f *model.Format) Value { return fieldRecord.list(l, fieldsOf(f)) }},
}}

func decoded(l *Library, f *model.Format) Value {
	if f.Compression == "" || l.codecOf(f) == "" {
		return Int(0)
	}
	return l.format(l.spec.Decoded(f).Name)
}

// asUnorm returns a format whose sRGB codes count as they are, which is how Y'CbCr meets them.
func asUnorm(f *model.Format) *model.Format {
	if f.Numeric() != model.SRGB {
		return f
	}
	twin := *f
	twin.Name += "_AS_UNORM"
	twin.Components = slices.Clone(f.Components)
	for i := range twin.Components {
		twin.Components[i].Numeric = model.UNORM
	}
	return &twin
}

// sampledField is a channel of any format that can be converted.
type sampledField struct {
	model.TexelField
	stride                   int
	log2ChromaW, log2ChromaH int
}

// fieldsOf describes texels and Y'CbCr samples alike.
func fieldsOf(f *model.Format) (fields []sampledField) {
	for _, t := range f.TexelFields() {
		fields = append(fields, sampledField{TexelField: t, stride: f.BlockSize})
	}
	for channel, s := range f.YCbCrSamples() {
		place := model.Component{Bits: f.YCbCrBits(), Plane: s.Plane, Offset: 8*s.Offset + s.Shift}
		next := sampledField{TexelField: model.TexelField{Component: place, Coding: model.CodingUnorm, Lane: channel}, stride: s.Stride}
		if isLuma := channel == 1; !isLuma {
			next.log2ChromaW = f.Chroma.WidthDivisor() / 2
			next.log2ChromaH = f.Chroma.HeightDivisor() / 2
		}
		fields = append(fields, next)
	}
	return fields
}

const fieldDoc = "is one channel in the rows of its plane. Its samples start offset bits into a row and are stride bytes apart. " +
	"Each covers 1 << log2_chroma_w by 1 << log2_chroma_h texels. It is lossless if each code comes back from its float."

var fieldRecord = newRecord("field", fieldDoc, []field[sampledField]{
	{"coding", privateEnumType("coding"), func(l *Library, f sampledField) Value { return l.enums.coding.name(string(f.Coding)) }},
	{"is signed", boolType, func(_ *Library, f sampledField) Value { return Bool(f.Coding.Signed()) }},
	{"lossless", boolType, func(_ *Library, f sampledField) Value { return Bool(kernel.Lossless(f.TexelField)) }},
	{"channel", uint8Type, func(_ *Library, f sampledField) Value { return Int(f.Lane) }},
	{"exponent bits", uint8Type, func(_ *Library, f sampledField) Value { return Int(f.ExponentBits) }},
	{"bits", uint32Type, func(_ *Library, f sampledField) Value { return Int(f.Bits) }},
	{"offset", uint32Type, func(_ *Library, f sampledField) Value { return Int(f.Offset) }},
	{"stride", uint32Type, func(_ *Library, f sampledField) Value { return Int(f.stride) }},
	{"plane", uint32Type, func(_ *Library, f sampledField) Value { return Int(f.Plane) }},
	{"log2 chroma w", uint32Type, func(_ *Library, f sampledField) Value { return Int(f.log2ChromaW) }},
	{"log2 chroma h", uint32Type, func(_ *Library, f sampledField) Value { return Int(f.log2ChromaH) }},
})

func (l *Library) addTexels() {
	if l.options.Converts {
		l.addCodecTables()
		l.addConstant("first sRGB bucket", l.Kernels.AddSRGB8())
	}
	l.addGroup(codecGroup)
	for _, t := range l.Kernels.Tables {
		table := Table{Name: Private(t.Name), Doc: t.Doc, PerLine: 8, Type: floatType, Rows: Floats(t.Floats)}
		if t.Codes != nil {
			table.Type = uint32Type
			table.Rows = Codes(t.Codes)
		}
		l.add(table)
	}
	l.PrivateEnums = []Enum{l.enums.coding.Enum}
	if l.options.Converts {
		l.addMatrices()
		l.PrivateEnums = []Enum{l.enums.kind.Enum, l.enums.coding.Enum, l.enums.scheme.Enum}
	}
}

// addMatrices adds Y'CbCr's matrices as integers, so that every machine derives the same factors from them.
func (l *Library) addMatrices() {
	const fractionBits = 28
	var rows []Value
	for _, m := range model.YCbCrModels() {
		for _, row := range append(m.ToRGB[:], m.FromRGB[:]...) {
			for _, x := range row {
				rows = append(rows, Int(math.Round(x*(1<<fractionBits))))
			}
		}
	}
	l.addConstant("matrix fraction bits", fractionBits)
	l.addConstant("sum bits", 14) // of a row in fixed point, which leaves room for a sign and for overshoot
	l.add(Table{
		Name: Private("matrices"), Type: int32Type, PerLine: 9, Rows: rows,
		Doc: "has the matrix from (Cr, Y', Cb) to RGB and the one back, in fixed point, for each model from BT.709 on.",
	})
}

// Floats returns numbers as values.
func Floats(numbers []float32) []Value {
	return list(floatType, numbers, func(x float32) Value { return Float(x) }).Items
}

// Codes returns numbers as values.
func Codes(numbers []uint32) []Value {
	return list(uint32Type, numbers, func(n uint32) Value { return Hex(n) }).Items
}
