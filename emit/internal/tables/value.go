// Package tables lays out the constants and data of the generated libraries, in no language.
// Each emitter of a library prints the same tables, which is why their answers are the same.
package tables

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
	// String is text, of which the empty one stands for none.
	String string
	// Record has a value for each of a struct's fields.
	Record []Value
	// List has any number of items of one type.
	List struct {
		Of    *Type
		Items []Value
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

// Table is an array.
type Table struct {
	Name Name
	Type *Type
	Doc  string
	Rows []Value
	// Labels, if set, has a comment for each row that does not name itself.
	Labels []string
	// PerLine is the number of rows on a line, if more than one.
	PerLine int
}

// Enum is a set of named numbers.
type Enum struct {
	Type Name
	// Namer is the table of the values' names.
	Namer  Name
	Doc    string
	Values []Constant
}

// Constant is a member of an [Enum].
type Constant struct {
	Name  Name
	Value uint64
}

// Definition is a constant on its own.
type Definition struct {
	Name  Name
	Value Value
}
