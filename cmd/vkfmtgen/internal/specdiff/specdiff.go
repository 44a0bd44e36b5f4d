// Package specdiff compares two specs by meaning. Formats are matched by value and features by
// bit, so that a new name is one change and not a change to all that refers to it.
package specdiff

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Kind is a kind of change.
type Kind int

// The kinds, in the order in which they are listed.
const (
	Added Kind = iota
	Removed
	Renamed
	Promoted
	Changed
	Lost
	Gained
)

// String returns the kind in a word.
func (k Kind) String() string {
	return [...]string{"added", "removed", "renamed", "promoted", "changed", "lost", "gained"}[k]
}

// MarshalText implements encoding.TextMarshaler.
func (k Kind) MarshalText() ([]byte, error) { return []byte(k.String()), nil }

// Change is one difference.
type Change struct {
	Kind Kind `json:"kind"`
	// Subject is a format, feature, usage flag, group or extension, by its newer name.
	Subject string `json:"subject"`
	Detail  string `json:"detail"`
}

// String returns the change as one line.
func (c Change) String() string { return fmt.Sprintf("%-8s %s: %s", c.Kind, c.Subject, c.Detail) }

type comparison struct {
	old, new *model.Spec
	// renames maps the old spec's names of formats and features to the new one's.
	renames map[string]string
	changes []Change
}

// Compare returns the changes from old to new, by kind and then in order of value. What only the
// chapter knows is compared only if both have it.
func Compare(old, new *model.Spec) []Change {
	c := &comparison{old: old, new: new, renames: map[string]string{}}
	before := c.match()
	for _, f := range new.Formats {
		if was := before[f]; was != nil {
			c.compare(was, f)
		} else {
			c.add(Added, f.Name, "value %d, from %s", f.Value, f.Providers)
		}
	}
	for _, f := range old.Formats {
		if c.renames[f.Name] == "" {
			c.add(Removed, f.Name, "value %d, from %s", f.Value, f.Providers)
		}
	}
	c.compareRest()
	slices.SortStableFunc(c.changes, func(a, b Change) int { return int(a.Kind - b.Kind) })
	return c.changes
}

// match returns the old format for each new one that has its name, or else its value.
func (c *comparison) match() map[*model.Format]*model.Format {
	byName := map[string]*model.Format{}
	byValue := map[int32]*model.Format{}
	for _, f := range c.new.Formats {
		byName[f.Name] = f
		byValue[f.Value] = f
	}
	before := map[*model.Format]*model.Format{}
	for _, sameName := range []bool{true, false} {
		for _, was := range c.old.Formats {
			f := byValue[was.Value]
			if sameName {
				f = byName[was.Name]
			}
			if f != nil && before[f] == nil && c.renames[was.Name] == "" {
				before[f] = was
				c.renames[was.Name] = f.Name
			}
		}
	}
	for _, was := range c.old.Features {
		if i := slices.IndexFunc(c.new.Features, func(f model.Feature) bool { return f.Bit == was.Bit }); i >= 0 {
			c.renames[was.Name] = c.new.Features[i].Name
		}
	}
	return before
}

func (c *comparison) add(kind Kind, subject, format string, args ...any) {
	c.changes = append(c.changes, Change{kind, subject, fmt.Sprintf(format, args...)})
}

func (c *comparison) bothHaveSupport() bool { return c.old.HasSupport && c.new.HasSupport }

func (c *comparison) rename(name string) string { return cmp.Or(c.renames[name], name) }

func same(name string) string { return name }

func (c *comparison) compare(was, f *model.Format) {
	if was.Name != f.Name {
		c.add(Renamed, f.Name, "was %s", was.Name)
	}
	if core := f.Providers.Core(); was.Providers.Core() == "" && core != "" {
		c.add(Promoted, f.Name, "to Vulkan %s, from %s", core, was.Providers)
	} else if !was.Providers.Implies(f.Providers) || !f.Providers.Implies(was.Providers) {
		c.add(Changed, f.Name, "provided by %s, was %s", f.Providers, was.Providers)
	}
	// A rename that keeps the old name as an alias has said all.
	names := []string{was.Name, f.Name}
	c.compareFacts(f.Name, c.facts(was, names, c.rename), c.facts(f, names, same))
	if c.bothHaveSupport() {
		c.compareLists(f.Name, requirements(was, c.rename), requirements(f, same))
	}
}

// compareFacts reports the differences between two lists of the same facts.
func (c *comparison) compareFacts(subject string, old, new []fact) {
	for i, fact := range new {
		if fact.differsFrom(old[i]) {
			c.add(Changed, subject, "%s", fact.changeFrom(old[i]))
		}
	}
}

// compareLists reports the facts that only one list has, and those whose value differs.
func (c *comparison) compareLists(subject string, old, new []fact) {
	find := func(list []fact, name string) int {
		return slices.IndexFunc(list, func(f fact) bool { return f.name == name })
	}
	for _, f := range old {
		if find(new, f.name) < 0 {
			c.add(Lost, subject, "%s %s", f.name, f.value)
		}
	}
	for _, f := range new {
		if i := find(old, f.name); i < 0 {
			c.add(Gained, subject, "%s %s", f.name, f.value)
		} else if f.differsFrom(old[i]) {
			c.add(Changed, subject, "%s %s, was %s", f.name, f.value, old[i].value)
		}
	}
}

// fact is a value in words. A list also has its items, so that only those that differ need be told.
type fact struct {
	name, value string
	items       []string
	// isOrdered is set for a list whose order means something.
	isOrdered bool
}

func single(name, value string) fact { return fact{name: name, value: value} }

func several(name string, items []string) fact {
	return fact{name: name, value: strings.Join(items, ", "), items: items}
}

func sequence(name string, items []string) fact {
	f := several(name, items)
	f.isOrdered = true
	return f
}

func (f fact) differsFrom(old fact) bool {
	isReordered := len(f.items) > 0 && slices.Equal(slices.Sorted(slices.Values(f.items)), slices.Sorted(slices.Values(old.items)))
	return f.value != old.value && (f.isOrdered || !isReordered)
}

// changeFrom words how a fact differs from what it was.
func (f fact) changeFrom(old fact) string {
	if len(f.items)+len(old.items) == 0 {
		return fmt.Sprintf("%s is %s, was %s", f.name, cmp.Or(f.value, "none"), cmp.Or(old.value, "none"))
	}
	var clauses []string
	if added := without(f.items, old.items); len(added) > 0 {
		clauses = append(clauses, "added "+strings.Join(added, ", "))
	}
	if removed := without(old.items, f.items); len(removed) > 0 {
		clauses = append(clauses, "removed "+strings.Join(removed, ", "))
	}
	return fmt.Sprintf("in the %s, %s", f.name, cmp.Or(strings.Join(clauses, " and "), "changed the order to "+f.value))
}

func without(items, others []string) []string {
	return slices.DeleteFunc(slices.Clone(items), func(item string) bool { return slices.Contains(others, item) })
}

// wordedFields are the fields of a format that have wording of their own.
var wordedFields = strings.Fields(`name value aliases deprecated providers class blockSize blockExtent wordBits compression
chroma encoding components padding exponent planes depth stencil powerOfTwo spirv twin ycbcrWaiver required queries`)

// facts words all that there is to compare in a format, in the same order for every format.
func (c *comparison) facts(f *model.Format, ownNames []string, rename func(string) string) []fact {
	var components, planes, copies, colors []string
	for _, p := range slices.Concat(f.Components, f.Padding) {
		components = append(components, component(f, p))
	}
	if f.Exponent != nil {
		components = append(components, component(f, *f.Exponent))
	}
	for _, p := range f.Planes {
		planes = append(planes, fmt.Sprintf("%s w/%d h/%d", rename(p.Compatible), p.WidthDivisor, p.HeightDivisor))
	}
	for _, how := range []*model.AspectCopy{f.Depth, f.Stencil} {
		if how != nil {
			copies = append(copies, rename(how.Format))
			for _, color := range how.Colors {
				colors = append(colors, rename(color))
			}
		}
	}
	others := func(names []string) []string {
		return slices.Sorted(slices.Values(without(names, ownNames)))
	}
	facts := []fact{
		single("value", fmt.Sprint(f.Value)),
		several("aliases", others(f.Aliases)),
		several("deprecated aliases", others(f.Deprecated)),
		single("deprecated", fmt.Sprint(slices.Contains(f.Deprecated, f.Name))),
		single("class", emit.Comment("", f.Class)),
		single("block size", fmt.Sprint(f.BlockSize)),
		single("block extent", f.BlockExtent.String()),
		single("word size", fmt.Sprint(f.WordBits)),
		single("compression", emit.Comment("", string(f.Compression))),
		single("chroma", string(f.Chroma)),
		single("encoding", emit.Comment("", string(f.Encoding))),
		sequence("components", components),
		sequence("planes", planes),
		single("the copy format", strings.Join(copies, ", ")),
		single("the need for powers of two", fmt.Sprint(f.PowerOfTwo)),
		single("the SPIR-V image format", emit.Comment("", f.SPIRV)),
		single("the twin", rename(f.Twin)),
	}
	facts = append(facts, otherFields(*f, rename, wordedFields...)...)
	if !c.bothHaveSupport() {
		return facts
	}
	waiver := ""
	if f.YCbCrWaiver != nil {
		waiver = f.YCbCrWaiver.String()
	}
	return append(facts, several("color formats for copies", colors), single("the waiver of Y'CbCr conversion", waiver))
}

func component(f *model.Format, c model.Component) string {
	text := strings.TrimSpace(fmt.Sprintf("%s%d %s", c.Name, c.Bits, c.Numeric))
	if f.HasOffsets() {
		text += fmt.Sprint(" at bit ", c.Offset)
	}
	if len(f.Planes) > 0 || c.Plane != 0 {
		text += fmt.Sprint(" of plane ", c.Plane)
	}
	return text
}

// requirements has a fact for each feature in each scope, whose value is the conditions.
func requirements(f *model.Format, rename func(string) string) []fact {
	var list []fact
	for _, r := range f.Required {
		next := single(fmt.Sprintf("%s (%s) is required", rename(r.Feature), r.Scope), "always")
		r.When.Given = rename(r.When.Given)
		if !r.Always {
			next.value = "if " + r.When.String()
		}
		next.items = []string{next.value}
		if last := len(list) - 1; last >= 0 && list[last].name == next.name {
			list[last].value += ", or " + next.value
			list[last].items = append(list[last].items, next.value)
		} else {
			list = append(list, next)
		}
	}
	return list
}
