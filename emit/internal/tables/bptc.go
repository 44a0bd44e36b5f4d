package tables

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// The facts here are from the BPTC chapter of the Khronos Data Format Specification 1.4.

// partitions has each texel's subset, in rows, for the 64 partitions into two subsets and then the 64 into three.
const partitions = `
0011001100110011 0001000100010001 0111011101110111 0001001100110111 0000000100010011 0011011101111111 0001001101111111 0000000100110111
0000000000010011 0011011111111111 0000000101111111 0000000000010111 0001011111111111 0000000011111111 0000111111111111 0000000000001111
0000100011101111 0111000100000000 0000000010001110 0111001100010000 0011000100000000 0000100011001110 0000000010001100 0111001100110001
0011000100010000 0000100010001100 0110011001100110 0011011001101100 0001011111101000 0000111111110000 0111000110001110 0011100110011100
0101010101010101 0000111100001111 0101101001011010 0011001111001100 0011110000111100 0101010110101010 0110100101101001 0101101010100101
0111001111001110 0001001111001000 0011001001001100 0011101111011100 0110100110010110 0011110011000011 0110011010011001 0000011001100000
0100111001000000 0010011100100000 0000001001110010 0000010011100100 0110110010010011 0011011011001001 0110001110011100 0011100111000110
0110110011001001 0110001100111001 0111111010000001 0001100011100111 0000111100110011 0011001111110000 0010001011101110 0100010001110111

0011001102212222 0001001122112221 0000200122112211 0222002200110111 0000000011221122 0011001100220022 0022002211111111 0011001122112211
0000000011112222 0000111111112222 0000111122222222 0012001200120012 0112011201120112 0122012201220122 0011011211221222 0011200122002220
0001001101121122 0111001120012200 0000112211221122 0022002200221111 0111011102220222 0001000122212221 0000001101220122 0000110022102210
0122012200110000 0012001211222222 0110122112210110 0000011012211221 0022110211020022 0110011020022222 0011012201220011 0000200022112221
0000000211221222 0222002200120011 0011001200220222 0120012001200120 0000111122220000 0120120120120120 0120201212010120 0011220011220011
0011112222000011 0101010122222222 0000000021212121 0022112200221122 0022001100220011 0220122102201221 0101222222220101 0000212121212121
0101010101012222 0222011102220111 0002111200021112 0000211221122112 0222011101110222 0002111211120002 0110011001102222 0000000021122112
0110011022222222 0022001100110022 0022112211220022 0000000000002112 0002000100020001 0222122202221222 0101222222222222 0111201122012220`

// The anchors of each partition, as hexadecimal texel numbers: of the second of two subsets, and of the second and the
// third of three.
const (
	secondOfTwo   = "ffffffffffffffff" + "f282288f28228822" + "ff6828ff28222ff6" + "6268ff22fffff22f"
	secondOfThree = "33ff83ff88666533" + "338f336a588685ff" + "8f356a8ff3f5ffff" + "3f55585a5a8dfc33"
	thirdOfThree  = "f883ff38fffffff8" + "f8f3f8f83f6affa8" + "f3faa89a6f8f3668" + "f3ffffffffff3ff8"
)

type partition struct {
	subsets uint32
	anchors []int
}

var partitionRecord = newRecord("bptc partition", "divides a block. Subsets has two bits for each texel. "+
	"The anchors are the texels, besides the first, whose index lacks its top bit; the later is 0 if there are two subsets.", []field[partition]{
	{"subsets", uint32Type, func(_ *Library, p partition) Value { return Hex(p.subsets) }},
	{"earlier anchor", uint8Type, func(_ *Library, p partition) Value { return Int(p.anchors[0]) }},
	{"later anchor", uint8Type, func(_ *Library, p partition) Value { return Int(p.anchors[1]) }},
})

func bptcTables() []Table {
	anchor := func(digits string, i int) int { return strings.IndexByte("0123456789abcdef", digits[i%64]) }
	var all []partition
	for i, texels := range strings.Fields(partitions) {
		p := partition{anchors: []int{anchor(secondOfTwo, i), 0}}
		if i >= 64 {
			p.anchors = []int{anchor(secondOfThree, i), anchor(thirdOfThree, i)}
			slices.Sort(p.anchors)
		}
		for texel, digit := range texels {
			p.subsets |= uint32(digit-'0') << (2 * texel)
		}
		all = append(all, p)
	}
	t := partitionRecord.table(nil, "bptc partitions", "has the 64 partitions into two subsets, and then the 64 into three.", all)
	t.PerLine = 4
	var weights []int
	for bits := 2; bits <= 4; bits++ {
		top := 1<<bits - 1
		for index := range 16 {
			weights = append(weights, (128*min(index, top)+top)/(2*top))
		}
	}
	return []Table{t, bc7ModeTable(), numbersOf(uint8Type, "bptc weights", "has 16 places each for the weights of 2-, 3- and 4-bit indices, in 64ths.", weights)}
}

// bc7Modes has the widths of each mode's fields, in the order of bc7Fields.
var (
	bc7Fields = []string{"subsets", "partition", "rotation", "selection", "color", "alpha", "endpoint p", "subset p", "index", "second index"}
	bc7Modes  = [][]int{
		{3, 4, 0, 0, 4, 0, 1, 0, 3, 0}, {2, 6, 0, 0, 6, 0, 0, 1, 3, 0}, {3, 6, 0, 0, 5, 0, 0, 0, 2, 0}, {2, 6, 0, 0, 7, 0, 1, 0, 2, 0},
		{1, 0, 2, 1, 5, 6, 0, 0, 2, 3}, {1, 0, 2, 0, 7, 8, 0, 0, 2, 2}, {1, 0, 0, 0, 7, 7, 1, 0, 4, 0}, {2, 6, 0, 0, 5, 5, 1, 0, 2, 0},
	}
)

func bc7ModeTable() Table {
	var fields []field[[]int]
	for i, name := range bc7Fields {
		fields = append(fields, field[[]int]{name, uint32Type, func(_ *Library, widths []int) Value { return Int(widths[i]) }})
	}
	const doc = "has the number of a mode's subsets, and the widths of its fields in bits. There is a P-bit for each endpoint, or for each subset, or none."
	return newRecord("bc7 mode", doc, fields).table(nil, "bc7 modes", "has the eight modes.", bc7Modes)
}

// bc6hMode lists the endpoints' bits in the order of the block, after the mode number. "g2:4" is bit 4 of the third
// endpoint's green, "r0:0-9" ten rising bits, and "r0:15-10" six falling ones.
type bc6hMode struct {
	number int
	// absolute is set if the later endpoints are no differences from the first.
	absolute bool
	layout   string
}

var bc6hModes = []bc6hMode{
	{0, false, "g2:4 b2:4 b3:4 r0:0-9 g0:0-9 b0:0-9 r1:0-4 g3:4 g2:0-3 g1:0-4 b3:0 g3:0-3 b1:0-4 b3:1 b2:0-3 r2:0-4 b3:2 r3:0-4 b3:3"},
	{1, false, "g2:5 g3:4-5 r0:0-6 b3:0-1 b2:4 g0:0-6 b2:5 b3:2 g2:4 b0:0-6 b3:3 b3:5-4 r1:0-5 g2:0-3 g1:0-5 g3:0-3 b1:0-5 b2:0-3 r2:0-5 r3:0-5"},
	{2, false, "r0:0-9 g0:0-9 b0:0-9 r1:0-4 r0:10 g2:0-3 g1:0-3 g0:10 b3:0 g3:0-3 b1:0-3 b0:10 b3:1 b2:0-3 r2:0-4 b3:2 r3:0-4 b3:3"},
	{6, false, "r0:0-9 g0:0-9 b0:0-9 r1:0-3 r0:10 g3:4 g2:0-3 g1:0-4 g0:10 g3:0-3 b1:0-3 b0:10 b3:1 b2:0-3 r2:0-3 b3:0 b3:2 r3:0-3 g2:4 b3:3"},
	{10, false, "r0:0-9 g0:0-9 b0:0-9 r1:0-3 r0:10 b2:4 g2:0-3 g1:0-3 g0:10 b3:0 g3:0-3 b1:0-4 b0:10 b2:0-3 r2:0-3 b3:1-2 r3:0-3 b3:4-3"},
	{14, false, "r0:0-8 b2:4 g0:0-8 g2:4 b0:0-8 b3:4 r1:0-4 g3:4 g2:0-3 g1:0-4 b3:0 g3:0-3 b1:0-4 b3:1 b2:0-3 r2:0-4 b3:2 r3:0-4 b3:3"},
	{18, false, "r0:0-7 g3:4 b2:4 g0:0-7 b3:2 g2:4 b0:0-7 b3:3-4 r1:0-5 g2:0-3 g1:0-4 b3:0 g3:0-3 b1:0-4 b3:1 b2:0-3 r2:0-5 r3:0-5"},
	{22, false, "r0:0-7 b3:0 b2:4 g0:0-7 g2:5-4 b0:0-7 g3:5 b3:4 r1:0-4 g3:4 g2:0-3 g1:0-5 g3:0-3 b1:0-4 b3:1 b2:0-3 r2:0-4 b3:2 r3:0-4 b3:3"},
	{26, false, "r0:0-7 b3:1 b2:4 g0:0-7 b2:5 g2:4 b0:0-7 b3:5-4 r1:0-4 g3:4 g2:0-3 g1:0-4 b3:0 g3:0-3 b1:0-5 b2:0-3 r2:0-4 b3:2 r3:0-4 b3:3"},
	{30, true, "r0:0-5 g3:4 b3:0-1 b2:4 g0:0-5 g2:5 b2:5 b3:2 g2:4 b0:0-5 g3:5 b3:3 b3:5-4 r1:0-5 g2:0-3 g1:0-5 g3:0-3 b1:0-5 b2:0-3 r2:0-5 r3:0-5"},
	{3, true, "r0:0-9 g0:0-9 b0:0-9 r1:0-9 g1:0-9 b1:0-9"},
	{7, false, "r0:0-9 g0:0-9 b0:0-9 r1:0-8 r0:10 g1:0-8 g0:10 b1:0-8 b0:10"},
	{11, false, "r0:0-9 g0:0-9 b0:0-9 r1:0-7 r0:11-10 g1:0-7 g0:11-10 b1:0-7 b0:11-10"},
	{15, false, "r0:0-9 g0:0-9 b0:0-9 r1:0-3 r0:15-10 g1:0-3 g0:15-10 b1:0-3 b0:15-10"},
}

// bitRun is some bits of a block that are consecutive bits of one value.
type bitRun struct{ at, bits, value, shift int }

var bitRunRecord = newRecord("bc6h run", "takes the bits of mask, from bit at of a block, and puts them at shift "+
	"in one of the twelve values: four for each of red, green and blue.", []field[bitRun]{
	{"at", uint8Type, func(_ *Library, r bitRun) Value { return Int(r.at) }},
	{"value", uint8Type, func(_ *Library, r bitRun) Value { return Int(r.value) }},
	{"shift", uint8Type, func(_ *Library, r bitRun) Value { return Int(r.shift) }},
	{"mask", uint16Type, func(_ *Library, r bitRun) Value { return Hex(1<<r.bits - 1) }},
})

func (m bc6hMode) runs() (runs []bitRun) {
	at := 5
	if m.number < 2 {
		at = 2
	}
	for _, word := range regexp.MustCompile(`(\w)(\d):(\d+)-?(\d*)`).FindAllStringSubmatch(m.layout, -1) {
		value := 4*strings.Index("rgb", word[1]) + int(word[2][0]-'0')
		first, _ := strconv.Atoi(word[3])
		last, err := strconv.Atoi(word[4])
		if err != nil {
			last = first
		}
		for ; first > last; first-- {
			runs = append(runs, bitRun{at, 1, value, first})
			at++
		}
		runs = append(runs, bitRun{at, last - first + 1, value, first})
		at += last - first + 1
	}
	return runs
}

// bitsOf returns the column with the width of one of the twelve values.
func bitsOf(name string, value int) field[bc6hMode] {
	return field[bc6hMode]{name, uint8Type, func(_ *Library, m bc6hMode) Value {
		bits := 0
		for _, r := range m.runs() {
			if r.value == value {
				bits += r.bits
			}
		}
		return Int(bits)
	}}
}

var bc6hModeRecord = newRecord("bc6h mode", "has the widths of the first endpoint, of the later ones in each channel, "+
	"and where their bits are. A reserved mode has no runs.", []field[bc6hMode]{
	{"is absolute", boolType, func(_ *Library, m bc6hMode) Value { return Bool(m.absolute) }},
	{"has two subsets", boolType, func(_ *Library, m bc6hMode) Value { return Bool(strings.Contains(m.layout, "r2")) }},
	bitsOf("first bits", 0), bitsOf("red bits", 1), bitsOf("green bits", 5), bitsOf("blue bits", 9),
	{"run", listOf(bitRunRecord.Type), func(l *Library, m bc6hMode) Value { return bitRunRecord.list(l, m.runs()) }},
})

func bc6hTables() []Table {
	modes := make([]bc6hMode, 32)
	for _, m := range bc6hModes {
		modes[m.number] = m
	}
	return []Table{bc6hModeRecord.table(nil, "bc6h modes", "has each mode by its number.", modes)}
}
