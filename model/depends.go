package model

import (
	"fmt"
	"slices"
)

// CheckTarget returns an error for the first extension that the target's core version cannot have.
func (s *Spec) CheckTarget(t Target) error {
	possible := s.possible(t.Core)
	for _, name := range t.Extensions {
		if possible.has(name) {
			continue
		}
		for _, core := range s.Versions {
			if s.possible(core).has(name) {
				return fmt.Errorf("%s needs Vulkan %s, but the target is %s", name, VersionNumber(core), VersionNumber(t.Core))
			}
		}
		return fmt.Errorf("%s needs %s, which this release does not have", name, s.depends(name))
	}
	return nil
}

// nameSet holds names of versions and extensions.
type nameSet map[string]bool

func (set nameSet) has(name string) bool { return set[name] }

func (s *Spec) depends(extension string) Needs {
	if needs, known := s.Dependencies[extension]; known {
		return needs
	}
	for _, e := range s.Extensions {
		if e.Name == extension {
			return e.Depends
		}
	}
	return nil
}

func (s *Spec) versionsUpTo(core string) nameSet {
	set := nameSet{}
	for _, v := range s.Versions[:slices.Index(s.Versions, core)+1] {
		set[v] = true
	}
	return set
}

// possible returns all that a core version can have. It starts from every extension and takes away,
// so that extensions may depend on each other.
func (s *Spec) possible(core string) nameSet {
	set := s.versionsUpTo(core)
	for _, name := range s.ExtensionNames {
		set[name] = true
	}
	for before := 0; before != len(set); {
		before = len(set)
		for _, name := range s.ExtensionNames {
			if !s.depends(name).Holds(set.has) {
				delete(set, name)
			}
		}
	}
	return set
}

// enable returns the versions and extensions that a target has.
func (s *Spec) enable(t Target) nameSet {
	possible := s.possible(t.Core)
	present := s.versionsUpTo(t.Core)
	var queue []string
	add := func(names []string) {
		for _, name := range names {
			if possible[name] && !present[name] {
				present[name] = true
				queue = append(queue, name)
			}
		}
	}
	add(t.Extensions)
	for i := 0; i < len(queue); i++ {
		needs := s.depends(queue[i])
		if needs.Holds(present.has) {
			continue
		}
		// Alternatives come shortest first.
		first := slices.IndexFunc(needs, func(all []string) bool { return Needs{all}.Holds(possible.has) })
		add(needs[first])
	}
	return present
}
