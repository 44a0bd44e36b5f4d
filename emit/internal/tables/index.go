package tables

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Index is a perfect hash from keys to rows, by hash and displace. It takes one multiplication and
// two loads, with no branch, whatever the keys are:
//
//	h := key * Multiplier
//	row := Slots[(h>>32 + Shifts[h>>Shift]) % len(Slots)]
//
// A key that is not in the index leads to any row, so the caller compares.
type Index struct {
	Multiplier    uint64
	Shift         int
	Shifts, Slots []int
}

// Mask returns len(Slots) - 1, for the length is a power of two.
func (x Index) Mask() int { return len(x.Slots) - 1 }

type entry struct {
	key uint64
	row int
}

func newIndex(entries []entry) (Index, error) {
	slotBits := max(2, bits.Len(uint(len(entries)+len(entries)/4)))
	multiplier := uint64(0x9E3779B97F4A7C15)
	// About every second multiplier works, unless two keys are equal.
	for range 256 {
		x := Index{Multiplier: multiplier, Shift: 64 - (slotBits - 1), Shifts: make([]int, 1<<(slotBits-1)), Slots: make([]int, 1<<slotBits)}
		if x.fill(entries) {
			return x, nil
		}
		multiplier = (multiplier*6364136223846793005 + 1442695040888963407) | 1
	}
	return Index{}, errors.New("two formats have the same value or name")
}

// fill finds a shift for each bucket that moves all its keys to free slots, fullest bucket first.
func (x Index) fill(entries []entry) bool {
	buckets := make([][]entry, len(x.Shifts))
	for _, e := range entries {
		h := e.key * x.Multiplier
		buckets[h>>x.Shift] = append(buckets[h>>x.Shift], entry{h, e.row})
	}
	slices.SortStableFunc(buckets, func(a, b []entry) int { return len(b) - len(a) })
	for _, bucket := range buckets {
		shift := 0
		for ; !x.place(bucket, shift); shift++ {
			if shift == x.Mask() {
				return false
			}
		}
		if len(bucket) > 0 {
			x.Shifts[bucket[0].key>>x.Shift] = shift
		}
	}
	return true
}

// place puts all of a bucket's hashed keys into their slots, or none.
func (x Index) place(bucket []entry, shift int) bool {
	slot := func(e entry) *int { return &x.Slots[(e.key>>32+uint64(shift))&uint64(x.Mask())] }
	for i, e := range bucket {
		if *slot(e) != 0 {
			for _, placed := range bucket[:i] {
				*slot(placed) = 0
			}
			return false
		}
		*slot(e) = e.row
	}
	return true
}

// nameKey is FNV-1a over the name in capitals without its prefix, as generated code computes it.
func nameKey(name string) uint64 {
	h := uint64(0xCBF29CE484222325)
	for _, c := range []byte(strings.ToUpper(model.ShortName(name))) {
		h = (h ^ uint64(c)) * 0x100000001B3
	}
	return h
}

// addIndexes adds the tables of both hashes. A value's slot has the block size too, which makes
// the most frequent query two loads from 4 KB.
func (l *Library) addIndexes() {
	formats := l.numbered()
	slots := Table{
		Name: Name{"vkfmtValueSlots", "value_slots"}, Type: Name{"vkfmtSlot", "impl_slot_t"}, PerLine: 6,
		Doc: "has the format, its row and its block size for each slot of a hashed value.",
	}
	for _, row := range l.ByValue.Slots {
		slots.Rows = append(slots.Rows, Record{Int(formats[row].Value), Int(row), Int(formats[row].BlockSize)})
	}
	const shifts = "has, for each bucket of hashed %ss, the shift that gives them slots of their own."
	l.Tables = append(l.Tables,
		numbers(Name{"vkfmtValueShifts", "value_shifts"}, fmt.Sprintf(shifts, "value"), l.ByValue.Shifts), slots,
		numbers(Name{"vkfmtNameShifts", "name_shifts"}, fmt.Sprintf(shifts, "name"), l.ByName.Shifts),
		numbers(Name{"vkfmtNameSlots", "name_slots"}, "has the row for each slot of a hashed name.", l.ByName.Slots))
}
