package vkformat

// A band is the rows of the destination for which the source is read at once. It is converted tile by tile.

// vkfmtTile is the texels that are being converted.
type vkfmtTile struct {
	in, out [2]vkfmtPlanes
	width   int
}

// vkfmtTileWidth is the most texels in a tile whose channels pass through planes or floats.
const vkfmtTileWidth = 512

// vkfmtScratch has a tile on its way. Planes have an even number of texels, so that a mean finds its pairs.
type vkfmtScratch struct {
	// fixed has the source's channels by row, channel and log2ChromaW, and fixedMeans their means.
	fixed      [2][3][2][vkfmtTileWidth]int16
	fixedMeans [3][vkfmtTileWidth]int16
	floats     [2][vkfmtTileWidth][4]float32
	floatMeans [vkfmtTileWidth / 2][4]float32
	codes      [vkfmtTileWidth]uint16
	bytes      [4 * vkfmtTileWidth]byte
	ready      vkfmtReady
}

// vkfmtReady tells which parts of the scratch have the present tile. Those of the means are by row too.
type vkfmtReady struct {
	fixed      [2][3][2]bool
	fixedMeans [2][3]bool
	floats     [2]bool
	// targetFloats is set once the floats and their means have been through the matrix.
	targetFloats [2]bool
}

// evenWidth returns the tile's width, rounded up.
func (t *vkfmtTile) evenWidth() int { return t.width + t.width%2 }

// tileWidth returns the most texels for which there is room, in whole blocks and chroma samples.
func (j *vkfmtJob) tileWidth(m *vkfmtMemory) int {
	room := 8 * vkfmtTileWidth
	if m.scratch != nil {
		room = vkfmtTileWidth
	}
	if j.stagesSource {
		room = vkfmtMin(room, len(m.source)/(j.rows*j.from.size*int(j.source.block.height)))
	}
	if j.stagesTarget {
		room = vkfmtMin(room, len(m.target)/(j.rows*j.to.size))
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

// rowStep returns how far each tile is below the one before.
func (j *vkfmtJob) rowStep() int {
	if j.mirrors() {
		return 1
	}
	return j.rows
}

func (j *vkfmtJob) run(m *vkfmtMemory) {
	end := j.height
	if j.mirrors() {
		end -= j.height / 2
	}
	step := j.rowStep()
	tileWidth := j.tileWidth(m)
	for top, bottom := 0, 0; top < end; top = bottom {
		bottom = top + (vkfmtMin(j.bandEnd(top), end)-top+step-1)/step*step
		for x := 0; x < j.width; x += tileWidth {
			j.convertBand(vkfmtStrip{x: x, width: vkfmtMin(tileWidth, j.width-x), pitch: tileWidth * j.from.size}, top, bottom, m)
		}
	}
}

// decodeStrip gives a decoder only blocks that follow each other.
func (j *vkfmtJob) decodeStrip(strip vkfmtStrip) {
	end := strip.x + strip.width
	if p := &j.source.planes[0]; p.stride != p.elementSize {
		strip.width = int(j.source.block.width)
	}
	for {
		vkfmtRead(j.source.codec.kind, &j.source, strip)
		if strip.x += strip.width; strip.x >= end {
			return
		}
		strip.staging = strip.staging[strip.width*j.from.size:]
	}
}

// read makes a strip of the source readable, where it lies or in the strip's staging area.
func (j *vkfmtJob) read(strip vkfmtStrip) vkfmtPlanes {
	if !j.stagesSource {
		return j.source.planesFrom(strip.x, strip.y)
	}
	if j.source.isCompressed() {
		j.decodeStrip(strip)
		return vkfmtPlanes{strip.staging}
	}
	planes := j.source.planesIn(strip.staging, strip.width)
	for i := range j.source.block.parts {
		j.source.planes[i].load(planes[i], strip.x, strip.y, j.source.lowShift)
	}
	return planes
}

// convertBand converts the tiles below each other that share their strips. It keeps one strip for each row of a tile.
func (j *vkfmtJob) convertBand(strip vkfmtStrip, top, bottom int, m *vkfmtMemory) {
	blockHeight := int(j.source.block.height)
	tile := vkfmtTile{width: strip.width}
	var read [2]vkfmtPlanes
	firstRows := [2]int{-blockHeight, -blockHeight}
	for y := top; y < bottom; y += j.rowStep() {
		slot := 1
		for row := 0; row < j.rows; row++ {
			targetY, sourceY := j.rowsOf(y, row)
			strip.y = sourceY - sourceY%blockHeight
			if strip.y == firstRows[0] || strip.y == firstRows[1] {
				slot = vkfmtOneIf(strip.y == firstRows[1])
			} else {
				slot = 1 - slot
				strip.staging = m.source[slot*len(m.source)/2:]
				read[slot] = j.read(strip)
				firstRows[slot] = strip.y
			}
			tile.in[row] = read[slot]
			tile.in[row][0] = read[slot][0][(sourceY-strip.y)*strip.pitch:]
			if j.stagesTarget {
				tile.out[row] = j.target.planesIn(m.target[row*len(m.target)/2:], strip.width)
			} else {
				tile.out[row] = j.target.planesFrom(strip.x, targetY)
			}
		}
		j.convertTile(&tile, m.scratch, m.tables)
		if j.stagesTarget {
			j.storeTile(&tile, strip.x, y)
		}
	}
}

func (j *vkfmtJob) storeTile(tile *vkfmtTile, x, y int) {
	for i := range j.target.block.parts {
		p := &j.target.planes[i]
		for row := 0; row < j.rows>>p.log2ChromaH; row++ {
			targetY, _ := j.rowsOf(y, row)
			p.store(tile.out[row][i], x, targetY, j.target.lowShift)
		}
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
