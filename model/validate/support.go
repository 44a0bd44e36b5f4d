package validate

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// indexFlags merges the names of each feature bit, and resolves those of the usage flags.
func (r *run) indexFlags() {
	r.features = map[string]*model.Feature{}
	r.flags = map[string]model.Usage{}
	byBit := map[int]*model.Feature{}
	flags := r.publishedBits(r.Registry.FeatureFlags)
	coreBits := map[int]bool{}
	eachFlag(flags, func(e model.Enumerant, bit int) {
		coreBits[bit] = coreBits[bit] || !isWide(e.Name) && e.Providers.Core() != ""
	})
	provided := map[int]bool{}
	eachFlag(flags, func(e model.Enumerant, bit int) {
		f := cmp.Or(byBit[bit], &model.Feature{Bit: bit})
		byBit[bit] = f
		r.features[e.Name] = f
		f.Aliases = appendNew(f.Aliases, e.Name)
		if e.Alias == "" && (f.Name == "" || isWide(f.Name) && !isWide(e.Name)) {
			f.Name = e.Name
		}
		switch {
		case isWide(e.Name) && coreBits[bit]: // the 64-bit flags restate the bit, and bring nothing of it
		case provided[bit]:
			f.Providers = f.Providers.Or(e.Providers)
		default:
			f.Providers = e.Providers
			provided[bit] = true
		}
	})
	for _, bit := range slices.Sorted(maps.Keys(byBit)) {
		f := byBit[bit]
		f.Aliases = slices.DeleteFunc(f.Aliases, func(name string) bool { return name == f.Name })
		r.spec.Features = append(r.spec.Features, *f)
	}
	for _, resource := range model.Resources() {
		eachFlag(r.publishedBits(r.Registry.UsageFlags[resource]), func(e model.Enumerant, bit int) {
			r.flags[e.Name] = model.Usage{Name: e.Name, Resource: resource, Bit: bit}
		})
	}
}

// isWide tells a name of VkFormatFeatureFlagBits2 from one of the 32-bit flags.
func isWide(name string) bool { return strings.HasPrefix(name, model.FeaturePrefix+"2_") }

// eachFlag visits each definition that leads to a bit.
func eachFlag(flags []model.Enumerant, visit func(e model.Enumerant, bit int)) {
	targets := aliasTargets(flags)
	bits := map[string]int{}
	for _, e := range flags {
		if e.Alias == "" {
			bits[e.Name] = int(e.Value)
		}
	}
	for _, e := range flags {
		if bit, ok := bits[follow(targets, e.Name)]; ok {
			visit(e, bit)
		}
	}
}

// settleSupport turns the chapter's demands into each format's requirements. Names that do not
// resolve are passed over here, since unknown-name has reported them.
func settleSupport(r *run) {
	r.spec.HasSupport = len(r.chapter.SupportRows) > 0
	if !r.spec.HasSupport {
		return
	}
	// Demands with a premise come after those that may meet it, and bare marks after their notes.
	rank := func(d model.Demand) int {
		switch {
		case d.When.Given != "":
			return 2
		case isBareMark(d):
			return 1
		}
		return 0
	}
	for turn := range 3 {
		for _, d := range r.chapter.Demands {
			if rank(d) == turn {
				r.applyDemand(d)
			}
		}
	}
	for _, s := range r.formats {
		slices.SortStableFunc(s.Required, func(a, b model.Requirement) int {
			return cmp.Or(slices.Index(model.Scopes(), a.Scope)-slices.Index(model.Scopes(), b.Scope), r.features[a.Feature].Bit-r.features[b.Feature].Bit)
		})
	}
	for _, w := range r.chapter.Waivers {
		if s := r.live(w.Format); s != nil {
			s.YCbCrWaiver = &w.When
		}
	}
	for _, row := range r.chapter.Usages {
		usage, known := r.flags[row.Usage.Name]
		for _, name := range row.AnyOf {
			if f := r.features[name]; f != nil {
				usage.AnyOf = append(usage.AnyOf, f.Name)
			}
		}
		if known && len(usage.AnyOf) > 0 {
			r.spec.Usages = append(r.spec.Usages, usage)
		}
	}
}

func isBareMark(d model.Demand) bool { return !d.Always && d.When.IsZero() && len(d.OneOf) == 0 }

func (r *run) applyDemand(d model.Demand) {
	d.When.Group = r.group(d.OneOf)
	if d.When.Given != "" {
		given := r.features[d.When.Given]
		if given == nil {
			return
		}
		d.When.Given = given.Name
	}
	if d.Always && d.When.Needs.Core() != "" {
		d.When.Needs = nil
	}
	for _, name := range d.Features {
		feature := r.features[name]
		if feature == nil {
			continue
		}
		for _, format := range d.Formats {
			if s := r.live(format); s != nil {
				r.demandOf(s, feature, d)
			}
		}
		if len(d.Formats) == 0 {
			for _, s := range r.formats {
				r.implyFor(s, feature, d)
			}
		}
	}
}

// demandOf applies a demand that lists the format.
func (r *run) demandOf(s *subject, feature *model.Feature, d model.Demand) {
	when := d.When
	if s.always(when.Given) {
		when.Given = ""
	}
	if d.Always && (s.Providers.Implies(when.Needs) || s.wrongGuard != nil && s.wrongGuard.Implies(when.Needs)) {
		when.Needs = nil
	}
	if !isBareMark(d) {
		s.require(feature, d.Scope, when)
	} else if !slices.ContainsFunc(s.Required, func(q model.Requirement) bool { return q.Feature == feature.Name }) {
		r.warnf(Key{Format: s.Name, Fact: feature.Name, Says: "no note"}, at(d.Pos), "no note gives the condition for the mark on %s", feature.Name)
		s.Required = append(s.Required, model.Requirement{Feature: feature.Name, Scope: d.Scope})
	}
}

// implyFor applies a demand on all formats with some feature, if the format is required to have that.
func (r *run) implyFor(s *subject, feature *model.Feature, d model.Demand) {
	if d.Aspect == model.AspectDepth && s.Depth == nil || d.Aspect == model.AspectColor && s.IsDepthStencil() {
		return
	}
	for _, base := range s.Required {
		if base.Feature != d.When.Given {
			continue
		}
		when := d.When
		if base.Always {
			when.Given = ""
		} else if d.Always && len(when.Needs) == 0 && !base.When.IsZero() {
			when = base.When
		}
		s.require(feature, base.Scope, when)
	}
}

func (s *subject) always(feature string) bool {
	return slices.ContainsFunc(s.Required, func(q model.Requirement) bool { return q.Always && q.Feature == feature })
}

// maxRequirements bounds a format's list; real ones have up to twenty.
const maxRequirements = 255

// require adds a requirement, unless the format has it already.
func (s *subject) require(feature *model.Feature, scope model.Scope, when model.Condition) {
	// A requirement holds only where its feature bit exists.
	if feature.Providers.Core() == "" && !s.Providers.Implies(feature.Providers) {
		if needs, err := when.Needs.And(feature.Providers); err == nil {
			when.Needs = needs
		}
	}
	when.Needs = withNewestVersion(when.Needs)
	covered := slices.ContainsFunc(s.Required, func(q model.Requirement) bool {
		return q.Feature == feature.Name && q.Scope == scope && (q.Always || q.When.Equal(when))
	})
	if !covered && len(s.Required) < maxRequirements {
		s.Required = append(s.Required, model.Requirement{Feature: feature.Name, Scope: scope, Always: when.IsZero(), When: when})
	}
}

// withNewestVersion keeps one core version in each alternative, since it includes the older ones.
func withNewestVersion(needs model.Needs) (short model.Needs) {
	hasTwoVersions := func(all []string) bool { return len(all) > 1 && model.IsVersion(all[1]) }
	if !slices.ContainsFunc(needs, hasTwoVersions) {
		return needs
	}
	for i, all := range needs {
		for hasTwoVersions(all) {
			all = all[1:]
		}
		if i == 0 {
			short = model.Needs{all}
		}
		short = short.Or(model.Needs{all})
	}
	return short
}

// group returns the name of the group with those options, which it adds if it is new.
// An option is named after its one format, or after the compression that its formats share.
func (r *run) group(options [][]string) string {
	var g model.Group
	var labels []string
	for _, option := range options {
		var formats []string
		for _, name := range option {
			if s := r.live(name); s != nil {
				formats = append(formats, s.Name)
			}
		}
		if len(formats) == 0 {
			continue
		}
		label := model.ShortName(formats[0])
		if len(formats) > 1 {
			label = cmp.Or(string(r.byName[formats[0]].Compression.Family()), label+" and others")
		}
		g.Options = append(g.Options, formats)
		labels = append(labels, label)
	}
	g.Name = strings.Join(labels, ", ")
	if g.Name != "" && !slices.ContainsFunc(r.spec.Groups, func(h model.Group) bool { return h.Name == g.Name }) {
		r.spec.Groups = append(r.spec.Groups, g)
	}
	return g.Name
}
