package vkformat

// The methods take tight elements with their bits where the format has them. This takes other frames to that form, and
// back.

// vkfmtCopyElements copies some elements of a size.
func vkfmtCopyElements(out []byte, outStride int, in []byte, inStride, count, size int) {
	if outStride == size && inStride == size {
		copy(out[:count*size], in)
		return
	}
	switch size {
	case 1:
		for i := 0; i < count; i++ {
			out[i*outStride] = in[i*inStride]
		}
	case 2:
		for i := 0; i < count; i++ {
			vkfmtStore16(out, i*outStride, vkfmtLoad16(in, i*inStride))
		}
	case 4:
		for i := 0; i < count; i++ {
			vkfmtStore32(out, i*outStride, vkfmtLoad32(in, i*inStride))
		}
	case 8:
		for i := 0; i < count; i++ {
			vkfmtStore64(out, i*outStride, vkfmtLoad64(in, i*inStride))
		}
	default:
		for i := 0; i < count; i++ {
			copy(out[i*outStride:][:size], in[i*inStride:])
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
