package foreign

import (
	"encoding/binary"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// numerics has the words of DXGI, Metal and WebGPU.
var numerics = map[string]model.Numeric{
	"": model.UNORM, "UNORM": model.UNORM, "LDR": model.UNORM, "SNORM": model.SNORM, "UINT": model.UINT, "SINT": model.SINT,
	"FLOAT": model.SFLOAT, "SF16": model.SFLOAT, "HDR": model.SFLOAT,
	"UFLOAT": model.UFLOAT, "UF16": model.UFLOAT, "SHAREDEXP": model.UFLOAT,
	"SRGB": model.SRGB, "UNORMSRGB": model.SRGB, "UNORM_SRGB": model.SRGB,
}

var (
	metalPlain      = pattern(`^((?:[RGBAED]+\d+)*)([A-Z]*?)(S8)?$`)
	metalCompressed = pattern(`^(BC\dH?|ETC2|EAC|ASTC|PVRTC)(RGBA|RGB|RG|R)?(?:8A1|8|11|\dBPP|\d+X\d+)?([A-Z]*)$`)
	metalWords      = strings.NewReplacer("_", "", "-", "", "DEPTH", "D", "STENCIL", "S")
)

// readMetal reads a name of Metal or WebGPU, which runs from the lowest bit.
func readMetal(e entry) []Layout {
	name := metalWords.Replace(strings.ToUpper(e.short))
	if m := metalCompressed().FindStringSubmatch(name); m != nil && numerics[m[3]] != "" {
		channels := m[2]
		if strings.Contains(name, "8A1") {
			channels += "A"
		}
		return []Layout{compressed(name, strings.Replace(m[1], "PVRTC", "PVRTC1", 1), channels, numerics[m[3]])}
	}
	if m := metalPlain().FindStringSubmatch(name); m != nil && numerics[m[2]] != "" {
		return []Layout{place(numerics[m[2]], readRuns(m[1]+m[3]))}
	}
	return nil
}

var drmPlain = pattern(`^([RGBAX]+)(\d+)(F?)$`)

// readDRM reads a name that runs from the highest bit of one word. A code has no transfer function.
func readDRM(e entry) []Layout {
	m := drmPlain().FindStringSubmatch(e.short)
	if m == nil {
		return nil
	}
	runs := pair(m[1], splitWidths(m[2], len(m[1])))
	slices.Reverse(runs)
	switch {
	case runs == nil:
		return nil
	case m[3] == "F":
		return []Layout{place(model.SFLOAT, runs)}
	}
	return []Layout{place(model.UNORM, runs), place(model.SRGB, runs)}
}

func fourCC(code string) uint32 {
	return binary.LittleEndian.Uint32([]byte(strings.ReplaceAll(code, "_", " ")))
}

// splitWidths cuts "2101010" into count widths of up to 32 bits, or returns nil.
func splitWidths(digits string, count int) []int {
	for length := 1; length <= min(2, len(digits)); length++ {
		width, _ := strconv.Atoi(digits[:length])
		switch {
		case digits[0] == '0' || width > 32:
		case count == 1 && length == len(digits):
			return []int{width}
		case count > 1:
			if rest := splitWidths(digits[length:], count-1); rest != nil {
				return append([]int{width}, rest...)
			}
		}
	}
	return nil
}

// pair gives each letter its width, or returns nil if their numbers differ.
func pair(letters string, widths []int) (runs []run) {
	for i := 0; len(letters) == len(widths) && i < len(widths); i++ {
		runs = append(runs, run{model.Channel(letters[i : i+1]), widths[i]})
	}
	return runs
}
