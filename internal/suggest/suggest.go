// Package suggest finds the name that a misspelt one was meant to be.
package suggest

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

const maxWord = 12

// Closest returns the candidate nearest to name, the first of equals, or "" if none is near.
func Closest(name string, candidates []string) string {
	name = strings.ToUpper(name[:min(len(name), 256)])
	words := sortedWords(name)
	best, least := "", 3+len(name)/10
	for _, candidate := range candidates {
		// A word left out is longer than any other slip.
		if gap := len(candidate) - len(name); gap <= -least || gap >= least+maxWord {
			continue
		}
		if d := distance(name, words, strings.ToUpper(candidate)); d < least {
			best, least = candidate, d
		}
	}
	return best
}

// OneWordApart reports whether two names differ in one word between underscores, however much.
func OneWordApart(a, b string) bool {
	as, bs := strings.Split(a, "_"), strings.Split(b, "_")
	if len(as) != len(bs) {
		return false
	}
	differences := 0
	for i := range as {
		if as[i] != bs[i] {
			differences++
		}
	}
	return differences == 1
}

// Hint returns "; did you mean X?" for a suggestion X, and nothing for none.
func Hint(suggestion string) string {
	if suggestion == "" {
		return ""
	}
	return "; did you mean " + suggestion + "?"
}

// distance counts edits, but takes words out of order, or one word left out, as small slips.
func distance(name string, words []string, candidate string) int {
	d := levenshtein.ComputeDistance(name, candidate)
	others := sortedWords(candidate)
	if extra := len(others) - len(words); extra == 0 || extra == 1 {
		if !slices.ContainsFunc(words, func(w string) bool { return !slices.Contains(others, w) }) {
			d = min(d, 1+extra)
		}
	}
	return d
}

func sortedWords(name string) []string {
	words := strings.Split(name, "_")
	slices.Sort(words)
	return words
}
