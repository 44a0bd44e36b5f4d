package html

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

func parse(t *testing.T, page string) *html.Node {
	root, err := html.Parse(strings.NewReader(page))
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func TestLinksStayOnThePage(t *testing.T) {
	variants.Each(t, Emitter{}, func(t *testing.T, page string) {
		ids := map[string]bool{}
		var links []string
		for n := range parse(t, page).Descendants() {
			for _, a := range n.Attr {
				if a.Key == "id" {
					ids["#"+a.Val] = true
				} else if a.Key == "href" || a.Key == "src" {
					links = append(links, a.Val)
				}
			}
		}
		broken := slices.DeleteFunc(links, func(link string) bool { return ids[link] || link == "data:," })
		if len(broken) > 0 || !ids["#VK_FORMAT_UNDEFINED"] || regexp.MustCompile(`url\(|@import|fetch\(|ZgotmplZ`).MatchString(page) {
			t.Errorf("it lacks a format, or needs what is elsewhere: %v", broken)
		}
	})
}

func TestTextStaysText(t *testing.T) {
	outline := func(text string) (tags []string, shown string) {
		spec := variants.WithText(t, text)
		e := Emitter{Findings: map[string][]string{spec.Formats[1].Name: {text}}}
		for n := range parse(t, variants.Emit(t, e, spec, emit.Options{SpecDocs: true})).Descendants() {
			if n.Type == html.TextNode {
				shown += n.Data
				continue
			}
			tags = append(tags, n.Data)
			for _, a := range n.Attr {
				tags = append(tags, a.Key)
			}
		}
		return tags, shown
	}
	plain, _ := outline("plain")
	for _, text := range []string{"</script><script>alert(1)</script>", `" onclick="alert(1)`, "<!-- a", "&copy;"} {
		if tags, shown := outline(text); !slices.Equal(tags, plain) || strings.Count(shown, text) < 4 {
			t.Errorf("%q changes the page, or is not shown as it is", text)
		}
	}
}
