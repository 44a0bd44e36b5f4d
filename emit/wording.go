package emit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/diagram"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Notice returns the paragraphs that head generated output: its source, its options, its licence, and what it lacks.
func (d Data) Notice() []string {
	notice := []string{fmt.Sprintf("Format data of %s, from the registry and specification of The Khronos Group Inc.",
		strings.TrimSpace("Vulkan "+d.Release))}
	if d.Flags != "" {
		notice = append(notice, "Options: "+d.Flags)
	}
	if !d.HasSupport {
		notice = append(notice, "Made without the tables of the Formats chapter, so required support, usage flags "+
			"and depth/stencil-to-color copies are omitted.")
	}
	if d.SpecDocs {
		notice = append(notice, "The descriptions of formats are quoted from the Formats chapter of the Vulkan specification, "+
			"with their markup removed. "+cmp.Or(d.Copyright, "Copyright The Khronos Group Inc.")+
			" Licensed under CC-BY-4.0: https://creativecommons.org/licenses/by/4.0/")
	}
	return notice
}

// Doc returns the paragraphs that document a format: its [Summary], and with SpecDocs its description.
func (d Data) Doc(f *model.Format) []string {
	if d.SpecDocs && f.Description != "" {
		return []string{Summary(f), f.Description}
	}
	return []string{Summary(f)}
}

// Summary tells a format's layout in one sentence.
func Summary(f *model.Format) string {
	switch {
	case len(f.Components) == 0:
		return "No format, and so no layout."
	case f.Compression != "":
		return fmt.Sprintf("Each %v block of %s texels is compressed to %s with %s; %s.",
			f.BlockExtent, diagram.Letters(f), byteCount(f.BlockSize), f.Compression, numericWords(f))
	case !f.HasOffsets():
		var parts, sizes []string
		for _, c := range f.Components {
			parts = append(parts, fmt.Sprintf("%d-bit %s %s", c.Bits, c.Numeric, c.Name))
		}
		for _, a := range f.Aspects() {
			sizes = append(sizes, fmt.Sprintf("%s takes %s", a.Flag, byteCount(a.BlockSize)))
		}
		return fmt.Sprintf("%s in a layout of the device's choice; in a copy, %s.", strings.Join(parts, " and "), strings.Join(sizes, " and "))
	case len(f.Planes) > 0:
		var planes []string
		for i, p := range f.Planes {
			planes = append(planes, fmt.Sprintf("plane %d%s has %s", i, diagram.Scale(p), places(f, i)))
		}
		return fmt.Sprintf("Y'CbCr %s in %d planes: %s; %s.", f.Chroma, len(f.Planes), strings.Join(planes, "; "), numericWords(f))
	}
	unit := "texel"
	if f.TexelsPerBlock > 1 {
		unit = f.BlockExtent.String() + " block"
	}
	size := byteCount(f.BlockSize)
	if f.WordBits > 0 {
		size = count(8*f.BlockSize/f.WordBits, fmt.Sprintf("%d-bit word", f.WordBits))
	}
	return fmt.Sprintf("Each %s is %s with %s; %s.", unit, size, places(f, 0), numericWords(f))
}

func count(n int, noun string) string {
	if n == 1 {
		return "one " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func byteCount(n int) string { return count(n, "byte") }

func numericWords(f *model.Format) string {
	switch numeric := f.Numeric(); {
	case f.Encoding != "":
		return fmt.Sprintf("%s as %s", numeric, f.Encoding)
	case numeric == model.SRGB && f.Component(model.Alpha) != nil:
		return "SRGB with UNORM alpha"
	case numeric != "":
		return string(numeric)
	}
	var each []string
	for _, c := range f.Components {
		each = append(each, fmt.Sprintf("%s is %s", c.Name, c.Numeric))
	}
	return strings.Join(each, ", ")
}

func places(f *model.Format, plane int) string {
	var list []string
	for _, c := range slices.Concat(diagram.Words(f, plane)...) {
		unit, at := diagram.Span(f, c)
		if at.First != at.Last {
			unit += "s"
		}
		switch c.Name {
		case model.Unused:
		case model.SharedExponent:
			list = append(list, "a shared exponent in "+unit+" "+at.String())
		default:
			list = append(list, string(c.Name)+" in "+unit+" "+at.String())
		}
	}
	return strings.Join(list, ", ")
}
