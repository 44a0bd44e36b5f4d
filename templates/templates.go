// Package templates holds the text from which the built-in emitters make what follows from the model.
// The text changes along with their output, and is no interface of its own.
package templates

import (
	"embed"
	"io/fs"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/runtime"
)

//go:embed c hpp html
var files embed.FS

// join returns the files that match a pattern, in the order of their names.
func join(fsys fs.FS, pattern string) string {
	names, _ := fs.Glob(fsys, pattern)
	var all strings.Builder
	for _, name := range names {
		text, _ := fs.ReadFile(fsys, name) // it is embedded
		all.Write(text)
	}
	return all.String()
}

// Go returns a hand-written file of the Go library, such as "sizes".
//
// Deprecated: the emitter reads the library's package itself.
func Go(part string) string { return join(runtime.Go(), part+".go") }

// Some of the files that [Go] returns.
//
// Deprecated: the emitter reads the library's package itself.
var (
	GoQueries = Go("queries")
	GoNames   = Go("names")
	GoSizes   = Go("sizes")
	GoSupport = Go("support")
	GoUsage   = Go("usage")
	GoTexels  = Go("texels")
)

// C is the template of the C header's frame.
//
//go:embed header.h.tmpl
var C string

// CParts returns the templates of the generated headers that the C emitter bundles, with or without those for texels.
func CParts(texels bool) string {
	parts := join(files, "c/*.h.tmpl")
	if texels {
		parts += join(files, "c/texels/*.h.tmpl")
	}
	return parts
}

// Hpp returns the templates of the companion header for Vulkan-Hpp.
func Hpp() string { return join(files, "hpp/*.tmpl") }

// Markdown is the template of the reference page.
//
//go:embed reference.md.tmpl
var Markdown string

// HTML returns a file of the HTML page, such as "page.html", or all that match a pattern.
func HTML(name string) string { return join(files, "html/"+name) }
