package vkformat

import "math/bits"

// BC7 has up to three subsets of texels, each of which blends two endpoints.

// vkfmtBptcIndices is the 16 indices of a block, each of the same width.
type vkfmtBptcIndices struct {
	indices uint64
	bits    uint32
}

// withAnchor puts the missing top bit of an anchor's index back, as a 0.
func (x vkfmtBptcIndices) withAnchor(anchor uint8) vkfmtBptcIndices {
	below := uint64(1)<<((uint32(anchor)*x.bits+x.bits-1)&63) - 1
	return vkfmtBptcIndices{x.indices&below | x.indices&^below<<1, x.bits}
}

func (x vkfmtBptcIndices) withAnchors(subsets uint32, p *vkfmtBptcPartition) vkfmtBptcIndices {
	x = x.withAnchor(0)
	if subsets > 1 {
		x = x.withAnchor(p.earlierAnchor)
	}
	if subsets > 2 {
		x = x.withAnchor(p.laterAnchor)
	}
	return x
}

func (x vkfmtBptcIndices) weights(weights *[16]uint8) {
	table := (*[16]uint8)(vkfmtBptcWeights[16*(x.bits-2):])
	mask := (uint64(1)<<x.bits - 1) & 15
	rest := x.indices
	for i := range weights {
		weights[i] = table[rest&mask]
		rest >>= x.bits & 7
	}
}

// endpoints reads all endpoints from a bit of the block on, and returns where the indices start.
func (m *vkfmtBc7Mode) endpoints(block vkfmtBits128, at uint32, ends *[6]vkfmtWideColor) uint32 {
	count := 2 * m.subsets
	pBits := m.endpointP + m.subsetP
	pAt := at + count*(3*m.color+m.alpha)
	ps := block.from(pAt)
	for c := uint32(0); c < 4; c++ {
		width := m.color
		if c == vkfmtAlphaChannel {
			width = m.alpha
		}
		fields := block.from(at + c*count*m.color)
		for e := uint32(0); e < count; e++ {
			value := uint32(0xFF)
			if width != 0 {
				value = vkfmtExpand8(vkfmtBitsOf(fields, e*width, width)<<(pBits&1)|vkfmtBitsOf(ps, e>>(m.subsetP&1), pBits), width+pBits)
			}
			ends[e] |= vkfmtWideColor(value) << (vkfmtWideShift(c) & 63)
		}
	}
	return pAt + m.subsets*(2*m.endpointP+m.subsetP)
}

// rotated exchanges alpha with the channel at a shift.
func (c vkfmtWideColor) rotated(shift uint32) vkfmtWideColor {
	difference := (c>>shift ^ c>>vkfmtWideShift(vkfmtAlphaChannel)) & 0xFF
	return c ^ difference<<shift ^ difference<<vkfmtWideShift(vkfmtAlphaChannel)
}

// blendApart is for modes 4 and 5, which have one subset, and an index of its own for one channel.
func (m *vkfmtBc7Mode) blendApart(block vkfmtBits128, at, flags uint32, first, second vkfmtWideColor, texels *[16]uint32) {
	var weights, secondWeights [16]uint8
	vkfmtBptcIndices{block.from(at), m.index}.withAnchor(0).weights(&weights)
	vkfmtBptcIndices{block.from(at + 16*m.index - 1), m.secondIndex}.withAnchor(0).weights(&secondWeights)
	shift := vkfmtWideShift((flags&3 + 3) % 4)
	bySecond := vkfmtWideColor(0xFF) << shift
	if flags>>2 != 0 {
		bySecond = ^bySecond
	}
	first = first.rotated(shift)
	second = second.rotated(shift)
	start := 64*first + 32*vkfmtEachChannel
	slope := second&^bySecond - first&^bySecond
	secondSlope := second&bySecond - first&bySecond
	for i := range texels {
		texels[i] = ((start + slope*vkfmtWideColor(weights[i]) + secondSlope*vkfmtWideColor(secondWeights[i])) >> 6).rgba8()
	}
}

func vkfmtBc7Block(block vkfmtBits128, texels *[16]uint32) {
	mode := uint32(bits.TrailingZeros8(uint8(block.low)))
	if mode == 8 {
		*texels = [16]uint32{}
		return
	}
	m := &vkfmtBc7Modes[mode]
	flagBits := m.partition + m.rotation + m.selection
	flags := vkfmtBitsOf(block.low, mode+1, flagBits)
	var ends [6]vkfmtWideColor
	at := m.endpoints(block, mode+1+flagBits, &ends)
	if m.secondIndex != 0 {
		m.blendApart(block, at, flags, ends[0], ends[1], texels)
		return
	}
	var starts, slopes [4]vkfmtWideColor
	for s := uint32(0); s < m.subsets; s++ {
		starts[s] = 64*ends[2*s] + 32*vkfmtEachChannel
		slopes[s] = ends[2*s+1] - ends[2*s]
	}
	p := &vkfmtBptcPartitions[64*(m.subsets/3)+flags]
	subsets := p.subsets * uint32(vkfmtOneIf(m.subsets > 1))
	var weights [16]uint8
	vkfmtBptcIndices{block.from(at), m.index}.withAnchors(m.subsets, p).weights(&weights)
	for i, weight := range &weights {
		texels[i] = ((starts[subsets&3] + slopes[subsets&3]*vkfmtWideColor(weight)) >> 6).rgba8()
		subsets >>= 2
	}
}

func vkfmtReadBc7(source *vkfmtSource, strip vkfmtStrip) {
	blocks := source.blocksOf(strip)
	var texels [16]uint32
	for i := 0; 16*i < len(blocks); i++ {
		vkfmtBc7Block(vkfmtLoad128(blocks, 16*i), &texels)
		strip.put(i, &texels)
	}
}
