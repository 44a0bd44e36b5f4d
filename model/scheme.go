package model

import (
	"slices"
	"strings"
)

// Scheme is a kind of compressed block that the Khronos Data Format Specification defines. Each needs a
// decoder of its own, whose parameters are the format's block, components and numeric format.
type Scheme string

// The schemes.
const (
	SchemeBC1    Scheme = "BC1"
	SchemeBC2    Scheme = "BC2"
	SchemeBC3    Scheme = "BC3"
	SchemeBC4    Scheme = "BC4"
	SchemeBC5    Scheme = "BC5"
	SchemeBC6H   Scheme = "BC6H"
	SchemeBC7    Scheme = "BC7"
	SchemeETC2   Scheme = "ETC2"
	SchemeEAC    Scheme = "EAC"
	SchemeASTC   Scheme = "ASTC"
	SchemePVRTC1 Scheme = "PVRTC1"
	SchemePVRTC2 Scheme = "PVRTC2"
)

// blockShape is a legal block: its bytes, and how many components it has.
type blockShape struct{ size, components int }

// schemeRules is what a scheme defines. A format outside them cannot be decoded, whatever its name.
type schemeRules struct {
	shapes   []blockShape
	numerics []Numeric
	extent   func(Extent) bool
}

var (
	colorNumerics  = []Numeric{UNORM, SRGB}
	scalarNumerics = []Numeric{UNORM, SNORM}

	schemes = map[Scheme]schemeRules{
		SchemeBC1:    {[]blockShape{{8, 3}, {8, 4}}, colorNumerics, is4x4},
		SchemeBC2:    {[]blockShape{{16, 4}}, colorNumerics, is4x4},
		SchemeBC3:    {[]blockShape{{16, 4}}, colorNumerics, is4x4},
		SchemeBC4:    {[]blockShape{{8, 1}}, scalarNumerics, is4x4},
		SchemeBC5:    {[]blockShape{{16, 2}}, scalarNumerics, is4x4},
		SchemeBC6H:   {[]blockShape{{16, 3}}, []Numeric{UFLOAT, SFLOAT}, is4x4},
		SchemeBC7:    {[]blockShape{{16, 4}}, colorNumerics, is4x4},
		SchemeETC2:   {[]blockShape{{8, 3}, {8, 4}, {16, 4}}, colorNumerics, is4x4},
		SchemeEAC:    {[]blockShape{{8, 1}, {16, 2}}, scalarNumerics, is4x4},
		SchemeASTC:   {[]blockShape{{16, 4}}, []Numeric{UNORM, SRGB, SFLOAT}, isASTCFootprint},
		SchemePVRTC1: {[]blockShape{{8, 4}}, colorNumerics, isPVRTCWord},
		SchemePVRTC2: {[]blockShape{{8, 4}}, colorNumerics, isPVRTCWord},
	}
)

func is4x4(e Extent) bool { return e == Extent{4, 4, 1} }

func isPVRTCWord(e Extent) bool { return is4x4(e) || e == Extent{8, 4, 1} }

func isASTCFootprint(e Extent) bool {
	if e[2] == 1 {
		return min(e[0], e[1]) >= 4 && max(e[0], e[1]) <= 12
	}
	return slices.Min(e[:]) >= 3 && slices.Max(e[:]) <= 6
}

// Scheme returns the scheme of a compressed format, or "" if its blocks are of no known kind.
func (f *Format) Scheme() Scheme {
	word, _, _ := strings.Cut(ShortName(f.Name), "_")
	scheme := Scheme(word)
	rules, known := schemes[scheme]
	if !known || f.Compression == "" || len(f.Planes) > 0 {
		return ""
	}
	shape := blockShape{f.BlockSize, len(f.Components)}
	if !slices.Contains(rules.shapes, shape) || !slices.Contains(rules.numerics, f.Numeric()) || !rules.extent(f.BlockExtent) {
		return ""
	}
	return scheme
}

// Decoded returns the uncompressed format that holds the texels of a compressed one. It is nil if the
// format has no [Format.Scheme], or if the spec lacks the uncompressed format.
func (s *Spec) Decoded(f *Format) *Format {
	if f.Scheme() == "" {
		return nil
	}
	switch numeric := f.Numeric(); {
	case numeric == SFLOAT || numeric == UFLOAT:
		return s.withComponents(SFLOAT, 16, 4)
	case len(f.Components) <= 2:
		return s.withComponents(numeric, 16, len(f.Components))
	default:
		return s.withComponents(numeric, 8, 4)
	}
}

// withComponents returns the format with count components of one width, in RGBA order, or nil.
func (s *Spec) withComponents(numeric Numeric, bits, count int) *Format {
	for _, f := range s.Formats {
		if f.BlockSize*8 != bits*count || len(f.Components) != count || f.Encoding != "" || f.Numeric() != numeric {
			continue
		}
		fields := f.TexelFields()
		misplaced := func(t TexelField) bool { return t.Bits != bits || t.Offset != bits*t.Lane }
		if fields != nil && !f.IsDepthStencil() && !slices.ContainsFunc(fields, misplaced) {
			return f
		}
	}
	return nil
}
