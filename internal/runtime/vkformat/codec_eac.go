package vkformat

import "encoding/binary"

// EAC has, for each channel, a base, a scaled table of modifiers, and a 3-bit index for each texel. Like those of ETC2,
// its blocks are big-endian, and their texels run down the columns.

func vkfmtEacTable(block uint64) *[8]int16 { return (*[8]int16)(vkfmtEacModifiers[block>>48&15*8:]) }

// vkfmtEacAdd sets each texel's bits that its index selects from a palette.
func vkfmtEacAdd(block uint64, palette *[8]uint32, texels *[16]uint32) {
	for x := 3; x >= 0; x-- {
		texels[x+12] |= palette[block&7]
		texels[x+8] |= palette[block>>3&7]
		texels[x+4] |= palette[block>>6&7]
		texels[x] |= palette[block>>9&7]
		block >>= 12
	}
}

// vkfmtEacChannel adds one channel of 16 bits to the texels, times place.
func vkfmtEacChannel(block uint64, isSigned bool, place uint32, texels *[16]uint32) {
	multiplier := vkfmtMax(8*int32(block>>52&15), 1)
	var palette [8]uint32
	if isSigned {
		base := 8 * vkfmtMax(int32(int8(block>>56)), -127)
		for i, modifier := range vkfmtEacTable(block) {
			value := vkfmtClampInt(base+int32(modifier)*multiplier, -1023, 1023)
			palette[i] = uint32(uint16(32*value+value/32)) * place
		}
	} else {
		base := 8*int32(block>>56) + 4
		for i, modifier := range vkfmtEacTable(block) {
			value := uint32(vkfmtClampInt(base+int32(modifier)*multiplier, 0, 2047))
			palette[i] = (value<<5 | value>>6) * place
		}
	}
	vkfmtEacAdd(block, &palette, texels)
}

func vkfmtReadEac(source *vkfmtSource, strip vkfmtStrip) {
	blocks := source.blocksOf(strip)
	isSigned := source.format.Numeric() == FormatNumericSnorm
	size := source.planes[0].elementSize
	for i := 0; i*size < len(blocks); i++ {
		var texels [16]uint32
		vkfmtEacChannel(binary.BigEndian.Uint64(blocks[i*size:]), isSigned, 1, &texels)
		if size == 8 {
			strip.put16(i, &texels)
			continue
		}
		vkfmtEacChannel(binary.BigEndian.Uint64(blocks[i*size+8:]), isSigned, 1<<16, &texels)
		strip.put(i, &texels)
	}
}
