package tables

import (
	"math/rand/v2"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestIndexIsPerfect(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for _, count := range []int{1, 2, 3, 100, 409, 3000, model.MaxFormats} {
		for name, key := range map[string]func(i int) uint64{
			"dense":      func(i int) uint64 { return uint64(i) },
			"extensions": func(i int) uint64 { return uint64(1e9 + i/3*1000 + i%3) },
			"hashes":     func(int) uint64 { return random.Uint64() },
		} {
			entries := make([]entry, count)
			for i := range entries {
				entries[i] = entry{key(i), i + 1}
			}
			x, err := newIndex(entries)
			if err != nil {
				t.Fatalf("%d %s: %v", count, name, err)
			}
			for _, e := range entries {
				h := e.key * x.Multiplier
				if row := x.Slots[(h>>32+uint64(x.Shifts[h>>x.Shift]))&uint64(x.Mask())]; row != e.row {
					t.Fatalf("%d %s: %d leads to row %d, want %d", count, name, e.key, row, e.row)
				}
			}
		}
	}
}

func TestEqualKeysAreRefused(t *testing.T) {
	if _, err := newIndex([]entry{{5, 1}, {5, 2}}); err == nil {
		t.Error("no error")
	}
}
