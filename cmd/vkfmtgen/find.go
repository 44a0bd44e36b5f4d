package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// loose reduces a name to its letters and digits, without what bindings put before it.
func loose(name string) string {
	name = strings.ReplaceAll(emit.Snake(name), "_", "")
	return strings.TrimPrefix(strings.TrimPrefix(name, "VK"), "FORMAT")
}

func where(spec *model.Spec, keep func(*model.Format) bool) []*model.Format {
	return slices.DeleteFunc(slices.Clone(spec.Formats), func(f *model.Format) bool { return !keep(f) })
}

func hasName(f *model.Format, looseName string) bool {
	return slices.ContainsFunc(append([]string{f.Name}, f.Aliases...), func(name string) bool { return loose(name) == looseName })
}

// findFormats takes, in this order: a number; a name or alias in any spelling; a start that only
// one name has, or the class of a depth/stencil format, as D24S8; a name in another API; and a word
// of such names. Only the last two can give several formats.
func findFormats(spec *model.Spec, query string) ([]*model.Format, error) {
	if value, err := strconv.ParseInt(query, 0, 64); err == nil {
		if found := where(spec, func(f *model.Format) bool { return int64(f.Value) == value }); len(found) > 0 {
			return found, nil
		}
		return nil, fmt.Errorf("no format has the value %d", value)
	}
	want := loose(query)
	_, inHpp, _ := strings.Cut(query, "::e")
	for _, name := range []string{want, loose(inHpp), strings.TrimPrefix(want, "E")} {
		if found := where(spec, func(f *model.Format) bool { return hasName(f, name) }); len(found) > 0 {
			return found[:1], nil
		}
	}
	longer := where(spec, func(f *model.Format) bool {
		return want != "" && (strings.HasPrefix(loose(f.Name), want) || f.IsDepthStencil() && loose(f.Class) == want)
	})
	if len(longer) == 1 {
		return longer, nil
	}
	vulkan := foreign.NewVulkan(spec)
	found, noCounterpart := vulkan.Named(query)
	if found != nil {
		return found, nil
	}
	if len(longer) > 1 {
		return ambiguous(query, longer, vulkan)
	}
	if noCounterpart != nil {
		return nil, noCounterpart
	}
	if found := vulkan.WithWord(query); len(found) > 0 {
		return found, nil
	}
	typed := model.FormatPrefix + model.ShortName(emit.Snake(query))
	return nil, fmt.Errorf("there is no format %q%s", query, suggest.Hint(suggest.Closest(typed, namesOf(spec.Formats))))
}

// ambiguous takes the name of a compression scheme for its formats. Any other start is too little to go by.
func ambiguous(query string, longer []*model.Format, vulkan foreign.Vulkan) ([]*model.Format, error) {
	if longer[0].Compression != "" && len(vulkan.WithWord(query)) > 0 {
		return longer, nil
	}
	some := namesOf(longer[:min(len(longer), 7)])
	return nil, fmt.Errorf("%q starts the names of %d formats, such as %s; vkfmtgen list shows them", query, len(longer), strings.Join(some, ", "))
}

func namesOf(formats []*model.Format) (names []string) {
	for _, f := range formats {
		names = append(names, f.Name)
	}
	return names
}
