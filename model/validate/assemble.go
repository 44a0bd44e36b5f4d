package validate

import (
	"maps"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// settleCopies finds the format in which each depth and stencil is copied, and the color formats
// that the chapter lists for it.
func settleCopies(r *run) {
	type aspect struct {
		channel model.Channel
		bits    int
		numeric model.Numeric
	}
	alone := map[aspect]string{}
	for _, s := range slices.Backward(r.formats) {
		if !s.dropped && len(s.Components) == 1 {
			c := s.Components[0]
			alone[aspect{c.Name, c.Bits, c.Numeric}] = s.Name
		}
	}
	each(func(r *run, s *subject) {
		copyOf := func(channel model.Channel) *model.AspectCopy {
			if c := s.Component(channel); c != nil {
				return &model.AspectCopy{Format: alone[aspect{c.Name, c.Bits, c.Numeric}]}
			}
			return nil
		}
		s.Depth, s.Stencil = copyOf(model.Depth), copyOf(model.Stencil)
	})(r)
	for _, row := range r.chapter.Copies {
		r.applyCopyRow(row)
		r.spec.ColorCopies = row.Guard.Needs
	}
}

func (r *run) applyCopyRow(row model.CopyRow) {
	wrong := map[string]bool{}
	for _, m := range row.Formats {
		s := r.live(m.Name)
		if s == nil || s.Component(row.Channel) == nil {
			continue
		}
		how, size := s.Depth, s.Aspects()[0].BlockSize
		if aspects := s.Aspects(); row.Channel == model.Stencil {
			how, size = s.Stencil, aspects[len(aspects)-1].BlockSize
		}
		for _, color := range row.Colors {
			c := r.live(color.Name)
			if r.facts++; c == nil || wrong[c.Name] {
				continue
			}
			if c.BlockSize == size && len(c.Components) == 1 && !c.IsDepthStencil() {
				how.Colors = appendNew(how.Colors, c.Name)
			} else if entry := s.from(model.SourceCopyList); !r.faulted[entry] {
				wrong[c.Name] = true
				r.errorf(Key{Format: c.Name, Fact: "copy", Says: s.Name}, at(color.Pos, m.Pos),
					"%s pairs it with %s, which takes a one-component color format of %d bytes", model.SourceCopyList, s.Name, size)
			}
		}
	}
}

// assemble builds the spec from what the rules have settled.
func (r *run) assemble() *model.Spec {
	spec := r.spec // a copy, so that it does not keep the claims alive
	spec.Release, spec.Copyright = r.Registry.Release, r.chapter.Copyright
	r.linkTwins()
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

// linkTwins pairs each sRGB format with the UNORM format that has the same name otherwise.
func (r *run) linkTwins() {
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
				s.Twin, twin.Twin = twin.Name, s.Name
			}
		}
	}
}
