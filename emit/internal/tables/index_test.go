package tables

import (
	"math/rand/v2"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

func TestIndexIsPerfect(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for _, count := range []int{1, 2, 3, 100, 409, 3000, model.MaxFormats} {
		for name, key := range map[string]func(i int) uint64{
			"dense":      func(i int) uint64 { return valueKey(int32(i)) },
			"round":      func(i int) uint64 { return valueKey(int32(i << 16)) },
			"extensions": func(i int) uint64 { return valueKey(int32(1e9 + i/3*1000 + i%3)) },
			"hashes":     func(int) uint64 { return random.Uint64() },
		} {
			entries := make([]entry, count)
			for i := range entries {
				entries[i] = entry{key(i), i + 1}
			}
			x, err := newIndex(entries, 100)
			if err != nil {
				t.Fatalf("%d %s: %v", count, name, err)
			}
			for _, e := range entries {
				if row := x.Slots[hash(e.key, x.Seconds[hash(e.key, x.First, x.BucketBits)], x.SlotBits)]; row != e.row {
					t.Fatalf("%d %s: %d leads to row %d, want %d", count, name, e.key, row, e.row)
				}
			}
		}
	}
}

func TestEqualKeysAreRefused(t *testing.T) {
	if _, err := newIndex([]entry{{5, 1}, {5, 2}}, 100); err == nil {
		t.Error("no error")
	}
}

// Lookups are a third slower with more, so a new release that needs more deserves a look.
func TestVulkanFitsOneBucket(t *testing.T) {
	spec, err := builtin.Spec()
	if err != nil {
		t.Fatal(err)
	}
	if l, err := Build(spec, Options{}); err != nil || len(l.ByValue.Seconds) != 1 {
		t.Errorf("it does not: %v", err)
	}
}
