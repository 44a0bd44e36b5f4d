package vkformat

import (
	"image"
)

// FormatToImage returns a surface as a picture: an [*image.NRGBA], or an [*image.NRGBA64] if it has codes of more than
// 8 bits. UNORM, sRGB and integer codes stay as they are, negative values become 0, and floats are encoded as sRGB.
// It takes any source of [FormatConvertWith].
func FormatToImage(from FormatSurface, bytes []byte, options FormatOptions) (image.Image, error) {
	// This comes first, so that a surface that claims more than its buffer has allocates nothing.
	if _, err := vkfmtCheckSurface(vkfmtSourceRole, &from, bytes); err != nil {
		return nil, err
	}
	texels := from.Format
	if decoded := texels.Decoded(); decoded != 0 {
		texels = decoded
	}
	bits := texels.vkfmtPictureBits()
	to := FormatSurface{Format: FormatFromComponents(texels.vkfmtPictureNumeric(), bits, 4), Width: from.Width, Height: from.Height}
	size, err := FormatSurfaceSize(to)
	if err != nil {
		return nil, err
	}
	pix := make([]byte, size)
	if err := FormatConvertWith(to, pix, from, bytes, options); err != nil {
		return nil, err
	}
	alpha := options.Swizzle[vkfmtAlphaChannel]
	readsOne := alpha == FormatSwizzleOne || (alpha == FormatSwizzleIdentity || alpha == FormatSwizzleA) && !texels.Has(FormatChannelA)
	if readsOne && to.Format.IsSampledInt() {
		vkfmtMakeOpaque(pix, bits/8)
	}
	bounds := image.Rect(0, 0, int(from.Width), int(from.Height))
	if bits == 8 {
		return &image.NRGBA{Pix: pix, Stride: 4 * bounds.Dx(), Rect: bounds}, nil
	}
	vkfmtSwapPairs(pix, pix)
	return &image.NRGBA64{Pix: pix, Stride: 8 * bounds.Dx(), Rect: bounds}, nil
}

// vkfmtPictureNumeric returns the numeric format in which the codes of a picture meet f.
func (f Format) vkfmtPictureNumeric() FormatNumeric {
	switch f.Numeric() {
	case FormatNumericSrgb:
		return FormatNumericSrgb
	case FormatNumericSfloat, FormatNumericUfloat:
		if f.IsColor() {
			return FormatNumericSrgb
		}
	case FormatNumericUint, FormatNumericSint, FormatNumericUscaled, FormatNumericSscaled:
		return FormatNumericUint
	}
	return FormatNumericUnorm
}

func (f Format) vkfmtPictureBits() int {
	for i := 0; i < f.ComponentCount() && f.vkfmtPictureNumeric() != FormatNumericSrgb; i++ {
		if f.Component(i).Bits > 8 {
			return 16
		}
	}
	return 8
}

// vkfmtMakeOpaque is for integers, whose missing alpha reads as the code 1.
func vkfmtMakeOpaque(pix []byte, size int) {
	for at := 3 * size; at < len(pix); at += 4 * size {
		copy(pix[at:at+size], "\xFF\xFF")
	}
}

// vkfmtSwapPairs turns 16-bit codes from big-endian, as package image has them, to little-endian, or back.
func vkfmtSwapPairs(to, from []byte) {
	for i := 0; i+1 < len(from); i += 2 {
		to[i], to[i+1] = from[i+1], from[i]
	}
}
