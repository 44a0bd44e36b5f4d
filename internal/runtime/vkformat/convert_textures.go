package vkformat

import "fmt"

// FormatPacking is the order in which a container has a texture. Both kinds interleave depth and stencil in whole words:
// of a D24S8 word, KTX gives the low byte to the stencil, and DDS the high one.
type FormatPacking uint32

// KTX has level after level, each with all its layers. DDS has layer after layer, each with all its levels.
const (
	FormatPackingKTX FormatPacking = iota
	FormatPackingDDS
)

// FormatTexture is a texture as a container has it.
type FormatTexture struct {
	Format Format
	Extent FormatExtent
	// A cube map's faces count as layers.
	Levels, Layers uint32
	Data           []byte
	Packing        FormatPacking
	// LevelOffsets has that of each level's first layer, as KTX gives them; nil if there are no gaps.
	LevelOffsets []int
	// RowAlignment is the bytes to which rows are padded: 4 in KTX1, and 0 is none.
	RowAlignment uint32
	// These are as in a [FormatFrame].
	Model FormatModel
	Range FormatRange
}

// FormatStage fills a staging buffer for the regions that [Format.Plan] gave for a format: the texture's own, or a
// fallback. It copies where the bytes stay, and converts otherwise. An aspect that the texture lacks gets zeros. A format
// that is listed both as a swizzled fallback and as a converted one is taken for the first.
//
// It writes nothing if it fails.
func FormatStage(texture FormatTexture, format Format, regions []FormatRegion, staging []byte) error {
	return vkfmtStaging{format, !format.vkfmtKeepsBytesOf(texture.Format), staging}.fill(&texture, regions)
}

// vkfmtKeepsBytesOf reports whether f is another format itself, or is first listed as its fallback with the same bytes.
func (f Format) vkfmtKeepsBytesOf(from Format) bool {
	for _, fallback := range from.vkfmtFallbackList().fallbacks {
		if Format(fallback.format) == f {
			return !fallback.converts
		}
	}
	return f == from
}

type vkfmtStaging struct {
	format   Format
	converts bool
	data     []byte
}

// fill checks every region before it writes any.
func (s vkfmtStaging) fill(t *FormatTexture, regions []FormatRegion) error {
	if err := s.checkTexture(t); err != nil {
		return err
	}
	for _, writes := range [...]bool{false, true} {
		for i := range regions {
			var u vkfmtUpload
			err := u.check(t, s, &regions[i])
			if err == nil && writes {
				err = u.run(t.Data, s.data, &regions[i])
			}
			if err != nil {
				return fmt.Errorf("region %d: %w", i, err)
			}
		}
	}
	return nil
}

func (s vkfmtStaging) checkTexture(t *FormatTexture) error {
	e := t.Extent
	source := vkfmtSubject{vkfmtSourceRole, t.Format, e.Width, e.Height}
	target := vkfmtSubject{vkfmtDestination, s.format, e.Width, e.Height}
	switch {
	case t.Format.Aspects() == 0:
		return source.refuse(ErrFormatUnknown, string(ErrFormatUnknown))
	case s.format.Aspects() == 0:
		return target.refuse(ErrFormatUnknown, string(ErrFormatUnknown))
	case t.Packing > FormatPackingDDS:
		return source.refuse(ErrFormatOption, fmt.Sprintf("%d is no FormatPacking", t.Packing))
	case e.isEmpty():
		return source.refuse(ErrFormatExtent, string(vkfmtZeroExtent))
	case t.Layers == 0 || (e.Width|e.Height|e.Depth)>>(t.Levels-1) == 0:
		return source.refuse(ErrFormatLevel, fmt.Sprintf("it cannot have %d levels and %d layers", t.Levels, t.Layers))
	case t.LevelOffsets != nil && len(t.LevelOffsets) < int(t.Levels):
		return source.refuse(ErrFormatLevel, fmt.Sprintf("it has %d levels, but %d offsets", t.Levels, len(t.LevelOffsets)))
	case len(t.Data) != 0 && len(s.data) != 0 && vkfmtPlanesOverlap(vkfmtAsOneElement(t.Data), vkfmtAsOneElement(s.data)):
		return target.refuse(ErrFormatOverlap, "it overlaps the source")
	}
	return nil
}

func vkfmtAsOneElement(data []byte) *vkfmtPlane {
	n := len(data)
	return &vkfmtPlane{data: data, pitch: n, stride: n, elementSize: n, columns: 1, rows: 1, rowSize: n, size: n}
}

// vkfmtFilling is how a region gets its bytes.
type vkfmtFilling int

const (
	vkfmtFillingZeros vkfmtFilling = iota
	vkfmtFillingCopy
	vkfmtFillingConvert
)

// vkfmtUpload is a region on its way. It is staged as frames: one for each slice of each layer.
type vkfmtUpload struct {
	to, from vkfmtSlices
	filling  vkfmtFilling
	// plane is the source's, for a copy.
	plane int
}

func (u *vkfmtUpload) check(t *FormatTexture, to vkfmtStaging, r *FormatRegion) error {
	if err := u.to.findRegion(t, to, r); err != nil {
		return err
	}
	if err := u.from.findLevel(t, r.Level); err != nil {
		return err
	}
	stored := t.Format.Aspects() & vkfmtDepthAndStencil
	isPlane := r.Aspect >= FormatAspectPlane0
	if isPlane {
		u.plane = int(r.Aspect / FormatAspectPlane1)
	}
	if stored == vkfmtDepthAndStencil {
		u.from.takeAspect(t, r.Aspect == FormatAspectStencil)
	}
	switch {
	case stored != 0 && r.Aspect&vkfmtDepthAndStencil&^stored != 0:
		u.filling = vkfmtFillingZeros
	case !to.converts && stored != vkfmtDepthAndStencil:
		u.filling = vkfmtFillingCopy
		isAlike := to.format.BlockSize() == t.Format.BlockSize() && u.to.codec.hasTexels && u.from.codec.hasTexels
		if to.format != t.Format && !isAlike {
			return u.to.refuse(ErrFormatPair, "it cannot hold the bytes of the texture as they are")
		}
	case isPlane:
		return u.to.refuse(ErrFormatNoTexels, "a plane cannot be converted to")
	default:
		u.filling = vkfmtFillingConvert
		return new(vkfmtPair).describe(&u.to.vkfmtFrame, &u.from.vkfmtFrame, FormatOptions{})
	}
	return nil
}

func (u *vkfmtUpload) run(texture, staging []byte, r *FormatRegion) error {
	depth := 1
	if u.filling == vkfmtFillingConvert {
		depth = int(u.from.block.depth) // a converted slice comes from one of those in a block
	}
	for layer := 0; layer < int(r.Layers); layer++ {
		for slice := 0; slice < u.to.count; slice++ {
			to := u.to.at(staging, layer, slice)
			from := u.from.at(texture, int(r.BaseLayer)+layer, slice/depth)
			switch u.filling {
			case vkfmtFillingZeros:
				to.planes[0].zero()
			case vkfmtFillingCopy:
				to.planes[0].copyFrom(&from.planes[u.plane])
			case vkfmtFillingConvert:
				if err := vkfmtConvert(&to, &from, FormatOptions{Slice: uint32(slice % depth)}); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (p *vkfmtPlane) zero() {
	for y := 0; y < p.rows; y++ {
		row := p.data[y*p.pitch:][:p.rowSize]
		for i := range row {
			row[i] = 0
		}
	}
}
