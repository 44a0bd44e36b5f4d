package tables

import (
	"math/bits"
	"slices"
	"strings"
)

// These tables follow from the rules in the ASTC chapter of the Khronos Data Format Specification 1.4.

// astcRange is a range of an integer sequence: radix * 2^bits values, where the radix is 1, 3 or 5.
type astcRange struct {
	radix, bits int
	// colors and weights are where its unquantized values start in their tables.
	colors, weights int
}

func (r astcRange) size() int { return r.radix << r.bits }

// cost returns the bits that a value takes, in 15ths: a trit takes 8/5, and a quint 7/3.
func (r astcRange) cost() int { return 15*r.bits + map[int]int{3: 24, 5: 35}[r.radix] }

var astcRangeRecord = newRecord("astc range", "has radix << bits values, each of which takes cost 15ths of a bit. "+
	"Colors and weights are where it starts in the tables of unquantized values.", []field[astcRange]{
	{"radix", uint8Type, func(_ *Library, r astcRange) Value { return Int(r.radix) }},
	{"bits", uint8Type, func(_ *Library, r astcRange) Value { return Int(r.bits) }},
	{"cost", uint8Type, func(_ *Library, r astcRange) Value { return Int(r.cost()) }},
	{"weights", uint8Type, func(_ *Library, r astcRange) Value { return Int(r.weights) }},
	{"colors", uint16Type, func(_ *Library, r astcRange) Value { return Int(r.colors) }},
})

func astcRanges() (all []astcRange) {
	for _, radix := range []int{1, 3, 5} {
		for r := (astcRange{radix: radix}); r.size() <= 256; r.bits++ {
			all = append(all, r)
		}
	}
	slices.SortFunc(all, func(a, b astcRange) int { return a.size() - b.size() })
	return all[1:]
}

func astcTables() []Table {
	all := astcRanges()
	var colors, weights []int
	for i, r := range all {
		all[i].colors = len(colors)
		all[i].weights = len(weights)
		for value := range r.size() {
			if r.size() >= 6 {
				colors = append(colors, r.unquantize(value, 8, colorScrambles))
			}
			if r.size() <= 32 {
				weights = append(weights, r.weight(value))
			}
		}
	}
	var trits, quints []int
	for packed := range 256 {
		trits = append(trits, unpackTrits(packed))
	}
	for packed := range 128 {
		quints = append(quints, unpackQuints(packed))
	}
	return []Table{
		astcRangeRecord.table(nil, "astc ranges", "has the ranges of integer sequences, from 2 values to 256.", all),
		numbersOf(uint8Type, "astc color values", "has the color for each value of each range from 6 values up.", colors),
		numbersOf(uint8Type, "astc weight values", "has the weight, in 64ths, for each value of each range up to 32 values.", weights),
		numbersOf(uint16Type, "astc trits", "has the five trits that each byte packs, in 3 bits each.", trits),
		numbersOf(uint16Type, "astc quints", "has the three quints that each 7 bits pack, in 3 bits each.", quints),
	}
}

// scramble is how a trit or quint and its bits become a value: the digit is multiplied by factor, and the bits from
// the second (b) on are added in the places of pattern.
type scramble struct {
	pattern string
	factor  int
}

// These are by the size of the range.
var (
	colorScrambles = map[int]scramble{
		6: {"", 204}, 10: {"", 113}, 12: {"b000b0bb0", 93}, 20: {"b0000bb00", 54}, 24: {"cb000cbcb", 44}, 40: {"cb0000cbc", 26},
		48: {"dcb000dcb", 22}, 80: {"dcb0000dc", 13}, 96: {"edcb000ed", 11}, 160: {"edcb0000e", 6}, 192: {"fedcb000f", 5},
	}
	weightScrambles = map[int]scramble{6: {"", 50}, 10: {"", 28}, 12: {"b000b0b", 23}, 20: {"b0000b0", 13}, 24: {"cb000cb", 11}}
)

// unquantize widens a value to width bits.
func (r astcRange) unquantize(value, width int, scrambles map[int]scramble) int {
	if r.radix == 1 {
		wide := value
		for filled := r.bits; filled < width; filled += r.bits {
			wide = wide<<r.bits | value
		}
		return wide >> ((r.bits - width%r.bits) % r.bits)
	}
	s := scrambles[r.size()]
	spread := 0
	for _, letter := range s.pattern {
		spread <<= 1
		if bit := strings.IndexRune("abcdef", letter); bit >= 0 {
			spread |= value >> bit & 1
		}
	}
	mirror := (2<<width - 1) * (value & 1)
	return mirror&(1<<(width-1)) | ((value>>r.bits*s.factor+spread)^mirror)>>2
}

func (r astcRange) weight(value int) int {
	if r.bits == 0 {
		return value * 64 / (r.radix - 1)
	}
	weight := r.unquantize(value, 6, weightScrambles)
	return weight + bits.Len(uint(weight/33)) // 33 to 63 move up by one
}

// bitsAt returns count bits of x, from bit low.
func bitsAt(x, low, count int) int { return x >> low & (1<<count - 1) }

func digits(list ...int) (packed int) {
	for i, digit := range list {
		packed |= digit << (3 * i)
	}
	return packed
}

func unpackTrits(t int) int {
	low := bitsAt(t, 0, 5)
	upper := digits(bitsAt(t, 5, 2), t>>7)
	switch {
	case bitsAt(t, 2, 3) == 7:
		low = t>>5<<2 | t&3
		upper = digits(2, 2)
	case bitsAt(t, 5, 2) == 3:
		upper = digits(t>>7, 2)
	}
	switch {
	case low&3 == 3:
		return digits(min(bitsAt(low, 2, 2), 2), low>>4, 2, upper)
	case bitsAt(low, 2, 2) == 3:
		return digits(low&3, 2, 2, upper)
	}
	return digits(low&3, bitsAt(low, 2, 2), low>>4, upper)
}

func unpackQuints(q int) int {
	low := bitsAt(q, 0, 5)
	last := q >> 5
	if bitsAt(q, 1, 2) == 3 {
		switch {
		case last == 0 && q&1 == 1:
			return digits(4, 4, 4)
		case last == 0:
			return digits(4, 4, bitsAt(q, 3, 2))
		}
		low = q&0x19 | (^last&3)<<1
		last = 4
	}
	if low&7 == 5 {
		return digits(low>>3, 4, last)
	}
	return digits(low&7, low>>3, last)
}
