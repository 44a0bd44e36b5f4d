package vkformat

import (
	"math"
	"testing"
)

func TestCodingsOfWidthsThatNoFormatHas(t *testing.T) {
	equal(t, vkfmtFromBool(0x100), 1)
	equal(t, vkfmtFromWideUnorm(math.MaxUint32, math.MaxUint32), 1)
	equal(t, vkfmtFromWideSnorm(-math.MaxInt32, math.MaxInt32), -1)
	equal(t, int64(vkfmtSymmetric(1<<63, math.MaxInt64)), -math.MaxInt64)
	thresholds := []float32{0, 0.1, 0.5, 0.9}
	for x, want := range map[float32]uint64{-1: 0, 0.1: 1, 0.49: 1, 0.5: 2, 2: 3} {
		equal(t, vkfmtSearch(x, thresholds, 2), want)
	}
}
