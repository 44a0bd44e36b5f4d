package vkformat

// BC4 and BC5 have, for each channel, two endpoints and a 3-bit index for each texel.

// These are what a 35th of an endpoint's step is worth in each kind of code, with 32 bits of fraction.
const (
	vkfmtRgtcToUnorm8  = 1 << 32 / 35
	vkfmtRgtcToUnorm16 = 65535 << 32 / (255 * 35)
	vkfmtRgtcToSnorm16 = 32767 << 32 / (127 * 35)
)

// vkfmtRgtcPalette fills in the eight values of a channel. No value lies on a tie.
func vkfmtRgtcPalette(block uint64, unit int64, palette *[8]uint16) {
	a, b := int64(byte(block)), int64(byte(block>>8))
	hasEight := a > b
	lowest, top := int64(0), int64(255)
	if unit == vkfmtRgtcToSnorm16 {
		hasEight = int8(a) > int8(b)
		lowest, top = -127, 127
		a, b = vkfmtMax(int64(int8(a)), lowest), vkfmtMax(int64(int8(b)), lowest)
	}
	const half = 1 << 31
	start := 35*a*unit + half
	step := (b - a) * unit * (7 - 2*int64(vkfmtOneIf(hasEight)))
	sixth, seventh := 35*lowest*unit+half, 35*top*unit+half
	if hasEight {
		sixth, seventh = start+5*step, start+6*step
	}
	palette[0] = uint16(start >> 32)
	palette[1] = uint16((35*b*unit + half) >> 32)
	palette[2] = uint16((start + step) >> 32)
	palette[3] = uint16((start + 2*step) >> 32)
	palette[4] = uint16((start + 3*step) >> 32)
	palette[5] = uint16((start + 4*step) >> 32)
	palette[6] = uint16(sixth >> 32)
	palette[7] = uint16(seventh >> 32)
}

func vkfmtBc4Block(block uint64, unit int64, out []byte, pitch int) {
	var palette [8]uint16
	vkfmtRgtcPalette(block, unit, &palette)
	for y, indices := 0, block>>16; y < 4; y, indices = y+1, indices>>12 {
		left := uint64(palette[indices&7]) | uint64(palette[indices>>3&7])<<16
		vkfmtStore64(out, y*pitch, left|uint64(palette[indices>>6&7])<<32|uint64(palette[indices>>9&7])<<48)
	}
}

func vkfmtBc5Block(block vkfmtBits128, unit int64, out []byte, pitch int) {
	var reds, greens [8]uint16
	vkfmtRgtcPalette(block.low, unit, &reds)
	vkfmtRgtcPalette(block.high, unit, &greens)
	for y, r, g := 0, block.low>>16, block.high>>16; y < 4; y, r, g = y+1, r>>12, g>>12 {
		row := vkfmtRow16(out, y*pitch)
		vkfmtStore32(row, 0, uint64(reds[r&7])|uint64(greens[g&7])<<16)
		vkfmtStore32(row, 4, uint64(reds[r>>3&7])|uint64(greens[g>>3&7])<<16)
		vkfmtStore32(row, 8, uint64(reds[r>>6&7])|uint64(greens[g>>6&7])<<16)
		vkfmtStore32(row, 12, uint64(reds[r>>9&7])|uint64(greens[g>>9&7])<<16)
	}
}

func vkfmtReadRgtc(source *vkfmtSource, strip vkfmtStrip) {
	blocks := source.blocksOf(strip)
	unit := int64(vkfmtRgtcToUnorm16)
	if source.format.Numeric() == FormatNumericSnorm {
		unit = vkfmtRgtcToSnorm16
	}
	size := source.planes[0].elementSize
	// A row of a block's texels is as long as the block.
	for at := 0; at < len(blocks); at += size {
		if size == 8 {
			vkfmtBc4Block(vkfmtLoad64(blocks, at), unit, strip.staging[at:], strip.pitch)
		} else {
			vkfmtBc5Block(vkfmtLoad128(blocks, at), unit, strip.staging[at:], strip.pitch)
		}
	}
}
