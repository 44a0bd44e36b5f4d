package tables

import (
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// swizzle returns a swizzle's row in the table of swizzles, and adds it if it is new.
func (l *Library) swizzle(s model.Swizzle) Value {
	if !slices.Contains(l.swizzles, s) {
		l.swizzles = append(l.swizzles, s)
	}
	return Int(slices.Index(l.swizzles, s))
}

// swizzleField is one member of VkComponentMapping.
func swizzleField(name string, place int) field[model.Swizzle] {
	return field[model.Swizzle]{name, uint8Type, func(_ *Library, s model.Swizzle) Value {
		if s == "" {
			return Int(0)
		}
		return Int(1 + strings.IndexByte("01rgba", s[place])) // the order of VkComponentSwizzle
	}}
}

var swizzleRecord = newRecord("mapping", "is a VkComponentMapping.", []field[model.Swizzle]{
	swizzleField("r", 0), swizzleField("g", 1), swizzleField("b", 2), swizzleField("a", 3),
})

func (l *Library) addSwizzles() {
	t := swizzleRecord.table(l, "swizzles", "has the swizzles of views and fallbacks. Row 0 is the identity.", l.swizzles)
	t.Labels = []string{"identity"}
	for _, s := range l.swizzles[1:] {
		t.Labels = append(t.Labels, string(s))
	}
	l.add(t)
}

var fallbackGroup = group{name: "fallback list", doc: "what can stand in for a format", columns: []column{
	{name: "fallback", typ: listOf(fallbackRecord.Type), from: fallbacks},
}}

var fallbackRecord = newRecord("fallback", "is a format that can stand in for another.", []field[model.Fallback]{
	{"format", formatType, func(l *Library, f model.Fallback) Value { return l.format(f.Format) }},
	{"swizzle", uint8Type, func(l *Library, f model.Fallback) Value { return l.swizzle(f.Swizzle) }},
	{"converts", boolType, func(_ *Library, f model.Fallback) Value { return Bool(f.Converts) }},
	{"lossy", boolType, func(_ *Library, f model.Fallback) Value { return Bool(f.Lossy) }},
})

// fallbacks offers none for a compressed format whose decoder the library lacks.
func fallbacks(l *Library, f *model.Format) Value {
	if f.Compression != "" && l.codecOf(f) == "" {
		return fallbackRecord.list(l, nil)
	}
	return fallbackRecord.list(l, f.Fallbacks)
}

// transferFeatures is TRANSFER_SRC and TRANSFER_DST, for which a target of Vulkan 1.0 has no names.
const transferFeatures Hex = 1<<14 | 1<<15

// addFeatureSets names the features that choosing tells apart: those with which an image view may have a swizzle, those
// that Vulkan 1.0 implies, and those of buffers.
func (l *Library) addFeatureSets() {
	with := func(word string) (mask Hex) {
		for _, f := range l.spec.Features {
			if strings.Contains(model.ShortFeature(f.Name), word) {
				mask |= 1 << f.Bit
			}
		}
		return mask
	}
	l.Constants = append(l.Constants,
		Definition{PrivateConstant("sampling features"), with("SAMPLED_IMAGE") | transferFeatures},
		Definition{PrivateConstant("transfer features"), transferFeatures},
		Definition{PrivateConstant("buffer features"), with("TEXEL_BUFFER") | with("VERTEX_BUFFER")})
}
