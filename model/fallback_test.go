package model_test

import (
	"slices"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestFallbacks(t *testing.T) {
	spec := variants.Load(t, vkfmtgen.Input{}).WithFallbacks()
	for name, want := range map[string]model.Fallback{
		"A8_UNORM":                {Format: "R8_UNORM", Swizzle: "000r"},
		"R8G8B8_UNORM":            {Format: "R8G8B8A8_UNORM", Converts: true},
		"ASTC_8x8_SRGB_BLOCK":     {Format: "R8G8B8A8_SRGB", Converts: true},
		"D24_UNORM_S8_UINT":       {Format: "D32_SFLOAT_S8_UINT", Converts: true},
		"D32_SFLOAT_S8_UINT":      {Format: "D24_UNORM_S8_UINT", Converts: true, Lossy: true},
		"R64_SFLOAT":              {Format: "R32_SFLOAT", Converts: true, Lossy: true},
		"EAC_R11G11_SNORM_BLOCK":  {Format: "R16G16_SNORM", Converts: true},
		"A2R10G10B10_UINT_PACK32": {Format: "A2B10G10R10_UINT_PACK32", Swizzle: "bgra"},
	} {
		want.Format = model.FormatPrefix + want.Format
		if list := spec.Format(model.FormatPrefix + name).Fallbacks; len(list) == 0 || list[0] != want {
			t.Errorf("%s: got %v, want first %v", name, list, want)
		}
	}
	for _, f := range spec.Formats {
		isNewer := func(b model.Fallback) bool { return len(spec.Format(b.Format).Providers) > 0 }
		if slices.ContainsFunc(f.Fallbacks, isNewer) || f.Name == "VK_FORMAT_R64_UINT" && f.Fallbacks != nil {
			t.Errorf("%s has %v", f.Name, f.Fallbacks)
		}
	}
}

func TestOnlyDefinedBlocksHaveAScheme(t *testing.T) {
	for _, f := range variants.Load(t, vkfmtgen.Input{}).Formats {
		if (f.Scheme() != "") != (f.Compression != "") {
			t.Errorf("%s has the scheme %q", f.Name, f.Scheme())
		}
	}
	for _, f := range variants.Example(t).Formats {
		if f.Scheme() != "" {
			t.Errorf("the made-up %s has the scheme %q", f.Name, f.Scheme())
		}
	}
}
