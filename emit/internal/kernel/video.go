package kernel

import (
	"math"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Matrices returns nine floats to RGB and nine from it, for each of [model.YCbCrModels].
func Matrices() (all []float32) {
	for _, m := range model.YCbCrModels() {
		for _, row := range append(m.ToRGB[:], m.FromRGB[:]...) {
			all = append(all, float32(row[0]), float32(row[1]), float32(row[2]))
		}
	}
	return all
}

// FixedMatrices is [Matrices] for 8-bit codes, with 13 fraction bits. Each model has both ranges,
// and each row ends in a constant, which also rounds. On the way to RGB, that has 5 fraction bits.
func FixedMatrices() (all []int) {
	const one = 1 << 13
	for _, m := range model.YCbCrModels() {
		for _, r := range model.YCbCrRanges() {
			for _, row := range m.ToRGB {
				constant := 16
				for j, x := range row {
					factor := int(math.Round(x * one * 255 / float64(r.Span[j])))
					constant -= (factor*r.Zero[j] + 128) >> 8
					all = append(all, factor)
				}
				all = append(all, constant)
			}
			for i, row := range m.FromRGB {
				for _, x := range row {
					all = append(all, int(math.Round(x*one*float64(r.Span[i])/255)))
				}
				all = append(all, r.Zero[i]*one+one/2)
			}
		}
	}
	return all
}
