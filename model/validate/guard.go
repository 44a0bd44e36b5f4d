package validate

import (
	"fmt"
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
				hidden, s.excused[model.SourceDescription] = append(hidden, s.Name), true
			}
		}
		if seen[c.Name] && len(hidden) == 0 {
			continue
		}
		seen[c.Name] = true
		key, hint := Key{Fact: "conditional", Says: c.Name}, suggest.Hint(r.closest(c.Name, known))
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

// releaseHint looks for signs that the two files are from different releases. The chapter
// states no release, so there can be no proof.
func (r *run) releaseHint() string {
	if r.Chapter == nil || r.Model != nil {
		return ""
	}
	sign := r.releaseSign()
	if sign == "" {
		return ""
	}
	return printable(fmt.Sprintf("%s and %s seem to be from different releases: %s; take both from one release, as --release does",
		r.Registry.File, r.chapter.File, sign))
}

func (r *run) releaseSign() string {
	if a, b := r.Registry.Year, r.chapter.Year; a != b && a != 0 && b != 0 {
		return fmt.Sprintf("the registry's copyright runs to %d and the chapter's to %d", a, b)
	}
	named := map[string]bool{}
	for _, c := range r.chapter.Conditionals {
		if public, known := r.Registry.Providers[c.Name]; public == "" && len(c.Hides) > 0 && r.byName[c.Hides[0]] == nil ||
			!known && strings.HasPrefix(c.Name, "VK_") && r.closest(c.Name, slices.Collect(maps.Keys(r.Registry.Providers))) == "" {
			return "the chapter has text for " + c.Name + ", which the registry does not support"
		}
		named[c.Name] = true
	}
	// A reference page has no conditionals to go by. One or two strange names may be typos.
	strangers := slices.DeleteFunc(slices.Clone(r.chapter.Statements), func(st *model.Statement) bool {
		return st.Source != model.SourceDescription || r.byName[st.Subjects[0].Name] != nil
	})
	if len(strangers) > 2 {
		return fmt.Sprintf("the chapter describes %d formats that the registry lacks, such as %s", len(strangers), strangers[0].Subjects[0].Name)
	}
	for _, s := range r.formats {
		description := s.from(model.SourceDescription)
		switch {
		case description != nil && r.byName[description.Subjects[0].Name] == s && description.Subjects[0].Name != s.Name:
			return fmt.Sprintf("the chapter describes %s under its former name %s", s.Name, description.Subjects[0].Name)
		case description == nil && !s.excused[model.SourceDescription] && !s.Providers.Holds(func(name string) bool { return named[name] }):
			return fmt.Sprintf("the chapter has nothing for %s, which provides %s", s.Providers, s.Name)
		}
	}
	return ""
}
