package vkformat

// BC1, BC2 and BC3 have two R5G6B5 endpoints and a 2-bit index for each texel, after 8 bytes of alpha in the latter two.

// vkfmtBc1Color spreads the channels of an R5G6B5 color out, so that one product weights all three.
func vkfmtBc1Color(color uint32) uint32 { return color>>11&31 | color>>5&63<<10 | color&31<<20 }

// vkfmtBc1Texel takes a sum of six colors to 8 bits a channel. It rounds ties up.
func vkfmtBc1Texel(sum uint32) uint32 {
	return vkfmtRGBA8((sum&1023*255+93)/186, (sum>>10&1023*255+189)/378, (sum>>20*255+93)/186, 0)
}

// vkfmtBc1Block leaves alpha 0 unless isBC1. Only BC1 itself has blocks of three colors and black, which is
// transparent if the format has alpha.
func vkfmtBc1Block(block uint64, isBC1, hasAlpha bool, texels *[16]uint32) {
	a := vkfmtBc1Color(uint32(block))
	b := vkfmtBc1Color(uint32(block >> 16))
	opaque := uint32(vkfmtOneIf(isBC1)) * 0xFF000000
	palette := [4]uint32{vkfmtBc1Texel(6*a) | opaque, vkfmtBc1Texel(6*b) | opaque}
	if isBC1 && uint16(block) <= uint16(block>>16) {
		palette[2] = vkfmtBc1Texel(3*(a+b)) | opaque
		palette[3] = uint32(vkfmtOneIf(!hasAlpha)) * opaque
	} else {
		palette[2] = vkfmtBc1Texel(4*a+2*b) | opaque
		palette[3] = vkfmtBc1Texel(2*a+4*b) | opaque
	}
	indices := block >> 32
	for i := 0; i < 16; i += 4 {
		texels[i] = palette[indices&3]
		texels[i+1] = palette[indices>>2&3]
		texels[i+2] = palette[indices>>4&3]
		texels[i+3] = palette[indices>>6&3]
		indices >>= 8
	}
}

func vkfmtBc2Alpha(block uint64, texels *[16]uint32) {
	for i := range texels {
		texels[i] |= uint32(block&15) * 0x11000000
		block >>= 4
	}
}

func vkfmtBc3Alpha(block uint64, texels *[16]uint32) {
	var blends [8]int32
	var palette [8]uint32
	vkfmtRgtcBlends(int32(byte(block)), int32(byte(block>>8)), byte(block) > byte(block>>8), 0, 255, &blends)
	for i, blend := range &blends {
		palette[i] = (uint32(blend) + 17) / 35 << 24
	}
	block >>= 16
	for i := range texels {
		texels[i] |= palette[block&7]
		block >>= 3
	}
}

func vkfmtReadS3tc(source *vkfmtSource, strip vkfmtStrip) vkfmtPlanes {
	blocks := source.blocksOf(strip)
	size := source.planes[0].elementSize
	scheme := source.codec.scheme
	hasAlpha := source.hasAlpha()
	var texels [16]uint32
	for i := 0; i*size < len(blocks); i++ {
		vkfmtBc1Block(vkfmtLoad64(blocks, i*size+size-8), scheme == vkfmtSchemeBC1, hasAlpha, &texels)
		switch scheme {
		case vkfmtSchemeBC2:
			vkfmtBc2Alpha(vkfmtLoad64(blocks, i*size), &texels)
		case vkfmtSchemeBC3:
			vkfmtBc3Alpha(vkfmtLoad64(blocks, i*size), &texels)
		}
		strip.put(i, &texels)
	}
	return vkfmtPlanes{strip.staging}
}
