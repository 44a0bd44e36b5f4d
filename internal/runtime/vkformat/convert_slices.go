package vkformat

import "fmt"

const vkfmtDepthAndStencil = FormatAspectDepth | FormatAspectStencil

// vkfmtSlices is the slices of all layers of a level, in a texture or in a staging buffer.
type vkfmtSlices struct {
	// The frame is one slice, whose planes start at these offsets in it.
	vkfmtFrame
	planeOffsets                     [3]int
	offset, count, pitch, layerPitch int
	// size is the bytes of a slice, without the padding after its last row.
	size int
}

// vkfmtSpans computes sizes, and keeps whether one was no int.
type vkfmtSpans struct{ overflow bool }

func (s *vkfmtSpans) of(count uint64, step, rest int) int {
	span, fits := vkfmtSpan(count, uint64(step), uint64(rest))
	s.overflow = s.overflow || !fits
	return span
}

// shapeLevel shapes one layer of a level. Depth with stencil is taken as its depth, with the stride of both.
func (s *vkfmtSlices) shapeLevel(t *FormatTexture, level uint32, spans *vkfmtSpans) error {
	format, stride := t.Format, 0
	if format.Aspects() == vkfmtDepthAndStencil {
		stride = (format.BlockSize() + 3) / 4 * 4
		format = format.AspectFormat(FormatAspectDepth)
	}
	if err := s.open(vkfmtSubject{vkfmtSourceRole, format, vkfmtMipSide(t.Extent.Width, level), vkfmtMipSide(t.Extent.Height, level)}); err != nil {
		return err
	}
	alignment := vkfmtMax(uint64(t.RowAlignment), 1)
	s.pitch = 0
	for i := range s.block.parts {
		if err := s.shapePlane(i, 0, stride); err != nil {
			return err
		}
		rowSize := s.planes[i].pitch
		pitch := spans.of((uint64(rowSize)+alignment-1)/alignment*alignment, 1, 0)
		s.planeOffsets[i] = s.pitch
		s.pitch = spans.of(uint64(s.planes[i].rows), pitch, s.pitch)
		s.size = s.pitch - (pitch - rowSize)
		if spans.overflow {
			return s.refuseSize(i)
		}
		if err := s.shapePlane(i, pitch, stride); err != nil {
			return err
		}
	}
	s.countSlices(vkfmtMipSide(t.Extent.Depth, level), spans)
	return nil
}

func (s *vkfmtSlices) countSlices(depth uint32, spans *vkfmtSpans) {
	count := vkfmtCeilDiv(depth, s.block.depth)
	s.count = int(count)
	s.layerPitch = spans.of(uint64(count), s.pitch, 0)
}

// checkFit refuses a buffer that does not hold some layers.
func (s *vkfmtSlices) checkFit(layers uint32, buffer []byte, spans *vkfmtSpans) error {
	end := spans.of(uint64(layers-1), s.layerPitch, spans.of(uint64(s.count-1), s.pitch, s.size))
	end = spans.of(uint64(s.offset), 1, end)
	switch {
	case spans.overflow:
		return s.refuse(ErrFormatShortBuffer, "any buffer is too short for it")
	case end > len(buffer):
		return s.refuse(ErrFormatShortBuffer, fmt.Sprintf("the buffer is too short: it has %d bytes, and %d are needed", len(buffer), end))
	}
	return nil
}

// findLevel finds a level in a texture.
func (s *vkfmtSlices) findLevel(t *FormatTexture, level uint32) error {
	// A run is the levels before a layer's first comes again.
	runLevels, levelLayers := level+1, t.Layers
	if t.Packing == FormatPackingDDS {
		runLevels, levelLayers = t.Levels, 1
	}
	var spans vkfmtSpans
	start, end := 0, 0
	for i := uint32(0); i < runLevels; i++ {
		if err := s.shapeLevel(t, i, &spans); err != nil {
			return err
		}
		if i == level {
			start = end
		}
		end = spans.of(uint64(levelLayers), s.layerPitch, end)
	}
	if err := s.shapeLevel(t, level, &spans); err != nil {
		return err
	}
	s.offset = start
	if t.LevelOffsets != nil {
		s.offset = t.LevelOffsets[level]
	}
	if t.Packing == FormatPackingDDS {
		s.layerPitch = end
	}
	s.model = t.Model
	s.valueRange = t.Range
	return s.checkFit(t.Layers, t.Data, &spans)
}

// takeAspect narrows interleaved depth and stencil to one of them. Depth of 24 bits is taken as its 3 bytes.
func (s *vkfmtSlices) takeAspect(t *FormatTexture, isStencil bool) {
	depthSize := int(t.Format.Channel(FormatChannelD).Bits) / 8
	depthOffset, stencilOffset := 0, depthSize
	if depthSize == 3 && t.Packing == FormatPackingKTX {
		depthOffset, stencilOffset = 1, 0
	}
	size := depthSize
	s.planeOffsets[0] = depthOffset
	if isStencil {
		s.format = t.Format.AspectFormat(FormatAspectStencil)
		s.block = s.format.vkfmtBlock()
		s.codec = s.format.vkfmtCodec()
		size = s.format.BlockSize()
		s.planeOffsets[0] = stencilOffset
	}
	p := &s.planes[0]
	p.rowSize += size - p.elementSize
	p.size += size - p.elementSize
	p.elementSize = size
	p.tightSize = s.format.BlockSize()
}

// findRegion finds a region in the staging buffer.
func (s *vkfmtSlices) findRegion(t *FormatTexture, to vkfmtStaging, r *FormatRegion) error {
	if _, err := to.format.RegionSize(*r); err != nil {
		return err
	}
	if r.Level >= t.Levels || uint64(r.BaseLayer)+uint64(r.Layers) > uint64(t.Layers) {
		return vkfmtLevelError("the texture lacks the region's level or layers")
	}
	part, _ := to.format.vkfmtPart(r.Aspect) // RegionSize has checked it
	whole := part.extent(t.Extent, r.Level)
	if r.X|r.Y|r.Z != 0 || r.Extent != whole {
		return vkfmtExtentError("a region must be a whole level of the texture")
	}
	if err := s.open(vkfmtSubject{vkfmtDestination, to.format.AspectFormat(r.Aspect), whole.Width, whole.Height}); err != nil {
		return err
	}
	if err := s.shapePlane(0, 0, 0); err != nil {
		return err
	}
	var spans vkfmtSpans
	p := &s.planes[0]
	rows := vkfmtMax(uint64(r.ImageHeight/uint32(s.block.height)), uint64(p.rows))
	if columns := uint64(r.RowLength / uint32(s.block.width)); columns > uint64(p.columns) {
		// A copy does not count the least size of PVRTC1, so between padded rows there is no room for that.
		p.pitch = spans.of(columns, p.stride, 0)
		p.rows = int(vkfmtCeilDiv(whole.Height, s.block.height))
	}
	p.size = spans.of(uint64(p.rows-1), p.pitch, p.rowSize)
	s.size = p.size
	s.offset = spans.of(r.Offset, 1, 0)
	s.pitch = spans.of(rows, p.pitch, 0)
	s.countSlices(whole.Depth, &spans)
	return s.checkFit(r.Layers, to.data, &spans)
}

// at returns one slice as a frame.
func (s *vkfmtSlices) at(data []byte, layer, slice int) vkfmtFrame {
	frame := s.vkfmtFrame
	for i := range frame.block.parts {
		frame.planes[i].data = data[s.offset+layer*s.layerPitch+slice*s.pitch+s.planeOffsets[i]:][:s.planes[i].size]
	}
	return frame
}
