package model_test

import (
	"math"
	"slices"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestYCbCrSamples(t *testing.T) {
	spec := builtinSpec(t)
	// Each has the plane, offset, stride and shift of Cr, Y' and Cb.
	for name, want := range map[string][][4]int{
		"G8_B8R8_2PLANE_420_UNORM":                   {{1, 1, 2, 0}, {0, 0, 1, 0}, {1, 0, 2, 0}},
		"G8B8G8R8_422_UNORM":                         {{0, 3, 4, 0}, {0, 0, 2, 0}, {0, 1, 4, 0}},
		"B16G16R16G16_422_UNORM":                     {{0, 4, 8, 0}, {0, 2, 4, 0}, {0, 0, 8, 0}},
		"G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16": {{2, 0, 2, 6}, {0, 0, 2, 6}, {1, 0, 2, 6}},
		"R8G8B8_UNORM":                               nil,
		"BC7_UNORM_BLOCK":                            nil,
		"UNDEFINED":                                  nil,
	} {
		var got [][4]int
		for _, s := range spec.Format(model.FormatPrefix + name).YCbCrSamples() {
			got = append(got, [4]int{s.Plane, s.Offset, s.Stride, s.Shift})
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
}

func TestYCbCrModels(t *testing.T) {
	// What Cr adds to red and Cb to blue, in BT.709, BT.601 and BT.2020.
	want := [][2]float64{{1.5748, 1.8556}, {1.402, 1.772}, {1.4746, 1.8814}}
	for i, m := range model.YCbCrModels() {
		if math.Abs(m.ToRGB[0][0]-want[i][0])+math.Abs(m.ToRGB[2][2]-want[i][1]) > 1e-12 {
			t.Errorf("model %d is %v, want the factors %v", i, m.ToRGB, want[i])
		}
		for channel := range 3 {
			var color [3]float64
			color[channel] = 1
			back := apply(m.ToRGB, apply(m.FromRGB, color))
			if !slices.EqualFunc(back[:], color[:], func(a, b float64) bool { return math.Abs(a-b) < 1e-12 }) {
				t.Errorf("model %d turns %v into %v", i, color, back)
			}
		}
	}
}

func apply(matrix [3][3]float64, v [3]float64) (product [3]float64) {
	for i, row := range matrix {
		product[i] = row[0]*v[0] + row[1]*v[1] + row[2]*v[2]
	}
	return product
}
