package validate_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// withRule adds text to the section on required support. $F is a feature and $V a format that lacks it.
func withRule(t *testing.T, text string) testenv.Files {
	const next = "[[format-feature-dependent-usage-flags]]"
	text = strings.NewReplacer("$F", "ename:VK_FORMAT_FEATURE_PAINT_BIT", "$V", "ename:VK_FORMAT_A16_SNORM_ACME",
		"$D", "<<features-deep, pname:deep>>").Replace(text)
	files := testenv.Example(t)
	files.Chapter = testenv.Replace(t, files.Chapter, next, text+"\n\n"+next)
	return files
}

func TestOnlyWholeSentencesPromise(t *testing.T) {
	for _, text := range []string{
		"Unless the device is a tiler, $F must: be supported for $V.",
		"When $D is supported, $F must: be supported for $V.",
		"$F must: be unset for $V.",
		"$F must: not be supported for $V.",
		"$F should: be supported for $V.",
		"$F must: be supported for $V on Tuesdays.",
		"$F must: be supported for $V or ename:VK_FORMAT_R24_UINT_ACME.",
		"$F must: be supported in pname:linearTilingFeatures for $V.",
		"If $D is not supported, $F must: be supported for $V.",
		"If $D is supported and <<features-wide>> is supported, $F must: be supported for $V.",
		"If `apiext:VK_ACME_unknown` is supported, $F must: be supported for $V.",
		"$F must: be supported for all but the following formats:\n\n* $V",
		"$F must: be supported for the following formats:\n\n* $V, on tilers",
		"$F must: be supported for the following formats:\n\n* $V\n** only on tilers",
		"On tilers:\n\n* $F must: be supported for $V.",
	} {
		spec, report := run(t, withRule(t, text))
		if got := required(spec, "A16_SNORM_ACME"); got != nil || len(report.Findings) != 1 || report.Findings[0].Rule != "unread" {
			t.Errorf("%q promises %q, with the findings %q", text, got, briefs(report))
		}
	}
}

func TestSentencesThatPromise(t *testing.T) {
	for text, want := range map[string]string{
		"$F must: be supported for $V.":                                                                         "optimal PAINT",
		"ename:VK_FORMAT_FEATURE_MESH_BUFFER_BIT must: be supported for $V.":                                    "buffer MESH_BUFFER",
		"If $D is enabled, $F must: be supported for $V.":                                                       "optimal PAINT if deep",
		"$F must: be supported for $V if `apiext:VK_ACME_video` is supported.":                                  "optimal PAINT if VK_ACME_video",
		"ifdef::VK_ACME_video[]\nifdef::VK_ACME_sharpen[]\n$F must: be supported for $V.\nendif::[]\nendif::[]": "optimal PAINT if VK_ACME_sharpen with VK_ACME_video",
		"$F must: be supported for the following formats:\n\nifdef::VK_ACME_video[]\n* $V\nendif::[]":           "optimal PAINT if VK_ACME_video",
	} {
		spec, report := run(t, withRule(t, text))
		if got := required(spec, "A16_SNORM_ACME"); !slices.Equal(got, []string{want}) || len(report.Findings) > 0 {
			t.Errorf("%q promises %q, with the findings %q", text, got, briefs(report))
		}
	}
}

func TestUnclearNoteIsOneFinding(t *testing.T) {
	spec, report := run(t, slip{after: "Cells marked {sym3}", old: " if ", new: " unless "}.apply(t, testenv.Example(t)))
	got := required(spec, "R3G3B2_UNORM_PACK8_ACME")
	if !slices.Equal(got, []string{"optimal SAMPLED_IMAGE", "optimal UPLOAD"}) || len(report.Findings) != 1 {
		t.Errorf("got %q and %q", got, briefs(report))
	}
}

func checkEqualAsciiDoc(t *testing.T, files testenv.Files) {
	clean, cleanReport := run(t, files)
	replace := func(pattern, with string) func(string) string {
		return func(text string) string { return regexp.MustCompile(pattern).ReplaceAllString(text, with) }
	}
	for name, edit := range map[string]func(string) string{
		"hyphens":   replace(`(?m)^( *)\* `, "$1- "),
		"dots":      replace(`(?m)^( *)\* `, "$1. "),
		"numbers":   replace(`(?m)^( *)\* `, "${1}1. "),
		"short ids": replace(`(?m)^\[\[([\w-]+)\]\]$`, "[#$1]"),
		"named ids": replace(`(?m)^\[\[([\w-]+)\]\]$`, `[id="$1"]`),
		"lower case": func(text string) string {
			return regexp.MustCompile(`(?m)^ifn?def::[^\[]+`).ReplaceAllStringFunc(text, strings.ToLower)
		},
	} {
		spec, report := run(t, testenv.Files{XML: files.XML, Chapter: edit(files.Chapter)})
		if diff := cmp.Diff(briefs(cleanReport), briefs(report)); diff != "" || encode(t, spec) != encode(t, clean) {
			t.Errorf("%s change the model or the findings\n%.2000s", name, diff)
		}
	}
}

func TestEqualAsciiDoc(t *testing.T) { checkEqualAsciiDoc(t, testenv.Example(t)) }

func TestEqualAsciiDocInARelease(t *testing.T) {
	checkEqualAsciiDoc(t, testenv.Release(t, testenv.Newest))
}
