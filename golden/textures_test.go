package golden

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"iter"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/rows"
	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func TestStagedTextures(t *testing.T) {
	t.Parallel()
	onEveryPath(t, textureCases(t))
}

// texture has each of its slices on its own, from which both a container's bytes and a staging buffer are made.
type texture struct {
	rows.Case
	format vkformat.Format
	// slices is by level, layer and slice of blocks.
	slices map[[3]uint32]slice
}

// slice has the tight elements of each plane, or of depth and of stencil.
type slice map[vkformat.FormatAspect][]byte

const depthAndStencil = vkformat.FormatAspectDepth | vkformat.FormatAspectStencil

func side(size, level uint32) uint32 { return max(size>>level, 1) }

// planes returns the shapes of a level, with the least size of PVRTC1.
func (x *texture) planes(f vkformat.Format, level uint32) []plane {
	planes := planesOf(f, side(x.From.Width, level), side(x.From.Height, level))
	if size, _ := f.LevelSize(1, 1, 1, 0); f.Compression() == vkformat.FormatCompressionPVRTC && int(size) > f.BlockSize() {
		planes[0].columns, planes[0].rows = max(planes[0].columns, 2), max(planes[0].rows, 2)
	}
	return planes
}

// aspectOf returns the key of a plane in a slice.
func aspectOf(f vkformat.Format, plane int) vkformat.FormatAspect {
	if f.PlaneCount() > 1 {
		return vkformat.FormatAspectPlane0 << plane
	}
	return f.Aspects()
}

// nextElement draws an element, adds it to a slice, and returns it as the container has it.
func (x *texture) nextElement(random *rand.Rand, s slice, plane, size int) []byte {
	if x.format.Aspects() != depthAndStencil {
		element := randomBytes(random, size)
		s[aspectOf(x.format, plane)] = append(s[aspectOf(x.format, plane)], element...)
		return element
	}
	word := randomBytes(random, (size+3)/4*4)
	depthSize := int(x.format.Channel(vkformat.FormatChannelD).Bits) / 8
	word[depthSize-1] &= 0x3F // so that a float is no NaN
	depth, stencil := word[:depthSize], word[depthSize]
	if depthSize == 3 && x.Texture.Packing == 0 {
		depth, stencil = word[1:], word[0]
	}
	s[vkformat.FormatAspectDepth] = append(append(s[vkformat.FormatAspectDepth], depth...), make([]byte, depthSize%2)...)
	s[vkformat.FormatAspectStencil] = append(s[vkformat.FormatAspectStencil], stencil)
	return word
}

// addImage appends a layer of a level to the container.
func (x *texture) addImage(random *rand.Rand, level, layer uint32) {
	for z := range uint32(blocks(side(x.Texture.Depth, level), int(x.format.BlockExtent().Depth))) {
		s := slice{}
		x.slices[[3]uint32{level, layer, z}] = s
		for i, p := range x.planes(x.format, level) {
			for range p.rows {
				var row []byte
				for range p.columns {
					row = append(row, x.nextElement(random, s, i, p.size)...)
				}
				padding := -len(row) & (int(max(x.Texture.RowAlignment, 1)) - 1)
				x.In = append(append(x.In, row...), randomBytes(random, padding)...)
			}
		}
	}
}

// pack makes the container's bytes. With offsets, the smallest level comes first, as in KTX2.
func (x *texture) pack(random *rand.Rand) {
	t := x.Texture
	x.In = make([]byte, 4*t.Levels*t.HasOffsets)
	for i := range t.Levels * t.Layers {
		level, layer := i/t.Layers, i%t.Layers
		if t.Packing == 1 {
			level, layer = i%t.Levels, i/t.Levels
		}
		if t.HasOffsets != 0 {
			level = t.Levels - 1 - level
		}
		if t.HasOffsets != 0 && layer == 0 {
			x.In = append(x.In, randomBytes(random, random.IntN(5))...)
			binary.LittleEndian.PutUint32(x.In[4*level:], uint32(len(x.In)))
		}
		x.addImage(random, level, layer)
	}
}

// staged returns the tight elements that a region gets for one of its slices.
func (x *texture) staged(t *testing.T, to vkformat.FormatFallback, r vkformat.FormatRegion, layer, z uint32) []byte {
	if !to.Converts {
		s := x.slices[[3]uint32{r.Level, layer, z}]
		if r.Aspect == vkformat.FormatAspectColor {
			return s[x.format.Aspects()]
		}
		return s[r.Aspect]
	}
	depth := x.format.BlockExtent().Depth
	s := x.slices[[3]uint32{r.Level, layer, z / depth}]
	target := vkformat.FormatSurface{Format: to.View.Format.AspectFormat(r.Aspect), Width: r.Extent.Width, Height: r.Extent.Height}
	out := make([]byte, int(target.Width*target.Height)*target.Format.BlockSize())
	source := x.From.InGo()
	source.Width, source.Height = target.Width, target.Height
	in := slices.Concat(s[x.format.Aspects()], s[vkformat.FormatAspectPlane0], s[vkformat.FormatAspectPlane1], s[vkformat.FormatAspectPlane2])
	if x.format.Aspects()&depthAndStencil != 0 {
		aspect := cmp.Or(r.Aspect&depthAndStencil, x.format.Aspects()&vkformat.FormatAspectDepth, vkformat.FormatAspectStencil)
		source.Format, in = x.format.AspectFormat(aspect), s[aspect]
	}
	if in == nil {
		return out
	}
	if err := vkformat.FormatConvertWith(target, out, source, in, vkformat.FormatOptions{Slice: z % depth}); err != nil {
		t.Fatal(err)
	}
	return out
}

// stage walks the buffer as the specification does.
func (x *texture) stage(t *testing.T, to vkformat.FormatFallback, regions []vkformat.FormatRegion) {
	for _, r := range regions {
		f := to.View.Format.AspectFormat(r.Aspect)
		p := planesOf(f, r.Extent.Width, r.Extent.Height)[0]
		if f.Compression() != vkformat.FormatCompressionNone {
			p = x.planes(f, r.Level)[0]
		}
		pitch := max(int(r.RowLength)/p.elementWidth, p.columns) * p.size
		count := uint32(blocks(r.Extent.Depth, int(f.BlockExtent().Depth)))
		for i := range r.Layers * count {
			for y, row := range slices.Collect(slices.Chunk(x.staged(t, to, r, i/count, i%count), p.columns*p.size)) {
				copy(x.Want[int(r.Offset)+(int(i)*p.rows+y)*pitch:], row)
			}
		}
	}
}

func randomTexture(random *rand.Rand, f vkformat.Format) *texture {
	x := &texture{format: f, slices: map[[3]uint32]slice{}}
	x.Case = rows.Case{Verb: rows.Stage, Skip: 1, From: rows.Surface{Format: int32(f), Width: 1 + random.Uint32N(24), Height: 1 + random.Uint32N(14)}}
	x.Texture = rows.Texture{
		Depth: 1, Layers: 1 + random.Uint32N(6), Packing: random.Uint32N(2), RowAlignment: 4 * random.Uint32N(2),
		OffsetAlignment: 16 * random.Uint32N(2), PitchAlignment: 64 * random.Uint32N(2),
	}
	x.Texture.HasOffsets = random.Uint32N(2 - x.Texture.Packing)
	switch {
	case f.Compression() == vkformat.FormatCompressionPVRTC:
		x.From.Width, x.From.Height = 1<<random.IntN(6), 1<<random.IntN(5)
		x.Texture.PitchAlignment = 0
	case f.Chroma() != vkformat.FormatChromaNone:
		x.From.Width, x.From.Height = 2*x.From.Width, 2*x.From.Height
		x.From.Model, x.From.Range = 2, 1
	case random.IntN(3) == 0:
		x.Texture.Depth, x.Texture.Layers = 2+random.Uint32N(8), 1
	}
	most, _ := f.MaxLevels(x.From.Width, x.From.Height, x.Texture.Depth)
	x.Texture.Levels = 1 + random.Uint32N(most)
	x.pack(random)
	return x
}

// textureCases stages every format as itself and as each of its fallbacks.
func textureCases(t *testing.T) iter.Seq[rows.Case] {
	return func(yield func(rows.Case) bool) {
		random := rand.New(rand.NewPCG(19, 20))
		for _, f := range slices.Repeat(vkformat.AllFormats()[1:], testenv.Rounds(1, 4)) {
			seen := map[vkformat.Format]bool{}
			for i := -1; i < f.FallbackCount(); i++ {
				to := f.Fallback(i)
				to.View.Format = cmp.Or(to.View.Format, f)
				if seen[to.View.Format] {
					continue
				}
				seen[to.View.Format] = true
				x := randomTexture(random, f)
				regions, size, err := to.View.Format.Plan(vkformat.FormatImage{
					Extent: vkformat.FormatExtent{Width: x.From.Width, Height: x.From.Height, Depth: x.Texture.Depth},
					Levels: x.Texture.Levels, Layers: x.Texture.Layers, OffsetAlignment: x.Texture.OffsetAlignment, PitchAlignment: x.Texture.PitchAlignment,
				})
				if err != nil {
					t.Fatal(err)
				}
				x.Name = f.String() + " as " + to.View.Format.String()
				x.To.Format = int32(to.View.Format)
				x.Want = bytes.Repeat([]byte{0xAA}, int(size))
				x.stage(t, to, regions)
				if !yield(x.Case) {
					return
				}
			}
		}
	}
}
