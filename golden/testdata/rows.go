// This program decodes, encodes and converts with a generated library in its package. rows.c does
// the same, and ../internal/rows describes the requests.
package main

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"io"
	"math"
	"os"
)

func surface(w []uint32) FormatSurface {
	s := FormatSurface{Format: Format(w[0]), Width: w[1], Height: w[2], Model: FormatModel(w[9]), Range: FormatRange(w[10])}
	for i := range 3 {
		s.Offsets[i] = int(w[3+i])
		s.Pitches[i] = int(w[6+i])
	}
	return s
}

func options(w []uint32) FormatOptions {
	o := FormatOptions{Alpha: FormatAlpha(w[4]), Slice: w[5], Flip: w[6] != 0}
	for i := range o.Swizzle {
		o.Swizzle[i] = FormatSwizzle(w[i])
	}
	return o
}

func frame(w []uint32, data []byte) FormatFrame {
	f := FormatFrame{Format: Format(w[0]), Width: w[1], Height: w[2], Model: FormatModel(w[9]), Range: FormatRange(w[10]), Flags: FormatFrameFlags(w[14])}
	for i := range 3 {
		f.Planes[i] = FormatRows{Data: data[w[3+i]:], Pitch: int(w[6+i]), Stride: int(w[11+i])}
	}
	return f
}

// convertCrops converts the crops that meet at a texel, of which some may be empty.
func convertCrops(to, from FormatFrame, o FormatOptions, x, y uint32) error {
	if x|y == 0 {
		return FormatConvertFrame(to, from, o)
	}
	for _, r := range [][4]uint32{{0, 0, x, y}, {x, 0, to.Width - x, y}, {0, y, x, to.Height - y}, {x, y, to.Width - x, to.Height - y}} {
		if r[2] == 0 || r[3] == 0 {
			continue
		}
		target, _ := to.Crop(r[0], r[1], r[2], r[3]) // a crop that fails cannot be converted
		source, _ := from.Crop(r[0], r[1], r[2], r[3])
		if err := FormatConvertFrame(target, source, o); err != nil {
			return err
		}
	}
	return nil
}

func stage(format Format, out []byte, from FormatSurface, in []byte, w []uint32) error {
	image := FormatImage{FormatExtent{from.Width, from.Height, w[0]}, w[1], w[2], w[6], w[7]}
	texture := FormatTexture{from.Format, image.Extent, w[1], w[2], in, FormatPacking(w[3]), nil, w[4], from.Model, from.Range}
	for i := range w[5] * image.Levels {
		texture.LevelOffsets = append(texture.LevelOffsets, int(binary.LittleEndian.Uint32(in[4*i:])))
	}
	regions, _, err := format.Plan(image)
	if err != nil {
		return err
	}
	return FormatStage(texture, format, regions, out)
}

func run(w []uint32, out, in []byte) error {
	verb, to, from, o := w[0], surface(w[4:]), surface(w[19:]), options(w[34:])
	switch verb {
	case 0:
		rgba := make([][4]float32, from.Width)
		err := from.Format.DecodeRow(in, rgba)
		for i := range 4 * len(rgba) {
			binary.LittleEndian.PutUint32(out[4*i:], math.Float32bits(rgba[i/4][i%4]))
		}
		return err
	case 1:
		rgba := make([][4]float32, to.Width)
		for i := range 4 * len(rgba) {
			rgba[i/4][i%4] = math.Float32frombits(binary.LittleEndian.Uint32(in[4*i:]))
		}
		return to.Format.EncodeRow(out, rgba)
	case 3, 5:
		in = out[:copy(out, in)]
	case 6:
		return stage(to.Format, out, from, in, w[43:])
	}
	if verb >= 4 {
		return convertCrops(frame(w[4:], out), frame(w[19:], in), o, w[41], w[42])
	}
	return FormatConvertWith(to, out, from, in, o)
}

func main() {
	stdin := bufio.NewReader(os.Stdin)
	stdout := bufio.NewWriter(os.Stdout)
	defer stdout.Flush()
	w := make([]uint32, 51)
	for binary.Read(stdin, binary.LittleEndian, w) == nil {
		in := make([]byte, w[2])
		io.ReadFull(stdin, in)
		out := bytes.Repeat([]byte{0xAA}, int(w[3]))
		binary.Write(stdout, binary.LittleEndian, run(w, out, in) == nil)
		stdout.Write(out)
	}
}
