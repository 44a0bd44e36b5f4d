package model

import "slices"

// AspectMask returns the flags of all of [Format.Aspects].
func (f *Format) AspectMask() (mask AspectFlag) {
	for _, a := range f.Aspects() {
		mask |= a.Flag
	}
	return mask
}

// BarrierAspects returns the aspects that a barrier on a whole image names, unless the image is disjoint.
func (f *Format) BarrierAspects() AspectFlag {
	if len(f.Planes) > 0 {
		return AspectColor
	}
	return f.AspectMask()
}

// OffsetAlignment returns what the offset of the aspect in a buffer is a multiple of, on a graphics queue.
func (a Aspect) OffsetAlignment() int {
	if a.Flag&(AspectDepth|AspectStencil) != 0 {
		return 4
	}
	return a.BlockSize
}

// ComponentBits returns the width that all components have, or 0 if they differ.
func (f *Format) ComponentBits() int {
	differs := func(c Component) bool { return c.Bits != f.Components[0].Bits }
	if len(f.Components) == 0 || slices.ContainsFunc(f.Components, differs) {
		return 0
	}
	return f.Components[0].Bits
}

// VertexLocations returns the number of locations that a vertex attribute takes, or 0 if the
// format cannot be that of one.
func (f *Format) VertexLocations() int {
	switch {
	case f.AspectMask() != AspectColor || f.Compression != "" || f.TexelsPerBlock != 1:
		return 0
	case f.ComponentBits() == 64 && len(f.Components) > 2:
		return 2
	}
	return 1
}

// VertexAlignment returns what the address of a vertex attribute is a multiple of, or 0 if the
// format cannot be that of one.
func (f *Format) VertexAlignment() int {
	switch {
	case f.VertexLocations() == 0:
		return 0
	case f.WordBits > 0 || f.ComponentBits() == 0:
		return f.BlockSize
	}
	return f.ComponentBits() / 8
}

// IsInteger reports whether n is UINT or SINT.
func (n Numeric) IsInteger() bool { return n == UINT || n == SINT }

// AlwaysNeedsYCbCrConversion reports whether the format needs a Y'CbCr conversion on every device. Its
// images are then 2D, with one level.
func (f *Format) AlwaysNeedsYCbCrConversion() bool { return f.Chroma != "" && f.YCbCrWaiver == nil }
