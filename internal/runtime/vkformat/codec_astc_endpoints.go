package vkformat

// vkfmtAstcEndpointMode is one of ASTC's sixteen ways of making two endpoints of a partition's values.
type vkfmtAstcEndpointMode uint32

const (
	vkfmtAstcLuminance vkfmtAstcEndpointMode = iota
	vkfmtAstcLuminanceOffset
	vkfmtAstcHDRLuminance
	vkfmtAstcHDRLuminanceSmall
	vkfmtAstcLuminanceAlpha
	vkfmtAstcLuminanceAlphaOffset
	vkfmtAstcRGBScale
	vkfmtAstcHDRRGBScale
	vkfmtAstcRGB
	vkfmtAstcRGBOffset
	vkfmtAstcRGBScaleAlpha
	vkfmtAstcHDRRGB
	vkfmtAstcRGBA
	vkfmtAstcRGBAOffset
	vkfmtAstcHDRRGBLDRAlpha
	vkfmtAstcHDRRGBA
)

func (m vkfmtAstcEndpointMode) valueCount() uint32 { return uint32(m)/4*2 + 2 }

func (m vkfmtAstcEndpointMode) isHDR() bool {
	const modes = 1<<vkfmtAstcHDRLuminance | 1<<vkfmtAstcHDRLuminanceSmall | 1<<vkfmtAstcHDRRGBScale | 1<<vkfmtAstcHDRRGB | 1<<vkfmtAstcHDRRGBLDRAlpha | 1<<vkfmtAstcHDRRGBA
	return vkfmtBitsOf(modes, uint32(m), 1) != 0
}

type vkfmtAstcColor struct{ r, g, b, a int32 }

func (c vkfmtAstcColor) clamped(top int32) vkfmtWideColor {
	return vkfmtWide(uint32(vkfmtClampInt(c.r, 0, top)), uint32(vkfmtClampInt(c.g, 0, top)), uint32(vkfmtClampInt(c.b, 0, top)), uint32(vkfmtClampInt(c.a, 0, top)))
}

func (c vkfmtAstcColor) blueContracted() vkfmtAstcColor {
	return vkfmtAstcColor{(c.r + c.b) >> 1, (c.g + c.b) >> 1, c.b, c.a}
}

func vkfmtAstcGrey(luminance, alpha, top int32) vkfmtWideColor {
	return vkfmtAstcColor{luminance, luminance, luminance, alpha}.clamped(top)
}

// vkfmtAstcOrdered blue-contracts endpoints that are stored with the brighter first.
func vkfmtAstcOrdered(first, second vkfmtAstcColor) (_, _ vkfmtWideColor) {
	if second.r+second.g+second.b < first.r+first.g+first.b {
		return second.blueContracted().clamped(255), first.blueContracted().clamped(255)
	}
	return first.clamped(255), second.clamped(255)
}

// vkfmtAstcValues has a partition's values, and any after them.
type vkfmtAstcValues [8]int32

func (b *vkfmtAstcBlock) valuesFrom(at uint32, v *vkfmtAstcValues) {
	for i, value := range (*[8]uint8)(b.values[at:]) {
		v[i] = int32(value)
	}
}

// addOffsets turns each pair of a base and a signed 6-bit difference into two values.
func (v *vkfmtAstcValues) addOffsets() {
	for i := 0; i < len(v); i += 2 {
		v[i] = v[i]>>1 | v[i+1]&0x80
		v[i+1] = v[i] + v[i+1]<<25>>26
	}
}

// ldr makes wide colors of 8 bits a channel.
func (m vkfmtAstcEndpointMode) ldr(v *vkfmtAstcValues) (first, second vkfmtWideColor) {
	if m == vkfmtAstcLuminanceAlphaOffset || m == vkfmtAstcRGBOffset || m == vkfmtAstcRGBAOffset {
		v.addOffsets()
	}
	switch m {
	case vkfmtAstcLuminance:
		return vkfmtAstcGrey(v[0], 255, 255), vkfmtAstcGrey(v[1], 255, 255)
	case vkfmtAstcLuminanceOffset:
		return vkfmtAstcGrey(v[0]>>2|v[1]&0xC0, 255, 255), vkfmtAstcGrey(v[0]>>2+v[1], 255, 255)
	case vkfmtAstcLuminanceAlpha, vkfmtAstcLuminanceAlphaOffset:
		return vkfmtAstcGrey(v[0], v[2], 255), vkfmtAstcGrey(v[1], v[3], 255)
	case vkfmtAstcRGBScale:
		v[4] = 255
		v[5] = 255
		fallthrough
	case vkfmtAstcRGBScaleAlpha:
		color := vkfmtWide(uint32(v[0]), uint32(v[1]), uint32(v[2]), 0)
		return color*vkfmtWideColor(v[3])>>8&vkfmtLowBytes | vkfmtWide(0, 0, 0, uint32(v[4])), color | vkfmtWide(0, 0, 0, uint32(v[5]))
	case vkfmtAstcRGB, vkfmtAstcRGBOffset:
		v[6] = 255
		v[7] = 255
	}
	return vkfmtAstcOrdered(vkfmtAstcColor{v[0], v[2], v[4], v[6]}, vkfmtAstcColor{v[1], v[3], v[5], v[7]})
}

// HDR channels have 12 bits, in which this is 1.0.
const vkfmtAstcHDROne, vkfmtAstcHDRTop = 0x780, 0xFFF

// vkfmtAstcHDRColor makes a color whose largest channel, which is stored first, is the major one.
func vkfmtAstcHDRColor(major, first, second, third int32) vkfmtWideColor {
	channels := [3]int32{first, second, third}
	channels[0] = channels[major]
	channels[major] = first
	return vkfmtAstcColor{channels[0], channels[1], channels[2], vkfmtAstcHDROne}.clamped(vkfmtAstcHDRTop)
}

// A mode's spare bits each go to one of its four or six fields: 0xFB means bit B of field F.
var (
	// These fields are red, green, blue and the scale.
	vkfmtAstcScalePlaces = [6][7]uint8{
		{0x09, 0x08, 0x07, 0x0A, 0x06, 0x36, 0x35}, {0x08, 0x15, 0x07, 0x25, 0x06, 0x0A, 0x09}, {0x09, 0x08, 0x07, 0x06, 0x37, 0x36, 0x35},
		{0x08, 0x15, 0x07, 0x25, 0x06, 0x36, 0x35}, {0x16, 0x15, 0x26, 0x25, 0x06, 0x07, 0x35}, {0x16, 0x15, 0x26, 0x25, 0x06, 0x36, 0x35},
	}
	// These are a, b0, b1, c, d0 and d1.
	vkfmtAstcRGBPlaces = [8][6]uint8{
		{0x16, 0x26, 0x46, 0x56, 0x45, 0x55}, {0x16, 0x26, 0x17, 0x27, 0x45, 0x55}, {0x09, 0x36, 0x46, 0x56, 0x45, 0x55},
		{0x16, 0x26, 0x09, 0x36, 0x45, 0x55}, {0x16, 0x26, 0x17, 0x27, 0x09, 0x0A}, {0x09, 0x0A, 0x37, 0x36, 0x45, 0x55},
		{0x16, 0x26, 0x0B, 0x36, 0x09, 0x0A}, {0x09, 0x0A, 0x0B, 0x36, 0x45, 0x55},
	}
)

func vkfmtAstcPlaceSpareBits(places []uint8, spare, fields []int32) {
	for i, place := range places {
		fields[place>>4] |= spare[i] & 1 << (place & 15)
	}
}

func (v *vkfmtAstcValues) hdrRGBScale() (_, _ vkfmtWideColor) {
	mode := v[0] >> 6
	major := v[1]>>7 | v[2]>>7<<1
	if major == 3 {
		major = mode % 3
		mode = 4 + mode/3
	}
	f := [4]int32{v[0] & 0x3F, v[1] & 0x1F, v[2] & 0x1F, v[3] & 0x1F}
	vkfmtAstcPlaceSpareBits(vkfmtAstcScalePlaces[mode][:], []int32{v[1] >> 6, v[1] >> 5, v[2] >> 6, v[2] >> 5, v[3] >> 7, v[3] >> 6, v[3] >> 5}, f[:])
	for i := range f {
		f[i] <<= vkfmtMax(mode, 1)
	}
	if mode != 5 {
		f[1] = f[0] - f[1]
		f[2] = f[0] - f[2]
	}
	return vkfmtAstcHDRColor(major, f[0]-f[3], f[1]-f[3], f[2]-f[3]), vkfmtAstcHDRColor(major, f[0], f[1], f[2])
}

func (v *vkfmtAstcValues) hdrRGB() (_, _ vkfmtWideColor) {
	major := v[4]>>7 | v[5]>>7<<1
	if major == 3 {
		return vkfmtAstcHDRColor(0, v[0]<<4, v[2]<<4, v[4]&0x7F<<5), vkfmtAstcHDRColor(0, v[1]<<4, v[3]<<4, v[5]&0x7F<<5)
	}
	mode := v[1]>>7 | v[2]>>7<<1 | v[3]>>7<<2
	f := [6]int32{v[0] | v[1]&0x40<<2, v[2] & 0x3F, v[3] & 0x3F, v[1] & 0x3F, v[4] & 0x1F, v[5] & 0x1F}
	vkfmtAstcPlaceSpareBits(vkfmtAstcRGBPlaces[mode][:], []int32{v[2] >> 6, v[3] >> 6, v[4] >> 6, v[5] >> 6, v[4] >> 5, v[5] >> 5}, f[:])
	dBits := [8]uint32{7, 6, 7, 6, 5, 6, 5, 6}[mode]
	f[4] = int32(vkfmtSignExtend(uint64(f[4]), dBits))
	f[5] = int32(vkfmtSignExtend(uint64(f[5]), dBits))
	for i := range f {
		f[i] <<= 3 - mode/2
	}
	return vkfmtAstcHDRColor(major, f[0]-f[3], f[0]-f[1]-f[3]-f[4], f[0]-f[2]-f[3]-f[5]), vkfmtAstcHDRColor(major, f[0], f[0]-f[1], f[0]-f[2])
}

func (v *vkfmtAstcValues) hdrAlphas() (first, second int32) {
	mode := v[6]>>7 | v[7]>>7<<1
	if mode == 3 {
		return v[6] & 0x7F << 5, v[7] & 0x7F << 5
	}
	first = (v[6]&0x7F | v[7]&0x7F<<(mode+1)&0x780) << (4 - mode)
	difference := int32(vkfmtSignExtend(uint64(v[7]), uint32(6-mode))) << (4 - mode)
	return first, vkfmtClampInt(first+difference, 0, vkfmtAstcHDRTop)
}

func (v *vkfmtAstcValues) hdrLuminance(isSmall bool) (_, _ vkfmtWideColor) {
	first := v[0] << 4
	second := v[1] << 4
	switch coarse := v[0] >> 7; {
	case isSmall:
		differenceMask := int32(16)<<coarse - 1
		first = v[1]&^differenceMask<<4 | v[0]&0x7F<<(1+coarse)
		second = first + v[1]&differenceMask<<(1+coarse)
	case v[0] > v[1]:
		first = v[1]<<4 + 8
		second = v[0]<<4 - 8
	}
	return vkfmtAstcGrey(first, vkfmtAstcHDROne, vkfmtAstcHDRTop), vkfmtAstcGrey(second, vkfmtAstcHDROne, vkfmtAstcHDRTop)
}

func (c vkfmtWideColor) withAlpha(alpha int32) vkfmtWideColor {
	return c&^vkfmtWide(0, 0, 0, 0xFFFF) | vkfmtWide(0, 0, 0, uint32(alpha))
}

// endpoints16 makes wide colors of 16 bits a channel, for any mode.
func (m vkfmtAstcEndpointMode) endpoints16(v *vkfmtAstcValues) (first, second vkfmtWideColor) {
	switch m {
	case vkfmtAstcHDRLuminance, vkfmtAstcHDRLuminanceSmall:
		first, second = v.hdrLuminance(m == vkfmtAstcHDRLuminanceSmall)
	case vkfmtAstcHDRRGBScale:
		first, second = v.hdrRGBScale()
	case vkfmtAstcHDRRGB:
		first, second = v.hdrRGB()
	case vkfmtAstcHDRRGBLDRAlpha:
		first, second = v.hdrRGB()
		return (16 * first).withAlpha(257 * v[6]), (16 * second).withAlpha(257 * v[7])
	case vkfmtAstcHDRRGBA:
		first, second = v.hdrRGB()
		firstAlpha, secondAlpha := v.hdrAlphas()
		return 16 * first.withAlpha(firstAlpha), 16 * second.withAlpha(secondAlpha)
	default:
		first, second = m.ldr(v)
		return 257 * first, 257 * second
	}
	return 16 * first, 16 * second
}
