// Package pairs reads and checks a user's table of formats and their counterparts in other APIs.
package pairs

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/internal/search"
	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Pair is a claim of someone's table, as it is written there.
type Pair struct {
	Position             model.Position
	API, Foreign, Vulkan string
}

// Verdict says what is wrong with a pair. Its Problem is empty if nothing is.
type Verdict struct {
	Problem string
	// Usable is set if the row can be meant: it ignores alpha, leaves a counterpart out, or cannot be checked.
	Usable bool
	// Format is the Vulkan format's own name, if there is such a format.
	Format string
}

// Checker checks tables against the formats of a spec.
type Checker struct {
	spec   *model.Spec
	vulkan foreign.Vulkan
	index  search.Index
}

// NewChecker returns the checker of a spec.
func NewChecker(spec *model.Spec) Checker {
	return Checker{spec, foreign.NewVulkan(spec), search.New(spec)}
}

func findAPI(title string) *foreign.API { return foreign.FindAPI(foreign.APIs, title) }

// saysNone reports whether a cell, reduced to its key, says that there is no counterpart.
func saysNone(key string) bool {
	return slices.Contains([]string{"", "0", "UNKNOWN", "INVALID", "UNDEFINED", "NONE", "NA"}, key)
}

// Judge checks a pair. A row may also say that one side has no counterpart.
func (c Checker) Judge(p Pair) Verdict {
	a := findAPI(p.API)
	if a == nil {
		return Verdict{Problem: fmt.Sprintf("%.80q is no API: give dxgi, metal, webgpu, gl or drm", p.API)}
	}
	f := c.index.Exact(cmp.Or(p.Vulkan, model.Undefined))
	if f == nil {
		var names []string
		for _, f := range c.spec.Formats {
			names = append(names, f.Name)
		}
		typed := model.FormatPrefix + model.ShortName(emit.Snake(p.Vulkan))
		return Verdict{Problem: fmt.Sprintf("there is no Vulkan format %.80q%s", p.Vulkan, suggest.Hint(suggest.Closest(typed, names)))}
	}
	verdict := c.judge(a, p.Foreign, f)
	verdict.Format = f.Name
	return verdict
}

func (c Checker) judge(a *foreign.API, name string, f *model.Format) Verdict {
	right, exists := a.Counterpart(f)
	advice := fmt.Sprintf("%s has no counterpart in %s", f.Name, a.Title)
	if exists {
		advice = fmt.Sprintf("the counterpart of %s is %s", f.Name, right)
	}
	found := a.Find(name)
	if len(found) == 0 {
		found = a.FindFourCC(name)
	}
	number, isNumber := foreign.ParseNumber(name)
	isNone := saysNone(a.Key(name)) || isNumber && number == 0
	switch {
	case isNone && exists:
		return Verdict{Problem: "the row gives none, but " + advice, Usable: true}
	case isNone:
		return Verdict{}
	case len(found) == 0:
		return Verdict{Problem: unknown(a, name) + " (" + advice + ")"}
	case f.Name != model.Undefined:
		return compare(found, f, advice)
	}
	if back := c.vulkan.FirstCounterpart(found); back != nil {
		return Verdict{Problem: fmt.Sprintf("the row gives none, but the counterpart of %s is %s", found[0].Name, back.Name), Usable: true}
	}
	return Verdict{}
}

// compare judges f beside the formats that a name may stand for.
func compare(found []foreign.Format, f *model.Format, advice string) Verdict {
	layout := foreign.LayoutOf(f)
	reads := func(g foreign.Format) bool { return slices.ContainsFunc(g.Readings, layout.Equal) }
	isModelled := func(g foreign.Format) bool { return len(g.Layouts)+len(g.Readings) > 0 && !g.IsOpen }
	shown := found[0].Name
	if len(found) == 1 {
		shown = found[0].String()
	}
	switch {
	case slices.ContainsFunc(found, func(g foreign.Format) bool { return g.Is(layout) }):
		return Verdict{}
	case found[0].IsUnsized && !slices.ContainsFunc(found, func(g foreign.Format) bool { return !reads(g) }):
		return Verdict{}
	case slices.ContainsFunc(found, reads):
		return Verdict{Problem: fmt.Sprintf("%s can read %s, but is not its counterpart; %s", f.Name, shown, advice), Usable: true}
	case found[0].Opaque().Is(layout):
		return Verdict{Problem: fmt.Sprintf("%s has X where %s has alpha, so alpha must be ignored; %s", found[0], f.Name, advice), Usable: true}
	case !slices.ContainsFunc(found, isModelled):
		return Verdict{Problem: fmt.Sprintf("the row was not checked, since vkfmtgen has no layout for %s; %s", shown, advice), Usable: true}
	}
	return Verdict{Problem: fmt.Sprintf("%s is not %s: %s; %s", shown, f.Name, whyNot(found, f), advice)}
}

func unknown(a *foreign.API, name string) string {
	internal, _, isTriple := strings.Cut(name, "/")
	if isTriple && a == foreign.GL && a.Find(internal) != nil {
		return fmt.Sprintf("in %.120q, the format and type do not give the bits of the internal format", name)
	}
	var names []string
	for _, f := range a.Formats() {
		names = append(names, f.Name)
	}
	typed := a.Prefix + strings.TrimPrefix(internal, a.Prefix)
	return fmt.Sprintf("%s has no format %.80q%s", a.Title, name, suggest.Hint(suggest.Closest(typed, slices.Compact(names))))
}
