// Package linediff makes the shortest unified diff of two texts. The usual libraries give up on that when many lines differ.
package linediff

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/aymanbagabas/go-udiff"
	"github.com/sergi/go-diff/diffmatchpatch"
)

// Unified returns the diff that adds and removes the fewest lines.
func Unified(oldLabel, newLabel, old, new string) (string, error) {
	before := slices.Collect(strings.Lines(old))
	after := slices.Collect(strings.Lines(new))
	var edits []udiff.Edit
	offset := 0
	var next match
	for _, m := range append(commonLines(before, after), match{len(before), len(after)}) {
		removed := len(strings.Join(before[next.old:m.old], ""))
		if added := strings.Join(after[next.new:m.new], ""); removed > 0 || added != "" {
			edits = append(edits, udiff.Edit{Start: offset, End: offset + removed, New: added})
		}
		offset += removed
		if m.old < len(before) {
			offset += len(before[m.old])
		}
		next = match{m.old + 1, m.new + 1}
	}
	return udiff.ToUnified(oldLabel, newLabel, old, edits, udiff.DefaultContextLines)
}

// match is the place of one line in each text.
type match struct{ old, new int }

// commonLines returns a longest common subsequence.
func commonLines(old, new []string) (matches []match) {
	// The search works on runes, so each line that both texts have gets one. Leaving out the others makes it quick.
	inOld := map[string]bool{}
	for _, line := range old {
		inOld[line] = true
	}
	runes := map[string]rune{}
	const first = 0xE000 // past the surrogates
	for _, line := range new {
		if inOld[line] && runes[line] == 0 && first+len(runes) <= utf8.MaxRune {
			runes[line] = rune(first + len(runes))
		}
	}
	oldRunes, oldPlaces := encode(old, runes)
	newRunes, newPlaces := encode(new, runes)
	search := diffmatchpatch.New()
	search.DiffTimeout = 0 // which turns its shortcuts off
	for _, d := range search.DiffMainRunes(oldRunes, newRunes, false) {
		count := utf8.RuneCountInString(d.Text)
		if d.Type == diffmatchpatch.DiffEqual {
			for i := range count {
				matches = append(matches, match{oldPlaces[i], newPlaces[i]})
			}
		}
		if d.Type != diffmatchpatch.DiffInsert {
			oldPlaces = oldPlaces[count:]
		}
		if d.Type != diffmatchpatch.DiffDelete {
			newPlaces = newPlaces[count:]
		}
	}
	return matches
}

func encode(lines []string, runes map[string]rune) (encoded []rune, places []int) {
	for i, line := range lines {
		if r := runes[line]; r != 0 {
			encoded = append(encoded, r)
			places = append(places, i)
		}
	}
	return encoded, places
}
