package tables

import (
	"math"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Library is all that varies in a generated library. Row 0 of each table that is indexed by
// format stands for unknown formats; the formats follow in order.
type Library struct {
	emit.Data
	// Names has the constant for each name and alias of a format.
	Names    map[string]Name
	Enums    []Enum
	Features []Constant
	Tables   []Table
	// Longest has the length of the longest [List] of each kind, which is the size of C's arrays.
	Longest         map[string]int
	ByValue, ByName Index
	Kernels         []Kernel

	enums enums
}

// Build lays out the library for a spec.
func Build(spec *model.Spec, options emit.Options) (*Library, error) {
	l := &Library{Data: emit.NewData(spec, options), Names: map[string]Name{}, Longest: map[string]int{}, enums: newEnums()}
	var values, names []entry
	for i, f := range spec.Formats {
		values = append(values, entry{uint64(uint32(f.Value)), i + 1})
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			l.Names[name], names = FormatName(name), append(names, entry{nameKey(name), i + 1})
		}
	}
	var err error
	if l.ByValue, err = newIndex(values); err != nil {
		return nil, err
	}
	if l.ByName, err = newIndex(names); err != nil {
		return nil, err
	}

	l.addRows(Name{"vkfmtRows", "rows"}, Name{"vkfmtRow", "impl_row_t"}, "has the layout of each format.", l.formatRow)
	l.Tables[0].Labels = nil
	e := l.enums
	used := []*enum{e.class, e.numeric, e.channel, e.compression, e.chroma, e.encoding}
	if spec.HasSupport {
		l.addSupport()
		used = append(used, e.scope)
	}
	if l.HasUsages() {
		l.addUsages()
		used = append(used, e.resource)
	}
	if options.Texels {
		l.addTexels()
	}
	l.Tables = append(append(l.Tables, l.ByValue.tables("Value", "value", "value")...), l.ByName.tables("Name", "name", "name")...)
	for _, e := range used {
		l.Enums = append(l.Enums, e.Enum)
	}
	return l, l.checkNames()
}

// HasUsages reports whether the release has the tables of usage flags.
func (l *Library) HasUsages() bool { return l.HasSupport && len(l.Usages) > 0 }

// addRows adds a table with a row for unknown formats, and one for each format.
func (l *Library) addRows(name, rowType Name, doc string, row func(*model.Format) Record) {
	t := Table{Name: name, Type: rowType, Doc: doc + " Row 0 stands for unknown formats."}
	t.Rows, t.Labels = []Value{row(&model.Format{})}, []string{"unknown"}
	for _, f := range l.Formats {
		t.Rows, t.Labels = append(t.Rows, row(f)), append(t.Labels, model.ShortName(f.Name))
	}
	l.Tables = append(l.Tables, t)
}

// list makes a List of items, and notes its length under kind.
func list[T any](l *Library, kind, goType string, items []T, value func(T) Value) List {
	var zero T
	result := List{Type: goType, Items: make([]Value, 0, len(items))}
	for _, item := range items {
		result.Items = append(result.Items, value(item))
	}
	if len(items) == 0 {
		result.Zero = value(zero)
	}
	l.Longest[kind] = max(l.Longest[kind], len(items), 1)
	return result
}

func text(s string) Value { return String(s) }

// format returns the constant for a format, or 0 for none.
func (l *Library) format(name string) Value {
	if name == "" {
		return Int(0)
	}
	return l.Names[name]
}

func (l *Library) formatRow(f *model.Format) Record {
	e := l.enums
	component := func(c model.Component) Value {
		if c.Name != "" && !f.HasOffsets() {
			c.Offset = -1
		}
		return Record{e.channel.name(string(c.Name)), e.numeric.name(string(c.Numeric)), Int(c.Bits), Int(c.Offset), Int(c.Plane)}
	}
	part := func(a model.Aspect) Value {
		return Record{Hex(a.Flag), l.format(a.Format), Int(a.BlockSize), Int(a.WidthDivisor), Int(a.HeightDivisor)}
	}
	var exponent model.Component
	if f.Exponent != nil {
		exponent = *f.Exponent
	}
	var aspects model.AspectFlag
	parts := f.Aspects()
	for _, a := range parts {
		aspects |= a.Flag
	}
	return Record{
		l.format(f.Name), Int(f.BlockSize), String(f.Name), e.class.name(f.Class),
		Int(f.BlockExtent[0]), Int(f.BlockExtent[1]), Int(f.BlockExtent[2]), Int(f.WordBits),
		e.numeric.name(string(f.Numeric())), e.compression.name(string(f.Compression)),
		e.chroma.name(string(f.Chroma)), e.encoding.name(string(f.Encoding)),
		Int(f.Chroma.WidthDivisor()), Int(f.Chroma.HeightDivisor()), Bool(f.PowerOfTwo),
		Int(exponent.Bits), Int(exponent.Offset), Hex(aspects), coreVersion(f), l.format(f.Twin), String(f.SPIRV),
		list(l, "components", "FormatComponent", f.Components, component),
		list(l, "parts", "vkfmtPart", parts, part),
		list(l, "aliases", "string", f.Aliases, text),
		list(l, "extensions", "string", f.Providers.Extensions(), text),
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
