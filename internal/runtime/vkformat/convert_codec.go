package vkformat

// This is the boundary between conversion and the codecs. A codec is one function,
//
//	func vkfmtReadName(source *vkfmtSource, strip vkfmtStrip) vkfmtPlanes
//
// which makes a strip of the source's texels readable. It returns either parts of the image, or the strip's staging
// area, to which it has written the texels of [Format.Decoded].

type vkfmtSource struct {
	vkfmtImage
	slice uint32
	// inPlace is set if the destination is about to overwrite what is read.
	inPlace bool
}

// vkfmtStrip is part of one row of blocks. A block is one texel high unless the format is compressed.
type vkfmtStrip struct {
	// These are in texels. The strip starts on a block.
	x, y, width int
	// staging has room for all the texels of the strip's blocks, in rows that are pitch bytes apart.
	staging []byte
	pitch   int
}

// vkfmtPlanes has each plane's bytes from some texel on. They may go on past the texels that are asked for.
type vkfmtPlanes [3][]byte

// bytesFrom returns the rest of a row, and of the plane too if no padding comes between.
func (m *vkfmtImage) bytesFrom(plane, x, y int) []byte {
	r := &m.planes[plane]
	end := r.end()
	if r.pitch != r.size {
		end = r.elementAt(0, y) + r.size
	}
	return m.buffers[plane][r.elementAt(x, y):end]
}
