package vkformat

import (
	"fmt"
	"math"
)

// FormatSurface is the short form of a frame in one buffer.
type FormatSurface struct {
	Format        Format
	Width, Height uint32
	// Offsets and Pitches are of each plane, in bytes. A pitch is the distance between rows of blocks, and 0 means no
	// padding; PVRTC takes no other. An offset of 0 for plane 1 or 2 means straight after the plane before.
	Offsets, Pitches [3]int
	// These are as in a [FormatFrame], but the model must be known.
	Model FormatModel
	Range FormatRange
}

// FormatSurfaceSize returns the bytes that a buffer needs for a surface: up to the end of its last row. Unlike
// [Format.LevelSize], it takes a subsampled image of odd extent. It does not take depth with stencil.
func FormatSurfaceSize(s FormatSurface) (int, error) {
	var frame vkfmtFrame
	_, end, err := frame.shapeSurface(vkfmtSurfaceRole, &s)
	return end, err
}

// FormatConvert is [FormatConvertFrame] for surfaces.
func FormatConvert(to FormatSurface, toBytes []byte, from FormatSurface, fromBytes []byte) error {
	return FormatConvertWith(to, toBytes, from, fromBytes, FormatOptions{})
}

// FormatConvertWith is [FormatConvert] with options.
func FormatConvertWith(to FormatSurface, toBytes []byte, from FormatSurface, fromBytes []byte, options FormatOptions) error {
	if err := to.vkfmtSubject(vkfmtDestination).checkExtent(from.Width, from.Height); err != nil {
		return err
	}
	target, err := vkfmtCheckSurface(vkfmtDestination, &to, toBytes)
	if err != nil {
		return err
	}
	source, err := vkfmtCheckSurface(vkfmtSourceRole, &from, fromBytes)
	if err != nil {
		return err
	}
	return vkfmtConvert(&target, &source, options)
}

func (s FormatSurface) vkfmtSubject(role vkfmtRole) vkfmtSubject {
	return vkfmtSubject{role, s.Format, s.Width, s.Height}
}

// shapeSurface returns each plane's offset, and where the last row ends.
func (f *vkfmtFrame) shapeSurface(role vkfmtRole, s *FormatSurface) (offsets [3]int, end int, err error) {
	if err := f.open(s.vkfmtSubject(role)); err != nil {
		return offsets, 0, err
	}
	if f.block.compression == FormatCompressionPVRTC && s.Pitches[0] != 0 {
		return offsets, 0, f.refuse(ErrFormatPitch, "the pitch of PVRTC must be 0")
	}
	next := uint64(0)
	for i := range f.block.parts {
		if err := f.shapePlane(i, s.Pitches[i], 0); err != nil {
			return offsets, 0, err
		}
		if s.Offsets[i] != 0 {
			next = uint64(s.Offsets[i])
		}
		p := &f.planes[i]
		if next > uint64(math.MaxInt-p.size) {
			return offsets, 0, f.refuseSize(i)
		}
		offsets[i] = int(next)
		end = vkfmtMax(end, offsets[i]+p.size)
		next = p.after(offsets[i])
	}
	return offsets, end, nil
}

// vkfmtCheckSurface makes the frame of a surface that is to be converted.
func vkfmtCheckSurface(role vkfmtRole, s *FormatSurface, bytes []byte) (f vkfmtFrame, err error) {
	if err := s.vkfmtSubject(role).checkCodec(); err != nil {
		return f, err
	}
	offsets, end, err := f.shapeSurface(role, s)
	switch {
	case err != nil:
		return f, err
	case end > len(bytes):
		return f, f.refuse(ErrFormatShortBuffer, fmt.Sprintf("the buffer is too short: it has %d bytes, and %d are needed", len(bytes), end))
	case s.Model == FormatModelUnknown:
		return f, f.refuse(ErrFormatModel, vkfmtUnknownModel)
	}
	for i := range f.block.parts {
		f.planes[i].data = bytes[offsets[i]:][:f.planes[i].size]
	}
	f.model = s.Model
	f.valueRange = s.Range
	return f, nil
}
