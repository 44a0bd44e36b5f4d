// Package parse reads what format names and the specification's Formats chapter claim.
// It corrects nothing, and reports the text that it cannot account for.
package parse

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/text"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/parse/internal/adoc"
)

const whereToGet = "use chapters/formats.adoc from Vulkan-Docs"

// Chapter reads the Formats chapter, or the VkFormat reference page, from UTF-8 text; file names
// it in positions. Conditionals are evaluated with providers defined, which are as in
// [model.Registry]; nil defines every Vulkan version and extension.
func Chapter(file, source string, providers map[string]string) (*model.Chapter, error) {
	source = clean(source)
	if err := checkKind(source); err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	r := &reader{
		Chapter:   model.Chapter{File: file, Prose: map[*model.Statement]string{}},
		providers: providers,
		spellings: spellingsOf(providers),
		guards:    map[guardKey]model.Needs{},
		otherwise: map[alternative]bool{},
		scopes:    map[string]model.Scope{},
		listed:    map[*adoc.Block]bool{},
		lexer:     lexer{seen: map[string]*token{}},
	}
	if years, last := text.Copyright(source); years != "" {
		r.Copyright = "Copyright " + years + " The Khronos Group Inc."
		r.Year = last
	}
	r.Page = isPage(source)
	if r.Page {
		source = r.readPage(source)
	}
	doc, err := adoc.Parse(file, source, func(name string) bool { return r.public(name) != "" })
	if err != nil {
		return nil, err
	}
	r.Unread = append(r.Unread, doc.Unread...)
	r.readMentions(doc) // first, since its limits bound the rest
	r.readBlocks(doc.Blocks)
	if r.err == nil {
		r.err = r.checkWhole(doc, source)
	}
	if r.err != nil {
		return nil, r.err
	}
	return &r.Chapter, nil
}

// Conditions returns the versions and extensions that a chapter's rules for formats may depend on.
// It is much quicker than [Chapter].
func Conditions(source string) []string {
	// The sections on querying features and on usage flags hold no such rules, and name many extensions.
	var names []string
	skipping := false
	for line := range strings.Lines(clean(source)) {
		switch anchor := adoc.Anchor(strings.TrimSpace(line)); {
		case anchor == "formats-properties", anchor == "format-feature-dependent-usage-flags":
			skipping = true
		case strings.HasPrefix(anchor, "features-required-"):
			skipping = false
		case !skipping:
			names = append(names, adoc.Attributes(line)...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func clean(source string) string { return text.StripGutter(text.PlainSpaces(source)) }

func checkKind(source string) error {
	switch text.Sniff(source) {
	case text.Empty:
		return errors.New("the file is empty: " + whereToGet)
	case text.HTML:
		return errors.New("this is a saved web page (HTML), not the chapter: download the raw file, or save the page as plain text")
	case text.XML:
		return errors.New("this is XML, not the chapter: pass vk.xml with --xml (are the two files swapped?)")
	case text.JSON:
		return errors.New("this is JSON, not the chapter: pass a JSON model with --model")
	}
	return nil
}

// reader builds a Chapter from a document's blocks.
type reader struct {
	model.Chapter
	providers map[string]string
	// spellings maps each of providers from lower case.
	spellings map[string]string
	guards    map[guardKey]model.Needs
	// otherwise holds the formats that stand under an ifndef.
	otherwise map[alternative]bool
	// listed holds the items that a rule has taken as its list of formats.
	listed map[*adoc.Block]bool
	// scopes tells which feature mask a feature bit belongs to.
	scopes map[string]model.Scope
	tables []*supportTable
	// demanded counts the pairs of feature and format in Demands.
	demanded int
	lexer    lexer
	err      error
}

func (r *reader) readBlocks(blocks []*adoc.Block) {
	for i, b := range blocks {
		switch {
		case r.err != nil:
			return
		case b.Kind == adoc.Table:
			r.readTable(b)
		case b.Aside:
		case within(b, "features-required-format-support"):
			r.readRules(blocks, i)
		case b.Kind == adoc.Item:
			r.readItem(b, blocks[i+1:])
		}
	}
	for _, t := range r.tables {
		r.readSupportNotes(t)
	}
}

// readItem reads a list item, whose sub-items are the first of the blocks after it.
func (r *reader) readItem(b *adoc.Block, after []*adoc.Block) {
	subItems := func() []*adoc.Block {
		n := slices.IndexFunc(after, func(sub *adoc.Block) bool { return sub.Depth <= b.Depth })
		if n < 0 {
			return after
		}
		return after[:n]
	}
	switch subject, ok := r.describes(b); {
	case ok:
		r.readDescription(withSubItems(b, subItems()), subject)
	case b.Depth == 1 && within(b, "formats-compatible-zs-color"):
		r.readCopies(b, subItems())
	case b.Depth == 1 && within(b, "formats-packed"):
		r.readPacked(b, subItems())
	}
}

// withSubItems rejoins a description that was wrapped before a word such as "1.", which AsciiDoc
// takes for the start of a list.
func withSubItems(b *adoc.Block, subItems []*adoc.Block) adoc.Text {
	text := slices.Clone(b.Text)
	for _, sub := range subItems {
		if strings.Contains(sub.Text[0].Text, model.FormatPrefix) {
			break
		}
		start := len(text)
		text = append(text, sub.Text...)
		text[start].Text = sub.Marker + " " + text[start].Text
	}
	return text
}

// describes returns the format that a list item is the description of, if it is one.
func (r *reader) describes(b *adoc.Block) (model.Mention, bool) {
	// The name and the verb are within three lines, however those are wrapped.
	head := b.Text[:min(3, len(b.Text))]
	formats := r.formats(head)
	if len(formats) == 0 {
		return model.Mention{}, false
	}
	first, rest, found := strings.Cut(head.Flat(), " ")
	if !found || !strings.HasSuffix(strings.Trim(first, "`"), formats[0].Name) {
		return model.Mention{}, false
	}
	return formats[0], strings.HasPrefix(rest, "specifies") || r.Page || innermost(b) == "formats-definition"
}

func (r *reader) readTable(b *adoc.Block) {
	switch {
	case b.Anchor == "formats-non-packed":
		r.readByteTable(b)
	case strings.HasPrefix(b.Anchor, "formats-packed-"):
		r.readBitTable(b)
	case b.Anchor == "formats-compatibility":
	// The first registries took their classes and sizes from this table, so it is no witness of its own.
	case b.Anchor == "formats-numericformat":
		r.readNumerics(b)
	case b.Anchor == "formats-fpencoding":
		r.readEncodings(b)
	case b.Anchor == ycbcrAnchor || strings.Contains(b.Anchor, "mandatory-features"):
		r.readSupport(b)
	case strings.HasSuffix(b.Title, "bufferFeatures"):
		for _, feature := range r.features(b.Text) {
			r.scopes[feature] = model.ScopeBuffer
		}
	case innermost(b) == "formats-compatible-planes":
		r.readPlanes(b)
	case strings.Contains(b.String(), "_USAGE_"):
		r.readUsages(b)
	case len(r.formats(b.Text)) > 0:
		r.unread("", b.Text[0].Number, "only the names in this table were checked")
	}
}

func within(b *adoc.Block, section string) bool { return slices.Contains(b.Sections, section) }

func innermost(b *adoc.Block) string {
	if len(b.Sections) == 0 {
		return ""
	}
	return b.Sections[len(b.Sections)-1]
}

// checkWhole notices a file that is something else, or that was cut off between two blocks.
func (r *reader) checkWhole(doc *adoc.Document, source string) error {
	end := r.pos(1 + strings.Count(strings.TrimSuffix(source, "\n"), "\n"))
	if len(r.Prose) == 0 && !slices.ContainsFunc(r.Conditionals, func(c model.Conditional) bool { return len(c.Hides) > 0 }) {
		return fmt.Errorf("%s: no format is described here, so this is not the Formats chapter, or it is truncated: %s", r.File, whereToGet)
	}
	if last := strings.TrimRight(source, " \t"); !strings.ContainsAny(last[len(last)-1:], "\n.]=-") {
		return end.Errorf("the file ends within a line: it is truncated, so fetch it again")
	}
	// The tables of required support come last, and the text before them links ahead.
	for rest := source; len(r.tables) == 0; {
		var found bool
		_, rest, found = strings.Cut(rest, "<<formats-")
		if !found {
			break
		}
		if id := "formats-" + rest[:max(0, strings.IndexAny(rest[:min(len(rest), 100)], ",>"))]; doc.Anchors["formats"] && !doc.Anchors[id] {
			return end.Errorf("the file ends without the section %q that it links to: it is truncated, so fetch it again", id)
		}
	}
	return nil
}

func (r *reader) pos(line int) model.Position { return model.Position{File: r.File, Line: line} }

func (r *reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *reader) note(subject string, line int, format string, args ...any) model.Note {
	return model.Note{Subject: subject, Text: fmt.Sprintf(format, args...), Pos: r.pos(line)}
}

func (r *reader) unread(subject string, line int, format string, args ...any) {
	r.Unread = append(r.Unread, r.note(subject, line, format, args...))
}

func (r *reader) statement(source model.Source, line int, subjects ...model.Mention) *model.Statement {
	s := &model.Statement{Source: source, Pos: r.pos(line), Subjects: subjects}
	r.Statements = append(r.Statements, s)
	return s
}
