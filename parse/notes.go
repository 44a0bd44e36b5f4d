package parse

import (
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// readSupportNotes turns a table's marks into demands, under the conditions that its notes give.
func (r *reader) readSupportNotes(t *supportTable) {
	explained := map[string]promise{}
	// unclear holds the marks whose note has a finding already.
	unclear := map[string]bool{}
	anyUnclear := false
	for _, note := range t.notes {
		for _, sentence := range r.sentencesOf(note.Text) {
			p, ok := r.readPromise(sentence, t.line)
			switch {
			case r.err != nil:
				return
			case !ok:
				for _, symbol := range sentence.names(markTerm) {
					unclear[symbol] = true
				}
				anyUnclear = anyUnclear || !p.inert
			case p.mark != "":
				explained[p.mark] = p
			case p.list != 0:
				r.notUnderstood(sentence)
			case len(p.choices) > 0:
				r.demandChoices(t, p, sentence)
			default:
				r.demandAll(p, sentence, model.Demand{Formats: p.formats})
			}
		}
	}
	for _, m := range t.marks {
		p, isExplained := explained[m.symbol]
		if unclear[m.symbol] || !isExplained && m.symbol != alwaysMark && anyUnclear {
			continue
		}
		switch {
		case m.feature != "":
			r.demandMark(t, m, p)
		case p.waiver:
			r.Waivers = append(r.Waivers, model.Waiver{Format: m.format, When: p.when})
		default:
			r.unread(m.format, m.line.Number, "no note explains the mark %s", m.symbol)
		}
	}
}

// demandMark applies a mark, whose note is the zero promise if it has none.
func (r *reader) demandMark(t *supportTable, m mark, note promise) {
	d := model.Demand{
		Features: []string{m.feature},
		Formats:  []string{m.format},
		Scope:    r.scope(m.feature),
		Always:   m.symbol == alwaysMark && !note.conditional,
		When:     note.when,
		Pos:      r.pos(m.line.Number),
	}
	if d.Always {
		d.When.Needs = r.guard(m.line).Needs
	}
	if strings.Contains(t.anchor, "tensor") {
		d.Scope = model.ScopeTensor
	}
	r.demand(d)
}

// scope looks a feature up in the chapter's table of buffer features, or else goes by its name.
func (r *reader) scope(feature string) model.Scope {
	if r.scopes[feature] == model.ScopeBuffer || strings.Contains(feature, "_BUFFER_") {
		return model.ScopeBuffer
	}
	return model.ScopeOptimal
}

// demandChoices applies a note that asks for features in "at least one of" some formats or tables.
func (r *reader) demandChoices(t *supportTable, p promise, sentence terms) {
	for _, choice := range p.choices {
		d := model.Demand{Formats: choice.names(formatTerm)}
		for _, format := range d.Formats {
			d.OneOf = append(d.OneOf, []string{format})
		}
		if links := choice.names(tableTerm); len(links) > 0 {
			d.Formats = t.formats
			for _, other := range r.tables {
				if other == t || slices.Contains(links, other.anchor) {
					d.OneOf = append(d.OneOf, other.formats)
				}
			}
		}
		if len(d.Formats) == 0 || len(d.OneOf) < 2 {
			r.notUnderstood(choice)
			continue
		}
		r.demandAll(p, sentence, d)
	}
}
