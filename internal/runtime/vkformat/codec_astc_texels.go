package vkformat

// This is what each texel of one slice of an ASTC block gets: its weights and its partition.

const vkfmtAstcMaxSide = 12

// gridPosition returns where a texel lies in the grid of weights, in 16ths.
func (a *vkfmtAstc) gridPosition(axis int, texel uint32) uint32 {
	return (a.steps[axis]*texel*(a.block.grid[axis]-1) + 32) >> 6
}

func vkfmtAstcRoundWeights(sum uint32) uint32 { return (sum + 0x00080008) >> 4 & 0x007F007F }

// infill gives each texel the first plane's weight, and from bit 16 the second's.
func (a *vkfmtAstc) infill() {
	b := &a.block
	isWhole := b.grid == a.footprint && a.footprint[2] == 1
	points := a.points[:]
	if isWhole {
		points = a.weights[:]
	}
	points = points[:b.weightCount>>(b.planes-1)]
	if b.planes == 1 {
		for i := range points {
			points[i] = uint32(b.weights[uint8(i)])
		}
	} else {
		for i := range points {
			points[i] = uint32(b.weights[uint8(2*i)]) | uint32(b.weights[uint8(2*i+1)])<<16
		}
	}
	switch {
	case isWhole:
	case a.footprint[2] == 1:
		a.infill2D()
	default:
		a.infill3D()
	}
}

func (a *vkfmtAstc) infill2D() {
	width := a.footprint[0]
	var positions [vkfmtAstcMaxSide]uint32
	columns := positions[:width]
	for x := range columns {
		columns[x] = a.gridPosition(0, uint32(x))
	}
	for y := uint32(0); y < a.footprint[1]; y++ {
		row := a.gridPosition(1, y)
		upper := a.points[row/16*a.block.grid[0]:]
		vkfmtAstcInfillRow(a.weights[y*width:], columns, (*[17]uint32)(upper), (*[17]uint32)(upper[a.block.grid[0]:]), row%16)
	}
}

func vkfmtAstcInfillRow(out, columns []uint32, upper, lower *[17]uint32, down uint32) {
	out = out[:len(columns)]
	for x, column := range columns {
		i := column / 16 & 15
		across := column % 16
		both := (across*down + 8) >> 4
		left := upper[i]*(16-across-down+both) + lower[i]*(down-both)
		out[x] = vkfmtAstcRoundWeights(left + upper[i+1]*(across-both) + lower[i+1]*both)
	}
}

// infill3D blends the four corners of a simplex: from its cell's first corner, a step along each axis, in the order
// of the fractions from the largest.
func (a *vkfmtAstc) infill3D() {
	strides := [3]uint32{1, a.block.grid[0], a.block.grid[0] * a.block.grid[1]}
	for i := uint32(0); i < a.footprint[0]*a.footprint[1]; i++ {
		var steps [3]uint32
		at := uint32(0)
		for axis, texel := range [3]uint32{i % a.footprint[0], i / a.footprint[0], a.z} {
			position := a.gridPosition(axis, texel)
			at += position / 16 * strides[axis]
			steps[axis] = position%16<<8 | strides[axis]
		}
		largest := vkfmtMax(steps[0], vkfmtMax(steps[1], steps[2]))
		least := vkfmtMin(steps[0], vkfmtMin(steps[1], steps[2]))
		sum := uint32(0)
		rest := uint32(16)
		for _, step := range [4]uint32{largest, steps[0] + steps[1] + steps[2] - largest - least, least, 0} {
			sum += a.points[at] * (rest - step>>8)
			rest = step >> 8
			at += step & 0xFF
		}
		a.weights[i] = vkfmtAstcRoundWeights(sum)
	}
}

// vkfmtAstcHash is the specification's hash of a partition's seed.
func vkfmtAstcHash(p uint32) uint32 {
	p ^= p >> 15
	p *= 0xEEDE0891 // (1 - 2^17) * (1 + 2^7) * (1 + 2^4)
	p ^= p >> 5
	p += p << 16
	p ^= p >> 7
	p ^= p >> 3
	p ^= p << 6
	return p ^ p>>17
}

// ramps returns each partition's ramp over the block, as the 16-bit parts of words.
func (a *vkfmtAstc) ramps() (start uint64, slopes [3]uint64) {
	b := &a.block
	hash := uint64(vkfmtAstcHash(b.seed+1024*(b.partitions-1))) * 0x100000001
	bySeed := 5 - b.seed>>1&1
	byCount := 5 + uint32(vkfmtOneIf(b.partitions == 3))
	shifts := [3]uint32{byCount, bySeed}
	if b.seed&1 != 0 {
		shifts = [3]uint32{bySeed, byCount}
	}
	shifts[2] = shifts[^b.seed>>4&1]
	scale := 1 + uint32(vkfmtOneIf(a.footprint[0]*a.footprint[1]*a.footprint[2] < 31))
	for p := uint32(0); p < b.partitions; p++ {
		start |= uint64(vkfmtBitsOf(hash, 14-4*p, 6)) << (16 * p & 63)
		for axis, place := range [3]uint32{8 * p, 8*p + 4, 18 + 4*((p+2)%4)} {
			nibble := vkfmtBitsOf(hash, place, 4)
			slopes[axis] |= uint64(nibble*nibble>>(shifts[axis]&7)*scale) << (16 * p & 63)
		}
	}
	return start, slopes
}

// partition gives a texel to the highest of the ramps modulo 64, or of equals to the first.
func (a *vkfmtAstc) partition() {
	start, slopes := a.ramps()
	start += uint64(a.z) * slopes[2]
	for y := uint32(0); y < a.footprint[1]; y++ {
		ramps := start + uint64(y)*slopes[1]
		row := a.partitions[y*a.footprint[0]:][:a.footprint[0]]
		for x := range row {
			// Below each ramp goes a rank, which is highest for the first partition.
			ranked := ramps&(0x3F*vkfmtEachChannel)<<2 | 0x0000000100020003
			row[x] = uint8(^vkfmtMax(vkfmtMax(ranked&0xFFFF, ranked>>16&0xFFFF), vkfmtMax(ranked>>32&0xFFFF, ranked>>48)) & 3)
			ramps += slopes[0]
		}
	}
}
