package main

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

const (
	ktx1Magic = "\xABKTX 11\xBB\r\n\x1A\n"
	ktx2Magic = "\xABKTX 20\xBB\r\n\x1A\n"
)

type ktx1Header struct {
	_                                         [len(ktx1Magic) + 4]byte
	Type, TypeSize, Format, InternalFormat, _ uint32
	Width, Height, _, Layers, Faces, Levels   uint32
	KeyValueSize                              uint32
}

// KTX1 pads rows and levels to this many bytes.
const ktx1Alignment = 4

func ktx1Padded(size uint64) uint64 { return (size + ktx1Alignment - 1) &^ (ktx1Alignment - 1) }

func parseKTX1(file []byte) (texture, error) {
	var order binary.ByteOrder = binary.LittleEndian
	if slices.Equal(file[len(ktx1Magic):min(len(ktx1Magic)+4, len(file))], []byte{4, 3, 2, 1}) {
		order = binary.BigEndian
	}
	var h ktx1Header
	size, err := binary.Decode(file, order, &h)
	if err != nil {
		return texture{}, errTruncated
	}
	gl := vkformat.FormatGL{InternalFormat: h.InternalFormat, Format: h.Format, Type: h.Type}
	t := texture{view: vkformat.FormatViewOfGL(gl), width: h.Width, height: max(h.Height, 1)}
	if err := known(t.view, "OpenGL's internal format %#x with format %#x and type %#x", gl.InternalFormat, gl.Format, gl.Type); err != nil {
		return t, err
	}
	start := uint64(size) + uint64(h.KeyValueSize)
	t.data, err = h.firstLevel(file, order, start, h.repeats(t, file[min(start, uint64(len(file))):], order))
	if err != nil {
		return t, err
	}
	if t.view.Format.Compression() == vkformat.FormatCompressionNone {
		t.pitch = int(ktx1Padded(uint64(t.width) * uint64(t.view.Format.BlockSize())))
	}
	if order == binary.BigEndian && h.TypeSize > 1 {
		for word := range slices.Chunk(t.data, int(h.TypeSize)) {
			slices.Reverse(word)
		}
	}
	return t, nil
}

// repeats returns how many times a level has the size that it states. A lone cube map should state that of one face,
// but some writers state that of all six.
func (h *ktx1Header) repeats(t texture, levels []byte, order binary.ByteOrder) uint64 {
	face, _ := t.view.Format.LevelSize(t.width, t.height, 1, 0)
	if h.Faces == 6 && h.Layers == 0 && len(levels) >= 4 && uint64(order.Uint32(levels))/6 < face {
		return 6
	}
	return 1
}

// firstLevel walks all levels, each of which starts with its size, to see that the file is whole.
func (h *ktx1Header) firstLevel(file []byte, order binary.ByteOrder, offset, repeats uint64) (first []byte, err error) {
	for level := range max(h.Levels, 1) {
		word, err := within(file, offset, 4)
		if err != nil {
			return nil, err
		}
		size := uint64(order.Uint32(word))
		size += (repeats - 1) * ktx1Padded(size)
		data, err := within(file, offset+4, size)
		if err != nil {
			return nil, err
		}
		if level == 0 {
			first = data
		}
		offset += 4 + ktx1Padded(size)
	}
	return first, nil
}

type ktx2Header struct {
	_                                  [len(ktx2Magic)]byte
	Format                             vkformat.Format
	_, Width, Height, _, _, _, Levels  uint32
	Supercompression, DescriptorOffset uint32
	_                                  [7]uint32
}

type ktx2Level struct{ Offset, Size, _ uint64 }

// A byte of the data format descriptor, and a bit of it.
const ktx2FlagsAt, ktx2Premultiplied = 15, 1

func parseKTX2(file []byte) (texture, error) {
	var h ktx2Header
	size, err := binary.Decode(file, binary.LittleEndian, &h)
	switch {
	case err != nil:
		return texture{}, errTruncated
	case h.Supercompression != 0:
		return texture{}, errors.New("the file is supercompressed")
	case h.Format.Aspects() == 0:
		return texture{}, fmt.Errorf("no Vulkan format has the value %d", int32(h.Format))
	}
	flags, err := within(file, uint64(h.DescriptorOffset)+ktx2FlagsAt, 1)
	if err != nil {
		return texture{}, err
	}
	t := texture{view: vkformat.FormatView{Format: h.Format}, width: h.Width, height: max(h.Height, 1)}
	t.isPremultiplied = flags[0]&ktx2Premultiplied != 0
	index := file[size:]
	for i := range max(h.Levels, 1) {
		var level ktx2Level
		size, err := binary.Decode(index, binary.LittleEndian, &level)
		if err != nil {
			return t, errTruncated
		}
		data, err := within(file, level.Offset, level.Size)
		if err != nil {
			return t, err
		}
		if i == 0 {
			t.data = data
		}
		index = index[size:]
	}
	return t, nil
}
