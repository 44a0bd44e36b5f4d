package vkformat

import "encoding/binary"

// ETC2 has a palette of four colors for each half of a block, or a plane of colors. The mode is told by which
// difference between the two base colors overflows.

// vkfmtSaturatingSums adds eight pairs of bytes.
func vkfmtSaturatingSums(a, b uint64) uint64 {
	const top = 0x8080808080808080
	low := a&^top + b&^top
	carries := (a&b | (a|b)&low) & top
	return low ^ (a^b)&top | carries>>7*0xFF
}

// vkfmtEtc2Modify makes the colors base + small, base + large, base - small and base - large.
func vkfmtEtc2Modify(base uint32, small, large uint8, palette *[4]uint32) {
	bases := uint64(base) * 0x100000001
	modifiers := (uint64(small) | uint64(large)<<32) * 0x010101
	raised := vkfmtSaturatingSums(bases, modifiers)
	lowered := ^vkfmtSaturatingSums(^bases, modifiers)
	palette[0] = uint32(raised)
	palette[1] = uint32(raised >> 32)
	palette[2] = uint32(lowered)
	palette[3] = uint32(lowered >> 32)
}

// vkfmtEtc2Block is the bits of a block, and the alpha that its colors start with.
type vkfmtEtc2Block struct {
	word  uint64
	alpha uint32
}

func (b vkfmtEtc2Block) bits(at, count uint32) uint32 { return vkfmtBitsOf(b.word, at, count) }

func (b vkfmtEtc2Block) color4(red, green, blue uint32) uint32 {
	return vkfmtRGBA8(red, green, blue, 0)*0x11 | b.alpha<<24
}

func (b vkfmtEtc2Block) tPalette(palette *[4]uint32) {
	vkfmtEtc2Modify(b.color4(b.bits(44, 4), b.bits(40, 4), b.bits(36, 4)), 0, vkfmtEtc2Distances[b.bits(34, 2)<<1|b.bits(32, 1)], palette)
	palette[0] = b.color4(b.bits(59, 2)<<2|b.bits(56, 2), b.bits(52, 4), b.bits(48, 4))
}

func (b vkfmtEtc2Block) hPalette(palette *[4]uint32) {
	red := b.bits(59, 4)
	green := b.bits(56, 3)<<1 | b.bits(52, 1)
	blue := b.bits(51, 1)<<3 | b.bits(47, 3)
	order := uint32(vkfmtOneIf(red<<8|green<<4|blue >= b.bits(35, 12)))
	distance := vkfmtEtc2Distances[b.bits(34, 1)<<2|b.bits(32, 1)<<1|order]
	var first, second [4]uint32
	vkfmtEtc2Modify(b.color4(red, green, blue), distance, distance, &first)
	vkfmtEtc2Modify(b.color4(b.bits(43, 4), b.bits(39, 4), b.bits(35, 4)), distance, distance, &second)
	*palette = [4]uint32{first[0], first[2], second[0], second[2]}
}

func (b vkfmtEtc2Block) planar(texels *[16]uint32) {
	color := func(red, green, blue uint32) vkfmtWideColor {
		return vkfmtWide(vkfmtExpand8(red, 6), vkfmtExpand8(green, 7), vkfmtExpand8(blue, 6), b.alpha)
	}
	origin := color(b.bits(57, 6), b.bits(56, 1)<<6|b.bits(49, 6), b.bits(48, 1)<<5|b.bits(43, 2)<<3|b.bits(39, 3))
	across := color(b.bits(34, 5)<<1|b.bits(32, 1), b.bits(25, 7), b.bits(19, 6)) - origin
	down := color(b.bits(13, 6), b.bits(6, 7), b.bits(0, 6)) - origin
	for i := range texels {
		// With 2048 added, bit 11 tells that the sum is not negative, and then bit 10 that it is too large.
		sum := 4*origin + (2048+2)*vkfmtEachChannel + vkfmtWideColor(i%4)*across + vkfmtWideColor(i/4)*down
		texels[i] = ((sum>>2 | sum>>10&vkfmtEachChannel*0xFF) & (sum >> 11 & vkfmtEachChannel * 0xFF)).rgba8()
	}
}

// palettes fills in those of both halves. It reports false for a planar block, which has none.
func (b vkfmtEtc2Block) palettes(isIndividual, isOpaque bool, palettes *[2][4]uint32) bool {
	bytes := vkfmtRGBA8(b.bits(56, 8), b.bits(48, 8), b.bits(40, 8), 0)
	firsts := bytes >> 3 & 0x1F1F1F
	// Each byte is 64 more than a second base, so bit 5 is clear unless that overflows.
	seconds := firsts + (bytes&0x070707 ^ 0x040404) + 0x3C3C3C
	bases := [2]uint32{firsts<<3 | firsts>>2&0x070707, seconds&0x1F1F1F<<3 | seconds>>2&0x070707}
	switch {
	case isIndividual:
		bases = [2]uint32{bytes >> 4 & 0x0F0F0F * 0x11, bytes & 0x0F0F0F * 0x11}
	case seconds&0x20 != 0:
		b.tPalette(&palettes[0])
		palettes[1] = palettes[0]
		return true
	case seconds&0x2000 != 0:
		b.hPalette(&palettes[0])
		palettes[1] = palettes[0]
		return true
	case seconds&0x200000 != 0:
		return false
	}
	for half, table := range [2]uint32{b.bits(37, 3), b.bits(34, 3)} {
		small := vkfmtEtc2Modifiers[2*table&15] * uint8(vkfmtOneIf(isOpaque))
		vkfmtEtc2Modify(bases[half]|b.alpha<<24, small, vkfmtEtc2Modifiers[(2*table+1)&15], &palettes[half])
	}
	return true
}

// decode takes, with punch-through alpha, the bit that would select the individual mode for whether the block is opaque.
func (b vkfmtEtc2Block) decode(hasPunchThrough bool, texels *[16]uint32) {
	bitIsSet := b.bits(33, 1) != 0
	isOpaque := bitIsSet || !hasPunchThrough
	var palettes [2][4]uint32
	if !b.palettes(!bitIsSet && !hasPunchThrough, isOpaque, &palettes) {
		b.planar(texels)
		return
	}
	if !isOpaque {
		palettes[0][2] = 0
		palettes[1][2] = 0
	}
	// Each index has its low bit in the first 16 bits, and its high bit in the next.
	stored := uint32(b.word)
	evenRows := stored&0x5555 | stored>>15&0xAAAA
	oddRows := stored>>1&0x5555 | stored>>16&0xAAAA
	// The halves lie side by side, or if flipped one above the other.
	flip := int(b.bits(32, 1))
	for x := 0; x < 4; x++ {
		upper := &palettes[x>>1&^flip&1]
		lower := &palettes[(x>>1|flip)&1]
		texels[x] = upper[evenRows&3]
		texels[x+4] = upper[oddRows&3]
		texels[x+8] = lower[evenRows>>2&3]
		texels[x+12] = lower[oddRows>>2&3]
		evenRows >>= 4
		oddRows >>= 4
	}
}

func vkfmtEtc2Alpha(block uint64, texels *[16]uint32) {
	var palette [8]uint32
	for i, modifier := range vkfmtEacTable(block) {
		palette[i] = uint32(vkfmtClampInt(int32(block>>56)+int32(modifier)*int32(block>>52&15), 0, 255)) << 24
	}
	vkfmtEacAdd(block, &palette, texels)
}

func vkfmtReadEtc2(source *vkfmtSource, strip vkfmtStrip) {
	blocks := source.blocksOf(strip)
	size := source.planes[0].elementSize
	hasEAC := size == 16
	hasPunchThrough := !hasEAC && source.hasAlpha()
	var texels [16]uint32
	for i := 0; i*size < len(blocks); i++ {
		vkfmtEtc2Block{binary.BigEndian.Uint64(blocks[i*size+size-8:]), 0xFF * uint32(vkfmtOneIf(!hasEAC))}.decode(hasPunchThrough, &texels)
		if hasEAC {
			vkfmtEtc2Alpha(binary.BigEndian.Uint64(blocks[i*size:]), &texels)
		}
		strip.put(i, &texels)
	}
}
