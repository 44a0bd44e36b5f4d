package main

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

const ktx1Magic = "\xABKTX 11\xBB\r\n\x1A\n"

type ktx1Header struct {
	_                                                  [len(ktx1Magic) + 4]byte
	Type, TypeSize, Format, InternalFormat, BaseFormat uint32
	Width, Height, Depth, Layers, Faces, Levels        uint32
	KeyValueSize                                       uint32
}

// padded rounds up to the 4 bytes to which KTX pads rows, levels and values.
func padded(size uint64) uint64 { return (size + 3) &^ 3 }

func (t *texture) parseKTX1(file []byte) error {
	var order binary.ByteOrder = binary.LittleEndian
	if bytes.HasPrefix(file[len(ktx1Magic):], []byte{4, 3, 2, 1}) {
		order = binary.BigEndian
	}
	var h ktx1Header
	size, err := binary.Decode(file, order, &h)
	if err != nil || len(file[size:]) < 4 || uint64(len(file[size+4:])) < uint64(h.KeyValueSize) {
		return errHeader
	}
	levels := file[size:][h.KeyValueSize:]
	stated := uint64(order.Uint32(levels))
	t.width, t.height, t.data = h.Width, max(h.Height, 1), levels[4:]
	t.isStencilFirst = true
	if err := t.readTriple(&h, stated); err != nil {
		return err
	}
	t.readPitch(&h, stated)
	t.readKeys(file[size:][:h.KeyValueSize], order)
	if !h.hasAllLevels(levels, order, t.statesOneFace(&h, stated)) {
		t.warnf(restIsShort)
	}
	if order == binary.BigEndian && h.TypeSize > 1 {
		for word := range slices.Chunk(t.data, int(h.TypeSize)) {
			slices.Reverse(word)
		}
	}
	return nil
}

// readTriple takes the view of the header's triple. If that has none, or another size than the level, it takes a part of
// the triple that fits: luminance first, since writers often get that wrong.
func (t *texture) readTriple(h *ktx1Header, stated uint64) error {
	const description = "OpenGL's internal format %#x with format %#x and type %#x"
	fits := func(view vkformat.FormatView) bool {
		t.view = view
		return view.Format != vkformat.FormatUndefined && (h.states(stated, t.levelSize(true)) || h.states(stated, t.levelSize(false)))
	}
	whole := vkformat.FormatViewOfGL(vkformat.FormatGL{InternalFormat: h.InternalFormat, Format: h.Format, Type: h.Type})
	if fits(whole) {
		return nil
	}
	parts := []vkformat.FormatView{vkformat.FormatViewOfGL(vkformat.FormatGL{InternalFormat: h.InternalFormat})}
	for _, format := range []uint32{h.Format, h.BaseFormat, h.InternalFormat} {
		parts = append(parts, vkformat.FormatViewOfGL(vkformat.FormatGL{InternalFormat: format, Format: format, Type: h.Type}))
	}
	parts = slices.DeleteFunc(parts, func(view vkformat.FormatView) bool { return !fits(view) })
	t.view = whole
	if len(parts) > 0 {
		isGray := func(view vkformat.FormatView) bool {
			return view.Swizzle[1] == vkformat.FormatSwizzleR && view.Swizzle[2] == vkformat.FormatSwizzleR
		}
		t.view = parts[max(slices.IndexFunc(parts, isGray), 0)]
		t.warnf(description+" does not describe the data, which is read as %v", h.InternalFormat, h.Format, h.Type, t.view.Format)
	}
	return t.known(description, h.InternalFormat, h.Format, h.Type)
}

// levelSize returns the bytes in one picture of level 0, with rows that are padded or not.
func (t *texture) levelSize(isPadded bool) uint64 {
	if isPadded && t.view.Format.Compression() == vkformat.FormatCompressionNone {
		return padded(uint64(t.rowSize())) * uint64(t.height)
	}
	size, _ := t.pictureSize() // an illegal extent is reported later
	return uint64(size)
}

// states reports whether a level's stated size is that of its pictures, of one face or of all.
func (h *ktx1Header) states(stated, picture uint64) bool {
	face := picture * uint64(max(h.Depth, 1)) * uint64(max(h.Layers, 1))
	return stated == face || stated == face*uint64(h.Faces)
}

func (t *texture) readPitch(h *ktx1Header, stated uint64) {
	tight, withPadding := t.levelSize(false), t.levelSize(true)
	switch {
	case tight == withPadding:
	case t.height > 1 && !h.states(stated, withPadding) && (h.states(stated, tight) || h.states(stated, padded(tight)) || stated < withPadding):
		t.warnf("the rows are not padded to 4 bytes")
	default:
		t.pitch = int(withPadding / uint64(t.height))
	}
}

// statesOneFace reports whether each level has six times its stated size. A lone cube map should, but some writers
// state the size of all faces.
func (t *texture) statesOneFace(h *ktx1Header, stated uint64) bool {
	return h.Faces == 6 && h.Layers == 0 && stated/6 < t.levelSize(false)
}

// hasAllLevels walks the levels, each of which starts with its size.
func (h *ktx1Header) hasAllLevels(levels []byte, order binary.ByteOrder, statesOneFace bool) bool {
	for range max(h.Levels, 1) {
		if len(levels) < 4 {
			return false
		}
		size := uint64(order.Uint32(levels))
		if statesOneFace {
			size += 5 * padded(size)
		}
		if size > uint64(len(levels)-4) {
			return false
		}
		levels = from(levels, 4+padded(size))
	}
	return true
}
