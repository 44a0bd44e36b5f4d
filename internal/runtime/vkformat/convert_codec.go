package vkformat

// This is the boundary between conversion and the decoders of compressed formats. A codec is one function,
//
//	func vkfmtReadName(source *vkfmtSource, strip vkfmtStrip)
//
// which writes the texels of [Format.Decoded] to the strip's staging area.

type vkfmtSource struct {
	vkfmtFrame
	slice uint32
}

// vkfmtStrip is part of one row of blocks. A block is one texel high unless the format is compressed.
type vkfmtStrip struct {
	// These are in texels. The strip starts on a block.
	x, y, width int
	// staging has room for all the texels of the strip's blocks, in rows that are pitch bytes apart.
	staging []byte
	pitch   int
}
