package tables

import "strings"

// Type is the type of a table's rows, or of a field.
type Type struct {
	// Name is how the type is stored, and Result how a query returns it.
	Name, Result Name
	Kind         Kind
	// Item is the type of a list's items.
	Item *Type
	// Fields and Doc belong to a struct. The runtime declares a public one itself.
	Fields []Field
	Doc    string
	Public bool
}

// Kind tells how values are written and printed.
type Kind int

// The kinds.
const (
	KindNumber Kind = iota
	KindBool
	KindString
	KindEnum
	KindList
	KindStruct
)

// Field is a member of a struct. Its name is in words, as "word bits".
type Field struct {
	Name string
	Type *Type
}

func named(kind Kind, inGo, inC string) *Type {
	return &Type{Name: Name{inGo, inC}, Result: Name{inGo, inC}, Kind: kind}
}

// narrow is a count that is stored in few bits.
func narrow(name string) *Type {
	return &Type{Name: Name{name, name + "_t"}, Result: Name{"int", "uint32_t"}}
}

func enumType(kind string) *Type {
	return named(KindEnum, "Format"+title(kind), "vkfmt_"+kind+"_t")
}

// privateEnumType is an enum that only the runtime sees.
func privateEnumType(kind string) *Type {
	return named(KindEnum, Private(kind).Go, Private(kind).C+"_t")
}

func listOf(item *Type) *Type { return &Type{Kind: KindList, Item: item} }

var (
	uint8Type    = narrow("uint8")
	uint16Type   = narrow("uint16")
	int16Type    = named(KindNumber, "int16", "int16_t")
	int32Type    = named(KindNumber, "int32", "int32_t")
	uint32Type   = named(KindNumber, "uint32", "uint32_t")
	uint64Type   = named(KindNumber, "uint64", "uint64_t")
	floatType    = named(KindNumber, "float32", "float")
	boolType     = named(KindBool, "bool", "bool")
	stringType   = named(KindString, "string", "const char *")
	formatType   = named(KindNumber, "Format", "int32_t")
	aspectType   = named(KindNumber, "FormatAspect", "vkfmt_aspect_t")
	numericType  = enumType("numeric")
	featuresType = named(KindNumber, "FormatFeatures", "vkfmt_features_t")
)

// Zero returns what a query gives for an item past the end of a list.
func (t *Type) Zero() Value {
	if t.Kind == KindString {
		return String("")
	}
	return Int(0)
}

// Private returns the name of something internal to a library, from its words.
func Private(words string) Name { return Name{"vkfmt" + title(words), "vkfmt_impl_" + snake(words)} }

// PrivateConstant is [Private] for a constant, which C spells in capitals.
func PrivateConstant(words string) Name {
	name := Private(words)
	return Name{name.Go, strings.ToUpper(name.C)}
}

func snake(words string) string { return strings.ToLower(strings.ReplaceAll(words, " ", "_")) }

func plural(words string) string {
	if stem, ok := strings.CutSuffix(words, "y"); ok {
		return stem + "ies"
	}
	if strings.HasSuffix(words, "s") {
		return words + "es"
	}
	return words + "s"
}

// Member returns the field's identifier. That of a list is a plural.
func (f Field) Member() Name {
	words := f.Name
	if f.Type.Kind == KindList {
		words = plural(words)
	}
	first, rest, _ := strings.Cut(words, " ")
	member := Name{strings.ToLower(first) + title(rest), snake(words)}
	if member.C == "class" {
		member.C += "_" // a keyword of C++
	}
	return member
}

// Count returns the C identifier of a list's length.
func (f Field) Count() string { return snake(f.Name) + "_count" }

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
	t := named(KindStruct, Private(name).Go, Private(name).C+"_t")
	t.Doc = doc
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
