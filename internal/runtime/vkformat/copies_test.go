package vkformat

import (
	"errors"
	"testing"
)

func TestPlanRefusesOnlyWhatEveryDeviceForbids(t *testing.T) {
	chain := FormatImage{Extent: FormatExtent{8, 8, 1}, Levels: 4, Layers: 1}
	_, _, err := FormatR10X6G10X6B10X6A10X6Unorm4Pack16.Plan(chain)
	equal(t, err, nil)
	_, _, err = FormatR12X4G12X4B12X4A12X4Unorm4Pack16.Plan(chain)
	equal(t, errors.Is(err, ErrFormatLevel), true)
}

func TestPlanHasRoomForPVRTC1(t *testing.T) {
	_, size, err := FormatPVRTC1_4BPPUnormBlockIMG.Plan(FormatImage{Extent: FormatExtent{8, 8, 1}, Levels: 4, Layers: 1})
	equal(t, err, nil)
	equal(t, size, 128)
}

func TestARowIsCountedWithTheWholeBlockSize(t *testing.T) {
	stencil := FormatRegion{Aspect: FormatAspectStencil, Layers: 1, Extent: FormatExtent{1, 1, 1}, RowLength: 1<<29 - 1}
	_, err := FormatD24UnormS8Uint.RegionSize(stencil)
	equal(t, err, nil)
	stencil.RowLength++
	_, err = FormatD24UnormS8Uint.RegionSize(stencil)
	equal(t, errors.Is(err, ErrFormatPitch), true)
}

func TestKTXInterleavesDepthAndStencil(t *testing.T) {
	for f, want := range map[Format][2]uint64{FormatD16UnormS8Uint: {64, 48}, FormatD24UnormS8Uint: {64, 80}, FormatD32SfloatS8Uint: {128, 80}} {
		equal(t, [2]uint64{must(f.KTXLevelSize(4, 4, 1, 0)), must(f.LevelSize(4, 4, 1, 0))}, want)
	}
}
