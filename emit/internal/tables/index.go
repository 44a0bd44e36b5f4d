package tables

import (
	"errors"
	"math/bits"
	"math/rand/v2"
	"slices"
)

// Index is a perfect hash from keys to rows, in two levels. It takes two multiplications and two
// loads, with no branch, whatever the keys are:
//
//	bucket := key * First >> (64 - BucketBits)
//	row := Slots[key * Seconds[bucket] >> (64 - SlotBits)]
//
// A key that is not in the index leads to any row, so the caller compares. A format's value is
// the upper half of its key, so that generated code can do the same in 32 bits. With only one
// bucket, a compiler folds the first level away.
type Index struct {
	// Name is that of the function from a key to a row. Multipliers and Rows name its tables.
	Name, Multipliers, Rows Name
	First                   uint32
	Seconds                 []uint32
	Slots                   []int
	BucketBits, SlotBits    int
}

type entry struct {
	key uint64
	row int
}

func valueKey(value int32) uint64 { return uint64(uint32(value)) << 32 }

func hash(key uint64, multiplier uint32, bits int) uint64 {
	return key * uint64(multiplier) >> (64 - bits)
}

// newIndex tries up to maxAttempts multipliers on a single bucket, before it settles for many.
func newIndex(entries []entry, maxAttempts int) (Index, error) {
	slotBits := max(3, bits.Len(uint(len(entries)+len(entries)/8)))
	series := rand.NewPCG(1, 2) // a fixed algorithm and seed, so that output never changes
	try := func(bucketBits, slotBits, maxAttempts int) (Index, bool) {
		x := Index{
			First:      uint32(series.Uint64()) | 1,
			Seconds:    make([]uint32, 1<<bucketBits),
			Slots:      make([]int, 1<<slotBits),
			BucketBits: bucketBits,
			SlotBits:   slotBits,
		}
		return x, x.fill(entries, series, maxAttempts)
	}
	// Keys in a few long runs, as Vulkan's values are, fit into one bucket if it has room to spare.
	if x, ok := try(0, slotBits+1, maxAttempts); ok {
		return x, nil
	}
	// Nearly every try works, unless two keys are equal.
	for range 16 {
		if x, ok := try(slotBits-2, slotBits, 1<<16); ok {
			return x, nil
		}
	}
	return Index{}, errors.New("two formats have the same value or name")
}

// fill finds a multiplier for each bucket that takes all its keys to free slots.
func (x Index) fill(entries []entry, series *rand.PCG, maxAttempts int) bool {
	buckets := make([][]entry, len(x.Seconds))
	for _, e := range entries {
		b := hash(e.key, x.First, x.BucketBits)
		buckets[b] = append(buckets[b], e)
	}
	// The fullest go first, but for bucket 0: no multiplier moves the key 0 out of slot 0.
	slices.SortStableFunc(buckets[1:], func(a, b []entry) int { return len(b) - len(a) })
	for _, bucket := range buckets {
		for try := 0; len(bucket) > 0 && !x.place(bucket, uint32(series.Uint64())); try++ {
			if try == maxAttempts {
				return false
			}
		}
	}
	return true
}

// place puts all of a bucket's keys into their slots, or none.
func (x Index) place(bucket []entry, multiplier uint32) bool {
	slot := func(e entry) *int { return &x.Slots[hash(e.key, multiplier, x.SlotBits)] }
	for i, e := range bucket {
		if *slot(e) != 0 {
			for _, placed := range bucket[:i] {
				*slot(placed) = 0
			}
			return false
		}
		*slot(e) = e.row
	}
	x.Seconds[hash(bucket[0].key, x.First, x.BucketBits)] = multiplier
	return true
}
