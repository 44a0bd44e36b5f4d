package validate

import (
	"maps"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// assemble builds the spec from what the rules have settled.
func (r *run) assemble() *model.Spec {
	spec := r.spec // a copy, so that it does not keep the claims alive
	spec.Release = r.Registry.Release
	spec.Copyright = r.chapter.Copyright
	r.linkSRGB()
	for _, s := range r.formats {
		if !s.dropped {
			s.Description = r.chapter.Prose[s.from(model.SourceDescription)]
			spec.Formats = append(spec.Formats, s.Format)
		}
	}
	for _, name := range slices.Compact(slices.Sorted(maps.Values(r.Registry.Providers))) {
		if model.IsVersion(name) {
			spec.Versions = append(spec.Versions, name)
		} else if name != "" {
			spec.ExtensionNames = append(spec.ExtensionNames, name)
		}
	}
	spec.Dependencies = r.Registry.Dependencies
	concerned := concerned(&spec)
	for _, e := range r.Registry.Extensions {
		if concerned[e.Name] {
			spec.Extensions = append(spec.Extensions, e)
		}
	}
	return &spec
}

// concerned returns the names of all that provides a format or changes the rules for one.
func concerned(spec *model.Spec) map[string]bool {
	names := map[string]bool{}
	add := func(needs model.Needs) {
		for _, name := range slices.Concat(needs...) {
			names[name] = true
		}
	}
	for _, f := range spec.Formats {
		add(f.Providers)
		for _, q := range f.Required {
			add(q.When.Needs)
		}
		if f.YCbCrWaiver != nil {
			add(f.YCbCrWaiver.Needs)
		}
	}
	add(spec.ColorCopies)
	return names
}

// linkSRGB pairs each sRGB format with the UNORM format that has the same name otherwise.
func (r *run) linkSRGB() {
	type layout struct {
		stem string
		word int
	}
	linear := map[layout]*subject{}
	for _, numeric := range []model.Numeric{model.UNORM, model.SRGB} {
		for _, s := range r.formats {
			if s.dropped || s.name == nil || s.Numeric() != numeric {
				continue
			}
			key := layout{s.name.Stem, s.WordBits}
			if twin := linear[key]; twin == nil && numeric == model.UNORM {
				linear[key] = s
			} else if twin != nil && twin.Twin == "" && numeric == model.SRGB {
				s.Twin = twin.Name
				twin.Twin = s.Name
			}
		}
	}
}
