package foreign

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Pair is a row of someone's table, as it is written there.
type Pair struct {
	Position             model.Position
	API, Foreign, Vulkan string
}

// Verdict says what is wrong with a pair. Its Problem is empty if nothing is.
type Verdict struct {
	Problem string
	// Usable is set if the row can be meant: it only ignores alpha, or leaves a counterpart out.
	Usable bool
	// Format is the Vulkan format's own name, if there is such a format.
	Format string
}

var otherTitles = map[string]*API{"OPENGL": GL, "GLES": GL, "D3D": DXGI, "D3D11": DXGI, "D3D12": DXGI, "MTL": Metal, "WGPU": WebGPU}

// findAPI returns nil for an unknown name.
func findAPI(name string) *API {
	if i := slices.IndexFunc(APIs, func(a *API) bool { return squeeze(a.ID) == squeeze(name) }); i >= 0 {
		return APIs[i]
	}
	return otherTitles[squeeze(name)]
}

// find takes a name in any spelling, or a number.
func (v Vulkan) find(name string) *model.Format {
	key := func(name string) string { return strings.TrimPrefix(strings.TrimPrefix(squeeze(name), "VK"), "FORMAT") }
	if f := v.spec.Format(name); f != nil {
		return f
	}
	wanted := key(name)
	for _, f := range v.spec.Formats {
		if name == strconv.Itoa(int(f.Value)) || key(f.Name) == wanted || slices.ContainsFunc(f.Aliases, func(alias string) bool { return key(alias) == wanted }) {
			return f
		}
	}
	return nil
}

// Judge checks a pair. A row may also say that one side has no counterpart.
func (v Vulkan) Judge(p Pair) Verdict {
	a := findAPI(p.API)
	if a == nil {
		return Verdict{Problem: fmt.Sprintf("%.80q is no API: give dxgi, metal, webgpu, gl or drm", p.API)}
	}
	f := v.find(cmp.Or(p.Vulkan, model.Undefined))
	if f == nil {
		var names []string
		for _, f := range v.spec.Formats {
			names = append(names, f.Name)
		}
		typed := model.FormatPrefix + model.ShortName(strings.ToUpper(p.Vulkan))
		return Verdict{Problem: fmt.Sprintf("there is no Vulkan format %.80q%s", p.Vulkan, suggest.Hint(suggest.Closest(typed, names)))}
	}
	verdict := v.judge(a, p.Foreign, f)
	verdict.Format = f.Name
	return verdict
}

func (v Vulkan) judge(a *API, name string, f *model.Format) Verdict {
	right, exists := a.Counterpart(f)
	advice := fmt.Sprintf("%s has no counterpart in %s", f.Name, a.Title)
	if exists {
		advice = fmt.Sprintf("the counterpart of %s is %s", f.Name, right)
	}
	found := a.Find(name)
	layout := LayoutOf(f)
	saysNone := slices.Contains([]string{"", "0", "UNKNOWN", "INVALID", "UNDEFINED", "NONE"}, a.key(name))
	switch {
	case saysNone && exists:
		return Verdict{Problem: "the row gives none, but " + advice, Usable: true}
	case saysNone:
		return Verdict{}
	case len(found) == 0:
		return Verdict{Problem: a.unknown(name) + " (" + advice + ")"}
	case f.Name == model.Undefined:
		if back := v.first(found); back != nil {
			return Verdict{Problem: fmt.Sprintf("the row gives none, but the counterpart of %s is %s", found[0].Name, back.Name), Usable: true}
		}
		return Verdict{}
	case slices.ContainsFunc(found, func(g Format) bool { return g.Is(layout) }):
		return Verdict{}
	case found[0].Opaque().Is(layout):
		return Verdict{Problem: fmt.Sprintf("%s has X where %s has alpha, so alpha must be ignored; %s", found[0], f.Name, advice), Usable: true}
	}
	shown := found[0].Name
	if len(found) == 1 {
		shown = found[0].String()
	}
	return Verdict{Problem: fmt.Sprintf("%s is not %s: %s; %s", shown, f.Name, whyNot(found, f), advice)}
}

func (a *API) unknown(name string) string {
	internal, _, isTriple := strings.Cut(name, "/")
	if isTriple && a == GL && a.Find(internal) != nil {
		return fmt.Sprintf("in %.120q, the format and type do not give the bits of the internal format", name)
	}
	var names []string
	for _, f := range a.Formats() {
		names = append(names, f.Name)
	}
	typed := a.Prefix + strings.TrimPrefix(internal, a.Prefix)
	return fmt.Sprintf("%s has no format %.80q%s", a.Title, name, suggest.Hint(suggest.Closest(typed, names)))
}
