package validate

import (
	"fmt"
	"maps"
	"slices"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Declared is the number of rules, whether they can run or not.
var Declared = len(rules)

// RunReversed runs the rules in the order that follows from listing them backwards.
func RunReversed(in Input) (*model.Spec, *Report) {
	list := Rules()
	slices.Reverse(list)
	return runRules(in, inOrder(list))
}

// WithoutReads returns a rule that declares no more than that it needs the statements.
func WithoutReads(rule Rule) Rule {
	rule.reads = statements
	return rule
}

// UndeclaredReads runs a rule once when only what it reads is settled, and once when all is
// that can be. If it does anything else the second time, it reads more than it says.
func UndeclaredReads(in Input, rule Rule) (diff string) {
	others := slices.DeleteFunc(Rules(), func(r Rule) bool { return r.Name == rule.Name })
	needed := rule.reads
	var fewest []Rule
	for _, r := range slices.Backward(others) {
		if r.settles&needed != 0 {
			needed |= r.reads
			fewest = append(fewest, r)
		}
	}
	return cmp.Diff(effects(in, inOrder(others), rule), effects(in, inOrder(fewest), rule))
}

// effects returns what a rule finds, counts and changes when it runs after some others.
func effects(in Input, before []Rule, rule Rule) map[string]string {
	r := newRun(in)
	for _, earlier := range before {
		r.apply(earlier)
	}
	r.findings = nil
	r.facts = 0
	old := r.state()
	r.apply(rule)
	changed := r.state()
	maps.DeleteFunc(changed, func(key, value string) bool { return old[key] == value })
	changed["report"] = fmt.Sprint(r.facts, r.findings)
	return changed
}

func (r *run) state() map[string]string {
	state := map[string]string{}
	for _, s := range r.formats {
		list := []any{
			s.dropped, s.planes, s.Compression, s.WordBits, s.Encoding, s.Chroma, s.BlockExtent, s.BlockSize,
			s.TexelsPerBlock, s.Class, s.SPIRV, s.Components, s.Planes, s.Depth, s.Stencil, s.Required,
		}
		for _, f := range s.fields {
			list = append(list, f.Bits, f.Plane, f.Numeric)
		}
		for i, value := range list {
			state[fmt.Sprint(s.Name, i)] = fmt.Sprint(value)
		}
	}
	return state
}
