package vkformat

import (
	"errors"
	"strings"
	"testing"
)

func TestYCbCrTakesSRGBCodesAsTheyAre(t *testing.T) {
	video := FormatSurface{Format: FormatG8_B8_R8_3Plane444Unorm, Width: 1, Height: 1, Model: FormatModel709, Range: FormatRangeNarrow}
	var codes [3]byte
	equal(t, FormatConvert(video, codes[:], FormatSurface{Format: FormatR8G8B8A8Srgb, Width: 1, Height: 1}, []byte{128, 128, 128, 255}), nil)
	equal(t, codes, [3]byte{126, 128, 128})
	equal(t, converted(FormatR8G8B8A8Srgb, video, "7e8080", FormatOptions{}), "808080ff")

	identity := video
	identity.Model = FormatModelYCbCrIdentity
	equal(t, FormatConvert(identity, codes[:], video, []byte{126, 128, 128}), nil)
	equal(t, codes, [3]byte{126, 128, 128})
}

func TestOddExtentOfI420(t *testing.T) {
	equal(t, must(FormatSurfaceSize(FormatSurface{Format: FormatG8_B8_R8_3Plane420Unorm, Width: 321, Height: 241})), 116323)
	equal(t, converted(FormatR8G8B8Unorm, FormatSurface{Format: FormatG8_B8_R8_3Plane420Unorm, Width: 3, Height: 1}, "010203"+"0405"+"0607", FormatOptions{}), "060104"+"060204"+"070305")
}

func TestInPlaceOrNotAtAll(t *testing.T) {
	from := FormatSurface{Format: FormatB8G8R8A8Unorm, Width: 37, Height: 2}
	to := FormatSurface{Format: FormatR8G8B8A8Unorm, Width: 37, Height: 2}
	texels := []byte(strings.Repeat("bgra", 75))
	equal(t, errors.Is(FormatConvert(to, texels[4:], from, texels), ErrFormatOverlap), true)
	equal(t, FormatConvert(to, texels, from, texels), nil)
	equal(t, string(texels), strings.Repeat("rgba", 74)+"bgra")
}

func TestErrorsNameTheSideAndTheFigures(t *testing.T) {
	got := converted(FormatR8Unorm, FormatSurface{Format: FormatBC7SrgbBlock, Width: 5, Height: 4}, "00", FormatOptions{})
	equal(t, got, "the source, 5x4 of VK_FORMAT_BC7_SRGB_BLOCK: the buffer is too short: it has 1 bytes, and 32 are needed")
	got = converted(FormatR8Uint, FormatSurface{Format: FormatR8Unorm, Width: 1, Height: 1}, "00", FormatOptions{Alpha: FormatAlphaPremultiply})
	equal(t, got, "the destination, 1x1 of VK_FORMAT_R8_UINT: integer formats take no alpha option")
}

// Go's own conversion gets the first wrong on 32-bit machines, and one by way of a float64 the second.
func TestWideIntegersGiveTheNearestFloat(t *testing.T) {
	equal(t, vkfmtFromInt(1<<46+1<<22+1), 1<<46+1<<23)
	equal(t, vkfmtFromInt(1<<60+1<<36+1), 1<<60+1<<37)
	equal(t, vkfmtFromUint64(1<<63+1<<39+1), 1<<63+1<<40)
}
