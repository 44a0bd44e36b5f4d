// Package kernel describes the loops that decode and encode rows of texels, once for every language.
package kernel

import (
	"fmt"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Set has a kernel for each distinct layout, and the tables that they use.
type Set struct {
	Kernels []Kernel
	Tables  []Table
}

// Kernel is what is done for each texel of one layout, whose bytes are t and whose floats are v.
type Kernel struct {
	// Number counts from 1. Format is the first format with the layout.
	Number int
	Format string
	Size   int
	// Decoding loads Words, and makes Values of them.
	Words  []Local
	Values [4]Expr
	// Encoding makes Codes, and then runs Stores.
	Codes  []Local
	Stores []Expr
	Vector Vector

	fields []model.TexelField
}

// Local is an integer variable.
type Local struct {
	Name  string
	Value Expr
}

// Table has Floats or Codes. Its name is in words.
type Table struct {
	Name, Doc string
	Floats    []float32
	Codes     []uint32
}

// Add returns the number of a format's kernel, or 0 if it has no texels.
func (s *Set) Add(f *model.Format) int {
	fields := fieldsOf(f)
	if len(fields) == 0 {
		return 0
	}
	for _, k := range s.Kernels {
		if k.Size == f.BlockSize && slices.Equal(k.fields, fields) {
			return k.Number
		}
	}
	k := Kernel{Number: len(s.Kernels) + 1, Format: f.Name, Size: f.BlockSize, fields: fields}
	k.Vector = vectorOf(k.Size, fields)
	wordBits := wordBitsOf(f)
	s.addDecoding(&k, wordBits)
	s.addEncoding(&k, wordBits)
	s.Kernels = append(s.Kernels, k)
	return k.Number
}

// fieldsOf leaves out what makes no difference to a kernel. A shared exponent comes last, as alpha.
func fieldsOf(f *model.Format) []model.TexelField {
	fields := f.TexelFields()
	for i, field := range fields {
		fields[i].Component = model.Component{Bits: field.Bits, Offset: field.Offset}
	}
	slices.SortFunc(fields, func(a, b model.TexelField) int { return a.Lane - b.Lane })
	if len(fields) > 0 && f.Exponent != nil {
		fields = append(fields, model.TexelField{Component: *f.Exponent, Lane: 3})
	}
	return fields
}

// wordBitsOf returns the size of the loads and stores. A field may span several.
func wordBitsOf(f *model.Format) int {
	natural := max(f.WordBits, f.ComponentBits())
	for _, bits := range []int{64, 32, 16} {
		if natural >= bits && f.BlockSize*8%bits == 0 {
			return bits
		}
	}
	return 8
}

// piece is the part of a field that lies in one word.
type piece struct{ word, inWord, inField, bits int }

func pieces(f model.TexelField, wordBits int) []piece {
	var all []piece
	for done := 0; done < f.Bits; done += all[len(all)-1].bits {
		at := f.Offset + done
		all = append(all, piece{at / wordBits, at % wordBits, done, min(f.Bits-done, wordBits-at%wordBits)})
	}
	return all
}

func codeName(f model.TexelField) variable { return variable("rgba"[f.Lane : f.Lane+1]) }

func floatName(f model.TexelField) variable { return variable(fmt.Sprintf("v[%d]", f.Lane)) }

func isExponent(f model.TexelField) bool { return f.Name == model.SharedExponent }

func (s *Set) addDecoding(k *Kernel, wordBits int) {
	k.Values = [4]Expr{constant(0), constant(0), constant(0), constant(1)}
	for _, f := range k.fields {
		var value Expr
		for _, p := range pieces(f, wordBits) {
			part := shift(helper(fmt.Sprint("load", wordBits), variable("t"), count(p.word*wordBits/8)), -p.inWord)
			if p.inWord+p.bits < wordBits {
				part = low(part, p.bits)
			}
			value = or(value, shift(part, p.inField))
		}
		k.Words = append(k.Words, Local{string(codeName(f)), value})
		if !isExponent(f) {
			k.Values[f.Lane] = s.decode(f)
		}
	}
}

func (s *Set) addEncoding(k *Kernel, wordBits int) {
	k.Codes = s.prepare(k.fields)
	words := make([]Expr, k.Size*8/wordBits)
	for _, f := range k.fields {
		if !isExponent(f) {
			k.Codes = append(k.Codes, Local{string(codeName(f)), s.encode(f)})
		}
		for _, p := range pieces(f, wordBits) {
			part := shift(codeName(f), -p.inField)
			if p.inWord+p.bits < wordBits {
				part = low(part, p.bits)
			}
			words[p.word] = or(words[p.word], shift(part, p.inWord))
		}
	}
	for i, word := range words {
		if word == nil {
			word = code(0)
		}
		k.Stores = append(k.Stores, helper(fmt.Sprint("store", wordBits), variable("t"), count(i*wordBits/8), word))
	}
}
