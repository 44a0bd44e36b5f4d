package foreign

import (
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// In OpenGL the format orders the components, the type sizes them, and the internal format gives
// their meaning. A triple has a layout if the three agree, so that an upload converts nothing.

var (
	glSuffix = pattern(`_(EXT|OES|KHR|ARB|NV|IMG|APPLE|ANGLE|SGIX|SGIS|SGI|ATI|AMD|MESA|WEBGL|QCOM|INTEL)$`)
	glWords  = strings.NewReplacer("DEPTH_COMPONENT", "D", "DEPTH", "D", "STENCIL_INDEX", "S", "STENCIL", "S", "ALPHA", "A", "RED", "R",
		"LUMINANCE", "L", "INTENSITY", "I", "_", "")

	glOrder    = pattern(`^([RGBADSL]+)(INTEGER)?$`)
	glType     = pattern(`^(UNSIGNED_)?(BYTE|SHORT|INT|HALF_FLOAT|FLOAT)(_.*)?$`)
	glInternal = pattern(`^(S?)((?:(?:[RGBAELI]+|[DS])\d+F?)+)(SNORM|UI|I)?$`)
	glScheme   = pattern(`DXT\d|RGTC\d|LATC\d|BPTC_UNORM|BPTC|ETC2|EAC|ASTC|BPPV\d`)
	glChannels = pattern(`RGBA|RGB|RG|R|LUMINANCE_ALPHA|LUMINANCE`)
	glNumber   = pattern(`\d+`)

	glSchemes = map[string]string{
		"DXT1": "BC1", "DXT3": "BC2", "DXT5": "BC3", "RGTC1": "BC4", "RGTC2": "BC5", "LATC1": "BC4", "LATC2": "BC5",
		"BPTC": "BC6H", "BPTC_UNORM": "BC7",
		"ETC2": "ETC2", "EAC": "EAC", "ASTC": "ASTC", "BPPV1": "PVRTC1", "BPPV2": "PVRTC2",
	}
	glSizes = map[string]int{"BYTE": 8, "SHORT": 16, "INT": 32, "HALF_FLOAT": 16, "FLOAT": 32}
)

// order is one of OpenGL's formats.
type order struct {
	Enumerant
	letters string
	integer bool
}

// element is one of OpenGL's types.
type element struct {
	Enumerant
	// A plain type has bits. A packed one has widths, from that of the first component.
	bits     int
	widths   []int
	reversed bool
	numerics []model.Numeric
}

func readGL(all []entry) (formats []Format) {
	var orders []order
	var types []element
	var internals []entry
	for _, e := range all {
		e.short = glSuffix().ReplaceAllString(e.short, "")
		if m := glType().FindStringSubmatch(e.short); m != nil {
			types = append(types, readType(e.Enumerant, m))
		} else if m := glOrder().FindStringSubmatch(glWords.Replace(e.short)); m != nil && unsizedSRGB[e.short] == "" {
			orders = append(orders, order{e.Enumerant, m[1], m[2] != ""})
		} else {
			internals = append(internals, e)
		}
	}
	for _, e := range internals {
		triples := triplesOf(e, orders, types)
		if triples == nil {
			triples = []Format{{Enumerant: e.Enumerant, Layouts: readGLCompressed(e.short), Readings: etc1Readings(e.short)}}
		}
		formats = append(formats, triples...)
		formats = append(formats, paddedTriples(e, orders, types)...)
		if letters := unsizedSRGB[e.short]; letters != "" {
			formats = append(formats, unsizedTriples(e.Enumerant, order{letters: letters}, true, orders, types)...)
		}
	}
	for _, o := range orders {
		formats = append(formats, unsizedTriples(o.Enumerant, o, false, orders, types)...)
	}
	return append(formats, srgbOrderTriples(formats, internals)...)
}

func readType(e Enumerant, m []string) element {
	t := element{Enumerant: e, bits: glSizes[m[2]], numerics: []model.Numeric{model.SNORM, model.SINT}}
	switch {
	case strings.Contains(m[2], "FLOAT") || strings.Contains(m[3], "F_"):
		t.numerics = []model.Numeric{model.SFLOAT}
	case m[1] != "":
		t.numerics = []model.Numeric{model.UNORM, model.SRGB, model.UINT, model.UFLOAT}
	}
	for _, digits := range glNumber().FindAllString(m[3], -1) {
		width, _ := strconv.Atoi(digits)
		t.widths = append(t.widths, width)
	}
	t.reversed = strings.HasSuffix(m[3], "_REV")
	if m[2] == "FLOAT" && t.widths != nil {
		t.widths = slices.Delete(t.widths, 1, 2) // a float of depth, and a word of unused bits and stencil
	} else if t.reversed {
		slices.Reverse(t.widths)
	}
	return t
}

// readInternal returns the components of an uncompressed internal format, in the order of its name.
func readInternal(short string) ([]run, model.Numeric) {
	name := glWords.Replace(short)
	m := glInternal().FindStringSubmatch(strings.Replace(name, "RGB565", "R5G6B5", 1))
	switch {
	case m == nil:
		return nil, ""
	case strings.Contains(m[2], "F"):
		return readRuns(strings.ReplaceAll(m[2], "F", "")), model.SFLOAT
	case strings.Contains(m[2], "E"):
		return readRuns(m[2]), model.UFLOAT
	case m[1] != "":
		return readRuns(m[2]), model.SRGB
	}
	return readRuns(m[2]), map[string]model.Numeric{"": model.UNORM, "SNORM": model.SNORM, "UI": model.UINT, "I": model.SINT}[m[3]]
}

func triplesOf(internal entry, orders []order, types []element) (triples []Format) {
	wanted, numeric := readInternal(internal.short)
	for _, o := range orders {
		if wanted == nil || o.integer != numeric.IsInteger() || strings.HasPrefix(internal.short, "BGR") && o.letters != "BGRA" {
			continue
		}
		if wanted[0].channel == intensity && (o.letters == "L" || o.letters == "R") {
			o.letters = string(intensity) // it has no format of its own
		}
		for _, t := range types {
			runs := t.runs(o.letters, numeric)
			if len(runs) == len(wanted) && hasAll(runs, wanted) && slices.Contains(t.numerics, numeric) {
				triples = append(triples, Format{Enumerant: internal.Enumerant, Order: o.Enumerant, Type: t.Enumerant, Layouts: []Layout{place(numeric, runs)}})
			}
		}
	}
	return triples
}

func hasAll(runs, wanted []run) bool {
	return !slices.ContainsFunc(wanted, func(r run) bool { return !slices.Contains(runs, r) })
}

// runs returns the components that the type makes of a format's letters, from the lowest bit.
func (t element) runs(letters string, numeric model.Numeric) []run {
	switch {
	case t.widths == nil:
		return pair(letters, slices.Repeat([]int{t.bits}, len(letters)))
	case letters == "BGR":
		return nil // OpenGL's packed types of three components are for RGB alone
	case numeric == model.UFLOAT:
		letters += string(model.SharedExponent)
	}
	runs := pair(letters, t.widths)
	if !t.reversed {
		slices.Reverse(runs)
	}
	return runs
}

func readGLCompressed(short string) []Layout {
	scheme := glSchemes[glScheme().FindString(short)]
	name, isCompressed := strings.CutPrefix(short, "COMPRESSED_")
	if scheme == "" || !isCompressed {
		return nil
	}
	channels := glWords.Replace(glChannels().FindString(name))
	if strings.Contains(name, "ALPHA") && channels != "LA" {
		channels = "RGBA"
	}
	numeric := model.UNORM
	switch {
	case strings.HasPrefix(name, "SRGB"):
		numeric = model.SRGB
	case strings.HasPrefix(name, "SIGNED"):
		numeric = model.SNORM
	case strings.HasSuffix(name, "UNSIGNED_FLOAT"):
		numeric = model.UFLOAT
	case strings.HasSuffix(name, "SIGNED_FLOAT"):
		numeric = model.SFLOAT
	}
	layouts := []Layout{compressed(name, scheme, channels, numeric)}
	if scheme == "ASTC" && numeric == model.UNORM {
		layouts = append(layouts, compressed(name, scheme, channels, model.SFLOAT)) // one enumerant serves both
	}
	return layouts
}
