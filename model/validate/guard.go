package validate

import (
	"maps"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func checkGuards(r *run) {
	if r.chapter.Page {
		return
	}
	blamed := map[model.Position]bool{}
	r.checkConditionals(blamed)
	for _, s := range r.formats {
		st := s.from(model.SourceDescription)
		if st == nil || r.muted[st] {
			continue
		}
		r.facts++
		// Against a model of a later release, a guard need not know of a later promotion.
		guard := st.Guard
		if guard.Needs.Implies(s.Providers) && (r.Model != nil || s.Providers.Implies(guard.Needs)) {
			continue
		}
		if slices.ContainsFunc(r.strayProviders, func(name string) bool { return guard.Needs.Names(name) != s.Providers.Names(name) }) {
			continue
		}
		s.hasGuardFinding = true
		positions := at(st.Pos, s.pos)
		if guard.Pos.Line != 0 {
			positions = at(guard.Pos, st.Pos, s.pos)
		}
		// One wrong directive, or one missing, is one mistake for all the formats under it.
		if mistake := (model.Position{File: s.Providers.String(), Line: guard.Pos.Line}); !blamed[guard.Pos] && !blamed[mistake] {
			blamed[mistake] = true
			r.errorf(Key{Format: s.Name, Fact: "guard", Says: guard.Needs.String()}, positions,
				"the description is there for %s, but the registry provides the format with %s (%s); settled on %[2]s", guard.Needs, s.Providers, s.pos)
		}
	}
	r.checkRowGuards(blamed)
}

// checkRowGuards holds the guard of each table's row against the formats in that row.
func (r *run) checkRowGuards(blamed map[model.Position]bool) {
	rows := map[*model.Statement][]*subject{}
	for _, s := range r.formats {
		for _, st := range s.statements {
			rows[st] = append(rows[st], s)
		}
	}
	for _, st := range r.chapter.Statements {
		if st.Source != model.SourceDescription {
			r.checkRowGuard(st.Guard, st.Source, st.Pos, rows[st], blamed)
		}
	}
	for i, guard := range r.chapter.SupportGuards {
		row := r.chapter.SupportRows[i]
		if s := r.byName[row.Name]; s != nil && !r.checkRowGuard(guard, sourceSupport, row.Pos, []*subject{s}, blamed) {
			s.wrongGuard = guard.Needs
		}
	}
}

// checkRowGuard reports whether a guard fits. A row needs none, and one with a pattern need fit only one of its formats.
func (r *run) checkRowGuard(guard model.Guard, table model.Source, row model.Position, formats []*subject, blamed map[model.Position]bool) bool {
	if len(guard.Needs) == 0 || len(formats) == 0 || slices.ContainsFunc(formats, func(s *subject) bool { return r.keepsRow(guard.Needs, s) }) {
		return true
	}
	s := formats[0]
	if !blamed[guard.Pos] && !s.hasGuardFinding {
		blamed[guard.Pos] = true
		r.errorf(Key{Format: s.Name, Fact: "guard in " + string(table), Says: guard.Needs.String()}, at(guard.Pos, row, s.pos),
			"its row in %s is there for %s, but the registry provides the format with %s (%s); settled on %[3]s", table, guard.Needs, s.Providers, s.pos)
	}
	return false
}

// keepsRow reports whether a guard holds wherever a format exists, and names nothing that has no part in that.
// Against a model of a later release, a guard need not know of a later promotion.
func (r *run) keepsRow(guard model.Needs, s *subject) bool {
	isStray := func(name string) bool { return guard.Names(name) != s.Providers.Names(name) }
	switch {
	case slices.ContainsFunc(r.strayProviders, isStray):
		return true
	case slices.ContainsFunc(slices.Concat(guard...), isStray):
		return false
	}
	return r.Model != nil || s.Providers.Implies(guard)
}

// checkConditionals reports names that the registry lacks, and notes the directives that have them.
func (r *run) checkConditionals(blamed map[model.Position]bool) {
	unknown := r.unknownConditionals()
	if len(unknown) == 0 {
		return
	}
	known := slices.Sorted(maps.Keys(r.Registry.Providers))
	seen := map[string]bool{}
	for _, c := range unknown {
		blamed[c.Pos] = true
		var hidden []string
		for _, name := range c.Hides {
			if s := r.byName[name]; s != nil && s.from(model.SourceDescription) == nil {
				hidden = append(hidden, s.Name)
				s.excused[model.SourceDescription] = true
			}
		}
		if seen[c.Name] && len(hidden) == 0 {
			continue
		}
		seen[c.Name] = true
		key := Key{Fact: "conditional", Says: c.Name}
		hint := suggest.Hint(r.closest(c.Name, known))
		if len(hidden) > 0 {
			key.Format = hidden[0]
			r.errorf(key, at(c.Pos), "its description is hidden by a conditional on %s, which the registry does not have%s", c.Name, hint)
		} else {
			r.warnf(key, at(c.Pos), "the registry does not have %s, so this conditional takes it as undefined%s", c.Name, hint)
		}
	}
}

// unknownConditionals leaves aside attributes of the document, which do not start with VK.
func (r *run) unknownConditionals() []model.Conditional {
	var unknown []model.Conditional
	for _, c := range r.chapter.Conditionals {
		if _, known := r.Registry.Providers[c.Name]; !known && strings.HasPrefix(c.Name, "VK_") && r.Model == nil {
			unknown = append(unknown, c)
		}
	}
	return unknown
}
