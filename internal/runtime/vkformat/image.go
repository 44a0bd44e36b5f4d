package vkformat

import (
	"fmt"
	"image"
	"image/color"
	"math"
)

// FormatToImage returns a surface as a picture: an [*image.NRGBA], or an [*image.NRGBA64] if it has codes of more than
// 8 bits. UNORM, sRGB and integer codes stay as they are, negative values become 0, and floats are encoded as sRGB.
// It takes any source of [FormatConvertWith].
func FormatToImage(from FormatSurface, bytes []byte, options FormatOptions) (image.Image, error) {
	// This comes first, so that a surface that claims more than its buffer has allocates nothing.
	if _, err := from.vkfmtIn(vkfmtSourceSide, bytes); err != nil {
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

// vkfmtPicture is an image.Image's pixels as the source of a conversion.
type vkfmtPicture struct {
	pix             []byte
	stride          int
	bits, channels  int
	isPremultiplied bool
	width, height   uint32
}

// FormatFromImage writes a picture into a surface of the same extent, with straight alpha. It is the reverse of
// [FormatToImage], and takes any destination of [FormatConvert]. Pictures of package image's own types, except
// paletted ones, CMYK, alpha alone and rare subsamplings, are converted without a call for each pixel.
func FormatFromImage(to FormatSurface, bytes []byte, picture image.Image) error {
	size := picture.Bounds().Size()
	if int64(size.X) != int64(to.Width) || int64(size.Y) != int64(to.Height) {
		return to.vkfmtRefuse(vkfmtDestination, ErrFormatExtent, fmt.Sprintf("the two extents must be equal, but the image is %dx%d", size.X, size.Y))
	}
	target, err := to.vkfmtTarget(bytes)
	if err != nil {
		return err
	}
	if video, isVideo := picture.(*image.YCbCr); isVideo {
		if source, suits := vkfmtVideoOf(video); suits {
			return vkfmtWriteThrough(&target, bytes, &source, FormatOptions{})
		}
	}
	return vkfmtPictureOf(picture).writeTo(&target, bytes)
}

// vkfmtVideoOf reports whether a Vulkan format has the planes of an image, whose Y'CbCr is that of JPEG.
func vkfmtVideoOf(m *image.YCbCr) (source vkfmtImage, suits bool) {
	chroma := vkfmtAt([]FormatChroma{
		image.YCbCrSubsampleRatio444: FormatChroma444, image.YCbCrSubsampleRatio422: FormatChroma422, image.YCbCrSubsampleRatio420: FormatChroma420,
	}, int(m.SubsampleRatio))
	s := FormatSurface{Width: uint32(m.Rect.Dx()), Height: uint32(m.Rect.Dy()), Pitches: [3]int{m.YStride, m.CStride, m.CStride}, Model: FormatModel601}
	for i := range vkfmtRows {
		if f := vkfmtRows[i].format; f.PlaneCount() == 3 && f.ComponentBits() == 8 && f.Chroma() == chroma {
			s.Format = f
		}
	}
	source, err := s.vkfmtLayOut(vkfmtSourceSide)
	startsOnSample := m.Rect.Min.X >= 0 && m.Rect.Min.Y >= 0 && m.Rect.Min.X&int(source.planes[1].across)|m.Rect.Min.Y&int(source.planes[1].down) == 0
	source.buffers = [3][]byte{m.Y, m.Cb, m.Cr}
	suits = err == nil && startsOnSample
	for i := range source.planes {
		source.planes[i].offset = 0
		suits = suits && source.planes[i].end() <= len(source.buffers[i])
	}
	return source, suits
}

func vkfmtPictureOf(picture image.Image) vkfmtPicture {
	bounds := picture.Bounds()
	p := vkfmtPicture{bits: 8, channels: 4, width: uint32(bounds.Dx()), height: uint32(bounds.Dy())}
	switch m := picture.(type) {
	case *image.NRGBA:
		return p.in(m.Pix, m.Stride)
	case *image.RGBA:
		p.isPremultiplied = true
		return p.in(m.Pix, m.Stride)
	case *image.Gray:
		p.channels = 1
		return p.in(m.Pix, m.Stride)
	case *image.NRGBA64:
		return p.inBigEndian(m.Pix, m.Stride)
	case *image.RGBA64:
		p.isPremultiplied = true
		return p.inBigEndian(m.Pix, m.Stride)
	case *image.Gray16:
		p.channels = 1
		return p.inBigEndian(m.Pix, m.Stride)
	}
	wide := image.NewNRGBA64(bounds)
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			wide.SetNRGBA64(x, y, vkfmtStraightColor(picture.At(x, y)))
		}
	}
	return p.inBigEndian(wide.Pix, wide.Stride)
}

// vkfmtStraightColor keeps a palette's straight colors, which would lose bits by way of premultiplied ones.
func vkfmtStraightColor(c color.Color) color.NRGBA64 {
	if n, isStraight := c.(color.NRGBA); isStraight {
		return color.NRGBA64{R: 257 * uint16(n.R), G: 257 * uint16(n.G), B: 257 * uint16(n.B), A: 257 * uint16(n.A)}
	}
	return color.NRGBA64Model.Convert(c).(color.NRGBA64)
}

func (p vkfmtPicture) in(pix []byte, stride int) vkfmtPicture {
	p.pix = pix
	p.stride = stride
	return p
}

func (p vkfmtPicture) inBigEndian(pix []byte, stride int) vkfmtPicture {
	p.bits = 16
	size := 2 * p.channels * int(p.width)
	swapped := make([]byte, size*int(p.height))
	for y := 0; y < int(p.height); y++ {
		vkfmtSwapPairs(swapped[y*size:], pix[y*stride:][:size])
	}
	return p.in(swapped, size)
}

func (p vkfmtPicture) writeTo(target *vkfmtImage, bytes []byte) error {
	var options FormatOptions
	if p.isPremultiplied {
		options.Alpha = FormatAlphaUnpremultiply
	}
	if p.channels == 1 {
		options.Swizzle = [4]FormatSwizzle{FormatSwizzleR, FormatSwizzleR, FormatSwizzleR, FormatSwizzleOne}
	}
	from := FormatSurface{Format: FormatFromComponents(FormatNumericUnorm, p.bits, p.channels), Width: p.width, Height: p.height, Pitches: [3]int{p.stride}}
	source, err := from.vkfmtIn(vkfmtSourceSide, p.pix)
	if err != nil {
		return err
	}
	return vkfmtWriteThrough(target, bytes, &source, options)
}

// vkfmtWriteThrough converts UNORM codes that are meant for display. They go straight into UNORM and sRGB formats. For
// floats and integers they become RGBA first, and are then read as what they stand for there.
func vkfmtWriteThrough(target *vkfmtImage, bytes []byte, source *vkfmtImage, options FormatOptions) error {
	to := target.FormatSurface
	numeric := to.Format.vkfmtPictureNumeric()
	if to.Format.Numeric() == FormatNumericSrgb || numeric == FormatNumericUnorm {
		to.Format = to.Format.Linear()
		asUnorm, err := to.vkfmtTarget(bytes)
		if err != nil {
			return err
		}
		return vkfmtConvert(&asUnorm, source, options)
	}
	bits := to.Format.vkfmtPictureBits()
	if numeric == FormatNumericSrgb {
		bits = source.Format.vkfmtPictureBits()
	}
	via := FormatSurface{Format: FormatFromComponents(FormatNumericUnorm, bits, 4), Width: to.Width, Height: to.Height}
	pix := make([]byte, bits/2*int(to.Width)*int(to.Height))
	middle, err := via.vkfmtTarget(pix)
	if err == nil {
		err = vkfmtConvert(&middle, source, options)
	}
	if err != nil {
		return err
	}
	via.Format = FormatFromComponents(numeric, bits, 4)
	if numeric == FormatNumericSrgb && bits == 16 {
		via.Format = FormatFromComponents(FormatNumericSfloat, 32, 4)
		pix = vkfmtLinearFloats(pix)
	}
	return FormatConvert(to, bytes, via, pix)
}

// vkfmtLinearFloats decodes RGBA with sRGB codes of 16 bits, which no Vulkan format has.
func vkfmtLinearFloats(codes []byte) []byte {
	floats := make([]byte, 2*len(codes))
	for i := 0; i < len(codes)/2; i++ {
		x := float64(vkfmtLoad16(codes, 2*i)) / 0xFFFF
		switch {
		case i%4 == vkfmtAlphaChannel:
		case x <= 0.04045:
			x /= 12.92
		default:
			x = math.Pow((x+0.055)/1.055, 2.4)
		}
		vkfmtStore32(floats, 4*i, vkfmtToBits(float32(x)))
	}
	return floats
}
