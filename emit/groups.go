package emit

import (
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Class is a compatibility class and its members.
type Class struct {
	Name    string
	Formats []*model.Format
}

// Classes returns the compatibility classes, in the order of their first members.
func (d Data) Classes() []Class {
	var classes []Class
	index := map[string]int{}
	for _, f := range d.Formats {
		if f.Class == "" {
			continue
		}
		if _, seen := index[f.Class]; !seen {
			index[f.Class] = len(classes)
			classes = append(classes, Class{Name: f.Class})
		}
		class := &classes[index[f.Class]]
		class.Formats = append(class.Formats, f)
	}
	return classes
}

// Support is the feature bits that a format must have in one scope, under one condition.
type Support struct {
	Scope    model.Scope
	Always   bool
	When     model.Condition
	Features []string
}

// SupportOf groups a format's requirements, the unconditional ones first.
func SupportOf(f *model.Format) []Support {
	var groups []Support
	for _, always := range []bool{true, false} {
		for _, r := range f.Required {
			if r.Always != always {
				continue
			}
			i := slices.IndexFunc(groups, func(s Support) bool { return s.Scope == r.Scope && s.Always == always && s.When.Equal(r.When) })
			if i < 0 {
				i = len(groups)
				groups = append(groups, Support{Scope: r.Scope, Always: always, When: r.When})
			}
			groups[i].Features = append(groups[i].Features, r.Feature)
		}
	}
	return groups
}

// Conditions returns the distinct conditions of all requirements, in order of first use.
func (d Data) Conditions() []model.Condition {
	return d.Spec.Conditions()
}

// Added returns the formats that an extension provides.
func (d Data) Added(extension string) []*model.Format {
	return d.where(func(f *model.Format) bool { return f.Providers.Names(extension) })
}

// Affected returns the formats whose rules an extension changes.
func (d Data) Affected(extension string) []*model.Format {
	return d.where(func(f *model.Format) bool {
		copies := f.Depth != nil && len(f.Depth.Colors) > 0 || f.Stencil != nil && len(f.Stencil.Colors) > 0
		return copies && d.ColorCopies.Names(extension) ||
			f.YCbCrWaiver != nil && f.YCbCrWaiver.Needs.Names(extension) ||
			slices.ContainsFunc(f.Required, func(r model.Requirement) bool { return r.When.Needs.Names(extension) })
	})
}

func (d Data) where(keep func(*model.Format) bool) []*model.Format {
	return slices.DeleteFunc(slices.Clone(d.Formats), func(f *model.Format) bool { return !keep(f) })
}

// Kinds returns the words that sort a format among others: "color", "depth", "stencil",
// "compressed", "packed", "planar", "ycbcr" and "alpha".
func Kinds(f *model.Format) (kinds []string) {
	add := func(kind string, is bool) {
		if is {
			kinds = append(kinds, kind)
		}
	}
	add("color", len(f.Components) > 0 && !f.IsDepthStencil())
	add("depth", f.Component(model.Depth) != nil)
	add("stencil", f.Component(model.Stencil) != nil)
	add("compressed", f.Compression != "")
	add("packed", f.WordBits > 0)
	add("planar", len(f.Planes) > 0)
	add("ycbcr", f.Chroma != "")
	add("alpha", f.Component(model.Alpha) != nil)
	return kinds
}
