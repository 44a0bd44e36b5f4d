package vkfmtgen_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	golang "github.com/vkfmtgen/vkfmtgen/emit/go"
	"github.com/vkfmtgen/vkfmtgen/emit/markdown"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

var emitters = []emit.Emitter{golang.Emitter{}, emitc.Emitter{}, markdown.Emitter{}, emit.JSON{}}

func load(t testing.TB, in vkfmtgen.Input) *vkfmtgen.Result {
	t.Helper()
	result, err := vkfmtgen.Load(t.Context(), in)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// loadClean is load for an input that must give nothing new.
func loadClean(t testing.TB, in vkfmtgen.Input) *vkfmtgen.Result {
	t.Helper()
	result := load(t, in)
	if r := result.Report; r.New(validate.Error)+r.New(validate.Warning) > 0 || r.Hint != "" {
		t.Fatalf("%s\n%.3000v", r.Hint, r.Findings)
	}
	return result
}

func TestBuiltinIsCurrent(t *testing.T) {
	fresh := variants.Emit(t, emit.JSON{}, loadClean(t, vkfmtgen.Input{Dir: testenv.Data(t, "spec", testenv.Newest), NoHistory: true}).Spec, emit.Options{})
	if diff := cmp.Diff(testenv.Read(t, "model/builtin/model.json"), fresh); diff != "" {
		t.Errorf("the built-in model is stale; see docs/contributing.md (-file +generated):\n%.4000s", diff)
	}
}

// checkRoundTrip generates every output from the files, and again from their JSON model.
func checkRoundTrip(t *testing.T, dir string) {
	spec := loadClean(t, vkfmtgen.Input{Dir: dir}).Spec
	stored := loadClean(t, vkfmtgen.Input{Model: testenv.Write(t, "model.json", variants.Full(t, emit.JSON{}, spec))}).Spec
	for _, e := range emitters {
		if diff := cmp.Diff(variants.Full(t, e, spec), variants.Full(t, e, stored)); diff != "" {
			t.Errorf("%T (-files +model):\n%.2000s", e, diff)
		}
	}
}

func TestExampleGenerates(t *testing.T) { checkRoundTrip(t, testenv.Example(t).Dir(t)) }

func TestReleasesGenerate(t *testing.T) {
	testenv.Exhaustive(t)
	for _, release := range testenv.Releases(t) {
		t.Run(release, func(t *testing.T) { checkRoundTrip(t, testenv.ReleaseDir(t, release)) })
	}
}

func TestFolders(t *testing.T) {
	files := testenv.Example(t)
	for registry, chapter := range map[string]string{
		"xml/vk.xml": "chapters/formats.txt", "vk.xml": "formats.adoc", "registry/vk.xml": "", "x86_64/share/vulkan/registry/vk.xml": "",
	} {
		dir := t.TempDir()
		want := []string{testenv.WriteIn(t, dir, registry, files.XML)}
		if chapter != "" {
			want = append(want, testenv.WriteIn(t, dir, chapter, files.Chapter))
		}
		if got := loadClean(t, vkfmtgen.Input{Dir: dir}); !cmp.Equal(got.Files, want) || got.Spec.HasSupport != (chapter != "") {
			t.Errorf("read %v, want %v", got.Files, want)
		}
	}
}

func TestWrongFiles(t *testing.T) {
	files := testenv.Example(t)
	file := func(text string) string { return testenv.Write(t, "f", text) }
	xml := file(files.XML)
	chapter := file(files.Chapter)
	page := file("<!DOCTYPE html>\n<html><body>vk.xml</body></html>")
	json := testenv.Read(t, "model/testdata/schema-1.json")
	withChapter := func(text string) vkfmtgen.Input { return vkfmtgen.Input{XML: xml, Chapter: file(text)} }
	noFormats, _, _ := strings.Cut(files.XML, "<formats>")
	for _, c := range []struct {
		in            vkfmtgen.Input
		cause, remedy string
	}{
		{vkfmtgen.Input{XML: chapter, Chapter: xml}, "this is the Formats chapter", "swapped"},
		{vkfmtgen.Input{Chapter: xml}, "this is XML", "--xml"},
		{vkfmtgen.Input{XML: page}, "saved web page", "raw file"},
		{vkfmtgen.Input{XML: xml, Chapter: page}, "saved web page", "raw file"},
		{vkfmtgen.Input{Model: page}, "saved web page", "raw file"},
		{vkfmtgen.Input{XML: file(`<registry><enums name="StdVideoTint"><enum name="A" value="0"/></enums></registry>`)}, "video.xml", "use xml/vk.xml"},
		{vkfmtgen.Input{XML: file(`<registry><feature api="gl" name="GL_VERSION_1_0" number="1.0"/></registry>`)}, "gl.xml", "use xml/vk.xml"},
		{vkfmtgen.Input{XML: file("")}, "empty", "use xml/vk.xml"},
		{vkfmtgen.Input{XML: file(json)}, "this is JSON", "--model"},
		{vkfmtgen.Input{XML: file(files.XML[:5000])}, "truncated", "fetch it again"},
		{vkfmtgen.Input{XML: file(noFormats + "</registry>")}, "1.1.7 has no <formats>", "1.2.199"},
		{withChapter("\n"), "empty", "use chapters/formats.adoc"},
		{withChapter(files.Chapter[:2000]), "f:9: unclosed block", "truncated"},
		{withChapter(testenv.Replace(t, files.Chapter, "endif::VK_ACME_numbers[]\n", "")), "f:91: unclosed conditional", "add endif::VK_ACME_numbers[]"},
		{withChapter(testenv.Replace(t, files.Chapter, "A boolean\n|====", "A boolean")), "f:117: unclosed table", "add |===="},
		{vkfmtgen.Input{Model: xml}, "this is XML", "--xml"},
		{vkfmtgen.Input{Model: file(json[:999])}, "not a whole JSON model", "--lang=json"},
		{vkfmtgen.Input{Model: file(`{"schema": 9}`)}, "schema 9", "update vkfmtgen"},
		{vkfmtgen.Input{Model: file(testenv.Replace(t, json, `"numeric": "SNORM"`, `"numeric": "UNORM"`))}, "contradicts itself", "--lang=json"},
		{vkfmtgen.Input{Dir: t.TempDir()}, "no vk.xml here", "--xml"},
		{vkfmtgen.Input{Dir: xml}, "this is a file", "--xml"},
		{vkfmtgen.Input{Dir: filepath.Dir(xml), XML: xml}, "only one", "--spec"},
		{vkfmtgen.Input{Release: "../1.2.3"}, "is no release", "three numbers"},
	} {
		_, err := vkfmtgen.Load(t.Context(), c.in)
		if err == nil || !strings.Contains(err.Error(), c.cause) || !strings.Contains(err.Error(), c.remedy) || strings.Contains(err.Error(), "\n") {
			t.Errorf("got %v, want one line with %q and %q", err, c.cause, c.remedy)
		}
	}
}

func checkHint(t *testing.T, files testenv.Files) {
	t.Helper()
	if hint := load(t, vkfmtgen.Input{Dir: files.Dir(t)}).Report.Hint; !strings.Contains(hint, "different releases") {
		t.Errorf("the hint is %q", hint)
	}
}

func TestMixedExamples(t *testing.T) {
	files := testenv.Example(t)
	checkHint(t, testenv.Files{XML: testenv.Replace(t, files.XML, `<extension name="VK_ACME_numbers"`, `<extension name="VK_ACME_reserved_902"`), Chapter: files.Chapter})
	before, _, _ := strings.Cut(files.Chapter, "ifdef::VK_ACME_numbers[]")
	_, after, _ := strings.Cut(files.Chapter, "endif::VK_ACME_numbers[]\n")
	checkHint(t, testenv.Files{XML: files.XML, Chapter: before + after})
	checkHint(t, testenv.Files{XML: files.XML, Chapter: strings.ReplaceAll(files.Chapter, "_BLOCK_ACME", "_BLOCK")})
}

func TestMixedReleases(t *testing.T) {
	releases := testenv.Releases(t)
	// The two oldest have the same formats, so nothing tells them apart.
	for i := 2; i < len(releases); i++ {
		old := testenv.Release(t, releases[i-1])
		new := testenv.Release(t, releases[i])
		checkHint(t, testenv.Files{XML: old.XML, Chapter: new.Chapter})
		checkHint(t, testenv.Files{XML: new.XML, Chapter: old.Chapter})
	}
}

func TestChapterAlone(t *testing.T) {
	const description = "* ename:VK_FORMAT_R8_UINT specifies a 16-bit format with a single 8-bit R component.\n"
	report := load(t, vkfmtgen.Input{Chapter: testenv.Write(t, "f", description)}).Report
	if len(report.Findings) != 1 || report.Findings[0].Rule != "block-size" {
		t.Errorf("got %v", report.Findings)
	}
}

func TestReferencePage(t *testing.T) {
	path := testenv.Data(t, "samples", "vkformat-reference-page.txt")
	loadClean(t, vkfmtgen.Input{Chapter: path})
	page := testenv.Replace(t, testenv.Read(t, path), "VK_FORMAT_R8_SNORM = 10", "VK_FORMAT_R8_SNORM = 1000")
	page = testenv.Replace(t, page, "bits 4..7", "bits 4..8")
	var rules []string
	for _, f := range load(t, vkfmtgen.Input{Chapter: testenv.Write(t, "page", page)}).Report.Findings {
		if !f.Known {
			rules = append(rules, f.Rule)
		}
	}
	if want := []string{"enum-value", "component-place"}; !cmp.Equal(rules, want) {
		t.Errorf("got %v, want %v", rules, want)
	}
}

// FuzzModel holds the promise that emitters can rely on a model that loads.
func FuzzModel(f *testing.F) {
	f.Add(testenv.Read(f, "model/testdata/schema-1.json"))
	f.Add(`{"schema":1,"formats":[{"name":"VK_FORMAT_Z","value":1,"class":"z","blockSize":1,"blockExtent":[1,1,1],"texelsPerBlock":1,` +
		`"wordBits":8,"encoding":"","components":[{"name":"R","bits":6,"numeric":"UFLOAT"},{"name":"S","bits":2,"numeric":"SRGB","offset":6}]}]}`)
	f.Fuzz(func(t *testing.T, source string) {
		spec, err := model.Decode("m", []byte(source))
		if err != nil {
			return
		}
		if _, err := model.Decode("m", []byte(variants.Full(t, emit.JSON{}, spec))); err != nil {
			t.Errorf("it cannot be read again: %v", err)
		}
		for _, e := range emitters {
			if _, err := e.Emit(spec, emit.Options{Texels: true}); err != nil && !strings.Contains(err.Error(), " be named ") {
				t.Errorf("%T: %.500v", e, err)
			}
		}
	})
}
