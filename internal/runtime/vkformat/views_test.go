package vkformat

import (
	"encoding/binary"
	"errors"
	"strings"
	"testing"
)

// viewOf takes a swizzle as four of the letters 01rgba, or as "" for the identity.
func viewOf(f Format, letters string) FormatView {
	v := FormatView{Format: f}
	for i, letter := range letters {
		v.Swizzle[i] = FormatSwizzle(strings.IndexRune("_01rgba", letter))
	}
	return v
}

func TestViews(t *testing.T) {
	fourCC := func(code string) uint32 { return binary.LittleEndian.Uint32([]byte(code)) }
	equal(t, FormatViewOfMasks(16, 0xF800, 0x7E0, 0x1F, 0), viewOf(FormatR5G6B5UnormPack16, ""))
	equal(t, FormatViewOfMasks(32, 0xFF0000, 0xFF00, 0xFF, 0), viewOf(FormatB8G8R8A8Unorm, "rgb1"))
	equal(t, FormatViewOfMasks(16, 0xFF, 0xFF, 0xFF, 0xFF00), viewOf(FormatR8G8Unorm, "rrrg"))
	equal(t, FormatViewOfMasks(8, 0xE0, 0x1C, 3, 0), FormatView{})
	equal(t, FormatViewOfDXGI(88), viewOf(FormatB8G8R8A8Unorm, "rgb1"))
	equal(t, FormatViewOfDRM(fourCC("XR24")), viewOf(FormatB8G8R8A8Unorm, "rgb1"))
	equal(t, FormatViewOfDDS(fourCC("BC4S")), viewOf(FormatBC4SnormBlock, ""))
	equal(t, FormatViewOfDDS(81), viewOf(FormatR16Unorm, "rrr1"))
	equal(t, FormatViewOfGL(FormatGL{InternalFormat: 0x8058}), viewOf(FormatR8G8B8A8Unorm, ""))
	equal(t, FormatViewOfGL(FormatGL{0x1909, 0x1909, 0x1401}), viewOf(FormatR8Unorm, "rrr1"))
	equal(t, FormatViewOfGL(FormatGL{0x8C42, 0x8C42, 0x1401}), viewOf(FormatR8G8B8A8Srgb, ""))
	equal(t, FormatViewOfGL(FormatGL{0x8C41, 0x8C40, 0x1401}), viewOf(FormatR8G8B8Srgb, ""))
	equal(t, FormatViewOfGL(FormatGL{InternalFormat: 0x1908}), FormatView{})
	equal(t, FormatFromComponents(FormatNumericSnorm, 16, 3), FormatR16G16B16Snorm)
	equal(t, FormatFromComponents(FormatNumericUnorm, 32, 1), FormatUndefined)
}

func leastDevice(f Format) FormatFeatures {
	return f.Required(FormatScopeOptimal) | f.Required(FormatScopeBuffer)
}

func TestChooseComposesSwizzles(t *testing.T) {
	alpha := viewOf(FormatA8Unorm, "aaa1")
	equal(t, must(alpha.Format.Choose(alpha.Swizzle, FormatFeatureSampledImage, leastDevice)), FormatFallback{View: viewOf(FormatR8Unorm, "rrr1")})
	attachment := must(FormatA8Unorm.Choose([4]FormatSwizzle{}, FormatFeatureColorAttachment, leastDevice))
	equal(t, attachment.Converts && !attachment.View.isSwizzled(), true)
	_, err := FormatR64Uint.Choose([4]FormatSwizzle{}, FormatFeatureSampledImage, leastDevice)
	equal(t, errors.Is(err, ErrFormatUnsupported), true)
}

func TestListsEndInWhatVulkanRequires(t *testing.T) {
	for _, f := range AllFormats() {
		if !f.IsColor() || f.Numeric() == FormatNumericBool || f.IsSampledInt() && f.ComponentBits() == 64 {
			continue
		}
		uses := []FormatFeatures{FormatFeatureSampledImage}
		if !f.IsSampledInt() {
			uses = append(uses, FormatFeatureSampledImage|FormatFeatureSampledImageFilterLinear)
		}
		if f.HasTexels() {
			uses = append(uses, FormatFeatureColorAttachment, FormatFeatureVertexBuffer)
		}
		for _, needs := range uses {
			if _, err := f.Choose([4]FormatSwizzle{}, needs, leastDevice); err != nil {
				t.Error(err)
			}
		}
	}
}
