package tables

import (
	"math"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// The ways to turn a field's bits into a number, as the texel templates name them.
var (
	kindUnorm    = Name{"vkfmtUnorm", "IMPL_UNORM"}
	kindSnorm    = Name{"vkfmtSnorm", "IMPL_SNORM"}
	kindUint     = Name{"vkfmtUint", "IMPL_UINT"}
	kindSint     = Name{"vkfmtSint", "IMPL_SINT"}
	kindFixed5   = Name{"vkfmtFixed5", "IMPL_FIXED5"}
	kindBool     = Name{"vkfmtBool", "IMPL_BOOL"}
	kindSRGB     = Name{"vkfmtSRGB", "IMPL_SRGB"}
	kindFloat    = Name{"vkfmtFloat", "IMPL_FLOAT"}
	kindUfloat   = Name{"vkfmtUfloat", "IMPL_UFLOAT"}
	kindFinite   = Name{"vkfmtFinite", "IMPL_FINITE"}
	kindMantissa = Name{"vkfmtMantissa", "IMPL_MANTISSA"}
)

// field is a component as the codec sees it.
type field struct {
	model.Component
	kind Name
	// lane is the place in an RGBA quadruple; depth and stencil take the first.
	lane int
	// detail is a float's exponent bits, or where an sRGB curve starts in the table of curves.
	detail int
}

// Kernel is a row decoder that is written out for one layout, so that its shifts are constants.
type Kernel struct {
	// Number counts from 1; 0 is the general decoder.
	Number int
	// Format is the first format with the layout.
	Format string
	Size   int
	Lanes  [4]Lane
}

// Lane says how a kernel gets one of red, green, blue and alpha.
type Lane struct {
	// Load is the number of bytes that are read from byte At: 1, 2 or 4; or 0 for Default.
	Load, At int
	Default  int
	// The code is (loaded >> Shift) & Max. Whole tells that it is all that was loaded.
	Shift, Max int
	Whole      bool
	// The value is the code as a half float, or from the sRGB curve at Curve, or else code / Max.
	Half, SRGB bool
	Curve      int
}

type texelBuilder struct {
	*Library
	curves  []Value
	curveAt map[int]int
}

func (l *Library) addTexels() {
	b := &texelBuilder{Library: l, curveAt: map[int]int{}}
	b.curve(8) // so that the table is never empty
	l.addShared("codec", "the fields of the formats whose texels can be decoded", b.codecRow)
	l.Tables = append(l.Tables, Table{
		Name: Name{"vkfmtCurves", "curves"}, Type: Name{"float32", "float"}, Rows: b.curves, PerLine: 6,
		Doc: "has the linear value of each sRGB code, and between two codes the least value that is encoded as the higher.",
	})
}

func (b *texelBuilder) codecRow(f *model.Format) Record {
	fields := b.fields(f)
	return Record{Int(b.kernel(f, fields)), list(b.Library, "fields", "vkfmtField", fields, func(c field) Value {
		if c.Bits == 0 {
			c.kind = kindUnorm
		}
		return Record{c.kind, Int(c.lane), Int(c.Bits), Int(c.Offset), Int(c.detail)}
	})}
}

// fields returns nil unless each texel of the format can be decoded on its own.
func (b *texelBuilder) fields(f *model.Format) []field {
	if !f.HasOffsets() || len(f.Planes) > 0 || f.TexelsPerBlock != 1 {
		return nil
	}
	var fields []field
	for _, c := range f.Components {
		next := field{Component: c, lane: max(0, strings.Index("RGBA", string(c.Name)))}
		next.kind, next.detail = b.kind(f, c)
		if next.kind == (Name{}) || c.Bits > 64 || slices.ContainsFunc(fields, func(g field) bool { return g.lane == next.lane }) {
			return nil
		}
		fields = append(fields, next)
	}
	return fields
}

// kind returns the zero Name for a component whose encoding the codec does not know.
func (b *texelBuilder) kind(f *model.Format, c model.Component) (kind Name, detail int) {
	if e := f.Exponent; e != nil {
		if c.Numeric == model.UFLOAT && c.Name != model.Alpha && c.Bits == f.Components[0].Bits && c.Bits <= 23 && e.Bits >= 2 && e.Bits <= 7 {
			return kindMantissa, 0
		}
		return Name{}, 0
	}
	layout, isFloat := f.FloatLayout(c)
	switch {
	case isFloat && f.Encoding == model.Float8E4M3:
		return kindFinite, layout.Exponent
	case isFloat && !slices.Contains([]model.Encoding{"", model.BFloat16, model.Float8E5M2}, f.Encoding):
		return Name{}, 0 // a name does not tell how infinity and NaN are written
	case isFloat && layout.Signed:
		return kindFloat, layout.Exponent
	case isFloat:
		return kindUfloat, layout.Exponent
	case c.Numeric == model.SRGB && c.Bits <= 16:
		return kindSRGB, b.curve(c.Bits)
	case c.Numeric == model.SNORM && c.Bits < 2:
		return Name{}, 0
	}
	return map[model.Numeric]Name{
		model.UNORM: kindUnorm, model.SNORM: kindSnorm, model.UINT: kindUint, model.USCALED: kindUint,
		model.SINT: kindSint, model.SSCALED: kindSint, model.SFIXED5: kindFixed5, model.BOOL: kindBool,
	}[c.Numeric], 0
}

// curve returns where the sRGB curve for a width starts. A table spares C the maths library, and
// makes both languages agree to the last bit.
func (b *texelBuilder) curve(bits int) int {
	if at, done := b.curveAt[bits]; done {
		return at
	}
	b.curveAt[bits] = len(b.curves)
	steps := 2 * (1<<bits - 1)
	for i := range steps + 1 {
		x := float64(i) / float64(steps)
		linear := x / 12.92
		if x > 0.04045 {
			linear = math.Pow((x+0.055)/1.055, 2.4)
		}
		value := float32(linear)
		if i%2 == 1 && float64(value) < linear {
			value = math.Nextafter32(value, 2)
		}
		b.curves = append(b.curves, Float(value))
	}
	return b.curveAt[bits]
}

// kernel returns the number of the kernel for a layout, or 0. UNORM, sRGB and half floats have
// kernels, being what images mostly are.
func (b *texelBuilder) kernel(f *model.Format, fields []field) int {
	k := Kernel{Number: len(b.Kernels) + 1, Format: f.Name, Size: f.BlockSize}
	k.Lanes[3].Default = 1
	for _, c := range fields {
		half := c.kind == kindFloat && c.Bits == 16 && c.detail == 5
		load := slices.IndexFunc([]int{8, 16, 32}, func(word int) bool {
			return c.Offset/word == (c.Offset+c.Bits-1)/word && word >= f.WordBits || c.Bits == word && c.Offset%word == 0
		})
		if !half && c.kind != kindUnorm && c.kind != kindSRGB || c.Bits > 24 || load < 0 || f.BlockSize%(1<<load) != 0 {
			return 0
		}
		word := 8 << load
		lane := Lane{Load: word / 8, At: c.Offset / word * word / 8, Shift: c.Offset % word, Max: 1<<c.Bits - 1, Whole: c.Bits == word, Half: half}
		if c.kind == kindSRGB {
			lane.SRGB = true
			lane.Curve = c.detail
		}
		k.Lanes[c.lane] = lane
	}
	if len(fields) == 0 {
		return 0
	}
	if i := slices.IndexFunc(b.Kernels, func(j Kernel) bool { return j.Size == k.Size && j.Lanes == k.Lanes }); i >= 0 {
		return i + 1
	}
	b.Kernels = append(b.Kernels, k)
	return k.Number
}
