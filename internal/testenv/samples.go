package testenv

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// Sample is a block of code in the README or the docs.
type Sample struct {
	Page string
	Line int
	Text string
}

// Samples returns the blocks of one language, of which there must be some.
func Samples(t testing.TB, language string) (samples []Sample) {
	t.Helper()
	pages, _ := filepath.Glob(Root("docs", "*.md"))
	block := regexp.MustCompile("(?s)\n```" + language + "\n(.*?)```")
	for _, page := range append(pages, Root("README.md")) {
		text := Read(t, page)
		for _, at := range block.FindAllStringSubmatchIndex(text, -1) {
			samples = append(samples, Sample{page, 1 + strings.Count(text[:at[2]], "\n"), text[at[2]:at[3]]})
		}
	}
	if samples == nil {
		t.Fatalf("there are no samples in %s", language)
	}
	return samples
}
