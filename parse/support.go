package parse

import (
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/parse/internal/adoc"
)

const (
	ycbcrAnchor = "formats-requiring-sampler-ycbcr-conversion"
	// alwaysMark is the check mark. The other marks point to a note in their table.
	alwaysMark = "{sym1}"
)

var markPattern = regexp.MustCompile(`\{sym\d+\}`)

// supportTable is a table of mandatory support, kept until all are read since notes refer to others.
type supportTable struct {
	anchor string
	// line is the first within the table.
	line int
	// start is the line of the table's delimiter.
	start   int
	formats []string
	marks   []mark
	notes   []adoc.Cell
}

// mark is a symbol in a cell, or beside the format's name if feature is "".
type mark struct {
	symbol, format, feature string
	line                    adoc.Line
}

func (r *reader) readSupport(b *adoc.Block) {
	t := &supportTable{anchor: b.Anchor, start: b.Opening}
	if len(b.Text) > 0 {
		t.line = b.Text[0].Number
	}
	r.tables = append(r.tables, t)
	// The header is a staircase: a feature spans all the columns to the left of its own.
	columns := map[int]string{}
	width := 1
	cells := b.Cells
	for len(cells) > 1 && cells[1].RowSpan > 1 && len(r.features(cells[0].Text)) == 1 {
		columns[cells[0].ColSpan] = r.features(cells[0].Text)[0]
		width = max(width, cells[0].ColSpan+1)
		cells = cells[2:]
	}
	planes := -1
	for i := 0; len(cells) > 0 && cells[0].ColSpan == 1 && len(r.formats(cells[0].Text)) == 0; i++ {
		if cells[0].String() == "Planes" {
			planes = i
			width = max(width, i+1)
		}
		cells = cells[1:]
	}
	startsRow := func(c adoc.Cell) bool { return c.ColSpan > 1 || len(r.formats(c.Text)) > 0 }
	for len(cells) > 0 {
		end := 1 + slices.IndexFunc(cells[1:], startsRow)
		if end == 0 {
			end = len(cells)
		}
		switch row := cells[:end]; {
		case row[0].ColSpan > 1:
			t.notes = append(t.notes, row...)
		case len(r.formats(row[0].Text)) != 1:
			r.unread("", lineOf(row[0]), "this row of a support table was not understood")
		default:
			r.readSupportRow(t, row, columns, width, planes)
		}
		cells = cells[end:]
	}
}

func (r *reader) readSupportRow(t *supportTable, row []adoc.Cell, columns map[int]string, width, planes int) {
	format := r.formats(row[0].Text)[0]
	t.formats = append(t.formats, format.Name)
	r.SupportRows = append(r.SupportRows, format)
	r.SupportGuards = append(r.SupportGuards, r.rowGuard(t, format.Name, firstWords(row[0].Text)))
	var s *model.Statement
	if t.anchor == ycbcrAnchor {
		s = r.statement(model.SourceYCbCrTable, format.Pos.Line, format)
	}
	if len(row) != width {
		r.unread(format.Name, format.Pos.Line, "the row has %d cells where the table has %d, so its marks may be in the wrong columns", len(row), width)
	}
	if symbol := markPattern.FindString(row[0].String()); symbol != "" {
		t.marks = append(t.marks, mark{symbol, format.Name, "", row[0].Text[0]})
	}
	for i, c := range row {
		text := strings.TrimSpace(c.String())
		count, isCount := index(c)
		switch {
		case i == 0 || text == "":
		case i == planes && isCount && s != nil:
			s.PlaneCount.Add(count, lineOf(c))
		case columns[i] != "" && markPattern.FindString(text) == text:
			t.marks = append(t.marks, mark{text, format.Name, columns[i], firstWords(c.Text)})
		default:
			r.unread(format.Name, lineOf(c), "the cell %.40q was not understood", text)
		}
	}
}

// rowGuard returns the guard that a row claims for its format. The tables for Y'CbCr and tensors have guards of their
// own, and a row may have a second form under an ifndef.
func (r *reader) rowGuard(t *supportTable, format string, line adoc.Line) model.Guard {
	guard := r.guard(line)
	if line.Guard != nil && r.otherwise[alternative{strings.Join(line.Guard.Names, ","), format}] {
		line.Guard = line.Guard.Outer
		guard = r.guard(line)
	}
	if t.anchor == ycbcrAnchor || strings.Contains(t.anchor, "tensor") {
		guard.Needs = r.needsAfter(line.Guard, t.start)
	}
	return guard
}

// firstWords returns the first line that is not blank, whose guard is the text's own.
func firstWords(text adoc.Text) adoc.Line {
	return text[max(0, slices.IndexFunc(text, func(l adoc.Line) bool { return strings.TrimSpace(l.Text) != "" }))]
}
