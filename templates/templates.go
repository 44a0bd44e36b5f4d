// Package templates holds the text that the built-in emitters share with their output.
// The text changes along with that output, and is no interface of its own.
package templates

import (
	"embed"
	"io/fs"
	"strings"
)

//go:embed go c html
var files embed.FS

// join returns the files that match a pattern, in the order of their names.
func join(pattern string) string {
	names, _ := fs.Glob(files, pattern)
	var all strings.Builder
	for _, name := range names {
		text, _ := files.ReadFile(name) // it is embedded
		all.Write(text)
	}
	return all.String()
}

// Go returns a fixed part of the Go output, such as "sizes". It is formatted Go, which is copied as it is.
func Go(part string) string { return join("go/" + part + ".go.txt") }

// Some of the parts that [Go] returns.
var (
	//go:embed go/queries.go.txt
	GoQueries string
	//go:embed go/names.go.txt
	GoNames string
	//go:embed go/sizes.go.txt
	GoSizes string
	//go:embed go/support.go.txt
	GoSupport string
	//go:embed go/usage.go.txt
	GoUsage string
	//go:embed go/texels.go.txt
	GoTexels string
)

// C is the template of the C header.
//
//go:embed header.h.tmpl
var C string

// CParts returns the definitions of the templates that [C] calls, with or without those for texels.
func CParts(texels bool) string {
	parts := join("c/*.h.tmpl")
	if texels {
		parts += join("c/texels/*.h.tmpl")
	}
	return parts
}

// Markdown is the template of the reference page.
//
//go:embed reference.md.tmpl
var Markdown string

// HTML returns a file of the HTML page: "page.html", "page.css" or "page.js".
func HTML(name string) string { return join("html/" + name) }
