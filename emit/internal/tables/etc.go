package tables

import "strings"

// The facts here are from the ETC1, ETC2 and PVRTC chapters of the Khronos Data Format Specification 1.4.

func etc2Tables() []Table {
	modifiers := []int{2, 8, 5, 17, 9, 29, 13, 42, 18, 60, 24, 80, 33, 106, 47, 183}
	distances := []int{3, 6, 11, 16, 23, 32, 41, 64}
	return []Table{
		numbersOf(uint8Type, "etc2 modifiers", "has the small and the large modifier of each table.", modifiers),
		numbersOf(uint8Type, "etc2 distances", "has the distances of the T and H modes.", distances),
	}
}

// eacMagnitudes has the negative half of each table. The positive half is one less in magnitude.
var eacMagnitudes = [16][4]int{
	{3, 6, 9, 15}, {3, 7, 10, 13}, {2, 5, 8, 13}, {2, 4, 6, 13}, {3, 6, 8, 12}, {3, 7, 9, 11}, {4, 7, 8, 11}, {3, 5, 8, 11},
	{2, 6, 8, 10}, {2, 5, 8, 10}, {2, 4, 8, 10}, {2, 5, 7, 10}, {3, 4, 7, 10}, {1, 2, 3, 10}, {4, 6, 8, 9}, {3, 5, 7, 9},
}

func eacTables() []Table {
	var modifiers []int
	for _, m := range eacMagnitudes {
		modifiers = append(modifiers, -m[0], -m[1], -m[2], -m[3], m[0]-1, m[1]-1, m[2]-1, m[3]-1)
	}
	return []Table{numbersOf(int16Type, "eac modifiers", "has the eight modifiers of each table.", modifiers)}
}

// localPalette has, for each texel of a hard transition region in rows, the colors that its four modulation values
// select. P and Q are the upper words, R and S the lower; a capital is color B, and a small letter color A. The first
// texel blends instead.
const localPalette = "pppp pPqQ pPqQ pPqQ  pPrR pPqR pPqQ sPqQ  pPrR pPrR pSrQ sSqQ  pPrR pSrR sSrR sSrQ"

func pvrtcTables() []Table {
	var colors []int
	for _, letter := range strings.Join(strings.Fields(localPalette), "") {
		colors = append(colors, strings.IndexRune("pPqQrRsS", letter))
	}
	return []Table{numbersOf(uint8Type, "pvrtc palette", "has four entries for each texel of a region in PVRTC2's local palette mode: "+
		"twice the number of one of the four words, plus 1 for color B.", colors)}
}
