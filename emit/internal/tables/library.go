package tables

import (
	"cmp"
	"fmt"

	"github.com/vkfmtgen/vkfmtgen/emit"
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
	Tables   []Table
	// Longest has the length of the longest [List] of each kind, which is the size of C's arrays.
	Longest         map[string]int
	ByValue, ByName Index
	Kernels         []Kernel

	enums enums
}

// Build lays out the library for a spec.
func Build(spec *model.Spec, options emit.Options) (*Library, error) {
	n := len(spec.Formats)
	l := &Library{Data: emit.NewData(spec, options), Names: make(map[string]Name, n), Longest: map[string]int{}, enums: newEnums()}
	values := make([]entry, 0, n)
	names := make([]entry, 0, n)
	for i, f := range spec.Formats {
		values = append(values, entry{valueKey(f.Value), i + 1})
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			l.Names[name] = FormatName(name)
			names = append(names, entry{nameKey(name), i + 1})
		}
	}
	var err error
	l.ByValue, err = newIndex(values, 4096)
	if err != nil {
		return nil, err
	}
	l.ByName, err = newIndex(names, 0)
	if err != nil {
		return nil, err
	}

	l.addFormats()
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
	l.addIndexes()
	for _, e := range used {
		l.Enums = append(l.Enums, e.Enum)
	}
	return l, l.checkNames()
}

// HasUsages reports whether the release has the tables of usage flags.
func (l *Library) HasUsages() bool { return l.HasSupport && len(l.Usages) > 0 }

// numbered returns the formats by their numbers.
func (l *Library) numbered() []*model.Format { return append([]*model.Format{{}}, l.Formats...) }

// addShared adds a table of the distinct rows of a kind, and one with the row of each format.
// Most formats share their rows, and C compilers take twice as long over tables that repeat them.
func (l *Library) addShared(kind, doc string, row func(*model.Format) Record) {
	name := Name{"vkfmt" + title(kind), kind}
	t := Table{
		Name: Name{name.Go + "s", kind + "s"}, Type: Name{name.Go, "impl_" + kind + "_t"},
		Doc: "has " + doc + ". Each row is marked with the first format that has it.",
	}
	of := make([]int, 1+len(l.Formats))
	var key []byte
	seen := map[string]int{}
	for i, f := range l.numbered() {
		record := row(f)
		key = appendKey(key[:0], record)
		at, ok := seen[string(key)]
		if !ok {
			at = len(t.Rows)
			seen[string(key)] = len(t.Rows)
			t.Rows = append(t.Rows, record)
			t.Labels = append(t.Labels, fmt.Sprint(at, ": ", cmp.Or(model.ShortName(f.Name), "unknown")))
		}
		of[i] = at
	}
	l.Tables = append(l.Tables, t, numbers(Name{name.Go + "Of", kind + "_of"}, "has each format's row in the table above.", of))
}

func numbers(name Name, doc string, list []int) Table {
	t := Table{Name: name, Type: Name{"uint16", "uint16_t"}, Doc: doc, PerLine: 16, Rows: make([]Value, len(list))}
	for i, n := range list {
		t.Rows[i] = Int(n)
	}
	return t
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
