package vkformat

import "unsafe"

// address is only compared, which takes unsafe, and never read through.
func (p *vkfmtPlane) address() uintptr { return uintptr(unsafe.Pointer(&p.data[0])) }

// vkfmtAreInterleaved reports whether two rows, whose spans meet, take turns without sharing a byte, as the attributes
// of vertices do.
func vkfmtAreInterleaved(aRow uintptr, a *vkfmtPlane, bRow uintptr, b *vkfmtPlane) bool {
	stride := uintptr(a.stride)
	lead := (bRow - aRow) % stride
	if bRow < aRow {
		lead = stride - (aRow-bRow)%stride
	}
	return a.stride == b.stride && lead >= uintptr(a.elementSize) && uintptr(b.elementSize) <= stride-lead
}

// vkfmtPlanesOverlap walks the rows of both planes in step, since two frames may lie side by side in one buffer.
func vkfmtPlanesOverlap(a, b *vkfmtPlane) bool {
	aRow, bRow := a.address(), b.address()
	if aRow+uintptr(a.size) <= bRow || bRow+uintptr(b.size) <= aRow {
		return false
	}
	for i, k := 0, 0; i < a.rows && k < b.rows; {
		aEnd, bEnd := aRow+uintptr(a.rowSize), bRow+uintptr(b.rowSize)
		if aRow < bEnd && bRow < aEnd && !vkfmtAreInterleaved(aRow, a, bRow, b) {
			return true
		}
		if aEnd <= bEnd {
			aRow += uintptr(a.pitch)
			i++
		} else {
			bRow += uintptr(b.pitch)
			k++
		}
	}
	return false
}

func (f *vkfmtFrame) overlaps(other *vkfmtFrame) bool {
	for i := range f.block.parts {
		for k := range other.block.parts {
			if (f != other || k > i) && vkfmtPlanesOverlap(&f.planes[i], &other.planes[k]) {
				return true
			}
		}
	}
	return false
}

// isInPlaceOf reports whether each texel of one frame lies on that of the other.
func (f *vkfmtFrame) isInPlaceOf(other *vkfmtFrame) bool {
	p := &f.planes[0]
	q := &other.planes[0]
	areAlike := f.codec.hasTexels && other.codec.hasTexels && p.elementSize == q.elementSize
	return areAlike && p.address() == q.address() && (p.pitch == q.pitch || p.rows == 1) && (p.stride == q.stride || p.columns == 1)
}
