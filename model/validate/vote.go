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
	// history is what the published format has, if history knows it.
	history model.Claims[T]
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
	by   *model.Statement
	role role
	// contradicted tells that the statement's other fields do not fit the value.
	contradicted bool
}

// role tells what a vote can do.
type role int8

const (
	binding  role = iota // wins
	direct               // is about this format, and is a finding if it loses
	indirect             // is about a related format, and shows whether its witness is consistent
)

// poll starts a ballot with the claims that get finds in each of a format's statements.
func poll[T comparable](s *subject, name string, get func(*model.Statement) model.Claims[T]) ballot[T] {
	b := ballot[T]{fact: fact{name: name}, votes: make([]vote[T], 0, 4)}
	for _, st := range s.statements {
		b.cast(st, get(st))
	}
	if s.history != nil {
		b.history = get(s.history)
	}
	return b
}

func (b *ballot[T]) cast(by *model.Statement, claims model.Claims[T]) {
	role := direct
	if by.Source == model.SourceName {
		role = binding
	}
	for _, c := range claims {
		b.votes = append(b.votes, vote[T]{Claim: c, by: by, role: role})
	}
}

// addComputed returns the ballot with a value that follows from settled facts, and so wins.
func (b ballot[T]) addComputed(value T) ballot[T] {
	b.votes = append(b.votes, vote[T]{Claim: model.Claim[T]{Value: value}, role: binding})
	return b
}

// addFamily returns the ballot with what is said of the rest of a format's family, which must be
// alike in this fact.
func (b ballot[T]) addFamily(s *subject, get func(*model.Statement) model.Claims[T]) ballot[T] {
	for _, member := range s.family {
		for _, st := range member.statements {
			if member == s || st.Source == model.SourceName {
				continue
			}
			for _, c := range get(st) {
				b.votes = append(b.votes, vote[T]{Claim: c, by: st, role: indirect})
			}
		}
	}
	return b
}

// markContradicted flags each vote that the other fields of its own statement speak against.
func (b ballot[T]) markContradicted(fits func(*model.Statement, T) bool) {
	for i, v := range b.votes {
		b.votes[i].contradicted = v.by != nil && !fits(v.by, v.Value)
	}
}

// expect holds the votes against a value that follows from settled facts.
func (b ballot[T]) expect(r *run, s *subject, value T) {
	switch {
	case len(b.votes) == 0:
	case b.allSay(value):
		r.facts++
	default:
		claim := model.Claim[T]{Value: value, Line: s.pos.Line}
		b.votes = slices.Insert(b.votes, 0, vote[T]{Claim: claim, by: s.name, role: binding})
		b.settle(r)
	}
}

func (b ballot[T]) allSay(value T) bool {
	return !slices.ContainsFunc(b.votes, func(v vote[T]) bool { return v.Value != value })
}

// settle returns the winning value, or the zero value if no one voted, and notes who dissents.
func (b ballot[T]) settle(r *run) (value T) {
	if len(b.votes) == 0 {
		return b.history.Value()
	}
	if len(b.votes) > 1 {
		r.facts++
	}
	first := b.votes[0].Value
	if b.allSay(first) && (len(b.history) == 0 || b.history.Value() == first) {
		return first
	}
	winner := b.winner()
	for _, v := range b.votes {
		if v.Value != winner.Value && v.role == direct && !r.muted[v.by] {
			r.dissents = append(r.dissents, b.dissent(v, winner))
		}
	}
	if len(b.history) > 0 && b.history.Value() != winner.Value && winner.role != binding {
		r.dissents = append(r.dissents, b.outvotedHistory(winner))
	}
	return winner.Value
}
func (v vote[T]) witness() model.Witness {
	if v.by == nil {
		return model.ByArithmetic
	}
	return v.by.Source.Witness()
}

func (v vote[T]) testimony() testimony {
	t := testimony{who: "arithmetic", says: show(v.Value)}
	if v.by == nil {
		return t
	}
	t.who = string(v.by.Source)
	t.pos = model.Position{File: v.by.Pos.File, Line: v.Line}
	if v.role == indirect {
		t.who += " of " + v.by.Subjects[0].Name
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
		if v.role == indirect && winner.role != indirect {
			continue // it decided nothing
		}
		if t := v.testimony(); t != d.wrong && len(d.others) < maxWitnesses && !slices.Contains(d.others, t) {
			d.others = append(d.others, t)
		}
	}
	if len(b.history) > 0 && winner.role != binding {
		d.others = append(d.others, b.historyVote().testimony())
	}
	return d
}

// outvotedHistory is the dissent of two sources that agree on changing a published format.
func (b ballot[T]) outvotedHistory(winner vote[T]) dissent {
	d := b.dissent(winner, winner)
	d.fact.name += " against history"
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
