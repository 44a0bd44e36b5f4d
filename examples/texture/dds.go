package main

import (
	"encoding/binary"
	"errors"
	"math/bits"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

const ddsMagic = "DDS "

type ddsHeader struct {
	_, _, Flags          uint32
	Height, Width        uint32
	Pitch, Depth, Levels uint32
	_                    [12]uint32
	Pixels               ddsPixelFormat
	_, Caps2             uint32
	_                    [3]uint32
}

type ddsPixelFormat struct{ Flags, FourCC, Bits, R, G, B, A uint32 }

// dx10Header follows a header whose FourCC is DX10.
type dx10Header struct{ Format, _, _, Layers, AlphaMode uint32 }

// Flags of a pixel format.
const (
	ddsHasAlpha     = 0x1 | 0x2
	ddsHasFourCC    = 0x4
	ddsHasPalette   = 0x8 | 0x20
	ddsHasColor     = 0x40
	ddsHasYCbCr     = 0x200
	ddsHasLuminance = 0x20000
	ddsHasMixedSign = 0x40000
	ddsHasSign      = 0x80000
)

// Values of Flags, Caps2 and AlphaMode.
const (
	ddsHasPitch       = 0x8
	ddsHasLevels      = 0x20000
	ddsIsVolume       = 0x200000
	dx10Premultiplied = 2
	dx10Opaque        = 3
	dx10AlphaModes    = 7
)

func fourCC(code string) uint32 { return binary.LittleEndian.Uint32([]byte(code)) }

func (t *texture) parseDDS(file []byte) error {
	var h ddsHeader
	size, err := binary.Decode(file, binary.LittleEndian, &h)
	if err != nil {
		return errHeader
	}
	t.width, t.height, t.data = h.Width, h.Height, file[size:]
	if t.height == 0 {
		t.warnf("the height is 0, which is taken as 1")
		t.height = 1
	}
	layers := uint32(1)
	switch p := h.Pixels; {
	case p.FourCC == 0 || p.Flags&ddsHasFourCC == 0 && p.R|p.G|p.B|p.A != 0:
		err = t.readMasks(p)
	case p.FourCC == fourCC("DX10"):
		layers, err = t.readDX10()
	default:
		t.view = vkformat.FormatViewOfDDS(p.FourCC)
		t.setYCbCr(vkformat.FormatDDSIsYCbCr(p.FourCC))
		t.isPremultiplied = p.FourCC == fourCC("DXT2") || p.FourCC == fourCC("DXT4")
		err = t.known("the FourCC %q (%d)", binary.LittleEndian.AppendUint32(nil, p.FourCC), p.FourCC)
	}
	if err == nil {
		t.readSizes(&h, layers)
	}
	return err
}

// setYCbCr takes the model that readers do, since DDS states none.
func (t *texture) setYCbCr(is bool) {
	if is {
		t.model, t.valueRange = vkformat.FormatModel601, vkformat.FormatRangeNarrow
	}
}

func (t *texture) readMasks(p ddsPixelFormat) error {
	viewOf := vkformat.FormatViewOfMasks
	switch {
	case p.Flags&ddsHasPalette != 0:
		return errors.New("the texels are indices into a palette, which no Vulkan format reads")
	case p.Flags&ddsHasYCbCr != 0:
		return errors.New("the texels are Y'CbCr under masks, which is not supported")
	case p.Flags&ddsHasMixedSign != 0 || p.Flags&ddsHasSign != 0 && p.Flags&ddsHasAlpha != 0 && p.A != 0 && bits.OnesCount32(p.A) != bits.OnesCount32(p.R):
		return errors.New("the texels mix signed and unsigned channels, which no Vulkan format does")
	case p.Flags&ddsHasSign != 0:
		viewOf = vkformat.FormatViewOfSignedMasks
	case p.Flags&ddsHasLuminance != 0:
		// Writers leave the alpha flag out, and count only the bits of luminance.
		p.G, p.B = p.R, p.R
		if used := uint32(bits.Len32(p.R|p.A)+7) &^ 7; used > p.Bits && p.Flags&ddsHasAlpha != 0 {
			t.warnf("the masks take %d bits, though the header says %d", used, p.Bits)
			p.Bits = used
		} else if used > p.Bits {
			p.A = 0
		}
	case p.Flags&ddsHasAlpha == 0:
		p.A = 0
	case p.Flags&ddsHasColor == 0:
		p.R, p.G, p.B = 0, 0, 0
	}
	t.view = viewOf(p.Bits, p.R, p.G, p.B, p.A)
	return t.known("%d bits with the flags %#x and the masks %#x, %#x, %#x and %#x", p.Bits, p.Flags, p.R, p.G, p.B, p.A)
}

func (t *texture) readDX10() (layers uint32, err error) {
	var h dx10Header
	size, err := binary.Decode(t.data, binary.LittleEndian, &h)
	if err != nil {
		return 0, errHeader
	}
	t.data = t.data[size:]
	t.view = vkformat.FormatViewOfDXGI(h.Format)
	t.setYCbCr(vkformat.FormatDXGIIsYCbCr(h.Format))
	t.isPremultiplied = h.AlphaMode&dx10AlphaModes == dx10Premultiplied
	if h.AlphaMode&dx10AlphaModes == dx10Opaque {
		t.view.Swizzle[3] = vkformat.FormatSwizzleOne
	}
	return max(h.Layers, 1), t.known("the DXGI format %d", h.Format)
}

// readSizes takes the stated pitch, and warns unless the file has all its levels and layers. Writers disagree on a cube
// map's faces and on the least size of PVRTC, so those may be short.
func (t *texture) readSizes(h *ddsHeader, layers uint32) {
	f := t.surface().Format
	depth := uint32(1)
	if h.Caps2&ddsIsVolume != 0 {
		depth = max(h.Depth, 1)
	}
	levels := max(h.Levels, 1)
	if h.Flags&ddsHasLevels == 0 || f.Compression() == vkformat.FormatCompressionPVRTC {
		levels = 1
	}
	if most, err := f.LevelCount(t.width, t.height, depth); err == nil && levels > most {
		t.warnf("the header claims %d levels, and there can be %d", levels, most)
		levels = most
	}
	tight, _ := f.ChainSize(t.width, t.height, depth, levels, layers) // an odd subsampled extent has no chain
	if tight > uint64(len(t.data)) {
		t.warnf(restIsShort)
	}
	// Some writers state a pitch that they do not keep to, or the size of a whole level in its place.
	isTight := tight == uint64(len(t.data)) || 6*tight == uint64(len(t.data))
	if h.Flags&ddsHasPitch == 0 || f.Compression() != vkformat.FormatCompressionNone || int(h.Pitch) <= t.rowSize() || isTight {
		return
	}
	t.pitch = int(h.Pitch)
	if size, err := t.pictureSize(); err != nil || size > len(t.data) {
		t.pitch = 0
		t.warnf("the file is too short for the stated pitch of %d, so its rows are taken as tight", h.Pitch)
	}
}
