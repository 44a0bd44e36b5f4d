package model

import (
	"fmt"
	"strconv"
)

// Position is a place in an input file. Line is 0 if the file has no useful lines.
type Position struct {
	File string `json:"file"`
	Line int    `json:"line"`
}

// String returns "file:line".
func (p Position) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d", p.File, p.Line)
}

// Errorf returns an error that starts with the position.
func (p Position) Errorf(format string, args ...any) error {
	return fmt.Errorf("%s: %w", p, fmt.Errorf(format, args...))
}

// Witness is a source of claims. A tie between witnesses goes to the one declared first.
type Witness int

// The witnesses.
const (
	ByName Witness = iota
	ByDescription
	ByArithmetic
	ByTable
	ByRegistry
	ByHistory
)

// Claim is one value that a witness gives for a fact, and the line where it does.
type Claim[T comparable] struct {
	Value T
	Line  int
}

// Claims holds each mention of one fact in a [Statement]. It is empty where that is silent.
type Claims[T comparable] []Claim[T]

// Add records a mention.
func (c *Claims[T]) Add(value T, line int) { *c = append(*c, Claim[T]{value, line}) }

// Value returns the value of the first mention, or the zero value.
func (c Claims[T]) Value() (value T) {
	if len(c) > 0 {
		value = c[0].Value
	}
	return value
}

// Mention is a name as it stands in an input. In the chapter it may be a pattern with "*".
type Mention struct {
	Name string
	Pos  Position
}

// Note is a reader's remark on some text.
type Note struct {
	// Subject is the format that the text is about, if any.
	Subject string
	Text    string
	Pos     Position
}

// Source tells what kind of text a [Statement] was read from.
type Source string

// The sources, worded for messages.
const (
	SourceName        Source = "the name"
	SourceRegistry    Source = "the registry"
	SourceDescription Source = "the description"
	SourceByteTable   Source = "the byte mapping table"
	SourceBitTable    Source = "the bit mapping table"
	SourceYCbCrTable  Source = "the Y'CbCr table"
	SourcePlaneTable  Source = "the plane table"
	SourcePackedList  Source = "the list of packed formats"
	SourceCopyList    Source = "the depth/stencil copy list"
	SourceHistory     Source = "history"
)

// Witness returns the witness that a source speaks for.
func (s Source) Witness() Witness {
	switch s {
	case SourceName:
		return ByName
	case SourceRegistry:
		return ByRegistry
	case SourceDescription:
		return ByDescription
	case SourceHistory:
		return ByHistory
	}
	return ByTable
}

// Statement is what one name, <format> element, description or table entry says, uncorrected.
type Statement struct {
	Source Source
	Pos    Position
	// Subjects are the formats that it is about.
	Subjects []Mention
	// Guard holds the conditionals around a description, or around an entry of a mapping table.
	Guard Guard

	Class       Claims[string]
	SPIRV       Claims[string]
	BlockBits   Claims[int]
	BlockExtent Claims[Extent]
	Texels      Claims[int]
	Packed      Claims[bool]
	WordBits    Claims[int]
	Compression Claims[Compression]
	Encoding    Claims[Encoding]
	Chroma      Claims[Chroma]
	// SizeMultiple is what an image's width and height must be multiples of.
	SizeMultiple Claims[Extent]
	PlaneCount   Claims[int]
	// ComponentCount is a count in words, apart from any list of Fields.
	ComponentCount Claims[int]
	// Channels spells the set of channels in RGBA order; Luma and Shared spell those at full
	// and at reduced resolution.
	Channels, Luma, Shared Claims[string]
	// Bits and Numeric apply to every component, the latter as [Numeric.For] says.
	Bits    Claims[int]
	Numeric Claims[Numeric]
	// AlphaBits is the precision of a compressed format's alpha.
	AlphaBits Claims[int]
	// FractionBits is the position of a fixed point.
	FractionBits Claims[int]
	// UnusedBits is the padding in each word, and UnusedEnd its place there.
	UnusedBits Claims[int]
	UnusedEnd  Claims[End]
	// BitIndex is a bit table's row of indices, as "4..0 5..0 4..0".
	BitIndex Claims[string]

	// Fields are in the order of the text.
	Fields []*Field
	// Partial tells that Fields need not be all the components, nor in order.
	Partial bool
	Planes  []*PlaneClaims

	// Flaws are the ways in which the text contradicts itself.
	Flaws []Note

	// The rest is known from names alone.

	// Stem is the part of the name before the numeric format, as "BC1_RGB".
	Stem string
	// BitsPerTexel is set by names with "2BPP" or the like.
	BitsPerTexel int
	PowerOfTwo   bool
}

// Field is what a statement says about one component, run of padding or shared exponent.
type Field struct {
	Channel Channel
	Line    int

	Bits    Claims[int]
	Numeric Claims[Numeric]
	Plane   Claims[int]
	// Offset is as in [Component].
	Offset Claims[int]
	// BitRange counts within a packed word, or else within the element.
	BitRange Claims[Range]
	// ByteRange and WordBits describe the word that holds the field.
	ByteRange Claims[Range]
	WordBits  Claims[int]
	End       Claims[End]
	// Texel tells which texel of a 2x1 block a repeated component belongs to.
	Texel Claims[int]
}

// PlaneClaims is what a statement says about one plane.
type PlaneClaims struct {
	Index int
	Line  int

	WidthDivisor, HeightDivisor Claims[int]
	Compatible                  Claims[string]
	// Channels spells the plane's components in order, as "BR".
	Channels       Claims[string]
	ComponentCount Claims[int]
	Bits           Claims[int]
}

// Range is a run of bits or bytes, both ends included.
type Range struct{ First, Last int }

// String returns "4..7", or "4" for a run of one.
func (r Range) String() string {
	if r.First == r.Last {
		return strconv.Itoa(r.First)
	}
	return strconv.Itoa(r.First) + ".." + strconv.Itoa(r.Last)
}

// End is a place in a word.
type End string

// The places.
const (
	Top    End = "top"
	Middle End = "middle"
	Bottom End = "bottom"
)
