package validate

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// resolver matches names and patterns with formats, and remembers those that match nothing.
type resolver struct {
	*run
	patterns map[string][]*subject
	unknown  []*unknownName
	byText   map[string]*unknownName
}

// unknownName is a name that matches nothing, with every place where it stands.
type unknownName struct {
	name, meant string
	positions   []model.Position
}

// checkMentions hands each statement to the formats that it is about.
func checkMentions(r *run) {
	res := resolver{run: r, patterns: map[string][]*subject{}, byText: map[string]*unknownName{}}
	type orphan struct {
		*model.Statement
		*unknownName
	}
	var orphans []orphan
	for _, st := range slices.Concat(r.Registry.Statements, r.chapter.Statements) {
		for _, m := range st.Subjects {
			matches := res.match(m.Name)
			if len(matches) == 0 {
				orphans = append(orphans, orphan{st, res.note(m)})
			}
			for _, s := range matches {
				// A pattern in the byte table is about the unpacked formats among its matches.
				if !isPattern(m.Name) || st.Source != model.SourceByteTable || s.name == nil || hasBytes(s.name) {
					s.addStatement(st)
				}
			}
		}
	}
	// A statement about no format is most likely about one that lacks such a statement.
	for _, o := range orphans {
		if o.meant == "" && !isPattern(o.name) && r.whyDisabled(o.name) == "" {
			o.meant = r.meant(o.name, o.Source)
		}
		if s := r.byName[o.meant]; s != nil && s.from(o.Source) == nil {
			s.addStatement(o.Statement)
		}
		r.faulted[o.Statement] = r.faulted[o.Statement] || isPattern(o.name)
	}
	for _, m := range r.chapter.Mentions {
		r.facts++
		if r.byName[m.Name] == nil && !res.isFlag(m.Name) && len(res.match(m.Name)) == 0 {
			res.note(m)
		}
	}
	for _, e := range r.chapter.Values {
		if r.byName[e.Name] == nil {
			res.note(model.Mention{Name: e.Name, Pos: e.Pos})
		}
	}
	for _, row := range r.chapter.Usages {
		if _, known := r.flags[row.Usage.Name]; !known {
			res.note(row.Usage)
		}
	}
	res.report()
}

// meant returns the format that an entry under a wrong name is likely about, or "": one that
// has no entry from that source, and a name that is near.
func (r *run) meant(name string, source model.Source) string {
	lacking := r.names(func(s *subject) bool { return s.from(source) == nil && s.mayAppearIn(source) })
	if near := r.closest(name, lacking); near != "" {
		return near
	}
	if others := slices.DeleteFunc(lacking, func(other string) bool { return !suggest.OneWordApart(name, other) }); len(others) == 1 {
		return others[0]
	}
	return ""
}

// mayAppearIn rules out UNDEFINED, which has no layout, and a mapping of compressed components.
func (s *subject) mayAppearIn(source model.Source) bool {
	isMapping := source == model.SourceByteTable || source == model.SourceBitTable
	isCompressed := len(s.family) > 0
	return s.Name != model.Undefined && !(isMapping && isCompressed)
}

// maxStatements bounds the work on one format; a real one has at most six.
const maxStatements = 32

func (s *subject) addStatement(st *model.Statement) {
	if len(s.statements) < maxStatements {
		s.statements = appendNew(s.statements, st)
	}
}

func isPattern(name string) bool { return strings.Contains(name, "*") }

// hasBytes tells from a name whether each component has bytes of its own, in one plane.
func hasBytes(name *model.Statement) bool {
	return name.PlaneCount.Value() == 1 && name.WordBits.Value() == 0 && len(name.BlockBits) > 0
}

func fits(pattern, name string) bool {
	prefix, _, _ := strings.Cut(pattern, "*")
	if !strings.HasPrefix(name, prefix) {
		return false
	}
	ok, _ := path.Match(pattern, name)
	return ok
}

func (res *resolver) match(name string) []*subject {
	if s := res.byName[name]; s != nil {
		return []*subject{s}
	}
	matches, done := res.patterns[name]
	if done || !isPattern(name) {
		return matches
	}
	for _, s := range res.formats {
		if fits(name, s.Name) {
			matches = append(matches, s)
		}
	}
	res.patterns[name] = matches
	return matches
}

func (res *resolver) isFlag(name string) bool {
	if res.features[name] != nil || slices.Contains(res.Registry.OtherFlags, name) {
		return true
	}
	return isPattern(name) && slices.ContainsFunc(res.Registry.FeatureFlags, func(e model.Enumerant) bool { return fits(name, e.Name) })
}

func (res *resolver) note(m model.Mention) *unknownName {
	s := res.byText[m.Name]
	if s == nil {
		s = &unknownName{name: m.Name}
		res.unknown = append(res.unknown, s)
		res.byText[m.Name] = s
	}
	if len(s.positions) < maxWitnesses {
		s.positions = appendNew(s.positions, m.Pos)
	}
	return s
}

func (res *resolver) report() {
	features := slices.Sorted(maps.Keys(res.features))
	flags := slices.Sorted(maps.Keys(res.flags))
	for _, s := range res.unknown {
		key := Key{Format: s.name, Fact: "name", Says: s.name}
		if d, isDisabled := res.disabled(s.name); isDisabled {
			res.errorf(key, append(s.positions, d.Extension.Pos), "%s", res.whyDisabled(s.name))
			continue
		}
		switch {
		case s.meant != "" || isPattern(s.name):
		case strings.HasPrefix(s.name, model.FeaturePrefix):
			s.meant = res.closest(s.name, features)
		case strings.HasPrefix(s.name, model.FormatPrefix):
			s.meant = res.closest(s.name, res.names(nil))
		default:
			s.meant = res.closest(s.name, flags)
		}
		if meant := res.byName[s.meant]; meant != nil {
			meant.excused[sourceSupport] = true
		}
		res.errorf(key, s.positions, "the registry has no such enumerant%s", suggest.Hint(s.meant))
	}
}
