package vkformat

import "fmt"

// FormatAlpha tells what a conversion does with color and alpha.
type FormatAlpha uint32

// The choices.
const (
	FormatAlphaKeep FormatAlpha = iota
	FormatAlphaPremultiply
	FormatAlphaUnpremultiply
)

// FormatOptions is what a conversion does besides changing the format. The zero value does nothing.
type FormatOptions struct {
	// Swizzle applies to the source's texel, before its range and model, as in Vulkan.
	Swizzle [4]FormatSwizzle
	// Alpha applies last, to decoded values. Dividing by an alpha of 0 gives 0. It is an error for integer formats.
	Alpha FormatAlpha
	// Slice tells which slice of a 3D block is read.
	Slice uint32
	// Flip makes the last row the first.
	Flip bool
}

// The reasons for which a conversion can fail, besides those of texels and sizes.
const (
	ErrFormatModel   FormatError = "the Y'CbCr model or range is unknown, or the format cannot hold Y'CbCr"
	ErrFormatOption  FormatError = "illegal option"
	ErrFormatOverlap FormatError = "the two images overlap"
)

// FormatConvert converts an image, with the result of decoding each texel and encoding it again.
// Between two integer formats, values are clamped and never rounded. Subsampled chroma
// is repeated on reading, and averaged on writing.
//
// Both formats need [Format.CanConvert], but the source may also be one with [Format.Decoded]. The images may share
// their memory if both formats have texels of one size, at one address and pitch. Any other overlap is refused.
//
// It allocates nothing if it succeeds, and writes nothing if it fails.
func FormatConvert(to FormatSurface, toBytes []byte, from FormatSurface, fromBytes []byte) error {
	return FormatConvertWith(to, toBytes, from, fromBytes, FormatOptions{})
}

// FormatConvertWith is [FormatConvert] with options.
func FormatConvertWith(to FormatSurface, toBytes []byte, from FormatSurface, fromBytes []byte, options FormatOptions) error {
	if to.Width != from.Width || to.Height != from.Height {
		return to.vkfmtRefuse(vkfmtDestination, ErrFormatExtent, fmt.Sprintf("the two extents must be equal, but the source is %dx%d", from.Width, from.Height))
	}
	target, err := to.vkfmtTarget(toBytes)
	if err != nil {
		return err
	}
	if from.Format.Aspects() != 0 && from.Format.vkfmtCodec().kind == vkfmtKindNone {
		return from.vkfmtRefuse(vkfmtSourceSide, ErrFormatNoTexels, "the format cannot be read texel by texel, and this file has no decoder for it")
	}
	source, err := from.vkfmtIn(vkfmtSourceSide, fromBytes)
	if err != nil {
		return err
	}
	return vkfmtConvert(&target, &source, options)
}

func (s FormatSurface) vkfmtTarget(bytes []byte) (vkfmtImage, error) {
	if s.Format.Aspects() != 0 && !s.Format.CanConvert() {
		return vkfmtImage{}, s.vkfmtRefuse(vkfmtDestination, ErrFormatNoTexels, "the format cannot be written texel by texel")
	}
	return s.vkfmtIn(vkfmtDestination, bytes)
}

// These name the two surfaces in errors.
const vkfmtSourceSide, vkfmtDestination = "source", "destination"

// vkfmtJob is a conversion. It runs its plan on one tile of one or two rows after the other.
type vkfmtJob struct {
	vkfmtPlan
	source        vkfmtSource
	target        vkfmtImage
	width, height int
	flip          bool
}

func vkfmtConvert(target, source *vkfmtImage, options FormatOptions) error {
	j := vkfmtJob{
		source: vkfmtSource{*source, options.Slice, target.isInPlaceOf(source)}, target: *target,
		width: int(target.Width), height: int(target.Height), flip: options.Flip,
	}
	if err := j.describe(target.FormatSurface, source.FormatSurface, options); err != nil {
		return err
	}
	if !j.source.inPlace && target.overlaps(source) {
		return target.vkfmtRefuse(vkfmtDestination, ErrFormatOverlap, "it overlaps the source, and is not in its place with texels of the same size")
	}
	if !j.flip && target.isOneRun() && source.isOneRun() {
		j.width *= j.height
		j.height = 1
	}
	j.rows = 1 + vkfmtOneIf(target.Format.Chroma() == FormatChroma420 || j.sharesChroma || j.mirrors())
	j.choose(&j.target, j.width*j.height)
	if j.decodesInTarget() {
		j.decodeInTarget()
	} else if j.source.inPlace || source.block.compression != FormatCompressionNone {
		j.runStaged()
	} else {
		j.runWith(nil)
	}
	return nil
}

func (m *vkfmtImage) isOneRun() bool {
	return m.codec.hasTexels && m.planes[0].pitch == m.planes[0].size
}

// decodesInTarget reports whether the image is whole blocks, whose texels the plan would only copy.
func (j *vkfmtJob) decodesInTarget() bool {
	b := j.source.block
	onlyCopies := j.isVerbatim && j.method == vkfmtByMoving && j.gathers[0].isCopy && !j.flip
	return onlyCopies && j.width%int(b.width) == 0 && j.height%int(b.height) == 0
}

func (j *vkfmtJob) decodeInTarget() {
	rows := &j.target.planes[0]
	for y := 0; y < j.height; y += int(j.source.block.height) {
		vkfmtRead(j.source.codec.kind, &j.source, vkfmtStrip{y: y, width: j.width, staging: j.target.buffers[0][rows.elementAt(0, y):], pitch: rows.pitch})
	}
}

// mirrors reports whether rows are taken from both ends at once, since a flip in place exchanges them.
func (j *vkfmtJob) mirrors() bool { return j.flip && j.source.inPlace }

// The working memory is on the stack, where Go clears it. So each part has a function of its own, which only the
// conversions that need it call.

//go:noinline
func (j *vkfmtJob) runStaged() {
	var staging [16 << 10]byte
	j.runWith(staging[:])
}

func (j *vkfmtJob) runWith(staging []byte) {
	switch j.method {
	case vkfmtByMoving, vkfmtByClamping:
		j.run(staging, nil, nil)
	case vkfmtByTexelTables, vkfmtByMatrixTables:
		j.runWithTables(staging)
	default:
		j.runWithPlanes(staging)
	}
}

//go:noinline
func (j *vkfmtJob) runWithPlanes(staging []byte) {
	var scratch vkfmtScratch
	j.run(staging, &scratch, nil)
}

//go:noinline
func (j *vkfmtJob) runWithTables(staging []byte) {
	var tables vkfmtTables
	tables.fill(&j.vkfmtPlan)
	j.run(staging, nil, &tables)
}

// vkfmtTile is the texels that are being converted.
type vkfmtTile struct {
	in, out [2]vkfmtPlanes
	width   int
}

// tileWidth returns the most texels for which there is room, in whole blocks and chroma samples.
func (j *vkfmtJob) tileWidth(staging []byte, scratch *vkfmtScratch) int {
	room := 8 * vkfmtTileWidth
	if scratch != nil {
		room = vkfmtTileWidth
	}
	if staging != nil {
		room = vkfmtMin(room, len(staging)/(j.rows*j.from.size*int(j.source.block.height)))
	}
	return room - room%(2*int(j.source.block.width))
}

// bandEnd returns the end of the destination's rows, from top on, that come from one row of blocks.
func (j *vkfmtJob) bandEnd(top int) int {
	blockHeight := int(j.source.block.height)
	if j.flip {
		return top + (j.height-1-top)%blockHeight + 1
	}
	return top + blockHeight - top%blockHeight
}

func (j *vkfmtJob) run(staging []byte, scratch *vkfmtScratch, tables *vkfmtTables) {
	end := j.height
	step := j.rows
	if j.mirrors() {
		end -= j.height / 2
		step = 1
	}
	tileWidth := j.tileWidth(staging, scratch)
	for top, bottom := 0, 0; top < end; top = bottom {
		bottom = top + (vkfmtMin(j.bandEnd(top), end)-top+step-1)/step*step
		for x := 0; x < j.width; x += tileWidth {
			strip := vkfmtStrip{x: x, width: vkfmtMin(tileWidth, j.width-x), staging: staging, pitch: tileWidth * j.from.size}
			j.runBand(strip, top, bottom, step, scratch, tables)
		}
	}
}

// runBand converts the tiles below each other that share their strips. It keeps one strip for each row of a tile.
func (j *vkfmtJob) runBand(strip vkfmtStrip, top, bottom, step int, scratch *vkfmtScratch, tables *vkfmtTables) {
	blockHeight := int(j.source.block.height)
	staging := strip.staging
	tile := vkfmtTile{width: strip.width}
	var read [2]vkfmtPlanes
	firstRows := [2]int{-blockHeight, -blockHeight}
	for y := top; y < bottom; y += step {
		slot := 1
		for row := 0; row < j.rows; row++ {
			targetY, sourceY := j.rowsOf(y, row)
			strip.y = sourceY - sourceY%blockHeight
			if strip.y == firstRows[0] || strip.y == firstRows[1] {
				slot = vkfmtOneIf(strip.y == firstRows[1])
			} else {
				slot = 1 - slot
				strip.staging = staging[slot*len(staging)/2:]
				read[slot] = vkfmtRead(j.source.codec.kind, &j.source, strip)
				firstRows[slot] = strip.y
			}
			tile.in[row] = read[slot]
			tile.in[row][0] = read[slot][0][(sourceY-strip.y)*strip.pitch:]
			for plane := range j.target.block.parts {
				tile.out[row][plane] = j.target.bytesFrom(plane, strip.x, targetY)
			}
		}
		j.convertTile(&tile, scratch, tables)
	}
}

// rowsOf returns the destination's and the source's row for a row of the tile at y. A tile's two may be the same.
func (j *vkfmtJob) rowsOf(y, row int) (target, source int) {
	target = vkfmtMin(y+row, j.height-1)
	if row == 1 && j.mirrors() {
		target = j.height - 1 - y
	}
	if j.flip {
		return target, j.height - 1 - target
	}
	return target, target
}
