package validate_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func TestRangesAsEditorsMistypeThem(t *testing.T) {
	for _, form := range []string{"A-B", "A to B", "B..A", "A–B", "A — B", "A .. B", "A...B", "A…B", "A through\n    B", "B:A", "A--B"} {
		for ends, want := range map[[2]string][]string{
			{"5", "7"}: nil,
			{"3", "7"}: {`error component-place R3G3B2_UNORM_PACK8_ACME "component[R].bitRange in the description" 3..7 -> 5..7`},
		} {
			typed := strings.NewReplacer("A", ends[0], "B", ends[1]).Replace(form)
			files := testenv.Example(t)
			files.Chapter = testenv.Replace(t, files.Chapter, "at bits 5..7", "at bits "+typed)
			if _, report := run(t, files); !cmp.Equal(briefs(report), want) {
				t.Errorf("%q: got %q", typed, briefs(report))
			}
		}
	}
}

func TestGuardsOfRows(t *testing.T) {
	clean, _ := run(t, testenv.Example(t))
	const (
		support = "| ename:VK_FORMAT_G8R8A8_SRGB_ACME            | {sym1} |        |        |\n"
		bits    = "16+^h|ename:VK_FORMAT_R6G5B5_UNORM_PACK16\n"
		bytes   = "3+^|R 2+>s|ename:VK_FORMAT_R24_UINT_ACME\n"
	)
	for _, c := range []struct{ row, guard, want string }{
		{support, "VK_ACME_video", `error guard G8R8A8_SRGB_ACME "guard in the tables of mandatory support" VK_ACME_video`},
		{bytes, "VK_ACME_red", `error guard R24_UINT_ACME "guard in the byte mapping table" VK_ACME_red`},
		{bits, "VK_ACME_video", `error guard R6G5B5_UNORM_PACK16 "guard in the bit mapping table" VK_ACME_video`},
		{bits, "VK_ACME_red", `error guard R6G5B5_UNORM_PACK16 "guard in the bit mapping table" VK_ACME_red`},
		{bits, "VK_VERSION_1_1,VK_ACME_red", ""},
	} {
		files := testenv.Example(t)
		files.Chapter = testenv.Replace(t, files.Chapter, c.row, "ifdef::"+c.guard+"[]\n"+c.row+"endif::[]\n")
		spec, report := run(t, files)
		if got := strings.Join(briefs(report), "\n"); got != c.want {
			t.Errorf("%s: got %s, want %s", c.guard, got, c.want)
		}
		if encode(t, spec) != encode(t, clean) {
			t.Errorf("%s: the wrong guard changes the model", c.guard)
		}
	}
}

func TestFormatOfADisabledExtension(t *testing.T) {
	files := testenv.Example(t)
	before, after, _ := strings.Cut(files.XML, `<extension name="VK_ACME_video"`)
	files.XML = before + `<extension name="VK_ACME_video"` + testenv.Replace(t, after, `supported="vulkan`, `supported="disabled" was="`)
	_, report := run(t, files)
	want := fmt.Sprintf(`its extension VK_ACME_video has supported="disabled" (vk.xml:%d)`, 1+strings.Count(before, "\n"))
	if !strings.Contains(report.Hint, want) || len(report.Findings) == 0 {
		t.Errorf("the hint is %q, with %d findings", report.Hint, len(report.Findings))
	}
	for _, f := range report.Findings {
		if !strings.Contains(f.Message, want) {
			t.Error(f)
		}
	}
}
