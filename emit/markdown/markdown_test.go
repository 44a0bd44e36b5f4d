package markdown

import (
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	htmlrenderer "github.com/yuin/goldmark/renderer/html"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

// render lets raw HTML through, so that any in the page shows.
func render(t *testing.T, page string) string {
	var out strings.Builder
	if err := goldmark.New(goldmark.WithExtensions(extension.GFM), goldmark.WithRendererOptions(htmlrenderer.WithUnsafe())).Convert([]byte(page), &out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

var (
	tag       = regexp.MustCompile(`<[^>]*>`)
	heading   = regexp.MustCompile(`<h\d>(.*)</h\d>`)
	link      = regexp.MustCompile(`href="#([^"]*)"`)
	notInSlug = regexp.MustCompile(`[^\w -]`)
)

func checkPage(t *testing.T, page string) {
	if len(page) > 500_000 {
		t.Errorf("GitHub does not display %d bytes", len(page))
	}
	rendered := render(t, page)
	anchors := map[string]bool{}
	for _, m := range heading.FindAllStringSubmatch(rendered, -1) {
		// This is how GitHub names a heading.
		anchors[strings.ToLower(strings.ReplaceAll(notInSlug.ReplaceAllString(tag.ReplaceAllString(m[1], ""), ""), " ", "-"))] = true
	}
	links := link.FindAllStringSubmatch(rendered, -1)
	for _, m := range links {
		if !anchors[m[1]] {
			t.Errorf("the link to %s is broken", m[1])
		}
	}
	if rows := strings.Count(page, "\n| "); len(links) == 0 || rows != strings.Count(rendered, "<tr>") {
		t.Errorf("there are %d links, and %d of %d rows are in tables", len(links), strings.Count(rendered, "<tr>"), rows)
	}
}

func TestVariantsRender(t *testing.T) { variants.Each(t, Emitter{}, checkPage) }

func TestTextStaysText(t *testing.T) {
	page := func(text string) string {
		return render(t, variants.Emit(t, Emitter{}, variants.WithText(t, text), emit.Options{SpecDocs: true}))
	}
	plain := page("plain text")
	for _, text := range []string{variants.Hostile, "# a", "- a", "1. a", "12) a", "> a", "===", "    a", "~~a~~ _b_ **c**", "![a](b)", "&copy; a", "``` a", "| a |", "[a]: b"} {
		got := page(text)
		if strings.Join(tag.FindAllString(got, -1), "") != strings.Join(tag.FindAllString(plain, -1), "") {
			t.Errorf("%q changes the structure of the page", text)
		}
		if text != variants.Hostile && !strings.Contains(html.UnescapeString(got), "<p>"+strings.TrimSpace(text)+"</p>") {
			t.Errorf("%q is not shown as it is", text)
		}
	}
}

func TestQuotedDescriptions(t *testing.T) {
	for _, release := range testenv.Releases(t) {
		spec := variants.Load(t, vkfmtgen.Input{Dir: testenv.ReleaseDir(t, release)})
		page := variants.Emit(t, Emitter{}, spec, emit.Options{SpecDocs: true})
		checkPage(t, page)
		if !strings.Contains(page, "⌊iG × 0.5⌋ = iB = iR") || !strings.Contains(page, "The Khronos Group Inc. Licensed under CC-BY-4.0") {
			t.Errorf("%s lacks the formula or the attribution", release)
		}
		for _, f := range spec.Formats {
			if markup := regexp.MustCompile(`\w:\w|[{}\\^#]|<<|\[formats| _| \.|  `).FindString(f.Description); markup != "" || !strings.HasPrefix(f.Description, f.Name) {
				t.Errorf("%s: %q is left in %s", release, markup, f.Description)
			}
		}
	}
}

func TestSupportMatrix(t *testing.T) {
	page := variants.Emit(t, Emitter{}, variants.Load(t, vkfmtgen.Input{}), emit.Options{})
	_, buffers, _ := strings.Cut(page, "### Buffers\n\n")
	buffers, _, _ = strings.Cut(buffers, "\n\n")
	if !strings.HasPrefix(buffers, "| Format | `UNIFORM_TEXEL_BUFFER` |") || !strings.Contains(buffers, "(#vk_format_r8_unorm) | ✓ | | ✓ | | |") {
		t.Errorf("got %.2000s", buffers)
	}
	if empty := regexp.MustCompile(`(?m)^\| \[[^|]*(\| )*\|$`).FindString(page); empty != "" {
		t.Errorf("the row %s is empty", empty)
	}
	if !regexp.MustCompile(`(?m)^\d+\. Required if the device supports the feature shaderStorageImageExtendedFormats\.$`).MatchString(page) {
		t.Error("a condition is no sentence")
	}
}
