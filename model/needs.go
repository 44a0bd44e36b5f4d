package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

const versionPrefix = "VK_VERSION_"

// Needs is a condition on versions and extensions: it holds if all the names of any one
// alternative are present. The empty Needs always holds.
type Needs [][]string

// Alternatives multiply under And, so input could otherwise make them explode.
const maxAlternatives = 64

// ErrTooComplex is returned for a condition with more alternatives than any real one has.
var ErrTooComplex = fmt.Errorf("condition is too complex: the limit is %d alternatives", maxAlternatives)

// Need returns the condition that one version or extension is present.
func Need(name string) Needs {
	if name == versionPrefix+"1_0" {
		return nil
	}
	return Needs{{name}}
}

// Or returns the condition that n or m holds. One that is past the limit of [ErrTooComplex] grows
// no further: [Needs.And] and [Spec.Check] refuse it.
func (n Needs) Or(m Needs) Needs {
	switch {
	case len(n) == 0 || len(m) == 0:
		return nil
	case len(n) > maxAlternatives:
		return n
	}
	// Each side is minimal already, so only the two need be held against each other.
	n = n.without(m)
	return slices.Concat(n, m.without(n)).sorted()
}

// without returns the alternatives that those of m do not make needless.
func (n Needs) without(m Needs) Needs {
	return slices.DeleteFunc(slices.Clone(n), func(all []string) bool { return len(m) > 0 && Needs{all}.Implies(m) })
}

// And returns the condition that both n and m hold.
func (n Needs) And(m Needs) (Needs, error) {
	if max(len(n), 1)*max(len(m), 1) > maxAlternatives {
		return nil, ErrTooComplex
	}
	if len(n) == 0 || len(m) == 0 {
		return slices.Concat(n, m), nil
	}
	var both Needs
	for _, a := range n {
		for _, b := range m {
			all := slices.Concat(a, b)
			slices.SortFunc(all, versionsFirst)
			both = append(both, slices.Compact(all))
		}
	}
	return both.minimal(), nil
}

// minimal sorts the alternatives and drops those that another makes needless, so that equal
// conditions have equal forms.
func (n Needs) minimal() Needs {
	var kept Needs
	for _, all := range n.sorted() {
		kept = append(kept, Needs{all}.without(kept)...)
	}
	return kept
}

func (n Needs) sorted() Needs {
	slices.SortFunc(n, func(a, b []string) int {
		return cmp.Or(len(a)-len(b), slices.CompareFunc(a, b, versionsFirst))
	})
	return n
}

func versionsFirst(a, b string) int {
	switch aIs, bIs := IsVersion(a), IsVersion(b); {
	case aIs == bIs:
		return strings.Compare(a, b)
	case aIs:
		return -1
	}
	return 1
}

// Holds reports whether the condition is met where has tells what is present.
func (n Needs) Holds(has func(name string) bool) bool {
	lacks := func(name string) bool { return !has(name) }
	return len(n) == 0 || slices.ContainsFunc(n, func(all []string) bool { return !slices.ContainsFunc(all, lacks) })
}

// Implies reports whether m holds wherever n does.
func (n Needs) Implies(m Needs) bool {
	for _, all := range n {
		if !m.Holds(func(name string) bool { return slices.Contains(all, name) }) {
			return false
		}
	}
	return len(n) > 0 || len(m) == 0
}

// Names reports whether a version or extension has a part in the condition.
func (n Needs) Names(name string) bool {
	return slices.ContainsFunc(n, func(all []string) bool { return slices.Contains(all, name) })
}

// Core returns the oldest core version that meets the condition alone, as "1.1", or "".
func (n Needs) Core() string {
	if len(n) == 0 {
		return "1.0"
	}
	for _, all := range n {
		if len(all) == 1 && IsVersion(all[0]) {
			return VersionNumber(all[0])
		}
	}
	return ""
}

// Extensions returns the alternatives that involve an extension, each joined with "+".
func (n Needs) Extensions() []string {
	var list []string
	for _, all := range n {
		if slices.ContainsFunc(all, func(name string) bool { return !IsVersion(name) }) {
			list = append(list, strings.Join(all, "+"))
		}
	}
	return list
}

// String returns the condition in words, as "Vulkan 1.3 or VK_EXT_4444_formats".
func (n Needs) String() string {
	if len(n) == 0 {
		return "Vulkan 1.0"
	}
	var alternatives []string
	for _, all := range n {
		words := slices.Clone(all)
		for i, name := range words {
			if IsVersion(name) {
				words[i] = "Vulkan " + VersionNumber(name)
			}
		}
		alternatives = append(alternatives, strings.Join(words, " with "))
	}
	return strings.Join(alternatives, " or ")
}

func (n Needs) check() error {
	if len(n) > maxAlternatives {
		return ErrTooComplex
	}
	for _, all := range n {
		if len(all) == 0 {
			return errors.New("a condition has an empty alternative")
		}
		if err := identifiers(all...); err != nil {
			return err
		}
	}
	return nil
}

// IsVersion tells a core version's name from an extension's.
func IsVersion(name string) bool { return strings.HasPrefix(name, versionPrefix) }

// VersionName turns "1.3" into "VK_VERSION_1_3".
func VersionName(number string) string { return versionPrefix + strings.ReplaceAll(number, ".", "_") }

// VersionNumber turns "VK_VERSION_1_3" into "1.3".
func VersionNumber(name string) string {
	return strings.ReplaceAll(strings.TrimPrefix(name, versionPrefix), "_", ".")
}
