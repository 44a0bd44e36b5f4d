package emit

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Diagram draws a format's layout in ASCII. Packed words have their top bit on the left; bytes
// and words follow each other from the left. X marks unused bits, E a shared exponent.
func Diagram(f *model.Format) string {
	var drawing []string
	switch {
	case f.Compression != "":
		label := fmt.Sprintf("%v %s texels", f.BlockExtent, letters(f))
		drawing = draw("byte", [][]box{{{label, "0", strconv.Itoa(f.BlockSize - 1), 0}}})
	case f.HasOffsets():
		for plane := range max(1, len(f.Planes)) {
			if len(f.Planes) > 0 {
				drawing = append(drawing, fmt.Sprintf("plane %d%s", plane, scale(f.Planes[plane])))
			}
			drawing = append(drawing, drawPlane(f, plane)...)
		}
	default:
		for _, a := range f.Aspects() {
			c := f.Component(model.Depth)
			if a.Flag == model.AspectStencil {
				c = f.Component(model.Stencil)
			}
			boxes := []box{fieldBox(*c, c.Bits-1, 0)}
			if spare := 8*a.BlockSize - c.Bits; spare > 0 {
				boxes = []box{fieldBox(model.Component{Name: model.Unused, Bits: spare}, 8*a.BlockSize-1, c.Bits), boxes[0]}
			}
			drawing = append(append(drawing, a.Flag.String()+", as copied to a buffer"), draw("bit", [][]box{boxes})...)
		}
	}
	return strings.Join(drawing, "\n")
}

// box is a field, with the numbers over its two ends.
type box struct {
	label, left, right string
	width              int
}

func fieldBox(c model.Component, left, right int) box {
	b := box{label: string(c.Name) + strconv.Itoa(c.Bits), left: strconv.Itoa(left), width: min(c.Bits, 12)}
	if left != right {
		b.right = strconv.Itoa(right)
	}
	return b
}

func drawPlane(f *model.Format, plane int) []string {
	var groups [][]box
	ruler := "byte"
	for _, c := range f.Fields(plane) {
		if unit, _ := span(f, c); unit == "bit" {
			ruler = unit
		}
	}
	for _, word := range words(f, plane) {
		var boxes []box
		for _, c := range word {
			first := c.Offset
			last := c.Offset + c.Bits - 1
			if f.WordBits > 0 {
				first, last = last, first
			} else if ruler == "byte" {
				first = first / 8
				last = last / 8
			}
			boxes = append(boxes, fieldBox(c, first, last))
		}
		groups = append(groups, boxes)
	}
	return draw(ruler, groups)
}

// draw returns the four lines of a row of boxes, with a gap between groups.
func draw(unit string, groups [][]box) []string {
	ruler := fmt.Sprintf("%-4s", unit)
	edge := "    "
	middle := "    "
	for _, boxes := range groups {
		ruler = ruler + " "
		edge = edge + "+"
		middle = middle + "|"
		for _, b := range boxes {
			width := max(b.width, len(b.label)+2, len(b.left)+len(b.right)+1)
			before := (width - len(b.label)) / 2
			ruler += fmt.Sprintf("%s%*s ", b.left, width-len(b.left), b.right)
			edge += strings.Repeat("-", width) + "+"
			middle += fmt.Sprintf("%*s%-*s|", before, "", width-before, b.label)
		}
		ruler = ruler + " "
		edge = edge + " "
		middle = middle + " "
	}
	lines := []string{ruler, edge, middle, edge}
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " ")
	}
	return lines
}
