package vkfmtgen_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func replacing(old, new string) func(string) string {
	return func(s string) string { return strings.ReplaceAll(s, old, new) }
}

func recoding(e encoding.Encoding) func(string) string {
	return func(s string) string {
		s, _ = encoding.ReplaceUnsupported(e.NewEncoder()).String(strings.ReplaceAll(s, "\n", "\r\n"))
		return s
	}
}

var descriptionItem = regexp.MustCompile(`(?m)^  \* ename:VK_FORMAT_\w+\s+specifies.*(?:\n    .*)*`)

// rewrapping puts separator between the words of each description.
func rewrapping(separator string) func(string) string {
	return func(s string) string {
		return descriptionItem.ReplaceAllStringFunc(s, func(item string) string { return "* " + strings.Join(strings.Fields(item)[1:], separator) })
	}
}

func numbering(s string) string {
	var b strings.Builder
	for i, line := range strings.Split(strings.TrimSuffix(s, "\n"), "\n") {
		fmt.Fprintf(&b, "%d0a1b2c3dSacme_ci%s\n", i+1, line)
	}
	return b.String()
}

var (
	withMark     = func(s string) string { return "\uFEFF" + s }
	littleEndian = recoding(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))
	bigEndian    = recoding(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM))
	windows      = func(s string) string { return recoding(charmap.Windows1252)(strings.ReplaceAll(s, "{times}", "×")) }
	attribute    = regexp.MustCompile(`(\s\w+)="([^"']*)"`)
)

// forms are what editors, shells and browsers make of the two files.
var forms = map[string]struct{ xml, chapter func(string) string }{
	"byte-order mark":             {withMark, withMark},
	"UTF-16LE":                    {littleEndian, littleEndian},
	"UTF-16BE":                    {bigEndian, bigEndian},
	"Windows-1252":                {func(s string) string { return windows(replacing("<comment>", "<comment>©")(s)) }, windows},
	"CRLF":                        {replacing("\n", "\r\n"), replacing("\n", "\r\n")},
	"trailing blanks":             {replacing("\n", " \t\n"), replacing("\n", " \t\n")},
	"non-breaking spaces":         {replacing("    ", "\u00A0 \u00A0 "), replacing(" ", "\u00A0")},
	"long lines":                  {replacing("\n", " "), rewrapping(" ")},
	"short lines":                 {replacing(`" `, "\"\n"), rewrapping("\n\t")},
	"single quotes, line numbers": {func(s string) string { return attribute.ReplaceAllString(s, "$1 = '$2'") }, numbering},
	"comments": {
		replacing("<formats>", `<!-- </registry> --><formats><![CDATA[<format name="VK_FORMAT_GHOST"/></formats>]]>`),
		replacing("\n--\n", "\n--\n// * ename:VK_FORMAT_GHOST specifies nothing.\n////\n|====\n////\n"),
	},
}

// checkSame compares the models, descriptions included, and what was cross-checked.
func checkSame(t *testing.T, clean, got *vkfmtgen.Result) {
	t.Helper()
	if diff := cmp.Diff(clean.Spec, got.Spec); diff != "" {
		t.Errorf("(-clean +got):\n%.2000s", diff)
	}
	if a, b := clean.Report, got.Report; a.Facts != b.Facts || len(a.Findings) != len(b.Findings) {
		t.Errorf("%d facts and %d findings, want %d and %d", b.Facts, len(b.Findings), a.Facts, len(a.Findings))
	}
}

func checkForms(t *testing.T, files testenv.Files) {
	clean := loadClean(t, vkfmtgen.Input{Dir: files.Dir(t)})
	for name, form := range forms {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			changed := testenv.Files{XML: form.xml(files.XML), Chapter: form.chapter(files.Chapter)}
			if changed.XML == files.XML || changed.Chapter == files.Chapter {
				t.Fatal("the form changes nothing")
			}
			checkSame(t, clean, loadClean(t, vkfmtgen.Input{Dir: changed.Dir(t)}))
		})
	}
}

func TestFormsOfTheExample(t *testing.T) { checkForms(t, testenv.Example(t)) }

func TestFormsOfTheNewestRelease(t *testing.T) { checkForms(t, testenv.Release(t, testenv.Newest)) }

func TestChapterFromACodeBrowser(t *testing.T) {
	in := vkfmtgen.Input{Dir: testenv.Data(t, "spec", "1.3.275")}
	clean := loadClean(t, in)
	in.Chapter = testenv.Data(t, "samples", "chapter-1.3.275-from-code-browser.txt")
	checkSame(t, clean, loadClean(t, in))
}
