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
	for _, c := range r.chapter.Conditionals {
		for _, name := range c.Hides {
			if reason := r.whyDisabled(name); reason != "" && r.Registry.Disabled[name].Extension.Name == c.Name {
				return printable(fmt.Sprintf("the description of %s is left out, since %s", name, reason))
			}
		}
	}
	sign := r.releaseSign()
	if sign == "" {
		return ""
	}
	return printable(fmt.Sprintf("%s and %s seem to be from different releases: %s; take both from one release, as --release does",
		r.Registry.File, r.chapter.File, sign))
}

// disabled finds the format with a name, or the first that fits a pattern, among those of disabled extensions.
func (r *run) disabled(name string) (model.DisabledFormat, bool) {
	if isPattern(name) {
		names := slices.Sorted(maps.Keys(r.Registry.Disabled))
		if i := slices.IndexFunc(names, func(whole string) bool { return fits(name, whole) }); i >= 0 {
			name = names[i]
		}
	}
	d, isDisabled := r.Registry.Disabled[name]
	return d, isDisabled && r.byName[name] == nil
}

// whyDisabled returns "" unless a format's only enumerant is in an extension that is no part of Vulkan.
func (r *run) whyDisabled(name string) string {
	d, isDisabled := r.disabled(name)
	if !isDisabled {
		return ""
	}
	return fmt.Sprintf(`its extension %s has supported=%.40q (%s); write supported="vulkan" there to add the format`,
		d.Extension.Name, d.Supported, d.Extension.Pos)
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
		return st.Source != model.SourceDescription || r.byName[st.Subjects[0].Name] != nil || r.whyDisabled(st.Subjects[0].Name) != ""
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
