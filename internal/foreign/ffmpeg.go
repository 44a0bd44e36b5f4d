package foreign

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// FFmpeg gives no stable numbers, and names its pixel formats by rule. These are the rules, for little-endian names.

// ffmpegFormats returns the pixel formats that the rules give. Those wider than a byte end in "le".
func ffmpegFormats() []Format {
	return slices.Concat(ffmpegPlanar(), ffmpegSemiPlanar(), ffmpegPacked422(), ffmpegPacked444(), ffmpegComponents(), ffmpegWords())
}

func ffmpegGiven(name, layout string) Format {
	return given(entry{Enumerant: Enumerant{Name: name}, layout: layout})
}

// atTop and atBottom spell a sample in a 16-bit word, with ? for its channel.
func atTop(bits int) string { return strings.TrimPrefix(fmt.Sprintf("X%d?%d", 16-bits, bits), "X0") }

func atBottom(bits int) string { return strings.TrimSuffix(fmt.Sprintf("?%dX%d", bits, 16-bits), "X0") }

// spell replaces each letter of a pattern, such as "Y/UV", with a sample of that channel.
func spell(pattern, sample string) string {
	var out strings.Builder
	for _, letter := range pattern {
		if letter == '/' {
			out.WriteRune(letter)
		} else {
			out.WriteString(strings.Replace(sample, "?", string(letter), 1))
		}
	}
	return out.String()
}

// ffmpegLowBits returns a format whose samples are at the bottom of their words.
func ffmpegLowBits(name, subsampling, pattern string, bits int) Format {
	f := ffmpegGiven(name, subsampling+spell(pattern, atBottom(bits)))
	f.Raised = ffmpegGiven(name, subsampling+spell(pattern, atTop(bits))).Layouts
	return f
}

var ffmpegDepths = []int{10, 12, 14, 16}

// ffmpegPlanar has yuv420p10le and its kin, whose samples are at the bottom of their words.
func ffmpegPlanar() (all []Format) {
	for _, family := range [][2]string{
		{"yuv420p", "420"}, {"yuv422p", "422"}, {"yuv444p", "444"}, {"gbrp", "444"},
		{"yuvj420p", "420"}, {"yuvj422p", "422"}, {"yuvj444p", "444"},
	} {
		all = append(all, ffmpegGiven(family[0], family[1]+" Y8/U8/V8"))
		for _, bits := range ffmpegDepths {
			all = append(all, ffmpegLowBits(fmt.Sprint(family[0], bits, "le"), family[1]+" ", "Y/U/V", bits))
		}
	}
	for i := range all {
		all[i].IsYCbCr = !strings.HasPrefix(all[i].Name, "gbr")
	}
	// Most programs know the 8-bit ones by their FourCCs.
	for _, code := range [][2]string{{"I420", "420"}, {"IYUV", "420"}, {"I422", "422"}, {"I444", "444"}} {
		all = append(all, ffmpegGiven(code[0], code[1]+" Y8/U8/V8"))
	}
	return all
}

// ffmpegSemiPlanar has p010le and its kin: the digit after p is the last of the subsampling.
func ffmpegSemiPlanar() (all []Format) {
	for _, chroma := range []string{"420", "422", "444"} {
		for _, bits := range ffmpegDepths {
			all = append(all, ffmpegGiven(fmt.Sprintf("p%s%dle", chroma[2:], bits), chroma+" "+spell("Y/UV", atTop(bits))))
		}
	}
	return append(all, ffmpegLowBits("nv20le", "422 ", "Y/UV", 10))
}

func ffmpegPacked422() (all []Format) {
	for _, order := range []string{"YUYV", "UYVY", "YVYU"} {
		all = append(all, ffmpegGiven(strings.ToLower(order)+"422", "422 "+spell(order, "?8")))
	}
	for _, bits := range ffmpegDepths {
		all = append(all, ffmpegGiven(fmt.Sprintf("y2%dle", bits), "422 "+spell("YUYV", atTop(bits))))
	}
	return all
}

func ffmpegPacked444() (all []Format) {
	for _, order := range []string{"VUYA", "VUYX", "AYUV", "UYVA"} {
		all = append(all, ffmpegGiven(strings.ToLower(order), "444 "+spell(order, "?8")))
	}
	return append(all,
		ffmpegGiven("ayuv64le", "444 "+spell("AYUV", "?16")),
		ffmpegGiven("xv30le", "444 U10Y10V10X2"),
		ffmpegGiven("xv36le", "444 "+spell("UYVX", atTop(12))))
}

// ffmpegComponents has the names that list components in memory order. A number counts the bits of a texel,
// except after f.
func ffmpegComponents() (all []Format) {
	letters := strings.NewReplacer("GRAY", "L", "Y", "L", "0", "X")
	for _, stem := range []string{"rgb", "bgr", "rgba", "bgra", "argb", "abgr", "rgb0", "bgr0", "0rgb", "0bgr", "gray", "ya"} {
		channels := letters.Replace(strings.ToUpper(stem))
		add := func(suffix string, numeric model.Numeric, bits int) {
			runs := pair(channels, slices.Repeat([]int{bits}, len(channels)))
			all = append(all, Format{Enumerant: Enumerant{Name: stem + suffix}, Layouts: []Layout{place(numeric, runs)}})
		}
		counted := len(channels)
		if stem == "ya" {
			counted = 1
		}
		if len(channels) == 4 || stem == "gray" {
			add("", model.UNORM, 8)
		}
		if len(channels) < 4 {
			add(strconv.Itoa(8*counted), model.UNORM, 8)
		}
		add(fmt.Sprint(16*counted, "le"), model.UNORM, 16)
		add("f16le", model.SFLOAT, 16)
		add("f32le", model.SFLOAT, 32)
	}
	for _, bits := range ffmpegDepths[:3] {
		all = append(all, ffmpegLowBits(fmt.Sprint("gray", bits, "le"), "", "L", bits))
	}
	return all
}

// ffmpegWords has the names that run from the highest bit of one word, which any unused bits fill up.
func ffmpegWords() (all []Format) {
	for _, stem := range []string{"rgb", "bgr"} {
		for _, widths := range [][]int{{5, 6, 5}, {5, 5, 5}, {4, 4, 4}, {10, 10, 10}} {
			runs := pair(strings.ToUpper(stem), widths)
			slices.Reverse(runs)
			unused := -(widths[0] + widths[1] + widths[2]) & 15
			name := fmt.Sprintf("%s%d%d%dle", stem, widths[0], widths[1], widths[2])
			name = cmp.Or(map[int]string{10: "x2" + stem + "10le"}[widths[0]], name)
			layout := place(model.UNORM, append(runs, run{model.Unused, unused}))
			all = append(all, Format{Enumerant: Enumerant{Name: name}, Layouts: []Layout{layout}})
		}
	}
	return all
}
