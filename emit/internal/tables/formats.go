package tables

import (
	"math"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// addFormats adds the tables that every library has.
func (l *Library) addFormats() {
	t := Table{Name: Name{"vkfmtRows", "rows"}, Type: Name{"vkfmtRow", "impl_row_t"}, Doc: "numbers the formats. Row 0 stands for unknown ones."}
	for _, f := range l.numbered() {
		t.Rows = append(t.Rows, Record{l.format(f.Name), String(f.Name), l.enums.class.name(f.Class), l.format(f.Twin)})
	}
	l.Tables = append(l.Tables, t)
	l.addShared("origin", "what provides a format, and its other names", l.originRow)
	l.addShared("block", "the shapes of texel blocks", l.blockRow)
	l.addShared("packing", "the places of components", l.packingRow)
	l.addShared("reading", "the numeric formats of components", l.readingRow)
}

func (l *Library) originRow(f *model.Format) Record {
	return Record{
		coreVersion(f),
		list(l, "extensions", "string", f.Providers.Extensions(), text),
		list(l, "aliases", "string", f.Aliases, text),
	}
}

func (l *Library) blockRow(f *model.Format) Record {
	var aspects model.AspectFlag
	parts := f.Aspects()
	for _, a := range parts {
		aspects |= a.Flag
	}
	return Record{
		Int(f.BlockExtent[0]), Int(f.BlockExtent[1]), Int(f.BlockExtent[2]),
		l.enums.compression.name(string(f.Compression)), l.enums.chroma.name(string(f.Chroma)),
		Int(f.Chroma.WidthDivisor()), Int(f.Chroma.HeightDivisor()), Bool(f.PowerOfTwo), Hex(aspects),
		list(l, "parts", "vkfmtPart", parts, func(a model.Aspect) Value {
			if a.Flag == model.AspectColor {
				a.Format = "" // it is the format itself, and naming it would keep the row from being shared
			}
			return Record{Hex(a.Flag), l.format(a.Format), Int(a.BlockSize), Int(a.WidthDivisor), Int(a.HeightDivisor)}
		}),
	}
}

func (l *Library) packingRow(f *model.Format) Record {
	var exponent model.Component
	if f.Exponent != nil {
		exponent = *f.Exponent
	}
	return Record{
		Int(f.WordBits), Int(exponent.Bits), Int(exponent.Offset),
		list(l, "places", "vkfmtPlace", f.Components, func(c model.Component) Value {
			if c.Name != "" && !f.HasOffsets() {
				c.Offset = -1
			}
			return Record{l.enums.channel.name(string(c.Name)), Int(c.Bits), Int(c.Offset), Int(c.Plane)}
		}),
	}
}

func (l *Library) readingRow(f *model.Format) Record {
	numeric := l.enums.numeric
	return Record{
		numeric.name(string(f.Numeric())), l.enums.encoding.name(string(f.Encoding)), String(f.SPIRV),
		list(l, "numerics", "FormatNumeric", f.Components, func(c model.Component) Value { return numeric.name(string(c.Numeric)) }),
	}
}

// coreVersion packs the version that has a format as VK_MAKE_API_VERSION does.
func coreVersion(f *model.Format) Hex {
	var packed Hex
	if f.Name != "" {
		for number := range strings.SplitSeq(f.Providers.Core(), ".") {
			n, _ := strconv.ParseUint(number, 10, 7) // 0 if there is no core version
			packed = packed<<10 | Hex(n)<<12
		}
	}
	return packed & math.MaxUint32
}
