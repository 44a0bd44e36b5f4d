package golden

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/driver"
	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// The drivers for other APIs answer these requests:
//
//	to F                  each counterpart, and what KTX2 stores, as key=value between tabs
//	API VALUE             the format for a number, WebGPU's string, or OpenGL's three numbers
//	API-opaque VALUE      the format with alpha in the place of X
//	views A B C           each view of A, of the triple, and of A bits with two masks; and whether A is Y'CbCr
//	choose F NEEDS HIDDEN the choice for each set of kinds to avoid, on the least device without some features
func TestOtherAPIs(t *testing.T) {
	t.Parallel()
	spec := builtin(t)
	inGo := driver.BuildGo(t, testenv.Read(t, goldenGo), "apis.go")
	t.Run("known", func(t *testing.T) { checkKnownCounterparts(t, inGo, spec) })
	t.Run("api-pairs", func(t *testing.T) { checkPairsOracle(t, inGo, spec) })
	t.Run("ktx-descriptors", func(t *testing.T) { checkDescriptorsOracle(t, inGo, spec) })
	t.Run("the others as Go", func(t *testing.T) {
		requests := []string{"to 4294967295", "to 999", "webgpu", "webgpu RGBA8UNORM", "webgpu rgba8unor", "webgpu rgba8unormx", "gl 0 0 0", "drm 4294967295"}
		for _, f := range spec.Formats {
			requests = append(requests, driver.Request("to", f.Value))
			// The golden Rust has no decoders, and so no fallbacks for compressed formats.
			for _, needs := range []int{0x1, 0x2, 0x80, 0x1001, 0x8001, 0xC000} {
				if f.Compression == "" {
					requests = append(requests, driver.Request("choose", f.Value, needs, 0), driver.Request("choose", f.Value, needs, 0xC000))
				}
			}
		}
		for _, a := range []*foreign.API{foreign.DXGI, foreign.DRM, foreign.DDS, foreign.GL} {
			for _, f := range a.Formats() {
				requests = append(requests, driver.Request("views", f.Value, f.Order.Value, f.Type.Value), driver.Request("views", f.Value, f.Order.Value, 0x1406))
			}
		}
		requests = append(requests, "views 16 255 65280", "views 32 4294901760 65535")
		for _, a := range foreign.APIs {
			for _, f := range a.Formats() {
				requests = append(requests, driver.Request(a.ID, spell(a, f)), driver.Request("dxgi-opaque", f.Value), driver.Request("drm-opaque", f.Value), driver.Request("gl", f.Value, 0, f.Type.Value))
			}
		}
		for name, other := range map[string]driver.Program{
			"C":    driver.BuildC(t, testenv.Read(t, goldenC), "apis.c", "gcc", driver.Checked()...),
			"Rust": driver.BuildRust(t, testenv.Read(t, goldenRust), "driver.rs"),
		} {
			if diff := cmp.Diff(inGo.Ask(t, requests), other.Ask(t, requests)); diff != "" {
				t.Errorf("(-Go +%s):\n%.3000s", name, diff)
			}
		}
	})
}

// spell returns a foreign format as the drivers take it and give it.
func spell(a *foreign.API, f foreign.Format) string {
	switch a {
	case foreign.WebGPU:
		return f.Name
	case foreign.GL:
		return driver.Request(f.Value, f.Order.Value, f.Type.Value)
	}
	return driver.Request(f.Value)
}

func checkKnownCounterparts(t *testing.T, l driver.Program, spec *model.Spec) {
	const argb8888, xrgb8888, argb2101010 = "875713089", "875713112", "808669761"
	for ask, name := range map[string]string{
		"dxgi 115": "A4R4G4B4_UNORM_PACK16", "dxgi 10": "R16G16B16A16_SFLOAT", "dxgi 28": "R8G8B8A8_UNORM", "dxgi 88": "UNDEFINED",
		"dxgi-opaque 88": "B8G8R8A8_UNORM", "dxgi-opaque 93": "B8G8R8A8_SRGB", "dxgi-opaque 87": "UNDEFINED",
		"metal 40": "R5G6B5_UNORM_PACK16", "webgpu bc7-rgba-unorm": "BC7_UNORM_BLOCK", "webgpu depth24plus": "UNDEFINED",
		"drm " + argb8888: "B8G8R8A8_UNORM", "drm " + argb2101010: "A2R10G10B10_UNORM_PACK32",
		"drm " + xrgb8888: "UNDEFINED", "drm-opaque " + xrgb8888: "B8G8R8A8_UNORM",
		"gl 33778 0 0": "BC2_UNORM_BLOCK", "gl 33779 0 0": "BC3_UNORM_BLOCK", "gl 37808 0 0": "ASTC_4x4_UNORM_BLOCK",
		"gl 32856 32993 33639": "B8G8R8A8_UNORM", "gl 32856 6408 5126": "UNDEFINED",
	} {
		if got, want := l.Ask(t, []string{ask})[0], fmt.Sprint(spec.Format(model.FormatPrefix+name).Value); got != want {
			t.Errorf("%s = %s, want %s", ask, got, name)
		}
	}
	shared := driver.ParseInfo(l.Ask(t, []string{driver.Request("to", spec.Format("VK_FORMAT_E5B9G9R9_UFLOAT_PACK32").Value)})[0])
	if shared["type_size"] != "4" || len(shared["ktx"]) != 2*(28+6*16) || shared["dxgi"] != "67" || shared["drm"] != "0" {
		t.Errorf("E5B9G9R9: got %v", shared)
	}
}

func checkPairsOracle(t *testing.T, l driver.Program, spec *model.Spec) {
	values := map[string]string{"": "0"}
	for _, r := range testenv.Oracle(t, "foreign-enums.tsv") {
		values[r["name"]] = r["value"]
	}
	for _, r := range testenv.Oracle(t, "api-pairs.tsv") {
		f := spec.Format(model.FormatPrefix + r["vkformat"])
		theirs := values[r["foreign"]]
		switch names := append(strings.Split(r["foreign"], "/"), "", ""); r["api"] {
		case "webgpu":
			theirs = r["foreign"]
		case "gl":
			theirs = driver.Request(values[names[0]], values[names[1]], values[names[2]])
		}
		answers := l.Ask(t, []string{driver.Request("to", f.Value), driver.Request(r["api"], theirs)})
		there := driver.ParseInfo(answers[0])[r["api"]]
		if r["check"] != "same" {
			if there == theirs || answers[1] == fmt.Sprint(f.Value) {
				t.Errorf("%v comes out", r)
			}
			continue
		}
		// The way back may give another format with the same counterpart.
		shares := strings.HasPrefix(r["vkformat"], "A8B8G8R8") || r["api"] == "drm" && f.Numeric() == model.SRGB || r["api"] == "gl" && f.Compression == model.ASTCHDR
		again := driver.ParseInfo(l.Ask(t, []string{"to " + answers[1]})[0])[r["api"]]
		if there != theirs || again != theirs || !shares && answers[1] != fmt.Sprint(f.Value) {
			t.Errorf("%v: got %q for %q, and back %s", r, there, theirs, answers[1])
		}
	}
}

func checkDescriptorsOracle(t *testing.T, l driver.Program, spec *model.Spec) {
	ask := func(r row) string { return driver.Request("to", spec.Format(model.FormatPrefix+r["vkformat"]).Value) }
	driver.AskEach(t, l, testenv.Oracle(t, "ktx-descriptors.tsv"), ask, func(r row, answer string) {
		f := spec.Format(model.FormatPrefix + r["vkformat"])
		got := driver.ParseInfo(answer)
		want := driver.Info{"type_size": r["type_size"], "ktx": r["dfd_hex"]}
		switch {
		case slices.Contains([]string{"true", "yes", "1"}, r["prohibited"]):
			want = driver.Info{"type_size": "0"}
		case want["ktx"] == "":
			want["ktx"] = got["ktx"] // dfdutils has none
		case f.Numeric().IsInteger() || f.IsDepthStencil():
			want["ktx"] = want["ktx"][:26] + "0000" + want["ktx"][30:] // as KTX2 requires
		}
		if got["type_size"] != want["type_size"] || got["ktx"] != want["ktx"] {
			t.Errorf("%s:\n got %s %s\nwant %s %s", f.Name, got["type_size"], got["ktx"], want["type_size"], want["ktx"])
		}
	})
}
