package ktx_test

import (
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/ktx"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestBlockSizeInterleavesDepthAndStencil(t *testing.T) {
	spec := variants.Load(t, vkfmtgen.Input{})
	for name, want := range map[string]int{"D16_UNORM_S8_UINT": 4, "D24_UNORM_S8_UINT": 4, "D32_SFLOAT_S8_UINT": 8, "R8G8B8_UNORM": 3, "BC1_RGB_SRGB_BLOCK": 8} {
		if got := ktx.BlockSize(spec.Format(model.FormatPrefix + name)); got != want {
			t.Errorf("%s: got %d, want %d", name, got, want)
		}
	}
}

func TestProhibitedFormatsHaveNoDescriptor(t *testing.T) {
	spec := variants.Load(t, vkfmtgen.Input{})
	for name, want := range map[string]bool{"R8_UNORM": true, "ASTC_5x4_SRGB_BLOCK": true, "R8_USCALED": false, "G8_B8R8_2PLANE_420_UNORM": false} {
		if got := ktx.Describe(spec.Format(model.FormatPrefix+name)) != nil; got != want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}
