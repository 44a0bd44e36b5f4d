package parse

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/parse/internal/adoc"
)

// sampledImage is what it takes for a format to count as supported.
const sampledImage = model.FeaturePrefix + "SAMPLED_IMAGE_BIT"

// readRules reads block i of the section on required support, if it is about feature bits.
func (r *reader) readRules(blocks []*adoc.Block, i int) {
	b := blocks[i]
	if len(r.features(b.Text)) == 0 || r.listed[b] {
		return
	}
	for _, sentence := range r.sentencesOf(b.Text) {
		p, ok := r.readPromise(sentence, 0)
		switch {
		case !ok:
		case b.Kind == adoc.Item || p.mark != "" || len(p.choices) > 0:
			r.notUnderstood(sentence) // it depends on what stands around it
		case p.list != 0:
			r.demandOfList(p, sentence, r.formatList(p, blocks, i))
		default:
			r.demandAll(p, sentence, model.Demand{Formats: p.formats})
		}
	}
}

// readPromise returns a sentence's promise, if it makes one that is understood. Its innermost
// conditional, and any others after the line outer, add to its condition.
func (r *reader) readPromise(sentence terms, outer int) (promise, bool) {
	p, stuck := understand(sentence)
	if stuck != nil {
		r.notUnderstood(stuck)
		return p, false
	}
	for i, t := range sentence {
		// A conditional around a device feature only adds an alternative.
		if g := t.line.Guard; g != nil && (i == 0 || t.shape == featureTerm || t.shape == formatTerm) {
			p.when.Needs = r.both(p.when.Needs, r.needsAfter(g, min(outer, g.Line-1)), t.line.Number)
		}
	}
	for _, names := range p.providers {
		anyOf := model.Need(names[0])
		for _, name := range names[1:] {
			anyOf = anyOf.Or(model.Need(name))
		}
		p.when.Needs = r.both(p.when.Needs, anyOf, sentence[0].line.Number)
	}
	return p, !p.inert
}

func (r *reader) notUnderstood(stuck terms) {
	var words []string
	for _, t := range stuck[:min(len(stuck), 6)] {
		words = append(words, t.name)
	}
	r.unread("", stuck[0].line.Number, "a sentence on required support promises nothing, since it was not understood from %.200q",
		strings.Join(words, " "))
}

// maxListDistance is how many blocks may stand between a rule and the list before it.
const maxListDistance = 16

var (
	listIntroduction = regexp.MustCompile(`^` + followingFormats + `$`)
	viewType         = regexp.MustCompile(`^\w+:VK_IMAGE_VIEW_TYPE_\w+$`)
)

// formatList returns the items of the list that the rule in block i refers to.
func (r *reader) formatList(p promise, blocks []*adoc.Block, i int) []*adoc.Block {
	isItem := func(j int) bool { return j >= 0 && j < len(blocks) && blocks[j].Kind == adoc.Item }
	start := i + 1
	switch {
	case p.list == listBefore:
		start = i
		for start > max(0, i-maxListDistance) && !isItem(start) {
			start--
		}
		for isItem(start-1) && innermost(blocks[start-1]) == innermost(blocks[i]) {
			start--
		}
	case p.viewTypes:
		for isItem(start) && viewType.MatchString(blocks[start].Flat()) {
			start++
		}
		if start == len(blocks) || !listIntroduction.MatchString(slices.Concat(r.sentencesOf(blocks[start].Text)...).String()) {
			return nil
		}
		start++
	}
	end := start
	for isItem(end) && innermost(blocks[end]) == innermost(blocks[i]) {
		end++
	}
	return blocks[start:end]
}

// demandOfList makes a promise of each item that is nothing but names of formats.
func (r *reader) demandOfList(p promise, sentence terms, items []*adoc.Block) {
	if len(items) == 0 {
		r.unread("", sentence[0].line.Number, "a sentence on required support promises nothing, since its list of formats was not found")
	}
	for len(items) > 0 {
		// A sub-item may limit its parent, so the two stand or fall together.
		end := 1
		for end < len(items) && items[end].Depth > 1 {
			end++
		}
		r.demandOfItems(p, sentence, items[:end])
		items = items[end:]
	}
}

func (r *reader) demandOfItems(p promise, sentence terms, items []*adoc.Block) {
	var words terms
	for _, item := range items {
		words = append(words, slices.Concat(r.sentencesOf(item.Text)...)...)
	}
	reported := r.listed[items[0]]
	for _, item := range items {
		r.listed[item] = true
	}
	if i := slices.IndexFunc(words, func(t term) bool { return t.shape != formatTerm }); i >= 0 {
		if !reported {
			r.notUnderstood(words[i:])
		}
		return
	}
	for _, t := range words {
		own := p
		own.when.Needs = r.both(p.when.Needs, r.guard(t.line).Needs, t.line.Number)
		r.demandAll(own, sentence, model.Demand{Formats: []string{t.name}})
	}
}

// demandAll adds a demand for each feature of a promise, on the formats that d has.
func (r *reader) demandAll(p promise, sentence terms, d model.Demand) {
	d.Aspect = p.aspect
	d.Always = !p.conditional && len(d.OneOf) == 0
	d.When = p.when
	d.Pos = r.pos(sentence[0].line.Number)
	for _, feature := range p.features {
		d.Features = []string{feature}
		d.Scope = cmp.Or(p.scope, r.scope(feature))
		r.demand(d)
	}
}

// maxDemanded bounds the work of applying demands.
const maxDemanded = 1_000_000

// demand adds a demand. One that is on all formats counts as on a thousand.
func (r *reader) demand(d model.Demand) {
	formats := cmp.Or(len(d.Formats), 1000)
	for _, option := range d.OneOf {
		formats += len(option)
	}
	r.demanded += len(d.Features) * formats
	if r.demanded > maxDemanded {
		r.fail(d.Pos.Errorf("more support is required than the limit of %d pairs of feature and format", maxDemanded))
		return
	}
	r.Demands = append(r.Demands, d)
}
