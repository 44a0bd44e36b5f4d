package parse

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/parse/internal/adoc"
)

// describer collects the claims of one description as its phrases are applied.
type describer struct {
	*model.Statement
	// line is where the current phrase starts.
	line int
	// What applies to all components is kept until they are known.
	numeric     model.Numeric
	numericLine int
	srgb        string
	fixed       bool
	// data spells the channels of a block's texels.
	data     string
	dataLine int
	// plane is the one whose components are being listed.
	plane       *model.PlaneClaims
	divisors    [2]int
	formulaLine int
}

// readDescription reads a list item that starts with the name of a format.
func (r *reader) readDescription(source adoc.Text, subject model.Mention) {
	s := r.statement(model.SourceDescription, subject.Pos.Line, subject)
	s.Guard = r.guard(source[0])
	text := adoc.Plain(source.String())
	r.Prose[s] = adoc.Flatten(text)
	d := describer{Statement: s, divisors: [2]int{1, 1}}
	before, body, _ := strings.Cut(text, subject.Name)
	lines := source[min(strings.Count(before, "\n"), len(source)-1):]
	lineOf := func(t token) int { return lines[min(t.line, len(lines)-1)].Number }
	all := r.lexer.sentences(body)
	for _, sentence := range all {
		if stuck := d.read(sentence, lineOf); stuck != nil {
			s.Partial = true
			r.unread(subject.Name, lineOf(stuck[0]), "a sentence of the description was not checked, for the words %s", quote(stuck))
		}
	}
	if len(all) == 0 {
		r.unread(subject.Name, subject.Pos.Line, "the description says nothing")
	}
	d.finish()
}

// read applies a sentence, or returns the tokens from the first that no phrase accounts for.
// Half a sentence is not applied: its numbers might mean something else.
func (d *describer) read(sentence []token, lineOf func(token) int) (stuck []token) {
	if sentence[0].word == "see" {
		return nil
	}
	type step struct {
		phrase *compiledPhrase
		match  match
	}
	steps := make([]step, 0, 16)
	for len(sentence) > 0 {
		p, m := longest(sentence)
		if p == nil {
			return sentence
		}
		steps = append(steps, step{p, m})
		sentence = sentence[len(m):]
	}
	for _, s := range steps {
		d.line = lineOf(s.match[0])
		s.phrase.apply(d, s.match)
	}
	return nil
}

func quote(tokens []token) string {
	var words []string
	for _, t := range tokens[:min(len(tokens), 4)] {
		words = append(words, t.raw)
	}
	return fmt.Sprintf("%.80q", strings.Join(words, " "))
}

// expect records a flaw unless ok; the text says what would be right.
func (d *describer) expect(ok bool, format string, args ...any) {
	if !ok {
		pos := model.Position{File: d.Pos.File, Line: d.line}
		d.Flaws = append(d.Flaws, model.Note{Text: "the description contradicts itself: " + fmt.Sprintf(format, args...), Pos: pos})
	}
}

func (d *describer) addField(channel model.Channel) *model.Field {
	f := &model.Field{Channel: channel, Line: d.line}
	if d.plane != nil {
		f.Plane.Add(d.plane.Index, d.plane.Line)
	}
	d.Fields = append(d.Fields, f)
	return f
}

// field returns the field that is being described.
func (d *describer) field() *model.Field {
	d.expect(len(d.Fields) > 0, "a place is given before any component")
	if len(d.Fields) == 0 {
		return new(model.Field)
	}
	return d.Fields[len(d.Fields)-1]
}

func (d *describer) addPlane(index int, letters string) *model.PlaneClaims {
	p := &model.PlaneClaims{Index: index, Line: d.line}
	p.Channels.Add(letters, d.line)
	d.Planes = append(d.Planes, p)
	return p
}

// finish makes the claims that depend on the whole description.
func (d *describer) finish() {
	if len(d.Compression) > 0 {
		d.line = d.dataLine
		for _, letter := range d.data {
			d.addField(model.Channel(letter))
		}
	} else if d.data != "" {
		d.Channels.Add(d.data, d.dataLine)
	}
	if d.formulaLine != 0 {
		d.Chroma.Add(model.ChromaOf(d.divisors[0], d.divisors[1]), d.formulaLine)
	}
	d.spreadNumeric()
	// Depth and stencil have no order in memory, and descriptions name them either way round.
	if len(d.Fields) == 2 && d.Fields[0].Channel == model.Stencil && d.Fields[1].Channel == model.Depth {
		slices.Reverse(d.Fields)
	}
	if d.Partial || len(d.Fields)+len(d.ComponentCount) == 0 {
		return
	}
	d.line = d.numericLine
	d.expect(!d.fixed || len(d.FractionBits) > 0, "a fixed-point format has bits of fraction")
	// A whole description that is silent on these says that the format is ordinary.
	orElse(&d.Compression, "", d.Pos.Line)
	orElse(&d.Encoding, "", d.Pos.Line)
	orElse(&d.FractionBits, 0, d.Pos.Line)
}

func orElse[T comparable](claims *model.Claims[T], value T, line int) {
	if len(*claims) == 0 {
		claims.Add(value, line)
	}
}

// spreadNumeric gives the format's numeric format to each component that has none of its own.
func (d *describer) spreadNumeric() {
	if d.numeric == "" {
		return
	}
	if len(d.Fields) == 0 && !d.Partial {
		d.Numeric.Add(d.numeric, d.numericLine)
	}
	for _, f := range d.Fields {
		numeric := d.numeric
		switch srgb := strings.Contains(d.srgb, string(f.Channel)); {
		case srgb && numeric == model.UNORM:
			numeric = model.SRGB
		case srgb:
			numeric += " with sRGB encoding"
		}
		if f.Channel.IsComponent() {
			orElse(&f.Numeric, numeric, d.numericLine)
		}
	}
}
