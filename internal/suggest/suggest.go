// Package suggest finds the name that a misspelt one was meant to be.
package suggest

import (
	"math"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Closest returns the candidate nearest to name, the first of equals, or "" if none is near.
func Closest(name string, candidates []string) string {
	name = strings.ToUpper(name[:min(len(name), 256)])
	words := strings.Split(name, "_")
	best := ""
	least := 3 + len(name)/10
	for _, candidate := range candidates {
		upper := strings.ToUpper(candidate)
		d := min(wordSlips(words, upper), levenshtein.ComputeDistance(name, upper))
		if d < least {
			best = candidate
			least = d
		}
	}
	return best
}

// OneWordApart reports whether two names differ in one word between underscores, however much.
func OneWordApart(a, b string) bool {
	as := strings.Split(a, "_")
	bs := strings.Split(b, "_")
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

// wordSlips takes words out of order, or one word left out, as small slips, and all else as far.
func wordSlips(words []string, candidate string) int {
	extra := strings.Count(candidate, "_") + 1 - len(words)
	if extra != 0 && extra != 1 {
		return math.MaxInt
	}
	padded := "_" + candidate + "_"
	if slices.ContainsFunc(words, func(w string) bool { return !strings.Contains(padded, "_"+w+"_") }) {
		return math.MaxInt
	}
	return 1 + extra
}
