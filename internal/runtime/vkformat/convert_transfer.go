package vkformat

// The methods take tight elements with their bits where the format has them. This takes other frames to that form, and
// back.

// vkfmtCopyElements copies some elements of a size.
func vkfmtCopyElements(out []byte, outStride int, in []byte, inStride, count, size int) {
	if outStride == size && inStride == size {
		copy(out[:count*size], in)
		return
	}
	// Only a constant size is copied without a call.
	switch size {
	case 1:
		for to, from := 0, 0; count > 0; to, from, count = to+outStride, from+inStride, count-1 {
			element := *(*[1]byte)(in[from : from+1 : from+1])
			*(*[1]byte)(out[to : to+1 : to+1]) = element
		}
	case 2:
		for to, from := 0, 0; count > 0; to, from, count = to+outStride, from+inStride, count-1 {
			element := *(*[2]byte)(in[from : from+2 : from+2])
			*(*[2]byte)(out[to : to+2 : to+2]) = element
		}
	case 3:
		for to, from := 0, 0; count > 0; to, from, count = to+outStride, from+inStride, count-1 {
			element := *(*[3]byte)(in[from : from+3 : from+3])
			*(*[3]byte)(out[to : to+3 : to+3]) = element
		}
	case 4:
		for to, from := 0, 0; count > 0; to, from, count = to+outStride, from+inStride, count-1 {
			element := *(*[4]byte)(in[from : from+4 : from+4])
			*(*[4]byte)(out[to : to+4 : to+4]) = element
		}
	case 6:
		for to, from := 0, 0; count > 0; to, from, count = to+outStride, from+inStride, count-1 {
			element := *(*[6]byte)(in[from : from+6 : from+6])
			*(*[6]byte)(out[to : to+6 : to+6]) = element
		}
	case 8:
		for to, from := 0, 0; count > 0; to, from, count = to+outStride, from+inStride, count-1 {
			element := *(*[8]byte)(in[from : from+8 : from+8])
			*(*[8]byte)(out[to : to+8 : to+8]) = element
		}
	case 12:
		for to, from := 0, 0; count > 0; to, from, count = to+outStride, from+inStride, count-1 {
			element := *(*[12]byte)(in[from : from+12 : from+12])
			*(*[12]byte)(out[to : to+12 : to+12]) = element
		}
	case 16:
		for to, from := 0, 0; count > 0; to, from, count = to+outStride, from+inStride, count-1 {
			element := *(*[16]byte)(in[from : from+16 : from+16])
			*(*[16]byte)(out[to : to+16 : to+16]) = element
		}
	default:
		for to, from := 0, 0; count > 0; to, from, count = to+outStride, from+inStride, count-1 {
			copy(out[to:to+size], in[from:])
		}
	}
}

// copyFrom copies a plane of the same extent, whose elements may be larger.
func (p *vkfmtPlane) copyFrom(from *vkfmtPlane) {
	for y := 0; y < p.rows; y++ {
		vkfmtCopyElements(p.data[y*p.pitch:], p.stride, from.data[y*from.pitch:], from.stride, p.columns, p.elementSize)
	}
}

// vkfmtShiftWords shifts each 16-bit word. One of up and down is 0, and the two slices may be the same.
func vkfmtShiftWords(out, in []byte, up, down uint32) {
	mask := uint64(uint16(0xFFFF<<up)>>down) * 0x0001000100010001
	i := 0
	for ; i <= len(out)-8; i += 8 {
		vkfmtStore64(out, i, vkfmtLoad64(in, i)<<(up&15)>>(down&15)&mask)
	}
	for ; i < len(out); i += 2 {
		vkfmtStore16(out, i, vkfmtLoad16(in, i)<<up>>down)
	}
}

// load fills tight with elements from texel x, y on, whose words it raises by a shift.
func (p *vkfmtPlane) load(tight []byte, x, y int, shift uint32) {
	in := p.data[p.elementAt(x, y):]
	if shift == 0 || p.stride != p.elementSize {
		vkfmtCopyElements(tight, p.tightSize, in, p.stride, len(tight)/p.tightSize, p.elementSize)
		in = tight
	}
	if shift != 0 {
		vkfmtShiftWords(tight, in, shift, 0)
	}
}

// store is the reverse, and may change the tight elements.
func (p *vkfmtPlane) store(tight []byte, x, y int, shift uint32) {
	if shift != 0 {
		vkfmtShiftWords(tight, tight, 0, shift)
	}
	vkfmtCopyElements(p.data[p.elementAt(x, y):], p.stride, tight, p.elementSize, len(tight)/p.elementSize, p.elementSize)
}

// needsStaging reports whether the methods cannot take the frame as it lies.
func (f *vkfmtFrame) needsStaging() bool {
	for i := range f.block.parts {
		if f.planes[i].stride != f.planes[i].elementSize {
			return true
		}
	}
	return f.lowShift != 0 || f.isCompressed()
}

// vkfmtPlanes has each plane's bytes from some texel on. They may go on past the texels that are asked for.
type vkfmtPlanes [3][]byte

// planesFrom returns the rest of each plane's row, and of the plane too if no padding comes between.
func (f *vkfmtFrame) planesFrom(x, y int) (planes vkfmtPlanes) {
	for i := range f.block.parts {
		p := &f.planes[i]
		end := p.size
		if p.pitch != p.rowSize {
			end = p.elementAt(0, y) + p.rowSize
		}
		planes[i] = p.data[p.elementAt(x, y):end]
	}
	return planes
}

// planesIn divides a staging area among the planes, for some texels of a row.
func (f *vkfmtFrame) planesIn(staging []byte, width int) (planes vkfmtPlanes) {
	for i := range f.block.parts {
		size := f.planes[i].elementsFor(width) * f.planes[i].tightSize
		planes[i] = staging[:size]
		staging = staging[size:]
	}
	return planes
}
