// Command texture writes the first picture in a DDS, KTX1 or KTX2 file as a PNG:
//
//	go run ./examples/texture FILE OUT.png
//
// It only reads headers. The generated library names the format and decodes it.
package main

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/png"
	"os"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

func main() {
	if len(os.Args) != 3 {
		fmt.Fprintln(os.Stderr, "usage: texture FILE OUT.png")
		os.Exit(2)
	}
	if err := run(os.Args[1], os.Args[2]); err != nil {
		fmt.Fprintln(os.Stderr, "texture:", err)
		os.Exit(1)
	}
}

func run(from, to string) error {
	file, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	picture, err := decode(file)
	if err != nil {
		return fmt.Errorf("%s: %w", from, err)
	}
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, picture); err != nil {
		return err
	}
	return os.WriteFile(to, encoded.Bytes(), 0o666)
}

// texture is what a header says.
type texture struct {
	view            vkformat.FormatView
	width, height   uint32
	isPremultiplied bool
	// pitch is 0 if rows have no padding.
	pitch int
	// data starts with the first layer of level 0.
	data []byte
}

var errTruncated = errors.New("the file is shorter than its header says")

func parse(file []byte) (texture, error) {
	switch {
	case bytes.HasPrefix(file, []byte(ddsMagic)):
		return parseDDS(file)
	case bytes.HasPrefix(file, []byte(ktx1Magic)):
		return parseKTX1(file)
	case bytes.HasPrefix(file, []byte(ktx2Magic)):
		return parseKTX2(file)
	}
	return texture{}, errors.New("this is no DDS, KTX1 or KTX2 file")
}

func decode(file []byte) (*image.NRGBA, error) {
	t, err := parse(file)
	if err != nil {
		return nil, err
	}
	options := vkformat.FormatOptions{Swizzle: t.view.Swizzle}
	if t.isPremultiplied && !t.view.Format.IsSampledInt() {
		options.Alpha = vkformat.FormatAlphaUnpremultiply
	}
	from := vkformat.FormatSurface{Format: t.view.Format, Width: t.width, Height: t.height, Pitches: [3]int{t.pitch}}
	picture, err := vkformat.FormatToImage(from, t.data, options)
	if err != nil {
		return nil, err
	}
	// The picture may have 16 bits, and the PNG is to have 8.
	narrow := image.NewNRGBA(picture.Bounds())
	to := vkformat.FormatSurface{Format: vkformat.FormatR8G8B8A8Unorm, Width: t.width, Height: t.height}
	return narrow, vkformat.FormatFromImage(to, narrow.Pix, picture)
}

// within returns size bytes of a file from an offset.
func within(file []byte, offset, size uint64) ([]byte, error) {
	if offset > uint64(len(file)) || size > uint64(len(file))-offset {
		return nil, errTruncated
	}
	return file[offset:][:size], nil
}
