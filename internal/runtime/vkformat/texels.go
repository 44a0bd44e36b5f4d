package vkformat

// The reasons for which a texel call can fail, besides [ErrFormatUnknown].
const (
	ErrFormatNoTexels    FormatError = "the format's texels cannot be read or written one by one"
	ErrFormatShortBuffer FormatError = "the buffer is too short for the texels"
)

func (f Format) vkfmtCheckRow(texels []byte, count int) error {
	switch {
	case !f.Known():
		return ErrFormatUnknown
	case !f.HasTexels():
		return ErrFormatNoTexels
	case uint64(len(texels)) < uint64(count)*uint64(f.BlockSize()):
		return ErrFormatShortBuffer
	}
	return nil
}

// Decode reads the texel at the start of a buffer as red, green, blue and alpha. Bytes are
// little-endian on every machine. Missing color is 0 and missing alpha 1; depth or stencil
// comes first; sRGB color is made linear. It takes the formats of [Format.HasTexels].
func (f Format) Decode(texel []byte) ([4]float32, error) {
	var rgba [1][4]float32
	err := f.DecodeRow(texel, rgba[:])
	return rgba[0], err
}

// Encode is the reverse of [Format.Decode]. It clamps, rounds to nearest with ties to even (up,
// under a shared exponent), and writes unused bits as 0. NaN becomes 0 unless the format has NaN.
// A value too large for a signed float with infinities becomes infinite, and for other floats the
// largest finite value.
func (f Format) Encode(texel []byte, rgba [4]float32) error {
	return f.EncodeRow(texel, [][4]float32{rgba})
}

// DecodeInt reads the codes in a texel: signed for SNORM, SSCALED, SINT and SFIXED5, and otherwise
// the raw bits, also of floats. A shared exponent comes in the place of alpha.
func (f Format) DecodeInt(texel []byte) ([4]int64, error) {
	var codes [1][4]int64
	err := f.DecodeIntRow(texel, codes[:])
	return codes[0], err
}

// EncodeInt is the reverse of [Format.DecodeInt]. It clamps each code to its width, except at 64 bits.
func (f Format) EncodeInt(texel []byte, codes [4]int64) error {
	return f.EncodeIntRow(texel, [][4]int64{codes})
}

// DecodeRow is [Format.Decode] for len(rgba) texels.
func (f Format) DecodeRow(texels []byte, rgba [][4]float32) error {
	if err := f.vkfmtCheckRow(texels, len(rgba)); err != nil {
		return err
	}
	vkfmtDecode(f.vkfmtCodec().kernel, texels, rgba)
	return nil
}

// EncodeRow is [Format.Encode] for len(rgba) texels.
func (f Format) EncodeRow(texels []byte, rgba [][4]float32) error {
	if err := f.vkfmtCheckRow(texels, len(rgba)); err != nil {
		return err
	}
	vkfmtEncode(f.vkfmtCodec().kernel, texels, rgba)
	return nil
}

// DecodeIntRow is [Format.DecodeInt] for len(codes) texels.
func (f Format) DecodeIntRow(texels []byte, codes [][4]int64) error {
	if err := f.vkfmtCheckRow(texels, len(codes)); err != nil {
		return err
	}
	size := f.BlockSize()
	fields := f.vkfmtCodec().fields
	exponent := f.vkfmtExponent()
	for i := range codes {
		texel := texels[i*size:]
		codes[i] = [4]int64{3: 1}
		if exponent.bits != 0 {
			codes[i][3] = exponent.get(texel)
		}
		for _, field := range fields {
			codes[i][field.channel] = field.get(texel)
		}
	}
	return nil
}

// EncodeIntRow is [Format.EncodeInt] for len(codes) texels.
func (f Format) EncodeIntRow(texels []byte, codes [][4]int64) error {
	if err := f.vkfmtCheckRow(texels, len(codes)); err != nil {
		return err
	}
	size := f.BlockSize()
	fields := f.vkfmtCodec().fields
	exponent := f.vkfmtExponent()
	for i := range texels[:size*len(codes)] {
		texels[i] = 0
	}
	for i := range codes {
		texel := texels[i*size:]
		exponent.put(texel, codes[i][3])
		for _, field := range fields {
			field.put(texel, codes[i][field.channel])
		}
	}
	return nil
}
