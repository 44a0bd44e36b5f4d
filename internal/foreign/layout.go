package foreign

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Layout is a format's bits and their meaning, in the terms of no API.
type Layout struct {
	// Scheme is a compression, as "BC7" or "ASTC". Its fields have no widths or places.
	Scheme string
	Block  model.Extent
	// Sizes has the bits in an element of each plane. It is empty for depth with stencil, whose
	// fields have no places.
	Sizes [3]int
	// Subsampling is 420 or 422, or else empty.
	Subsampling model.Chroma
	Encoding    model.Encoding
	// Fields has the components and a shared exponent, in order of channel and place.
	Fields []model.Component
}

var oneTexel = model.Extent{1, 1, 1}

// LayoutOf returns the layout of a Vulkan format.
func LayoutOf(f *model.Format) Layout {
	l := Layout{Block: f.BlockExtent, Subsampling: f.Chroma, Encoding: f.Encoding, Fields: slices.Clone(f.Components)}
	if f.Exponent != nil {
		l.Fields = append(l.Fields, *f.Exponent)
	}
	for plane := range min(max(1, len(f.Planes)), len(l.Sizes)) {
		l.Sizes[plane] = f.PlaneBits(plane)
	}
	if f.Compression != "" {
		l.Scheme, _, _ = strings.Cut(model.ShortName(f.Name), "_")
		l.Sizes[0] = 8 * f.BlockSize
	}
	return l.normal()
}

// normal removes what makes no difference.
func (l Layout) normal() Layout {
	if l.Subsampling == model.Chroma444 {
		l.Subsampling = ""
	}
	placeless := l.Has(model.Depth) && l.Has(model.Stencil)
	if placeless {
		l.Sizes = [3]int{}
	}
	l.Fields = slices.DeleteFunc(l.Fields, func(c model.Component) bool { return c.Name == model.Unused })
	for i := range l.Fields {
		c := &l.Fields[i]
		if placeless || l.Scheme != "" {
			c.Offset = 0
		}
		if l.Scheme != "" {
			c.Bits = 0
		}
		if c.Name == model.SharedExponent {
			c.Numeric = ""
		}
	}
	rank := func(c model.Component) int { return strings.Index("LIRGBADSE", string(c.Name)) }
	slices.SortFunc(l.Fields, func(a, b model.Component) int { return cmp.Or(rank(a)-rank(b), a.Offset-b.Offset) })
	return l
}

// Has reports whether the layout has a channel.
func (l Layout) Has(channel model.Channel) bool {
	return slices.ContainsFunc(l.Fields, func(c model.Component) bool { return c.Name == channel })
}

// Channels returns the letters of the fields, as "RGBA".
func (l Layout) Channels() string {
	var letters strings.Builder
	for _, c := range l.Fields {
		letters.WriteString(string(c.Name))
	}
	return letters.String()
}

// Equal reports whether two layouts have the same bits and the same meaning.
func (l Layout) Equal(m Layout) bool {
	return l.hasShapeOf(m) && slices.Equal(l.Fields, m.Fields)
}

// hasShapeOf reports whether two layouts differ in their fields at most.
func (l Layout) hasShapeOf(m Layout) bool {
	return l.Sizes == m.Sizes && l.Scheme == m.Scheme && l.Block == m.Block && l.Subsampling == m.Subsampling && l.Encoding == m.Encoding
}

// withAlpha returns an RGB layout with alpha in the place of its one run of unused bits.
func (l Layout) withAlpha() (Layout, bool) {
	if l.Channels() != "RGB" || l.Scheme != "" || l.Sizes[1] != 0 {
		return l, false
	}
	byPlace := slices.SortedFunc(slices.Values(l.Fields), func(a, b model.Component) int { return a.Offset - b.Offset })
	var gaps []model.Component
	next := 0
	for _, c := range append(byPlace, model.Component{Offset: l.Sizes[0]}) {
		if c.Offset > next {
			gaps = append(gaps, model.Component{Name: model.Alpha, Bits: c.Offset - next, Offset: next, Numeric: l.Fields[0].Numeric.For(model.Alpha)})
		}
		next = c.Offset + c.Bits
	}
	l.Fields = slices.Concat(l.Fields, gaps)
	return l, len(gaps) == 1
}

// run is some bits of one channel.
type run struct {
	channel model.Channel
	bits    int
}

var runPattern = pattern(`([A-Z]+)(\d+)`)

// readRuns reads "R8G8" or "RGB10A2": a width covers the letters before it.
func readRuns(text string) (runs []run) {
	for _, m := range runPattern().FindAllStringSubmatch(text, -1) {
		bits, _ := strconv.Atoi(m[2])
		for _, letter := range m[1] {
			runs = append(runs, run{model.Channel(letter), bits})
		}
	}
	return runs
}

// place lays out the runs of each plane from its lowest bit. Stencil is always UINT, and floats
// of less than 16 bits have no sign.
func place(numeric model.Numeric, planes ...[]run) Layout {
	l := Layout{Block: oneTexel}
	for plane, runs := range planes {
		for _, r := range runs {
			c := model.Component{Name: r.channel, Bits: r.bits, Numeric: numeric.For(r.channel), Plane: plane, Offset: l.Sizes[plane]}
			if r.channel == model.Stencil {
				c.Numeric = model.UINT
			} else if numeric == model.SFLOAT && r.bits < 16 {
				c.Numeric = model.UFLOAT
			}
			l.Fields = append(l.Fields, c)
			l.Sizes[plane] += r.bits
		}
	}
	return l.normal()
}

// given returns a format whose layout a data file gives, as [readGiven] takes it. "YUV" alone is Y'CbCr in a layout that
// Vulkan has no words for. Vulkan has packed 4:4:4 only as RGB, which reads it and is no counterpart.
func given(e entry) Format {
	f := Format{Enumerant: e.Enumerant, IsYCbCr: strings.Contains(e.layout, "Y")}
	switch {
	case e.layout == "YUV":
	case strings.HasPrefix(e.layout, "444 ") && !strings.Contains(e.layout, "/"):
		f.Readings, f.IsOpen = readGiven(e.layout), true
	default:
		f.Layouts = readGiven(e.layout)
	}
	return f
}

// readGiven reads a UNORM layout, as "420 X6Y10/X6U10X6V10": any subsampling, and then each plane from its lowest bit.
// Y, U and V stand for G, B and R.
func readGiven(layout string) []Layout {
	words := strings.Fields(strings.NewReplacer("Y", "G", "U", "B", "V", "R").Replace(layout))
	var planes [][]run
	for plane := range strings.SplitSeq(words[len(words)-1], "/") {
		planes = append(planes, readRuns(plane))
	}
	l := place(model.UNORM, planes...)
	if len(words) > 1 {
		l.Subsampling = model.Chroma(words[0])
	}
	if len(planes) == 1 {
		l.Block[0] = l.Subsampling.WidthDivisor()
	}
	return []Layout{l.normal()}
}

// schemes has each compression's channels, where a name states none, and the bits in its block.
var schemes = map[string]struct {
	channels string
	bits     int
}{
	"BC1": {"RGBA", 64}, "BC2": {"RGBA", 128}, "BC3": {"RGBA", 128}, "BC4": {"R", 64}, "BC5": {"RG", 128}, "BC6H": {"RGB", 128}, "BC7": {"RGBA", 128},
	"ETC2": {"RGB", 64}, "EAC": {"R", 64}, "ASTC": {"RGBA", 128}, "PVRTC1": {"RGBA", 64}, "PVRTC2": {"RGBA", 64},
}

var (
	blockPattern = pattern(`(?i)ASTC_?(\d+)x(\d+)(?:x(\d+))?`)
	ratePattern  = pattern(`(\d)BPP`)
)

// compressed returns the layout of a scheme. The name tells the block's extent, and whether ETC2's alpha is a single bit.
func compressed(name, scheme, channels string, numeric model.Numeric) Layout {
	l := Layout{Scheme: scheme, Block: model.Extent{4, 4, 1}, Sizes: [3]int{schemes[scheme].bits}}
	channels = cmp.Or(channels, schemes[scheme].channels)
	if scheme == "EAC" && channels == "RGBA" {
		l.Scheme = "ETC2"
	}
	if scheme == "EAC" && channels != "R" || scheme == "ETC2" && channels == "RGBA" && !strings.Contains(name, "A1") {
		l.Sizes[0] *= 2 // a block of EAC goes with the other
	}
	if m := blockPattern().FindStringSubmatch(name); m != nil {
		for i, digits := range m[1:] {
			l.Block[i], _ = strconv.Atoi(cmp.Or(digits, "1"))
		}
	}
	if m := ratePattern().FindStringSubmatch(name); m != nil {
		l.Block[0] = l.Sizes[0] / l.Block[1] / int(m[1][0]-'0')
	}
	for _, letter := range channels {
		l.Fields = append(l.Fields, model.Component{Name: model.Channel(letter), Numeric: numeric.For(model.Channel(letter))})
	}
	return l
}
