package search

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/model"
)

var (
	// APIs are all those whose names are found.
	APIs = append(slices.Clone(foreign.APIs), foreign.FFmpeg, foreign.DDS)
	// largeNumbers has the APIs whose numbers are too large to be taken for another's.
	largeNumbers = []*foreign.API{foreign.GL, foreign.DRM}
)

// qualified splits a query such as "dxgi 28" or "gl:RGBA8". The API is nil for any other.
func qualified(query string) (api *foreign.API, name string) {
	at := strings.IndexAny(query, " :=")
	if at < 0 {
		return nil, ""
	}
	return foreign.FindAPI(APIs, query[:at]), strings.Trim(query[at:], " :=")
}

func (x Index) inAPI(api *foreign.API, name string) (Result, error) {
	var r Result
	for _, found := range [][]foreign.Format{api.Find(name), api.FindFourCC(name)} {
		if len(found) > 0 {
			err := x.add(&r, found)
			return r, err
		}
	}
	return r, fmt.Errorf("%s has no format %q", api.Title, name)
}

func (x Index) byNumber(query string) (Result, error) {
	for _, api := range largeNumbers {
		if value, _ := foreign.ParseNumber(query); value != 0 && len(api.Find(query)) > 0 {
			return x.inAPI(api, query)
		}
	}
	return Result{}, fmt.Errorf("no format has the value %s", query)
}

// byName looks for counterparts first, and then, if it may go further, in ever less usual places. The error tells of
// a name that exists and leads to no format.
func (x Index) byName(name string, further bool) (r Result, err error) {
	for _, api := range foreign.APIs {
		if f := x.vulkan.FirstCounterpart(api.Find(name)); f != nil && !slices.Contains(r.Formats, f) {
			r.Formats = append(r.Formats, f)
		}
	}
	places := []func(string) []foreign.Format{foreign.FFmpeg.Find, foreign.DRM.FindFourCC}
	for _, api := range foreign.APIs {
		places = append(places, api.Find)
	}
	for _, find := range places {
		if r.Formats != nil || !further {
			return r, nil
		}
		if found := find(name); len(found) > 0 {
			err = cmp.Or(x.add(&r, found), err)
		}
	}
	return r, err
}

// reading is how a format reads the bytes of another API's.
type reading struct {
	foreign.View
	isCounterpart, hasLowBits bool
}

// view returns the first counterpart of some formats, or else their first view.
func (x Index) view(formats []foreign.Format) reading {
	if f := x.vulkan.FirstCounterpart(formats); f != nil {
		return reading{View: foreign.View{Format: f}, isCounterpart: true}
	}
	for _, f := range formats {
		if view := x.vulkan.View(f); view.Format != nil {
			return reading{View: view, isCounterpart: f.IsUnsized && view.Swizzle == ""}
		}
		if view := x.vulkan.View(foreign.Format{Layouts: f.Raised}); view.Format != nil {
			return reading{View: view, hasLowBits: true}
		}
	}
	return reading{}
}

// how tells what else it takes to read the bytes rightly, after a space.
func (r reading) how() (text string) {
	if r.Swizzle != "" {
		text += " through the swizzle " + string(r.Swizzle)
	}
	if r.hasLowBits {
		text += " in a frame with the flag VKFMT_FRAME_LOW_BITS (FormatFrameLowBits in Go)"
	}
	return text
}

func (x Index) add(r *Result, found []foreign.Format) error {
	view := x.view(found)
	if view.Format == nil {
		return fmt.Errorf("%s has no counterpart among these formats", found[0].Name)
	}
	r.Formats = append(r.Formats, view.Format)
	if !view.isCounterpart {
		r.Notes = append(r.Notes, fmt.Sprintf("%s has no counterpart; %s reads its bytes%s", found[0].Name, view.Format.Name, view.how()))
	}
	return nil
}

// nameWords returns the words of another API's name, as "DXT5" or "BC7".
func nameWords(name string) []string {
	return foreign.Words(strings.TrimPrefix(name, foreign.Metal.Prefix))
}

// withForeignWord returns the formats that have a counterpart with the word in its name.
func (x Index) withForeignWord(word string) []*model.Format {
	fits := map[*model.Format]bool{}
	for _, api := range foreign.APIs {
		for _, f := range api.Formats() {
			if slices.Contains(nameWords(f.Name), foreign.Squeeze(word)) {
				fits[x.vulkan.Counterpart(f)] = true
			}
		}
	}
	return x.where(func(f *model.Format) bool { return fits[f] })
}
