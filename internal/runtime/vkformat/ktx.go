package vkformat

import (
	"fmt"
	"strconv"
)

// KTXDescriptor returns a new copy of KTX2's data format descriptor, with its leading size word,
// or nil if there is none.
func (f Format) KTXDescriptor() []byte {
	row := f.vkfmtKtx()
	if row.size == 0 {
		return nil
	}
	descriptor := make([]byte, row.size)
	for i := range descriptor {
		value, _ := strconv.ParseUint(row.descriptor[2*i:2*i+2], 16, 8)
		descriptor[i] = byte(value)
	}
	return descriptor
}

// KTXLevelSize returns the bytes in one layer of a level of a KTX2 file. It differs from [Format.LevelSize] for depth
// with stencil, which KTX2 interleaves. A format that KTX2 prohibits is unknown to it.
func (f Format) KTXLevelSize(width, height, depth, level uint32) (uint64, error) {
	if f.KTXTypeSize() == 0 {
		return 0, fmt.Errorf("%w: KTX2 has no %s", ErrFormatUnknown, f.String())
	}
	first := f.vkfmtBlock().parts[0]
	l, err := f.Layout(first.aspect, width, height, depth, level)
	if err != nil {
		return 0, err
	}
	size, fits := vkfmtMultiplyAdd(l.Size/uint64(first.blockSize), uint64(f.vkfmtKtx().blockSize), 0)
	if !fits {
		return 0, ErrFormatOverflow
	}
	return size, nil
}
