// Package rows has the requests of the drivers that decode, encode and convert, and replays them on each compiler and
// machine.
package rows

import (
	"encoding/binary"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

// Verb is what a driver is to do. Floats travel little-endian.
type Verb uint32

// The verbs.
const (
	DecodeRow Verb = iota
	EncodeRow
	Convert
	// InPlace copies the input to the output buffer, and converts within that.
	InPlace
	// ConvertFrames converts the four crops that meet at [Case.Split].
	ConvertFrames
	// FramesInPlace is to ConvertFrames as InPlace is to Convert.
	FramesInPlace
	// Stage plans a staging buffer for the format of [Case.To], and fills it.
	Stage
)

// Surface is a surface, or a frame in one buffer. An offset of a frame is never left open.
type Surface struct {
	Format           int32
	Width, Height    uint32
	Offsets, Pitches [3]uint32
	Model, Range     uint32
	// Only frames have these.
	Strides [3]uint32
	Flags   uint32
}

// Options is those of a conversion.
type Options struct {
	Swizzle            [4]uint32
	Alpha, Slice, Flip uint32
}

// Texture is what a texture has besides [Case.From], and the alignments of its staging buffer.
type Texture struct {
	Depth, Levels, Layers, Packing, RowAlignment uint32
	// With HasOffsets, the input starts with a word for each level's offset.
	HasOffsets                      uint32
	OffsetAlignment, PitchAlignment uint32
}

// InGo returns the surface for the Go library.
func (s Surface) InGo() vkformat.FormatSurface {
	out := vkformat.FormatSurface{Format: vkformat.Format(s.Format), Width: s.Width, Height: s.Height, Model: vkformat.FormatModel(s.Model), Range: vkformat.FormatRange(s.Range)}
	for i := range 3 {
		out.Offsets[i] = int(s.Offsets[i])
		out.Pitches[i] = int(s.Pitches[i])
	}
	return out
}

// InGo returns the options for the Go library.
func (o Options) InGo() vkformat.FormatOptions {
	out := vkformat.FormatOptions{Alpha: vkformat.FormatAlpha(o.Alpha), Slice: o.Slice, Flip: o.Flip != 0}
	for i, source := range o.Swizzle {
		out.Swizzle[i] = vkformat.FormatSwizzle(source)
	}
	return out
}

// Case is a request to a driver, and its answer: whether the call succeeds, and the output buffer, which starts as bytes
// of 0xAA.
type Case struct {
	Name     string
	Verb     Verb
	To, From Surface
	Options  Options
	// Split is a texel's column and row.
	Split   [2]uint32
	Texture Texture
	// Skip moves the buffers off their alignment. It is at least 1.
	Skip     uint32
	In, Want []byte
	Fails    bool
}

func (c *Case) request() []byte {
	data, _ := binary.Append(nil, binary.LittleEndian, struct {
		Verb                  Verb
		Skip, InSize, OutSize uint32
		To, From              Surface
		Options               Options
		Split                 [2]uint32
		Texture               Texture
	}{c.Verb, c.Skip, uint32(len(c.In)), uint32(len(c.Want)), c.To, c.From, c.Options, c.Split, c.Texture})
	return append(data, c.In...)
}
