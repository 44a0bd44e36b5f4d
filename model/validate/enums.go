package validate

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// checkValues makes a subject of each enumerant that has a value.
func checkValues(r *run) {
	n := len(r.Registry.Enumerants)
	byValue := make(map[int32]*subject, n)
	byFolded := make(map[string]*subject, n)
	for _, e := range r.Registry.Enumerants {
		if e.Alias != "" {
			continue
		}
		e.Value = r.publishedValue(e)
		key := Key{Format: e.Name, Fact: "value", Says: strconv.Itoa(int(e.Value))}
		if s := r.byName[e.Name]; s != nil {
			s.addName(e)
			if s.Value != e.Value {
				r.errorf(key, at(e.Pos, s.pos), "the value is %d here, but %d at %s; settled on %[2]d", e.Value, s.Value, s.pos)
			}
			continue
		}
		s := &subject{Format: &model.Format{Name: e.Name, Value: e.Value, Providers: e.Providers}, pos: e.Pos, excused: map[model.Source]bool{}}
		s.addName(e)
		if was := r.published(e.Name); was != nil {
			s.history = statementOf(was, model.Position{})
		}
		r.formats = append(r.formats, s)
		r.byName[e.Name] = s
		r.facts++
		folded := strings.ToUpper(e.Name)
		sameValue := byValue[e.Value]
		sameName := byFolded[folded]
		switch {
		case sameValue != nil:
			r.drop(s, key, at(e.Pos, sameValue.pos), fmt.Sprintf("the value %d is also that of %s (%s)", e.Value, sameValue.Name, sameValue.pos))
		case sameName != nil:
			r.drop(s, key, at(e.Pos, sameName.pos), fmt.Sprintf("the name differs only in case from %s (%s)", sameName.Name, sameName.pos))
		case (e.Name == model.Undefined) != (e.Value == 0):
			r.drop(s, key, at(e.Pos), fmt.Sprintf("the value is %d, but 0 belongs to %s alone", e.Value, model.Undefined))
		default:
			byValue[e.Value] = s
			byFolded[folded] = s
		}
	}
	slices.SortStableFunc(r.formats, func(a, b *subject) int {
		if a.Value == 0 || b.Value == 0 {
			return cmp.Compare(uint32(a.Value), uint32(b.Value))
		}
		return cmp.Compare(a.Value, b.Value)
	})
	r.checkPageValues()
	r.indexFlags()
}

// addName takes in one definition of the format's name or of an alias.
func (s *subject) addName(e model.Enumerant) {
	s.Providers = s.Providers.Or(e.Providers)
	if e.Name != s.Name {
		s.Aliases = appendNew(s.Aliases, e.Name)
	}
	if e.Deprecated {
		s.Deprecated = appendNew(s.Deprecated, e.Name)
	}
}

// drop leaves a format out of the spec. That is an error of its own, since a baseline that accepts
// the cause has not accepted the loss.
func (r *run) drop(s *subject, key Key, positions []model.Position, cause string) {
	s.dropped = true
	r.errorf(key, positions, "%s; the format is left out", cause)
}

func (r *run) checkPageValues() {
	targets := aliasTargets(r.Registry.Enumerants)
	for _, e := range r.chapter.Values {
		s := r.byName[follow(targets, e.Name)]
		if s == nil {
			continue // unknown-name reports it
		}
		r.facts++
		says := fmt.Sprint(e.Value)
		if e.Alias != "" {
			says = e.Alias
		}
		if says != fmt.Sprint(s.Value) && follow(targets, says) != s.Name {
			r.errorf(Key{Format: e.Name, Fact: "value", Says: says}, at(e.Pos, s.pos),
				"value: the page says %s, but the registry says %d (%s); settled on %[2]d", says, s.Value, s.pos)
		}
	}
}

func aliasTargets(enumerants []model.Enumerant) map[string]string {
	targets := map[string]string{}
	for _, e := range enumerants {
		if e.Alias != "" && targets[e.Name] == "" {
			targets[e.Name] = e.Alias
		}
	}
	return targets
}

// maxAliasChain ends the walk along aliases that form a circle.
const maxAliasChain = 8

// follow returns the name at the end of a chain of aliases.
func follow(targets map[string]string, name string) string {
	for range maxAliasChain {
		target, isAlias := targets[name]
		if !isAlias {
			break
		}
		name = target
	}
	return name
}

func checkAliases(r *run) {
	targets := aliasTargets(r.Registry.Enumerants)
	for _, e := range r.Registry.Enumerants {
		if e.Alias == "" {
			continue
		}
		r.facts++
		key := Key{Format: e.Name, Fact: "alias", Says: e.Alias}
		before := len(r.findings)
		switch s, taken := r.byName[follow(targets, e.Alias)], r.byName[e.Name]; {
		case s == nil:
			r.errorf(key, at(e.Pos), "it is an alias of %s, which leads to no format%s", e.Alias, suggest.Hint(r.closest(e.Alias, r.names(nil))))
		case taken != nil && taken != s:
			r.errorf(key, at(e.Pos, taken.pos), "it is an alias of %s, but also names %s (%s)", e.Alias, taken.Name, taken.pos)
		default:
			r.checkAliasLayout(e, s)
			s.addName(e)
			r.byName[e.Name] = s
		}
		if len(r.findings) > before {
			r.strayProviders = append(r.strayProviders, slices.Concat(e.Providers...)...)
		}
	}
}

// checkAliasLayout compares an alias's own name with its target's. Numeric formats are left
// aside only for fixed point, whose spelling changed.
func (r *run) checkAliasLayout(e model.Enumerant, s *subject) {
	own, err := r.Name(e.Name, e.Pos)
	target, targetErr := r.Name(s.Name, s.pos)
	if err != nil || targetErr != nil || len(own.Flaws)+len(target.Flaws) > 0 {
		return
	}
	numerics := func(st *model.Statement) []model.Numeric {
		list := []model.Numeric{st.Numeric.Value(), model.Numeric(st.Encoding.Value())}
		for _, f := range st.Fields {
			list = append(list, f.Numeric.Value())
		}
		return list
	}
	fixed := own.FractionBits.Value() > 0 && own.FractionBits.Value() == target.FractionBits.Value()
	if own.Stem != target.Stem || own.WordBits.Value() != target.WordBits.Value() || !fixed && !slices.Equal(numerics(own), numerics(target)) {
		r.errorf(Key{Format: e.Name, Fact: "alias", Says: e.Alias}, at(e.Pos, s.pos),
			"it is an alias of %s (%s), whose name states another layout", s.Name, s.pos)
	}
}

// names returns the canonical names of the formats for which keep holds, or of all for nil.
func (r *run) names(keep func(*subject) bool) []string {
	if r.suggestions > maxSuggestionWork {
		return nil
	}
	r.suggestions += len(r.formats) / 16
	var names []string
	for _, s := range r.formats {
		if keep == nil || keep(s) {
			names = append(names, s.Name)
		}
	}
	return names
}

func checkName(r *run, s *subject) {
	key := Key{Format: s.Name, Fact: "name"}
	switch name, err := r.Name(s.Name, s.pos); {
	case err != nil:
		r.warnf(key, at(s.pos), "the name is no witness, since %v", err)
	case len(name.Flaws) > 0:
		r.errorf(key, at(s.pos), "%s", name.Flaws[0].Text)
	default:
		s.name = name
		s.statements = append(s.statements, name)
		r.joinFamily(s)
	}
}

// maxFamily is more than there are numeric formats.
const maxFamily = 16

// joinFamily links a compressed format with the others of its stem. A name that gives no block
// size is that of a compressed format.
func (r *run) joinFamily(s *subject) {
	if len(s.name.BlockBits) > 0 || len(r.families[s.name.Stem]) == maxFamily {
		return
	}
	family := append(r.families[s.name.Stem], s)
	r.families[s.name.Stem] = family
	for _, member := range family {
		member.family = family
	}
}
