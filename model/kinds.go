package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Channel is the letter that names a component.
type Channel string

// The channels. Unused and SharedExponent take up bits but are never components.
const (
	Red            Channel = "R"
	Green          Channel = "G"
	Blue           Channel = "B"
	Alpha          Channel = "A"
	Depth          Channel = "D"
	Stencil        Channel = "S"
	Unused         Channel = "X"
	SharedExponent Channel = "E"
)

// IsComponent reports whether bits of this channel hold a value of their own.
func (c Channel) IsComponent() bool { return c != Unused && c != SharedExponent }

// ChannelSet returns the distinct letters of a text in the order RGBADS, with any others last.
func ChannelSet(letters string) string {
	set := []byte(letters)
	rank := func(c byte) uint { return uint(strings.IndexByte("RGBADS", c)) } // -1 becomes the highest
	slices.SortFunc(set, func(a, b byte) int { return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(a, b)) })
	return string(slices.Compact(set))
}

// Compression is a compression scheme as the registry spells it, or "" for none.
// A registry may have more schemes than are named here.
type Compression string

// The compression schemes.
const (
	BC      Compression = "BC"
	ETC2    Compression = "ETC2"
	EAC     Compression = "EAC"
	ASTCLDR Compression = "ASTC LDR"
	ASTCHDR Compression = "ASTC HDR"
	PVRTC   Compression = "PVRTC"
)

// Compressions returns the schemes that have a constant.
func Compressions() []Compression { return []Compression{BC, ETC2, EAC, ASTCLDR, ASTCHDR, PVRTC} }

// Family returns the broader name by which the chapter's descriptions call a scheme.
func (c Compression) Family() Compression {
	if c == EAC {
		return ETC2
	}
	family, _, _ := strings.Cut(string(c), " ")
	return Compression(family)
}

// Chroma is the subsampling of a Y'CbCr format, or "" for other formats.
type Chroma string

// The kinds of subsampling.
const (
	Chroma420 Chroma = "420"
	Chroma422 Chroma = "422"
	Chroma444 Chroma = "444"
)

// ChromaOf names the subsampling that divides the width by x and the height by y.
func ChromaOf(x, y int) Chroma {
	for _, c := range []Chroma{Chroma420, Chroma422, Chroma444} {
		if c.WidthDivisor() == x && c.HeightDivisor() == y {
			return c
		}
	}
	return Chroma(fmt.Sprintf("width/%d, height/%d", x, y))
}

// WidthDivisor returns how many texels of a row share one chroma sample.
// An image's width is a multiple of it.
func (c Chroma) WidthDivisor() int {
	if c == Chroma420 || c == Chroma422 {
		return 2
	}
	return 1
}

// HeightDivisor returns how many rows share one chroma sample.
// An image's height is a multiple of it.
func (c Chroma) HeightDivisor() int {
	if c == Chroma420 {
		return 2
	}
	return 1
}

// AspectFlag is a VkImageAspectFlagBits value.
type AspectFlag uint32

// The aspects. Plane n is AspectPlane0 << n.
const (
	AspectColor   AspectFlag = 0x01
	AspectDepth   AspectFlag = 0x02
	AspectStencil AspectFlag = 0x04
	AspectPlane0  AspectFlag = 0x10
	AspectPlane1  AspectFlag = 0x20
	AspectPlane2  AspectFlag = 0x40
)

// String returns "color", "depth", "stencil", "plane 0" and so on.
func (a AspectFlag) String() string {
	switch a {
	case AspectColor:
		return "color"
	case AspectDepth:
		return "depth"
	case AspectStencil:
		return "stencil"
	case AspectPlane0, AspectPlane1, AspectPlane2:
		return fmt.Sprint("plane ", int(a/AspectPlane1))
	}
	return fmt.Sprintf("aspects %#x", uint32(a))
}
