package model

// Target is the Vulkan that some program is written for.
type Target struct {
	// Core is one of [Spec.Versions].
	Core string
	// Extensions are enabled on top, along with the extensions that they depend on. One that needs
	// a newer core version is not: [Spec.CheckTarget] tells.
	Extensions []string
}

// For returns a copy of the spec that has only what the target has, and no reference to the rest.
func (s *Spec) For(t Target) *Spec {
	present := s.enable(t)
	has := present.has
	kept := map[string]bool{}
	for _, f := range s.Formats {
		if f.Providers.Holds(has) {
			kept[f.Name] = true
			for _, p := range f.Planes {
				kept[p.Compatible] = true
			}
		}
	}

	out := *s
	out.Features = keep(s.Features, func(f Feature) bool { return f.Providers.Holds(has) })
	out.Extensions = keep(s.Extensions, func(e Extension) bool { return has(e.Name) })
	out.Formats = nil
	out.Groups = nil
	out.Usages = nil
	n := narrowing{spec: &out, has: has, kept: func(name string) bool { return kept[name] }}
	for _, f := range s.Formats {
		if kept[f.Name] {
			out.Formats = append(out.Formats, n.format(*f))
		}
	}
	for _, g := range s.Groups {
		narrowed := Group{Name: g.Name}
		for _, option := range g.Options {
			narrowed.Options = append(narrowed.Options, keep(option, n.kept))
		}
		out.Groups = append(out.Groups, narrowed)
	}
	for _, u := range s.Usages {
		u.AnyOf = keep(u.AnyOf, n.hasFeature)
		if len(u.AnyOf) > 0 {
			out.Usages = append(out.Usages, u)
		}
	}
	return &out
}

type narrowing struct {
	spec      *Spec
	has, kept func(name string) bool
}

func (n narrowing) hasFeature(name string) bool { return n.spec.Feature(name) != nil }

func (n narrowing) format(f Format) *Format {
	if !n.kept(f.Twin) {
		f.Twin = ""
	}
	f.Fallbacks = nil
	f.Depth = n.aspect(f.Depth)
	f.Stencil = n.aspect(f.Stencil)
	if f.YCbCrWaiver != nil && !f.YCbCrWaiver.Needs.Holds(n.has) {
		f.YCbCrWaiver = nil
	}
	f.Required = keep(f.Required, func(r Requirement) bool {
		return n.hasFeature(r.Feature) && r.When.Needs.Holds(n.has) && (r.When.Given == "" || n.hasFeature(r.When.Given))
	})
	return &f
}

func (n narrowing) aspect(how *AspectCopy) *AspectCopy {
	if how == nil {
		return nil
	}
	var narrowed AspectCopy
	if n.spec.ColorCopies.Holds(n.has) {
		narrowed.Colors = keep(how.Colors, n.kept)
	}
	if n.kept(how.Format) {
		narrowed.Format = how.Format
	}
	return &narrowed
}

func keep[T any](list []T, wanted func(T) bool) []T {
	var kept []T
	for _, v := range list {
		if wanted(v) {
			kept = append(kept, v)
		}
	}
	return kept
}
