package vkformat

// FormatRegion is a part of an image and its place in a buffer. It has the memory layout of VkBufferImageCopy.
type FormatRegion struct {
	Offset uint64
	// RowLength and ImageHeight are in texels; 0 is tight.
	RowLength, ImageHeight   uint32
	Aspect                   FormatAspect
	Level, BaseLayer, Layers uint32
	X, Y, Z                  int32
	// Extent is at this level, in the aspect's own texels.
	Extent FormatExtent
}

// FormatImage is an image, and what its staging buffer must keep to.
type FormatImage struct {
	Extent         FormatExtent
	Levels, Layers uint32
	// The alignments are in bytes; 0 is none. They are joined with Vulkan's own by least common multiple.
	OffsetAlignment, PitchAlignment uint32
}

const vkfmtLongRow vkfmtPitchError = "a row length must span less than 2 GiB"

// vkfmtRowLengthFits reports whether a row of blocks is below 2 GiB (VUID 09108), counted in the aspect's blocks and in
// the whole format's.
func (f Format) vkfmtRowLengthFits(blocks uint64, p vkfmtPart) bool {
	return blocks*vkfmtMax(uint64(p.blockSize), uint64(f.BlockSize())) < 1<<31
}

// OffsetAlignment returns what bufferOffset must be a multiple of, on a graphics queue; 0 if there is no such aspect.
func (f Format) OffsetAlignment(aspect FormatAspect) int {
	p, _ := f.vkfmtPart(aspect)
	return int(p.alignment)
}

// RegionSize returns the bytes from a region's offset to its last byte: no padding follows the last row.
func (f Format) RegionSize(r FormatRegion) (uint64, error) {
	p, err := f.vkfmtPart(r.Aspect)
	if err != nil {
		return 0, err
	}
	b := f.vkfmtBlock()
	givenPitch := uint64(r.RowLength/uint32(b.width)) * uint64(p.blockSize)
	switch {
	case r.Extent.isEmpty():
		return 0, vkfmtZeroExtent
	case r.Layers == 0 || r.Layers == 1<<32-1:
		return 0, vkfmtLevelError("the layer count must be neither zero nor VK_REMAINING_ARRAY_LAYERS")
	case !vkfmtIsLegalLength(r.RowLength, r.Extent.Width, b.width):
		return 0, vkfmtPitchError("the row length must be 0, or reach the width in whole blocks")
	case !vkfmtIsLegalLength(r.ImageHeight, r.Extent.Height, b.height):
		return 0, vkfmtPitchError("the image height must be 0, or reach the height in whole blocks")
	case !f.vkfmtRowLengthFits(uint64(r.RowLength/uint32(b.width)), p):
		return 0, vkfmtLongRow
	}
	lastRow := uint64(vkfmtCeilDiv(r.Extent.Width, b.width)) * uint64(p.blockSize)
	lastRows := uint64(vkfmtCeilDiv(r.Extent.Height, b.height))
	rows := vkfmtMax(uint64(r.ImageHeight/uint32(b.height)), lastRows)
	fullSlices := uint64(r.Layers)*uint64(vkfmtCeilDiv(r.Extent.Depth, b.depth)) - 1
	fullRows, rowsFit := vkfmtMultiplyAdd(fullSlices, rows, lastRows-1)
	size, sizeFits := vkfmtMultiplyAdd(fullRows, vkfmtMax(givenPitch, lastRow), lastRow)
	if !rowsFit || !sizeFits || r.Offset+size < size {
		return 0, ErrFormatOverflow
	}
	return size, nil
}

// RowLength returns the smallest legal bufferRowLength for a width, in the aspect's own texels,
// whose pitch in bytes is a multiple of the alignment. An alignment of 0 is none.
func (f Format) RowLength(aspect FormatAspect, width, pitchAlignment uint32) (uint32, error) {
	p, err := f.vkfmtPart(aspect)
	if err != nil {
		return 0, err
	}
	if width == 0 {
		return 0, vkfmtZeroExtent
	}
	blockWidth := f.vkfmtBlock().width
	size := uint64(p.blockSize)
	step := vkfmtLCM(size, uint64(pitchAlignment))
	pitch := (uint64(vkfmtCeilDiv(width, blockWidth))*size + step - 1) / step * step
	texels := pitch / size * uint64(blockWidth)
	if !f.vkfmtRowLengthFits(pitch/size, p) || texels >= 1<<32 {
		return 0, vkfmtLongRow
	}
	return uint32(texels), nil
}

// MaxLevels returns the most levels that an image may have: those of the full chain, or 1 for a
// format that needs a Y'CbCr conversion on every device.
func (f Format) MaxLevels(width, height, depth uint32) (uint32, error) {
	count, err := f.LevelCount(width, height, depth)
	switch {
	case err != nil || !f.vkfmtBlock().singleLevel:
		return count, err
	case depth > 1:
		return 0, vkfmtExtentError("a Y'CbCr image cannot be 3D")
	}
	return 1, nil
}

// Plan lays out a staging buffer for a whole image: one region for each level and aspect, in that
// order, each at the first legal offset after the one before. Each has room for its level's data,
// and the size is where the last one ends.
func (f Format) Plan(image FormatImage) (regions []FormatRegion, size uint64, err error) {
	most, err := f.MaxLevels(image.Extent.Width, image.Extent.Height, image.Extent.Depth)
	switch {
	case err != nil:
		return nil, 0, err
	case image.Levels == 0 || image.Levels > most:
		return nil, 0, vkfmtLevelError("the level count must be from 1 to MaxLevels")
	case image.Extent.Depth > 1 && image.Layers > 1:
		return nil, 0, vkfmtLevelError("a 3D image has one layer")
	}
	parts := f.vkfmtBlock().parts
	regions = make([]FormatRegion, int(image.Levels)*len(parts))
	for i := range regions {
		regions[i], size, err = f.vkfmtPlaceRegion(image, parts[i%len(parts)], uint32(i/len(parts)), size)
		if err != nil {
			return nil, 0, err
		}
	}
	return regions, size, nil
}

func (f Format) vkfmtPlaceRegion(image FormatImage, p vkfmtPart, level uint32, start uint64) (r FormatRegion, end uint64, err error) {
	step := vkfmtLCM(uint64(p.alignment), uint64(image.OffsetAlignment))
	r = FormatRegion{Offset: start + (step-start%step)%step, Aspect: p.aspect, Level: level, Layers: image.Layers, Extent: p.extent(image.Extent, level)}
	if r.Offset < start {
		return r, 0, ErrFormatOverflow
	}
	if image.PitchAlignment != 0 {
		r.RowLength, err = f.RowLength(p.aspect, r.Extent.Width, image.PitchAlignment)
		if err != nil {
			return r, 0, err
		}
	}
	if f.vkfmtBlock().minBlocks > 1 {
		return f.vkfmtMakeRoomForData(r)
	}
	size, err := f.RegionSize(r)
	return r, r.Offset + size, err
}

// vkfmtMakeRoomForData is for PVRTC1. Its data has at least 2x2 blocks, which a copy of a small level does not count.
// So its layers are further apart than tight ones, and it ends after the copy does.
func (f Format) vkfmtMakeRoomForData(r FormatRegion) (_ FormatRegion, end uint64, err error) {
	b := f.vkfmtBlock()
	leastWidth := uint32(b.minBlocks * b.width)
	leastHeight := uint32(b.minBlocks * b.height)
	hasSlices := r.Layers != 1 || r.Extent.Depth != 1
	if hasSlices && r.Extent.Width < leastWidth {
		r.RowLength = vkfmtMax(r.RowLength, leastWidth)
	}
	if hasSlices && r.Extent.Height < leastHeight {
		r.ImageHeight = leastHeight
	}
	size, err := f.RegionSize(r)
	if err != nil {
		return r, 0, err
	}
	data, err := f.ChainSize(r.Extent.Width, r.Extent.Height, r.Extent.Depth, 1, r.Layers)
	if err == nil && r.Offset+data < data {
		err = ErrFormatOverflow
	}
	return r, r.Offset + vkfmtMax(size, data), err
}

// CopiesTo reports whether vkCmdCopyImage accepts the pair in core Vulkan. It is false for
// UNDEFINED and for multi-planar formats: ask of a plane's format.
func (f Format) CopiesTo(destination Format) bool {
	compressed := f.Compression() != FormatCompressionNone && destination.Compression() != FormatCompressionNone
	return f.PlaneCount() == 1 && f.SizeCompatible(destination) && (!compressed || f.BlockExtent() == destination.BlockExtent())
}

// CopyExtent returns the extent that vkCmdCopyImage covers in the destination, from that in the
// source. The last block may overhang the level's edge.
func (f Format) CopyExtent(destination Format, extent FormatExtent) (FormatExtent, error) {
	if !f.CopiesTo(destination) {
		return FormatExtent{}, ErrFormatPair
	}
	if extent.isEmpty() {
		return FormatExtent{}, vkfmtZeroExtent
	}
	from := f.vkfmtBlock()
	to := destination.vkfmtBlock()
	width := vkfmtScaleExtent(extent.Width, from.width, to.width)
	height := vkfmtScaleExtent(extent.Height, from.height, to.height)
	depth := vkfmtScaleExtent(extent.Depth, from.depth, to.depth)
	if width|height|depth >= 1<<32 {
		return FormatExtent{}, vkfmtExtentError("the extent in the destination must fit into 32 bits")
	}
	return FormatExtent{uint32(width), uint32(height), uint32(depth)}, nil
}

func vkfmtScaleExtent(texels uint32, from, to uint8) uint64 {
	if from == to {
		return uint64(texels)
	}
	return uint64(vkfmtCeilDiv(texels, from)) * uint64(to)
}

func (e FormatExtent) isEmpty() bool { return e.Width == 0 || e.Height == 0 || e.Depth == 0 }

// vkfmtIsLegalLength reports whether a row length or an image height is 0, or reaches the extent in whole blocks.
func vkfmtIsLegalLength(length, extent uint32, block uint8) bool {
	return length == 0 || length >= extent && length%uint32(block) == 0
}

// vkfmtMultiplyAdd returns a*b + c. b is at least 1.
func vkfmtMultiplyAdd(a, b, c uint64) (sum uint64, fits bool) {
	sum = a*b + c
	return sum, vkfmtProductFits(a, b) && sum >= c
}

// vkfmtLCM returns the least common multiple, for which b may be 0.
func vkfmtLCM(a, b uint64) uint64 {
	divisor := a
	for rest := vkfmtMax(b, 1); rest != 0; {
		divisor, rest = rest, divisor%rest
	}
	return a / divisor * vkfmtMax(b, 1)
}
