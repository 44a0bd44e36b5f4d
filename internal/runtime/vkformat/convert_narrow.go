package vkformat

// suitsNarrowing reports whether texels of 16-bit UNORM codes go to bytes, and nothing else happens but moving.
func (p *vkfmtPlan) suitsNarrowing() bool {
	isOfBytes := func(count uint32) func(vkfmtField) bool {
		return func(f vkfmtField) bool {
			return f.coding == vkfmtCodingUnorm && f.bits == 8*count && f.offset%f.bits == 0
		}
	}
	arePlain := p.from.hasTexels && p.to.hasTexels && p.from.size <= 8 && p.from.size%2 == 0 && p.to.size <= 4
	return arePlain && !p.takes(vkfmtRouteFixed) && !p.takes(vkfmtRouteFloats) && p.from.all(isOfBytes(2)) && p.to.all(isOfBytes(1))
}

// narrowSource describes the source as it is after [vkfmtNarrowCodes].
func (p *vkfmtPlan) narrowSource() {
	for c := range p.from.fields {
		f := &p.from.fields[c]
		f.bits /= 2
		f.offset /= 2
		f.stride /= 2
		if p.routes[c] == vkfmtRouteRescale {
			p.routes[c] = vkfmtRouteMove
		}
	}
}

func (p *vkfmtPlan) narrow(out, in []byte, width int, scratch *vkfmtScratch) {
	g := &p.gathers[0]
	out = out[:width*g.size]
	if g.isCopy && 2*g.size == p.from.size {
		vkfmtNarrowCodes(out, in)
		return
	}
	vkfmtNarrowCodes(scratch.bytes[:width*p.from.size/2], in)
	g.run(out, &vkfmtPlanes{scratch.bytes[:]}, width)
}

// vkfmtNarrowPair rounds the 16-bit codes at the bottom of both halves of a word to 8 bits.
func vkfmtNarrowPair(codes uint64) uint64 {
	const each = 0x100000001
	biased := codes&(0xFFFF*each) + 128*each
	return (biased - biased>>8&(0x1FF*each)) >> 8 & (0xFF * each)
}

// vkfmtNarrowCodes gives each byte of out the nearest to a 16-bit code of in.
func vkfmtNarrowCodes(out, in []byte) {
	i := 0
	for ; i <= len(out)-4; i += 4 {
		codes := vkfmtLoad64(in, 2*i)
		bytes := vkfmtNarrowPair(codes) | vkfmtNarrowPair(codes>>16)<<8
		vkfmtStore32(out, i, bytes|bytes>>16)
	}
	for ; i < len(out); i++ {
		out[i] = byte(vkfmtNarrowPair(vkfmtLoad16(in, 2*i)))
	}
}
