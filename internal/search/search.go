// Package search finds formats by what people type: any API's names and numbers, and words for kinds of formats.
package search

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Index searches the formats of a spec.
type Index struct {
	spec   *model.Spec
	vulkan foreign.Vulkan
}

// New returns the index of a spec.
func New(spec *model.Spec) Index { return Index{spec, foreign.NewVulkan(spec)} }

// Result is what a query stands for.
type Result struct {
	Formats []*model.Format
	// Notes tell of the formats that are no counterpart of what was typed, and only read its bytes.
	Notes []string
}

// loose reduces a name to its letters and digits, without what bindings put before it.
func loose(name string) string {
	name = foreign.Squeeze(name)
	if rest, isOurs := strings.CutPrefix(name, "VKFMT"); isOurs {
		name = "VK" + rest
	}
	return strings.TrimPrefix(strings.TrimPrefix(name, "VK"), "FORMAT")
}

func (x Index) where(keep func(*model.Format) bool) []*model.Format {
	return slices.DeleteFunc(slices.Clone(x.spec.Formats), func(f *model.Format) bool { return !keep(f) })
}

// Exact returns the format with a value, or with a name or alias as any binding spells it, or nil.
func (x Index) Exact(query string) *model.Format {
	value, isNumber := foreign.ParseNumber(query)
	_, inHpp, _ := strings.Cut(query, "::e")
	for _, want := range []string{loose(query), loose(inHpp), strings.TrimPrefix(loose(query), "E")} {
		hasName := func(name string) bool { return loose(name) == want }
		for _, f := range x.spec.Formats {
			if isNumber && uint32(f.Value) == value || hasName(f.Name) || slices.ContainsFunc(f.Aliases, hasName) {
				return f
			}
		}
	}
	return nil
}

// Find takes, in this order: what [Index.Exact] takes; an API with one of its names or numbers; a start that only one
// name has, or the class of a depth/stencil format, as D24S8; a name in any API; and a word of such names.
//
// The reference page's explain.js does the same, and a test there holds the two together.
func (x Index) Find(query string) (Result, error) {
	query = tidy(query)
	if f := x.Exact(query); f != nil {
		return Result{Formats: []*model.Format{f}}, nil
	}
	if api, name := qualified(query); api != nil {
		return x.inAPI(api, name)
	}
	if _, err := strconv.ParseInt(query, 10, 64); err == nil || isNumber(query) {
		return x.byNumber(query)
	}
	want := loose(query)
	longer := x.where(func(f *model.Format) bool {
		return want != "" && (strings.HasPrefix(loose(f.Name), want) || f.IsDepthStencil() && loose(f.Class) == want)
	})
	if len(longer) == 1 {
		return Result{Formats: longer}, nil
	}
	named, noCounterpart := x.byName(query, len(longer) == 0)
	switch {
	case named.Formats != nil:
		return named, nil
	case len(longer) > 1:
		return x.ambiguous(query, longer)
	case noCounterpart != nil:
		return Result{}, noCounterpart
	}
	if found := x.withForeignWord(query); len(found) > 0 {
		return Result{Formats: found}, nil
	}
	if found, err := x.inAPI(foreign.DDS, query); err == nil {
		return found, nil
	}
	typed := model.FormatPrefix + model.ShortName(emit.Snake(query))
	return Result{}, fmt.Errorf("there is no format %q%s", query, suggest.Hint(suggest.Closest(typed, namesOf(x.spec.Formats))))
}

var (
	givenValue = regexp.MustCompile(`(?i)^(.*\S)\s*=\s*(?:0x[\da-f]+|\d+)(?:[\s,;]+(?:0x[\da-f]+|\d+))*[\s,;]*$`)
	comma      = regexp.MustCompile(`\s*,\s*`)
)

// tidy takes a name as a header or the reference page has it: with its value after it, and OpenGL's three with commas.
func tidy(query string) string {
	if m := givenValue.FindStringSubmatch(query); m != nil && foreign.FindAPI(APIs, m[1]) == nil {
		query = m[1]
	}
	return comma.ReplaceAllString(strings.Trim(query, " \t,;"), "/")
}

func isNumber(text string) bool {
	_, is := foreign.ParseNumber(text)
	return is
}

// ambiguous takes the name of a compression scheme for its formats. Any other start is too little to go by.
func (x Index) ambiguous(query string, longer []*model.Format) (Result, error) {
	if longer[0].Compression != "" && len(x.withForeignWord(query)) > 0 {
		return Result{Formats: longer}, nil
	}
	some := strings.Join(namesOf(longer[:min(len(longer), 7)]), ", ")
	return Result{}, fmt.Errorf("%q starts the names of %d formats, such as %s; vkfmtgen list shows them", query, len(longer), some)
}

// Filter returns the formats that fit all the words. An API and a number after it count as one word.
func (x Index) Filter(words []string) []*model.Format {
	formats := slices.Clone(x.spec.Formats)
	for len(words) > 0 {
		word := words[0]
		words = words[1:]
		if foreign.FindAPI(APIs, word) != nil && len(words) > 0 && isNumber(words[0]) {
			word += " " + words[0]
			words = words[1:]
		}
		fitting := x.withWord(word)
		formats = slices.DeleteFunc(formats, func(f *model.Format) bool { return !slices.Contains(fitting, f) })
	}
	return formats
}

// withWord returns the formats that have a word in their name or as a tag; or if none has, those that Find gives.
func (x Index) withWord(word string) []*model.Format {
	found := x.where(func(f *model.Format) bool {
		return strings.Contains(strings.ToUpper(f.Name), strings.ToUpper(word)) || slices.Contains(Tags(f), foreign.Squeeze(word))
	})
	if api := foreign.FindAPI(foreign.APIs, word); api != nil {
		found = x.where(func(f *model.Format) bool {
			_, exists := api.Counterpart(f)
			return exists
		})
	}
	if len(found) == 0 {
		result, _ := x.Find(word) // a word that means nothing fits no format
		return result.Formats
	}
	return found
}

// Tags returns the words, in capitals, that a format answers to among others: its kinds, class and order of channels.
func Tags(f *model.Format) (tags []string) {
	for _, kind := range emit.Kinds(f) {
		tags = append(tags, strings.ToUpper(kind))
	}
	if f.Class != "" {
		tags = append(tags, foreign.Squeeze(f.Class))
	}
	if f.Chroma != "" {
		return append(tags, "YUV", "YUV"+string(f.Chroma))
	}
	channels := ""
	for _, c := range f.Components {
		channels += string(c.Name)
	}
	if len(channels) > 1 {
		tags = append(tags, channels)
	}
	return tags
}

func namesOf(formats []*model.Format) (names []string) {
	for _, f := range formats {
		names = append(names, f.Name)
	}
	return names
}
