package interpreter

import (
	"encoding/hex"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// The texels are worked out from the specification.
func TestKnownConversions(t *testing.T) {
	spec := variants.Load(t, vkfmtgen.Input{})
	for _, c := range []struct {
		from, source, to, want string
		alpha                  uint32
	}{
		{"R5G6B5_UNORM_PACK16", "1084", "R8G8B8A8_UNORM", "848284ff", 0},
		{"R8_SRGB", "80", "R8_UNORM", "37", 0},
		{"R8G8_SNORM", "8040", "R16G16_SFLOAT", "00bc0838", 0},
		{"R16G16_SINT", "ffff0001", "R8G8_UINT", "00ff", 0},
		{"R8G8B8A8_UNORM", "ff800080", "B8G8R8A8_UNORM", "00408080", premultiply},
	} {
		to := New(spec.Format(model.FormatPrefix + c.to))
		source, _ := hex.DecodeString(c.source)
		texel := make([]byte, to.Size)
		to.Convert(texel, New(spec.Format(model.FormatPrefix+c.from)), source, [4]uint32{}, c.alpha)
		if got := hex.EncodeToString(texel); got != c.want {
			t.Errorf("%s %s to %s is %s, want %s", c.from, c.source, c.to, got, c.want)
		}
	}
}
