package foreign

import (
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

var (
	ddsPlain      = pattern(`^((?:[RGBAXLDSUVWQ]\d+)+)(F?)(?:_LOCKABLE)?$`)
	ddsCompressed = pattern(`^(BC\d|ETC2|PVRTC1)_(?:\dBPP_)?(\w+) ?([RGBAX]*)$`)
	// Bump maps have signed channels, with letters of their own.
	bumpLetters = strings.NewReplacer("U", "R", "V", "G", "W", "B", "Q", "A")
)

// readDDS reads D3DFORMAT's names, which run from the highest bit, and the layouts given for FourCCs.
func readDDS(all []entry) (formats []Format) {
	for _, e := range all {
		if e.layout != "" && !ddsCompressed().MatchString(e.layout) {
			formats = append(formats, given(e))
		} else {
			formats = append(formats, Format{Enumerant: e.Enumerant, Layouts: ddsLayouts(e)})
		}
	}
	for _, block := range astcBlocks {
		code := fourCC(string([]byte{'A', 'S', '0' + block[0], '0' + block[1]}))
		layout := compressed(astcName(block), "ASTC", "", model.UNORM)
		formats = append(formats, Format{Enumerant: Enumerant{"D3DFMT_" + astcName(block), code}, Layouts: []Layout{layout}})
	}
	return formats
}

func ddsLayouts(e entry) []Layout {
	if m := ddsCompressed().FindStringSubmatch(e.layout); m != nil {
		return []Layout{compressed(e.layout, m[1], m[3], numerics[m[2]])}
	}
	m := ddsPlain().FindStringSubmatch(e.short)
	if m == nil {
		return nil
	}
	runs := readRuns(bumpLetters.Replace(m[1]))
	slices.Reverse(runs)
	switch {
	case m[2] == "F":
		return []Layout{place(model.SFLOAT, runs)}
	case strings.Contains(m[1], "U"):
		return []Layout{place(model.SNORM, runs)}
	}
	return []Layout{place(model.UNORM, runs)}
}
