package main

import (
	"fmt"
	"image"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

// maxTexels bounds the memory that a small file can ask for.
const maxTexels = 1 << 28

// decode returns a file's first picture, in 8 bits with straight alpha.
func (t *texture) decode(file []byte) (*image.NRGBA, error) {
	if err := t.parse(file); err != nil {
		return nil, err
	}
	size, err := t.pictureSize()
	if err != nil {
		return nil, err
	}
	if size > len(t.data) {
		return nil, fmt.Errorf("the file is shorter than its header says: the first picture takes %d bytes, and %d are left", size, len(t.data))
	}
	if t.hasBothAspects() {
		t.keepDepth()
	}
	if t.view.Format.Numeric() == vkformat.FormatNumericSnorm {
		if err := t.removeSign(); err != nil {
			return nil, err
		}
	}
	options := vkformat.FormatOptions{Swizzle: t.view.Swizzle, Flip: t.isUpward}
	if t.isPremultiplied && !t.view.Format.IsSampledInt() {
		options.Alpha = vkformat.FormatAlphaUnpremultiply
	}
	picture, err := vkformat.FormatToImage(t.surface(), t.data, options)
	if err != nil {
		return nil, err
	}
	// The picture may have 16 bits, and the PNG is to have 8.
	narrow := image.NewNRGBA(picture.Bounds())
	err = vkformat.FormatFromImage(t.tight(vkformat.FormatR8G8B8A8Unorm), narrow.Pix, picture)
	if t.isLeftward {
		mirror(narrow)
	}
	return narrow, err
}

func (t *texture) tight(f vkformat.Format) vkformat.FormatSurface {
	return vkformat.FormatSurface{Format: f, Width: t.width, Height: t.height}
}

// surface describes the first picture. Depth with stencil is given as words of its size.
func (t *texture) surface() vkformat.FormatSurface {
	s := t.tight(t.view.Format)
	if t.hasBothAspects() {
		s.Format = vkformat.FormatFromComponents(vkformat.FormatNumericUint, 32, t.bothAspectsSize()/4)
	}
	s.Pitches = [3]int{t.pitch, t.pitch}
	s.Model, s.Range = t.model, t.valueRange
	return s
}

func (t *texture) pictureSize() (int, error) { return vkformat.FormatSurfaceSize(t.surface()) }

// rowSize returns the bytes in a row of the first plane, without padding.
func (t *texture) rowSize() int {
	row := t.tight(t.surface().Format.Plane(0).Format)
	row.Height = 1
	size, _ := vkformat.FormatSurfaceSize(row) // an illegal extent is reported later
	return size
}

func (t *texture) hasBothAspects() bool {
	return t.view.Format.Aspects() == vkformat.FormatAspectDepth|vkformat.FormatAspectStencil
}

// bothAspectsSize returns the bytes of a texel, which every container pads to whole words.
func (t *texture) bothAspectsSize() int { return (t.view.Format.BlockSize() + 3) &^ 3 }

func (t *texture) keepDepth() {
	depth := t.view.Format.AspectFormat(vkformat.FormatAspectDepth)
	bytes := t.view.Format.Channel(vkformat.FormatChannelD).Bits / 8
	first := 0
	if bytes == 3 && t.isStencilFirst {
		first = 1
	}
	pitch := max(t.pitch, t.rowSize())
	kept := make([]byte, int(t.width)*int(t.height)*depth.BlockSize())
	for i := range int(t.width) * int(t.height) {
		texel := t.data[i/int(t.width)*pitch+i%int(t.width)*t.bothAspectsSize():]
		copy(kept[i*depth.BlockSize():], texel[first:first+bytes])
	}
	t.view.Format, t.data, t.pitch = depth, kept, 0
}

// removeSign takes each stored channel from [-1, 1] to [0, 1].
func (t *texture) removeSign() error {
	const signed, unsigned = vkformat.FormatR32G32B32A32Sfloat, vkformat.FormatR8G8B8A8Unorm
	texels := int(t.width) * int(t.height)
	floats := make([]byte, texels*signed.BlockSize())
	if err := vkformat.FormatConvert(t.tight(signed), floats, t.surface(), t.data); err != nil {
		return err
	}
	codes := make([]byte, texels*unsigned.BlockSize())
	for i := range texels {
		rgba, _ := signed.Decode(floats[i*signed.BlockSize():]) // both buffers are long enough
		for c := range rgba {
			if t.view.Format.Has(vkformat.FormatChannelR + vkformat.FormatChannel(c)) {
				rgba[c] = (rgba[c] + 1) / 2
			}
		}
		_ = unsigned.Encode(codes[i*unsigned.BlockSize():], rgba)
	}
	t.view.Format, t.data, t.pitch = unsigned, codes, 0
	return nil
}

func mirror(picture *image.NRGBA) {
	for row := range slices.Chunk(picture.Pix, picture.Stride) {
		slices.Reverse(row)
		for texel := range slices.Chunk(row, 4) {
			slices.Reverse(texel)
		}
	}
}
