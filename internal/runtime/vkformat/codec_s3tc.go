package vkformat

// BC1, BC2 and BC3 have two R5G6B5 endpoints and a 2-bit index for each texel, after 8 bytes of alpha in the latter two.

// vkfmtBc1Sixth returns a sixth of an R5G6B5 color, so that sums of these blend all channels at once. Each channel has 8
// bits, and 13 of fraction.
func vkfmtBc1Sixth(color uint64) uint64 {
	const of31, of63 = 255 << 23 / (6 * 31), 255 << 23 / (6 * 63)
	return color>>11&31*of31>>10 | color>>5&63*of63>>10<<21 | color&31*of31>>10<<42
}

// vkfmtBc1Texel rounds a sum of six sixths. The bias makes up for what they have lost, so ties go up.
func vkfmtBc1Texel(sum uint64) uint32 {
	sum += (1<<12 + 8) * (1 | 1<<21 | 1<<42)
	return uint32(sum>>13&0xFF | sum>>26&0xFF00 | sum>>39&0xFF0000)
}

// vkfmtBc1Palette leaves alpha 0 unless isBC1. Only BC1 itself has blocks of three colors and black, which is
// transparent if the format has alpha.
func vkfmtBc1Palette(block uint64, isBC1, hasAlpha bool, palette *[4]uint32) {
	a := vkfmtBc1Sixth(block)
	b := vkfmtBc1Sixth(block >> 16)
	opaque := uint32(vkfmtOneIf(isBC1)) * 0xFF000000
	palette[0] = vkfmtBc1Texel(6*a) | opaque
	palette[1] = vkfmtBc1Texel(6*b) | opaque
	if isBC1 && uint16(block) <= uint16(block>>16) {
		palette[2] = vkfmtBc1Texel(3*(a+b)) | opaque
		palette[3] = uint32(vkfmtOneIf(!hasAlpha)) * opaque
	} else {
		palette[2] = vkfmtBc1Texel(4*a+2*b) | opaque
		palette[3] = vkfmtBc1Texel(2*a+4*b) | opaque
	}
}

func vkfmtBc1Colors(indices uint64, palette *[4]uint32, out []byte, pitch int) {
	for y := 0; y < 4; y, indices = y+1, indices>>8 {
		row := vkfmtRow16(out, y*pitch)
		vkfmtStore32(row, 0, uint64(palette[indices&3]))
		vkfmtStore32(row, 4, uint64(palette[indices>>2&3]))
		vkfmtStore32(row, 8, uint64(palette[indices>>4&3]))
		vkfmtStore32(row, 12, uint64(palette[indices>>6&3]))
	}
}

func vkfmtBc2Alpha(alphas uint64, out []byte, pitch int) {
	for y := 0; y < 4; y, alphas = y+1, alphas>>16 {
		row := vkfmtRow16(out, y*pitch)
		evens := alphas & 0x0F0F * 0x11
		odds := alphas >> 4 & 0x0F0F * 0x11
		row[3], row[7], row[11], row[15] = byte(evens), byte(odds), byte(evens>>8), byte(odds>>8)
	}
}

func vkfmtBc3Alpha(block uint64, out []byte, pitch int) {
	var palette [8]uint16
	vkfmtRgtcPalette(block, vkfmtRgtcToUnorm8, &palette)
	for y, indices := 0, block>>16; y < 4; y, indices = y+1, indices>>12 {
		row := vkfmtRow16(out, y*pitch)
		row[3] = byte(palette[indices&7])
		row[7] = byte(palette[indices>>3&7])
		row[11] = byte(palette[indices>>6&7])
		row[15] = byte(palette[indices>>9&7])
	}
}

func vkfmtReadS3tc(source *vkfmtSource, strip vkfmtStrip) {
	blocks := source.blocksOf(strip)
	size := source.planes[0].elementSize
	scheme := source.codec.scheme
	hasAlpha := source.hasAlpha()
	var palette [4]uint32
	for i := 0; i*size < len(blocks); i++ {
		out := strip.staging[16*i:]
		colors := vkfmtLoad64(blocks, i*size+size-8)
		vkfmtBc1Palette(colors, scheme == vkfmtSchemeBC1, hasAlpha, &palette)
		vkfmtBc1Colors(colors>>32, &palette, out, strip.pitch)
		switch scheme {
		case vkfmtSchemeBC2:
			vkfmtBc2Alpha(vkfmtLoad64(blocks, i*size), out, strip.pitch)
		case vkfmtSchemeBC3:
			vkfmtBc3Alpha(vkfmtLoad64(blocks, i*size), out, strip.pitch)
		}
	}
}
