// Package tables lays out the constants and data of the generated libraries, in no language.
// The Go and C emitters print the same tables, which is why their answers are the same.
package tables

import (
	"encoding/binary"
	"fmt"
	"strconv"
)

// Value is a cell of a table: an [Int], [Hex], [Float], [Bool], [String], [Name], [Record] or [List].
type Value interface{ isValue() }

type (
	// Int is a small number.
	Int int
	// Hex is an unsigned number of up to 64 bits, best read in hexadecimal.
	Hex uint64
	// Float is a number of single precision.
	Float float32
	// Bool is true or false.
	Bool bool
	// String is text. The empty string is C's null pointer.
	String string
	// Name is a constant: in full for Go, and after the prefix for C.
	Name struct{ Go, C string }
	// Record has the fields of a row type in package templates, in order.
	Record []Value
	// List is a slice in Go, and a count and an array in C.
	List struct {
		// Type is the items' type in Go.
		Type  string
		Items []Value
		// Zero fills an empty array, which C does not have.
		Zero Value
	}
)

func (Int) isValue()    {}
func (Hex) isValue()    {}
func (Float) isValue()  {}
func (Bool) isValue()   {}
func (String) isValue() {}
func (Name) isValue()   {}
func (Record) isValue() {}
func (List) isValue()   {}

// appendKey appends bytes that two values of one row type share only if they are equal.
func appendKey(key []byte, v Value) []byte {
	switch v := v.(type) {
	case Int:
		return binary.AppendVarint(key, int64(v))
	case Hex:
		return binary.AppendUvarint(key, uint64(v))
	case Bool:
		return strconv.AppendBool(key, bool(v))
	case String:
		return append(binary.AppendUvarint(key, uint64(len(v))), v...)
	case Name:
		return append(append(key, v.Go...), ' ')
	case List:
		return appendKey(key, Record(v.Items))
	case Record:
		key = binary.AppendUvarint(key, uint64(len(v)))
		for _, item := range v {
			key = appendKey(key, item)
		}
		return key
	}
	return fmt.Append(key, v, " ")
}

// Table is an array.
type Table struct {
	// Name and Type, which is that of the items, are complete in Go and follow the prefix in C,
	// unless the type is built in.
	Name, Type Name
	Doc        string
	Rows       []Value
	// Labels, if set, has a comment for each row that does not name itself.
	Labels []string
	// PerLine is the number of rows on a line, if more than one.
	PerLine int
}

// Enum is a set of named numbers.
type Enum struct {
	// Type is as "FormatClass" and "class".
	Type   Name
	Doc    string
	Values []Constant
}

// Constant is a member of an [Enum].
type Constant struct {
	Name Name
	// Text is the member's name at run time.
	Text  string
	Value uint64
}
