package foreign

import (
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Is reports whether the format is a counterpart of one with the layout.
func (f Format) Is(l Layout) bool { return slices.ContainsFunc(f.Layouts, l.Equal) }

// Counterpart returns the API's format with the bits and meaning of f.
func (a *API) Counterpart(f *model.Format) (Format, bool) {
	layout := LayoutOf(f)
	i := slices.IndexFunc(a.Formats(), func(g Format) bool { return g.Is(layout) })
	if i < 0 {
		return Format{}, false
	}
	return a.Formats()[i], true
}

// Opaque returns a format with alpha in the place of this one's X. It has no layouts if there is no X.
func (f Format) Opaque() Format {
	opaque := Format{Enumerant: f.Enumerant}
	for _, l := range f.Layouts {
		if changed, hasX := l.withAlpha(); hasX {
			opaque.Layouts = append(opaque.Layouts, changed)
		}
	}
	return opaque
}

// Vulkan is the formats of a spec, by their layouts.
type Vulkan struct {
	spec    *model.Spec
	layouts []Layout
}

// NewVulkan works out the layouts.
func NewVulkan(spec *model.Spec) Vulkan {
	v := Vulkan{spec: spec}
	for _, f := range spec.Formats {
		v.layouts = append(v.layouts, LayoutOf(f))
	}
	return v
}

// Counterpart returns the Vulkan format for f, or nil. Of several it takes UNORM, and then the lowest value.
func (v Vulkan) Counterpart(f Format) *model.Format {
	for _, l := range f.Layouts {
		if i := slices.IndexFunc(v.layouts, l.Equal); i >= 0 {
			return v.spec.Formats[i]
		}
	}
	return nil
}

// FirstCounterpart returns the counterpart of the first of some formats that has one, or nil.
func (v Vulkan) FirstCounterpart(formats []Format) *model.Format {
	for _, g := range formats {
		if f := v.Counterpart(g); f != nil {
			return f
		}
	}
	return nil
}
