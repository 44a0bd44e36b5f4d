package validate

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// published returns history's account of the format with a name or alias, or nil.
func (r *run) published(name string) *model.Format { return r.history[name] }

func indexHistory(history *model.Spec) map[string]*model.Format {
	byName := map[string]*model.Format{}
	if history == nil {
		return byName
	}
	for _, f := range history.Formats {
		byName[f.Name] = f
		for _, alias := range f.Aliases {
			byName[alias] = f
		}
	}
	return byName
}

// publishedValue returns the value that a format's enumerant must have: history's, unless the
// reference page agrees with the registry.
func (r *run) publishedValue(e model.Enumerant) int32 {
	was := r.published(e.Name)
	if was == nil || was.Value == e.Value {
		return e.Value
	}
	settled := was.Value
	if slices.ContainsFunc(r.chapter.Values, func(p model.Enumerant) bool { return p.Name == e.Name && p.Alias == "" && p.Value == e.Value }) {
		settled = e.Value
	}
	r.reportChanged(e, "value", was.Value, settled)
	return settled
}

// publishedBits returns the definitions of flags, each with the bit that history has for it.
func (r *run) publishedBits(flags []model.Enumerant) []model.Enumerant {
	if r.History == nil {
		return flags
	}
	bits := map[string]int32{}
	for _, f := range r.History.Features {
		bits[f.Name] = int32(f.Bit)
		for _, alias := range f.Aliases {
			bits[alias] = int32(f.Bit)
		}
	}
	for _, u := range r.History.Usages {
		bits[u.Name] = int32(u.Bit)
	}
	flags = slices.Clone(flags)
	for i, e := range flags {
		if bit, known := bits[e.Name]; known && e.Alias == "" && e.Value != bit {
			r.reportChanged(e, "bit", bit, bit)
			flags[i].Value = bit
		}
	}
	return flags
}

func (r *run) reportChanged(e model.Enumerant, fact string, was, settled int32) {
	r.add(Finding{
		Key:       Key{Format: e.Name, Fact: fact, Says: fmt.Sprint(e.Value)},
		Severity:  Error,
		Settled:   fmt.Sprint(settled),
		Positions: at(e.Pos),
		Message:   fmt.Sprintf("%s: the registry says %d, but history says %d; settled on %d", fact, e.Value, was, settled),
	})
}

// loss is a set of features that some formats are no longer required to have.
type loss struct {
	features string
	formats  []*subject
}

// checkLosses reports what history has and the input lacks. It restores nothing: only the input
// can promise support. An older release may well lack things, and so may a narrowed model.
func checkLosses(r *run) {
	if r.History == nil || r.Model != nil || compareReleases(r.Registry.Release, r.History.Release) < 0 {
		return
	}
	var losses []loss
	for _, was := range r.History.Formats {
		s := r.byName[was.Name]
		if s == nil {
			r.reportRemoved(was)
			continue
		}
		features := strings.Join(r.lostFeatures(was, s), ",")
		if features == "" {
			continue
		}
		// One deleted sentence or emptied column is one mistake, for all the formats in it.
		i := slices.IndexFunc(losses, func(l loss) bool { return l.features == features })
		if i < 0 {
			i = len(losses)
			losses = append(losses, loss{features: features})
		}
		losses[i].formats = append(losses[i].formats, s)
	}
	for _, l := range losses {
		r.reportLoss(l)
	}
}

// reportRemoved speaks only of a format of which no trace is left, as any trace has its own finding.
func (r *run) reportRemoved(was *model.Format) {
	reported := slices.ContainsFunc(r.findings, func(f Finding) bool { return strings.Contains(f.Message, was.Name) })
	if !reported {
		r.errorf(Key{Format: was.Name, Fact: "enumerant", Says: "absent"}, at(r.Registry.Enumerants[0].Pos),
			"release %s has the format, but the registry does not", r.History.Release)
	}
}

func (r *run) lostFeatures(was *model.Format, s *subject) (lost []string) {
	if !r.spec.HasSupport || s.dropped || s.excused[sourceSupport] {
		return nil
	}
	for _, old := range was.Required {
		feature := r.features[old.Feature]
		kept := feature != nil && slices.ContainsFunc(s.Required, func(q model.Requirement) bool {
			return q.Feature == feature.Name && q.Scope == old.Scope && (q.Always || !old.Always)
		})
		if !kept {
			lost = appendNew(lost, model.ShortFeature(old.Feature))
		}
	}
	return lost
}

func (r *run) reportLoss(l loss) {
	rows := r.chapter.SupportRows
	var names []string
	var positions []model.Position
	for _, s := range l.formats {
		names = append(names, s.Name)
		row := slices.IndexFunc(rows, func(m model.Mention) bool { return r.byName[m.Name] == s })
		positions = appendNew(positions, rows[max(row, 0)].Pos)
	}
	key := Key{Format: names[0], Fact: l.features, Says: "lost"}
	others := ""
	if len(names) > 1 {
		key.Says = fmt.Sprintf("lost by %d formats", len(names))
		others = "; likewise for " + strings.Join(names[1:], ", ")
	}
	r.errorf(key, positions, "release %s requires %s, but the chapter no longer does, or only on a condition%s; not restored",
		r.History.Release, l.features, others)
}

// compareReleases orders numbers such as "1.4.360". An unknown release is the oldest.
func compareReleases(a, b string) int {
	return slices.CompareFunc(strings.Split(a, "."), strings.Split(b, "."), func(x, y string) int {
		return cmp.Or(len(x)-len(y), strings.Compare(x, y))
	})
}
