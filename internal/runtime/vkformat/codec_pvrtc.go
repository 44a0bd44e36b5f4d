package vkformat

// In PVRTC each word has two colors, and a modulation value for each of its 4x4 or 8x4 texels. Both colors are blended
// between the four nearest words, so a word is decoded together with its eight neighbours.

type vkfmtPvrtcWord struct {
	// colors has A and B, with 5 bits for each channel.
	colors     [2]vkfmtWideColor
	modulation uint64
	// These are the flags M and H.
	hasMode, isHard bool
}

// vkfmtPvrtcWords has a word in the middle of its neighbours, by column and row.
type vkfmtPvrtcWords struct {
	words           [3][3]vkfmtPvrtcWord
	width           uint32
	isSecondVersion bool
}

// vkfmtSpreadBits moves bits out to the even places.
func vkfmtSpreadBits(x uint64) uint64 {
	x = (x | x<<16) & 0x0000FFFF0000FFFF
	x = (x | x<<8) & 0x00FF00FF00FF00FF
	x = (x | x<<4) & 0x0F0F0F0F0F0F0F0F
	x = (x | x<<2) & 0x3333333333333333
	return (x | x<<1) & 0x5555555555555555
}

// vkfmtPvrtc1Index interleaves the bits of x and y as far as the shorter side has any.
func vkfmtPvrtc1Index(x, y, shorter int) int {
	low := shorter - 1
	return int(vkfmtSpreadBits(uint64(y&low))|vkfmtSpreadBits(uint64(x&low))<<1) | (x|y)&^low*shorter
}

func vkfmtExpand5(word uint64, at, bits uint32) uint32 {
	value := vkfmtBitsOf(word, at, bits)
	return value<<(5-bits) | value>>(2*bits-5)
}

// vkfmtPvrtcColor reads color B, or with lacks 1 color A, which lacks the lowest bit of blue. Alpha has 4 bits, and is doubled.
func vkfmtPvrtcColor(bits uint64, isOpaque bool, lacks, alphaLowBit uint32) vkfmtWideColor {
	if isOpaque {
		return vkfmtWide(vkfmtBitsOf(bits, 10, 5), vkfmtBitsOf(bits, 5, 5), vkfmtExpand5(bits, lacks, 5-lacks), 30)
	}
	return vkfmtWide(vkfmtExpand5(bits, 8, 4), vkfmtExpand5(bits, 4, 4), vkfmtExpand5(bits, lacks, 4-lacks), vkfmtBitsOf(bits, 12, 3)<<2|alphaLowBit<<1)
}

func (w *vkfmtPvrtcWord) load(word uint64, isSecondVersion bool) {
	aFlag := word>>47&1 != 0
	bFlag := word>>63 != 0
	w.colors[0] = vkfmtPvrtcColor(word>>32, aFlag && !isSecondVersion || bFlag && isSecondVersion, 1, 0)
	w.colors[1] = vkfmtPvrtcColor(word>>48, bFlag, 0, uint32(vkfmtOneIf(isSecondVersion)))
	w.modulation = word
	w.hasMode = word>>32&1 != 0
	w.isHard = aFlag && isSecondVersion
}

// vkfmtPvrtcScale takes a sum of 32 colors to 8 bits a channel.
func vkfmtPvrtcScale(sum vkfmtWideColor) vkfmtWideColor {
	return sum>>2&vkfmtLowBytes + sum>>7&0x0000000700070007 + sum>>6&(15<<48)
}

// These have the weight, in eighths, of each 2-bit modulation value.
const vkfmtPvrtcWeights, vkfmtPvrtcPunchThroughWeights = 0x8530, 0x8440

// storedWeight returns the weight that an 8x4 word stores for a texel. With M set, it has one for every other texel.
func (w *vkfmtPvrtcWord) storedWeight(x, y uint32) uint32 {
	at := 8*y + x/2*2
	switch {
	case !w.hasMode:
		return 8 * vkfmtBitsOf(w.modulation, 8*y+x, 1)
	case at == 0 || at == 20 && w.modulation&1 != 0:
		return 8 * vkfmtBitsOf(w.modulation, at+1, 1) // the other bit is a flag
	}
	return vkfmtBitsOf(vkfmtPvrtcWeights, 4*vkfmtBitsOf(w.modulation, at, 2), 4)
}

// weight2bpp returns the weight of a texel of an 8x4 word.
func (n *vkfmtPvrtcWords) weight2bpp(x, y uint32) uint32 {
	w := &n.words[1][1]
	if !w.hasMode || (x+y)%2 == 0 {
		return w.storedWeight(x, y)
	}
	across := n.words[(x+7)/8][1].storedWeight((x+7)%8, y) + n.words[(x+9)/8][1].storedWeight((x+1)%8, y)
	down := n.words[1][(y+3)/4].storedWeight(x, (y+3)%4) + n.words[1][(y+5)/4].storedWeight(x, (y+1)%4)
	switch {
	case w.modulation&1 == 0:
		return (across + down + 2) / 4
	case w.modulation>>20&1 != 0:
		return (down + 1) / 2
	}
	return (across + 1) / 2
}

// line returns color A or B at the start of the words from column and row on, and its change with each texel.
func (n *vkfmtPvrtcWords) line(k, column, row uint32, down vkfmtWideColor) (start, slope vkfmtWideColor) {
	if n.words[column][row].isHard {
		return 32 * n.words[1][1].colors[k], 0
	}
	left := (4-down)*n.words[column][row].colors[k] + down*n.words[column][row+1].colors[k]
	right := (4-down)*n.words[column+1][row].colors[k] + down*n.words[column+1][row+1].colors[k]
	return 8 * left, (right - left) << (2 - n.width/4)
}

// halfRow decodes the left or the right half of a row of the middle word.
func (n *vkfmtPvrtcWords) halfRow(column, y uint32, out []byte) {
	w := &n.words[1][1]
	row := y / 2
	down := (y + 2) % 4
	isHard := n.words[column][row].isHard
	hasMode := n.width == 4 && w.hasMode
	weights := uint64(vkfmtPvrtcWeights)
	if hasMode && !isHard {
		weights = vkfmtPvrtcPunchThroughWeights
	}
	aStart, aSlope := n.line(0, column, row, vkfmtWideColor(down))
	bStart, bSlope := n.line(1, column, row, vkfmtWideColor(down))
	for x := column * n.width / 2; x < (column+1)*n.width/2; x++ {
		across := x ^ n.width/2
		value := vkfmtBitsOf(w.modulation, 8*y+2*x, 2)
		weight := vkfmtBitsOf(weights, 4*value, 4)
		if n.width == 8 {
			weight = n.weight2bpp(x, y)
		}
		a := vkfmtPvrtcScale(aStart + vkfmtWideColor(across)*aSlope)
		b := vkfmtPvrtcScale(bStart + vkfmtWideColor(across)*bSlope)
		texel := ((8*a + (b-a)*vkfmtWideColor(weight)) >> 3).rgba8()
		switch {
		case !hasMode:
		case isHard && across+down != 0:
			entry := uint32(vkfmtPvrtcPalette[16*down+4*across+value])
			texel = vkfmtPvrtcScale(32 * n.words[column+entry/2%2][row+entry/4].colors[entry%2]).rgba8()
		case !isHard && value == 2:
			texel &= 0x00FFFFFF * uint32(vkfmtOneIf(!n.isSecondVersion))
		}
		vkfmtStore32(out, int(4*x), uint64(texel))
	}
}

func vkfmtReadPvrtc(source *vkfmtSource, strip vkfmtStrip) {
	r := &source.planes[0]
	n := vkfmtPvrtcWords{width: uint32(source.block.width), isSecondVersion: source.codec.scheme == vkfmtSchemePVRTC2}
	width := int(n.width)
	columns := r.columns
	// The image wraps at its edges.
	rows := [3]int{(strip.y/4 + r.rows - 1) % r.rows, strip.y / 4, (strip.y/4 + 1) % r.rows}
	for i := -2; i*width < strip.width; i++ {
		x := (strip.x/width + columns + i + 1) % columns
		copy(n.words[:], n.words[1:])
		for k, y := range rows {
			index := y*columns + x
			if !n.isSecondVersion {
				index = vkfmtPvrtc1Index(x, y, vkfmtMin(columns, r.rows))
			}
			n.words[2][k].load(vkfmtLoad64(r.data, 8*index), n.isSecondVersion)
		}
		for y := 0; i >= 0 && y < 4; y++ {
			out := strip.staging[y*strip.pitch+4*width*i:]
			n.halfRow(0, uint32(y), out)
			n.halfRow(1, uint32(y), out)
		}
	}
}
