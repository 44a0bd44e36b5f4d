package vkformat

import (
	"bytes"
	"encoding/hex"
	"math"
	"testing"
)

var inf, nan = float32(math.Inf(1)), float32(math.NaN())

func TestKnownTexels(t *testing.T) {
	type rgba = [4]float32
	for _, c := range []struct {
		f     Format
		bytes string
		// value is what the bytes decode to, and each of others is encoded as them too.
		value  rgba
		others []rgba
	}{
		{FormatR5G6B5UnormPack16, "00f8", rgba{1, 0, 0, 1}, []rgba{{7, -1, nan, 0}}},
		{FormatB5G5R5A1UnormPack16, "3e00", rgba{1, 0, 0, 0}, nil},
		{FormatA8Unorm, "33", rgba{0, 0, 0, 0.2}, nil},
		{FormatR8Snorm, "81", rgba{-1, 0, 0, 1}, []rgba{{-2}}},
		{FormatR8G8Sscaled, "807f", rgba{-128, 127, 0, 1}, []rgba{{-inf, 1e9}}},
		{FormatR8Uscaled, "02", rgba{2, 0, 0, 1}, []rgba{{1.5}, {2.5}}},
		{FormatR10X6UnormPack16, "c0ff", rgba{1, 0, 0, 1}, nil},
		{FormatR64Uint, "ffffffffffffffff", rgba{1 << 64, 0, 0, 1}, []rgba{{inf}}},
		{FormatR64Sint, "0000000000000080", rgba{-1 << 63, 0, 0, 1}, []rgba{{-inf}}},
		{FormatR64Sfloat, "000000000000f8bf", rgba{-1.5, 0, 0, 1}, nil},
		{FormatR16Sfloat, "ff7b", rgba{65504, 0, 0, 1}, []rgba{{65519}}},
		{FormatR16Sfloat, "007c", rgba{inf, 0, 0, 1}, []rgba{{65520}}},
		{FormatR16Sfloat, "0100", rgba{0x1p-24, 0, 0, 1}, []rgba{{0x1.1p-25}}},
		{FormatB10G11R11UfloatPack32, "bf07c0f7", rgba{65024, 0, 64512, 1}, []rgba{{1e9, -3, 1e9}}},
		{FormatE5B9G9R9UfloatPack32, "00010181", rgba{1, 0.5, 0.25, 1}, []rgba{{0.9999, 0.5, 0.25}}},
		{FormatE5B9G9R9UfloatPack32, "ff0100f8", rgba{65408, 0, 0, 1}, []rgba{{inf, nan, -1}}},
		{FormatR16G16Sfixed5NV, "0080ff7f", rgba{-1024, 1023.96875, 0, 1}, []rgba{{-5000, 5000}}},
		{FormatR8BoolARM, "01", rgba{1, 0, 0, 1}, []rgba{{-0.25}}},
		{FormatR16SfloatFPEncodingBfloat16ARM, "4940", rgba{3.140625, 0, 0, 1}, []rgba{{math.Pi}}},
		{FormatR8SfloatFPEncodingFloat8E4M3ARM, "7e", rgba{448, 0, 0, 1}, []rgba{{1000}, {inf}}},
		{FormatR8SfloatFPEncodingFloat8E4M3ARM, "01", rgba{0x1p-9, 0, 0, 1}, nil},
		{FormatR8SfloatFPEncodingFloat8E5M2ARM, "7b", rgba{57344, 0, 0, 1}, nil},
		{FormatR8SfloatFPEncodingFloat8E5M2ARM, "fc", rgba{-inf, 0, 0, 1}, []rgba{{-1e6}}},
		{FormatX8D24UnormPack32, "ffffff00", rgba{1, 0, 0, 1}, nil},
		{FormatS8Uint, "c8", rgba{200, 0, 0, 1}, nil},
	} {
		texel, _ := hex.DecodeString(c.bytes)
		if got, err := c.f.Decode(texel); got != c.value || err != nil {
			t.Errorf("%v: %s is decoded as %v, %v; want %v", c.f, c.bytes, got, err, c.value)
		}
		for _, value := range append(c.others, c.value) {
			got := bytes.Repeat([]byte{0xAA}, len(texel))
			if err := c.f.Encode(got, value); !bytes.Equal(got, texel) || err != nil {
				t.Errorf("%v: %v is encoded as %x, %v; want %s", c.f, value, got, err, c.bytes)
			}
		}
	}
}

func TestSRGBCurve(t *testing.T) {
	texel := make([]byte, 4)
	for i := range 10001 {
		linear := float32(i) / 10000
		encoded := 12.92 * float64(linear)
		if linear > 0.0031308 {
			encoded = 1.055*math.Pow(float64(linear), 1/2.4) - 0.055
		}
		FormatR8G8B8A8Srgb.Encode(texel, [4]float32{linear, 0, 0, linear})
		equal(t, texel[0], byte(math.Round(255*encoded)))
		equal(t, texel[3], byte(math.RoundToEven(255*float64(linear))))
	}
}

func TestTexelErrors(t *testing.T) {
	for _, f := range AllFormats() {
		plain := f.IsColor() && f.TexelsPerBlock() == 1 || f.Aspects() == FormatAspectDepth || f.Aspects() == FormatAspectStencil
		equal(t, f.HasTexels(), plain)
	}
	_, err := Format(999).Decode(make([]byte, 64))
	equal(t, err, error(ErrFormatUnknown))
	_, err = FormatD24UnormS8Uint.DecodeInt(make([]byte, 64))
	equal(t, err, error(ErrFormatNoTexels))
	short := []byte("1234567")
	equal(t, FormatR8G8B8A8Unorm.EncodeRow(short, make([][4]float32, 2)), error(ErrFormatShortBuffer))
	equal(t, string(short), "1234567")
}

func TestEveryCodeSurvives(t *testing.T) {
	for _, f := range AllFormats() {
		for i := range f.ComponentCount() {
			if c := f.Component(i); f.HasTexels() && c.Bits <= 16 {
				checkCodes(t, f, c)
			}
		}
	}
}

// checkCodes makes a row with each code of a component, decodes it and encodes it again.
func checkCodes(t *testing.T, f Format, c FormatComponent) {
	count := 1 << c.Bits
	size := f.BlockSize()
	texels := make([]byte, count*size)
	floats := make([][4]float32, count)
	codes := make([][4]int64, count)
	for code := range count {
		for bit := range c.Bits {
			texels[code*size+(c.Offset+bit)/8] |= byte(code >> bit & 1 << ((c.Offset + bit) % 8))
		}
	}
	viaFloats := make([]byte, len(texels))
	viaInts := make([]byte, len(texels))
	for _, err := range []error{f.DecodeRow(texels, floats), f.EncodeRow(viaFloats, floats), f.DecodeIntRow(texels, codes), f.EncodeIntRow(viaInts, codes)} {
		equal(t, err, nil)
	}
	if !bytes.Equal(viaInts, texels) {
		t.Errorf("%v: the codes of %v do not survive as integers", f, c.Channel)
	}
	for code, v := range floats {
		sum := float64(v[0] + v[1] + v[2] + v[3])
		duplicate := c.Numeric == FormatNumericSnorm && code == count/2 || c.Numeric == FormatNumericBool && code > 1
		if was, is := texels[code*size:][:size], viaFloats[code*size:][:size]; !bytes.Equal(was, is) && !duplicate && !math.IsNaN(sum) {
			t.Fatalf("%v: %x is decoded as %v, which is encoded as %x", f, was, v, is)
		}
	}
}
