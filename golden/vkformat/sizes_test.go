package vkformat

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestLevelSize(t *testing.T) {
	const most = math.MaxUint32
	for _, c := range []struct {
		f              Format
		w, h, d, level uint32
		want           uint64
		err            error
	}{
		{FormatG8_B8R8_2Plane420Unorm, 1920, 1080, 1, 0, 3110400, nil},
		{FormatG16_B16_R16_3Plane422Unorm, 4, 3, 1, 0, 48, nil},
		{FormatG8B8G8R8_422Unorm, 6, 1, 1, 1, 8, nil},
		{FormatD24UnormS8Uint, 10, 10, 1, 0, 500, nil},
		{FormatD16UnormS8Uint, 10, 10, 1, 0, 300, nil},
		{FormatBC1RGBUnormBlock, 10, 10, 1, 1, 32, nil},
		{FormatBC7UnormBlock, 1024, 1024, 1, 10, 16, nil},
		{FormatASTC3x3x3UnormBlockEXT, 4, 4, 4, 0, 128, nil},
		{FormatR8Unorm, most, most, 1, 0, most * most, nil},
		{FormatR8Unorm, most, 1, 1, 31, 1, nil},

		{FormatUndefined, 1, 1, 1, 0, 0, ErrFormatUnknown},
		{999, 1, 1, 1, 0, 0, ErrFormatUnknown},
		{FormatR8Unorm, 1, 1, 0, 0, 0, ErrFormatExtent},
		{FormatG8B8G8R8_422Unorm, 3, 2, 1, 0, 0, ErrFormatExtent},
		{FormatG8_B8R8_2Plane420Unorm, 2, 3, 1, 0, 0, ErrFormatExtent},
		{FormatPVRTC1_4BPPUnormBlockIMG, 16, 24, 1, 0, 0, ErrFormatExtent},
		{FormatR8Unorm, 255, 1, 1, 8, 0, ErrFormatLevel},
		{FormatR8Unorm, most, 1, 1, 32, 0, ErrFormatLevel},
		{FormatR8G8Unorm, most, most, 1, 0, 0, ErrFormatOverflow},
		{FormatG8_B8_R8_3Plane444Unorm, most, most, 1, 0, 0, ErrFormatOverflow},
	} {
		if got, err := c.f.LevelSize(c.w, c.h, c.d, c.level); got != c.want || !errors.Is(err, c.err) {
			t.Errorf("got %d, %v; want %+v", got, err, c)
		}
	}
}

func TestLayout(t *testing.T) {
	l, _ := FormatG8_B8R8_2Plane420Unorm.Layout(FormatAspectPlane1, 1920, 1080, 1, 0)
	equal(t, l, FormatLayout{FormatR8G8Unorm, FormatExtent{960, 540, 1}, 1920, 1036800, 2073600, 1036800})
	l, _ = FormatG8_B8R8_2Plane420Unorm.Layout(FormatAspectPlane1, 6, 6, 1, 1)
	equal(t, l.Extent, FormatExtent{2, 2, 1})
	l, _ = FormatD24UnormS8Uint.Layout(FormatAspectDepth, 3, 2, 1, 0)
	equal(t, l, FormatLayout{FormatX8D24UnormPack32, FormatExtent{3, 2, 1}, 12, 24, 0, 24})
	_, err := FormatD24UnormS8Uint.Layout(FormatAspectDepth|FormatAspectStencil, 3, 2, 1, 0)
	equal(t, err, error(ErrFormatAspect))
	equal(t, FormatD32SfloatS8Uint.AspectFormat(FormatAspectStencil), FormatS8Uint)
}

func TestChainSize(t *testing.T) {
	size, _ := FormatBC1RGBUnormBlock.ChainSize(16, 16, 1, 5, 6)
	equal(t, size, 6*(128+32+8+8+8))
	for _, counts := range [][2]uint32{{0, 1}, {6, 1}, {1, 0}} {
		_, err := FormatBC1RGBUnormBlock.ChainSize(16, 16, 1, counts[0], counts[1])
		equal(t, err, error(ErrFormatLevel))
	}
}

// Exact arithmetic shows that a size is either right or refused.
func TestChainSizeNeverWraps(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	all := AllFormats()[1:]
	side := func() uint32 { return max(2, random.Uint32()>>random.IntN(32)&^1) }
	for range 5000 {
		f := all[random.IntN(len(all))]
		sides := [3]uint32{side(), side(), side()}
		layers := side()
		levels, err := f.LevelCount(sides[0], sides[1], sides[2])
		if err != nil || !f.IsColor() || f.Compression() == FormatCompressionPVRTC {
			continue
		}
		want := new(big.Int)
		e := f.BlockExtent()
		for level := range levels {
			size := big.NewInt(int64(f.BlockSize()) * int64(layers))
			for i, block := range []uint32{e.Width, e.Height, e.Depth} {
				size.Mul(size, big.NewInt((max(1, int64(sides[i]>>level))+int64(block)-1)/int64(block)))
			}
			want.Add(want, size)
		}
		got, err := f.ChainSize(sides[0], sides[1], sides[2], levels, layers)
		if want.IsUint64() && got != want.Uint64() || !want.IsUint64() && err != ErrFormatOverflow {
			t.Fatalf("%v %v with %d layers: got %d, %v; want %v", f, sides, layers, got, err, want)
		}
	}
}

func TestErrorsNameTheRule(t *testing.T) {
	const nv12, rgba = FormatG8_B8R8_2Plane420Unorm, FormatR8G8B8A8Unorm
	plan := func(f Format, e FormatExtent, levels, layers uint32) error {
		_, _, err := f.Plan(FormatImage{Extent: e, Levels: levels, Layers: layers})
		return err
	}
	region := func(aspect FormatAspect, rowLength, imageHeight uint32) error {
		r := FormatRegion{Aspect: aspect, Layers: 1, Extent: FormatExtent{5, 5, 1}, RowLength: rowLength, ImageHeight: imageHeight}
		_, err := FormatBC1RGBUnormBlock.RegionSize(r)
		return err
	}
	_, pair := rgba.CopyExtent(FormatR8Unorm, FormatExtent{1, 1, 1})
	surface := FormatSurface{Format: rgba, Width: 1, Height: 1}
	for _, c := range []struct {
		err, kind error
		rule      string
	}{
		{plan(nv12, FormatExtent{3, 2, 1}, 1, 1), ErrFormatExtent, "width of a 4:2:2 or 4:2:0 image must be even"},
		{plan(nv12, FormatExtent{2, 3, 1}, 1, 1), ErrFormatExtent, "height of a 4:2:0 image must be even"},
		{plan(nv12, FormatExtent{2, 2, 2}, 1, 1), ErrFormatExtent, "cannot be 3D"},
		{plan(nv12, FormatExtent{2, 2, 1}, 2, 1), ErrFormatLevel, "MaxLevels"},
		{plan(rgba, FormatExtent{0, 2, 1}, 1, 1), ErrFormatExtent, "zero"},
		{plan(rgba, FormatExtent{2, 2, 2}, 1, 2), ErrFormatLevel, "3D image has one layer"},
		{plan(rgba, FormatExtent{2, 2, 1}, 1, 0), ErrFormatLevel, "layer count"},
		{plan(FormatPVRTC1_2BPPUnormBlockIMG, FormatExtent{3, 2, 1}, 1, 1), ErrFormatExtent, "powers of two"},
		{region(FormatAspectColor, 5, 0), ErrFormatPitch, "row length must be 0, or reach the width in whole blocks"},
		{region(FormatAspectColor, 0, 4), ErrFormatPitch, "image height must"},
		{region(FormatAspectColor, 1<<30, 0), ErrFormatPitch, "2 GiB"},
		{region(FormatAspectDepth, 0, 0), ErrFormatAspect, "aspect"},
		{pair, ErrFormatPair, "vkCmdCopyImage"},
		{FormatConvert(surface, make([]byte, 4), surface, make([]byte, 3)), ErrFormatShortBuffer, "short"},
	} {
		if !errors.Is(c.err, c.kind) || !strings.Contains(c.err.Error(), c.rule) {
			t.Errorf("got %v, want %q", c.err, c.rule)
		}
	}
}

func TestBarriersAndVertices(t *testing.T) {
	equal(t, FormatD24UnormS8Uint.BarrierAspects(), FormatAspectDepth|FormatAspectStencil)
	equal(t, FormatG8_B8R8_2Plane420Unorm.BarrierAspects(), FormatAspectColor)
	equal(t, FormatR64G64B64A64Sfloat.VertexLocations(), 2)
	equal(t, FormatR64G64Sfloat.VertexLocations(), 1)
	equal(t, FormatBC7UnormBlock.VertexLocations(), 0)
	equal(t, FormatR32G32B32Sfloat.VertexAlignment(), 4)
	equal(t, FormatA2B10G10R10UnormPack32.VertexAlignment(), 4)
	equal(t, FormatR8G8B8A8Unorm.VertexAlignment(), 1)
}
