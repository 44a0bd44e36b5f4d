package foreign

import (
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Is reports whether the format is a counterpart of one with the layout.
func (f Format) Is(l Layout) bool { return indexOf(f.Layouts, &l) >= 0 }

// Counterpart returns the API's format with the bits and meaning of f.
func (a *API) Counterpart(f *model.Format) (Format, bool) {
	layout := LayoutOf(f)
	formats := a.Formats()
	for i := range formats {
		if indexOf(formats[i].Layouts, &layout) >= 0 {
			return formats[i], true
		}
	}
	return Format{}, false
}

// indexOf returns the first of some layouts that equals l, or -1. Most differ in size, and are not even copied.
func indexOf(layouts []Layout, l *Layout) int {
	for i := range layouts {
		if layouts[i].Sizes[0] == l.Sizes[0] && len(layouts[i].Fields) == len(l.Fields) && l.Equal(layouts[i]) {
			return i
		}
	}
	return -1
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
		if i := indexOf(v.layouts, &l); i >= 0 {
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
