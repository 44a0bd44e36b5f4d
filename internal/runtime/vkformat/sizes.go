package vkformat

// FormatLayout is where one aspect of one layer of a mip level lies in a tightly packed copy buffer.
type FormatLayout struct {
	// Format is the format in which the aspect is copied.
	Format Format
	// Extent is the aspect's size at this level. A subsampled plane's is rounded up.
	Extent FormatExtent
	// RowPitch is the bytes in a row of blocks, and SlicePitch in a slice of such rows.
	RowPitch, SlicePitch uint64
	// Offset is the sum of the sizes of the aspects before this one. It is not aligned.
	Offset, Size uint64
}

// vkfmtPart returns one aspect of a format.
func (f Format) vkfmtPart(aspect FormatAspect) (vkfmtPart, error) {
	parts := f.vkfmtBlock().parts
	for _, p := range parts {
		if p.aspect == aspect {
			return p, nil
		}
	}
	if len(parts) == 0 {
		return vkfmtPart{}, ErrFormatUnknown
	}
	return vkfmtPart{}, ErrFormatAspect
}

func (p vkfmtPart) extent(image FormatExtent, level uint32) FormatExtent {
	return FormatExtent{
		vkfmtCeilDiv(vkfmtMipSide(image.Width, level), p.widthDivisor),
		vkfmtCeilDiv(vkfmtMipSide(image.Height, level), p.heightDivisor),
		vkfmtMipSide(image.Depth, level),
	}
}

// AspectFormat returns the format in which one aspect is copied, or UNDEFINED if there is no such aspect.
func (f Format) AspectFormat(aspect FormatAspect) Format {
	p, _ := f.vkfmtPart(aspect)
	if p.aspect == FormatAspectColor {
		return f
	}
	return p.format
}

// LevelCount returns the number of levels in a full mip chain. Here and below, the extent is level 0's.
func (f Format) LevelCount(width, height, depth uint32) (uint32, error) {
	b := f.vkfmtBlock()
	switch {
	case b.aspects == 0:
		return 0, ErrFormatUnknown
	case width == 0 || height == 0 || depth == 0:
		return 0, vkfmtZeroExtent
	case width%uint32(b.widthMultiple) != 0:
		return 0, vkfmtExtentError("the width of a 4:2:2 or 4:2:0 image must be even")
	case height%uint32(b.heightMultiple) != 0:
		return 0, vkfmtExtentError("the height of a 4:2:0 image must be even")
	case b.powerOfTwo && width&(width-1)|height&(height-1) != 0:
		return 0, vkfmtExtentError("the format's width and height must be powers of two")
	}
	count := uint32(0)
	for all := width | height | depth; all != 0; all >>= 1 {
		count++
	}
	return count, nil
}

// Layout returns the extent, pitches and size of one aspect of a mip level. Like the two calls
// below it sizes a level's data, of which PVRTC1 has at least 2x2 blocks; [Format.RegionSize] sizes a copy.
func (f Format) Layout(aspect FormatAspect, width, height, depth, level uint32) (FormatLayout, error) {
	count, err := f.LevelCount(width, height, depth)
	if err != nil {
		return FormatLayout{}, err
	}
	if level >= count {
		return FormatLayout{}, ErrFormatLevel
	}
	b := f.vkfmtBlock()
	var l FormatLayout
	for _, p := range b.parts {
		l.Offset += l.Size
		l.Extent = p.extent(FormatExtent{width, height, depth}, level)
		rows := vkfmtMax(uint64(vkfmtCeilDiv(l.Extent.Height, b.height)), uint64(b.minBlocks))
		slices := uint64(vkfmtCeilDiv(l.Extent.Depth, b.depth))
		l.RowPitch = vkfmtMax(uint64(vkfmtCeilDiv(l.Extent.Width, b.width)), uint64(b.minBlocks)) * uint64(p.blockSize)
		l.SlicePitch = l.RowPitch * rows
		l.Size = l.SlicePitch * slices
		if !vkfmtProductFits(l.RowPitch, rows*slices) || l.Offset+l.Size < l.Size {
			return FormatLayout{}, ErrFormatOverflow
		}
		if p.aspect == aspect {
			l.Format = f.AspectFormat(aspect)
			return l, nil
		}
	}
	return FormatLayout{}, ErrFormatAspect
}

// LevelSize returns the bytes in one layer of a mip level, tightly packed and summed over all aspects.
func (f Format) LevelSize(width, height, depth, level uint32) (uint64, error) {
	parts := f.vkfmtBlock().parts
	l, err := f.Layout(vkfmtAt(parts, len(parts)-1).aspect, width, height, depth, level)
	return l.Offset + l.Size, err
}

// ChainSize returns the bytes in the first levels of a mip chain, for a number of layers.
func (f Format) ChainSize(width, height, depth, levels, layers uint32) (uint64, error) {
	count, err := f.LevelCount(width, height, depth)
	if err != nil {
		return 0, err
	}
	if levels == 0 || levels > count || layers == 0 {
		return 0, ErrFormatLevel
	}
	total := uint64(0)
	for level := uint32(0); level < levels; level++ {
		size, err := f.LevelSize(width, height, depth, level)
		total += size
		if err != nil || total < size || !vkfmtProductFits(total, uint64(layers)) {
			return 0, ErrFormatOverflow
		}
	}
	return total * uint64(layers), nil
}

func vkfmtMipSide(size, times uint32) uint32 {
	return size>>times | uint32(vkfmtOneIf(size>>times == 0))
}

// vkfmtCeilDiv rounds up. The size is at least 1.
func vkfmtCeilDiv(size uint32, by uint8) uint32 { return (size-1)/uint32(by) + 1 }

// vkfmtProductFits reports whether a product fits into 64 bits. b is at least 1.
func vkfmtProductFits(a, b uint64) bool { return (a|b)>>32 == 0 || a <= (1<<64-1)/b }

type vkfmtInteger interface {
	~int | ~int32 | ~int64 | ~uint32 | ~uint64
}

// vkfmtMax and vkfmtMin stand in for the builtins, which a package may have redeclared.
func vkfmtMax[T vkfmtInteger](a, b T) T {
	if b > a {
		a = b
	}
	return a
}

func vkfmtMin[T vkfmtInteger](a, b T) T {
	if b < a {
		a = b
	}
	return a
}
