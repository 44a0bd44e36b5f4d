package main

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func words(order binary.ByteOrder, values ...uint32) []byte {
	data, _ := binary.Append(nil, order, values)
	return data
}

func little(values ...uint32) []byte { return words(binary.LittleEndian, values...) }

func dds(width, height uint32, p ddsPixelFormat, data ...byte) []byte {
	file, _ := binary.Append(nil, binary.LittleEndian, ddsHeader{Width: width, Height: height, Pixels: p})
	copy(file, ddsMagic)
	return append(file, data...)
}

func dx10(width, height, format, alphaMode uint32, data ...byte) []byte {
	return dds(width, height, ddsPixelFormat{Flags: ddsHasFourCC, FourCC: fourCC("DX10")}, append(little(format, 3, 0, 1, alphaMode), data...)...)
}

func ktx1(order binary.ByteOrder, width, height, typeSize uint32, gl vkformat.FormatGL, data ...byte) []byte {
	header := words(order, 0x04030201, gl.Type, typeSize, gl.Format, gl.InternalFormat, 0, width, height, 0, 0, 1, 1, 4, 0, uint32(len(data)))
	return slices.Concat([]byte(ktx1Magic), header, data)
}

func cube(statedSize uint32) []byte {
	gl := vkformat.FormatR8G8B8A8Unorm.ToGL()
	header := little(0x04030201, gl.Type, 1, gl.Format, gl.InternalFormat, 0, 1, 1, 0, 0, 6, 1, 0, statedSize)
	return slices.Concat([]byte(ktx1Magic), header, []byte{1, 2, 3, 4}, make([]byte, 20))
}

func ktx2(width, height uint32, f vkformat.Format, supercompression uint32, data ...byte) []byte {
	const descriptorAt, dataAt = 104, 120
	header := little(uint32(f), 1, width, height, 0, 0, 1, 1, supercompression, descriptorAt, 16, 0, 0, 0, 0, 0, 0)
	return slices.Concat([]byte(ktx2Magic), header, little(dataAt, 0, uint32(len(data)), 0, 0, 0), make([]byte, 16), data)
}

var goodFiles = []struct {
	name string
	file []byte
	want string
}{
	{"masks with X", dds(1, 1, ddsPixelFormat{ddsHasColor, 0, 32, 0xFF0000, 0xFF00, 0xFF, 0xFF000000}, 1, 2, 3, 4), "030201ff"},
	{"luminance and alpha", dds(1, 1, ddsPixelFormat{ddsHasLuminance | 1, 0, 16, 0xFF, 0, 0, 0xFF00}, 7, 9), "07070709"},
	{"alpha alone", dds(1, 1, ddsPixelFormat{2, 0, 8, 0, 0, 0, 0xFF}, 9), "00000009"},
	{"part of a block", dds(2, 1, ddsPixelFormat{Flags: ddsHasFourCC, FourCC: fourCC("DXT1")}, 0, 0xF8, 0x1F, 0, 4, 0, 0, 0), "ff0000ff0000ffff"},
	{"half floats", dx10(1, 1, 10, 0, 0, 0x38, 0, 0xBC, 0, 0x40, 0, 0x38), "bc00ff80"},
	{"premultiplied", dx10(1, 1, 28, dx10Premultiplied, 17, 0, 51, 51), "5500ff33"},
	{"padded rows", ktx1(binary.LittleEndian, 1, 2, 1, vkformat.FormatR8G8B8Unorm.ToGL(), 1, 2, 3, 0, 4, 5, 6, 0), "010203ff040506ff"},
	{"big-endian", ktx1(binary.BigEndian, 2, 0, 2, vkformat.FormatR16Unorm.ToGL(), 0x12, 0x00, 0xFF, 0xFF), "120000ffff0000ff"},
	{"cube map with a face's size", cube(4), "01020304"},
	{"cube map with the whole size", cube(24), "01020304"},
	{"negative values", ktx2(1, 1, vkformat.FormatR8G8Snorm, 0, 0x81, 0x7F), "00ff00ff"},
}

func TestPictures(t *testing.T) {
	for _, c := range goodFiles {
		picture, err := decode(bytes.Clone(c.file))
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
		} else if got := hex.EncodeToString(picture.Pix); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestEveryTruncationIsRefused(t *testing.T) {
	for _, c := range goodFiles {
		for size := range len(c.file) {
			if _, err := decode(bytes.Clone(c.file[:size])); err == nil {
				t.Errorf("%s: %d bytes were taken", c.name, size)
			}
		}
	}
}

func TestBadFilesGetOneLineAndNoOutput(t *testing.T) {
	for want, file := range map[string][]byte{
		"no DDS, KTX1 or KTX2 file":    []byte("P6"),
		"shorter than its header says": dx10(1<<30, 1<<30, 28, 0, 1, 2, 3, 4),
		"it has 4 bytes":               ktx2(1<<20, 1<<20, vkformat.FormatBC7SrgbBlock, 0, 1, 2, 3, 4),
		"must not be zero":             ktx2(0, 1, vkformat.FormatR8Unorm, 0, 1),
		"the DXGI format 999":          dx10(1, 1, 999, 0, 1),
		`the FourCC "AB\nC"`:           dds(1, 1, ddsPixelFormat{Flags: ddsHasFourCC, FourCC: fourCC("AB\nC")}),
		"internal format 0x7":          ktx1(binary.LittleEndian, 1, 1, 1, vkformat.FormatGL{InternalFormat: 7}),
		"has the value 0":              ktx2(1, 1, 0, 0, 1),
		"supercompressed":              ktx2(1, 1, vkformat.FormatR8Unorm, 2, 1),
	} {
		out := filepath.Join(t.TempDir(), "out.png")
		err := run(testenv.Write(t, "texture", string(file)), out)
		if _, missing := os.Stat(out); err == nil || missing == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, c := range goodFiles {
		f.Add(c.file)
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		// No block has more than 16 texels for a byte.
		if picture, err := decode(bytes.Clone(file)); err == nil && len(picture.Pix)/4 > 16*len(file) {
			t.Errorf("%d bytes gave %v", len(file), picture.Rect)
		}
	})
}

func TestRealFiles(t *testing.T) {
	for _, row := range testenv.Oracle(t, "textures.tsv") {
		out := filepath.Join(t.TempDir(), "out.png")
		if err := run(testenv.Data(t, "samples", "textures", row["file"]), out); err != nil {
			t.Error(err)
			continue
		}
		picture, err := png.Decode(strings.NewReader(testenv.Read(t, out)))
		if err != nil {
			t.Fatal(err)
		}
		want, _ := hex.DecodeString(row["samples"])
		got := samples(picture)
		if !slices.EqualFunc(got, want, func(a, b byte) bool { return max(a, b)-min(a, b) <= 1 }) {
			t.Errorf("%s:\ngot  %x\nwant %x", row["file"], got, want)
		}
	}
}

// samples returns the 6x6 texels that the oracle has.
func samples(picture image.Image) (codes []byte) {
	last := picture.Bounds().Max.Sub(image.Pt(1, 1))
	for i := range 36 {
		c := color.NRGBAModel.Convert(picture.At(i%6*last.X/5, i/6*last.Y/5)).(color.NRGBA)
		codes = append(codes, c.R, c.G, c.B, c.A)
	}
	return codes
}
