package main

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/zstd"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

const ktx2Magic = "\xABKTX 20\xBB\r\n\x1A\n"

type ktx2Header struct {
	_                                              [len(ktx2Magic)]byte
	Format                                         vkformat.Format
	_, Width, Height, Depth, Layers, Faces, Levels uint32
	Scheme                                         supercompression
	DescriptorOffset, DescriptorSize               uint32
	KeyValueOffset, KeyValueSize                   uint32
	_                                              [2]uint64
}

type ktx2Level struct{ Offset, Size, _ uint64 }

type supercompression uint32

const (
	schemeNone supercompression = iota
	schemeBasisLZ
	schemeZstandard
	schemeZlib
)

// descriptor is the start of a data format descriptor, with its first sample.
type descriptor struct {
	_                          [3]uint32
	Model, Primaries, _, Flags uint8
	_                          [5]uint32
	Lowest                     uint32
}

const (
	modelYCbCr        = 2
	flagPremultiplied = 1
)

var (
	// universalModels are those of files that are to be transcoded, and have no Vulkan format.
	universalModels = map[uint8]string{163: "Basis Universal's ETC1S", 166: "UASTC", 167: "UASTC HDR", 168: "UASTC HDR"}
	// matrices has the usual matrix for each of the descriptor's primaries but BT.709's.
	matrices = map[uint8]vkformat.FormatModel{2: vkformat.FormatModel601, 3: vkformat.FormatModel601, 4: vkformat.FormatModel2020}
)

func (t *texture) parseKTX2(file []byte) error {
	var h ktx2Header
	size, err := binary.Decode(file, binary.LittleEndian, &h)
	if err != nil {
		return errHeader
	}
	t.view.Format, t.width, t.height = h.Format, h.Width, max(h.Height, 1)
	t.isStencilFirst = true
	if err := t.readDescriptor(&h, part(file, uint64(h.DescriptorOffset), uint64(h.DescriptorSize))); err != nil {
		return err
	}
	pairs := part(file, uint64(h.KeyValueOffset), uint64(h.KeyValueSize))
	if len(pairs) < int(h.KeyValueSize) {
		t.warnf("the key/value data is cut short")
	}
	t.readKeys(pairs, binary.LittleEndian)
	levels := make([]ktx2Level, min(max(h.Levels, 1), 32))
	if _, err := binary.Decode(file[size:], binary.LittleEndian, levels); err != nil {
		return errHeader
	}
	for _, level := range levels {
		if uint64(len(part(file, level.Offset, level.Size))) < level.Size {
			t.warnf(restIsShort)
			break
		}
	}
	t.data = part(file, levels[0].Offset, levels[0].Size)
	if h.Scheme == schemeNone {
		return nil
	}
	return t.inflate(&h)
}

// part returns as much of some bytes as a file has.
func part(file []byte, offset, size uint64) []byte {
	rest := from(file, offset)
	return rest[:min(size, uint64(len(rest)))]
}

func (t *texture) readDescriptor(h *ktx2Header, data []byte) error {
	var d descriptor
	whole := make([]byte, binary.Size(d))
	copy(whole, data)
	_, _ = binary.Decode(whole, binary.LittleEndian, &d) // what is missing reads as unspecified
	switch {
	case h.Scheme == schemeBasisLZ:
		return errors.New("the file is supercompressed with Basis Universal's BasisLZ, and must be transcoded first")
	case universalModels[d.Model] != "" && (h.Format == vkformat.FormatUndefined || h.Scheme > schemeZlib):
		return fmt.Errorf("the file holds %s, and must be transcoded first", universalModels[d.Model])
	case h.Scheme > schemeZlib:
		return fmt.Errorf("the supercompression scheme %d is unknown", h.Scheme)
	case h.Format.Aspects() == 0:
		return fmt.Errorf("no Vulkan format has the value %d", int32(h.Format))
	}
	t.isPremultiplied = d.Flags&flagPremultiplied != 0
	if d.Model == modelYCbCr {
		t.model = cmp.Or(matrices[d.Primaries], vkformat.FormatModel709)
	}
	if d.Model == modelYCbCr && d.Lowest != 0 {
		t.valueRange = vkformat.FormatRangeNarrow
	}
	return nil
}

// inflate replaces the data with its first picture. It reads no more than the level must have.
func (t *texture) inflate(h *ktx2Header) error {
	picture, err := t.pictureSize()
	if err != nil {
		return err
	}
	if uint64(t.width)*uint64(t.height) > maxTexels {
		return fmt.Errorf("the picture has %dx%d texels, and the limit is %d", t.width, t.height, maxTexels)
	}
	stream, err := open(h.Scheme, t.data)
	if err != nil {
		return fmt.Errorf("the supercompressed data is damaged: %w", err)
	}
	defer stream.Close()
	var first bytes.Buffer
	if n, err := io.CopyN(&first, stream, int64(picture)); errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return fmt.Errorf("the supercompressed data ends after %d bytes, and the first picture takes %d", n, picture)
	} else if err != nil {
		return fmt.Errorf("the supercompressed data is damaged: %w", err)
	}
	t.data = first.Bytes()
	if max(h.Depth, h.Layers, h.Faces) > 1 {
		return nil
	}
	// The checksum comes at the end.
	switch n, err := io.CopyN(io.Discard, stream, 1); {
	case n > 0:
		return fmt.Errorf("the supercompressed data has more than the level's %d bytes", picture)
	case !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF):
		return fmt.Errorf("the supercompressed data is damaged: %w", err)
	}
	return nil
}

func open(scheme supercompression, data []byte) (io.ReadCloser, error) {
	if scheme == schemeZlib {
		return zlib.NewReader(bytes.NewReader(data))
	}
	const largestWindow = 1 << 27 // that of the reference encoder's highest level
	decoder, err := zstd.NewReader(bytes.NewReader(data), zstd.WithDecoderConcurrency(1), zstd.WithDecoderLowmem(true), zstd.WithDecoderMaxWindow(largestWindow))
	if err != nil {
		return nil, err
	}
	return decoder.IOReadCloser(), nil
}
