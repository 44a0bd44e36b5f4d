package tables

import (
	"errors"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/kernel"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Library is all that varies in a generated library. Formats are numbered in order from 1, and 0
// stands for unknown ones.
type Library struct {
	emit.Data
	// Names has the constant for each name and alias of a format.
	Names    map[string]Name
	Enums    []Enum
	Features []Constant
	// PrivateEnums and Constants are what the runtime knows the tables by.
	PrivateEnums []Enum
	Constants    []Definition
	// Structs has each struct after those that it contains.
	Structs []*Type
	Tables  []Table
	Lookups []Lookup
	Queries []Query
	// Longest has the length of the longest value of each list type, which is the size of C's array.
	Longest map[*Type]int
	// ByValue finds a format's slot. Each of the Indexes finds a row of some table.
	ByValue Index
	Indexes []Index
	Kernels kernel.Set
	Codecs  []Codec

	swizzles   []model.Swizzle
	enums      enums
	conditions []model.Condition
}

// Build lays out the library for a spec.
func Build(spec *model.Spec, options emit.Options) (*Library, error) {
	l := &Library{Data: emit.NewData(spec, options), Names: map[string]Name{}, Longest: map[*Type]int{}, enums: newEnums()}
	l.swizzle("")
	l.addConstant("format count", len(spec.Formats))
	for _, f := range spec.Formats {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			l.Names[name] = FormatName(name)
		}
	}
	for _, g := range []group{rowGroup, originGroup, blockGroup, packingGroup, readingGroup} {
		l.addGroup(g)
	}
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
	if l.Texels {
		l.addTexels()
	}
	if l.hasFallbacks() {
		l.addGroup(fallbackGroup)
		l.addSamplingFeatures()
	}
	for _, e := range used {
		l.addEnum(e.Enum)
	}
	if err := errors.Join(l.addValueIndex(), l.addNameIndex(), l.addAPIs()); err != nil {
		return nil, err
	}
	l.addSwizzles()
	for _, t := range l.Tables {
		if err := checkRanges(t); err != nil {
			return nil, err
		}
	}
	return l, l.checkNames()
}

// HasUsages reports whether the release has the tables of usage flags.
func (l *Library) HasUsages() bool { return l.HasSupport && len(l.Usages) > 0 }

// numbered returns the formats by their numbers.
func (l *Library) numbered() []*model.Format { return append([]*model.Format{{}}, l.Formats...) }

// format returns the constant for a format, or 0 for none.
func (l *Library) format(name string) Value {
	if name == "" {
		return Int(0)
	}
	return l.Names[name]
}

func (l *Library) addConstant(words string, value int) {
	l.Constants = append(l.Constants, Definition{PrivateConstant(words), Int(value)})
}

func (l *Library) addEnum(e Enum) {
	names := list(stringType, e.Values, func(c Constant) Value { return String(c.Text) })
	l.add(Table{Name: e.Namer, Type: stringType, Doc: "has the name of each value.", Rows: names.Items})
	l.Enums = append(l.Enums, e)
}
