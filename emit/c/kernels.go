package c

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/kernel"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func (h *header) spell(e kernel.Expr) string {
	name := func(words string) string { return h.id(tables.Private(words)) }
	return kernel.Language{Name: name, Unsigned: "u", Single: ".0f"}.Spell(e)
}

func (h *header) kernelName(verb string, k kernel.Kernel) string {
	return h.lower + "impl_" + verb + "_" + model.ShortName(k.Format)
}

// lanes returns the initializer of a kernel's vector constants.
func (h *header) lanes(v kernel.Vector) string {
	row := tables.Record{tables.Int(v.Way), tables.Int(v.Words)}
	for _, codes := range [][4]uint32{v.Mask, v.Flip} {
		row = append(row, tables.Record(tables.Codes(codes[:])))
	}
	for _, floats := range [][4]float32{v.Bias, v.Scale, v.Lowest, v.Highest} {
		row = append(row, tables.Record(tables.Floats(floats[:])))
	}
	return h.value(row)
}

var anyWidth = regexp.MustCompile(`_N\b`)

// forLanes runs a template that is written for vectors of any width, whose names end in _N.
func (h *header) forLanes(name string, lanes int) (string, error) {
	var b strings.Builder
	err := h.parsed.ExecuteTemplate(&b, name, h)
	return anyWidth.ReplaceAllString(b.String(), "_"+strconv.Itoa(lanes)), err
}
