// Package diagram lays out the fields of a format as rows of boxes, for text and for HTML.
package diagram

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Row is a plane, an aspect or a compressed block.
type Row struct {
	Caption string
	// Unit is what the numbers count: "bit" or "byte".
	Unit string
	// Words follow each other from the left. A packed one has its top bit on the left.
	Words [][]Box
}

// Box is a field, with the numbers over its two ends.
type Box struct {
	Label, Left, Right string
	Channel            model.Channel
	Bits               int
}

// Rows returns a format's diagram.
func Rows(f *model.Format) (rows []Row) {
	switch {
	case f.Compression != "":
		block := Box{Label: fmt.Sprintf("%v %s texels", f.BlockExtent, Letters(f)), Left: "0", Right: strconv.Itoa(f.BlockSize - 1)}
		return []Row{{Unit: "byte", Words: [][]Box{{block}}}}
	case f.HasOffsets():
		for plane := range max(1, len(f.Planes)) {
			rows = append(rows, planeRow(f, plane))
		}
		return rows
	}
	for _, a := range f.Aspects() {
		c := f.Component(model.Depth)
		if a.Flag == model.AspectStencil {
			c = f.Component(model.Stencil)
		}
		boxes := []Box{newBox(*c, c.Bits-1, 0)}
		if spare := 8*a.BlockSize - c.Bits; spare > 0 {
			boxes = []Box{newBox(model.Component{Name: model.Unused, Bits: spare}, 8*a.BlockSize-1, c.Bits), boxes[0]}
		}
		rows = append(rows, Row{a.Flag.String() + ", as copied to a buffer", "bit", [][]Box{boxes}})
	}
	return rows
}

func newBox(c model.Component, left, right int) Box {
	b := Box{Label: string(c.Name) + strconv.Itoa(c.Bits), Left: strconv.Itoa(left), Channel: c.Name, Bits: c.Bits}
	if left != right {
		b.Right = strconv.Itoa(right)
	}
	return b
}

var videoLabels = map[model.Channel]string{model.Green: " (Y')", model.Blue: " (Cb)", model.Red: " (Cr)"}

func planeRow(f *model.Format, plane int) Row {
	row := Row{Unit: "byte"}
	if len(f.Planes) > 0 {
		row.Caption = fmt.Sprintf("plane %d%s", plane, Scale(f.Planes[plane]))
	}
	for _, c := range f.Fields(plane) {
		if unit, _ := Span(f, c); unit == "bit" {
			row.Unit = unit
		}
	}
	for _, word := range Words(f, plane) {
		var boxes []Box
		for _, c := range word {
			first := c.Offset
			last := c.Offset + c.Bits - 1
			if f.WordBits > 0 {
				first, last = last, first
			} else if row.Unit == "byte" {
				first /= 8
				last /= 8
			}
			box := newBox(c, first, last)
			if f.Chroma != "" {
				box.Label += videoLabels[c.Name]
			}
			boxes = append(boxes, box)
		}
		row.Words = append(row.Words, boxes)
	}
	return row
}

// Letters returns the channels of the components, as "RGBA".
func Letters(f *model.Format) string {
	var all strings.Builder
	for _, c := range f.Components {
		all.WriteString(string(c.Name))
	}
	return all.String()
}

// Scale words the size of a subsampled plane, to follow its name.
func Scale(p model.Plane) string {
	if p.WidthDivisor == 1 && p.HeightDivisor == 1 {
		return ""
	}
	side := func(name string, divisor int) string {
		return strings.TrimSuffix(fmt.Sprintf("%s/%d", name, divisor), "/1")
	}
	return fmt.Sprintf(" (%s by %s)", side("w", p.WidthDivisor), side("h", p.HeightDivisor))
}

// Words returns a plane's fields in the order of the name, split into packed words. The fields of
// a format that is not packed are one list.
func Words(f *model.Format, plane int) [][]model.Component {
	fields := f.Fields(plane)
	if f.WordBits == 0 {
		return [][]model.Component{fields}
	}
	words := make([][]model.Component, (f.PlaneBits(plane)+f.WordBits-1)/f.WordBits)
	for _, c := range slices.Backward(fields) {
		words[c.Offset/f.WordBits] = append(words[c.Offset/f.WordBits], c)
	}
	return words
}

// Span returns where a field is: in bytes if the format is not packed and the field allows it.
func Span(f *model.Format, c model.Component) (unit string, at model.Range) {
	if f.WordBits == 0 && c.Offset%8 == 0 && c.Bits%8 == 0 {
		return "byte", model.Range{First: c.Offset / 8, Last: (c.Offset+c.Bits)/8 - 1}
	}
	return "bit", model.Range{First: c.Offset, Last: c.Offset + c.Bits - 1}
}
