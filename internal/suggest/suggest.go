// Package suggest finds the name that a misspelt one was meant to be.
package suggest

import (
	"math"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

const maxWord = 12

// Closest returns the candidate nearest to name, the first of equals, or "" if none is near.
func Closest(name string, candidates []string) string {
	name = strings.ToUpper(name[:min(len(name), 256)])
	words := strings.Split(name, "_")
	best, least := "", 3+len(name)/10
	for _, candidate := range candidates {
		// A word left out is longer than any other slip.
		if gap := len(candidate) - len(name); gap <= -least || gap >= least+maxWord {
			continue
		}
		upper := strings.ToUpper(candidate)
		d := wordSlips(words, upper)
		if leastEdits(name, upper) < min(d, least) {
			d = min(d, levenshtein.ComputeDistance(name, upper))
		}
		if d < least {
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

// leastEdits is a quick lower bound of the edit distance: each character that a has more often
// than b takes an edit, and so the other way round.
func leastEdits(a, b string) int {
	var surplus [64]int
	for _, c := range a {
		surplus[c%64]++
	}
	for _, c := range b {
		surplus[c%64]--
	}
	more, fewer := 0, 0
	for _, n := range surplus {
		more, fewer = more+max(n, 0), fewer+max(-n, 0)
	}
	return max(more, fewer)
}
