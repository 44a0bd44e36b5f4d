// This program decodes, encodes and converts with a generated library in its package. rows.c does
// the same, and rows_test.go describes the requests.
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

func run(verb uint32, to FormatSurface, out []byte, from FormatSurface, in []byte, o FormatOptions) error {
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
	case 3:
		in = out[:copy(out, in)]
	}
	return FormatConvertWith(to, out, from, in, o)
}

func main() {
	stdin := bufio.NewReader(os.Stdin)
	stdout := bufio.NewWriter(os.Stdout)
	defer stdout.Flush()
	w := make([]uint32, 33)
	for binary.Read(stdin, binary.LittleEndian, w) == nil {
		in := make([]byte, w[2])
		io.ReadFull(stdin, in)
		out := bytes.Repeat([]byte{0xAA}, int(w[3]))
		binary.Write(stdout, binary.LittleEndian, run(w[0], surface(w[4:]), out, surface(w[15:]), in, options(w[26:])) == nil)
		stdout.Write(out)
	}
}
