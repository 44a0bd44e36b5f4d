package validate

import (
	"cmp"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// winner decides a ballot on which there is disagreement. A mistake is pasted across a family, so
// all that one source says counts as one witness, however often it is said.
func (b ballot[T]) winner() vote[T] {
	if i := slices.IndexFunc(b.votes, func(v vote[T]) bool { return v.role == binding }); i >= 0 {
		return b.votes[i]
	}
	best := slices.MinFunc(b.votes, b.compare)
	if len(b.history) > 0 && (b.witnesses(best.Value) < 2 || b.witnesses(b.history.Value()) >= b.witnesses(best.Value)) {
		return b.historyVote()
	}
	return best
}

// compare orders votes from the strongest.
func (b ballot[T]) compare(v, w vote[T]) int {
	return cmp.Or(
		b.witnesses(w.Value)/2-b.witnesses(v.Value)/2, // sources that agree beat a single one
		b.doubt(v)-b.doubt(w),
		int(v.witness()-w.witness()),
		b.repeats(w)-b.repeats(v),
		int(v.role-w.role),
	)
}

// witnesses counts the independent sources that give the value for this very format.
func (b ballot[T]) witnesses(value T) int {
	var backers []model.Witness
	for _, v := range b.votes {
		if v.role == direct && v.Value == value {
			backers = appendNew(backers, v.witness())
		}
	}
	return len(backers)
}

// doubt is 2 for a vote that its own statement contradicts, 1 if its witness says otherwise
// elsewhere, and else 0.
func (b ballot[T]) doubt(v vote[T]) int {
	differs := func(w vote[T]) bool { return w.witness() == v.witness() && w.Value != v.Value }
	switch {
	case v.contradicted:
		return 2
	case slices.ContainsFunc(b.votes, differs):
		return 1
	}
	return 0
}

// repeats counts the votes for a value, which decides only within a source that contradicts itself.
func (b ballot[T]) repeats(v vote[T]) int {
	n := 0
	for _, w := range b.votes {
		if w.Value == v.Value {
			n++
		}
	}
	return n
}

var byHistory = &model.Statement{Source: model.SourceHistory}

func (b ballot[T]) historyVote() vote[T] {
	return vote[T]{Claim: b.history[0], by: byHistory, role: direct}
}
