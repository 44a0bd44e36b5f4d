package golden

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	golang "github.com/vkfmtgen/vkfmtgen/emit/go"
	"github.com/vkfmtgen/vkfmtgen/emit/rust"
	"github.com/vkfmtgen/vkfmtgen/golden/internal/driver"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestKhronosFormatUtils(t *testing.T) { inEveryLanguage(t, checkKhronos) }

func TestKTXLayouts(t *testing.T) { inEveryLanguage(t, checkKTXLayouts) }

func TestKTXSizes(t *testing.T) { inEveryLanguage(t, checkKTXSizes) }

func TestTexelsOfDrivers(t *testing.T) { inEveryLanguage(t, checkDriverTexels) }

// The oracle of required support is for an older release than the golden files.
func TestRequiredSupportOracle(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	spec := variants.Load(t, vkfmtgen.Input{Dir: testenv.Data(t, "spec", "1.3.275")})
	checkRequiredSupport(t, driver.BuildGo(t, variants.Full(t, golang.Emitter{}, spec), "driver.go"), spec)
	checkRequiredSupport(t, driver.BuildC(t, variants.Full(t, emitc.Emitter{}, spec), "driver.c", "gcc"), spec)
	checkRequiredSupport(t, driver.BuildRust(t, variants.Full(t, rust.Emitter{}, spec), "driver.rs"), spec)
}

type row = map[string]string

func checkKhronos(t *testing.T, l driver.Program, _ *model.Spec) {
	rows := testenv.Oracle(t, "khronos-format-utils-1.4.360.tsv")
	if all := strings.Fields(l.Ask(t, []string{"all"})[0]); len(all) != len(rows) {
		t.Errorf("there are %d formats, want %d", len(all), len(rows))
	}
	var miscounted []string
	for _, mistake := range testenv.Oracle(t, "spec-mistakes.tsv") {
		if mistake["fact"] == "texelsPerBlock" {
			miscounted = append(miscounted, strings.Split(mistake["formats"], ",")...)
		}
	}
	driver.AskEach(t, l, rows, func(r row) string { return "info " + r["value"] }, func(want row, answer string) {
		if slices.Contains(miscounted, want["format"]) {
			var w, h, d int
			fmt.Sscanf(want["block_extent"], "%d,%d,%d", &w, &h, &d)
			want["texels_per_block"] = fmt.Sprint(w * h * d)
		}
		want["true_predicates"] = strings.Join(slices.Sorted(strings.SplitSeq(want["true_predicates"], ",")), ",")
		if diff := cmp.Diff(want, asKhronos(want["value"], driver.ParseInfo(answer))); diff != "" {
			t.Errorf("%s (-Khronos +ours):\n%s", want["format"], diff)
		}
	})
}

// asKhronos words our answers as the oracle does.
func asKhronos(value string, i driver.Info) row {
	var components, planes []string
	for _, c := range i.List("components") {
		parts := strings.Split(c, ":")
		components = append(components, parts[0]+strings.TrimPrefix(parts[2], "0"))
	}
	if len(i.List("planes")) > 1 {
		planes = i.List("planes")
	}
	class := emit.Snake(i["class"])
	if class == "" {
		class = "NONE"
	}
	return row{
		"format": i["name"], "value": value, "aliases": strings.Join(i.List("alias"), ","), "class": class,
		"block_size": i["size"], "texels_per_block": i["texels_per_block"], "block_extent": i["extent"],
		"components": strings.Join(components, ","), "planes": strings.Join(planes, ","), "true_predicates": predicates(i),
	}
}

// predicates follows the table of Khronos' names in docs/api.md.
func predicates(i driver.Info) string {
	has := func(channel model.Channel) bool { return strings.Contains(";"+i["channels"], ";"+string(channel)+":") }
	depth := has(model.Depth)
	stencil := has(model.Stencil)
	planes := len(i.List("planes"))
	holds := map[string]bool{
		"IsUndefined": i["name"] == model.Undefined, "IsColor": i["is_color"] == "1", "IsPacked": i["word_bits"] != "0",
		"IsSampledInt": i["is_sampled_int"] == "1", "IsSampledFloat": i["is_sampled_float"] == "1", "Is" + i["numeric"]: i["numeric"] != "",
		"IsCompressed": i["compression"] != "", "IsCompressed_" + emit.Snake(i["compression"]): i["compression"] != "",
		"Is" + i["component_bits"] + "bit": slices.Contains([]string{"8", "16", "32", "64"}, i["component_bits"]),
		"HasRed":                           has(model.Red), "HasGreen": has(model.Green), "HasBlue": has(model.Blue), "HasAlpha": has(model.Alpha),
		"HasDepth": depth, "HasStencil": stencil, "IsDepthOrStencil": depth || stencil, "IsDepthAndStencil": depth && stencil,
		"IsDepthOnly": depth && !stencil, "IsStencilOnly": stencil && !depth,
		"RequiresYcbcrConversion": i["needs_ycbcr_conversion"] == "1", "IsMultiplane": planes > 1, "IsSinglePlane_422": planes == 1 && i["chroma"] == "422",
		"IsXChromaSubsampled": i["chroma"] == "420" || i["chroma"] == "422", "IsYChromaSubsampled": i["chroma"] == "420",
		"IsBlockedImage": i["texels_per_block"] != "0" && i["texels_per_block"] != "1",
	}
	var names []string
	for name, yes := range holds {
		if yes {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return strings.Join(names, ",")
}

func checkKTXLayouts(t *testing.T, l driver.Program, spec *model.Spec) {
	ask := func(r row) string { return driver.Request("info", spec.Format(r["format"]).Value) }
	driver.AskEach(t, l, testenv.Oracle(t, "ktx-layouts.tsv"), ask, func(r row, answer string) {
		components := driver.ParseInfo(answer).List("components")
		if !slices.ContainsFunc(components, func(c string) bool {
			return strings.HasPrefix(c, r["component"]+":") && strings.HasSuffix(c, ":"+r["bits"]+":"+r["offset"]+":0")
		}) {
			t.Errorf("%v is not among %v", r, components)
		}
	})
}

func checkKTXSizes(t *testing.T, l driver.Program, spec *model.Spec) {
	ask := func(r row) string {
		return driver.Request("size", spec.Format(r["format"]).Value, r["width"], r["height"], r["depth"], r["level"], 1)
	}
	driver.AskEach(t, l, testenv.Oracle(t, "ktx-sizes.tsv"), ask, func(r row, answer string) {
		if !strings.HasPrefix(answer, r["bytes"]+" ") {
			t.Errorf("%v: got %s", r, answer)
		}
	})
}

func number(t *testing.T, text string) float64 {
	x, err := strconv.ParseFloat(strings.Replace(text, "-nan", "nan", 1), 64)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

var lanes = []string{"r", "g", "b", "a"}

func checkDriverTexels(t *testing.T, l driver.Program, spec *model.Spec) {
	rows := testenv.Oracle(t, "driver-texels.tsv")
	value := func(r row) int32 { return spec.Format(r["format"]).Value }
	var encodes []row
	driver.AskEach(t, l, rows, func(r row) string { return driver.Request("decode", value(r), r["bytes"]) }, func(r row, answer string) {
		r["answer"] = answer
		if r["way"] == "encode" {
			encodes = append(encodes, r)
		} else {
			checkDecoded(t, r, strings.Fields(answer))
		}
	})
	driver.AskEach(t, l, encodes, func(r row) string {
		words := []any{"encode", value(r)}
		for _, lane := range lanes {
			words = append(words, math.Float32bits(float32(number(t, r[lane]))))
		}
		return driver.Request(words...)
	}, func(r row, answer string) { r["ours"] = answer })
	// The driver may truncate, so the codes may be one apart.
	driver.AskEach(t, l, encodes, func(r row) string { return driver.Request("decode", value(r), r["ours"]) }, func(r row, answer string) {
		ours := strings.Fields(answer)[4:]
		theirs := strings.Fields(r["answer"])[4:]
		for i := range lanes {
			if math.Abs(number(t, ours[i])-number(t, theirs[i])) > 1 {
				t.Errorf("%v: the codes are %v, but the driver's %v", r, ours, theirs)
			}
		}
	})
}

func checkDecoded(t *testing.T, r row, answer []string) {
	for i, lane := range lanes {
		want := number(t, r[lane])
		got := number(t, answer[4+i])
		tolerance := 0.0
		if r["kind"] == "float" {
			got = float64(math.Float32frombits(uint32(number(t, answer[i]))))
			tolerance = 1e-6 * math.Abs(want)
		}
		if strings.Contains(r["format"], "SRGB") && lane != "a" {
			tolerance = 0.002
		}
		if !(got == want || math.Abs(got-want) <= tolerance && !math.IsInf(want, 0) || math.IsNaN(got) && math.IsNaN(want)) {
			t.Errorf("%v: %s is %v", r, lane, got)
		}
	}
}

func checkRequiredSupport(t *testing.T, l driver.Program, spec *model.Spec) {
	type masks struct{ always, conditional uint64 }
	want := map[string]masks{}
	columns := uint64(0)
	for _, r := range testenv.Oracle(t, "required-support-1.3.275.tsv") {
		name := spec.Format(r["format"]).Name
		bit := uint64(1) << spec.Feature(r["feature"]).Bit
		m := want[name]
		if r["mark"] == "sym1" {
			m.always |= bit
		} else {
			m.conditional |= bit
		}
		want[name] = m
		columns = columns | bit
	}
	sampled := uint64(1) << spec.Feature("VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT").Bit
	transfer := uint64(1)<<spec.Feature("VK_FORMAT_FEATURE_TRANSFER_SRC_BIT").Bit | 1<<spec.Feature("VK_FORMAT_FEATURE_TRANSFER_DST_BIT").Bit
	driver.AskEach(t, l, spec.Formats, func(f *model.Format) string { return driver.Request("info", f.Value) }, func(f *model.Format, answer string) {
		union := func(key string) (mask uint64) {
			for _, item := range driver.ParseInfo(answer).List(key) {
				digits, _, _ := strings.Cut(item, ":")
				bits, _ := strconv.ParseUint(digits, 10, 64)
				mask |= bits
			}
			return mask
		}
		// The prose adds the transfer bits, and features that have no column.
		m := want[f.Name]
		if m.always&sampled != 0 {
			m.always |= transfer
		}
		if m.conditional&sampled != 0 {
			m.conditional |= transfer
		}
		if got := (masks{union("required"), union("conditional") & columns}); got != m {
			t.Errorf("%s: the masks are %#x, want %#x", f.Name, got, m)
		}
	})
}
