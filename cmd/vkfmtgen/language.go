package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	golang "github.com/vkfmtgen/vkfmtgen/emit/go"
	"github.com/vkfmtgen/vkfmtgen/emit/html"
	"github.com/vkfmtgen/vkfmtgen/emit/markdown"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

// language is a built-in kind of output.
type language struct {
	names, extensions []string
	// ignores has the flags that mean nothing to it.
	ignores []string
	emitter func(*validate.Report) emit.Emitter
}

// languages has the default first.
var languages = []language{
	{[]string{"go"}, []string{".go"}, []string{"prefix"}, always(golang.Emitter{})},
	{[]string{"c", "cpp", "c++"}, []string{".h", ".hpp", ".hh", ".hxx"}, []string{"package"}, always(emitc.Emitter{})},
	{[]string{"markdown", "md"}, []string{".md"}, []string{"package", "prefix", "texels"}, always(markdown.Emitter{})},
	{[]string{"html"}, []string{".html", ".htm"}, []string{"package", "prefix", "texels"}, page},
	{[]string{"json"}, []string{".json"}, []string{"package", "prefix", "texels"}, always(emit.JSON{})},
}

func always(e emit.Emitter) func(*validate.Report) emit.Emitter {
	return func(*validate.Report) emit.Emitter { return e }
}

func languageNames() (names []string) {
	for _, l := range languages {
		names = append(names, l.names...)
	}
	return names
}

// languageFor returns the language with a name, or for "" the one that an output's extension tells.
func languageFor(name, output string) language {
	i := slices.IndexFunc(languages, func(l language) bool {
		return slices.Contains(l.names, name) || name == "" && slices.Contains(l.extensions, strings.ToLower(filepath.Ext(output)))
	})
	return languages[max(i, 0)]
}

// page shows the mistakes of published releases, and the input's own. It leaves out positions, so
// that it does not depend on where the input is.
func page(report *validate.Report) emit.Emitter {
	findings := map[string][]string{}
	seen := map[validate.Key]bool{}
	add := func(k validate.Key, where, remark string) {
		if !seen[k] {
			findings[k.Format] = append(findings[k.Format], strings.TrimSpace(fmt.Sprintf("%s, %s is given as %q. %s", where, cmp.Or(k.Fact, k.Rule), k.Says, remark)))
		}
		seen[k] = true
	}
	for _, f := range report.Findings {
		remark := ""
		if f.Settled != "" {
			remark = fmt.Sprintf("It is settled as %q.", f.Settled)
		}
		add(f.Key, "In this release", remark)
	}
	for _, e := range validate.Published().Entries {
		add(e.Key, "In a published release", e.Reason)
	}
	return html.Emitter{Findings: findings}
}
