// This program answers requests, one on each line, with a generated library in its package.
// driver.c does the same, and ../internal/driver lists the requests.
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
				"copy": imageCopy, "region": region, "row": row, "plan": plan,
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
	name := ""
	if f.Known() {
		name = f.String()
	}
	e := f.BlockExtent()
	fmt.Fprintf(out, "name=%s\tknown=%d\tsize=%d\textent=%d,%d,%d\tsrgb=%d\tlinear=%d",
		name, bit(f.Known()), f.BlockSize(), e.Width, e.Height, e.Depth, f.SRGB(), f.Linear())
	// The lines from here are generated.
	fmt.Fprintf(out, "\tclass=%v", f.Class())
	fmt.Fprintf(out, "\tcore_version=%d", f.CoreVersion())
	list("extension", f.ExtensionCount(), func(i int) { fmt.Fprintf(out, "%v", f.Extension(i)) })
	list("alias", f.AliasCount(), func(i int) { fmt.Fprintf(out, "%v", f.Alias(i)) })
	fmt.Fprintf(out, "\ttexels_per_block=%d", f.TexelsPerBlock())
	fmt.Fprintf(out, "\tcompression=%v", f.Compression())
	fmt.Fprintf(out, "\tchroma=%v", f.Chroma())
	fmt.Fprintf(out, "\tneeds_ycbcr_conversion=%d", bit(f.NeedsYCbCrConversion()))
	fmt.Fprintf(out, "\taspects=%d", f.Aspects())
	fmt.Fprintf(out, "\tbarrier_aspects=%d", f.BarrierAspects())
	fmt.Fprintf(out, "\tis_color=%d", bit(f.IsColor()))
	fmt.Fprintf(out, "\tplane_count=%d", f.PlaneCount())
	fmt.Fprintf(out, "\tword_bits=%d", f.WordBits())
	fmt.Fprintf(out, "\tcomponent_bits=%d", f.ComponentBits())
	fmt.Fprintf(out, "\tvertex_locations=%d", f.VertexLocations())
	fmt.Fprintf(out, "\tvertex_alignment=%d", f.VertexAlignment())
	fmt.Fprintf(out, "\tnumeric=%v", f.Numeric())
	fmt.Fprintf(out, "\tencoding=%v", f.Encoding())
	fmt.Fprintf(out, "\tis_sampled_int=%d", bit(f.IsSampledInt()))
	fmt.Fprintf(out, "\tis_sampled_float=%d", bit(f.IsSampledFloat()))
	fmt.Fprintf(out, "\tspirv_image_format=%v", f.SPIRVImageFormat())
	fmt.Fprintf(out, "\tycbcr_waiver=%v", f.YCbCrWaiver())
	fmt.Fprintf(out, "\thas_texels=%d", bit(f.HasTexels()))
	fmt.Fprintf(out, "\tcan_convert=%d", bit(f.CanConvert()))
	fmt.Fprintf(out, "\tdecoded=%d", f.Decoded())
	// The generated lines end here.
	component := func(c FormatComponent) {
		fmt.Fprintf(out, "%s:%s:%d:%d:%d", c.Channel, c.Numeric, c.Bits, c.Offset, c.Plane)
	}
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

func imageCopy(f Format, args *strings.Reader) {
	var g Format
	var e FormatExtent
	fmt.Fscan(args, (*int32)(&g), &e.Width, &e.Height, &e.Depth)
	fmt.Fprint(out, bit(f.CopiesTo(g)))
	e, err := f.CopyExtent(g, e)
	answer(err, " %dx%dx%d", e.Width, e.Height, e.Depth)
}

func region(f Format, args *strings.Reader) {
	var r FormatRegion
	var offset int64
	fmt.Fscan(args, &r.Aspect, &r.Extent.Width, &r.Extent.Height, &r.Extent.Depth, &r.Layers, &r.RowLength, &r.ImageHeight, &offset)
	r.Offset = uint64(offset)
	bytes, err := f.RegionSize(r)
	answer(err, "%d", bytes)
}

func row(f Format, args *strings.Reader) {
	var aspect FormatAspect
	var width, alignment uint32
	fmt.Fscan(args, &aspect, &width, &alignment)
	texels, err := f.RowLength(aspect, width, alignment)
	answer(err, "%d", texels)
	fmt.Fprint(out, " ", f.OffsetAlignment(aspect))
}

func plan(f Format, args *strings.Reader) {
	var m FormatImage
	fmt.Fscan(args, &m.Extent.Width, &m.Extent.Height, &m.Extent.Depth, &m.Levels, &m.Layers, &m.OffsetAlignment, &m.PitchAlignment)
	levels, err := f.MaxLevels(m.Extent.Width, m.Extent.Height, m.Extent.Depth)
	answer(err, "%d", levels)
	regions, bytes, err := f.Plan(m)
	answer(err, " %d", bytes)
	for _, r := range regions {
		fmt.Fprintf(out, " %d:%d@%d:%dx%dx%d:%d:%d", r.Level, r.Aspect, r.Offset, r.Extent.Width, r.Extent.Height, r.Extent.Depth, r.Layers, r.RowLength)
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
