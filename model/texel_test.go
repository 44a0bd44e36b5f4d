package model_test

import (
	"cmp"
	"math"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

func builtinSpec(t *testing.T) *model.Spec {
	t.Helper()
	spec, err := builtin.Spec()
	if err != nil {
		t.Fatal(err)
	}
	return spec
}

func TestTexelValues(t *testing.T) {
	spec := builtinSpec(t)
	for _, c := range []struct {
		format         string
		code, exponent uint64
		want           float64
	}{
		{"R5G6B5_UNORM_PACK16", 31, 0, 1},
		{"R8_SNORM", 0x80, 0, -1},
		{"R16_SINT", 0xFFFE, 0, -2},
		{"R16G16_SFIXED5_NV", 0xFFF0, 0, -0.5},
		{"R8_BOOL_ARM", 7, 0, 1},
		{"R8_SRGB", 10, 0, 10.0 / 255 / 12.92},
		{"R16_SFLOAT", 0x8001, 0, -0x1p-24},
		{"R16_SFLOAT", 0x7C00, 0, math.Inf(1)},
		{"R64_SFLOAT", math.Float64bits(-math.Pi), 0, -math.Pi},
		{"R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM", 0x7E, 0, 448},
		{"B10G11R11_UFLOAT_PACK32", 15 << 5, 0, 1},
		{"E5B9G9R9_UFLOAT_PACK32", 256, 16, 1},
	} {
		field := spec.Format(model.FormatPrefix + c.format).TexelFields()[0]
		if got := field.Value(c.code, c.exponent); got != c.want && math.Abs(got-c.want) > 1e-15 {
			t.Errorf("%s: %#x is %v, want %v", c.format, c.code, got, c.want)
		}
	}
	for _, name := range []string{"UNDEFINED", "BC7_UNORM_BLOCK", "D24_UNORM_S8_UINT", "G8B8G8R8_422_UNORM"} {
		if fields := spec.Format(model.FormatPrefix + name).TexelFields(); fields != nil {
			t.Errorf("%s has the fields %v", name, fields)
		}
	}
}

func TestLargestFinite(t *testing.T) {
	spec := builtinSpec(t)
	for name, want := range map[string]struct{ largest, next float64 }{
		"R16_SFLOAT":                          {65504, math.Inf(1)},
		"R32_SFLOAT":                          {math.MaxFloat32, math.Inf(1)},
		"R64_SFLOAT":                          {math.MaxFloat64, math.Inf(1)},
		"B10G11R11_UFLOAT_PACK32":             {64512, math.Inf(1)},
		"R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM": {57344, math.Inf(1)},
		"R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM": {448, math.NaN()},
	} {
		field := spec.Format(model.FormatPrefix + name).TexelFields()[0]
		largest := field.Value(field.LargestFinite(), 0)
		next := field.Value(field.LargestFinite()+1, 0)
		if largest != want.largest || cmp.Compare(next, want.next) != 0 {
			t.Errorf("%s: got %v and then %v, want %v", name, largest, next, want)
		}
	}
}
