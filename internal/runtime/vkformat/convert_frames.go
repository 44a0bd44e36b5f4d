package vkformat

import (
	"fmt"
	"math"
)

// vkfmtRole is what an error calls an image. It is no string, since a pointer in an error would move the frame's data to
// the heap.
type vkfmtRole int

const (
	vkfmtSourceRole vkfmtRole = iota
	vkfmtDestination
	vkfmtSurfaceRole
	vkfmtFrameRole
)

func (r vkfmtRole) String() string {
	return [...]string{"source", "destination", "surface", "frame"}[r]
}

// vkfmtSubject is the image that an error is about.
type vkfmtSubject struct {
	role          vkfmtRole
	format        Format
	width, height uint32
}

// vkfmtFrameError says which image broke which rule.
type vkfmtFrameError struct {
	vkfmtSubject
	kind   FormatError
	reason string
}

func (e *vkfmtFrameError) Unwrap() error { return e.kind }

func (e *vkfmtFrameError) Error() string {
	return fmt.Sprintf("the %s, %dx%d of %s: %s", e.role, e.width, e.height, e.format.String(), e.reason)
}

func (s vkfmtSubject) refuse(kind FormatError, reason string) error {
	return &vkfmtFrameError{s, kind, reason}
}

// vkfmtPlane is a plane with no pitch or stride left open.
type vkfmtPlane struct {
	// data ends with the last element.
	data                                      []byte
	pitch, stride, elementSize, columns, rows int
	// These are the bytes from the first element to the end of a row's last, and to the end of the plane's last.
	rowSize, size int
	// tightSize is an element's when it is staged. That is more only for 24 bits of depth beside a stencil.
	tightSize int
	// Unless the format is compressed, an element covers 1<<log2ChromaW by 1<<log2ChromaH texels.
	log2ChromaW, log2ChromaH uint32
}

// elementAt returns where the element with texel x, y starts.
func (p *vkfmtPlane) elementAt(x, y int) int {
	return y>>p.log2ChromaH*p.pitch + x>>p.log2ChromaW*p.stride
}

// elementsFor returns the elements that cover some texels of a row.
func (p *vkfmtPlane) elementsFor(width int) int { return (width-1)>>p.log2ChromaW + 1 }

// after returns where a plane starts that follows this one. That may be past any buffer.
func (p *vkfmtPlane) after(offset int) uint64 { return uint64(offset) + uint64(p.rows)*uint64(p.pitch) }

// vkfmtFrame is a frame that is checked.
type vkfmtFrame struct {
	vkfmtSubject
	model      FormatModel
	valueRange FormatRange
	// lowShift tells by how many bits each 16-bit word lies lower than the format says.
	lowShift uint32
	block    *vkfmtBlock
	codec    *vkfmtCodec
	planes   [3]vkfmtPlane
}

func (f *vkfmtFrame) isCompressed() bool { return f.block.compression != FormatCompressionNone }

// vkfmtSpan returns count*step + rest, and whether that is an int.
func vkfmtSpan(count, step, rest uint64) (int, bool) {
	span, fits := vkfmtMultiplyAdd(count, vkfmtMax(step, 1), rest)
	return int(span), fits && span <= math.MaxInt
}

// open starts a frame, whose planes are still to be shaped.
func (f *vkfmtFrame) open(s vkfmtSubject) error {
	b := s.format.vkfmtBlock()
	f.vkfmtSubject = s
	f.block = b
	f.codec = s.format.vkfmtCodec()
	switch {
	case b.aspects == 0:
		return s.refuse(ErrFormatUnknown, string(ErrFormatUnknown))
	case len(b.parts) != int(b.planeCount):
		return s.refuse(ErrFormatNoTexels, "depth with stencil is taken one aspect at a time")
	case s.width == 0 || s.height == 0:
		return s.refuse(ErrFormatExtent, "width and height must not be zero")
	case b.powerOfTwo && s.width&(s.width-1)|s.height&(s.height-1) != 0:
		return s.refuse(ErrFormatExtent, "the format's width and height must be powers of two")
	}
	return nil
}

func (f *vkfmtFrame) refuseSize(plane int) error {
	return f.refuse(ErrFormatShortBuffer, fmt.Sprintf("any buffer is too short for plane %d", plane))
}

// shapePlane fills in all of a plane but its data.
func (f *vkfmtFrame) shapePlane(plane, pitch, stride int) error {
	b := f.block
	part := &b.parts[plane]
	p := &f.planes[plane]
	*p = vkfmtPlane{pitch: pitch, stride: stride, elementSize: int(part.blockSize)}
	if b.planeCount == 1 {
		p.elementSize = f.format.BlockSize()
	}
	if !f.isCompressed() {
		p.log2ChromaW = uint32(part.widthDivisor*b.width) / 2
		p.log2ChromaH = uint32(part.heightDivisor) / 2
	}
	if stride == 0 {
		p.stride = p.elementSize
	}
	if p.stride < p.elementSize {
		return f.refuse(ErrFormatPitch, fmt.Sprintf("the stride of plane %d is %d, but must be 0 or at least the %d bytes in an element", plane, stride, p.elementSize))
	}
	columns := vkfmtMax(uint64(vkfmtCeilDiv(f.width, part.widthDivisor*b.width)), uint64(b.minBlocks))
	rows := vkfmtMax(uint64(vkfmtCeilDiv(f.height, part.heightDivisor*b.height)), uint64(b.minBlocks))
	rowSize, fits := vkfmtSpan(columns-1, uint64(p.stride), uint64(p.elementSize))
	if fits && pitch == 0 {
		p.pitch, fits = vkfmtSpan(columns, uint64(p.stride), 0)
	}
	switch {
	case !fits:
		return f.refuseSize(plane)
	case p.pitch < rowSize:
		return f.refuse(ErrFormatPitch, fmt.Sprintf("the pitch of plane %d is %d, but must be 0 or at least the %d bytes in a row", plane, pitch, rowSize))
	case b.compression == FormatCompressionPVRTC && (p.stride != p.elementSize || p.pitch != rowSize):
		return f.refuse(ErrFormatPitch, "PVRTC takes no padding")
	}
	if p.size, fits = vkfmtSpan(rows-1, uint64(p.pitch), uint64(rowSize)); !fits {
		return f.refuseSize(plane)
	}
	p.columns = int(columns)
	p.rows = int(rows)
	p.rowSize = rowSize
	p.tightSize = p.elementSize
	return nil
}

// vkfmtCheckFrame returns a value, since data that is stored through a pointer moves to the heap.
func vkfmtCheckFrame(role vkfmtRole, given *FormatFrame) (f vkfmtFrame, err error) {
	if err := f.open(vkfmtSubject{role, given.Format, given.Width, given.Height}); err != nil {
		return f, err
	}
	if given.Flags != 0 {
		bits := f.format.ComponentBits()
		if isPadded := f.format.WordBits() == 16 && bits > 8 && bits < 16; given.Flags != FormatFrameLowBits || !isPadded {
			return f, f.refuse(ErrFormatOption, "the only flag is FormatFrameLowBits, for samples of 10, 12 or 14 bits")
		}
		f.lowShift = uint32(16 - bits)
	}
	f.model = given.Model
	f.valueRange = given.Range
	for i := range f.block.parts {
		rows := &given.Planes[i]
		if err := f.shapePlane(i, rows.Pitch, rows.Stride); err != nil {
			return f, err
		}
		p := &f.planes[i]
		if p.size > len(rows.Data) {
			return f, f.refuse(ErrFormatShortBuffer, fmt.Sprintf("plane %d is too short: it has %d bytes, and %d are needed", i, len(rows.Data), p.size))
		}
		f.planes[i].data = rows.Data[:p.size]
	}
	return f, nil
}

// Frame returns a tight frame in one buffer. A Y'CbCr format gets [FormatModelUnknown], and other formats model 0.
// Whatever is wrong with it, the call that takes it will say.
func (f Format) Frame(width, height uint32, data []byte) FormatFrame {
	frame := FormatFrame{Format: f, Width: width, Height: height}
	if f.Chroma() != FormatChromaNone {
		frame.Model = FormatModelUnknown
	}
	frame.Planes[0].Data = data
	var shape vkfmtFrame
	isLegal := shape.open(vkfmtSubject{vkfmtSourceRole, f, width, height}) == nil
	for i := 1; isLegal && i < f.PlaneCount(); i++ {
		if shape.shapePlane(i-1, 0, 0) == nil {
			data = data[vkfmtMin(shape.planes[i-1].after(0), uint64(len(data))):]
		}
		frame.Planes[i].Data = data
	}
	return frame
}

// Crop returns a rectangle of the frame, which starts on a block and a chroma sample. PVRTC has only the whole.
// Converting the crops of a frame gives the bytes of converting it whole.
func (f FormatFrame) Crop(x, y, width, height uint32) (FormatFrame, error) {
	whole, err := vkfmtCheckFrame(vkfmtFrameRole, &f)
	if err != nil {
		return FormatFrame{}, err
	}
	b := whole.block
	if width == 0 || height == 0 || uint64(x)+uint64(width) > uint64(f.Width) || uint64(y)+uint64(height) > uint64(f.Height) {
		return FormatFrame{}, whole.refuse(ErrFormatExtent, fmt.Sprintf("the rectangle %dx%d at %d, %d is empty, or leaves it", width, height, x, y))
	}
	if b.compression == FormatCompressionPVRTC && (width != f.Width || height != f.Height) {
		return FormatFrame{}, whole.refuse(ErrFormatExtent, "PVRTC has no rectangle but the whole")
	}
	f.Width = width
	f.Height = height
	for i, part := range b.parts {
		p := &whole.planes[i]
		elementWidth := uint32(part.widthDivisor * b.width)
		elementHeight := uint32(part.heightDivisor * b.height)
		if x%elementWidth != 0 || y%elementHeight != 0 {
			return FormatFrame{}, whole.refuse(ErrFormatExtent, fmt.Sprintf("a rectangle must start on a multiple of %d, %d, and not at %d, %d", elementWidth, elementHeight, x, y))
		}
		f.Planes[i].Data = f.Planes[i].Data[int(y/elementHeight)*p.pitch+int(x/elementWidth)*p.stride:]
		f.Planes[i].Pitch = p.pitch
	}
	return f, nil
}
