// This program answers requests, one on each line, with a generated library in its package.
// driver.c does the same, and library_test.go lists the requests.
package main

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"math"
	"os"
	"strings"
)

var out = bufio.NewWriter(os.Stdout)

func main() {
	defer out.Flush()
	for in := bufio.NewScanner(os.Stdin); in.Scan(); fmt.Fprintln(out) {
		verb, args, _ := strings.Cut(in.Text(), " ")
		var f Format
		switch rest := strings.NewReader(args); verb {
		case "all":
			for _, f := range AllFormats() {
				fmt.Fprintf(out, "%d ", f)
			}
		case "parse":
			f, err := ParseFormat(args)
			answer(err, "%d", f)
		case "usage":
			var resource FormatResource
			var flags uint64
			var features FormatFeatures
			fmt.Fscan(rest, &resource, &flags, &features)
			fmt.Fprint(out, uint64(resource.UsageNeeds(flags)), bit(features.Allows(resource, flags)))
		default:
			fmt.Fscan(rest, (*int32)(&f))
			map[string]func(Format, *strings.Reader){
				"info": info, "pairs": pairs, "size": size, "decode": decode, "encode": encode, "encodeint": encodeInt, "sweep": sweep,
			}[verb](f, rest)
		}
	}
}

func answer(err error, format string, args ...any) {
	if err != nil {
		format = "no"
		args = nil
	}
	fmt.Fprintf(out, format, args...)
}

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

func info(f Format, _ *strings.Reader) {
	name, _ := f.MarshalText()
	e := f.BlockExtent()
	fmt.Fprintf(out, "name=%s\tknown=%d\tcore=%d\tclass=%s\tsize=%d\textent=%d,%d,%d\ttexels=%d\tword=%d\tbits=%d",
		name, bit(f.Known()), f.CoreVersion(), f.Class(), f.BlockSize(), e.Width, e.Height, e.Depth, f.TexelsPerBlock(), f.WordBits(), f.ComponentBits())
	fmt.Fprintf(out, "\tnumeric=%s\tencoding=%s\tcompression=%s\tchroma=%s\taspects=%d\tspirv=%s\tsrgb=%d\tlinear=%d",
		f.Numeric(), f.Encoding(), f.Compression(), f.Chroma(), f.Aspects(), f.SPIRVImageFormat(), f.SRGB(), f.Linear())
	fmt.Fprintf(out, "\tycbcr=%d\tcolor=%d\tint=%d\tfloat=%d\tcodec=%d\twaiver=%s",
		bit(f.NeedsYCbCrConversion()), bit(f.IsColor()), bit(f.IsSampledInt()), bit(f.IsSampledFloat()), bit(f.HasTexels()), f.YCbCrWaiver())
	component := func(c FormatComponent) {
		fmt.Fprintf(out, "%s:%s:%d:%d:%d", c.Channel, c.Numeric, c.Bits, c.Offset, c.Plane)
	}
	list("aliases", f.AliasCount(), func(i int) { fmt.Fprint(out, f.Alias(i)) })
	list("extensions", f.ExtensionCount(), func(i int) { fmt.Fprint(out, f.Extension(i)) })
	list("components", f.ComponentCount(), func(i int) { component(f.Component(i)) })
	list("channels", 8, func(i int) { component(f.Channel(FormatChannel(i))) })
	list("has", 8, func(i int) { fmt.Fprint(out, bit(f.Has(FormatChannel(i)))) })
	list("planes", f.PlaneCount(), func(i int) {
		p := f.Plane(i)
		fmt.Fprintf(out, "%d/%d/%d", p.Format, p.WidthDivisor, p.HeightDivisor)
	})
	list("copied", 7, func(i int) { fmt.Fprintf(out, "%d", f.AspectFormat(1<<i)) })
	list("required", 3, func(i int) { fmt.Fprintf(out, "%d", f.Required(FormatScope(i))) })
	list("conditional", f.ConditionalCount(), func(i int) {
		r := f.Conditional(i)
		fmt.Fprintf(out, "%d:%s:%s:%s:%d:%s:%d", r.Features, r.Scope, r.When.Needs, r.When.DeviceFeatures, r.When.Given, r.When.Group, r.Option)
	})
}

// list prints n items, and under a key of its own what asking for one more gives.
func list(key string, n int, item func(int)) {
	fmt.Fprintf(out, "\t%s=", key)
	for i := range n {
		item(i)
		fmt.Fprint(out, ";")
	}
	fmt.Fprintf(out, "\tpast-%s=", key)
	item(n)
}

func pairs(f Format, _ *strings.Reader) {
	for _, g := range AllFormats() {
		fmt.Fprintf(out, "%x", bit(f.Compatible(g))|bit(f.SizeCompatible(g))<<1|
			bit(f.CopiesToColor(FormatAspectDepth, g))<<2|bit(f.CopiesToColor(FormatAspectStencil, g))<<3)
	}
}

func size(f Format, args *strings.Reader) {
	var w, h, d, level, layers uint32
	fmt.Fscan(args, &w, &h, &d, &level, &layers)
	bytes, err := f.LevelSize(w, h, d, level)
	answer(err, "%d", bytes)
	count, err := f.LevelCount(w, h, d)
	answer(err, " %d", count)
	bytes, err = f.ChainSize(w, h, d, level+1, layers)
	answer(err, " %d", bytes)
	for aspect := range FormatAspect(0x41) {
		if l, err := f.Layout(aspect, w, h, d, level); err == nil {
			fmt.Fprintf(out, " %d:%d:%dx%dx%d:%d:%d:%d:%d", aspect, l.Format, l.Extent.Width, l.Extent.Height, l.Extent.Depth, l.RowPitch, l.SlicePitch, l.Offset, l.Size)
		}
	}
}

// floatBits makes all NaNs alike, since their payload depends on the processor.
func floatBits(x float32) uint32 {
	if x != x {
		return 0x7FC00000
	}
	return math.Float32bits(x)
}

func decode(f Format, args *strings.Reader) {
	var texel []byte
	fmt.Fscanf(args, " %x", &texel)
	v, err := f.Decode(texel)
	c, _ := f.DecodeInt(texel)
	answer(err, "%d %d %d %d %d %d %d %d", floatBits(v[0]), floatBits(v[1]), floatBits(v[2]), floatBits(v[3]), c[0], c[1], c[2], c[3])
}

func encode(f Format, args *strings.Reader) {
	var rgba [4]float32
	for i := range rgba {
		var bits uint32
		fmt.Fscan(args, &bits)
		rgba[i] = math.Float32frombits(bits)
	}
	texel := []byte(strings.Repeat("\xAA", f.BlockSize()))
	err := f.Encode(texel, rgba)
	answer(err, "%s", hex.EncodeToString(texel))
}

func encodeInt(f Format, args *strings.Reader) {
	var c [4]int64
	fmt.Fscan(args, &c[0], &c[1], &c[2], &c[3])
	texel := []byte(strings.Repeat("\xAA", f.BlockSize()))
	err := f.EncodeInt(texel, c)
	answer(err, "%s", hex.EncodeToString(texel))
}

func sweep(f Format, args *strings.Reader) {
	var step int
	fmt.Fscan(args, &step)
	count := 0xFFFF/step + 1
	size := f.BlockSize()
	texels := make([]byte, count*size)
	rgba := make([][4]float32, count)
	codes := make([][4]int64, count)
	for i := range texels {
		texels[i] = byte(i / size * step >> (i % size % 2 * 8))
	}
	err := f.DecodeRow(texels, rgba)
	f.DecodeIntRow(texels, codes)
	sum := uint64(0)
	for i := range 4 * count {
		sum = (sum*31+uint64(floatBits(rgba[i/4][i%4])))*31 + uint64(codes[i/4][i%4])
		rgba[i/4][i%4] = math.Float32frombits(floatBits(rgba[i/4][i%4]))
	}
	for _, write := range []func() error{func() error { return f.EncodeRow(texels, rgba) }, func() error { return f.EncodeIntRow(texels, codes) }} {
		write()
		for _, b := range texels {
			sum = sum*31 + uint64(b)
		}
	}
	answer(err, "%d %d", sum, bit(f.DecodeRow(texels[min(1, len(texels)):], rgba) == nil))
}
