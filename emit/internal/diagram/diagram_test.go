package diagram

import (
	"fmt"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

func TestRows(t *testing.T) {
	spec, err := builtin.Spec()
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"A1R5G5B5_UNORM_PACK16":    "[{ bit [[{A1 15  A 1} {R5 14 10 R 5} {G5 9 5 G 5} {B5 4 0 B 5}]]}]",
		"R16G16_SFLOAT":            "[{ byte [[{R16 0 1 R 16} {G16 2 3 G 16}]]}]",
		"G8_B8R8_2PLANE_422_UNORM": "[{plane 0 byte [[{G8 (Y') 0  G 8}]]} {plane 1 (w/2 by h) byte [[{B8 (Cb) 0  B 8} {R8 (Cr) 1  R 8}]]}]",
		"D24_UNORM_S8_UINT":        "[{depth, as copied to a buffer bit [[{X8 31 24 X 8} {D24 23 0 D 24}]]} {stencil, as copied to a buffer bit [[{S8 7 0 S 8}]]}]",
		"BC4_UNORM_BLOCK":          "[{ byte [[{4x4 R texels 0 7  0}]]}]",
		"UNDEFINED":                "[]",
	} {
		if got := fmt.Sprint(Rows(spec.Format(model.FormatPrefix + name))); got != want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, want)
		}
	}
}
