package linediff

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// longestCommon is the textbook's table.
func longestCommon(a, b []string) int {
	row := make([]int, len(b)+1)
	for _, x := range a {
		diagonal := 0
		for j, y := range b {
			best := max(row[j], row[j+1])
			if x == y {
				best = diagonal + 1
			}
			diagonal, row[j+1] = row[j+1], best
		}
	}
	return row[len(b)]
}

func TestDiffIsMinimal(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	lines := func() []string {
		list := make([]string, random.IntN(600))
		for i := range list {
			list[i] = string(rune('a'+random.IntN(20))) + "\n"
		}
		return list
	}
	for range 20 {
		old := lines()
		new := lines()
		diff, err := Unified("old", "new", strings.Join(old, ""), strings.Join(new, ""))
		if err != nil {
			t.Fatal(err)
		}
		common := longestCommon(old, new)
		added := strings.Count(diff, "\n+") - 1
		removed := strings.Count(diff, "\n-")
		if added != len(new)-common || removed != len(old)-common {
			t.Errorf("%d added and %d removed, want %d and %d", added, removed, len(new)-common, len(old)-common)
		}
	}
}
