package validate

import (
	"fmt"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// A ballot collects what the witnesses say about one fact of one format.
type ballot[T comparable] struct {
	fact  fact
	votes []vote[T]
}

// fact names a fact, as "blockSize", or with a part, as "component[R].bits".
type fact struct{ owner, part, name string }

func (f fact) String() string {
	if f.owner == "" {
		return f.name
	}
	return fmt.Sprintf("%s[%s].%s", f.owner, f.part, f.name)
}

type vote[T comparable] struct {
	model.Claim[T]
	// by is nil for arithmetic.
	by     *model.Statement
	weight weight
}

// weight tells what a vote can do.
type weight int

const (
	binding  weight = iota // wins
	ordinary               // counts, and is a finding if it loses
	hearsay                // counts, but is never a finding here
)

// poll starts a ballot with the claims that get finds in each of a format's statements.
func poll[T comparable](s *subject, name string, get func(*model.Statement) model.Claims[T]) ballot[T] {
	b := ballot[T]{fact: fact{name: name}}
	for _, st := range s.statements {
		b.cast(st, get(st))
	}
	return b
}

func (b *ballot[T]) cast(by *model.Statement, claims model.Claims[T]) {
	w := ordinary
	if by.Source == model.SourceName {
		w = binding
	}
	if b.votes == nil && len(claims) > 0 {
		b.votes = make([]vote[T], 0, 3)
	}
	for _, c := range claims {
		b.votes = append(b.votes, vote[T]{c, by, w})
	}
}

// reckon returns the ballot with the value that arithmetic gives.
func (b ballot[T]) reckon(value T, w weight) ballot[T] {
	b.votes = append(b.votes, vote[T]{model.Claim[T]{Value: value}, nil, w})
	return b
}

// consult returns the ballot with what the registry says of a format's twins, which must be alike in this fact.
func (b ballot[T]) consult(s *subject, get func(*model.Statement) model.Claims[T]) ballot[T] {
	for _, twin := range s.twins {
		if st := twin.from(model.SourceRegistry); twin != s && st != nil {
			for _, c := range get(st) {
				b.votes = append(b.votes, vote[T]{c, st, hearsay})
			}
		}
	}
	return b
}

// vouch returns the ballot with arithmetic's support for each proposed value that fits.
func (b ballot[T]) vouch(fits func(T) bool) ballot[T] {
	for _, v := range b.votes {
		if v.weight != hearsay && fits(v.Value) {
			b = b.reckon(v.Value, hearsay)
		}
	}
	return b
}

// expect holds the votes against a value that follows from settled facts.
func (b ballot[T]) expect(r *run, s *subject, value T) {
	switch {
	case len(b.votes) == 0:
	case b.allSay(value):
		r.facts++
	default:
		b.votes = slices.Insert(b.votes, 0, vote[T]{model.Claim[T]{Value: value, Line: s.pos.Line}, s.name, binding})
		b.settle(r)
	}
}

func (b ballot[T]) allSay(value T) bool {
	return !slices.ContainsFunc(b.votes, func(v vote[T]) bool { return v.Value != value })
}

// settle returns the winning value, or the zero value if no one voted, and notes who dissents.
func (b ballot[T]) settle(r *run) (value T) {
	if len(b.votes) == 0 {
		return value
	}
	if len(b.votes) > 1 {
		r.facts++
	}
	if first := b.votes[0].Value; b.allSay(first) {
		return first
	}
	winner := b.winner()
	for _, v := range b.votes {
		if v.Value != winner.Value && v.weight == ordinary && v.by != nil && !r.muted[v.by] {
			r.dissents = append(r.dissents, b.dissent(v, winner))
		}
	}
	return winner.Value
}

func (b ballot[T]) winner() vote[T] {
	type backer struct {
		value T
		by    *model.Statement
	}
	counted, tally := map[backer]bool{}, map[T]int{}
	for _, v := range b.votes {
		if v.weight == binding {
			return v
		}
		if !counted[backer{v.Value, v.by}] {
			counted[backer{v.Value, v.by}] = true
			tally[v.Value]++
		}
	}
	return slices.MinFunc(b.votes, func(v, w vote[T]) int {
		if tally[v.Value] != tally[w.Value] {
			return tally[w.Value] - tally[v.Value]
		}
		if v.weight != w.weight {
			return int(v.weight - w.weight)
		}
		return int(v.witness() - w.witness())
	})
}

func (v vote[T]) witness() model.Witness {
	if v.by == nil {
		return model.ByArithmetic
	}
	return v.by.Source.Witness()
}

func (v vote[T]) testimony() testimony {
	t := testimony{who: "arithmetic", says: show(v.Value)}
	if v.by != nil {
		t.who, t.pos = string(v.by.Source), model.Position{File: v.by.Pos.File, Line: v.Line}
	}
	if v.by != nil && v.weight == hearsay {
		t.who = "the entry of " + v.by.Subjects[0].Name
	}
	return t
}

func (b ballot[T]) dissent(wrong, winner vote[T]) dissent {
	d := dissent{
		fact:        b.fact,
		by:          wrong.by,
		wrong:       wrong.testimony(),
		settled:     show(winner.Value),
		againstName: winner.witness() == model.ByName,
	}
	for _, v := range b.votes {
		if v.weight == hearsay && (winner.weight == binding || v.Value != winner.Value) {
			continue // it decided nothing
		}
		if t := v.testimony(); t != d.wrong && len(d.others) < maxWitnesses && !slices.Contains(d.others, t) {
			d.others = append(d.others, t)
		}
	}
	return d
}

// maxWitnesses keeps a message readable; real facts have at most five.
const maxWitnesses = 8

func show[T comparable](value T) string {
	if text := fmt.Sprint(value); text != "" {
		return text
	}
	return "none"
}
