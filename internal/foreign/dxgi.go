package foreign

import (
	"fmt"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

var (
	dxgiPlain      = pattern(`^((?:[RGBADXE]\d+)+)_(\w+?)(?:_(S8(?:X24)?)_UINT)?$`)
	dxgiCompressed = pattern(`^(BC\dH?)_(\w+)$`)
)

// readDXGIFormats reads a TYPELESS format as UNORM, or else as floats.
func readDXGIFormats(all []entry) []Format {
	formats := eachBy(readDXGI)(all)
	for i, e := range all {
		stem, isTypeless := strings.CutSuffix(e.short, "_TYPELESS")
		if !isTypeless || strings.Contains(stem, "_") {
			continue // a name with another type in it is a view of depth or stencil
		}
		formats[i].IsOpen = true
		for _, numeric := range []string{"UNORM", "UFLOAT", "FLOAT"} {
			formats[i].Readings = append(formats[i].Readings, readDXGI(entry{short: stem + "_" + numeric})...)
		}
	}
	return append(formats, dxgiASTC()...)
}

// readDXGI reads a name that runs from the lowest bit.
func readDXGI(e entry) []Layout {
	if m := dxgiCompressed().FindStringSubmatch(e.short); m != nil && numerics[m[2]] != "" {
		return []Layout{compressed(e.short, m[1], "", numerics[m[2]])}
	}
	if m := dxgiPlain().FindStringSubmatch(e.short); m != nil && numerics[m[2]] != "" {
		return []Layout{place(numerics[m[2]], readRuns(m[1]+m[3]))}
	}
	return nil
}

// astcBlocks are the two-dimensional ones, in the order of every API.
var astcBlocks = [][2]byte{{4, 4}, {5, 4}, {5, 5}, {6, 5}, {6, 6}, {8, 5}, {8, 6}, {8, 8}, {10, 5}, {10, 6}, {10, 8}, {10, 10}, {12, 10}, {12, 12}}

func astcName(block [2]byte) string { return fmt.Sprintf("ASTC_%dX%d", block[0], block[1]) }

// dxgiASTC returns the numbers that several tools write into DDS files. They are no part of DXGI, and so no counterparts.
func dxgiASTC() (formats []Format) {
	const first, step = 133, 4
	for i, block := range astcBlocks {
		for k, word := range []string{"TYPELESS", "UNORM", "UNORM_SRGB"} {
			numeric := model.UNORM
			if word == "UNORM_SRGB" {
				numeric = model.SRGB
			}
			formats = append(formats, Format{
				Enumerant: Enumerant{"DXGI_FORMAT_" + astcName(block) + "_" + word, uint32(first + step*i + k)},
				Readings:  []Layout{compressed(astcName(block), "ASTC", "", numeric)},
			})
		}
	}
	return formats
}
