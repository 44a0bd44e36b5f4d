package validate_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

// ruleFor maps the facts of spec-mistakes.tsv to the rule that must report them.
var ruleFor = map[string]string{
	"component order": "component-order", "component[1].name": "component-order", "component[R].bits": "component-bits",
	"component[*].numericFormat": "component-numeric", "component[A].numericFormat": "component-numeric",
	"texelsPerBlock": "texel-count", "byte mapping table name": "unknown-name", "FP encoding table": "float-encoding",
	"16-bit mapping table, bit index row": "bit-index", "16-bit mapping table": "table-gap", "description total size": "block-size",
}

func patch(release string) (n int) {
	fmt.Sscanf(release[strings.LastIndex(release, ".")+1:], "%d", &n)
	return n
}

// listedMistakes returns "file rule format" for each mistake that the oracle has for a release.
func listedMistakes(t *testing.T, release string) []string {
	var list []string
	for _, row := range testenv.Oracle(t, "spec-mistakes.tsv") {
		if patch(release) < patch(row["first_release"]) || patch(release) > patch(row["last_release"]) {
			continue
		}
		for format := range strings.SplitSeq(row["formats"], ",") {
			if patch(release) <= 281 {
				format = strings.Replace(format, "SFIXED5", "S10_5", 1)
			}
			list = append(list, strings.Replace(row["file"], "chapter", "formats.adoc", 1)+" "+ruleFor[row["fact"]]+" "+format)
		}
	}
	// The oracle lacks the mistakes that only the oldest releases, or a short run of them, have.
	for _, m := range []struct {
		first, last int
		mistake     string
	}{
		{199, 202, "vk.xml block-size VK_FORMAT_ETC2_R8G8B8A8_UNORM_BLOCK"},
		{199, 202, "vk.xml block-size VK_FORMAT_ETC2_R8G8B8A8_SRGB_BLOCK"},
		{199, 200, "vk.xml component-plane VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16"},
		{260, 267, "formats.adoc self-consistency VK_FORMAT_A8_UNORM_KHR"},
	} {
		if patch(release) >= m.first && patch(release) <= m.last {
			list = append(list, m.mistake)
		}
	}
	return list
}

func checkFindings(t *testing.T, report *validate.Report, want []string) {
	t.Helper()
	var got []string
	for _, f := range report.Findings {
		got = append(got, f.Positions[0].File+" "+f.Rule+" "+f.Format)
		if !f.Known {
			t.Errorf("not in the built-in baseline: %s", f)
		}
	}
	if diff := cmp.Diff(want, got, cmpopts.SortSlices(strings.Compare)); diff != "" || report.Hint != "" {
		t.Errorf("%s (-listed +reported):\n%s", report.Hint, diff)
	}
}

// checkLayouts compares the formats that an older release shares with the newest.
func checkLayouts(t *testing.T, old, newest *model.Spec) {
	t.Helper()
	layout := func(f *model.Format) model.Format {
		return model.Format{
			Class: f.Class, BlockSize: f.BlockSize, BlockExtent: f.BlockExtent, TexelsPerBlock: f.TexelsPerBlock, WordBits: f.WordBits,
			Compression: f.Compression, Chroma: f.Chroma, Components: slices.Clone(f.Components), Padding: f.Padding, Exponent: f.Exponent, Planes: f.Planes,
		}
	}
	for _, f := range old.Formats {
		want := layout(newest.Format(f.Name))
		if strings.Contains(f.Name, "_S10_5_") {
			want.Components[0].Numeric = model.SINT
			want.Components[1].Numeric = model.SINT
		}
		if diff := cmp.Diff(want, layout(f)); diff != "" {
			t.Errorf("%s (-newest +this):\n%s", f.Name, diff)
		}
	}
}

func TestPublishedReleases(t *testing.T) {
	newest, _ := run(t, testenv.Release(t, testenv.Newest))
	used := map[validate.Key]bool{}
	for _, release := range testenv.Releases(t) {
		files := testenv.Release(t, release)
		t.Run(release, func(t *testing.T) {
			spec, report := run(t, files)
			checkFindings(t, report, listedMistakes(t, release))
			checkLayouts(t, spec, newest)
			for _, f := range report.Findings {
				used[f.Key] = true
			}
		})
		t.Run(release+" without the chapter", func(t *testing.T) {
			spec, report := run(t, testenv.Files{XML: files.XML})
			checkFindings(t, report, slices.DeleteFunc(listedMistakes(t, release), func(m string) bool { return !strings.HasPrefix(m, "vk.xml") }))
			checkLayouts(t, spec, newest)
		})
	}
	for _, e := range validate.Published().Entries {
		// No release at hand is from the three that have both this name and its mistake.
		if !used[e.Key] && e.Format != "VK_FORMAT_R16G16_S10_5_NV" {
			t.Errorf("no release has the built-in entry %s", e.Key)
		}
	}
}

func TestDocsListTheStandingMistakes(t *testing.T) {
	_, report := run(t, testenv.Release(t, testenv.Newest))
	page := testenv.Read(t, testenv.Root("docs", "spec-mistakes.md"))
	for _, f := range report.Findings {
		if row := fmt.Sprintf("| `%s` | %d |", model.ShortName(f.Format), f.Positions[0].Line); !strings.Contains(page, row) {
			t.Errorf("docs/spec-mistakes.md has no row %s", row)
		}
	}
}
