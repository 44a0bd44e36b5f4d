package vkformat

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/color/palette"
	"image/draw"
	"testing"
)

func isNear(a, b color.Color, codes uint32) bool {
	near := func(x, y uint32) bool { return max(x, y)-min(x, y) <= 257*codes }
	ar, ag, ab, aa := a.RGBA()
	br, bg, bb, ba := b.RGBA()
	return near(ar, br) && near(ag, bg) && near(ab, bb) && near(aa, ba)
}

// samplePictures returns a picture of each type. None starts at the origin.
func samplePictures() []image.Image {
	bounds := image.Rect(2, 4, 7, 7)
	var pictures []image.Image
	for _, m := range []draw.Image{
		image.NewNRGBA(bounds), image.NewRGBA(bounds), image.NewGray(bounds), image.NewNRGBA64(bounds),
		image.NewRGBA64(bounds), image.NewGray16(bounds), image.NewCMYK(bounds), image.NewPaletted(bounds, palette.Plan9),
	} {
		for i := range 15 {
			m.Set(2+i%5, 4+i/5, color.NRGBA{uint8(17 * i), uint8(200 - 9*i), 77, uint8(255 - 11*i)})
		}
		pictures = append(pictures, m)
	}
	for _, ratio := range []image.YCbCrSubsampleRatio{image.YCbCrSubsampleRatio444, image.YCbCrSubsampleRatio420, image.YCbCrSubsampleRatio440} {
		m := image.NewYCbCr(bounds, ratio)
		for _, plane := range [][]byte{m.Y, m.Cb, m.Cr} {
			for i := range plane {
				plane[i] = byte(100 + 3*i)
			}
		}
		pictures = append(pictures, m, m.SubImage(image.Rect(3, 5, 7, 7)))
	}
	return pictures
}

func TestPicturesComeBack(t *testing.T) {
	for _, f := range []Format{FormatB8G8R8A8Unorm, FormatR8G8B8A8Srgb, FormatR16G16B16A16Unorm, FormatR16G16B16A16Sfloat, FormatR8G8B8A8Uint} {
		for _, picture := range samplePictures() {
			bounds := picture.Bounds()
			s := FormatSurface{Format: f, Width: uint32(bounds.Dx()), Height: uint32(bounds.Dy())}
			texels := make([]byte, must(FormatSurfaceSize(s)))
			equal(t, FormatFromImage(s, texels, picture), nil)
			back := must(FormatToImage(s, texels, FormatOptions{}))
			for i := range bounds.Dx() * bounds.Dy() {
				x, y := i%bounds.Dx(), i/bounds.Dx()
				if got, want := back.At(x, y), picture.At(bounds.Min.X+x, bounds.Min.Y+y); !isNear(got, want, 2) {
					t.Fatalf("%T through %v at %d, %d: got %v, want %v", picture, f, x, y, got, want)
				}
			}
		}
	}
}

func TestPicturesThatDoNotFit(t *testing.T) {
	err := FormatFromImage(FormatSurface{Format: FormatR8Unorm, Width: 1, Height: 1}, []byte{0}, image.NewGray(image.Rect(0, 0, 2, 1)))
	equal(t, errors.Is(err, ErrFormatExtent), true)
	_, err = FormatToImage(FormatSurface{Format: FormatBC7UnormBlock, Width: 1 << 14, Height: 1 << 14}, nil, FormatOptions{})
	equal(t, errors.Is(err, ErrFormatShortBuffer), true)
}

func TestEveryYCbCrPictureStaysYCbCr(t *testing.T) {
	for ratio := image.YCbCrSubsampleRatio444; ratio <= image.YCbCrSubsampleRatio410; ratio++ {
		for _, origin := range []image.Point{{0, 0}, {1, 1}, {3, 2}} {
			m := image.NewNYCbCrA(image.Rect(0, 0, 2, 2).Add(origin), ratio)
			for code, plane := range map[byte][]byte{200: m.Y, 128: m.Cb, 77: m.Cr} {
				copy(plane, bytes.Repeat([]byte{code}, len(plane)))
			}
			for _, picture := range []image.Image{m, &m.YCbCr, struct{ image.Image }{m}} {
				for _, model := range []FormatModel{FormatModelYCbCrIdentity, FormatModel601} {
					var codes [6]byte
					equal(t, FormatFromImage(FormatSurface{Format: FormatG8_B8_R8_3Plane420Unorm, Width: 2, Height: 2, Model: model}, codes[:], picture), nil)
					equal(t, codes, [6]byte{200, 200, 200, 200, 128, 77})
				}
			}
			var rgba [16]byte
			equal(t, FormatFromImage(FormatSurface{Format: FormatR8G8B8A8Unorm, Width: 2, Height: 2}, rgba[:], m), nil)
			equal(t, [4]byte(rgba[:4]), [4]byte{129, 236, 200, 0})
		}
	}
}

func TestIntegersKeepThePicturesCodes(t *testing.T) {
	c := color.NRGBA{200, 100, 5, 255}
	direct := image.NewNRGBA(image.Rect(0, 0, 1, 1))
	direct.SetNRGBA(0, 0, c)
	for _, picture := range []image.Image{direct, image.NewPaletted(direct.Rect, color.Palette{c})} {
		for f, alpha := range map[Format]int64{FormatA2B10G10R10UintPack32: 3, FormatR16G16B16A16Sint: 255, FormatR32G32B32A32Uint: 255, FormatR16G16B16A16Uscaled: 255} {
			texel := make([]byte, f.BlockSize())
			equal(t, FormatFromImage(FormatSurface{Format: f, Width: 1, Height: 1}, texel, picture), nil)
			equal(t, must(f.DecodeInt(texel)), [4]int64{200, 100, 5, alpha})
		}
	}
}
