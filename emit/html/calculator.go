package html

import (
	"encoding/json"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// calculation is what the page's calculator needs to know of a format.
type calculation struct {
	Block       model.Extent
	Divisors    [2]int
	MinBlocks   int
	SingleLevel bool `json:",omitempty"`
	PowerOfTwo  bool `json:",omitempty"`
	Aspects     []aspect
	TexelBits   int
	Fields      []field `json:",omitempty"`
	Exponent    *field  `json:",omitempty"`
}

type aspect struct {
	Name                 string
	Divisors             [2]int
	BlockSize, Alignment int
}

type field struct {
	Name               model.Channel
	Coding             model.Coding
	Offset, Bits       int
	ExponentBits, Bias int `json:",omitempty"`
}

// Calculation returns the calculator's input, as JSON.
func (c card) Calculation() (string, error) {
	out := calculation{
		Block: c.BlockExtent, Divisors: [2]int{c.Chroma.WidthDivisor(), c.Chroma.HeightDivisor()}, MinBlocks: c.MinBlocks(),
		SingleLevel: c.AlwaysNeedsYCbCrConversion(), PowerOfTwo: c.PowerOfTwo, TexelBits: 8 * c.BlockSize,
	}
	for _, a := range c.Aspects() {
		out.Aspects = append(out.Aspects, aspect{a.Flag.String(), [2]int{a.WidthDivisor, a.HeightDivisor}, a.BlockSize, a.OffsetAlignment()})
	}
	for _, f := range c.TexelFields() {
		next := field{Name: f.Name, Coding: f.Coding, Offset: f.Offset, Bits: f.Bits, ExponentBits: f.ExponentBits}
		if f.ExponentBits > 0 {
			next.Bias = f.Bias()
		}
		out.Fields = append(out.Fields, next)
	}
	if e := c.Exponent; e != nil {
		out.Exponent = &field{Name: e.Name, Offset: e.Offset, Bits: e.Bits}
	}
	text, err := json.Marshal(out)
	return string(text), err
}
