package emit

import (
	"fmt"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/diagram"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Diagram draws a format's layout in ASCII. Packed words have their top bit on the left; bytes
// and words follow each other from the left. X marks unused bits, E a shared exponent.
func Diagram(f *model.Format) string {
	var drawing []string
	for _, row := range diagram.Rows(f) {
		if row.Caption != "" {
			drawing = append(drawing, row.Caption)
		}
		drawing = append(drawing, draw(row.Unit, row.Words)...)
	}
	return strings.Join(drawing, "\n")
}

// draw returns the four lines of a row of boxes, with a gap between groups.
func draw(unit string, groups [][]diagram.Box) []string {
	ruler := fmt.Sprintf("%-4s", unit)
	edge := "    "
	middle := "    "
	for _, boxes := range groups {
		ruler = ruler + " "
		edge = edge + "+"
		middle = middle + "|"
		for _, b := range boxes {
			width := max(min(b.Bits, 12), len(b.Label)+2, len(b.Left)+len(b.Right)+1)
			before := (width - len(b.Label)) / 2
			ruler += fmt.Sprintf("%s%*s ", b.Left, width-len(b.Left), b.Right)
			edge += strings.Repeat("-", width) + "+"
			middle += fmt.Sprintf("%*s%-*s|", before, "", width-before, b.Label)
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
