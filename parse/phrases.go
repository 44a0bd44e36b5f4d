package parse

import (
	"math"
	"strings"
	"sync"

	"github.com/vkfmtgen/vkfmtgen/model"
)

const numericWords = "signed|unsigned normalized|scaled|integer|floating|float|fixed [integer|normalized|scaled] [point]"

// grammar lists all that a description can say. Patterns take wrong words as well as right
// ones, "bottom" as well as "top", so that a slip becomes a claim and is contradicted.
var grammar = sync.OnceValue(func() []compiledPhrase {
	return compile([]phrase{
		// The format as a whole.
		{"not specified", nothing},
		{"multi planar", nothing},
		{"# component", func(d *describer, m match) { d.ComponentCount.Add(m.number(0), d.line) }},
		{"# bit", func(d *describer, m match) { d.BlockBits.Add(m.number(0), d.line) }},
		{"packed|unpacked", func(d *describer, m match) { d.Packed.Add(m.has("packed"), d.line) }},
		{numericWords, func(d *describer, m match) {
			d.numeric = numericOf(m)
			d.numericLine = d.line
			d.fixed = m.has("fixed")
		}},
		{"[signed|unsigned] boolean", func(d *describer, m match) {
			d.numeric = model.BOOL
			d.numericLine = d.line
		}},
		{"$ encoding", func(d *describer, m match) { d.Encoding.Add(model.Encoding(m[0].raw), d.line) }},
		{"[stored] [srgb] linear|nonlinear encoding [applied]", (*describer).transfer},
		{"[srgb] linear|nonlinear encoding applied @ components", (*describer).transfer},

		// Components.
		{"[single] # bit|byte @ component [mantissa]", (*describer).component},
		{"# " + numericWords + " bits|bytes @ component", (*describer).component},
		{"# bit shared exponent", func(d *describer, m match) { d.addField(model.SharedExponent).Bits.Add(m.number(0), d.line) }},
		{"bits ~", func(d *describer, m match) { d.field().BitRange.Add(m[1].span, d.line) }},
		{"bytes ~", func(d *describer, m match) { d.field().ByteRange.Add(m[1].span, d.line) }},
		{"top|bottom # bits|bytes", func(d *describer, m match) {
			d.field().End.Add(model.End(m[0].word), d.line)
			d.field().Bits.Add(m.bits(0), d.line)
		}},
		{"word", nothing},
		{"# bit word", func(d *describer, m match) { d.field().WordBits.Add(m.number(0), d.line) }},
		{"[optionally] # bits|bytes unused", func(d *describer, m match) { d.UnusedBits.Add(m.bits(0), d.line) }},
		{"top|bottom # bits|bytes [word] unused", func(d *describer, m match) {
			d.UnusedEnd.Add(model.End(m[0].word), d.line)
			d.UnusedBits.Add(m.bits(0), d.line)
		}},
		{"even|odd i|j coordinate", func(d *describer, m match) {
			d.field().Texel.Add(m.count("odd"), d.line)
			d.expect(m.has("i"), "texels of a block differ in i, not j")
		}},

		// Blocks.
		{"block compressed", func(d *describer, m match) { d.Compression.Add(model.BC, d.line) }},
		{"$ compressed", func(d *describer, m match) { d.Compression.Add(model.Compression(m[0].raw), d.line) }},
		{"# bit compressed texel block encodes", func(d *describer, m match) { d.BlockBits.Add(m.number(0), d.line) }},
		{"% rectangle|cuboid", func(d *describer, m match) {
			d.BlockExtent.Add(m[0].extent, d.line)
			flat := len(strings.FieldsFunc(m[0].raw, func(r rune) bool { return r == 'x' || r == '×' })) == 2
			d.expect(flat == m.has("rectangle"), "%s is no %s", m[0].raw, m[1].raw)
		}},
		{"@ texel data", func(d *describer, m match) {
			d.data = m.letters(0)
			d.dataLine = d.line
		}},
		{"provides # bit|byte @", func(d *describer, m match) {
			d.data += m.letters(0)
			d.AlphaBits.Add(m.bits(0), d.line)
		}},
		{"first # bits|bytes encoding @ values followed # bits|bytes encoding @ values", func(d *describer, m match) {
			d.BlockBits.Add(m.bits(0)+m.bits(1), d.line)
			d.Channels.Add(model.ChannelSet(m.allLetters()), d.line)
		}},
		{"no @ considered opaque", func(d *describer, m match) {
			d.expect(m.letters(0) == "A" && !strings.Contains(d.data, "A"), "an opaque format has no alpha, and only that")
		}},
		{"purposes constraints copy extents treated compressed % compressed texel block", func(d *describer, m match) {
			d.BlockExtent.Add(m.nth(extentToken, 0).extent, d.line)
		}},

		// Planes and subsampling.
		{"plane #", func(d *describer, m match) { d.field().Plane.Add(m.number(0), d.line) }},
		{"# component # bit @ plane # consisting", func(d *describer, m match) {
			d.plane = d.addPlane(m.number(2), m.letters(0))
			d.plane.ComponentCount.Add(m.number(0), d.line)
			d.plane.Bits.Add(m.number(1), d.line)
		}},
		{"location plane when image linear layout can determined via vkGetImageSubresourceLayout using", nothing},
		{"vk image aspect plane # bit @ plane", func(d *describer, m match) { d.addPlane(m.number(0), m[len(m)-2].letters) }},
		{"containing pair @ components @ component @ component collectively encoding", func(d *describer, m match) {
			d.sharing(m.letters(0), m.letters(1)+m.letters(2))
		}},
		{"# @ value present i|j coordinate", func(d *describer, m match) {
			d.Luma.Add(m.letters(0), d.line)
			d.expect(m.number(0) == 1 && m.has("i"), "there is one such value at each i coordinate")
		}},
		{"@+ component|value shared [across] [both] @ component|value", func(d *describer, m match) {
			all := m.allLetters()
			luma := m[len(m)-2].letters
			d.sharing(luma, strings.TrimSuffix(all, luma))
		}},
		{"thus recorded half|quarter|full|twice|double horizontal|vertical resolution image", (*describer).reduction},
		{"horizontal|vertical [horizontal|vertical] dimensions @+ planes halved|quartered|doubled relative image dimensions",
			func(d *describer, m match) {
				d.Shared.Add(model.ChannelSet(m.allLetters()), d.line)
				d.reduction(m)
			}},
		{"i|j @ # i|j @ i|j @", (*describer).formula},
		{"[both] planes same dimensions @+ component contributes single texel", func(d *describer, m match) {
			d.Chroma.Add(model.Chroma444, d.line)
			d.Channels.Add(model.ChannelSet(m.allLetters()), d.line)
			if m.has("both") {
				d.PlaneCount.Add(2, d.line)
			}
		}},
		{"only supports images width|height [width|height] multiple #", func(d *describer, m match) {
			multiple := func(side string) int { return 1 + min(1, m.count(side))*(m.number(0)-1) }
			d.SizeMultiple.Add(model.Extent{multiple("width"), multiple("height"), 1}, d.line)
		}},

		// Fixed point.
		{"fixed point", nothing},
		{"components signed|unsigned # complement integers", func(d *describer, m match) {
			d.expect(m.has("signed") && m.number(0) == 2, "fixed-point components are signed two's-complement integers")
		}},
		{"most|least significant bit|byte sign bit|byte next # bits|bytes integer|scaled|normalized value last # bits|bytes represent fractional value",
			func(d *describer, m match) {
				d.expect(m.has("most") && m.has("integer") && !m.has("byte"), "from the top, the bits are a sign, an integer and a fraction")
				d.Bits.Add(1+m.number(0)+m.number(1), d.line)
				d.FractionBits.Add(m.number(1), d.line)
			}},
		{"signed|unsigned # bit values can converted floats range # # dividing value # [#] [#]", (*describer).fixedRange},
	})
})

func nothing(*describer, match) {}

// numericOf reads words such as "unsigned scaled integer". Signed fixed point is "": the name
// alone tells whether such a format is typed SFIXED5 or SINT.
func numericOf(m match) model.Numeric {
	sign := model.Numeric("S")
	if m.has("unsigned") {
		sign = "U"
	}
	switch {
	case m.has("normalized"):
		return sign + "NORM"
	case m.has("scaled"):
		return sign + "SCALED"
	case m.has("floating") || m.has("float"):
		return sign + "FLOAT"
	case !m.has("fixed"):
		return sign + "INT"
	case sign == "U":
		return "UFIXED"
	}
	return ""
}

func (d *describer) component(m match) {
	f := d.addField(model.Channel(m.letters(0)))
	f.Bits.Add(m.bits(0), d.line)
	if m.has("single") {
		d.ComponentCount.Add(1, d.line)
	}
	if m.has("signed") || m.has("unsigned") {
		f.Numeric.Add(numericOf(m), d.line)
	}
}

// transfer notes which components are sRGB: the last one, the listed ones, or all but alpha.
func (d *describer) transfer(m match) {
	switch {
	case !m.has("nonlinear"):
	case m.has("stored"):
		d.srgb += string(d.field().Channel)
	case m.has("component"):
		d.srgb += m.letters(0)
	default:
		d.srgb += "RGB"
	}
}

func (d *describer) sharing(luma, shared string) {
	d.Luma.Add(luma, d.line)
	d.Shared.Add(model.ChannelSet(shared), d.line)
}

// reduction reads which way, and by how much, chroma has fewer samples.
func (d *describer) reduction(m match) {
	divisor := 1
	switch {
	case m.has("half") || m.has("halved"):
		divisor = 2
	case m.has("quarter") || m.has("quartered"):
		divisor = 4
	}
	along := func(way string) int { return 1 + min(1, m.count(way))*(divisor-1) }
	d.Chroma.Add(model.ChromaOf(along("horizontal"), along("vertical")), d.line)
}

// formula reads ⌊iG × 0.5⌋ = iB = iR.
func (d *describer) formula(m match) {
	axis := m[0].word
	d.expect(m.count(axis) == 3, "a formula mixes the coordinates i and j")
	d.sharing(m.letters(0), m.letters(1)+m.letters(2))
	factor := m.nth(numberToken, 0)
	divisor := int(min(1/max(factor.number, 1e-6), 1<<16))
	d.expect(float64(divisor)*factor.number == 1, "%s is no fraction by which a coordinate is divided", factor.raw)
	d.formulaLine = d.line
	if axis == "i" {
		d.divisors[0] = divisor
	} else {
		d.divisors[1] = divisor
	}
}

// fixedRange reads "signed 16-bit values ... range [-1024,1023.96875] by dividing by 32 (2⁵)".
func (d *describer) fixedRange(m match) {
	bits := m.number(0)
	fraction := d.FractionBits.Value()
	d.Bits.Add(bits, d.line)
	value := func(i int) float64 { return m.nth(numberToken, i).number }
	top := math.Ldexp(1, bits-1-fraction)
	step := math.Ldexp(1, -fraction)
	d.expect(m.has("signed") && value(1) == -top && value(2) == top-step && value(3) == 1/step,
		"%d signed bits with %d of fraction have the range [%v,%v] and the divisor %v", bits, fraction, -top, top-step, 1/step)
	// Text from a web page has lost its superscript, and reads "(25)".
	if power := value(4)*10 + value(5); power != 0 {
		d.expect(power == float64(20+fraction) || value(4) == float64(20+fraction), "the divisor is 2 to the power of %d", fraction)
	}
}
