package validate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// dissent is a claim that lost its ballot.
type dissent struct {
	fact        fact
	by          *model.Statement
	wrong       testimony
	others      []testimony
	settled     string
	againstName bool
}

// testimony is a vote in words. Arithmetic has no position.
type testimony struct {
	who, says string
	pos       model.Position
}

// reportKey keeps a table entry that covers many formats from being reported for each.
type reportKey struct {
	rule string
	by   *model.Statement
}

// reportDissents makes one finding of all that a statement got wrong under the current rule,
// since one slip, such as a wrong keyword, often touches every component.
func (r *run) reportDissents(s *subject) {
	for len(r.dissents) > 0 {
		by := r.dissents[0].by
		var same []dissent
		r.dissents = slices.DeleteFunc(r.dissents, func(d dissent) bool {
			if d.by == by {
				same = append(same, d)
			}
			return d.by == by
		})
		if key := (reportKey{r.rule, by}); !r.reported[key] {
			r.reported[key] = true
			r.faulted[by] = true
			r.add(merge(s.Name, same))
		}
	}
}

func merge(format string, dissents []dissent) Finding {
	first := dissents[0]
	f := Finding{Severity: Error, Positions: at(first.wrong.pos), againstName: first.againstName}
	var parts, says, settled, clauses []string
	for _, d := range dissents {
		if d.fact.name == first.fact.name {
			parts = appendNew(parts, d.fact.part)
		}
		says = appendNew(says, d.wrong.says)
		settled = appendNew(settled, d.settled)
	}
	whole := fact{first.fact.owner, strings.Join(parts, ","), first.fact.name}
	f.Key = Key{Format: format, Fact: whole.String(), Says: strings.Join(says, ",")}
	if isProse(first.by) { // accepting a mistake of the registry must not accept it in the chapter too
		f.Fact += " in " + string(first.by.Source)
	}
	f.Settled = strings.Join(settled, ",")
	// Parts that are all wrong in the same way need only one account.
	if len(says) == 1 && len(settled) == 1 {
		first.fact = whole
		dissents = []dissent{first}
	}
	for _, d := range dissents[:min(len(dissents), maxWitnesses)] {
		clauses = append(clauses, d.String())
		for _, t := range d.others {
			if t.pos.File != "" {
				f.Positions = appendNew(f.Positions, t.pos)
			}
		}
	}
	f.Message = strings.Join(clauses, ". ")
	return f
}

func (d dissent) String() string {
	var others []string
	for _, t := range d.others {
		text := t.who + " says " + t.says
		if t.pos.Line != 0 || t.who == string(model.SourceRegistry) {
			text += " (" + t.pos.String() + ")"
		}
		others = append(others, text)
	}
	return fmt.Sprintf("%s: %s says %s, but %s; settled on %s", d.fact, d.wrong.who, d.wrong.says, strings.Join(others, ", "), d.settled)
}

// muteDissenters silences the statements that the current rule has found fault with, if when says so.
func (r *run) muteDissenters(when func(*model.Statement) bool) {
	for _, d := range r.dissents {
		r.muted[d.by] = r.muted[d.by] || when(d.by)
	}
}

func isProse(st *model.Statement) bool { return st.Source != model.SourceRegistry }

func appendNew[T comparable](list []T, v T) []T {
	if slices.Contains(list, v) {
		return list
	}
	return append(list, v)
}
