package model

import "slices"

// YCbCrBits returns the width of R, G and B if they can stand for Cr, Y' and Cb, and otherwise 0.
func (f *Format) YCbCrBits() int {
	if !f.HasOffsets() {
		return 0
	}
	green := f.Component(Green)
	for _, c := range []*Component{green, f.Component(Red), f.Component(Blue)} {
		if c == nil || c.Numeric != UNORM || c.Bits != green.Bits || c.Bits < 8 || c.Bits > 16 {
			return 0
		}
	}
	return green.Bits
}

// YCbCrSample tells where one channel is in the rows of its plane. Each of its values is in a word
// of its own, of as few bytes as hold [Format.YCbCrBits].
type YCbCrSample struct {
	Plane int
	// Offset is that of the first word, and Stride the distance to the next, in bytes.
	Offset, Stride int
	// Shift is the value's lowest bit within its word.
	Shift int
}

// YCbCrSamples returns Cr, Y' and Cb of a multi-planar or 4:2:2 format, or nil.
func (f *Format) YCbCrSamples() []YCbCrSample {
	lumas := f.BlockExtent[0]
	if f.YCbCrBits() == 0 || f.Chroma == "" || f.TexelFields() != nil || len(f.Components) != 2+lumas || f.TexelsPerBlock != lumas {
		return nil
	}
	var samples []YCbCrSample
	for _, channel := range []Channel{Red, Green, Blue} {
		sample, ok := f.sample(channel)
		if !ok {
			return nil
		}
		samples = append(samples, sample)
	}
	return samples
}

// sample fails unless the channel's values are evenly spaced words, as many as f.Chroma says.
func (f *Format) sample(channel Channel) (YCbCrSample, bool) {
	all := slices.DeleteFunc(slices.Clone(f.Components), func(c Component) bool { return c.Name != channel })
	first := slices.MinFunc(all, func(a, b Component) int { return a.Offset - b.Offset })
	wordBits := (f.YCbCrBits() + 7) / 8 * 8
	strideBits := f.PlaneBits(first.Plane) / len(all)
	shift := first.Offset % wordBits
	uneven := func(c Component) bool { return (c.Offset-first.Offset)%strideBits != 0 || c.Bits != first.Bits }
	inWords := strideBits%wordBits == 0 && shift+first.Bits <= wordBits
	if !inWords || slices.ContainsFunc(all, uneven) || !f.isSubsampledAsNamed(first, len(all)) {
		return YCbCrSample{}, false
	}
	return YCbCrSample{Plane: first.Plane, Offset: (first.Offset - shift) / 8, Stride: strideBits / 8, Shift: shift}, true
}

// isSubsampledAsNamed reports whether luma has a sample for each texel, and chroma as many as f.Chroma says.
func (f *Format) isSubsampledAsNamed(c Component, perBlock int) bool {
	plane := f.Aspects()[c.Plane]
	has := ChromaOf(plane.WidthDivisor*f.BlockExtent[0]/perBlock, plane.HeightDivisor)
	if c.Name == Green {
		return has == Chroma444
	}
	return has == f.Chroma
}

// YCbCrModel has the rows of the matrix from (Cr, Y', Cb) to (R', G', B'), and of the one back.
type YCbCrModel struct{ ToRGB, FromRGB [3][3]float64 }

// YCbCrModels returns BT.709, BT.601 and BT.2020, which are 2, 3 and 4 in VkSamplerYcbcrModelConversion.
func YCbCrModels() []YCbCrModel {
	return []YCbCrModel{weighted(0.2126, 0.0722), weighted(0.299, 0.114), weighted(0.2627, 0.0593)}
}

// weighted returns the model in whose luma red has the weight kr, and blue kb.
func weighted(kr, kb float64) YCbCrModel {
	kg := 1 - kr - kb
	r := 2 * (1 - kr)
	b := 2 * (1 - kb)
	return YCbCrModel{
		ToRGB:   [3][3]float64{{r, 1, 0}, {-kr * r / kg, 1, -kb * b / kg}, {0, 1, b}},
		FromRGB: [3][3]float64{{0.5, -kg / r, -kb / r}, {kr, kg, kb}, {-kr / b, -kg / b, 0.5}},
	}
}

// YCbCrRange tells how 8-bit codes stand for Cr, Y' and Cb: as (code - Zero) / Span.
type YCbCrRange struct{ Zero, Span [3]int }

// YCbCrRanges returns the full and the narrow range, which are 0 and 1 in VkSamplerYcbcrRange.
func YCbCrRanges() []YCbCrRange {
	return []YCbCrRange{
		{Zero: [3]int{128, 0, 128}, Span: [3]int{255, 255, 255}},
		{Zero: [3]int{128, 16, 128}, Span: [3]int{224, 219, 224}},
	}
}
