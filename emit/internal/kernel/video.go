package kernel

import (
	"math"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Sample tells where one channel of a Y'CbCr image is. Offset and Stride are in bytes.
type Sample struct{ Plane, Offset, Stride, Shift int }

// VideoBits returns the width of R, G and B if they can stand for Cr, Y' and Cb, and otherwise 0.
func VideoBits(f *model.Format) int {
	if !f.HasOffsets() {
		return 0
	}
	green := f.Component(model.Green)
	for _, c := range []*model.Component{green, f.Component(model.Red), f.Component(model.Blue)} {
		if c == nil || c.Numeric != model.UNORM || c.Bits != green.Bits || c.Bits < 8 || c.Bits > 16 {
			return 0
		}
	}
	return green.Bits
}

// Samples returns Cr, Y' and Cb of a multi-planar or 4:2:2 format, or nil. Each is in a word of
// its own, of as few bytes as hold [VideoBits].
func Samples(f *model.Format) []Sample {
	lumas := f.BlockExtent[0]
	if VideoBits(f) == 0 || f.Chroma == "" || f.TexelFields() != nil || len(f.Components) != 2+lumas || f.TexelsPerBlock != lumas {
		return nil
	}
	wordBits := (VideoBits(f) + 7) / 8 * 8
	var samples []Sample
	for _, channel := range []model.Channel{model.Red, model.Green, model.Blue} {
		all := slices.DeleteFunc(slices.Clone(f.Components), func(c model.Component) bool { return c.Name != channel })
		first := slices.MinFunc(all, func(a, b model.Component) int { return a.Offset - b.Offset })
		strideBits := f.PlaneBits(first.Plane) / len(all)
		uneven := func(c model.Component) bool { return (c.Offset-first.Offset)%strideBits != 0 || c.Bits != first.Bits }
		if strideBits%wordBits != 0 || first.Offset%wordBits+first.Bits > wordBits || slices.ContainsFunc(all, uneven) || !isSubsampledAsNamed(f, first, len(all)) {
			return nil
		}
		samples = append(samples, Sample{first.Plane, first.Offset / wordBits * wordBits / 8, strideBits / 8, first.Offset % wordBits})
	}
	return samples
}

// isSubsampledAsNamed reports whether luma has a sample for each texel, and chroma as many as f.Chroma says.
func isSubsampledAsNamed(f *model.Format, c model.Component, perBlock int) bool {
	plane := f.Aspects()[c.Plane]
	has := model.ChromaOf(plane.WidthDivisor*f.BlockExtent[0]/perBlock, plane.HeightDivisor)
	if c.Name == model.Green {
		return has == model.Chroma444
	}
	return has == f.Chroma
}

// matrix maps between (Cr, Y', Cb) and (R', G', B').
type matrix [3][3]float64

// lumaWeights has Kr and Kb of BT.709, BT.601 and BT.2020, which are Vulkan's models 2, 3 and 4.
var lumaWeights = [][2]float64{{0.2126, 0.0722}, {0.299, 0.114}, {0.2627, 0.0593}}

func matrices(kr, kb float64) (toRGB, fromRGB matrix) {
	kg := 1 - kr - kb
	r := 2 * (1 - kr)
	b := 2 * (1 - kb)
	toRGB = matrix{{r, 1, 0}, {-kr * r / kg, 1, -kb * b / kg}, {0, 1, b}}
	fromRGB = matrix{{0.5, -kg / r, -kb / r}, {kr, kg, kb}, {-kr / b, -kg / b, 0.5}}
	return toRGB, fromRGB
}

// Matrices returns nine floats to RGB and nine from it, for each model from 2 on.
func Matrices() (all []float32) {
	for _, k := range lumaWeights {
		toRGB, fromRGB := matrices(k[0], k[1])
		for _, row := range append(toRGB[:], fromRGB[:]...) {
			all = append(all, float32(row[0]), float32(row[1]), float32(row[2]))
		}
	}
	return all
}

// FixedMatrices is [Matrices] for 8-bit codes, with 13 fraction bits. Each model has both ranges,
// and each row ends in a constant, which also rounds. On the way to RGB, that has 5 fraction bits.
func FixedMatrices() (all []int) {
	const one = 1 << 13
	for _, k := range lumaWeights {
		toRGB, fromRGB := matrices(k[0], k[1])
		for _, r := range []struct{ span, zero [3]int }{
			{[3]int{255, 255, 255}, [3]int{128, 0, 128}},
			{[3]int{224, 219, 224}, [3]int{128, 16, 128}},
		} {
			for _, row := range toRGB {
				constant := 16
				for j, x := range row {
					factor := int(math.Round(x * one * 255 / float64(r.span[j])))
					constant -= (factor*r.zero[j] + 128) >> 8
					all = append(all, factor)
				}
				all = append(all, constant)
			}
			for i, row := range fromRGB {
				for _, x := range row {
					all = append(all, int(math.Round(x*one*float64(r.span[i])/255)))
				}
				all = append(all, r.zero[i]*one+one/2)
			}
		}
	}
	return all
}
