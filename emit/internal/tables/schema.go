package tables

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// A column is one fact about each format. From it come a field and a cell in each language, and
// with a doc also a query, and that query's line in each test driver.
type column struct {
	// name is in words, as "word bits".
	name string
	typ  *Type
	// doc follows "returns", or for a bool "reports whether". Without it there is no query.
	doc  string
	from func(*Library, *model.Format) Value
	// forConversion leaves the column out of a library that does not convert images.
	forConversion bool
}

// A group is the columns that share a table. Formats that are alike in all of them share a row,
// since C compilers take twice as long over tables that repeat their rows.
type group struct {
	name, doc string
	columns   []column
	// unshared gives each format a row of its own, where few would be alike.
	unshared bool
}

// Lookup finds a format's row: Rows[Numbers[index]], or Rows[index] if Numbers is not set.
type Lookup struct {
	Name, Rows, Numbers Name
	Type                *Type
}

// Query returns one field of a format's row. For a list it takes an index, and has a count beside it.
type Query struct {
	Name, Count Name
	Doc         string
	Lookup      Name
	Field       Field
}

func (l *Library) addGroup(g group) {
	var fields []field[*model.Format]
	for _, c := range g.columns {
		if c.forConversion && !l.options.Converts {
			continue
		}
		fields = append(fields, field[*model.Format]{c.name, c.typ, c.from})
		if c.doc != "" {
			l.Queries = append(l.Queries, c.query(g))
		}
	}
	row := newRecord(g.name, "is "+g.doc+".", fields)
	t := row.table(l, plural(g.name), "has "+g.doc+".", l.numbered())
	lookup := Lookup{Name: Private(g.name), Rows: t.Name, Type: row.Type}
	if g.unshared {
		t.Doc += " Row 0 stands for unknown formats."
		l.add(t)
	} else {
		numbered := numbers(g.name+" of", "has each format's row in the table above.", l.dropRepeatedRows(&t))
		lookup.Numbers = numbered.Name
		l.add(t, numbered)
	}
	l.Lookups = append(l.Lookups, lookup)
}

func (c column) query(g group) Query {
	return Query{
		Name:   Name{Role: RoleQuery, Label: c.name},
		Count:  Name{Role: RoleQuery, Label: c.name + " count"},
		Doc:    c.doc,
		Lookup: Private(g.name),
		Field:  Field{c.name, c.typ},
	}
}

// IsTest reports whether the query's doc follows "reports whether".
func (q Query) IsTest() bool { return q.Field.Type.Kind == KindBool }

// CountDoc is the doc of the count beside a list.
func (q Query) CountDoc() string { return "the number of the format's " + plural(q.Name.Label) + "." }

// dropRepeatedRows leaves each distinct row of a table once, and returns where each format's is.
func (l *Library) dropRepeatedRows(t *Table) (places []int) {
	rows := t.Rows
	t.Rows = nil
	t.Doc += " Each row is marked with the first format that has it."
	seen := map[string]int{}
	var key []byte
	for i, f := range l.numbered() {
		key = appendKey(key[:0], rows[i])
		place, known := seen[string(key)]
		if !known {
			place = len(t.Rows)
			seen[string(key)] = place
			t.Labels = append(t.Labels, fmt.Sprint(place, ": ", cmp.Or(model.ShortName(f.Name), "unknown")))
			t.Rows = append(t.Rows, rows[i])
		}
		places = append(places, place)
	}
	return places
}

// appendKey appends bytes that two values of one type share only if they are equal.
func appendKey(key []byte, v Value) []byte {
	switch v := v.(type) {
	case Int:
		return strconv.AppendInt(key, int64(v), 10)
	case String:
		return append(appendKey(key, Int(len(v))), ":"+v...)
	case Hex:
		return strconv.AppendUint(key, uint64(v), 16)
	case Bool:
		return strconv.AppendBool(key, bool(v))
	case Name:
		return appendKey(key, String(v.Label))
	case List:
		return appendKeys(key, v.Items)
	case Record:
		return appendKeys(key, v)
	}
	return fmt.Append(key, v)
}

func appendKeys(key []byte, items []Value) []byte {
	key = append(key, '{')
	for _, item := range items {
		key = append(appendKey(key, item), ',')
	}
	return append(key, '}')
}

// add adds tables, and the structs that they need.
func (l *Library) add(tables ...Table) {
	for _, t := range tables {
		l.declare(t.Type)
		for _, row := range t.Rows {
			l.measure(t.Type, row)
		}
		l.Tables = append(l.Tables, t)
	}
}

func (l *Library) declare(t *Type) {
	if t.Kind == KindList {
		t = t.Item
	}
	for _, f := range t.Fields {
		l.declare(f.Type)
	}
	if t.Kind == KindStruct && t.Name.Role == RolePrivateType && !slices.Contains(l.Structs, t) {
		l.Structs = append(l.Structs, t)
	}
}

func (l *Library) measure(t *Type, row Value) {
	for i, f := range t.Fields {
		if list, ok := row.(Record)[i].(List); ok {
			l.Longest[f.Type] = max(l.Longest[f.Type], len(list.Items), 1)
		}
	}
}

func numbers(name, doc string, values []int) Table { return numbersOf(uint16Type, name, doc, values) }

func numbersOf(t *Type, name, doc string, values []int) Table {
	rows := list(t, values, func(n int) Value { return Int(n) }).Items
	return Table{Name: Private(name), Type: t, Doc: doc, PerLine: 16, Rows: rows}
}
