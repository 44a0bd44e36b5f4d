package main

import (
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// describeLevels lays out one layer of an image with as many levels as it may have, at offsets that copies accept.
func describeLevels(f *model.Format, given string) (string, error) {
	extent, err := parseExtent(f, given)
	if err != nil {
		return "", err
	}
	levels := bits.Len64(extent[0] | extent[1] | extent[2])
	if f.AlwaysNeedsYCbCrConversion() {
		levels = 1
	}
	var out strings.Builder
	w := tabwriter.NewWriter(&out, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(w, "level\taspect\textent\trow pitch\toffset\tsize\t")
	end := new(big.Int)
	for level := range levels {
		for _, a := range f.Aspects() {
			width := divide(max(1, extent[0]>>level), a.WidthDivisor)
			height := divide(max(1, extent[1]>>level), a.HeightDivisor)
			depth := max(1, extent[2]>>level)
			pitch := max(divide(width, f.BlockExtent[0]), uint64(f.MinBlocks())) * uint64(a.BlockSize)
			rows := max(divide(height, f.BlockExtent[1]), uint64(f.MinBlocks())) * divide(depth, f.BlockExtent[2])
			size := new(big.Int).Mul(new(big.Int).SetUint64(pitch), new(big.Int).SetUint64(rows))
			gap := new(big.Int).Neg(end)
			end.Add(end, gap.Mod(gap, big.NewInt(int64(a.OffsetAlignment()))))
			fmt.Fprintf(w, "%d\t%v\t%s\t%d\t%v\t%v\t\n", level, a.Flag, strings.TrimSuffix(fmt.Sprintf("%dx%dx%d", width, height, depth), "x1"), pitch, end, size)
			end.Add(end, size)
		}
	}
	w.Flush()
	return fmt.Sprintf("An image of %s, with each offset aligned for copies, takes %v bytes:\n%s", given, end, &out), nil
}

func divide(size uint64, by int) uint64 { return (size-1)/uint64(by) + 1 }

func parseExtent(f *model.Format, given string) (extent [3]uint64, err error) {
	extent[2] = 1
	for i, digits := range strings.Split(strings.ToLower(given), "x") {
		extent[i], err = strconv.ParseUint(digits, 10, 32)
		if err != nil || extent[i] == 0 {
			return extent, errors.New("each side must be from 1 to 4294967295")
		}
	}
	switch {
	case len(f.Components) == 0:
		err = errors.New("the format has no layout")
	case extent[0]%uint64(f.Chroma.WidthDivisor()) != 0:
		err = errors.New("the width must be even")
	case extent[1]%uint64(f.Chroma.HeightDivisor()) != 0:
		err = errors.New("the height must be even")
	case f.AlwaysNeedsYCbCrConversion() && extent[2] > 1:
		err = errors.New("a Y'CbCr image cannot be 3D")
	case f.PowerOfTwo && bits.OnesCount64(extent[0])+bits.OnesCount64(extent[1]) > 2:
		err = errors.New("the width and the height must be powers of two")
	}
	return extent, err
}
