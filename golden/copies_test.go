package golden

import (
	"cmp"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/internal/driver"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestKnownAnswers(t *testing.T) {
	inEveryLanguage(t, func(t *testing.T, l driver.Program, spec *model.Spec) { checkKnown(t, l, spec, knownCopies) })
}

func TestCopyOracles(t *testing.T) { inEveryLanguage(t, checkCopyOracles) }

// known is a request about a format, and its answer.
type known struct{ verb, format, args, want string }

func checkKnown(t *testing.T, l driver.Program, spec *model.Spec, cases []known) {
	driver.AskEach(t, l, cases, func(k known) string {
		words := []any{k.verb}
		for name := range strings.FieldsSeq(k.format) {
			words = append(words, spec.Format(model.FormatPrefix+name).Value)
		}
		return driver.Request(append(words, k.args)...)
	}, func(k known, got string) {
		if got != k.want {
			t.Errorf("%s %s %s = %q, want %q", k.verb, k.format, k.args, got, k.want)
		}
	})
}

var knownCopies = []known{
	{"region", "R8G8B8A8_UNORM", "1 1024 1024 1 1 2048 0 0", "8384512"},
	{"region", "R8G8B8A8_UNORM", "1 2 2 1 1 4 0 0", "24"},
	{"region", "R8G8B8A8_UNORM", "1 2 2 1 1 4 0 -24", "no"},
	{"region", "R8G8B8A8_UNORM", "1 2 2 1 4294967295 0 0 0", "no"},
	{"region", "R8G8B8A8_UNORM", "1 1 1 1 1 536870912 0 0", "no"},
	{"region", "R8G8B8A8_UNORM", "2 2 2 1 1 0 0 0", "no"},
	{"region", "R8G8B8A8_UNORM", "1 4294967295 4294967295 1 1 0 0 0", "no"},
	{"region", "PVRTC1_4BPP_UNORM_BLOCK_IMG", "1 4 4 1 1 0 0 0", "8"},
	{"size", "PVRTC1_4BPP_UNORM_BLOCK_IMG", "4 4 1 0 1", "32 3 32 1:1000054001:4x4x1:16:32:0:32"},
	{"size", "PVRTC1_4BPP_UNORM_BLOCK_IMG", "256 256 1 8 1", "32 9 43776 1:1000054001:1x1x1:16:32:0:32"},
	{"size", "PVRTC2_4BPP_UNORM_BLOCK_IMG", "4 4 1 0 1", "8 3 8 1:1000054003:4x4x1:8:8:0:8"},
	{"row", "R32_UINT", "1 10 256", "64 4"},
	{"row", "BC3_UNORM_BLOCK", "1 4 256", "64 16"},
	{"row", "R32G32B32_SFLOAT", "1 4 256", "64 12"},
	{"row", "R8G8B8_UNORM", "1 5 4", "8 3"},
	{"row", "ASTC_10x10_UNORM_BLOCK", "1 64 0", "70 16"},
	{"row", "S8_UINT", "4 0 0", "no 4"},
	{"plan", "D16_UNORM_S8_UINT", "3 3 1 1 1 0 0", "2 29 0:2@0:3x3x1:1:0 0:4@20:3x3x1:1:0"},
	{"plan", "G8_B8R8_2PLANE_444_UNORM", "3 3 1 1 1 0 0", "1 28 0:16@0:3x3x1:1:0 0:32@10:3x3x1:1:0"},
	{"plan", "R8G8B8_UNORM", "5 2 1 2 2 16 4", "3 114 0:1@0:5x2x1:2:8 1:1@96:2x1x1:2:4"},
	{"plan", "G8_B8R8_2PLANE_420_UNORM", "64 64 1 2 1 0 0", "1no"},
	{"plan", "G8_B8R8_2PLANE_420_UNORM", "64 64 2 1 1 0 0", "nono"},
	{"plan", "G8_B8R8_2PLANE_420_UNORM", "64 63 1 1 1 0 0", "nono"},
	{"plan", "R8_UNORM", "4 4 4 1 2 0 0", "3no"},
	{"copy", "BC7_UNORM_BLOCK BC3_UNORM_BLOCK", "10 6 1", "1 10x6x1"},
	{"copy", "BC7_UNORM_BLOCK ASTC_8x8_UNORM_BLOCK", "8 8 1", "0no"},
	{"copy", "BC6H_UFLOAT_BLOCK R32G32B32A32_UINT", "512 512 1", "1 128x128x1"},
	{"copy", "R32G32_UINT BC1_RGB_UNORM_BLOCK", "3 2 1", "1 12x8x1"},
	{"copy", "R32G32_UINT BC1_RGB_UNORM_BLOCK", "1073741824 2 1", "1no"},
	// In the specification's formula, a mantissa of 0.5 and one of 2.5 both round up.
	{"encode", "E5B9G9R9_UFLOAT_PACK32", "1065353216 989855744 1008730112 0", "00030c80"},
}

func checkCopyOracles(t *testing.T, l driver.Program, spec *model.Spec) {
	value := func(name string) int32 { return spec.Format(model.FormatPrefix + name).Value }
	driver.AskEach(t, l, testenv.Oracle(t, "copy-regions.tsv"), func(r row) string {
		return driver.Request("region", value(r["format"]), r["aspect"], r["width"], r["height"], r["depth"], r["layers"], r["row_length"], r["image_height"], 0)
	}, func(r row, got string) {
		if got != strings.Replace(r["bytes"], "illegal", "no", 1) {
			t.Errorf("%v: got %s", r, got)
		}
	})
	driver.AskEach(t, l, testenv.Oracle(t, "image-copies.tsv"), func(r row) string {
		return driver.Request("copy", value(r["source_format"]), value(r["destination_format"]), 1, 1, 1)
	}, func(r row, got string) {
		if (got[0] == '1') != (r["legal"] == "true") {
			t.Errorf("%v: got %s", r, got)
		}
	})
	alignments := map[string]string{}
	for _, r := range testenv.Oracle(t, "copy-offsets.tsv") {
		alignments[driver.Request("row", value(r["format"]), r["aspect"], 1, 0)] = r["alignment"]
	}
	var requests []string
	for i := range 0x48 * len(spec.Formats) {
		requests = append(requests, driver.Request("row", spec.Formats[i/0x48].Value, i%0x48, 1, 0))
	}
	for i, got := range l.Ask(t, requests) {
		if want := cmp.Or(alignments[requests[i]], "0"); strings.Fields(got)[1] != want {
			t.Errorf("%s = %s, want the alignment %s", requests[i], got, want)
		}
	}
}
