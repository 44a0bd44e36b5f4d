package kernel_test

import (
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/kernel"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// What the kernels compute is tested in golden, where they are compiled.

func TestEqualLayoutsShareAKernel(t *testing.T) {
	spec := variants.Load(t, vkfmtgen.Input{})
	var s kernel.Set
	add := func(name string) int { return s.Add(spec.Format(model.FormatPrefix + name)) }
	if add("R8G8B8A8_UNORM") != add("A8B8G8R8_UNORM_PACK32") || add("R16_UNORM") != add("D16_UNORM") || add("R8_UINT") != add("R8_USCALED") {
		t.Error("equal layouts have kernels of their own")
	}
	if add("B8G8R8A8_UNORM") != 4 || add("BC7_UNORM_BLOCK") != 0 {
		t.Errorf("there are %d kernels", len(s.Kernels))
	}
}

func TestFieldAcrossWords(t *testing.T) {
	var s kernel.Set
	s.Add(variants.WithLayouts(t, "R12G12_UNORM").Format("VK_FORMAT_R12G12_UNORM"))
	plain := kernel.Language{Helper: func(words string) string { return words }}
	if got, want := plain.Spell(s.Kernels[0].Words[1].Value), "(load8(t, 1) >> 4) | (load8(t, 2) << 4)"; got != want {
		t.Errorf("green is %s, want %s", got, want)
	}
}

// A format that falls back to scalar code is still right, so no other test would notice.
func TestCommonFormatsHaveVectors(t *testing.T) {
	spec := variants.Load(t, vkfmtgen.Input{})
	for name, want := range map[string]kernel.Loop{
		"B8G8R8_UNORM": kernel.Integers, "A2R10G10B10_SNORM_PACK32": kernel.Integers, "R16G16B16_SINT": kernel.Integers, "A8_UNORM": kernel.Integers,
		"R16G16B16_SFLOAT": kernel.Halves, "R8_SRGB": kernel.Scalar, "R32_UINT": kernel.Scalar,
	} {
		var s kernel.Set
		s.Add(spec.Format(model.FormatPrefix + name))
		if got := s.Kernels[0].Vector.Loop; got != want {
			t.Errorf("%s takes the loop %q, want %q", name, got, want)
		}
	}
}
