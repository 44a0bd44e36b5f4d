package tables

import (
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// textKey is FNV-1a over a text in capitals, as generated code computes it.
func textKey(text string) uint64 {
	h := uint64(0xCBF29CE484222325)
	for _, c := range []byte(strings.ToUpper(text)) {
		h = (h ^ uint64(c)) * 0x100000001B3
	}
	return h
}

// addIndex adds the tables of a hash from keys to rows, which count from 1.
func (l *Library) addIndex(name string, entries []entry) error {
	x, err := newIndex(entries, 0)
	slots := numbers(name+" slots", "has the row for each slot of the hash.", x.Slots)
	x.Name = Private("find " + name)
	x.Rows = slots.Name
	l.add(x.multipliers(name), slots)
	l.Indexes = append(l.Indexes, x)
	return err
}

func (x *Index) multipliers(name string) Table {
	x.Multipliers = Private(name + " multipliers")
	return Table{
		Name: x.Multipliers, Type: uint32Type, PerLine: 8,
		Doc:  "has, for each bucket of the hash, the multiplier that gives its keys slots of their own.",
		Rows: Codes(x.Seconds),
	}
}

func (l *Library) addNameIndex() error {
	var entries []entry
	for i, f := range l.spec.Formats {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			entries = append(entries, entry{textKey(model.ShortName(name)), i + 1})
		}
	}
	return l.addIndex("name", entries)
}

type slot struct {
	*model.Format
	row int
}

// A slot has the block size too, which makes the most frequent query two loads from one place.
var slotRecord = newRecord("slot", "is what a hashed value leads to.", []field[slot]{
	{"format", formatType, func(_ *Library, s slot) Value { return Int(s.Value) }},
	{"row", uint16Type, func(_ *Library, s slot) Value { return Int(s.row) }},
	{"block size", uint16Type, func(_ *Library, s slot) Value { return Int(s.BlockSize) }},
})

func (l *Library) addValueIndex() (err error) {
	var entries []entry
	for i, f := range l.spec.Formats {
		entries = append(entries, entry{valueKey(f.Value), i + 1})
	}
	l.ByValue, err = newIndex(entries, 4096)
	l.Constants = append(l.Constants, Definition{PrivateConstant("value first"), Hex(l.ByValue.First)})
	l.addConstant("value bucket bits", l.ByValue.BucketBits)
	l.addConstant("value slot bits", l.ByValue.SlotBits)
	formats := l.numbered()
	var slots []slot
	for _, row := range l.ByValue.Slots {
		slots = append(slots, slot{formats[row], row})
	}
	t := slotRecord.table(l, "value slots", "has the format for each slot of the hash.", slots)
	t.PerLine = 8
	l.add(l.ByValue.multipliers("value"), t)
	return err
}
