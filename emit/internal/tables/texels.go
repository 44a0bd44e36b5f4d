package tables

import (
	"slices"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/kernel"
	"github.com/vkfmtgen/vkfmtgen/model"
)

var codecGroup = group{name: "codec", doc: "how a format's texels are read and written", columns: []column{
	{name: "kernel", typ: uint16Type, from: func(l *Library, f *model.Format) Value { return Int(l.Kernels.Add(f)) }},
	{
		name: "has texels", typ: boolType,
		doc:  "texels can be decoded and encoded one by one: those of uncompressed single-plane color with a 1x1 block, or depth alone, or stencil alone.",
		from: flag(func(f *model.Format) bool { return f.TexelFields() != nil }),
	},
	{
		name: "can convert", typ: boolType,
		doc:  "images can be converted from and to the format: it has texels, or is multi-planar or 4:2:2.",
		from: flag(func(f *model.Format) bool { return f.TexelFields() != nil || f.YCbCrSamples() != nil }),
	},
	{name: "video bits", typ: uint8Type, from: number((*model.Format).YCbCrBits)},
	{name: "field", typ: listOf(fieldRecord.Type), from: func(l *Library, f *model.Format) Value { return fieldRecord.list(l, f.TexelFields()) }},
	{name: "sample", typ: listOf(sampleRecord.Type), from: func(l *Library, f *model.Format) Value { return sampleRecord.list(l, f.YCbCrSamples()) }},
}}

// plainCodings are numbered from 1 in the tables. Generated code knows that the first is UNORM.
var plainCodings = []model.Coding{model.CodingUnorm, model.CodingUint, model.CodingSint, model.CodingFixed5, model.CodingSRGB, model.CodingFloat}

var fieldRecord = newRecord("field", "is a component of a texel. It is lossless if each code comes back from its float.", []field[model.TexelField]{
	{"coding", uint8Type, func(_ *Library, f model.TexelField) Value { return Int(1 + slices.Index(plainCodings, f.Coding)) }},
	{"is signed", boolType, func(_ *Library, f model.TexelField) Value { return Bool(f.Coding.Signed()) }},
	{"lossless", boolType, func(_ *Library, f model.TexelField) Value { return Bool(kernel.Lossless(f)) }},
	{"lane", uint8Type, func(_ *Library, f model.TexelField) Value { return Int(f.Lane) }},
	{"bits", uint32Type, func(_ *Library, f model.TexelField) Value { return Int(f.Bits) }},
	{"offset", uint32Type, func(_ *Library, f model.TexelField) Value { return Int(f.Offset) }},
})

var sampleRecord = newRecord("sample", "is where Cr, Y' or Cb is in its plane's rows. Offset and stride are in bytes.", []field[model.YCbCrSample]{
	{"plane", uint8Type, func(_ *Library, s model.YCbCrSample) Value { return Int(s.Plane) }},
	{"offset", uint8Type, func(_ *Library, s model.YCbCrSample) Value { return Int(s.Offset) }},
	{"stride", uint8Type, func(_ *Library, s model.YCbCrSample) Value { return Int(s.Stride) }},
	{"shift", uint8Type, func(_ *Library, s model.YCbCrSample) Value { return Int(s.Shift) }},
})

func (l *Library) addTexels() {
	l.addGroup(codecGroup)
	for _, t := range l.Kernels.Tables {
		table := Table{Name: Private(t.Name), Doc: t.Doc, PerLine: 8, Type: floatType, Rows: Floats(t.Floats)}
		if t.Codes != nil {
			table.Type = uint32Type
			table.Rows = Codes(t.Codes)
		}
		l.add(table)
	}
	l.add(Table{
		Name: Private("matrices"), Type: floatType, PerLine: 9, Rows: Floats(kernel.Matrices()),
		Doc: "has the matrix from (Cr, Y', Cb) to RGB and the one back, for each model from 2 on.",
	}, Table{
		Name: Private("fixed matrices"), Type: int32Type, PerLine: 12,
		Rows: list(int32Type, kernel.FixedMatrices(), func(n int) Value { return Int(n) }).Items,
		Doc:  "has the same for 8-bit codes in both ranges, with 13 fraction bits. Each row ends in a constant.",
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
