package vkformat

// BC6H has BC7's subsets and indices, on endpoints of up to 16 bits that become half floats.

func vkfmtBc6hUnquantize(code, bits uint32, isSigned bool) int32 {
	value := int32(code)
	top := int32(1)<<bits - 1
	highest := int32(0xFFFF)
	if isSigned {
		value = int32(vkfmtSignExtend(uint64(code), bits))
		top >>= 1
		highest >>= 1
	}
	sign := value >> 31
	switch magnitude := value ^ sign - sign; {
	case bits == 16 || value == 0:
		return value
	case magnitude < top:
		highest = (magnitude<<15 + 0x4000) >> (bits - 1)
	}
	return highest ^ sign - sign
}

// vkfmtBc6hHalf returns the half float for an interpolated value, which is still in 64ths. Signed values have one bit less.
func vkfmtBc6hHalf(sum, scale int32) uint64 {
	sign := sum >> 31
	return uint64((sum>>6^sign-sign)*scale>>6 | sign&0x8000)
}

// vkfmtBc6hLine is the blend of two endpoints: start + slope * weight, for red, green and blue.
type vkfmtBc6hLine struct{ starts, slopes [3]int32 }

func (m *vkfmtBc6hMode) lines(block []byte, isSigned bool, lines *[2]vkfmtBc6hLine) {
	var values [16]uint32
	for _, r := range m.runs {
		values[r.value&15] |= uint32(vkfmtLoad32(block, int(r.at/8))) >> (r.at % 8) & uint32(r.mask) << (r.shift & 15)
	}
	bits := uint32(m.firstBits)
	for c, laterBits := range [3]uint8{m.redBits, m.greenBits, m.blueBits} {
		var ends [4]int32
		for e := 0; e < 2+2*vkfmtOneIf(m.hasTwoSubsets); e++ {
			code := values[4*c+e]
			if e != 0 && !m.isAbsolute {
				code = vkfmtBitsOf(uint64(values[4*c])+uint64(vkfmtSignExtend(uint64(code), uint32(laterBits))), 0, bits)
			}
			ends[e] = vkfmtBc6hUnquantize(code, bits, isSigned)
		}
		for s := range lines {
			lines[s].starts[c] = 64*ends[2*s] + 32
			lines[s].slopes[c] = ends[2*s+1] - ends[2*s]
		}
	}
}

func vkfmtBc6hBlock(block []byte, isSigned bool, out []byte, pitch int) {
	const halfOne = 0x3C00
	number := block[0] & 31
	if number&2 == 0 {
		number &= 1
	}
	m := &vkfmtBc6hModes[number]
	var lines [2]vkfmtBc6hLine
	if len(m.runs) != 0 {
		m.lines(block, isSigned, &lines)
	}
	high := vkfmtLoad64(block, 8)
	p := &vkfmtBptcPartitions[vkfmtBitsOf(high, 77-64, 5)]
	subsets := uint32(0)
	var weights [16]uint8
	if m.hasTwoSubsets {
		subsets = p.subsets
		vkfmtBptcIndices{high >> (82 - 64), 3}.withAnchors(2, p).weights(&weights)
	} else {
		vkfmtBptcIndices{high >> (65 - 64), 4}.withAnchor(0).weights(&weights)
	}
	scale := int32(31) << vkfmtOneIf(isSigned)
	for i, w := range &weights {
		l := &lines[subsets&1]
		r := vkfmtBc6hHalf(l.starts[0]+l.slopes[0]*int32(w), scale)
		g := vkfmtBc6hHalf(l.starts[1]+l.slopes[1]*int32(w), scale)
		b := vkfmtBc6hHalf(l.starts[2]+l.slopes[2]*int32(w), scale)
		vkfmtStore64(out, i/4*pitch+i%4*8, r|g<<16|b<<32|halfOne<<48)
		subsets >>= 2
	}
}

func vkfmtReadBc6h(source *vkfmtSource, strip vkfmtStrip) {
	blocks := source.blocksOf(strip)
	isSigned := source.format.Numeric() == FormatNumericSfloat
	for at := 0; at < len(blocks); at += 16 {
		vkfmtBc6hBlock(blocks[at:at+16], isSigned, strip.staging[2*at:], strip.pitch)
	}
}
