package golden

import (
	"bytes"
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/interpreter"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/rows"
	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestYCbCr(t *testing.T) {
	t.Parallel()
	onEveryPath(t, videoCases(t, builtin(t)))
}

// picture is an image of UNORM codes, which is read from the model alone.
type picture struct {
	*model.Format
	rows.Surface
	bytes  []byte
	starts [3]int
	// used marks the bytes that belong to a row.
	used []bool
	// channels has the components of each of red, green, blue and alpha.
	channels [4][]model.Component
	aspects  []model.Aspect
}

func newPicture(random *rand.Rand, f *model.Format, s rows.Surface) *picture {
	p := &picture{Format: f, Surface: s, aspects: f.Aspects()}
	for _, c := range f.Components {
		channel := strings.Index("RGBA", string(c.Name))
		p.channels[channel] = append(p.channels[channel], c)
	}
	p.Surface.Format = f.Value
	for i, a := range f.Aspects() {
		row := blocks(s.Width, a.WidthDivisor*f.BlockExtent[0]) * a.BlockSize
		if random.IntN(2) == 0 {
			p.used = append(p.used, make([]bool, 3)...)
			p.Offsets[i] = uint32(len(p.used))
		}
		p.starts[i] = len(p.used)
		p.Pitches[i] = uint32(row + random.IntN(4))
		for range blocks(s.Height, a.HeightDivisor) {
			p.used = append(p.used, slices.Repeat([]bool{true}, row)...)
			p.used = append(p.used, make([]bool, int(p.Pitches[i])-row)...)
		}
	}
	for !p.used[len(p.used)-1] {
		p.used = p.used[:len(p.used)-1]
	}
	p.bytes = randomBytes(random, len(p.used))
	return p
}

func blocks(texels uint32, size int) int { return (int(texels) + size - 1) / size }

// code returns a texel's code in a channel, and the highest that there is.
func (p *picture) code(channel, x, y int) (code, top float64) {
	all := p.channels[channel]
	if len(all) == 0 {
		return 1, 1
	}
	c := all[x%len(all)]
	a := &p.aspects[c.Plane]
	at := p.starts[c.Plane] + y/a.HeightDivisor*int(p.Pitches[c.Plane]) + x/a.WidthDivisor/p.BlockExtent[0]*a.BlockSize
	return float64(interpreter.Code(p.bytes[at:], c)), math.Ldexp(1, c.Bits) - 1
}

// rangeOf returns the code for 0, and the codes from 0 to 1.
func (p *picture) rangeOf(channel int) (zero, span float64) {
	_, top := p.code(channel, 0, 0)
	unit := (top + 1) / 256
	switch {
	case p.Model == 0 || channel == 3 || p.Range == 0 && channel == 1:
		return 0, top
	case p.Range == 0:
		return 128 * unit, top
	case channel == 1:
		return 16 * unit, 219 * unit
	}
	return 128 * unit, 224 * unit
}

var weights = map[uint32][2]float64{2: {0.2126, 0.0722}, 3: {0.299, 0.114}, 4: {0.2627, 0.0593}}

// values returns a texel as RGB if isRGB is set, and else before its model's matrix.
func (p *picture) values(x, y int, o rows.Options, isRGB bool) (v [4]float64) {
	if o.Flip != 0 {
		y = int(p.Height) - 1 - y
	}
	for channel := range v {
		code, top := p.code(channel, x, y)
		v[channel] = code / top
	}
	v = interpreter.Swizzled(o.Swizzle, v, 0, 1)
	for channel := range v {
		_, top := p.code(channel, x, y)
		zero, span := p.rangeOf(channel)
		v[channel] = (v[channel]*top - zero) / span
	}
	if k, has := weights[p.Model]; has && isRGB {
		r := v[1] + 2*(1-k[0])*v[0]
		b := v[1] + 2*(1-k[1])*v[2]
		return [4]float64{r, (v[1] - k[0]*r - k[1]*b) / (1 - k[0] - k[1]), b, v[3]}
	}
	return v
}

// exactCode returns what the formulas give for a channel of p, before rounding.
func (p *picture) exactCode(from *picture, o rows.Options, channel, x, y int) float64 {
	across := 1 + oneIf(channel != 1 && p.Chroma.WidthDivisor() == 2)
	down := 1 + oneIf(channel != 1 && p.Chroma.HeightDivisor() == 2)
	// Model 1 has no matrix, and takes the other side's for its own.
	isRGB := p.Model != 1 && from.Model != 1 || p.Model == 0 || from.Model == 0
	sum := 0.0
	for i := range across * down {
		v := from.values(min(x/across*across+i%across, int(p.Width)-1), min(y/down*down+i/across, int(p.Height)-1), o, isRGB)
		if k, has := weights[p.Model]; has && isRGB {
			luma := k[0]*v[0] + (1-k[0]-k[1])*v[1] + k[1]*v[2]
			v = [4]float64{(v[0] - luma) / (2 - 2*k[0]), luma, (v[2] - luma) / (2 - 2*k[1]), v[3]}
		}
		sum += v[channel]
	}
	zero, span := p.rangeOf(channel)
	_, top := p.code(channel, 0, 0)
	return min(max(sum/float64(across*down)*span+zero, 0), top)
}

// videoCase holds the Go library against the formulas, and expects its very bytes of every other path.
func videoCase(t *testing.T, to, from *picture, o rows.Options) rows.Case {
	c := rows.Case{Name: from.Name + " to " + to.Name, Verb: rows.Convert, Skip: 1, In: from.bytes, To: to.Surface, From: from.Surface, Options: o}
	to.bytes = bytes.Repeat([]byte{0xAA}, len(to.bytes))
	if err := vkformat.FormatConvertWith(to.InGo(), to.bytes, from.InGo(), from.bytes, o.InGo()); err != nil {
		t.Fatalf("%s: %v", c.Name, err)
	}
	for i := range int(to.Width * to.Height) {
		x := i % int(to.Width)
		y := i / int(to.Width)
		for channel := range 3 + oneIf(to.Component(model.Alpha) != nil) {
			got, _ := to.code(channel, x, y)
			if want := to.exactCode(from, o, channel, x, y); math.Abs(got-want) >= 1 {
				t.Fatalf("%s, from %v to %v with %v: channel %d at %d, %d is %v, want %v", c.Name, c.From, c.To, o, channel, x, y, got, want)
			}
		}
	}
	for i, used := range to.used {
		if !used && to.bytes[i] != 0xAA {
			t.Fatalf("%s: byte %d is outside the rows, but written", c.Name, i)
		}
	}
	c.Want = to.bytes
	return c
}

// videoCases converts each Y'CbCr format to and from RGB, itself and another, in each model and range.
func videoCases(t *testing.T, spec *model.Spec) iter.Seq[rows.Case] {
	videos := slices.DeleteFunc(slices.Clone(spec.Formats), func(f *model.Format) bool { return f.Chroma == "" || f.Numeric() != model.UNORM })
	var plain []*model.Format
	for _, name := range []string{"B8G8R8A8_UNORM", "R8G8B8_UNORM", "R16G16B16A16_UNORM", "R5G6B5_UNORM_PACK16", "R8G8B8A8_SRGB", "A2R10G10B10_UNORM_PACK32"} {
		plain = append(plain, spec.Format(model.FormatPrefix+name))
	}
	return func(yield func(rows.Case) bool) {
		random := rand.New(rand.NewPCG(9, 10))
		for i := range 10 * len(videos) {
			f := videos[i/10]
			others := append(plain, f)
			for range testenv.Rounds(1, 12) {
				others = append(others, videos[random.IntN(len(videos))])
			}
			for _, other := range others {
				s := rows.Surface{Width: 1 + random.Uint32N(90), Height: 1 + random.Uint32N(4)}
				if random.IntN(30) == 0 {
					s.Width += 1100
				}
				if other.Chroma != "" {
					s.Model = random.Uint32N(5)
					s.Range = random.Uint32N(2)
				}
				b := newPicture(random, other, s)
				s.Model = uint32(i % 5)
				s.Range = uint32(i / 5 % 2)
				a := newPicture(random, f, s)
				copyOfB := *b
				o := rows.Options{Flip: random.Uint32N(2)}
				if random.IntN(3) == 0 {
					o.Swizzle = randomSwizzle(random)
				}
				if other.Numeric() == model.SRGB && a.Model == 0 {
					continue // without a model the transfer function applies, as between plain formats
				}
				if !yield(videoCase(t, &copyOfB, a, o)) || !yield(videoCase(t, a, b, o)) {
					return
				}
			}
		}
	}
}
