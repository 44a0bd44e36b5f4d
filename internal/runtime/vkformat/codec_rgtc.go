package vkformat

// BC4 and BC5 have, for each channel, two endpoints and a 3-bit index for each texel.

// vkfmtRgtcBlends fills in the eight values of a channel in 35ths, from the endpoints a and b.
func vkfmtRgtcBlends(a, b int32, hasEight bool, lowest, top int32, blends *[8]int32) {
	blends[0] = 35 * a
	blends[1] = 35 * b
	step := 7 * (b - a)
	if hasEight {
		step = 5 * (b - a)
	}
	for i := int32(1); i < 7; i++ {
		blends[i+1] = 35*a + i*step
	}
	if !hasEight {
		blends[6] = 35 * lowest
		blends[7] = 35 * top
	}
}

// vkfmtRgtcPalette fills in the codes of 16 bits. No value lies on a tie.
func vkfmtRgtcPalette(block uint64, isSigned bool, palette *[8]uint32) {
	var blends [8]int32
	if !isSigned {
		vkfmtRgtcBlends(int32(byte(block)), int32(byte(block>>8)), byte(block) > byte(block>>8), 0, 255, &blends)
		for i, blend := range &blends {
			palette[i] = (uint32(blend)*257 + 17) / 35
		}
		return
	}
	a := int32(int8(block))
	b := int32(int8(block >> 8))
	vkfmtRgtcBlends(vkfmtMax(a, -127), vkfmtMax(b, -127), a > b, -127, 127, &blends)
	for i, blend := range &blends {
		// It is raised, so that no negative number is divided.
		palette[i] = ((uint32(blend+35*127)*32767+35*127/2)/(35*127) - 32767) & 0xFFFF
	}
}

// vkfmtRgtcAdd moves the texels' channels up by 16 bits, and puts another below them.
func vkfmtRgtcAdd(block uint64, isSigned bool, texels *[16]uint32) {
	var palette [8]uint32
	vkfmtRgtcPalette(block, isSigned, &palette)
	block >>= 16
	for i := range texels {
		texels[i] = texels[i]<<16 | palette[block&7]
		block >>= 3
	}
}

func vkfmtReadRgtc(source *vkfmtSource, strip vkfmtStrip) vkfmtPlanes {
	blocks := source.blocksOf(strip)
	isSigned := source.Format.Numeric() == FormatNumericSnorm
	size := source.planes[0].elementSize
	for i := 0; i*size < len(blocks); i++ {
		var texels [16]uint32
		if size == 8 {
			vkfmtRgtcAdd(vkfmtLoad64(blocks, 8*i), isSigned, &texels)
			strip.put16(i, &texels)
			continue
		}
		vkfmtRgtcAdd(vkfmtLoad64(blocks, 16*i+8), isSigned, &texels)
		vkfmtRgtcAdd(vkfmtLoad64(blocks, 16*i), isSigned, &texels)
		strip.put(i, &texels)
	}
	return vkfmtPlanes{strip.staging}
}
