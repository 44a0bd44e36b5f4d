package vkformat_test

import (
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"log"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

func ExampleFormat_Plan() {
	image := vkformat.FormatImage{Extent: vkformat.FormatExtent{Width: 3, Height: 3, Depth: 1}, Levels: 1, Layers: 1}
	regions, size, err := vkformat.FormatD16UnormS8Uint.Plan(image)
	if err != nil {
		log.Fatal(err)
	}
	for _, r := range regions {
		fmt.Println(r.Aspect, "at", r.Offset)
	}
	fmt.Println(size, "bytes")
	// Output:
	// DEPTH at 0
	// STENCIL at 20
	// 29 bytes
}

func ExampleFormatConvert() {
	nv12 := vkformat.FormatSurface{
		Format: vkformat.FormatG8_B8R8_2Plane420Unorm, Width: 2, Height: 2,
		Model: vkformat.FormatModel709, Range: vkformat.FormatRangeNarrow,
	}
	rgba := vkformat.FormatSurface{Format: vkformat.FormatR8G8B8A8Unorm, Width: 2, Height: 2}
	out := make([]byte, 2*2*4)
	if err := vkformat.FormatConvert(rgba, out, nv12, []byte{63, 63, 63, 63, 102, 240}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(out[:4])
	// Output: [255 1 0 255]
}

func ExampleFormatFromDXGI() {
	const b4g4r4a4 = 115
	f := vkformat.FormatFromDXGI(b4g4r4a4)
	fmt.Println(f, f.ToMetal())
	// Output: VK_FORMAT_A4R4G4B4_UNORM_PACK16 0
}

func ExampleParseFormat() {
	f, err := vkformat.ParseFormat("eR5G6B5UnormPack16")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(f.Decode([]byte{0x00, 0xF8}))
	// Output: [1 0 0 1] <nil>
}

func ExampleFormat_ChainSize() {
	levels, _ := vkformat.FormatBC7SrgbBlock.LevelCount(1024, 512, 1)
	fmt.Println(vkformat.FormatBC7SrgbBlock.ChainSize(1024, 512, 1, levels, 1))
	// Output: 699088 <nil>
}

func ExampleFormatConvertWith() {
	// Two rows of luminance and alpha become premultiplied RGBA, bottom row first.
	view := vkformat.FormatViewOfMasks(16, 0xFF, 0xFF, 0xFF, 0xFF00)
	from := vkformat.FormatSurface{Format: view.Format, Width: 1, Height: 2}
	to := vkformat.FormatSurface{Format: vkformat.FormatR8G8B8A8Unorm, Width: 1, Height: 2}
	options := vkformat.FormatOptions{Swizzle: view.Swizzle, Alpha: vkformat.FormatAlphaPremultiply, Flip: true}
	out := make([]byte, 8)
	if err := vkformat.FormatConvertWith(to, out, from, []byte{200, 255, 100, 51}, options); err != nil {
		log.Fatal(err)
	}
	fmt.Println(out)
	// Output: [20 20 20 51 200 200 200 255]
}

func ExampleFormat_Choose() {
	leastDevice := func(f vkformat.Format) vkformat.FormatFeatures { return f.Required(vkformat.FormatScopeOptimal) }
	view := vkformat.FormatViewOfGL(vkformat.FormatGL{InternalFormat: 0x93D0})
	choice, err := view.Format.Choose(view.Swizzle, vkformat.FormatFeatureSampledImage, leastDevice)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(view.Format, choice.View.Format, choice.Converts)
	// Output: VK_FORMAT_ASTC_4x4_SRGB_BLOCK VK_FORMAT_R8G8B8A8_SRGB true
}

func ExampleFormatToImage() {
	block := []byte{0x00, 0xF8, 0x1F, 0x00, 0xE4, 0xE4, 0xE4, 0xE4} // from red to blue
	surface := vkformat.FormatSurface{Format: vkformat.FormatBC1RGBUnormBlock, Width: 4, Height: 4}
	picture, err := vkformat.FormatToImage(surface, block, vkformat.FormatOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture.At(2, 0), png.Encode(io.Discard, picture))
	// Output: {170 0 85 255} <nil>
}

func ExampleFormatFromImage() {
	picture := image.NewNRGBA(image.Rect(0, 0, 1, 1))
	picture.Set(0, 0, color.NRGBA{R: 255, A: 255})
	texel := make([]byte, 2)
	err := vkformat.FormatFromImage(vkformat.FormatSurface{Format: vkformat.FormatR5G6B5UnormPack16, Width: 1, Height: 1}, texel, picture)
	fmt.Printf("%x %v\n", texel, err)
	// Output: 00f8 <nil>
}
