package model_test

import (
	"math"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

func TestTexelValues(t *testing.T) {
	spec, err := builtin.Spec()
	if err != nil {
		t.Fatal(err)
	}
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
