package tables

import (
	"cmp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/words"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// title joins the words of a label, each with a capital: "8-bit 2-plane 420" is "8Bit2Plane420".
func title(label string) string {
	var b strings.Builder
	for word := range strings.FieldsFuncSeq(label, func(r rune) bool { return !model.IsIdentifier("_"+string(r)) || r == '_' }) {
		if text := b.String(); text != "" && max(text[len(text)-1], word[0]) <= '9' {
			b.WriteByte('_')
		}
		b.WriteString(strings.ToUpper(word[:1]) + word[1:])
	}
	return b.String()
}

// underscored is title, but keeps the underscores that part capitals: "ETC2_EAC_RGBA".
func underscored(label string) string {
	parts := strings.Split(label, "_")
	for i, part := range parts {
		parts[i] = title(part)
	}
	return strings.Join(parts, "_")
}

// enum numbers labels in the order in which they are first seen.
type enum struct {
	Enum
	names map[string]Value
	camel func(string) string
}

func newEnum[T ~string](kind, doc string, camel func(string) string, labels ...T) *enum {
	return enumOf(Enum{Type: enumType(kind).Name, Namer: Private(kind + " names"), Doc: doc}, camel, labels)
}

func newPrivateEnum[T ~string](kind, doc string, labels ...T) *enum {
	return enumOf(Enum{Type: privateEnumType(kind).Name, Doc: doc}, title, labels)
}

func enumOf[T ~string](head Enum, camel func(string) string, labels []T) *enum {
	e := &enum{head, map[string]Value{}, camel}
	for _, label := range labels {
		e.name(string(label))
	}
	return e
}

// name returns the constant for a label, and adds it if it is new. The empty label is None.
func (e *enum) name(label string) Value {
	if name, known := e.names[label]; known {
		return name
	}
	name := Name{Role: RoleMember, Label: label, Enum: e.Type.Label, pascal: cmp.Or(e.camel(label), "None")}
	if e.Type.Role == RolePrivateType {
		name.Role = RolePrivateMember
	}
	e.names[label] = name
	e.Values = append(e.Values, Constant{name, uint64(len(e.Values))})
	return name
}

type enums struct{ class, numeric, channel, compression, chroma, encoding, scope, resource, kind, coding, scheme *enum }

// newEnums starts each enum with the members that have a constant in the model, so that those
// exist, with the same numbers, whatever the release or target.
func newEnums() enums {
	word := func(label string) string { return title(words.Camel(label)) }
	return enums{
		class: newEnum("class", "is a compatibility class. Its numbers differ between releases and targets.", underscored, ""),
		numeric: newEnum("numeric", "tells how a component's bits are read.", word,
			slices.Insert(model.Numerics(), 0, "")...),
		channel: newEnum("channel", "names a component; E is a shared exponent.", title,
			"", model.Red, model.Green, model.Blue, model.Alpha, model.Depth, model.Stencil, model.SharedExponent),
		compression: newEnum("compression", "is a compression scheme.", title,
			slices.Insert(model.Compressions(), 0, "")...),
		chroma: newEnum("chroma", "is the subsampling of a Y'CbCr format.", title,
			"", model.Chroma420, model.Chroma422, model.Chroma444),
		encoding: newEnum("encoding", "is a floating-point encoding other than IEEE 754.", word,
			"", model.BFloat16, model.Float8E4M3, model.Float8E5M2),
		scope: newEnum("scope", "selects one of a device's feature masks: of images with optimal tiling, of buffers, or of tensors.",
			title, model.Scopes()...),
		resource: newEnum("resource", "is the kind of object that usage flags are for.", title, model.Resources()...),
		kind:     newPrivateEnum("kind", "names the codec that reads a format.", ""),
		scheme: newPrivateEnum("scheme", "is a kind of compressed block.", "",
			model.SchemeBC1, model.SchemeBC2, model.SchemeBC3, model.SchemeBC4, model.SchemeBC5, model.SchemeBC6H, model.SchemeBC7,
			model.SchemeETC2, model.SchemeEAC, model.SchemeASTC, model.SchemePVRTC1, model.SchemePVRTC2),
		coding: newPrivateEnum("coding", "tells how the bits of a field stand for a number.", "",
			model.CodingUnorm, model.CodingSnorm, model.CodingUint, model.CodingSint, model.CodingFixed5, model.CodingBool,
			model.CodingSRGB, model.CodingFloat, model.CodingUfloat, model.CodingFinite, model.CodingMantissa),
	}
}

var initialisms = strings.NewReplacer("Ycbcr", "YCbCr", "2d", "2D", "Dpb", "DPB")

// featureConstants returns a constant for each distinct short name of each feature bit.
func featureConstants(features []model.Feature) []Constant {
	var constants []Constant
	seen := map[string]bool{}
	for _, f := range features {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			short := model.ShortFeature(name)
			if seen[short] {
				continue
			}
			seen[short] = true
			_, vendor, _ := strings.Cut(name, "_BIT_")
			pascal := initialisms.Replace(title(strings.ToLower(strings.TrimSuffix(short, vendor))))
			constants = append(constants, Constant{Name{Role: RoleFeature, Label: name, pascal: pascal + vendor}, 1 << f.Bit})
		}
	}
	return constants
}
