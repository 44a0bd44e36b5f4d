package adoc

import (
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

const maxNesting = 64

// Line is a line that survived the preprocessor, without trailing blanks.
type Line struct {
	Text   string
	Number int
	// Guard is the innermost conditional around the line, or nil.
	Guard *Conditional
}

// Conditional is an ifdef or ifndef directive.
type Conditional struct {
	Names []string
	// All is set for "a+b" and clear for "a,b".
	All     bool
	Negated bool
	Line    int
	Outer   *Conditional
	// Skipped is the text that the directive left out.
	Skipped string
}

// holds evaluates the directive as Asciidoctor does: ifndef is the negation of ifdef.
func (c *Conditional) holds(defined func(string) bool) bool {
	met := slices.ContainsFunc(c.Names, defined)
	if c.All {
		met = !slices.ContainsFunc(c.Names, func(name string) bool { return !defined(name) })
	}
	return met != c.Negated
}

type directive struct{ keyword, target, body string }

func parseDirective(line string) (d directive, ok bool) {
	if !strings.HasSuffix(line, "]") {
		return d, false
	}
	keyword, rest, _ := strings.Cut(line, "::")
	target, body, bracket := strings.Cut(rest, "[")
	if !bracket || !slices.Contains([]string{"ifdef", "ifndef", "ifeval", "endif"}, keyword) {
		return d, false
	}
	return directive{keyword, target, body[:len(body)-1]}, true
}

func splitNames(target string) []string {
	return strings.FieldsFunc(target, func(r rune) bool { return r == ',' || r == '+' || r == ' ' })
}

// Attributes returns the names that a line tests, if it is a conditional.
func Attributes(line string) []string {
	if d, ok := parseDirective(strings.TrimRight(line, " \t\n")); ok && d.keyword != "endif" {
		return splitNames(d.target)
	}
	return nil
}

// preprocessor evaluates conditionals and drops comments.
type preprocessor struct {
	doc     *Document
	defined func(string) bool
	// entries has the attributes that the document itself sets or unsets, in lower case.
	entries map[string]bool
	open    []opening
	guard   *Conditional
	// skipping is the depth of the conditional that failed, counted from 1, and 0 in live text.
	skipping    int
	commentLine int
}

type opening struct {
	target       string
	line, offset int
}

func (d *Document) preprocess(source string, defined func(string) bool) error {
	p := preprocessor{doc: d, defined: defined, entries: map[string]bool{}}
	number := 0
	offset := 0
	for raw := range strings.Lines(source) {
		number++
		offset += len(raw)
		if number > maxLines {
			return d.pos(number).Errorf("there are more lines than the limit of %d", maxLines)
		}
		line := strings.TrimRight(raw, " \t\n")
		directive, isDirective := parseDirective(line)
		var err error
		switch {
		case p.skipping == 0 && len(line) >= 4 && strings.Trim(line, "/") == "":
			if p.commentLine == 0 {
				p.commentLine = number
			} else {
				p.commentLine = 0
			}
		case p.commentLine != 0:
		case isDirective && directive.keyword == "endif":
			err = p.end(directive, number, source[:offset])
		case isDirective:
			err = p.begin(directive, number, offset)
		case p.skipping == 0 && strings.HasPrefix(line, ":") && attributeEntry.MatchString(line):
			name := attributeEntry.FindStringSubmatch(line)[1]
			p.entries[strings.ToLower(strings.Trim(name, "!"))] = !strings.Contains(name, "!")
		case p.skipping == 0 && !strings.HasPrefix(line, "//"):
			d.Lines = append(d.Lines, Line{line, number, p.guard})
		}
		if err != nil {
			return err
		}
	}
	if p.commentLine != 0 {
		return d.unclosed(p.commentLine, "comment block", "////")
	}
	if len(p.open) > 0 {
		last := p.open[len(p.open)-1]
		return d.unclosed(last.line, "conditional", "endif::"+last.target+"[]")
	}
	return nil
}

var attributeEntry = regexp.MustCompile(`^:(!?\w[\w-]*!?):(?: |$)`)

func (p *preprocessor) isDefined(name string) bool {
	if set, own := p.entries[strings.ToLower(name)]; own {
		return set
	}
	return p.defined(name)
}

func (p *preprocessor) begin(d directive, line, offset int) error {
	oneLine := d.body != "" && d.keyword != "ifeval"
	if !oneLine {
		if len(p.open) == maxNesting {
			return p.doc.pos(line).Errorf("conditionals nest deeper than the limit of %d", maxNesting)
		}
		p.open = append(p.open, opening{d.target, line, offset})
	}
	if p.skipping != 0 {
		return nil
	}
	if d.keyword == "ifeval" {
		p.doc.Unread = append(p.doc.Unread, model.Note{Text: "ifeval is not evaluated; its text is read", Pos: p.doc.pos(line)})
	}
	c := &Conditional{
		Names:   splitNames(d.target),
		All:     d.keyword == "ifeval" || strings.Contains(d.target, "+") && !strings.Contains(d.target, ","),
		Negated: d.keyword == "ifndef",
		Line:    line,
		Outer:   p.guard,
	}
	if len(c.Names) > maxNesting {
		return p.doc.pos(line).Errorf("the conditional has more names than the limit of %d", maxNesting)
	}
	p.doc.Conditionals = append(p.doc.Conditionals, c)
	switch holds := c.holds(p.isDefined); {
	case oneLine && holds:
		p.doc.Lines = append(p.doc.Lines, Line{d.body, line, c})
	case oneLine:
		c.Skipped = d.body
	case holds:
		p.guard = c
	default:
		p.guard = c
		p.skipping = len(p.open)
	}
	return nil
}

// end handles an endif; before is the source up to and including it.
func (p *preprocessor) end(d directive, line int, before string) error {
	if len(p.open) == 0 {
		return p.doc.pos(line).Errorf("this endif closes no conditional: remove it, or restore its ifdef")
	}
	last := p.open[len(p.open)-1]
	if d.target != "" && !strings.EqualFold(d.target, last.target) {
		return p.doc.pos(last.line).Errorf("unclosed conditional: the next endif, on line %d, is for %.80s; add endif::%.80s[]",
			line, d.target, last.target)
	}
	if p.skipping == len(p.open) {
		p.guard.Skipped = before[last.offset:]
		p.skipping = 0
	}
	if p.skipping == 0 {
		p.guard = p.guard.Outer
	}
	p.open = p.open[:len(p.open)-1]
	return nil
}
