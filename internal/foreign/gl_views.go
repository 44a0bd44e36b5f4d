package foreign

import (
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// These are OpenGL's triples that name no counterpart, and yet tell what their bytes are.

// unsizedSRGB has the format that goes with each unsized sRGB internal format.
var unsizedSRGB = map[string]string{"SRGB": "RGB", "SRGB_ALPHA": "RGBA", "SLUMINANCE": "L"}

// unsizedTriples returns the triples of an internal format that leaves sizes to the type. The internal format has
// the channels of base.
func unsizedTriples(internal Enumerant, base order, srgb bool, orders []order, types []element) (triples []Format) {
	for _, o := range orders {
		if base.letters == "L" && o.letters == "R" {
			o.letters = "L" // luminance is taken from red
		}
		hasX := model.ChannelSet(base.letters) == "RGB" && model.ChannelSet(o.letters) == "RGBA"
		if !hasX && model.ChannelSet(o.letters) != model.ChannelSet(base.letters) || base.integer && !o.integer {
			continue
		}
		for _, t := range types {
			numeric := t.impliedNumeric(o, srgb)
			runs := t.runs(o.letters, numeric)
			if runs == nil || !slices.Contains(t.numerics, numeric) {
				continue
			}
			if hasX {
				runs = withoutAlpha(runs)
			}
			triples = append(triples, Format{Enumerant: internal, Order: o.Enumerant, Type: t.Enumerant, IsUnsized: true, Readings: []Layout{place(numeric, runs)}})
		}
	}
	return triples
}

// srgbOrderTriples repeats the sRGB triples with SRGB or SRGB_ALPHA as their format, which OpenGL ES 2 asks for.
func srgbOrderTriples(formats []Format, internals []entry) (triples []Format) {
	for _, e := range internals {
		for i := 0; unsizedSRGB[e.short] != "" && i < len(formats); i++ {
			f := formats[i]
			if f.Order.Name != "GL_"+unsizedSRGB[e.short] || !strings.HasPrefix(f.Name, "GL_SRGB") {
				continue
			}
			f.Order = e.Enumerant
			f.Readings = slices.Concat(f.Layouts, f.Readings)
			f.Layouts = nil
			triples = append(triples, f)
		}
	}
	return triples
}

// impliedNumeric returns what a type's bits mean where no sized internal format says.
func (t element) impliedNumeric(o order, srgb bool) model.Numeric {
	switch {
	case srgb:
		return model.SRGB
	case o.integer && t.numerics[0] == model.SNORM:
		return model.SINT
	case o.integer:
		return model.UINT
	case len(t.widths) == 4 && len(o.letters) == 3 && t.widths[0] == 9:
		return model.UFLOAT // the fourth width is a shared exponent's
	}
	return t.numerics[0]
}

// paddedTriples returns the triples that give an RGB internal format a fourth component, which it ignores.
func paddedTriples(internal entry, orders []order, types []element) (triples []Format) {
	wanted, numeric := readInternal(internal.short)
	for _, o := range orders {
		if len(wanted) != 3 || len(o.letters) != 4 || o.integer != numeric.IsInteger() {
			continue
		}
		for _, t := range types {
			runs := t.runs(o.letters, numeric)
			if hasAll(runs, wanted) && slices.Contains(t.numerics, numeric) {
				reading := place(numeric, withoutAlpha(runs))
				triples = append(triples, Format{Enumerant: internal.Enumerant, Order: o.Enumerant, Type: t.Enumerant, Readings: []Layout{reading}})
			}
		}
	}
	return triples
}

func withoutAlpha(runs []run) []run {
	for i := range runs {
		if runs[i].channel == model.Alpha {
			runs[i].channel = model.Unused
		}
	}
	return runs
}

// etc1Readings returns ETC2's layout for ETC1, all of whose blocks ETC2 decodes alike.
func etc1Readings(short string) []Layout {
	switch {
	case strings.HasPrefix(short, "ETC1_SRGB"):
		return []Layout{compressed(short, "ETC2", "", model.SRGB)}
	case strings.HasPrefix(short, "ETC1_"):
		return []Layout{compressed(short, "ETC2", "", model.UNORM)}
	}
	return nil
}

// GLBase is a sized internal format, and the unsized one with its channels. With a format and a type that are not its
// own, OpenGL converts on upload, and the bytes are what they would be for the unsized one.
type GLBase struct{ Sized, Base Enumerant }

// GLBases returns each sized internal format that has a base.
func GLBases() (bases []GLBase) {
	type kind struct {
		letters           string
		isInteger, isSRGB bool
	}
	unsized := map[kind]Enumerant{}
	all := entries(GL.ID, GL.Prefix)
	for i, e := range all {
		all[i].short = glSuffix().ReplaceAllString(e.short, "")
		if letters := unsizedSRGB[all[i].short]; letters != "" {
			unsized[kind{letters, false, true}] = e.Enumerant
		} else if m := glOrder().FindStringSubmatch(glWords.Replace(all[i].short)); m != nil {
			unsized[kind{m[1], m[2] != "", false}] = e.Enumerant
		}
	}
	for _, e := range all {
		runs, numeric := readInternal(e.short)
		letters := ""
		for _, channel := range "LRGBADS" {
			if slices.ContainsFunc(runs, func(r run) bool { return r.channel == model.Channel(channel) }) {
				letters += string(channel)
			}
		}
		if base, has := unsized[kind{letters, numeric.IsInteger(), numeric == model.SRGB}]; has && runs != nil {
			bases = append(bases, GLBase{e.Enumerant, base})
		}
	}
	return bases
}
