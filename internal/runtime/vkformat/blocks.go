package vkformat

// This is what the decoders of compressed blocks share. They follow the Khronos Data Format Specification 1.4.

// blocksOf returns the bytes of a strip's blocks.
func (s *vkfmtSource) blocksOf(strip vkfmtStrip) []byte {
	r := &s.planes[0]
	width := int(s.block.width)
	offset := strip.y/int(s.block.height)*r.pitch + strip.x/width*r.stride
	return r.data[offset:][:((strip.width-1)/width+1)*r.elementSize]
}

func (s *vkfmtSource) hasAlpha() bool { return s.format.ComponentCount() == 4 }

// vkfmtBitsOf returns count bits of a word, from bit at.
func vkfmtBitsOf(word uint64, at, count uint32) uint32 {
	return uint32(word>>(at&63)) & (1<<(count&31) - 1)
}

// vkfmtBits128 is a block of 128 bits.
type vkfmtBits128 struct{ low, high uint64 }

func vkfmtLoad128(blocks []byte, at int) vkfmtBits128 {
	return vkfmtBits128{vkfmtLoad64(blocks, at), vkfmtLoad64(blocks, at+8)}
}

// from returns the 64 bits from bit at on, which is below 128. Bits past the end are 0.
func (b vkfmtBits128) from(at uint32) uint64 {
	if at >= 64 {
		return b.high >> (at & 63)
	}
	return b.low>>at | b.high<<1<<(63-at)
}

func vkfmtClampInt(n, lowest, highest int32) int32 {
	if n < lowest {
		n = lowest
	}
	if n > highest {
		n = highest
	}
	return n
}

// vkfmtExpand8 repeats the top bits of a value, of 4 bits or more, until it has 8.
func vkfmtExpand8(value, bits uint32) uint32 { return value<<((8-bits)&7) | value>>((2*bits-8)&15) }

func vkfmtRGBA8(r, g, b, a uint32) uint32 { return r | g<<8 | b<<16 | a<<24 }

// vkfmtWideColor has 16 bits for each of red, blue, green and alpha, so that one multiplication weights all four. In
// that order, one shift makes a texel of it.
type vkfmtWideColor uint64

const (
	vkfmtEachChannel = 0x0001000100010001
	vkfmtLowBytes    = 0xFF * vkfmtEachChannel
)

func vkfmtWide(r, g, b, a uint32) vkfmtWideColor {
	return vkfmtWideColor(r|b<<16) | vkfmtWideColor(g|a<<16)<<32
}

// vkfmtWideShift returns the first bit of a channel in a wide color.
func vkfmtWideShift(channel uint32) uint32 { return 32*(channel%2) + 16*(channel/2%2) }

// rgba8 returns the low byte of each channel as a texel.
func (c vkfmtWideColor) rgba8() uint32 { return uint32(c&vkfmtLowBytes | c&vkfmtLowBytes>>24) }

// vkfmtRow16 returns 16 bytes, within which the compiler checks no bounds.
func vkfmtRow16(out []byte, at int) []byte { return (*[16]byte)(out[at : at+16 : at+16])[:] }

// put writes the texels of a strip's block number i, which have 4 bytes each.
func (s *vkfmtStrip) put(i int, texels *[16]uint32) {
	for y := 0; y < 4; y++ {
		row := vkfmtRow16(s.staging, y*s.pitch+16*i)
		four := (*[4]uint32)(texels[4*y : 4*y+4 : 4*y+4])
		vkfmtStore64(row, 0, uint64(four[0])|uint64(four[1])<<32)
		vkfmtStore64(row, 8, uint64(four[2])|uint64(four[3])<<32)
	}
}

// put16 does the same for texels of 2 bytes.
func (s *vkfmtStrip) put16(i int, texels *[16]uint32) {
	for y := 0; y < 4; y++ {
		four := (*[4]uint32)(texels[4*y:])
		vkfmtStore64(s.staging, y*s.pitch+8*i, uint64(four[0]|four[1]<<16)|uint64(four[2]|four[3]<<16)<<32)
	}
}
