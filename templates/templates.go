// Package templates holds the text that the built-in emitters share with their output.
// The text changes along with that output, and is no interface of its own.
package templates

import _ "embed"

// The fixed parts of the Go output. They are formatted Go, which is copied as it is.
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

var (
	//go:embed c/header.h.tmpl
	cHeader string
	//go:embed c/queries.h.tmpl
	cQueries string
	//go:embed c/sizes.h.tmpl
	cSizes string
	//go:embed c/support.h.tmpl
	cSupport string
	//go:embed c/texels.h.tmpl
	cTexels string
)

// C is the template of the C header.
var C = cQueries + cSizes + cSupport + cTexels + cHeader

// Markdown is the template of the reference page.
//
//go:embed reference.md.tmpl
var Markdown string
