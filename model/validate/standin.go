package validate

import "github.com/vkfmtgen/vkfmtgen/model"

// registryOf restates a settled spec as claims, so that it can stand in for a registry.
func registryOf(spec *model.Spec, file string) *model.Registry {
	pos := model.Position{File: file}
	r := &model.Registry{File: file, Release: spec.Release, UsageFlags: map[model.Resource][]model.Enumerant{}}
	define := func(name string, value int32, aliases []string, providers model.Needs) []model.Enumerant {
		list := []model.Enumerant{{Name: name, Value: value, Providers: providers, Pos: pos}}
		for _, alias := range aliases {
			list = append(list, model.Enumerant{Name: alias, Alias: name, Providers: providers, Pos: pos})
		}
		return list
	}
	for _, f := range spec.Formats {
		r.Enumerants = append(r.Enumerants, define(f.Name, f.Value, f.Aliases, f.Providers)...)
		if f.Name != model.Undefined {
			r.Statements = append(r.Statements, statementOf(f, pos))
		}
	}
	for _, f := range spec.Features {
		r.FeatureFlags = append(r.FeatureFlags, define(f.Name, int32(f.Bit), f.Aliases, f.Providers)...)
	}
	for _, u := range spec.Usages {
		r.UsageFlags[u.Resource] = append(r.UsageFlags[u.Resource], define(u.Name, int32(u.Bit), nil, nil)...)
	}
	return r
}

func statementOf(f *model.Format, pos model.Position) *model.Statement {
	s := &model.Statement{Source: model.SourceRegistry, Pos: pos, Subjects: []model.Mention{{Name: f.Name, Pos: pos}}}
	s.Class.Add(f.Class, 0)
	s.BlockBits.Add(8*f.BlockSize, 0)
	s.BlockExtent.Add(f.BlockExtent, 0)
	s.Texels.Add(f.TexelsPerBlock, 0)
	s.WordBits.Add(f.WordBits, 0)
	s.Compression.Add(f.Compression, 0)
	s.Encoding.Add(f.Encoding, 0)
	s.Chroma.Add(f.Chroma, 0)
	s.PlaneCount.Add(max(1, len(f.Planes)), 0)
	if f.SPIRV != "" {
		s.SPIRV.Add(f.SPIRV, 0)
	}
	for _, c := range f.Components {
		field := &model.Field{Channel: c.Name}
		field.Bits.Add(c.Bits, 0)
		field.Numeric.Add(c.Numeric, 0)
		field.Plane.Add(c.Plane, 0)
		field.Offset.Add(c.Offset, 0)
		s.Fields = append(s.Fields, field)
	}
	for i, p := range f.Planes {
		plane := &model.PlaneClaims{Index: i}
		plane.WidthDivisor.Add(p.WidthDivisor, 0)
		plane.HeightDivisor.Add(p.HeightDivisor, 0)
		plane.Compatible.Add(p.Compatible, 0)
		s.Planes = append(s.Planes, plane)
	}
	return s
}

// correctedModel returns the input's model with the settled layouts. The rest, which a model
// states once and no rule settles, stays as it is stored.
func (r *run) correctedModel() *model.Spec {
	spec := *r.Model
	spec.Formats = nil
	for _, s := range r.formats {
		stored := r.Model.Format(s.Name)
		if s.dropped {
			continue
		}
		f := *stored
		f.Value = s.Value
		f.Class = s.Class
		f.BlockSize = s.BlockSize
		f.BlockExtent = s.BlockExtent
		f.TexelsPerBlock = s.TexelsPerBlock
		f.WordBits = s.WordBits
		f.Compression = s.Compression
		f.Chroma = s.Chroma
		f.Encoding = s.Encoding
		f.Components = s.Components
		f.Padding = s.Padding
		f.Exponent = s.Exponent
		f.Planes = s.Planes
		f.PowerOfTwo = s.PowerOfTwo
		f.SPIRV = s.SPIRV
		spec.Formats = append(spec.Formats, &f)
	}
	spec.Features = r.spec.Features
	return &spec
}
