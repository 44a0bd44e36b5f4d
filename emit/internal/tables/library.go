package tables

import (
	"errors"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/kernel"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Options tell what a library has.
type Options struct {
	Texels bool
	// Converts is set for a language whose runtime converts images, and so needs the tables for that.
	Converts bool
	// APIs and Decoders have the names that the command's options take.
	APIs, Decoders []string
}

// Library is all that varies in a generated library. Formats are numbered in order from 1, and 0
// stands for unknown ones.
type Library struct {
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
	// Longest has the length of the longest value of each list type, which is the size of an array for it.
	Longest map[*Type]int
	// ByValue finds a format's slot. Each of the Indexes finds a row of some table.
	ByValue Index
	Indexes []Index
	Kernels kernel.Set
	Codecs  []Codec

	spec       *model.Spec
	options    Options
	swizzles   []model.Swizzle
	enums      enums
	conditions []model.Condition
}

func newLibrary(spec *model.Spec, options Options) *Library {
	l := &Library{spec: spec, options: options, Names: map[string]Name{}, Longest: map[*Type]int{}, enums: newEnums()}
	if options.Texels {
		l.Codecs = options.codecs()
	}
	for _, f := range spec.Formats {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			l.Names[name] = FormatName(name)
		}
	}
	return l
}

// Build lays out the library for a spec, which has the fallbacks and the counterparts that the options call for.
func Build(spec *model.Spec, options Options) (*Library, error) {
	l := newLibrary(spec, options)
	l.swizzle("")
	l.addConstant("format count", len(spec.Formats))
	for _, g := range basicGroups {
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
	if l.options.Texels {
		l.addTexels()
	}
	if l.options.Texels {
		l.addGroup(fallbackGroup) // staging asks it, though without required support its lists are empty
	}
	if l.hasFallbacks() {
		l.addFeatureSets()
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
	return l, nil
}

// HasUsages reports whether the release has the tables of usage flags.
func (l *Library) HasUsages() bool { return l.spec.HasSupport && len(l.spec.Usages) > 0 }

// numbered returns the formats by their numbers.
func (l *Library) numbered() []*model.Format { return append([]*model.Format{{}}, l.spec.Formats...) }

// format returns the constant for a format, or 0 for none.
func (l *Library) format(name string) Value {
	if name == "" {
		return Int(0)
	}
	return l.Names[name]
}

func (l *Library) addConstant(label string, value int) {
	l.Constants = append(l.Constants, Definition{PrivateConstant(label), Int(value)})
}

func (l *Library) addEnum(e Enum) {
	names := list(stringType, e.Values, func(c Constant) Value { return String(c.Name.Label) })
	l.add(Table{Name: e.Namer, Type: stringType, Doc: "has the name of each value.", Rows: names.Items})
	l.Enums = append(l.Enums, e)
}
