package specdiff

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Report is the changes between two releases.
type Report struct {
	Old     string   `json:"old"`
	New     string   `json:"new"`
	Changes []Change `json:"changes"`
}

// sections are in the order of what a reviewer must not miss. A change is in the first that takes it.
var sections = []struct {
	title string
	takes func(Change) bool
	// isBrief lists only the subjects.
	isBrief bool
}{
	{"Lost or removed", ofKind(Lost, Removed), false},
	{"Formats added", func(c Change) bool { return c.Kind == Added && isFormat(c.Subject) }, false},
	{"Renamed or promoted", ofKind(Renamed, Promoted), false},
	{"Formats changed", func(c Change) bool { return c.Kind == Changed && isFormat(c.Subject) }, false},
	{"Support gained", func(c Change) bool { return c.Kind == Gained && isFormat(c.Subject) }, false},
	{"Also added", ofKind(Added, Gained), false},
	{"Also changed", ofKind(Changed), true},
}

func ofKind(kinds ...Kind) func(Change) bool {
	return func(c Change) bool { return slices.Contains(kinds, c.Kind) }
}

func isFormat(name string) bool {
	return strings.HasPrefix(name, model.FormatPrefix) && !strings.HasPrefix(name, model.FeaturePrefix)
}

// Markdown returns a page for a pull request, which says like changes once.
func (r Report) Markdown() string {
	var page strings.Builder
	fmt.Fprintf(&page, "# %s\n", emit.Markdown("Formats from Vulkan "+cmp.Or(r.Old, "?")+" to "+cmp.Or(r.New, "?")))
	if len(r.Changes) == 0 {
		return page.String() + "\nNothing changed.\n"
	}
	fmt.Fprintf(&page, "\nChanges: %d. Long lists are cut short here; `--report=text` has them whole.\n", len(r.Changes))
	rest := slices.Clone(r.Changes)
	for i, s := range sections {
		own := slices.DeleteFunc(slices.Clone(rest), func(c Change) bool { return !s.takes(c) })
		rest = slices.DeleteFunc(rest, s.takes)
		if len(own) == 0 {
			continue
		}
		fmt.Fprintf(&page, "\n## %s\n\n", s.title)
		if s.isBrief {
			fmt.Fprintf(&page, "The registry's entries for %s.\n", emit.Markdown(some(subjectsOf(own), shownNames)))
			continue
		}
		shown := shownNames
		if i == 0 {
			shown = model.MaxFormats // no loss is hidden
		}
		for _, g := range groupsOf(own) {
			fmt.Fprintf(&page, "- %s\n", emit.Markdown(g.sentence(shown)))
		}
	}
	return page.String()
}

// shownNames is how much of a list is worth reading.
const shownNames = 8

// group is like changes: each of its subjects has the same change for each of its features, if it has any.
type group struct {
	kind               Kind
	subjects, features []string
	detail             string
}

var (
	ownValue     = regexp.MustCompile(`^value -?\d+, `)
	aboutFeature = regexp.MustCompile(`^(` + model.FeaturePrefix + `\w+) (.*)`)
)

func groupsOf(changes []Change) []group {
	var groups []group
	for _, c := range changes {
		g := group{kind: c.Kind, subjects: []string{shorten(c.Subject)}, detail: ownValue.ReplaceAllString(c.Detail, "")}
		if m := aboutFeature.FindStringSubmatch(g.detail); m != nil {
			g.features = []string{shorten(m[1])}
			g.detail = m[2]
		}
		groups = append(groups, g)
	}
	subjects := func(g *group) *[]string { return &g.subjects }
	features := func(g *group) *[]string { return &g.features }
	return merge(merge(groups, subjects, features), features, subjects)
}

// merge joins one list of the groups that are alike in all else.
func merge(groups []group, joined, same func(*group) *[]string) (merged []group) {
	places := map[string]int{}
	for _, g := range groups {
		key := fmt.Sprint(g.kind, g.detail, *same(&g))
		if i, found := places[key]; found {
			*joined(&merged[i]) = append(*joined(&merged[i]), *joined(&g)...)
		} else {
			places[key] = len(merged)
			merged = append(merged, g)
		}
	}
	return merged
}

func (g group) sentence(shown int) string {
	detail := some(strings.Split(shorten(g.detail), ", "), shown)
	if g.features != nil {
		detail = strings.Join(g.features, ", ") + " " + detail
	}
	return fmt.Sprintf("%s %s: %s", g.kind, some(g.subjects, shown), detail)
}

var constantName = regexp.MustCompile(model.FormatPrefix + `\w+`)

// shorten drops the prefixes of formats and features.
func shorten(text string) string {
	return constantName.ReplaceAllStringFunc(text, func(name string) string {
		if isFormat(name) {
			return model.ShortName(name)
		}
		return model.ShortFeature(name)
	})
}

func subjectsOf(changes []Change) (subjects []string) {
	for _, c := range changes {
		subjects = append(subjects, shorten(c.Subject))
	}
	return slices.Compact(subjects)
}

func some(names []string, shown int) string {
	if len(names) <= shown+1 {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:shown], ", "), len(names)-shown)
}
