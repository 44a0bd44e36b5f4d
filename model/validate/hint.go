package validate

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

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
	// A reference page has no conditionals to go by. One or two unknown names may be typos.
	unknown := slices.DeleteFunc(slices.Clone(r.chapter.Statements), func(st *model.Statement) bool {
		return st.Source != model.SourceDescription || r.byName[st.Subjects[0].Name] != nil
	})
	if len(unknown) > 2 {
		return fmt.Sprintf("the chapter describes %d formats that the registry lacks, such as %s", len(unknown), unknown[0].Subjects[0].Name)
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
