// Package adoc reads as much of AsciiDoc as the Vulkan specification's chapters need:
// conditionals, comments, sections, paragraphs, lists and tables.
package adoc

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Limits, far above the Formats chapter's 4,400 lines and 31 tables.
const (
	maxLines  = 1_000_000
	maxTables = 1000
	// maxTextSize bounds a paragraph, a list item or a cell.
	maxTextSize = 32 << 10
)

// Document is a preprocessed file and its blocks.
type Document struct {
	File         string
	Lines        []Line
	Blocks       []*Block
	Conditionals []*Conditional
	// Anchors holds the id of each line such as [[anchor]] or [#anchor].
	Anchors map[string]bool
	// Unread lists what was not understood but did not stop the reading.
	Unread []model.Note
}

// Kind is the kind of a block.
type Kind int

// The kinds.
const (
	Paragraph Kind = iota
	Item
	Table
)

// Block is a paragraph, a list item or a table.
type Block struct {
	Kind Kind
	// Text has no list marker; for a table it is the source between the delimiters.
	Text
	// Marker is what a list item starts with, and Depth counts the lists that it is in.
	Marker        string
	Depth         int
	Anchor, Title string
	// Sections are the anchors of the enclosing sections, outermost first.
	Sections []string
	// Aside is set within notes, examples, listings and sidebars.
	Aside bool
	// Columns is a table's declared number of columns, or 0.
	Columns int
	Cells   []Cell
	// Opening is the line of a table's first delimiter.
	Opening int
}

// Text is a run of lines.
type Text []Line

// String joins the lines with newlines.
func (t Text) String() string {
	if len(t) == 1 {
		return strings.TrimSpace(t[0].Text)
	}
	var b strings.Builder
	b.Grow(t.size())
	for i, line := range t {
		if i > 0 {
			b.WriteByte('\n')
		}
		b.WriteString(strings.TrimSpace(line.Text))
	}
	return b.String()
}

// size counts the bytes of the lines and of their ends.
func (t Text) size() int {
	size := 0
	for _, line := range t {
		size += len(line.Text) + 1
	}
	return size
}

// Flat joins the words with single spaces.
func (t Text) Flat() string { return Flatten(t.String()) }

// Flatten replaces each run of white space within s by one space.
func Flatten(s string) string {
	s = strings.TrimSpace(s)
	afterSpace := false
	for _, c := range []byte(s) {
		space := c == ' ' || c == '\n'
		if space && afterSpace || c == '\t' {
			return strings.Join(strings.Fields(s), " ")
		}
		afterSpace = space
	}
	return strings.ReplaceAll(s, "\n", " ")
}

// Parse reads a document in which the attributes for which defined returns true are set.
func Parse(file, source string, defined func(name string) bool) (*Document, error) {
	d := &Document{File: file, Anchors: map[string]bool{}, Lines: make([]Line, 0, min(strings.Count(source, "\n")+1, maxLines))}
	if err := d.preprocess(source, defined); err != nil {
		return nil, err
	}
	p := blockParser{doc: d}
	for rest := d.Lines; len(rest) > 0; {
		used, err := p.next(rest)
		if err != nil {
			return nil, err
		}
		rest = rest[used:]
	}
	if len(p.open) > 0 {
		last := p.open[len(p.open)-1]
		return nil, d.unclosed(last.Number, "block", last.Text)
	}
	return d, d.checkSizes()
}

func (d *Document) checkSizes() error {
	check := func(text Text) error {
		if text.size() > maxTextSize {
			return d.pos(text[0].Number).Errorf("this text is longer than the limit of %d KiB", maxTextSize>>10)
		}
		return nil
	}
	var err error
	for _, b := range d.Blocks {
		if b.Kind != Table {
			err = cmp.Or(err, check(b.Text))
		}
		for _, c := range b.Cells {
			err = cmp.Or(err, check(c.Text))
		}
	}
	return err
}

func (d *Document) pos(line int) model.Position { return model.Position{File: d.File, Line: line} }

func (d *Document) unclosed(line int, what, closer string) error {
	return d.pos(line).Errorf("unclosed %s: add %.100s, or fetch the file again if it is truncated", what, closer)
}

type blockParser struct {
	doc      *Document
	open     []Line // the delimiters of the enclosing blocks
	sections []string
	lists    []string // the marker styles of the open lists
	// continued tells that a + has attached the next block to the last list item.
	continued     bool
	tables, cells int
	// pieces holds the text of all the cells of the current table.
	pieces Text
	// What has been announced for the next block.
	anchor, title, attributes string
}

// next reads what starts at the first of lines, and returns how many lines that took.
func (p *blockParser) next(lines []Line) (int, error) {
	switch text := lines[0].Text; {
	case text == "+":
		p.continued = true
	case text == "" || text == "<<<" || strings.HasPrefix(text, "include::"):
	case isTableDelimiter(text):
		return p.table(lines)
	case isDelimiter(text):
		return 1, p.delimit(lines[0])
	case isAttributeLine(text):
		p.attributes += text
		if id := Anchor(text); id != "" {
			p.anchor = id
			p.doc.Anchors[id] = true
		}
	case len(text) > 1 && text[0] == '.' && text[1] != ' ' && text[1] != '.':
		p.title = text[1:]
	case headingLevel(text) > 0:
		level := headingLevel(text)
		sections := make([]string, level)
		copy(sections, p.sections)
		if _, id, found := strings.Cut(text, " [["); found {
			p.anchor = Anchor("[[" + id)
			p.doc.Anchors[p.anchor] = true
		}
		sections[level-1] = p.anchor
		p.sections = sections
		p.lists = nil
		p.clearAnnounced()
	default:
		return p.prose(lines), nil
	}
	return 1, nil
}

func (p *blockParser) delimit(line Line) error {
	p.clearAnnounced()
	switch n := len(p.open); {
	case n > 0 && p.open[n-1].Text == line.Text:
		p.open = p.open[:n-1]
	case n == maxNesting:
		return p.doc.pos(line.Number).Errorf("blocks nest deeper than the limit of %d", maxNesting)
	default:
		p.open = append(p.open, line)
	}
	return nil
}

func (p *blockParser) add(kind Kind, text Text) *Block {
	b := &Block{Kind: kind, Text: text, Anchor: p.anchor, Title: p.title, Sections: p.sections}
	b.Aside = asideStyle.MatchString(p.attributes) && kind != Table
	if kind != Item && !p.continued {
		p.lists = nil
	}
	p.continued = false
	for _, delimiter := range p.open {
		b.Aside = b.Aside || delimiter.Text != "--"
	}
	p.clearAnnounced()
	p.doc.Blocks = append(p.doc.Blocks, b)
	return b
}

// prose reads a paragraph or a list item.
func (p *blockParser) prose(lines []Line) int {
	marker, rest := cutMarker(lines[0].Text)
	n := 1
	for n < len(lines) && !endsProse(lines[n].Text, marker != "") {
		n++
	}
	if marker == "" {
		p.add(Paragraph, lines[:n])
		return n
	}
	first := lines[0]
	first.Text = rest
	b := p.add(Item, append(Text{first}, lines[1:n]...))
	b.Marker = marker
	b.Depth = p.nest(marker)
	return n
}

// endsProse lets only bullets break into a paragraph, whose lines may well start with a number.
func endsProse(line string, inList bool) bool {
	if marker, _ := cutMarker(line); marker != "" {
		return inList || marker == "•" || marker[0] == '*'
	}
	return line == "" || inList && line == "+" || isDelimiter(line) || isTableDelimiter(line) || Anchor(line) != ""
}

func (p *blockParser) clearAnnounced() {
	p.anchor = ""
	p.title = ""
	p.attributes = ""
}

func isDelimiter(line string) bool {
	return line == "--" || len(line) >= 4 && strings.Contains("-=*._+", line[:1]) && strings.Trim(line, line[:1]) == ""
}

func isAttributeLine(line string) bool {
	return strings.HasPrefix(line, "[") && strings.HasSuffix(line, "]")
}

var (
	idAttribute = regexp.MustCompile(`^\[[^,#"=]*#([^.%,\]]+)|^\[(?:.*, *)?id="?([^,"\]]+)`)
	asideStyle  = regexp.MustCompile(`\[(NOTE|TIP|IMPORTANT|WARNING|CAUTION|comment|source|listing|literal|example|sidebar)\b`)
)

// Anchor returns the id that a line gives to the next block, or "". AsciiDoc has [[id]], [#id] and [id=id].
func Anchor(line string) string {
	if !isAttributeLine(line) {
		return ""
	}
	if strings.HasPrefix(line, "[[") && strings.HasSuffix(line, "]]") {
		return line[2:strings.IndexAny(line, ",]")]
	}
	// Most attribute lines have no id, and need not pay for the pattern.
	if !strings.Contains(line, "#") && !strings.Contains(line, "id=") {
		return ""
	}
	m := idAttribute.FindStringSubmatch(line)
	if m == nil {
		return ""
	}
	return m[1] + m[2]
}

func headingLevel(line string) int {
	title := strings.TrimLeft(line, "=#")
	if level := len(line) - len(title); level <= 6 && strings.HasPrefix(title, " ") {
		return level
	}
	return 0
}
