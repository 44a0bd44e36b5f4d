// Command texture writes the first picture in a DDS, KTX1 or KTX2 file as a PNG:
//
//	go run ./examples/texture FILE OUT.png
//
// It only reads headers. The generated library names the format and decodes it. If the first picture is whole, whatever
// else is wrong with the file draws a warning.
package main

import (
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"io"
	"os"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

func main() {
	if len(os.Args) != 3 {
		fmt.Fprintln(os.Stderr, "usage: texture FILE OUT.png")
		os.Exit(2)
	}
	if err := run(os.Args[1], os.Args[2], os.Stderr); err != nil {
		fmt.Fprintln(os.Stderr, "texture:", err)
		os.Exit(1)
	}
}

func run(from, to string, warnings io.Writer) error {
	file, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	var t texture
	picture, err := t.decode(file)
	if err != nil {
		return fmt.Errorf("%s: %w", from, err)
	}
	for _, warning := range t.warnings {
		fmt.Fprintf(warnings, "texture: warning: %s: %s\n", from, warning)
	}
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, picture); err != nil {
		return err
	}
	return os.WriteFile(to, encoded.Bytes(), 0o666)
}

// texture is what a header says.
type texture struct {
	view          vkformat.FormatView
	width, height uint32
	// model is 0 unless the data is Y'CbCr.
	model           vkformat.FormatModel
	valueRange      vkformat.FormatRange
	isPremultiplied bool
	// isStencilFirst tells that a word with 24 bits of depth has the stencil in its low byte.
	isStencilFirst bool
	// isUpward and isLeftward tell that the data starts with the bottom row, and with the right column.
	isUpward, isLeftward bool
	// pitch is 0 if rows have no padding.
	pitch int
	// data starts with the first layer of level 0.
	data     []byte
	warnings []string
}

func (t *texture) warnf(format string, args ...any) {
	t.warnings = append(t.warnings, fmt.Sprintf(format, args...))
}

var errHeader = errors.New("the file ends within its header")

const restIsShort = "the file is shorter than its header says, but its first picture is whole"

func (t *texture) parse(file []byte) error {
	switch {
	case bytes.HasPrefix(file, []byte(ddsMagic)):
		return t.parseDDS(file)
	case bytes.HasPrefix(file, []byte(ktx1Magic)):
		return t.parseKTX1(file)
	case bytes.HasPrefix(file, []byte(ktx2Magic)):
		return t.parseKTX2(file)
	}
	return errors.New("this is no DDS, KTX1 or KTX2 file")
}

// known fails if a header's description has no view.
func (t *texture) known(description string, figures ...any) error {
	if t.view.Format == vkformat.FormatUndefined {
		return fmt.Errorf("no Vulkan format reads "+description, figures...)
	}
	return nil
}

// from returns the bytes of a file from an offset on, if it has any.
func from(file []byte, offset uint64) []byte { return file[min(offset, uint64(len(file))):] }
