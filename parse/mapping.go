package parse

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/parse/internal/adoc"
)

func lineOf(c adoc.Cell) int { return c.Text[0].Number }

// index reads a cell such as "7" or "~7~".
func index(c adoc.Cell) (int, bool) {
	digits := strings.Trim(c.String(), "~")
	n, ok := smallNumber(digits)
	return n, ok || digits == "0"
}

// fieldOf reads a cell such as "R" or "G~1~", or returns nil.
func fieldOf(c adoc.Cell) *model.Field {
	letter, subscript, _ := strings.Cut(strings.TrimSuffix(c.String(), "~"), "~")
	texel, ok := smallNumber(subscript)
	if len(letter) != 1 || !isVendor(letter) || !ok && subscript != "" && subscript != "0" {
		return nil
	}
	f := &model.Field{Channel: model.Channel(letter), Line: lineOf(c)}
	if subscript != "" {
		f.Texel.Add(texel, f.Line)
	}
	return f
}

// cutHeader removes a mapping table's leading run of indices, and checks that it counts by step.
func (r *reader) cutHeader(cells []adoc.Cell, step int) (count int, rest []adoc.Cell) {
	for count < len(cells) {
		if _, ok := index(cells[count]); !ok {
			break
		}
		count++
	}
	for i, c := range cells[:count] {
		want := i
		if step < 0 {
			want = count - 1 - i
		}
		if got, _ := index(c); got != want || c.ColSpan != 1 {
			r.Flaws = append(r.Flaws, r.note("", lineOf(c), "the table's header has %d where it should have %d", got, want))
			break
		}
	}
	return count, cells[count:]
}

func (r *reader) flaw(s *model.Statement, line int, format string, args ...any) {
	s.Flaws = append(s.Flaws, r.note("", line, format, args...))
}

// readByteTable reads rows of components, each as wide as its bytes, that end in the formats' names.
func (r *reader) readByteTable(b *adoc.Block) {
	bytes, cells := r.cutHeader(b.Cells, +1)
	var row byteRow
	for i, c := range cells {
		row.span += c.ColSpan
		subjects := r.formats(c.Text)
		switch f := fieldOf(c); {
		case f != nil:
			f.WordBits.Add(8*c.ColSpan, f.Line)
			row.fields = append(row.fields, f)
		case len(subjects) > 0:
			r.endByteRow(row, c, subjects, bytes)
			row = byteRow{}
		case i == 0: // the header's label
			row = byteRow{}
		default:
			row.unknown = append(row.unknown, c)
		}
	}
	if len(row.fields)+len(row.unknown) > 0 {
		r.unread("", lineOf(cells[len(cells)-1]), "the last row of the byte mapping table names no format")
	}
}

// byteRow is the cells of a row of the byte mapping table, up to the names.
type byteRow struct {
	fields  []*model.Field
	unknown []adoc.Cell
	span    int
}

func (r *reader) endByteRow(row byteRow, names adoc.Cell, subjects []model.Mention, bytes int) {
	line := lineOf(names)
	s := r.statement(model.SourceByteTable, line, subjects...)
	s.Guard = r.guard(firstWords(names.Text))
	s.Packed.Add(false, line)
	switch {
	case len(row.unknown) > 0:
		// The other cells may be anywhere, so the row is one mistake and no witness.
		s.Partial = true
		r.flaw(s, lineOf(row.unknown[0]), "the row has the cell %.40q, which is no component", row.unknown[0].Flat())
	case len(row.fields) == 0:
		r.readByteProse(s, names)
	default:
		s.Fields = row.fields
	}
	if row.span != bytes+1 {
		r.flaw(s, line, "the row spans %d columns, but the table has %d", row.span, bytes+1)
	}
}

var byteProse = regexp.MustCompile(`^(\w+?)_\*? as (\w+?)_\*? but with ([A-Z]) in bytes (.+)$`)

// readByteProse reads a row that extends another in words, since it is too wide for the table.
func (r *reader) readByteProse(s *model.Statement, c adoc.Cell) {
	line := lineOf(c)
	s.Partial = true
	m := byteProse.FindStringSubmatch(adoc.Plain(c.Flat()))
	var span model.Range
	length := 0
	if m != nil {
		span, length = cutRange(m[4])
	}
	if m == nil || length != len(m[4]) {
		r.unread("", line, "the row %.60q of the byte mapping table was not understood", c.Flat())
		return
	}
	s.Subjects = s.Subjects[:1]
	if added, ok := strings.CutPrefix(m[1], m[2]+m[3]); !ok || strings.Trim(added, "0123456789") != "" {
		r.flaw(s, line, "%s is not %s with %s added", m[1], m[2], m[3])
	}
	f := &model.Field{Channel: model.Channel(m[3]), Line: line}
	f.ByteRange.Add(span, line)
	s.Fields = []*model.Field{f}
}

// readBitTable reads entries of three rows: names, fields as wide as their bits, and indices.
func (r *reader) readBitTable(b *adoc.Block) {
	isName := func(c adoc.Cell) bool { return strings.Contains(c.String(), model.FormatPrefix) }
	if len(b.Cells) == 0 {
		return
	}
	label := b.Cells[0]
	word, cells := r.cutHeader(b.Cells[1:], -1)
	if label.ColSpan != word || !strings.HasSuffix(b.Anchor, fmt.Sprintf("-%d-bit", word)) {
		r.Flaws = append(r.Flaws, r.note("", lineOf(label), "the header of %s spans %d columns and has %d bits", b.Anchor, label.ColSpan, word))
	}
	for len(cells) > 0 {
		end := 1 + slices.IndexFunc(cells[1:], isName)
		if end == 0 {
			end = len(cells)
		}
		r.readBitEntry(cells[0], cells[1:end], word)
		cells = cells[end:]
	}
}

func (r *reader) readBitEntry(head adoc.Cell, cells []adoc.Cell, word int) {
	subjects := r.formats(head.Text)
	if len(subjects) == 0 {
		r.unread("", lineOf(head), "this entry of a bit mapping table names no format")
		return
	}
	s := r.statement(model.SourceBitTable, lineOf(head), subjects...)
	s.Guard = r.guard(firstWords(head.Text))
	s.BlockBits.Add(word, lineOf(head))
	s.Packed.Add(true, lineOf(head))
	var indices []int
	span := 0
	indexLine := lineOf(head)
	for _, c := range cells {
		if n, ok := index(c); ok {
			indices = append(indices, n)
			if len(indices) == 1 {
				indexLine = lineOf(c)
			}
		} else if f := fieldOf(c); f != nil {
			f.Bits.Add(c.ColSpan, f.Line)
			s.Fields = append(s.Fields, f)
			span = span + c.ColSpan
		} else {
			r.unread(subjects[0].Name, lineOf(c), "the cell %.40q of a bit mapping table was not understood", c.Flat())
			s.Partial = true
		}
	}
	if s.Partial {
		return
	}
	s.BitIndex.Add(runs(indices), indexLine)
	if head.ColSpan != word || span != word {
		r.flaw(s, lineOf(head), "the entry's rows span %d and %d columns, but the table has %d", head.ColSpan, span, word)
	}
}

// runs writes numbers as their falling runs: 3 2 1 0 1 0 is "3..0 1..0".
func runs(numbers []int) string {
	var parts []string
	for i := 0; i < len(numbers); i++ {
		first := numbers[i]
		for i+1 < len(numbers) && numbers[i+1] == numbers[i]-1 {
			i++
		}
		parts = append(parts, model.Range{First: first, Last: numbers[i]}.String())
	}
	return strings.Join(parts, " ")
}
