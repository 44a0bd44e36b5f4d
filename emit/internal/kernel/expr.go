package kernel

import (
	"cmp"
	"strconv"
	"strings"
)

// Expr is an expression that any language with C's operators can spell. Integers have 64 bits and no sign.
type Expr interface{ in(Language) string }

type (
	code     uint64
	count    int     // an argument that is no code: a width, a place, a power
	number   float64 // in double precision
	constant int     // in single precision
	variable string
	// call is to a helper in the runtime. Its name is in words.
	call struct {
		name string
		args []Expr
	}
	binary struct {
		left     Expr
		operator string
		right    Expr
	}
	// lookup is an item of a [Table], or without an index the whole of it.
	lookup struct {
		table string
		index Expr
	}
)

// Language has what languages spell differently.
type Language struct {
	// Helper and Table turn words into an identifier.
	Helper, Table func(words string) string
	// These follow an integer, and a whole number as a float of single and of double precision.
	Unsigned, Single, Double string
	// Whole passes a table, and Index makes an index of an integer. Each is a pattern with %s, or empty.
	Whole, Index string
}

// Spell returns an expression as source code.
func (l Language) Spell(e Expr) string { return e.in(l) }

func (c code) in(l Language) string {
	if c < 10 {
		return strconv.Itoa(int(c)) + l.Unsigned
	}
	return "0x" + strconv.FormatUint(uint64(c), 16) + l.Unsigned
}

func (c count) in(Language) string      { return strconv.Itoa(int(c)) }
func (c constant) in(l Language) string { return strconv.Itoa(int(c)) + l.Single }
func (v variable) in(Language) string   { return string(v) }

func (n number) in(l Language) string {
	if n == number(int32(n)) {
		return strconv.Itoa(int(n)) + l.Double
	}
	return strconv.FormatFloat(float64(n), 'e', -1, 64)
}

func (c call) in(l Language) string {
	args := make([]string, len(c.args))
	for i, arg := range c.args {
		args[i] = arg.in(l)
	}
	return l.Helper(c.name) + "(" + strings.Join(args, ", ") + ")"
}

func (b binary) in(l Language) string {
	// Languages rank operators differently.
	operand := func(e Expr) string {
		inner, nested := e.(binary)
		if nested && (inner.operator != "|" || b.operator != "|") {
			return "(" + e.in(l) + ")"
		}
		return e.in(l)
	}
	return operand(b.left) + " " + b.operator + " " + operand(b.right)
}

func (k lookup) in(l Language) string {
	if k.index == nil {
		return fill(l.Whole, l.Table(k.table))
	}
	return l.Table(k.table) + "[" + fill(l.Index, k.index.in(l)) + "]"
}

func fill(pattern, text string) string { return strings.Replace(cmp.Or(pattern, "%s"), "%s", text, 1) }

func helper(name string, args ...Expr) Expr { return call{name, args} }

// shift moves bits up, or down if by is negative.
func shift(e Expr, by int) Expr {
	switch {
	case by > 0:
		return binary{e, "<<", count(by)}
	case by < 0:
		return binary{e, ">>", count(-by)}
	}
	return e
}

func ones(bits int) code { return 1<<bits - 1 }

func low(e Expr, bits int) Expr { return binary{e, "&", ones(bits)} }

// or joins bits, of which a may be nil.
func or(a, b Expr) Expr {
	if a == nil {
		return b
	}
	return binary{a, "|", b}
}
