package main

import (
	"encoding/binary"
	"fmt"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

const ddsMagic = "DDS "

type ddsHeader struct {
	_, _, Flags   uint32
	Height, Width uint32
	_             uint32
	Depth, Levels uint32
	_             [12]uint32
	Pixels        ddsPixelFormat
	_, Caps2      uint32
	_             [3]uint32
}

type ddsPixelFormat struct{ Flags, FourCC, Bits, R, G, B, A uint32 }

// dx10Header follows a header whose FourCC is DX10.
type dx10Header struct{ Format, _, _, Layers, AlphaMode uint32 }

// Flags of a pixel format.
const (
	ddsHasAlpha     = 0x1 | 0x2
	ddsHasFourCC    = 0x4
	ddsHasColor     = 0x40
	ddsHasLuminance = 0x20000
	// ddsHasOther is for palettes, Y'CbCr and signed bump maps, which masks of UNORM do not describe.
	ddsHasOther = 0x20 | 0x200 | 0x40000 | 0x80000
)

// Values of Flags, Caps2 and AlphaMode.
const (
	ddsHasLevels      = 0x20000
	ddsIsVolume       = 0x200000
	dx10Premultiplied = 2
	dx10Opaque        = 3
	dx10AlphaModes    = 7
)

func fourCC(code string) uint32 { return binary.LittleEndian.Uint32([]byte(code)) }

func parseDDS(file []byte) (texture, error) {
	var h ddsHeader
	size, err := binary.Decode(file, binary.LittleEndian, &h)
	if err != nil {
		return texture{}, errTruncated
	}
	t := texture{width: h.Width, height: h.Height, data: file[size:]}
	layers := uint32(1)
	switch p := h.Pixels; {
	case p.Flags&ddsHasFourCC == 0:
		t.view, err = p.view()
	case p.FourCC == fourCC("DX10"):
		layers, err = t.readDX10()
	default:
		t.view = vkformat.FormatViewOfDDS(p.FourCC)
		t.isPremultiplied = p.FourCC == fourCC("DXT2") || p.FourCC == fourCC("DXT4")
		err = known(t.view, "the FourCC %q (%d)", binary.LittleEndian.AppendUint32(nil, p.FourCC), p.FourCC)
	}
	if err != nil {
		return t, err
	}
	return t, h.checkSize(t, layers)
}

func (p ddsPixelFormat) view() (view vkformat.FormatView, err error) {
	if p.Flags&ddsHasAlpha == 0 {
		p.A = 0
	}
	if p.Flags&ddsHasLuminance != 0 {
		p.G, p.B = p.R, p.R
	} else if p.Flags&ddsHasColor == 0 {
		p.R, p.G, p.B = 0, 0, 0
	}
	if p.Flags&ddsHasOther == 0 {
		view = vkformat.FormatViewOfMasks(p.Bits, p.R, p.G, p.B, p.A)
	}
	return view, known(view, "%d bits with the flags %#x and the masks %#x, %#x, %#x and %#x", p.Bits, p.Flags, p.R, p.G, p.B, p.A)
}

func (t *texture) readDX10() (layers uint32, err error) {
	var h dx10Header
	size, err := binary.Decode(t.data, binary.LittleEndian, &h)
	if err != nil {
		return 0, errTruncated
	}
	t.data = t.data[size:]
	t.view = vkformat.FormatViewOfDXGI(h.Format)
	t.isPremultiplied = h.AlphaMode&dx10AlphaModes == dx10Premultiplied
	if h.AlphaMode&dx10AlphaModes == dx10Opaque {
		t.view.Swizzle[3] = vkformat.FormatSwizzleOne
	}
	return max(h.Layers, 1), known(t.view, "the DXGI format %d", h.Format)
}

// checkSize fails unless the file has all its levels and layers. Writers disagree on a cube map's faces and on the
// least size of PVRTC, so those may be short.
func (h *ddsHeader) checkSize(t texture, layers uint32) error {
	depth := uint32(1)
	if h.Caps2&ddsIsVolume != 0 {
		depth = max(h.Depth, 1)
	}
	levels := max(h.Levels, 1)
	if h.Flags&ddsHasLevels == 0 || t.view.Format.Compression() == vkformat.FormatCompressionPVRTC || t.view.Format.NeedsYCbCrConversion() {
		levels = 1
	}
	size, err := t.view.Format.ChainSize(t.width, t.height, depth, levels, layers)
	if err == nil {
		_, err = within(t.data, 0, size)
	}
	return err
}

// known fails if a header's description has no view.
func known(view vkformat.FormatView, description string, figures ...any) error {
	if view.Format == vkformat.FormatUndefined {
		return fmt.Errorf("no Vulkan format reads "+description, figures...)
	}
	return nil
}
