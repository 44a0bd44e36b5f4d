package parse_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/parse"
)

// claims spells out the claims in a statement, field or plane. Those of zero are left out.
func claims(of any) string {
	var words []string
	v := reflect.ValueOf(of).Elem()
	for i := range v.NumField() {
		for j := 0; strings.HasPrefix(v.Field(i).Type().Name(), "Claims[") && j < v.Field(i).Len(); j++ {
			if value := v.Field(i).Index(j).FieldByName("Value"); !value.IsZero() {
				words = append(words, fmt.Sprintf("%s=%v", v.Type().Field(i).Name, value))
			}
		}
	}
	if s, ok := of.(*model.Statement); ok {
		for _, f := range s.Fields {
			words = append(words, fmt.Sprintf("%s(%s)", f.Channel, claims(f)))
		}
		for _, p := range s.Planes {
			words = append(words, fmt.Sprintf("plane%d(%s)", p.Index, claims(p)))
		}
		for _, flaw := range s.Flaws {
			words = append(words, "flaw: "+flaw.Text)
		}
	}
	return strings.Join(words, " ")
}

var names = map[string]string{
	"G6A2_SRGB_PACK8_ACME": "BlockBits=8 BlockExtent=1x1 WordBits=8 PlaneCount=1 G(Bits=6 Numeric=SRGB) A(Bits=2 Numeric=UNORM)",
	"E4R12_UFLOAT_PACK16":  "BlockBits=16 BlockExtent=1x1 WordBits=16 PlaneCount=1 E(Bits=4) R(Bits=12 Numeric=UFLOAT)",
	"X4_D12_UNORM_PACK16":  "BlockBits=16 BlockExtent=1x1 WordBits=16 PlaneCount=1 X(Bits=4) D(Bits=12 Numeric=UNORM)",
	"D64_SFLOAT_S16_UINT":  "BlockBits=80 BlockExtent=1x1 PlaneCount=1 D(Bits=64 Numeric=SFLOAT) S(Bits=16 Numeric=UINT)",
	"G8R8_422_SNORM":       "BlockBits=16 BlockExtent=2x1 Chroma=422 PlaneCount=1 G(Bits=8 Numeric=SNORM) R(Bits=8 Numeric=SNORM)",
	"G9X7_R16_2PLANE_420_UINT_2PACK16": "BlockBits=32 BlockExtent=1x1 WordBits=16 Chroma=420 PlaneCount=2 " +
		"G(Bits=9 Numeric=UINT) X(Bits=7) R(Bits=16 Numeric=UINT Plane=1)",
	"G16_S10_5_ACME":                       "BlockBits=16 BlockExtent=1x1 PlaneCount=1 FractionBits=5 G(Bits=16 Numeric=SINT)",
	"G8_SFLOAT_FPENCODING_FLOAT8E4M3_ACME": "BlockBits=8 BlockExtent=1x1 Encoding=FLOAT8E4M3 PlaneCount=1 G(Bits=8 Numeric=SFLOAT)",
	"ASTC_7x3x2_SFLOAT_BLOCK_ACME":         "BlockExtent=7x3x2 Compression=ASTC HDR PlaneCount=1 Numeric=SFLOAT",
	"EAC_G13_SNORM_BLOCK":                  "Compression=EAC PlaneCount=1 Numeric=SNORM G(Bits=13)",
	"ETC2_G8A2_UNORM_BLOCK":                "Compression=ETC2 PlaneCount=1 Numeric=UNORM AlphaBits=2 G() A()",
	"BC9_RG_UNORM_BLOCK":                   "Compression=BC PlaneCount=1 Numeric=UNORM R() G()",
	"NOVEL_2x2_UNORM_BLOCK":                "BlockExtent=2x2 PlaneCount=1 Numeric=UNORM",

	"R5G5_UNORM_PACK16":      "flaw: the widths in the name add up to 10 bits, but its words to 16",
	"R12G20_UNORM_2PACK16":   "flaw: G20 in the name does not fit into what is left of a 16-bit word",
	"G8_R8_3PLANE_420_UNORM": "flaw: the name says 3 planes, but lists 2",
	"R8_UNORM_VERY_ODD":      `error: "VERY" has no place in the grammar of names`,
	"R8":                     "error: it lacks components or a numeric format",
	"R8 UNORM":               "error: it is no identifier that starts with VK_FORMAT_",
}

func TestName(t *testing.T) {
	for name, want := range names {
		s, err := parse.Name(model.FormatPrefix+name, model.Position{})
		got := fmt.Sprint("error: ", err)
		if err == nil {
			got = claims(s)
		}
		if got != want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, want)
		}
	}
}

func FuzzName(f *testing.F) {
	for name := range names {
		f.Add(name)
	}
	f.Fuzz(func(t *testing.T, name string) {
		s, err := parse.Name(model.FormatPrefix+name, model.Position{})
		if err != nil || len(s.BlockBits) == 0 {
			return
		}
		sum := 0
		for _, field := range s.Fields {
			sum += field.Bits.Value()
		}
		if word := s.WordBits.Value(); sum != s.BlockBits.Value() || word > 0 && sum%word != 0 {
			t.Errorf("it does not add up: %s", claims(s))
		}
	})
}
