package parse

import (
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/parse/internal/adoc"
)

// respell gives a version or extension its usual letter case, which conditionals ignore.
func (r *reader) respell(name string) string {
	if _, exact := r.providers[name]; exact {
		return name
	}
	if known, ok := r.spellings[strings.ToLower(name)]; ok {
		return known
	}
	upper := strings.ToUpper(name)
	words := strings.SplitN(upper, "_", 3)
	switch {
	case r.providers != nil || len(words) < 3 || words[0] != "VK":
		return name
	case strings.Contains(upper, "_VERSION_"):
		return upper
	}
	return "VK_" + words[1] + "_" + strings.ToLower(words[2])
}

func spellingsOf(providers map[string]string) map[string]string {
	spellings := make(map[string]string, len(providers))
	for name := range providers {
		lower := strings.ToLower(name)
		spellings[lower] = max(spellings[lower], name) // whatever the map's order
	}
	return spellings
}

// public returns the public name of a version or extension, or "" if it is not defined.
func (r *reader) public(name string) string {
	name = r.respell(name)
	if r.providers != nil {
		return r.providers[name]
	}
	if !strings.HasPrefix(name, "VK_") || !model.IsIdentifier(name) {
		return ""
	}
	if _, number, isVersion := strings.Cut(name, "_VERSION_"); isVersion {
		return model.VersionName(number)
	}
	return name
}

// guard returns the condition under which a line is part of the text.
func (r *reader) guard(line adoc.Line) model.Guard {
	if line.Guard == nil {
		return model.Guard{}
	}
	return model.Guard{Needs: r.needsAfter(line.Guard, 0), Pos: r.pos(line.Guard.Line)}
}

// needsAfter returns the condition of a directive and of those around it that come after a line.
func (r *reader) needsAfter(c *adoc.Conditional, line int) model.Needs {
	if c == nil || c.Line <= line {
		return nil
	}
	key := guardKey{c, line}
	if _, done := r.guards[key]; !done {
		r.guards[key] = r.both(r.needsAfter(c.Outer, line), r.ownNeeds(c), c.Line)
	}
	return r.guards[key]
}

// alternative is a format in the text for builds that lack some versions or extensions.
type alternative struct{ lacking, format string }

type guardKey struct {
	directive *adoc.Conditional
	after     int
}

// ownNeeds returns the condition of one directive, without those around it.
func (r *reader) ownNeeds(c *adoc.Conditional) (own model.Needs) {
	first := true
	for _, name := range c.Names {
		switch need := model.Need(r.public(name)); {
		case c.Negated || r.public(name) == "":
		case first || c.All:
			own = r.both(own, need, c.Line)
			first = false
		default:
			own = own.Or(need)
		}
	}
	return own
}

func (r *reader) both(a, b model.Needs, line int) model.Needs {
	switch {
	case a.Implies(b):
		return a
	case b.Implies(a):
		return b
	}
	needs, err := a.And(b)
	if err != nil {
		r.fail(r.pos(line).Errorf("%w", err))
	}
	return needs
}
