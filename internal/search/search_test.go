package search

import (
	"slices"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

func index(t *testing.T) Index {
	spec, err := builtin.Spec()
	if err != nil {
		t.Fatal(err)
	}
	return New(spec)
}

func TestFind(t *testing.T) {
	x := index(t)
	for want, queries := range map[string][]string{
		"R8G8B8A8_UNORM": {"37", "037", "0x25", "eR8G8B8A8Unorm", "vk::Format::eR8G8B8A8Unorm", "dxgi 28", "D3D12:0x1c",
			"metal=70", "0x8058", "32856", "gl RGBA8", "rgba", "AB24", "drm ab24", "VK_FORMAT_R8G8B8A8_UNORM = 37,",
			"GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE = 0x8058, 0x1908, 0x1401"},
		"B8G8R8A8_UNORM":                            {"bgra", "AV_PIX_FMT_BGRA", "AR24", "0x34325241", "dds 21"},
		"R8G8B8_UNORM":                              {"rgb24"},
		"R16G16_UNORM":                              {"RG16"}, // OpenGL's name comes before DRM's code
		"R16G16B16A16_UNORM":                        {"rgba64le", "rgba64"},
		"A2R10G10B10_UNORM_PACK32":                  {"AR30"},
		"G8_B8_R8_3PLANE_420_UNORM":                 {"i420", "IYUV", "yuv420p", "YU12"},
		"G16_B16_R16_3PLANE_444_UNORM":              {"yuv444p16le"},
		"G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16": {"p010le", "p010"},
		"B8G8R8G8_422_UNORM":                        {"uyvy422"},
		"BC5_UNORM_BLOCK":                           {"GL_COMPRESSED_RED_GREEN_RGTC2_EXT", "ATI2"},
	} {
		for _, query := range queries {
			got, err := x.Find(query)
			if err != nil || !slices.Equal(namesOf(got.Formats), []string{model.FormatPrefix + want}) || got.Notes != nil {
				t.Errorf("%s gives %v %v, %v; want %s", query, namesOf(got.Formats), got.Notes, err, want)
			}
		}
	}
}

func TestViewsComeWithANote(t *testing.T) {
	x := index(t)
	for query, want := range map[string]string{
		"XR24": "B8G8R8A8_UNORM reads its bytes through the swizzle rgb1",
		"nv21": "G8_B8R8_2PLANE_420_UNORM reads its bytes through the swizzle bgr1",
		"gray": "R8_UNORM reads its bytes through the swizzle rrr1",
	} {
		if got, err := x.Find(query); err != nil || len(got.Notes) != 1 || !strings.HasSuffix(got.Notes[0], want) {
			t.Errorf("%s gives %v, %v", query, got.Notes, err)
		}
	}
}

func TestFailures(t *testing.T) {
	x := index(t)
	for query, want := range map[string]string{
		"yuv420p14le": "has no counterpart", "dxgi 9999": "DXGI has no format", "999": "no format has the value 999",
		"-1": "no format has the value -1", "R8G8B8A8_UNROM": "R8G8B8A8_UNORM", "r16": "", "r8g8": "starts the names of",
	} {
		if _, err := x.Find(query); want != "" && (err == nil || !strings.Contains(err.Error(), want)) || want == "" && err != nil {
			t.Errorf("%s gives %v, want %q", query, err, want)
		}
	}
}

func TestFilter(t *testing.T) {
	x := index(t)
	for _, c := range []struct{ words, has, lacks string }{
		{"rgba", "R16G16B16A16_SFLOAT", "B8G8R8A8_UNORM"},
		{"bgra srgb", "B8G8R8A8_SRGB", "B8G8R8A8_UNORM"},
		{"yuv", "G8B8G8R8_422_UNORM", "R8_UNORM"},
		{"webgpu", "BC7_SRGB_BLOCK", "R8G8B8_UNORM"},
		{"opengl depth", "D16_UNORM", "R16_UNORM"},
		{"dxgi 28", "R8G8B8A8_UNORM", "R8G8B8A8_SRGB"},
	} {
		got := namesOf(x.Filter(strings.Fields(c.words)))
		if !slices.Contains(got, model.FormatPrefix+c.has) || slices.Contains(got, model.FormatPrefix+c.lacks) {
			t.Errorf("%s gives %v", c.words, got)
		}
	}
}

func TestLowBitsNameTheFormatAndTheFlag(t *testing.T) {
	x := New(variants.Load(t, vkfmtgen.Input{}))
	for query, want := range map[string]string{
		"yuv420p10le": "G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16 reads its bytes",
		"gbrp12le":    "G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16 reads its bytes",
		"nv20le":      "G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16 reads its bytes",
		"gray10le":    "R10X6_UNORM_PACK16 reads its bytes through the swizzle rrr1",
	} {
		found, err := x.Find(query)
		if err != nil || len(found.Notes) != 1 || !strings.Contains(found.Notes[0], want+" in a frame with the flag VKFMT_FRAME_LOW_BITS") {
			t.Errorf("%s: got %v, %v", query, found.Notes, err)
		}
	}
}
