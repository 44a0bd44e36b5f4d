package vkformat

import (
	"bytes"
	"encoding/hex"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func equal[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// converted converts a tight image, and takes and returns hex.
func converted(to Format, from FormatSurface, data string, options FormatOptions) string {
	target := FormatSurface{Format: to, Width: from.Width, Height: from.Height}
	out := make([]byte, must(FormatSurfaceSize(target)))
	if err := FormatConvertWith(target, out, from, must(hex.DecodeString(data)), options); err != nil {
		return err.Error()
	}
	return hex.EncodeToString(out)
}

// The blocks are worked out by hand from the specification.
func TestFirstRowOfKnownBlocks(t *testing.T) {
	zeros := func(bytes int) string { return strings.Repeat("00", bytes) }
	for _, c := range []struct {
		format      Format
		block, want string
	}{
		{FormatBC1RGBUnormBlock, "00f81f00e4000000", "ff0000ff" + "0000ffff" + "aa0055ff" + "5500aaff"},
		{FormatBC1RGBAUnormBlock, "1f0000f8e4000000", "0000ffff" + "ff0000ff" + "800080ff" + "00000000"},
		{FormatBC2UnormBlock, "10f8" + zeros(6) + "ffff" + zeros(6), "ffffff00" + "ffffff11" + "ffffff88" + "ffffffff"},
		{FormatBC4UnormBlock, "ff00880e00000000", "ffff" + "0000" + "6ddb" + "9224"},
		{FormatBC4SnormBlock, "807f" + zeros(6), strings.Repeat("0180", 4)},
		{FormatBC6HUfloatBlock, "13" + zeros(15), strings.Repeat("000000000000003c", 4)},
		{FormatBC7UnormBlock, zeros(16), zeros(16)},
		{FormatBC7UnormBlock, "c0" + strings.Repeat("ff", 15), strings.Repeat("ff", 16)},
		{FormatETC2R8G8B8UnormBlock, "8f4f2f" + zeros(5), strings.Repeat("8a4624ff", 2) + strings.Repeat("ff", 8)},
		{FormatEACR11UnormBlock, "8000" + zeros(6), strings.Repeat("3080", 4)},
		{FormatASTC4x4UnormBlock, "fcfdffffffffffff" + "0011002200330044", strings.Repeat("11223344", 4)},
		{FormatASTC4x4UnormBlock, zeros(16), strings.Repeat("ff00ffff", 4)},
		{FormatASTC4x4SfloatBlock, zeros(16), strings.Repeat("ff", 32)},
		{FormatPVRTC2_4BPPUnormBlockIMG, "ffffffff000000fc", strings.Repeat("ff0000ff", 4)},
	} {
		if got := converted(c.format.Decoded(), FormatSurface{Format: c.format, Width: 4, Height: 1}, c.block, FormatOptions{}); got != c.want {
			t.Errorf("%v %s: got %s, want %s", c.format, c.block, got, c.want)
		}
	}
}

// fuzzFamily decodes any bytes as any format of some compressions. The texels must not depend on what the destination
// held, its padding must stay, and a buffer that is one byte short must be refused.
func fuzzFamily(f *testing.F, compressions ...FormatCompression) {
	formats := slices.DeleteFunc(AllFormats(), func(f Format) bool { return !slices.Contains(compressions, f.Compression()) })
	random := rand.NewChaCha8([32]byte{})
	for i := range 4 * len(formats) {
		seed := make([]byte, 200)
		random.Read(seed)
		f.Add(uint8(i), seed[0], seed[1], seed)
	}
	f.Fuzz(func(t *testing.T, which, width, height uint8, data []byte) {
		from := FormatSurface{Format: formats[int(which)%len(formats)], Width: 1 + uint32(width)%40, Height: 1 + uint32(height)%20}
		if _, err := FormatSurfaceSize(from); err != nil {
			from.Width, from.Height = 1<<(width%6), 1<<(height%5)
		}
		blocks := make([]byte, must(FormatSurfaceSize(from)))
		copy(blocks, data)
		to := FormatSurface{Format: from.Format.Decoded(), Width: from.Width, Height: from.Height}
		row := int(to.Width) * to.Format.BlockSize()
		to.Pitches[0] = row + 1
		options := FormatOptions{Slice: uint32(height) % from.Format.BlockExtent().Depth}
		zeros := make([]byte, int(to.Height)*to.Pitches[0])
		ones := bytes.Repeat([]byte{0xFF}, len(zeros))
		equal(t, errors.Is(FormatConvertWith(to, ones, from, blocks[1:], options), ErrFormatShortBuffer), true)
		equal(t, bytes.Count(ones, []byte{0xFF}), len(ones))
		equal(t, errors.Join(FormatConvertWith(to, zeros, from, blocks, options), FormatConvertWith(to, ones, from, blocks, options)), nil)
		for i := range zeros {
			if isPadding := i%to.Pitches[0] == row; isPadding && ones[i]-zeros[i] != 0xFF || !isPadding && ones[i] != zeros[i] {
				t.Fatalf("%v: byte %d is %#x or %#x", from, i, zeros[i], ones[i])
			}
		}
	})
}

func FuzzBC(f *testing.F)    { fuzzFamily(f, FormatCompressionBC) }
func FuzzETC2(f *testing.F)  { fuzzFamily(f, FormatCompressionETC2, FormatCompressionEAC) }
func FuzzASTC(f *testing.F)  { fuzzFamily(f, FormatCompressionASTCLDR, FormatCompressionASTCHDR) }
func FuzzPVRTC(f *testing.F) { fuzzFamily(f, FormatCompressionPVRTC) }
