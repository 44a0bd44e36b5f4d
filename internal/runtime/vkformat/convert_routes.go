package vkformat

// vkfmtRoute is the way from the source to a channel of the destination. All but the fixed one give what floats
// give, so only that choice must be the same as in C.
type vkfmtRoute int

const (
	vkfmtRouteNone vkfmtRoute = iota
	vkfmtRouteConstant
	vkfmtRouteMove
	vkfmtRouteRescale
	vkfmtRouteFixed
	vkfmtRouteFloats
)

func (f *vkfmtField) byteCount() uint32 { return (f.offset%8 + f.bits + 7) / 8 }

func (f *vkfmtField) isShortUnorm() bool { return f.coding == vkfmtCodingUnorm && f.byteCount() <= 2 }

func (f *vkfmtField) isHalf() bool {
	return f.coding == vkfmtCodingFloat && f.bits == 16 && f.exponentBits == 5
}

func (side *vkfmtSide) all(is func(vkfmtField) bool) bool {
	for _, f := range side.fields {
		if f.bits != 0 && !is(f) {
			return false
		}
	}
	return true
}

func (side *vkfmtSide) hasShortUnorms() bool {
	return side.size <= 16 && side.all(func(f vkfmtField) bool { return f.isShortUnorm() })
}

// suitsFixedPoint reports whether at least 4 bits are left below each code, or 2 where each comes from one channel.
func (p *vkfmtPair) suitsFixedPoint() bool {
	widest := uint32(vkfmtSumBits - 2)
	if p.changesMatrix() {
		widest = vkfmtSumBits - 4
	}
	// A swizzle can make Y'CbCr of a narrow alpha, whose products would leave the 16 bits that C's vectors have.
	for c := 0; c < 3; c++ {
		if bits := p.from.fields[c].bits; p.from.model >= FormatModel709 && p.changesMatrix() && bits != 0 && bits < 8 {
			return false
		}
	}
	isNarrow := p.to.all(func(f vkfmtField) bool { return f.bits <= widest || f.channel == vkfmtAlphaChannel })
	return isNarrow && !p.needsFloats && p.from.hasShortUnorms() && p.to.hasShortUnorms()
}

// onlyWidens reports whether a narrow range only gets more bits, which are zeros.
func (p *vkfmtPair) onlyWidens(to, from *vkfmtField) bool {
	areNarrow := p.to.valueRange == FormatRangeNarrow && p.from.valueRange == FormatRangeNarrow
	return p.hasModel && areNarrow && !p.changesMatrix() && from.bits == p.from.videoBits && from.bits <= to.bits
}

// holdsHalves reports whether the side is nothing but half floats, whose NaNs one pass over a row can make alike.
func (side *vkfmtSide) holdsHalves() bool {
	return side.size%2 == 0 && side.all(func(f vkfmtField) bool { return f.isHalf() && f.offset%16 == 0 })
}

func (p *vkfmtPair) route(c int) vkfmtRoute {
	from := &p.from.fields[c]
	to := &p.to.fields[c]
	canMove := (from.offset+from.bits)%8 == (to.offset+to.bits)%8 && from.byteCount() <= 8
	isAlike := from.coding == to.coding && from.bits == to.bits && from.exponentBits == to.exponentBits
	switch mixed := p.isMixed(c); {
	case to.bits == 0:
		return vkfmtRouteNone
	case c != vkfmtAlphaChannel && p.needsFloats || to.coding == vkfmtCodingMantissa:
		return vkfmtRouteFloats
	case mixed && canMove && p.onlyWidens(to, from) && !p.needsMean(to, from):
		return vkfmtRouteMove
	case mixed && p.suitsFixedPoint():
		return vkfmtRouteFixed
	case mixed:
		return vkfmtRouteFloats
	case from.bits == 0:
		return vkfmtRouteConstant
	case isAlike && canMove && (from.lossless || p.areIntegers || p.isVerbatim || p.to.holdsHalves()):
		return vkfmtRouteMove
	case from.isShortUnorm() && to.isShortUnorm() && from.bits+to.bits <= 24:
		return vkfmtRouteRescale
	}
	return vkfmtRouteFloats
}
