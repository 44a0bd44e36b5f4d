package model

import (
	"cmp"
	"slices"
	"strings"
)

// Swizzle has what red, green, blue and alpha read, each as r, g, b, a, 0 or 1: "rrr1". The identity is "".
type Swizzle string

// Fallback is a format of Vulkan 1.0 that can stand in for another on a device that lacks it.
type Fallback struct {
	Format string `json:"format"`
	// Swizzle is that of the image view.
	Swizzle Swizzle `json:"swizzle,omitempty"`
	// Converts is set if the data must be converted, and unset if it is uploaded as it is.
	Converts bool `json:"converts,omitempty"`
	// Lossy is set if converting there and back may change a value.
	Lossy bool `json:"lossy,omitempty"`
}

// How returns in words how data gets into the fallback, as "converted, with loss".
func (f Fallback) How() string {
	switch {
	case f.Lossy:
		return "converted, with loss"
	case f.Converts:
		return "converted"
	case f.Swizzle != "":
		return "the same bytes, swizzled " + string(f.Swizzle)
	}
	return "the same bytes"
}

// WithFallbacks returns a copy of the spec whose formats have their [Format.Fallbacks].
func (s *Spec) WithFallbacks() *Spec {
	var offers []*offer
	for _, f := range s.Formats {
		if o := s.newOffer(f); len(f.Providers) == 0 && f.Compression == "" && o.isRequired() {
			offers = append(offers, o)
		}
	}
	out := *s
	out.Formats = nil
	// Compressed formats that decode alike have the same candidates.
	ranked := map[*Format][]candidate{}
	for _, original := range s.Formats {
		f := *original
		source := cmp.Or(s.Decoded(original), original)
		if source == original {
			f.Fallbacks = s.fallbacks(original, candidates(original, original, offers))
		} else {
			if ranked[source] == nil {
				ranked[source] = candidates(original, source, offers)
			}
			f.Fallbacks = s.fallbacks(original, ranked[source])
		}
		out.Formats = append(out.Formats, &f)
	}
	return &out
}

// candidate is a possible fallback, and what ranks it among the others.
type candidate struct {
	Fallback
	*offer
	loss
}

func (a candidate) compare(b candidate) int {
	return cmp.Or(
		compareBools(a.Converts, b.Converts), compareBools(a.Lossy, b.Lossy),
		a.droppedAspects-b.droppedAspects, a.lostBits-b.lostBits,
		a.format.BlockSize-b.format.BlockSize, a.recoded-b.recoded, len(a.contents)-len(b.contents))
}

func compareBools(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}

// fallbacks keeps each candidate that gives a minimal device a use that the earlier ones do not. It also
// keeps the best exact candidate, which real devices have though Vulkan may not require it. What only serves
// storage comes last, so that it never wins a choice for another use.
func (s *Spec) fallbacks(f *Format, ranked []candidate) (list []Fallback) {
	all := usesOf(f) | storageUsesOf(f)
	met := coverage{}
	met.add(s.newOffer(f), all)
	for _, uses := range []use{usesOf(f), storageUsesOf(f)} {
		for _, c := range ranked {
			if uses&^met.certain(s) == 0 {
				break
			}
			served := all
			if c.Swizzle != "" {
				served &= sampling
			}
			isBestExact := list == nil && !c.Lossy && served&uses&sampling&^met.certain(s) != 0
			if met.gains(s, c.offer, served&uses) || isBestExact {
				met.add(c.offer, served)
				list = append(list, c.Fallback)
			}
		}
	}
	if met.certain(s)&useSample == 0 {
		return nil
	}
	return list
}

// candidates returns all that can stand in for a format, best first. The source is what the format decodes to.
func candidates(f, source *Format, offers []*offer) (all []candidate) {
	contents := contentsOf(source)
	isDepthStencil := f.IsDepthStencil()
	hasTexels := f.TexelFields() != nil
	for _, o := range offers {
		if o.format == f || contents == nil || !isDepthStencil && o.format.IsDepthStencil() {
			continue
		}
		swizzle, sameBytes := swizzleBetween(f, contents, o)
		sameBytes = sameBytes && hasTexels
		if sameBytes {
			all = append(all, candidate{Fallback: Fallback{Format: o.format.Name, Swizzle: swizzle}, offer: o})
		}
		if l, holds := lossBetween(source, contents, o); holds && (!sameBytes || swizzle != "") {
			all = append(all, candidate{Fallback{Format: o.format.Name, Converts: true, Lossy: l.isLossy()}, o, l})
		}
	}
	slices.SortStableFunc(all, candidate.compare)
	return all
}

// swizzleBetween returns the swizzle through which an offer reads a format's bytes as the format does.
func swizzleBetween(f *Format, contents []TexelField, o *offer) (Swizzle, bool) {
	if f.BlockSize != o.format.BlockSize || len(contents) != len(o.contents) || !o.format.HasOffsets() {
		return "", false
	}
	letters := []byte("0001")
	moved := false
	for _, a := range contents {
		i := slices.IndexFunc(o.contents, func(b TexelField) bool {
			return a.Offset == b.Offset && a.Bits == b.Bits && a.Numeric == b.Numeric && a.Coding == b.Coding && a.ExponentBits == b.ExponentBits
		})
		if i < 0 {
			return "", false
		}
		letters[a.Lane] = "rgba"[o.contents[i].Lane]
		moved = moved || a.Lane != o.contents[i].Lane
	}
	if !moved {
		return "", true
	}
	return Swizzle(letters), true
}

// contentsOf returns what a shader reads of a format, or nil if that is not known. Unlike
// [Format.TexelFields], it covers Y'CbCr, and depth with stencil.
func contentsOf(f *Format) []TexelField {
	if fields := f.TexelFields(); fields != nil {
		return fields
	}
	if !f.IsDepthStencil() && f.YCbCrSamples() == nil {
		return nil
	}
	var fields []TexelField
	for _, c := range f.Components {
		next := TexelField{Component: c, Lane: max(0, strings.Index("RGBA", string(c.Name)))}
		next.Coding, next.ExponentBits = f.coding(c)
		fields = append(fields, next)
	}
	return fields
}
