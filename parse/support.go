package parse

import (
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/adoc"
	"github.com/vkfmtgen/vkfmtgen/model"
)

const (
	ycbcrAnchor = "formats-requiring-sampler-ycbcr-conversion"
	// alwaysMark is the check mark. The other marks point to a note in their table.
	alwaysMark = "{sym1}"
)

var markPattern = regexp.MustCompile(`\{sym\d+\}`)

// supportTable is a table of mandatory support, kept until all are read since notes refer to others.
type supportTable struct {
	anchor  string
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
	t := &supportTable{anchor: b.Anchor}
	r.tables = append(r.tables, t)
	// The header is a staircase: a feature spans all the columns to the left of its own.
	columns := map[int]string{}
	width, cells := 1, b.Cells
	for len(cells) > 1 && cells[1].RowSpan > 1 && len(r.features(cells[0].Text)) == 1 {
		columns[cells[0].ColSpan] = r.features(cells[0].Text)[0]
		width, cells = max(width, cells[0].ColSpan+1), cells[2:]
	}
	planes := -1
	for i := 0; len(cells) > 0 && cells[0].ColSpan == 1 && len(r.formats(cells[0].Text)) == 0; i++ {
		if cells[0].String() == "Planes" {
			planes, width = i, max(width, i+1)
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
	t.formats, r.SupportRows = append(t.formats, format.Name), append(r.SupportRows, format)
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

// firstWords returns the first line that is not blank, whose guard is the text's own.
func firstWords(text adoc.Text) adoc.Line {
	return text[max(0, slices.IndexFunc(text, func(l adoc.Line) bool { return strings.TrimSpace(l.Text) != "" }))]
}

// readSupportNotes turns a table's marks into demands, under the conditions that its notes give.
func (r *reader) readSupportNotes(t *supportTable) {
	conditions := map[string]model.Condition{}
	for _, note := range t.notes {
		text := note.Flat()
		switch symbol := markPattern.FindString(text); {
		case r.err != nil:
			return
		case symbol != "":
			conditions[symbol] = r.condition(note.Text)
		case strings.Contains(text, "at least one of"):
			r.readChoice(t, note)
		case !r.readDemand(note.Text, namesOf(r.formats(note.Text))):
			r.unread("", lineOf(note), "this note of a support table was not understood")
		}
	}
	for _, m := range t.marks {
		when, explained := conditions[m.symbol]
		if m.feature == "" {
			if explained {
				r.Waivers = append(r.Waivers, model.Waiver{Format: m.format, When: when})
			} else {
				r.unread(m.format, m.line.Number, "no note explains the mark %s", m.symbol)
			}
			continue
		}
		d := model.Demand{Features: []string{m.feature}, Formats: []string{m.format}, When: when, Pos: r.pos(m.line.Number)}
		if d.Always = m.symbol == alwaysMark; d.Always {
			d.When.Needs = r.guard(m.line).Needs
		}
		if d.Scope = r.scope(m.feature); strings.Contains(t.anchor, "tensor") {
			d.Scope = model.ScopeTensor
		}
		r.demand(d)
	}
}

// scope looks a feature up in the chapter's table of buffer features, or else goes by its name.
func (r *reader) scope(feature string) model.Scope {
	if r.scopes[feature] == model.ScopeBuffer || len(r.scopes) == 0 && strings.Contains(feature, "_BUFFER_") {
		return model.ScopeBuffer
	}
	return model.ScopeOptimal
}

// readChoice reads a note that asks for features in "at least one of" some formats or tables.
func (r *reader) readChoice(t *supportTable, note adoc.Cell) {
	features := r.features(note.Text)
	for _, list := range strings.Split(note.Flat(), "at least one of")[1:] {
		d := model.Demand{Features: features, Formats: namesOf(r.formats(inline(list))), Pos: r.pos(lineOf(note))}
		for _, format := range d.Formats {
			d.OneOf = append(d.OneOf, []string{format})
		}
		if strings.Contains(list, "this table") {
			d.Formats = t.formats
			for _, other := range r.tables {
				if other == t || strings.Contains(list, "<<"+other.anchor+">>") || strings.Contains(list, "<<"+other.anchor+",") {
					d.OneOf = append(d.OneOf, other.formats)
				}
			}
		}
		if len(d.Features) == 0 || len(d.Formats) == 0 {
			r.unread("", lineOf(note), "this note of a support table was not understood")
			return
		}
		d.Scope = r.scope(d.Features[0])
		r.demand(d)
	}
}
