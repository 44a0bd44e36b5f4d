package main

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	golang "github.com/vkfmtgen/vkfmtgen/emit/go"
	"github.com/vkfmtgen/vkfmtgen/emit/markdown"
	"github.com/vkfmtgen/vkfmtgen/emit/rust"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

// language is a built-in kind of output.
type language struct {
	names, extensions []string
	// ignores has the flags that mean nothing to it.
	ignores []string
	emitter func(setting) emit.Emitter
}

// setting is what an emitter may need to know beside the spec and the options.
type setting struct {
	report *validate.Report
	// host is the package that a Go output joins.
	host *golang.Host
}

// codeFlags are the flags that only shape code.
var codeFlags = []string{"package", "type", "omit", "prefix", "texels", "decoders"}

// languages has the default first.
var languages = []language{
	{[]string{"go"}, []string{".go"}, []string{"prefix"}, func(s setting) emit.Emitter { return golang.Emitter{Into: s.host} }},
	{[]string{"c", "cpp", "c++"}, []string{".h", ".hpp", ".hh", ".hxx"}, []string{"package", "type", "omit"}, always(emitc.Emitter{})},
	{[]string{"hpp"}, nil, []string{"package", "type", "omit"}, always(emitc.Hpp{})},
	{[]string{"rust", "rs"}, []string{".rs"}, []string{"package", "omit", "prefix"}, func(s setting) emit.Emitter { return rust.Emitter{Type: s.host.Type} }},
	{[]string{"markdown", "md"}, []string{".md"}, codeFlags, always(markdown.Emitter{})},
	{[]string{"html"}, []string{".html", ".htm"}, codeFlags, func(s setting) emit.Emitter { return page(s.report) }},
	{[]string{"json"}, []string{".json"}, codeFlags, always(emit.JSON{})},
}

func always(e emit.Emitter) func(setting) emit.Emitter {
	return func(setting) emit.Emitter { return e }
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

// isKnownExtension reports whether an output's name leaves no doubt about its language.
func isKnownExtension(output string) bool {
	extension := strings.ToLower(filepath.Ext(output))
	return extension == "" || slices.ContainsFunc(languages, func(l language) bool { return slices.Contains(l.extensions, extension) })
}
