package vkformat

import "math/bits"

// This is where the parts of an ASTC block are, and its integer sequences.

// vkfmtAstcMode is what a block's first 11 bits say.
type vkfmtAstcMode struct {
	// grid is the size of the grid of weights.
	grid [3]uint32
	// There is a second weight for one channel if planes is 2.
	planes, weightCount, weightBits uint32
	weightRange                     *vkfmtAstcRange
}

func (r *vkfmtAstcRange) sequenceBits(count uint32) uint32 { return (count*uint32(r.cost) + 14) / 15 }

// These two give a width of 0 for a reserved mode. They report false if bits 9 and 10 belong to the grid.

func vkfmtAstcGrid2D(mode uint64) (width, height, depth uint32, hasFlags bool) {
	a := vkfmtBitsOf(mode, 5, 2)
	b := vkfmtBitsOf(mode, 7, 2)
	layout := vkfmtBitsOf(mode, 2, 2)
	if mode&3 == 0 {
		layout = 4 + b
	}
	switch {
	case layout == 0:
		return b + 4, a + 2, 1, true
	case layout == 1:
		return b + 8, a + 2, 1, true
	case layout == 2:
		return a + 2, b + 8, 1, true
	case layout == 3 && b < 2:
		return a + 2, b + 6, 1, true
	case layout == 3:
		return b, a + 2, 1, true
	case layout == 4:
		return 12, a + 2, 1, true
	case layout == 5:
		return a + 2, 12, 1, true
	case layout == 6:
		return a + 6, vkfmtBitsOf(mode, 9, 2) + 6, 1, false
	case a < 2:
		return 6 + 4*a, 10 - 4*a, 1, true
	}
	return 0, 0, 0, true
}

func vkfmtAstcGrid3D(mode uint64) (width, height, depth uint32, hasFlags bool) {
	a := vkfmtBitsOf(mode, 5, 2)
	b := vkfmtBitsOf(mode, 7, 2)
	c := vkfmtBitsOf(mode, 9, 2)
	switch {
	case mode&3 != 0:
		return a + 2, b + 2, vkfmtBitsOf(mode, 2, 2) + 2, true
	case b == 0:
		return 6, c + 2, a + 2, false
	case b == 1:
		return a + 2, 6, c + 2, false
	case b == 2:
		return a + 2, c + 2, 6, false
	case a == 3:
		return 0, 0, 0, true
	}
	grid := [3]uint32{2, 2, 2}
	grid[a] = 6
	return grid[0], grid[1], grid[2], true
}

// read reports false for a mode that is reserved, or illegal for the footprint.
func (m *vkfmtAstcMode) read(mode uint64, footprint *[3]uint32) bool {
	var hasFlags bool
	if footprint[2] == 1 {
		m.grid[0], m.grid[1], m.grid[2], hasFlags = vkfmtAstcGrid2D(mode)
	} else {
		m.grid[0], m.grid[1], m.grid[2], hasFlags = vkfmtAstcGrid3D(mode)
	}
	number := vkfmtBitsOf(mode, 0, 2)
	if number == 0 {
		number = vkfmtBitsOf(mode, 2, 2)
	}
	if number == 0 || m.grid[0] == 0 || m.grid[0] > footprint[0] || m.grid[1] > footprint[1] || m.grid[2] > footprint[2] {
		return false
	}
	flags := vkfmtBitsOf(mode, 9, 2) * uint32(vkfmtOneIf(hasFlags))
	m.weightRange = &vkfmtAstcRanges[2*(number-1)+vkfmtBitsOf(mode, 4, 1)+flags&1*6]
	m.planes = 1 + flags>>1
	m.weightCount = m.grid[0] * m.grid[1] * m.grid[2] * m.planes
	m.weightBits = m.weightRange.sequenceBits(m.weightCount)
	return m.weightCount <= 64 && m.weightBits >= 24 && m.weightBits <= 96
}

// below keeps the bits below end, which is below 128.
func (b vkfmtBits128) below(end uint32) vkfmtBits128 {
	mask := uint64(1)<<(end%64) - 1
	if end < 64 {
		return vkfmtBits128{b.low & mask, 0}
	}
	return vkfmtBits128{b.low, b.high & mask}
}

// read looks the values of a sequence up in a table. It may write up to four values too many. Trits come in groups of
// five and quints of three, in which a piece of the packed digits follows each value's own bits.
func (r *vkfmtAstcRange) read(block vkfmtBits128, at, count uint32, table, out []uint8) {
	n := uint32(r.bits) & 15
	mask := uint64(1)<<n - 1
	block = block.below(at + r.sequenceBits(count))
	value := func(digits uint16, low uint64) uint8 { return table[uint64(digits&7)<<(n&15)|low&mask] }
	switch r.radix {
	case 3:
		for i := uint32(0); i < count; i += 5 {
			g0 := block.from(at)
			g1 := g0 >> n >> 2
			g2 := g1 >> n >> 2
			g3 := g2 >> n >> 1
			g4 := g3 >> n >> 2
			trits := vkfmtAstcTrits[uint8(g0>>n&3|g1>>n&3<<2|g2>>n&1<<4|g3>>n&3<<5|g4>>n<<7)]
			five := (*[5]uint8)(out[i : i+5 : i+5])
			five[0] = value(trits, g0)
			five[1] = value(trits>>3, g1)
			five[2] = value(trits>>6, g2)
			five[3] = value(trits>>9, g3)
			five[4] = value(trits>>12, g4)
			at += 5*n + 8
		}
	case 5:
		for i := uint32(0); i < count; i += 3 {
			g0 := block.from(at)
			g1 := g0 >> n >> 3
			g2 := g1 >> n >> 2
			quints := vkfmtAstcQuints[(g0>>n&7|g1>>n&3<<3|g2>>n<<5)&127]
			three := (*[3]uint8)(out[i : i+3 : i+3])
			three[0] = value(quints, g0)
			three[1] = value(quints>>3, g1)
			three[2] = value(quints>>6, g2)
			at += 3*n + 7
		}
	default:
		for i := uint32(0); i < count; i += 4 {
			group := block.from(at)
			four := (*[4]uint8)(out[i:])
			for k := range four {
				four[k] = table[group&mask]
				group >>= n
			}
			at += 4 * n
		}
	}
}

// vkfmtAstcBlock is a block that is taken apart.
type vkfmtAstcBlock struct {
	vkfmtAstcMode
	partitions, seed, secondPlaneChannel uint32
	// Each partition has a color endpoint mode, whose values come in turn.
	endpointModes [4]vkfmtAstcEndpointMode
	values        [18 + 8]uint8
	// Blending reads one point past the grid on each axis, with a factor of 0. A byte can index all of this.
	weights [256]uint8
}

// readEndpointModes returns where the bits for color values end.
func (b *vkfmtAstcBlock) readEndpointModes(block vkfmtBits128) uint32 {
	end := 128 - b.weightBits
	selector := vkfmtBitsOf(block.low, 23, 2)
	fields := uint64(vkfmtBitsOf(block.low, 25, 4))
	switch {
	case b.partitions == 1:
		b.endpointModes[0] = vkfmtAstcEndpointMode(vkfmtBitsOf(block.low, 13, 4))
	case selector == 0:
		for i := range b.endpointModes {
			b.endpointModes[i] = vkfmtAstcEndpointMode(fields)
		}
	default:
		end -= 3*b.partitions - 4
		fields |= block.from(end) << 4
		for i := uint32(0); i < b.partitions; i++ {
			b.endpointModes[i] = vkfmtAstcEndpointMode((selector-1+vkfmtBitsOf(fields, i, 1))<<2 | vkfmtBitsOf(fields, b.partitions+2*i, 2))
		}
	}
	b.secondPlaneChannel = uint32(block.from(end-2) & 3)
	return end - 2*(b.planes-1)
}

// unpack reports false for an illegal block.
func (b *vkfmtAstcBlock) unpack(block vkfmtBits128, footprint *[3]uint32) bool {
	const leastColorRange = 4
	if !b.read(block.low, footprint) {
		return false
	}
	b.partitions = vkfmtBitsOf(block.low, 11, 2) + 1
	b.seed = vkfmtBitsOf(block.low, 13, 10)
	start := 17 + 12*uint32(vkfmtOneIf(b.partitions > 1))
	end := b.readEndpointModes(block)
	count := uint32(0)
	for _, mode := range b.endpointModes[:b.partitions] {
		count += mode.valueCount()
	}
	if count > 18 || b.partitions+b.planes > 5 || start+vkfmtAstcRanges[leastColorRange].sequenceBits(count) > end {
		return false
	}
	// Colors have the greatest range for which there is room.
	i := len(vkfmtAstcRanges) - 1
	for count*uint32(vkfmtAstcRanges[i].cost) > 15*(end-start) {
		i--
	}
	vkfmtAstcRanges[i].read(block, start, count, vkfmtAstcColorValues[vkfmtAstcRanges[i].colors:], b.values[:])
	reversed := vkfmtBits128{bits.Reverse64(block.high), bits.Reverse64(block.low)}
	b.weightRange.read(reversed, 0, b.weightCount, vkfmtAstcWeightValues[b.weightRange.weights:], b.weights[:])
	return true
}
