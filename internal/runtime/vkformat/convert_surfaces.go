package vkformat

import (
	"fmt"
	"math"
	"unsafe"
)

// FormatModel is a VkSamplerYcbcrModelConversion.
type FormatModel uint32

// The models.
const (
	FormatModelRGBIdentity FormatModel = iota
	FormatModelYCbCrIdentity
	FormatModel709
	FormatModel601
	FormatModel2020
)

// FormatRange is a VkSamplerYcbcrRange.
type FormatRange uint32

// The ranges.
const (
	FormatRangeFull FormatRange = iota
	FormatRangeNarrow
)

// FormatSurface is an image in memory. Its extent is in texels, and need not fill its last blocks or chroma samples.
type FormatSurface struct {
	Format        Format
	Width, Height uint32
	// Offsets and Pitches are of each plane, in bytes. A pitch is the distance between rows of blocks, and 0 means no
	// padding; PVRTC takes no other. An offset of 0 for plane 1 or 2 means straight after the plane before.
	Offsets, Pitches [3]int
	// Model 0 leaves values as stored. Any other says that G, B and R hold Y', Cb and Cr, for which
	// they must be UNORM and of one width, from 8 to 16 bits.
	Model FormatModel
	Range FormatRange
}

// FormatSurfaceSize returns the bytes that a buffer needs for a surface: up to the end of its last row. Unlike
// [Format.LevelSize], it takes a subsampled image of odd extent. It does not take depth with stencil.
func FormatSurfaceSize(s FormatSurface) (int, error) {
	image, err := s.vkfmtLayOut("surface")
	return image.size, err
}

// vkfmtSurfaceError says which surface broke which rule.
type vkfmtSurfaceError struct {
	kind         FormatError
	side, reason string
	surface      FormatSurface
}

func (e *vkfmtSurfaceError) Unwrap() error { return e.kind }

func (e *vkfmtSurfaceError) Error() string {
	return fmt.Sprintf("the %s, %dx%d of %s: %s", e.side, e.surface.Width, e.surface.Height, e.surface.Format.String(), e.reason)
}

// vkfmtPlaneRows is the rows of one plane. A row is made of elements: texels, samples or blocks.
type vkfmtPlaneRows struct {
	offset, pitch, size, count, elementSize int
	// Unless the format is compressed, an element covers 1<<across by 1<<down texels.
	across, down uint32
}

func (r *vkfmtPlaneRows) end() int { return r.offset + (r.count-1)*r.pitch + r.size }

// elementAt returns where the element with texel x, y starts.
func (r *vkfmtPlaneRows) elementAt(x, y int) int {
	return r.offset + y>>r.down*r.pitch + x>>r.across*r.elementSize
}

// vkfmtImage is a surface that is checked, with no offset or pitch left open.
type vkfmtImage struct {
	FormatSurface
	block  *vkfmtBlock
	codec  *vkfmtCodec
	planes [3]vkfmtPlaneRows
	// buffers has each plane's. They are all the same, except in an image.YCbCr.
	buffers [3][]byte
	// size is where the last row ends.
	size int
}

func (s FormatSurface) vkfmtRefuse(side string, kind FormatError, reason string) error {
	return &vkfmtSurfaceError{kind, side, reason, s}
}

func (s FormatSurface) vkfmtLayOut(side string) (image vkfmtImage, err error) {
	b := s.Format.vkfmtBlock()
	switch {
	case b.aspects == 0:
		return image, s.vkfmtRefuse(side, ErrFormatUnknown, string(ErrFormatUnknown))
	case len(b.parts) != int(b.planeCount):
		return image, s.vkfmtRefuse(side, ErrFormatNoTexels, "depth with stencil is taken one aspect at a time")
	case s.Width == 0 || s.Height == 0:
		return image, s.vkfmtRefuse(side, ErrFormatExtent, "width and height must not be zero")
	case b.powerOfTwo && s.Width&(s.Width-1)|s.Height&(s.Height-1) != 0:
		return image, s.vkfmtRefuse(side, ErrFormatExtent, "the format's width and height must be powers of two")
	case b.compression == FormatCompressionPVRTC && s.Pitches[0] != 0:
		return image, s.vkfmtRefuse(side, ErrFormatPitch, "the pitch of PVRTC must be 0")
	}
	image = vkfmtImage{FormatSurface: s, block: b, codec: s.Format.vkfmtCodec()}
	next := uint64(0)
	for plane := range b.parts {
		if next, err = image.placePlane(side, plane, next); err != nil {
			return vkfmtImage{}, err
		}
	}
	return image, nil
}

// placePlane starts a plane without an offset of its own at next, and returns where one after it would start.
func (m *vkfmtImage) placePlane(side string, plane int, next uint64) (uint64, error) {
	b := m.block
	p := &b.parts[plane]
	elementSize := uint64(p.blockSize)
	if b.planeCount == 1 {
		elementSize = uint64(m.Format.BlockSize())
	}
	size := vkfmtMax(uint64(vkfmtCeilDiv(m.Width, p.widthDivisor*b.width)), uint64(b.minBlocks)) * elementSize
	count := vkfmtMax(uint64(vkfmtCeilDiv(m.Height, p.heightDivisor*b.height)), uint64(b.minBlocks))
	if given := m.Pitches[plane]; given < 0 || given != 0 && uint64(given) < size {
		return 0, m.vkfmtRefuse(side, ErrFormatPitch, fmt.Sprintf("the pitch of plane %d is %d, but must be 0 or at least the %d bytes in a row", plane, given, size))
	}
	pitch := vkfmtMax(uint64(m.Pitches[plane]), size)
	offset := uint64(m.Offsets[plane])
	if offset == 0 {
		offset = next
	}
	if size > math.MaxInt || offset > math.MaxInt-size || count-1 > (math.MaxInt-size-offset)/pitch {
		return 0, m.vkfmtRefuse(side, ErrFormatShortBuffer, fmt.Sprintf("any buffer is too short for %d rows of %d bytes from offset %d", count, pitch, m.Offsets[plane]))
	}
	m.planes[plane] = vkfmtPlaneRows{int(offset), int(pitch), int(size), int(count), int(elementSize), uint32(p.widthDivisor*b.width) / 2, uint32(p.heightDivisor) / 2}
	m.size = int(vkfmtMax(uint64(m.size), uint64(m.planes[plane].end())))
	return offset + count*pitch, nil
}

// vkfmtIn returns the surface as an image in one buffer.
func (s FormatSurface) vkfmtIn(side string, bytes []byte) (vkfmtImage, error) {
	image, err := s.vkfmtLayOut(side)
	if err == nil && image.size > len(bytes) {
		err = s.vkfmtRefuse(side, ErrFormatShortBuffer, fmt.Sprintf("the buffer is too short: it has %d bytes, and %d are needed", len(bytes), image.size))
	}
	image.buffers = [3][]byte{bytes, bytes, bytes}
	return image, err
}

// address returns where a row starts. It is only compared, which takes unsafe, and never read through.
func (m *vkfmtImage) address(plane, row int) uintptr {
	r := &m.planes[plane]
	return uintptr(unsafe.Pointer(&m.buffers[plane][r.offset+row*r.pitch]))
}

// isInPlaceOf reports whether each texel of one image lies on that of the other.
func (m *vkfmtImage) isInPlaceOf(other *vkfmtImage) bool {
	p := &m.planes[0]
	q := &other.planes[0]
	areAlike := m.codec.hasTexels && other.codec.hasTexels && p.elementSize == q.elementSize && (p.pitch == q.pitch || p.count == 1)
	return areAlike && m.address(0, 0) == other.address(0, 0)
}

func (m *vkfmtImage) overlaps(other *vkfmtImage) bool {
	for i := range m.block.parts {
		for k := range other.block.parts {
			if vkfmtRowsOverlap(m.address(i, 0), &m.planes[i], other.address(k, 0), &other.planes[k]) {
				return true
			}
		}
	}
	return false
}

// vkfmtRowsOverlap walks the rows of both planes in step, since two images may lie side by side in one buffer.
func vkfmtRowsOverlap(aRow uintptr, a *vkfmtPlaneRows, bRow uintptr, b *vkfmtPlaneRows) bool {
	aEnd := aRow + uintptr(a.end()-a.offset)
	bEnd := bRow + uintptr(b.end()-b.offset)
	for aRow < aEnd && bRow < bEnd && aRow < bEnd && bRow < aEnd {
		switch {
		case aRow+uintptr(a.size) <= bRow:
			aRow += uintptr(a.pitch)
		case bRow+uintptr(b.size) <= aRow:
			bRow += uintptr(b.pitch)
		default:
			return true
		}
	}
	return false
}
