package c

import (
	"fmt"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/kernel"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func (h *header) spell(e kernel.Expr) string {
	name := func(words string) string { return h.id(tables.Private(words)) }
	return kernel.Language{Helper: name, Table: name, Unsigned: "u", Single: ".0f"}.Spell(e)
}

func (h *header) kernelName(verb string, k kernel.Kernel) string {
	return h.lower + "impl_" + verb + "_" + model.ShortName(k.Format)
}

// lanes returns the initializer of a kernel's vector constants.
func (h *header) lanes(v kernel.Vector) string {
	row := tables.Record{tables.PrivateConstant("loop " + string(v.Loop)), tables.Int(v.Words)}
	for _, codes := range [][4]uint32{v.Mask, v.Flip} {
		row = append(row, tables.Record(tables.Codes(codes[:])))
	}
	for _, floats := range [][4]float32{v.Bias, v.Scale, v.Lowest, v.Highest} {
		row = append(row, tables.Record(tables.Floats(floats[:])))
	}
	return h.value(row)
}

// assign returns the statement that sets one of a texel's floats.
func (h *header) assign(channel int, value kernel.Expr) string {
	if bits, isBits := kernel.BitsOf(value); isBits {
		return fmt.Sprintf("%s(v, %d, %s)", h.id(tables.Private("set bits")), channel, h.spell(bits))
	}
	return fmt.Sprintf("v[%d] = %s", channel, h.spell(value))
}
