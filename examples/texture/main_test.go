package main

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"encoding/hex"
	"image"
	"image/color"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/klauspost/compress/zstd"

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

func ktx2(width, height uint32, f vkformat.Format, scheme supercompression, data ...byte) []byte {
	const descriptorAt, dataAt = 104, 120
	header := little(uint32(f), 1, width, height, 0, 0, 1, 1, uint32(scheme), descriptorAt, 16, 0, 0, 0, 0, 0, 0)
	return slices.Concat([]byte(ktx2Magic), header, little(dataAt, 0, uint32(len(data)), 0, 0, 0), make([]byte, 16), data)
}

func withKeys(file []byte, pairs ...string) []byte {
	start := len(file)
	for _, pair := range pairs {
		file = slices.Concat(file, little(uint32(len(pair))), []byte(pair), make([]byte, -len(pair)&3))
	}
	copy(file[56:], little(uint32(start), uint32(len(file)-start)))
	return file
}

func compress(scheme supercompression, data ...byte) []byte {
	var out bytes.Buffer
	var w io.WriteCloser = zlib.NewWriter(&out)
	if scheme == schemeZstandard {
		w, _ = zstd.NewWriter(&out)
	}
	w.Write(data)
	w.Close()
	return out.Bytes()
}

func withModel(file []byte, model byte) []byte {
	file[116] = model
	return file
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
	{"signed masks", dds(1, 1, ddsPixelFormat{ddsHasSign, 0, 16, 0xFF, 0xFF00, 0, 0}, 0, 0xC0), "803f00ff"},
	{"luminance and alpha in 8 bits", dds(1, 1, ddsPixelFormat{ddsHasLuminance | 1, 0, 8, 0xFF, 0, 0, 0xFF00}, 7, 9), "07070709"},
	{"packed 4:4:4", dx10(1, 1, 100, 0, 240, 90, 81, 7), "fe000007"},
	{"4:2:2 of RGB", dds(2, 1, ddsPixelFormat{Flags: ddsHasFourCC, FourCC: fourCC("RGBG")}, 1, 2, 3, 4), "010203ff010403ff"},
	{"depth above stencil", ktx2(1, 1, vkformat.FormatD24UnormS8Uint, 0, 0xFF, 0, 0, 0x40), "400000ff"},
	{"float depth and stencil", dx10(1, 1, 20, 0, 0, 0, 0x80, 0x3F, 9, 9, 9, 9), "ff0000ff"},
	{"rows without padding", ktx1(binary.LittleEndian, 1, 2, 1, vkformat.FormatR8G8B8Unorm.ToGL(), 1, 2, 3, 4, 5, 6), "010203ff040506ff"},
	{"luminance as RGB", ktx1(binary.LittleEndian, 4, 1, 1, vkformat.FormatGL{InternalFormat: 0x8040, Format: 0x1907, Type: 0x1401}, 1, 2, 3, 4), "010101ff020202ff030303ff040404ff"},
	{"swizzle and orientation", withKeys(ktx2(2, 2, vkformat.FormatR8Unorm, 0, 1, 2, 3, 4), "KTXswizzle\x000r1r\x00", "KTXorientation\x00lu\x00"), "0004ff040003ff030002ff020001ff01"},
	{"Zstandard", ktx2(2, 1, vkformat.FormatR8Unorm, schemeZstandard, compress(schemeZstandard, 1, 2)...), "010000ff020000ff"},
	{"zlib", ktx2(2, 1, vkformat.FormatR8Unorm, schemeZlib, compress(schemeZlib, 1, 2)...), "010000ff020000ff"},
}

func TestPictures(t *testing.T) {
	for _, c := range goodFiles {
		picture, err := new(texture).decode(bytes.Clone(c.file))
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
		} else if got := hex.EncodeToString(picture.Pix); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestEveryTruncationIsRefusedOrWarnedOf(t *testing.T) {
	for _, c := range goodFiles {
		for size := range len(c.file) {
			var read texture
			picture, err := read.decode(bytes.Clone(c.file[:size]))
			if err == nil && hex.EncodeToString(picture.Pix) != c.want && read.warnings == nil {
				t.Errorf("%s: %d bytes gave another picture", c.name, size)
			}
		}
	}
	var read texture
	whole := cube(4)
	if _, err := read.decode(whole[:len(whole)-1]); err != nil || len(read.warnings) != 1 {
		t.Errorf("a short cube map gave %v and %q", err, read.warnings)
	}
}

// The green of bc5s-flat.dds is the code -64, which is a little below -0.5.
func TestMadeFiles(t *testing.T) {
	for name, want := range map[string]string{
		"yuy2-white.dds": "ffffffff", "nv12-white.dds": "ffffffff", "yuy2-odd.dds": "ffffffff", "bc5s-flat.dds": "803f00ff",
		"v8u8.dds": "818200ff", "a8l8.dds": "64646432", "bgr-pitch12.dds": "ff0000ff", "bc7-typeless.dds": "00000000",
		"mips-too-many.dds": "000000ff", "d24s8.dds": "ff0000ff", "rgb8-tight.ktx": "0000ffff", "up.ktx": "0000ffffff0000ff",
	} {
		picture, err := new(texture).decode([]byte(testenv.Read(t, testenv.Data(t, "samples", "made", name))))
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if got := hex.EncodeToString(picture.Pix); strings.ReplaceAll(got, want, "") != "" {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestBadFilesGetOneLineAndNoOutput(t *testing.T) {
	for want, file := range map[string][]byte{
		"no DDS, KTX1 or KTX2 file":     []byte("P6"),
		"shorter than its header says":  dx10(1<<30, 1<<30, 28, 0, 1, 2, 3, 4),
		"and 4 are left":                ktx2(1<<20, 1<<20, vkformat.FormatBC7SrgbBlock, 0, 1, 2, 3, 4),
		"must not be zero":              ktx2(0, 1, vkformat.FormatR8Unorm, 0, 1),
		"the DXGI format 999":           dx10(1, 1, 999, 0, 1),
		`the FourCC "AB\nC"`:            dds(1, 1, ddsPixelFormat{Flags: ddsHasFourCC, FourCC: fourCC("AB\nC")}),
		"internal format 0x7":           ktx1(binary.LittleEndian, 1, 1, 1, vkformat.FormatGL{InternalFormat: 7}),
		"has the value 0":               ktx2(1, 1, 0, 0, 1),
		"damaged":                       ktx2(1, 1, vkformat.FormatR8Unorm, schemeZstandard, 1, 2, 3, 4, 5, 6),
		"more than the level's 1 bytes": ktx2(1, 1, vkformat.FormatR8Unorm, schemeZstandard, compress(schemeZstandard, make([]byte, 1<<24)...)...),
		"ends after 1 bytes":            ktx2(1<<14, 1<<14, vkformat.FormatR8Unorm, schemeZlib, compress(schemeZlib, 1)...),
		"BasisLZ":                       ktx2(4, 4, 0, schemeBasisLZ),
		"UASTC":                         withModel(ktx2(4, 4, 0, schemeZstandard), 166),
		"palette":                       dds(1, 1, ddsPixelFormat{Flags: 0x20, Bits: 8}, 1),
	} {
		out := filepath.Join(t.TempDir(), "out.png")
		err := run(testenv.Write(t, "texture", string(file)), out, io.Discard)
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
		// No block has more than 16 texels for a byte, but supercompression has.
		if picture, err := new(texture).decode(bytes.Clone(file)); err == nil && len(picture.Pix)/4 > 16*len(file) && !bytes.HasPrefix(file, []byte(ktx2Magic)) {
			t.Errorf("%d bytes gave %v", len(file), picture.Rect)
		}
	})
}

func TestRealFiles(t *testing.T) {
	for _, row := range testenv.Oracle(t, "textures.tsv") {
		out := filepath.Join(t.TempDir(), "out.png")
		if err := run(testenv.Data(t, "samples", "textures", row["file"]), out, io.Discard); err != nil {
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
