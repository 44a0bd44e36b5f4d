package vkformat

import (
	"fmt"
	"image"
	"image/color"
	"math"
)

// FormatFromImage writes a picture into a surface of the same extent, with straight alpha. It is the reverse of
// [FormatToImage], and takes any destination of [FormatConvert]. Pictures of package image's own types, except
// paletted ones, CMYK and alpha alone, are converted without a call for each pixel.
func FormatFromImage(to FormatSurface, bytes []byte, picture image.Image) error {
	size := picture.Bounds().Size()
	if int64(size.X) != int64(to.Width) || int64(size.Y) != int64(to.Height) {
		return to.vkfmtSubject(vkfmtDestination).refuse(ErrFormatExtent, fmt.Sprintf("the two extents must be equal, but the image is %dx%d", size.X, size.Y))
	}
	if _, err := vkfmtCheckSurface(vkfmtDestination, &to, bytes); err != nil {
		return err
	}
	if video, isVideo := picture.(*image.YCbCr); isVideo {
		if source, suits := vkfmtVideoOf(video); suits {
			return vkfmtWriteThrough(to, bytes, &source, 8, FormatOptions{})
		}
	}
	return vkfmtPictureOf(picture).writeTo(to, bytes)
}

// vkfmtVideoOf reports whether a Vulkan format has the planes of an image, whose Y'CbCr is that of JPEG.
func vkfmtVideoOf(m *image.YCbCr) (source vkfmtFrame, suits bool) {
	chroma := vkfmtAt([]FormatChroma{
		image.YCbCrSubsampleRatio444: FormatChroma444, image.YCbCrSubsampleRatio422: FormatChroma422, image.YCbCrSubsampleRatio420: FormatChroma420,
	}, int(m.SubsampleRatio))
	frame := FormatFrame{
		Width: uint32(m.Rect.Dx()), Height: uint32(m.Rect.Dy()), Model: FormatModel601,
		Planes: [3]FormatRows{{Data: m.Y, Pitch: m.YStride}, {Data: m.Cb, Pitch: m.CStride}, {Data: m.Cr, Pitch: m.CStride}},
	}
	for i := range vkfmtRows {
		if f := vkfmtRows[i].format; f.PlaneCount() == 3 && f.ComponentBits() == 8 && f.Chroma() == chroma {
			frame.Format = f
		}
	}
	source, err := vkfmtCheckFrame(vkfmtSourceRole, &frame)
	start, cb := m.Rect.Min, &source.planes[1]
	startsOnSample := start.X >= 0 && start.Y >= 0 && start.X&int(cb.log2ChromaW)|start.Y&int(cb.log2ChromaH) == 0
	return source, err == nil && startsOnSample
}

// vkfmtPicture is an image.Image's pixels as the source of a conversion.
type vkfmtPicture struct {
	pix            []byte
	stride         int
	bits, channels int
	// codeBits is the width of the picture's own codes, which may be held in more.
	codeBits        int
	model           FormatModel
	isPremultiplied bool
	width, height   uint32
}

func vkfmtPictureOf(picture image.Image) vkfmtPicture {
	bounds := picture.Bounds()
	p := vkfmtPicture{bits: 8, codeBits: 8, channels: 4, width: uint32(bounds.Dx()), height: uint32(bounds.Dy())}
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
	case *image.YCbCr:
		return p.ofVideo(bounds, func(x, y int) color.NYCbCrA { return color.NYCbCrA{YCbCr: m.YCbCrAt(x, y), A: 0xFF} })
	case *image.NYCbCrA:
		return p.ofVideo(bounds, m.NYCbCrAAt)
	}
	if model := picture.ColorModel(); model == color.YCbCrModel || model == color.NYCbCrAModel {
		return p.ofVideo(bounds, func(x, y int) color.NYCbCrA {
			return color.NYCbCrAModel.Convert(picture.At(x, y)).(color.NYCbCrA)
		})
	}
	return p.ofColors(picture)
}

// ofVideo gives each pixel its own chroma, so that any origin and subsampling stay Y'CbCr.
func (p vkfmtPicture) ofVideo(bounds image.Rectangle, at func(x, y int) color.NYCbCrA) vkfmtPicture {
	pix := make([]byte, 0, 4*bounds.Dx()*bounds.Dy())
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			c := at(x, y)
			pix = append(pix, c.Cr, c.Y, c.Cb, c.A)
		}
	}
	p.model = FormatModel601
	return p.in(pix, 4*bounds.Dx())
}

func (p vkfmtPicture) ofColors(picture image.Image) vkfmtPicture {
	bounds := picture.Bounds()
	wide := image.NewNRGBA64(bounds)
	codeBits := 8
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			c, bits := vkfmtStraightColor(picture.At(x, y))
			wide.SetNRGBA64(x, y, c)
			codeBits = vkfmtMax(codeBits, bits)
		}
	}
	p = p.inBigEndian(wide.Pix, wide.Stride)
	p.codeBits = codeBits
	return p
}

// vkfmtStraightColor also returns the width of a color's codes. A color that is straight already would lose bits by way
// of a premultiplied one, and all of them where alpha is 0.
func vkfmtStraightColor(c color.Color) (straight color.NRGBA64, bits int) {
	switch c := c.(type) {
	case color.NRGBA:
		return color.NRGBA64{R: 257 * uint16(c.R), G: 257 * uint16(c.G), B: 257 * uint16(c.B), A: 257 * uint16(c.A)}, 8
	case color.NYCbCrA:
		r, g, b, _ := c.YCbCr.RGBA()
		return color.NRGBA64{R: uint16(r), G: uint16(g), B: uint16(b), A: 257 * uint16(c.A)}, 8
	case color.RGBA, color.Gray, color.Alpha, color.CMYK, color.YCbCr:
		bits = 8
	default:
		bits = 16
	}
	return color.NRGBA64Model.Convert(c).(color.NRGBA64), bits
}

func (p vkfmtPicture) in(pix []byte, stride int) vkfmtPicture {
	p.pix = pix
	p.stride = stride
	return p
}

func (p vkfmtPicture) inBigEndian(pix []byte, stride int) vkfmtPicture {
	p.bits = 16
	p.codeBits = 16
	size := 2 * p.channels * int(p.width)
	swapped := make([]byte, size*int(p.height))
	for y := 0; y < int(p.height); y++ {
		vkfmtSwapPairs(swapped[y*size:], pix[y*stride:][:size])
	}
	return p.in(swapped, size)
}

func (p vkfmtPicture) writeTo(to FormatSurface, bytes []byte) error {
	var options FormatOptions
	if p.isPremultiplied {
		options.Alpha = FormatAlphaUnpremultiply
	}
	if p.channels == 1 {
		options.Swizzle = [4]FormatSwizzle{FormatSwizzleR, FormatSwizzleR, FormatSwizzleR, FormatSwizzleOne}
	}
	from := FormatSurface{Format: FormatFromComponents(FormatNumericUnorm, p.bits, p.channels), Width: p.width, Height: p.height, Pitches: [3]int{p.stride}, Model: p.model}
	source, err := vkfmtCheckSurface(vkfmtSourceRole, &from, p.pix)
	if err != nil {
		return err
	}
	return vkfmtWriteThrough(to, bytes, &source, p.codeBits, options)
}

// vkfmtWriteThrough converts UNORM codes that are meant for display. They go straight into UNORM and sRGB formats. For
// floats and integers they become RGBA first, and are then read as what they stand for there.
func vkfmtWriteThrough(to FormatSurface, bytes []byte, source *vkfmtFrame, codeBits int, options FormatOptions) error {
	numeric := to.Format.vkfmtPictureNumeric()
	if to.Format.Numeric() == FormatNumericSrgb || numeric == FormatNumericUnorm {
		to.Format = to.Format.Linear()
		return source.convertTo(to, bytes, options)
	}
	bits := vkfmtMin(to.Format.vkfmtPictureBits(), codeBits) // integers keep the picture's codes
	if numeric == FormatNumericSrgb {
		bits = source.format.vkfmtPictureBits()
	}
	via := FormatSurface{Format: FormatFromComponents(FormatNumericUnorm, bits, 4), Width: to.Width, Height: to.Height}
	pix := make([]byte, bits/2*int(to.Width)*int(to.Height))
	if err := source.convertTo(via, pix, options); err != nil {
		return err
	}
	via.Format = FormatFromComponents(numeric, bits, 4)
	if numeric == FormatNumericSrgb && bits == 16 {
		via.Format = FormatFromComponents(FormatNumericSfloat, 32, 4)
		pix = vkfmtLinearFloats(pix)
	}
	return FormatConvert(to, bytes, via, pix)
}

func (f *vkfmtFrame) convertTo(to FormatSurface, bytes []byte, options FormatOptions) error {
	target, err := vkfmtCheckSurface(vkfmtDestination, &to, bytes)
	if err != nil {
		return err
	}
	return vkfmtConvert(&target, f, options)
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
