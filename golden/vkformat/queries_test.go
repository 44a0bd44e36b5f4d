package vkformat

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"
)

func equal[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestNames(t *testing.T) {
	for _, name := range []string{"VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK", "astc_4X4_sfloat_block", "vk_format_ASTC_4x4_SFLOAT_BLOCK_ext"} {
		f, err := ParseFormat(name)
		equal(t, f, 1000066000)
		equal(t, err, nil)
	}
	for _, name := range []string{"", "VK_FORMAT_", "R8_UNORM ", "R8_UNOR", "37", "VK_FORMAT_VK_FORMAT_R8_UNORM"} {
		if _, err := ParseFormat(name); !errors.Is(err, ErrFormatUnknown) {
			t.Errorf("ParseFormat(%q): %v", name, err)
		}
	}
	equal(t, FormatR8G8B8A8Unorm.String(), "VK_FORMAT_R8G8B8A8_UNORM")
	equal(t, Format(-7).String(), "Format(-7)")
	equal(t, FormatA8UnormKHR, FormatA8Unorm)
}

func TestTextMarshalling(t *testing.T) {
	data, err := json.Marshal(AllFormats())
	equal(t, err, nil)
	var back []Format
	equal(t, json.Unmarshal(data, &back), nil)
	equal(t, slices.Equal(back, AllFormats()), true)

	type stored struct {
		Format Format
		Counts map[Format]int
	}
	var read stored
	equal(t, json.Unmarshal([]byte(`{"Format":44,"Counts":{"9":1,"999":2}}`), &read), nil)
	data, err = json.Marshal([]stored{read, {Format: 999}})
	equal(t, err, nil)
	equal(t, string(data), `[{"Format":"VK_FORMAT_B8G8R8A8_UNORM","Counts":{"999":2,"VK_FORMAT_R8_UNORM":1}},{"Format":999,"Counts":null}]`)

	kept := FormatR8Unorm
	equal(t, errors.Is(kept.UnmarshalText([]byte("R8")), ErrFormatUnknown), true)
	equal(t, kept, FormatR8Unorm)
}

func TestUnknownValues(t *testing.T) {
	all := AllFormats()
	equal(t, all[0], FormatUndefined)
	for _, start := range []Format{math.MinInt32, -1000, 1000054000, 1000156000, math.MaxInt32 - 2000} {
		for f := start; f < start+2000; f++ {
			equal(t, f.Known(), slices.Contains(all, f))
			equal(t, f.BlockSize() > 0, f.Known() && f != FormatUndefined)
		}
	}
}

func TestComponents(t *testing.T) {
	equal(t, FormatB10G11R11UfloatPack32.Channel(FormatChannelR), FormatComponent{FormatChannelR, FormatNumericUfloat, 11, 0, 0})
	equal(t, FormatE5B9G9R9UfloatPack32.Channel(FormatChannelE), FormatComponent{FormatChannelE, FormatNumericNone, 5, 27, 0})
	equal(t, FormatG10X6_B10X6R10X6_2Plane420Unorm3Pack16.Component(2), FormatComponent{FormatChannelR, FormatNumericUnorm, 10, 22, 1})
	equal(t, FormatD24UnormS8Uint.Component(1), FormatComponent{FormatChannelS, FormatNumericUint, 8, -1, 0})
	equal(t, FormatASTC3x3x3SrgbBlockEXT.Channel(FormatChannelA).Numeric, FormatNumericUnorm)
	equal(t, FormatR8Unorm.Component(-1), FormatComponent{})
	equal(t, FormatA2B10G10R10UintPack32.SPIRVImageFormat(), "Rgb10a2ui")
	equal(t, FormatG8_B8R8_2Plane420Unorm.Aspects(), FormatAspectPlane0|FormatAspectPlane1)
}

func TestProviders(t *testing.T) {
	equal(t, FormatR8Unorm.CoreVersion(), 1<<22)
	equal(t, FormatA4R4G4B4UnormPack16.CoreVersion(), 1<<22|3<<12)
	equal(t, FormatA4R4G4B4UnormPack16.Extension(0), "VK_EXT_4444_formats")
	equal(t, FormatR16G16Sfixed5NV.CoreVersion(), 0)
}

func TestTwins(t *testing.T) {
	equal(t, FormatBC7UnormBlock.SRGB(), FormatBC7SrgbBlock)
	equal(t, FormatBC4UnormBlock.SRGB(), FormatUndefined)
	equal(t, FormatR16Sfloat.Linear(), FormatR16Sfloat)
	for _, f := range AllFormats() {
		if f.Numeric() == FormatNumericSrgb {
			equal(t, f.Linear().Numeric(), FormatNumericUnorm)
			equal(t, f.Linear().SRGB(), f)
			equal(t, f.Linear().Compatible(f), true)
		}
	}
}

func TestCompatibility(t *testing.T) {
	for _, c := range []struct {
		f, g                   Format
		compatible, sizeAsWell bool
	}{
		{FormatR32Sfloat, FormatB8G8R8A8Srgb, true, true},
		{FormatR8Unorm, FormatA8Unorm, false, false},
		{FormatR32G32Uint, FormatBC4UnormBlock, false, true},
		{FormatD32Sfloat, FormatR32Sfloat, false, false},
		{FormatD32Sfloat, FormatD32Sfloat, true, true},
		{FormatG8_B8R8_2Plane420Unorm, FormatR8G8B8Unorm, false, false},
		{FormatG8_B8R8_2Plane420Unorm.Plane(1).Format, FormatR16Uint, true, true},
		{FormatUndefined, FormatUndefined, false, false},
		{999, 999, false, false},
	} {
		if c.f.Compatible(c.g) != c.compatible || c.f.SizeCompatible(c.g) != c.sizeAsWell {
			t.Errorf("want %+v", c)
		}
	}
	equal(t, FormatD24UnormS8Uint.CopiesToColor(FormatAspectDepth, FormatR32Uint), true)
	equal(t, FormatD24UnormS8Uint.CopiesToColor(FormatAspectStencil, FormatR8Snorm), true)
	equal(t, FormatD24UnormS8Uint.CopiesToColor(FormatAspectStencil, FormatR32Uint), false)
	equal(t, FormatD16Unorm.CopiesToColor(FormatAspectDepth, FormatR8G8Unorm), false)
}

// condition returns the requirement under which a format has a feature.
func condition(f Format, feature FormatFeatures) FormatRequirement {
	for i := range f.ConditionalCount() {
		if r := f.Conditional(i); r.Features&feature != 0 {
			return r
		}
	}
	return FormatRequirement{}
}

func TestRequiredSupport(t *testing.T) {
	const transfer = FormatFeatureTransferSrc | FormatFeatureTransferDst
	equal(t, FormatD16Unorm.Required(FormatScopeOptimal), FormatFeatureSampledImage|FormatFeatureBlitSrc|FormatFeatureDepthStencilAttachment|transfer)
	equal(t, FormatR32G32B32Sfloat.Required(FormatScopeBuffer), FormatFeatureVertexBuffer)
	equal(t, FormatBC1RGBUnormBlock.Required(FormatScopeOptimal), 0)

	astc := condition(FormatASTC4x4UnormBlock, FormatFeatureTransferDst)
	equal(t, astc.When, FormatCondition{Group: "BC, ETC2, ASTC"})
	equal(t, astc.Option, 2)
	equal(t, condition(FormatD32SfloatS8Uint, FormatFeatureDepthStencilAttachment).When.Group, "D24_UNORM_S8_UINT, D32_SFLOAT_S8_UINT")
	equal(t, condition(FormatR64Uint, FormatFeatureStorageImageAtomic).When.DeviceFeatures, "shaderImageInt64Atomics")
	equal(t, condition(FormatR8G8Unorm, FormatFeatureFragmentDensityMapEXT).When.DeviceFeatures, "fragmentDensityMap")
	equal(t, condition(FormatR8Uint, FormatFeatureFragmentShadingRateAttachmentKHR).When.DeviceFeatures, "attachmentFragmentShadingRate")
	equal(t, condition(FormatR8Unorm, FormatFeatureSampledImageFilterCubicEXT).When.Needs, "VK_EXT_filter_cubic,VK_IMG_filter_cubic")
	equal(t, condition(FormatR8Unorm, FormatFeatureCopyImageIndirectDstKHR).When.Needs, "VK_KHR_copy_memory_indirect")
	equal(t, condition(FormatR32G32B32Sfloat, FormatFeatureAccelerationStructureVertexBufferKHR).Scope, FormatScopeBuffer)
	equal(t, condition(FormatR32Uint, FormatFeatureStorageReadWithoutFormat).When.DeviceFeatures, "shaderStorageImageReadWithoutFormat")
	equal(t, condition(FormatG8_B8R8_2Plane420Unorm, FormatFeatureCositedChromaSamples).When.DeviceFeatures, "samplerYcbcrConversion")
	equal(t, FormatR10X6G10X6B10X6A10X6Unorm4Pack16.YCbCrWaiver(), "formatRgba10x6WithoutYCbCrSampler")
}

func TestUsage(t *testing.T) {
	const sampled, storage, inputAttachment = 0x4, 0x8, 0x80
	equal(t, FormatResourceImage.UsageNeeds(inputAttachment), FormatFeatureColorAttachment|FormatFeatureDepthStencilAttachment)
	equal(t, FormatResourceBuffer.UsageNeeds(0x80), FormatFeatureVertexBuffer)
	depth := FormatD16Unorm.Required(FormatScopeOptimal)
	equal(t, depth.Allows(FormatResourceImage, sampled|inputAttachment), true)
	equal(t, depth.Allows(FormatResourceImage, sampled|storage), false)
}

func TestNoAllocation(t *testing.T) {
	all := AllFormats()
	equal(t, testing.AllocsPerRun(3, func() {
		var texel [32]byte
		for _, f := range all {
			ParseFormat(f.String())
			f.ChainSize(64, 64, 1, 7, 6)
			f.LevelSize(0, 0, 0, 0)
			f.RegionSize(FormatRegion{Aspect: FormatAspectColor, Layers: 1, Extent: FormatExtent{1, 1, 1}, RowLength: 1})
			var source, destination [128]byte
			video := FormatSurface{Format: FormatG8_B8R8_2Plane420Unorm, Width: 2, Height: 2, Model: FormatModel709}
			for _, other := range []FormatSurface{video, {Format: FormatR8G8B8Unorm, Width: 2, Height: 2}, {Format: FormatR8Uint, Width: 2, Height: 2}} {
				// A refusal may allocate its message.
				if f.CanConvert() {
					FormatConvert(FormatSurface{Format: f, Width: 2, Height: 2}, destination[:], other, source[:])
				}
				if f.CanConvert() || f.Decoded() != 0 {
					FormatConvertWith(other, destination[:], FormatSurface{Format: f, Width: 2, Height: 2}, source[:], FormatOptions{Flip: true})
				}
			}
			sink += int(FormatFromDXGI(f.ToDXGI()) + FormatFromWebGPU(f.ToWebGPU()) + FormatFromGL(f.ToGL()) + FormatFromDRM(f.ToDRM()) + FormatFromMetal(f.ToMetal()))
			rgba, _ := f.Decode(texel[:])
			f.Encode(texel[:], rgba)
			sink += f.Conditional(0).Option + f.Component(0).Bits + f.Plane(1).WidthDivisor + int(f.Required(FormatScopeBuffer))
		}
	}), 0)
}

func TestMasksPrintTheirBits(t *testing.T) {
	equal(t, (FormatAspectDepth | FormatAspectStencil).String(), "DEPTH|STENCIL")
	equal(t, (FormatAspectPlane1 | 0x108).String(), "PLANE_1|0x108")
	equal(t, FormatFeatures(0).String(), "0")
	equal(t, (FormatFeatureSampledImage | FormatFeatureBlitSrc).String(), "SAMPLED_IMAGE|BLIT_SRC")
	equal(t, FormatImageUsage(0x6).String(), "TRANSFER_DST|SAMPLED")
	equal(t, FormatBufferUsage(0x80).String(), "VERTEX_BUFFER")
	equal(t, fmt.Sprintf("%x %#04x %[1]d %[1]v %[2]s", FormatAspectPlane0, FormatFeatureBlitSrc), "10 0x0400 16 PLANE_0 BLIT_SRC")
}

func TestClassMarshalsAsItsName(t *testing.T) {
	class := FormatBC7UnormBlock.Class()
	data, err := json.Marshal(map[FormatClass]FormatClass{class: FormatClassNone})
	equal(t, err, nil)
	equal(t, string(data), `{"BC7":""}`)
	for _, stored := range []string{`{"BC7":"BC7"}`, fmt.Sprintf(`{"%d":%[1]d}`, class)} {
		var read map[FormatClass]FormatClass
		equal(t, json.Unmarshal([]byte(stored), &read), nil)
		equal(t, read[class], class)
	}
	equal(t, json.Unmarshal([]byte(`"BC8"`), &class) != nil, true)
	equal(t, class, FormatBC7UnormBlock.Class())
}
