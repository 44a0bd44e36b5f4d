package vkformat

import "math"

// vkfmtAstc decodes ASTC, in the specification's modes decode_unorm8 and, for SFLOAT, decode_float16.
type vkfmtAstc struct {
	footprint [3]uint32
	// steps has, on each axis, the 1024ths of the footprint from one texel to the next.
	steps           [3]uint32
	z               uint32
	isFloat, isSRGB bool
	pitch           int
	block           vkfmtAstcBlock
	// points has the grid's weights, and room for those that blending reads with a factor of 0.
	points     [128]uint32
	weights    [vkfmtAstcMaxSide * vkfmtAstcMaxSide]uint32
	partitions [vkfmtAstcMaxSide * vkfmtAstcMaxSide]uint8
}

func (a *vkfmtAstc) fill(texel uint64, out []byte) {
	for y := 0; y < int(a.footprint[1]); y++ {
		for x := 0; x < int(a.footprint[0]); x++ {
			if a.isFloat {
				vkfmtStore64(out, y*a.pitch+8*x, texel)
			} else {
				vkfmtStore32(out, y*a.pitch+4*x, texel)
			}
		}
	}
}

// errorTexel returns the texel of an illegal block: four NaNs, or magenta.
func (a *vkfmtAstc) errorTexel() uint64 {
	if a.isFloat {
		return math.MaxUint64
	}
	return uint64(vkfmtRGBA8(255, 0, 255, 255))
}

// vkfmtAstcLinearHalf returns the half float for 65536ths, rounded towards zero. The highest code is 1.
func vkfmtAstcLinearHalf(code uint32) uint32 {
	switch {
	case code == 0xFFFF:
		return 0x3C00
	case code < 4:
		return code << 8
	}
	return math.Float32bits(float32(code))>>13 - (127+16-15)<<10
}

// vkfmtAstcLogarithmicHalf returns the half float for a value that is nearly a logarithm.
func vkfmtAstcLogarithmicHalf(code uint32) uint32 {
	m := int32(code & 0x7FF)
	return vkfmtMin(code>>11<<10+uint32(3*m+vkfmtMax(m-512, 0)+vkfmtMax(m-1536, 0))>>3, 0x7BFF)
}

// voidExtent returns the one texel of such a block.
func (a *vkfmtAstc) voidExtent(block vkfmtBits128) (texel uint64) {
	start := uint32(10)
	width := uint32(9)
	isLegal := true
	if a.footprint[2] == 1 {
		start = 12
		width = 13
		isLegal = vkfmtBitsOf(block.low, 10, 2) == 3
	}
	hasExtent := ^block.low>>start != 0
	for at := start; hasExtent && at < 64; at += 2 * width {
		isLegal = isLegal && vkfmtBitsOf(block.low, at, width) < vkfmtBitsOf(block.low, at+width, width)
	}
	switch isHDR := vkfmtBitsOf(block.low, 9, 1) != 0; {
	case !isLegal || isHDR && !a.isFloat:
		return a.errorTexel()
	case isHDR:
		return block.high
	}
	for c := uint32(0); c < 4; c++ {
		code := vkfmtBitsOf(block.high, 16*c, 16)
		if a.isFloat {
			texel |= uint64(vkfmtAstcLinearHalf(code)) << (16 * c)
		} else {
			texel |= uint64(code>>8) << (8 * c)
		}
	}
	return texel
}

// vkfmtAstcLine is the blend of a partition's endpoints, by the weights of both planes.
type vkfmtAstcLine struct{ start, slope, secondSlope vkfmtWideColor }

// blend8 blends endpoints of 8 bits, as if they had 16: UNORM repeats the byte, and sRGB appends 0x80.
func (a *vkfmtAstc) blend8(out []byte) {
	b := &a.block
	apart := vkfmtWideColor(0xFF*(b.planes-1)) << vkfmtWideShift(b.secondPlaneChannel)
	var lines [4]vkfmtAstcLine
	var values vkfmtAstcValues
	at := uint32(0)
	for p, mode := range b.endpointModes[:b.partitions] {
		first := vkfmtWide(255, 0, 255, 255)
		second := first
		if !mode.isHDR() {
			b.valuesFrom(at, &values)
			first, second = mode.ldr(&values)
		}
		lines[p] = vkfmtAstcLine{64*first + 32*vkfmtEachChannel, second&^apart - first&^apart, second&apart - first&apart}
		at += mode.valueCount()
	}
	a.blendLines(out, &lines)
}

func (a *vkfmtAstc) blendLines(out []byte, lines *[4]vkfmtAstcLine) {
	rowSize := 4 * int(a.footprint[0])
	at, rowEnd := 0, rowSize
	for i, weight := range a.weights[:a.footprint[0]*a.footprint[1]] {
		l := &lines[a.partitions[i]&3]
		sum := l.start + l.slope*vkfmtWideColor(weight&0xFFFF) + l.secondSlope*vkfmtWideColor(weight>>16)
		if !a.isSRGB {
			sum += sum>>8&vkfmtLowBytes - 32*vkfmtEachChannel
		}
		vkfmtStore32(out, at, uint64((sum >> 6).rgba8()))
		if at += 4; at == rowEnd {
			rowEnd += a.pitch
			at = rowEnd - rowSize
		}
	}
}

func (a *vkfmtAstc) blend16(out []byte) {
	b := &a.block
	var ends [4][2]vkfmtWideColor
	// logarithmic has the number of channels, from red on, that are so.
	var logarithmic [4]uint32
	var values vkfmtAstcValues
	at := uint32(0)
	for p, mode := range b.endpointModes[:b.partitions] {
		b.valuesFrom(at, &values)
		ends[p][0], ends[p][1] = mode.endpoints16(&values)
		logarithmic[p] = uint32(4*vkfmtOneIf(mode.isHDR()) - vkfmtOneIf(mode == vkfmtAstcHDRRGBLDRAlpha))
		at += mode.valueCount()
	}
	var shifts [4]uint32
	shifts[b.secondPlaneChannel] = 16 * (b.planes - 1)
	width := int(a.footprint[0])
	for i, weights := range a.weights[:width*int(a.footprint[1])] {
		p := a.partitions[i] & 3
		texel := uint64(0)
		for c := uint32(0); c < 4; c++ {
			weight := weights >> (shifts[c] & 31) & 0xFFFF
			code := (vkfmtBitsOf(uint64(ends[p][0]), vkfmtWideShift(c), 16)*(64-weight) + vkfmtBitsOf(uint64(ends[p][1]), vkfmtWideShift(c), 16)*weight + 32) >> 6
			if c < logarithmic[p] {
				code = vkfmtAstcLogarithmicHalf(code)
			} else {
				code = vkfmtAstcLinearHalf(code)
			}
			texel |= uint64(code) << (16 * c)
		}
		vkfmtStore64(out, i/width*a.pitch+i%width*8, texel)
	}
}

func (a *vkfmtAstc) decode(block vkfmtBits128, out []byte) {
	const voidExtentMode = 0x1FC
	if vkfmtBitsOf(block.low, 0, 9) == voidExtentMode {
		a.fill(a.voidExtent(block), out)
		return
	}
	if !a.block.unpack(block, &a.footprint) {
		a.fill(a.errorTexel(), out)
		return
	}
	a.infill()
	if a.block.partitions > 1 {
		a.partition()
	} else {
		a.partitions = [len(a.partitions)]uint8{}
	}
	if a.isFloat {
		a.blend16(out)
	} else {
		a.blend8(out)
	}
}

func vkfmtReadAstc(source *vkfmtSource, strip vkfmtStrip) {
	blocks := source.blocksOf(strip)
	shape := source.block
	numeric := source.format.Numeric()
	a := vkfmtAstc{
		footprint: [3]uint32{uint32(shape.width), uint32(shape.height), uint32(shape.depth)}, z: source.slice,
		isFloat: numeric == FormatNumericSfloat, isSRGB: numeric == FormatNumericSrgb, pitch: strip.pitch,
	}
	for axis, side := range a.footprint {
		a.steps[axis] = (1024 + side/2) / vkfmtMax(side-1, 1)
	}
	step := 4 * int(shape.width) << vkfmtOneIf(a.isFloat)
	for i := 0; 16*i < len(blocks); i++ {
		a.decode(vkfmtLoad128(blocks, 16*i), strip.staging[i*step:])
	}
}
