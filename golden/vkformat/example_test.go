package vkformat_test

import (
	"fmt"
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
