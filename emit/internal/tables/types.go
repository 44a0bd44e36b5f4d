package tables

import "strings"

// Type is the type of a table's rows, or of a field.
type Type struct {
	Kind Kind
	// Name belongs to a mask, an enum or a struct.
	Name Name
	// Bits is the width of a number.
	Bits int
	// IsCount marks a number that is stored in few bits, and that a query returns as the language's usual count.
	IsCount bool
	// Item is the type of a list's items.
	Item *Type
	// Fields and Doc belong to a struct. The runtime declares a public one itself.
	Fields []Field
	Doc    string
}

// Kind tells how values are written and printed.
type Kind int

// The kinds.
const (
	KindUint Kind = iota
	KindInt
	KindFloat
	KindBool
	KindString
	// KindBytes has a [String] of hexadecimal digits as its value.
	KindBytes
	KindFormat
	KindMask
	KindEnum
	KindList
	KindStruct
)

// Field is a member of a struct. Its name is in words, as "word bits".
type Field struct {
	Name string
	Type *Type
}

func enumType(label string) *Type {
	return &Type{Kind: KindEnum, Name: Name{Role: RoleType, Label: label}}
}

// privateEnumType is an enum that only the runtime sees.
func privateEnumType(label string) *Type {
	return &Type{Kind: KindEnum, Name: Name{Role: RolePrivateType, Label: label}}
}

func maskType(label string, bits int) *Type {
	return &Type{Kind: KindMask, Name: Name{Role: RoleType, Label: label}, Bits: bits}
}

func listOf(item *Type) *Type { return &Type{Kind: KindList, Item: item} }

var (
	uint8Type    = &Type{Kind: KindUint, Bits: 8, IsCount: true}
	uint16Type   = &Type{Kind: KindUint, Bits: 16, IsCount: true}
	countType    = &Type{Kind: KindUint, Bits: 32, IsCount: true}
	uint32Type   = &Type{Kind: KindUint, Bits: 32}
	uint64Type   = &Type{Kind: KindUint, Bits: 64}
	int16Type    = &Type{Kind: KindInt, Bits: 16}
	int32Type    = &Type{Kind: KindInt, Bits: 32}
	floatType    = &Type{Kind: KindFloat, Bits: 32}
	boolType     = &Type{Kind: KindBool}
	stringType   = &Type{Kind: KindString}
	bytesType    = &Type{Kind: KindBytes}
	formatType   = &Type{Kind: KindFormat, Bits: 32}
	aspectType   = maskType("aspect", 32)
	featuresType = maskType("features", 64)
	numericType  = enumType("numeric")
)

// Zero returns what a query gives for an item past the end of a list.
func (t *Type) Zero() Value {
	if t.Kind == KindString {
		return String("")
	}
	return Int(0)
}

func plural(words string) string {
	if stem, ok := strings.CutSuffix(words, "y"); ok {
		return stem + "ies"
	}
	if strings.HasSuffix(words, "s") {
		return words + "es"
	}
	return words + "s"
}

// Member returns the field's name. That of a list is a plural.
func (f Field) Member() Name {
	if f.Type.Kind == KindList {
		return Name{Role: RoleField, Label: plural(f.Name)}
	}
	return Name{Role: RoleField, Label: f.Name}
}

// Count returns the name of a list's length, for a language that keeps that beside the items.
func (f Field) Count() Name { return Name{Role: RoleField, Label: f.Name + " count"} }

// A field of a struct that is made from a T.
type field[T any] struct {
	name string
	typ  *Type
	from func(*Library, T) Value
}

// record is a struct type, and how its values are made.
type record[T any] struct {
	*Type
	fields []field[T]
}

func newRecord[T any](name, doc string, fields []field[T]) record[T] {
	t := &Type{Kind: KindStruct, Name: Name{Role: RolePrivateType, Label: name}, Doc: doc}
	for _, f := range fields {
		t.Fields = append(t.Fields, Field{f.name, f.typ})
	}
	return record[T]{t, fields}
}

func (r record[T]) of(l *Library, item T) Record {
	values := make(Record, len(r.fields))
	for i, f := range r.fields {
		values[i] = f.from(l, item)
	}
	return values
}

func (r record[T]) list(l *Library, items []T) List {
	return list(r.Type, items, func(item T) Value { return r.of(l, item) })
}

func (r record[T]) table(l *Library, name, doc string, items []T) Table {
	return Table{Name: Private(name), Type: r.Type, Doc: doc, Rows: r.list(l, items).Items}
}

func list[T any](of *Type, items []T, value func(T) Value) List {
	result := List{Of: of, Items: make([]Value, len(items))}
	for i, item := range items {
		result.Items[i] = value(item)
	}
	return result
}

func texts(items []string) List {
	return list(stringType, items, func(s string) Value { return String(s) })
}
