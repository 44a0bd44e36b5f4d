package adoc

import (
	"slices"
	"strconv"
	"strings"
)

// Limits, far above the chapter's spans of 32 and tables of 1,000 cells.
const (
	maxSpan  = 1024
	maxCells = 500_000
)

// Cell is a cell of a table. Readers find rows by their content, so that one wrong span
// spoils one row and not all that follow.
type Cell struct {
	// Text has at least one line: the rest of the one where the cell starts.
	Text
	ColSpan, RowSpan int
}

func isTableDelimiter(line string) bool {
	return strings.HasPrefix(line, "|===") && strings.Trim(line[1:], "=") == ""
}

func (p *blockParser) table(lines []Line) (int, error) {
	// An anchor means that the next table has begun, and its delimiter is not this one's.
	end := 1 + slices.IndexFunc(lines[1:], func(l Line) bool { return isTableDelimiter(l.Text) || Anchor(l.Text) != "" })
	if end == 0 || Anchor(lines[end].Text) != "" {
		return 0, p.doc.unclosed(lines[0].Number, "table", lines[0].Text)
	}
	p.tables++
	if p.tables > maxTables {
		return 0, p.doc.pos(lines[0].Number).Errorf("there are more tables than the limit of %d", maxTables)
	}
	columns := countColumns(p.attributes)
	b := p.add(Table, lines[1:end])
	b.Columns = columns
	b.Opening = lines[0].Number
	bars := 0
	for _, line := range b.Text {
		bars += strings.Count(line.Text, "|")
	}
	b.Cells = make([]Cell, 0, min(maxCells, bars))
	p.pieces = make(Text, 0, min(maxCells, bars+bars/8))
	for _, line := range b.Text {
		if err := p.addCells(b, line); err != nil {
			return 0, err
		}
	}
	return end + 1, nil
}

// addCells continues the table's last cell with the start of line, and adds the cells after it.
func (p *blockParser) addCells(b *Block, line Line) error {
	if strings.HasPrefix(line.Text, "include::") {
		return nil
	}
	repeat := 1
	for rest, first := line.Text, true; ; first = false {
		text, after, more := cutBar(rest)
		next := spec{1, 1, 1}
		if more {
			text, next = cutSpec(text, first)
		}
		if len(b.Cells) > 0 && (!first || strings.TrimSpace(text) != "") {
			last := &b.Cells[len(b.Cells)-1]
			p.pieces = append(p.pieces, Line{text, line.Number, line.Guard})
			last.Text = slices.Clip(p.pieces[len(p.pieces)-len(last.Text)-1:])
			b.Cells = append(b.Cells, slices.Repeat([]Cell{*last}, repeat-1)...)
			p.cells += (repeat - 1) * len(text) // or a short file could stand for a huge one
		}
		if p.cells > maxCells {
			return p.doc.pos(line.Number).Errorf("the tables have more cells than the limit of %d", maxCells)
		}
		if !more {
			return nil
		}
		if min(next.cols, next.rows, next.repeat) < 1 || max(next.cols, next.rows, next.repeat) > maxSpan {
			return p.doc.pos(line.Number).Errorf("a cell's span is not from 1 to the limit of %d", maxSpan)
		}
		p.cells += next.repeat
		b.Cells = append(b.Cells, Cell{ColSpan: next.cols, RowSpan: next.rows})
		rest = after
		repeat = next.repeat
	}
}

// cutBar cuts around the first | that no backslash escapes.
func cutBar(s string) (before, after string, found bool) {
	for i := range len(s) {
		if s[i] == '|' && (i == 0 || s[i-1] != '\\') {
			return s[:i], s[i+1:], true
		}
	}
	return s, "", false
}

type spec struct{ cols, rows, repeat int }

// cutSpec removes the specifier of the next cell, as "2.3+^.^s", from the end of text.
func cutSpec(text string, startsLine bool) (string, spec) {
	s := spec{1, 1, 1}
	at := strings.LastIndexAny(text, " \t") + 1
	if at == 0 && !startsLine {
		return text, s
	}
	word := text[at:]
	if i := strings.IndexAny(word, "+*"); i > 0 && strings.Trim(word[:i], "0123456789.") == "" {
		cols, rows, _ := strings.Cut(word[:i], ".")
		s.cols = count(cols)
		s.rows = count(rows)
		if word[i] == '*' {
			s.cols, s.repeat = 1, s.cols
		}
		word = word[i+1:]
	}
	if style := strings.TrimLeft(word, "<^>."); len(style) > 1 || !strings.Contains("adehlmsv", style) {
		return text, spec{1, 1, 1}
	}
	return text[:at], s
}

// count reads a span, which is 1 if left out, and 0 if it is no usable number.
func count(digits string) int {
	if digits == "" {
		return 1
	}
	n, err := strconv.ParseInt(digits, 10, 16)
	if err != nil {
		return 0
	}
	return int(n)
}

// countColumns reads an attribute such as cols="16*1,10".
func countColumns(attributes string) int {
	_, cols, found := strings.Cut(attributes, `cols="`)
	if !found {
		return 0
	}
	cols, _, _ = strings.Cut(cols, `"`)
	if n := count(cols); n > 1 {
		return n
	}
	n := 0
	for col := range strings.SplitSeq(cols, ",") {
		if times, _, repeated := strings.Cut(col, "*"); repeated {
			n += count(strings.TrimSpace(times))
		} else {
			n++
		}
	}
	return n
}
