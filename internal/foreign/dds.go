package foreign

import (
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

var (
	ddsPlain      = pattern(`^((?:[RGBAXLDSUVWQ]\d+)+)(F?)(?:_LOCKABLE)?$`)
	ddsCompressed = pattern(`^(BC\d|ETC2|PVRTC1)_(?:\dBPP_)?(\w+)$`)
	// Bump maps have signed channels, with letters of their own.
	bumpLetters = strings.NewReplacer("U", "R", "V", "G", "W", "B", "Q", "A")
)

// readDDS reads D3DFORMAT's names, which run from the highest bit, and the layouts given for FourCCs.
func readDDS(all []entry) (formats []Format) {
	for _, e := range all {
		formats = append(formats, Format{Enumerant: e.Enumerant, Layouts: ddsLayouts(e)})
	}
	return formats
}

func ddsLayouts(e entry) []Layout {
	if m := ddsCompressed().FindStringSubmatch(e.layout); m != nil {
		return []Layout{compressed(e.layout, m[1], "", numerics[m[2]])}
	}
	if e.layout != "" {
		return readGiven(e)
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
