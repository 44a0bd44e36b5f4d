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
