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
	equal(t, FormatViewOfGL(FormatGL{0x881A, 0x1908, 0x1406}), viewOf(FormatR32G32B32A32Sfloat, ""))
	equal(t, FormatViewOfGL(FormatGL{0x8D62, 0x1907, 0x1401}), viewOf(FormatR8G8B8Unorm, ""))
	equal(t, FormatViewOfGL(FormatGL{0x8C3D, 0x1907, 0x140B}), viewOf(FormatR16G16B16Sfloat, ""))
	equal(t, FormatViewOfGL(FormatGL{0x8051, 0x1908, 0x1406}), viewOf(FormatR32G32B32A32Sfloat, "rgb1"))
	equal(t, FormatViewOfGL(FormatGL{0x8040, 0x1903, 0x1401}), viewOf(FormatR8Unorm, "rrr1"))
	equal(t, FormatViewOfGL(FormatGL{0x8D7C, 0x1908, 0x1406}), FormatView{})
	equal(t, FormatViewOfSignedMasks(16, 0xFF, 0xFF00, 0, 0), viewOf(FormatR8G8Snorm, ""))
	for number, want := range map[uint32]FormatView{
		1: {Format: FormatR32G32B32A32Sfloat}, 9: {Format: FormatR16G16B16A16Unorm}, 44: {}, 46: {}, 92: viewOf(FormatB8G8R8A8Unorm, "rgb1"),
		94: {Format: FormatBC6HUfloatBlock}, 97: {Format: FormatBC7UnormBlock}, 133: {Format: FormatASTC4x4UnormBlock}, 136: {}, 187: {Format: FormatASTC12x12SrgbBlock},
		100: viewOf(FormatR8G8B8A8Unorm, "rbga"), 101: {Format: FormatA2R10G10B10UnormPack32}, 102: viewOf(FormatR16G16B16A16Unorm, "bgra"),
	} {
		equal(t, FormatViewOfDXGI(number), want)
		equal(t, FormatFromDXGI(number), FormatUndefined)
	}
	equal(t, FormatViewOfDDS(fourCC("AS<:")), viewOf(FormatASTC12x10UnormBlock, ""))
	equal(t, FormatViewOfDDS(fourCC("RXGB")), viewOf(FormatBC3UnormBlock, "agb1"))
	equal(t, FormatViewOfDDS(fourCC("A2XY")), viewOf(FormatBC5UnormBlock, ""))
	equal(t, FormatViewOfDRM(fourCC("XYUV")), viewOf(FormatR8G8B8A8Unorm, "rbg1"))
	equal(t, [...]bool{FormatDDSIsYCbCr(fourCC("YUY2")), FormatDXGIIsYCbCr(110), FormatDRMIsYCbCr(fourCC("XV36"))}, [...]bool{true, true, true})
	equal(t, [...]bool{FormatDDSIsYCbCr(fourCC("RGBG")), FormatDXGIIsYCbCr(68), FormatDRMIsYCbCr(0)}, [3]bool{})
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
		uses := []FormatFeatures{FormatFeatureSampledImage, FormatFeatureStorageImage}
		if !f.IsSampledInt() {
			uses = append(uses, FormatFeatureSampledImage|FormatFeatureSampledImageFilterLinear)
		}
		if f.HasTexels() {
			uses = append(uses, FormatFeatureColorAttachment, FormatFeatureVertexBuffer, FormatFeatureStorageTexelBuffer)
		}
		for _, needs := range uses {
			if _, err := f.ChooseWith([4]FormatSwizzle{}, needs, FormatAvoidSwizzle, leastDevice); err != nil {
				t.Error(err)
			}
		}
	}
}

func TestChooseWith(t *testing.T) {
	choose := func(f Format, needs FormatFeatures, avoid FormatAvoid, has func(Format) FormatFeatures) Format {
		choice, _ := f.ChooseWith([4]FormatSwizzle{}, needs, avoid, has)
		return choice.View.Format
	}
	const filtered = FormatFeatureSampledImage | FormatFeatureSampledImageFilterLinear
	equal(t, choose(FormatA8Unorm, filtered, FormatAvoidSwizzle, leastDevice), FormatR8G8B8A8Unorm)
	equal(t, choose(FormatR32Sfloat, filtered, FormatAvoidLostAspect, leastDevice), FormatR16Sfloat)
	equal(t, choose(FormatR32Sfloat, filtered, FormatAvoidLoss, leastDevice), FormatUndefined)
	equal(t, choose(FormatD32SfloatS8Uint, FormatFeatureSampledImage, 0, leastDevice), FormatD32Sfloat)
	equal(t, choose(FormatD32SfloatS8Uint, FormatFeatureSampledImage, FormatAvoidLostAspect, leastDevice), FormatUndefined)
	equal(t, choose(FormatR8Unorm, filtered, 8, leastDevice), FormatUndefined)

	const transfers = FormatFeatureTransferSrc | FormatFeatureTransferDst
	oldest := func(f Format) FormatFeatures { return leastDevice(f) &^ transfers }
	equal(t, choose(FormatR8G8B8A8Unorm, filtered|transfers, 0, oldest), FormatR8G8B8A8Unorm)
	equal(t, choose(FormatR32G32B32Sfloat, transfers, 0, oldest), FormatR32G32B32A32Sfloat)
	newer := func(f Format) FormatFeatures {
		return leastDevice(f) &^ (transfers * FormatFeatures(vkfmtOneIf(f != FormatR8G8B8A8Unorm)))
	}
	equal(t, choose(FormatR32Uint, transfers, 0, newer), FormatUndefined)
}
