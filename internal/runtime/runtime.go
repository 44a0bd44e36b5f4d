// Package runtime holds the hand-written half of the generated libraries, for the emitters to bundle.
package runtime

import (
	"embed"
	"io/fs"
)

// The z files are left out. They are generated, so that the rest compiles where it lies.
//
//go:embed vkformat/[a-y]*.go c/api c/impl c/hpp c/convert c/vector rust/[a-y]*.rs
var files embed.FS

// Go returns the files of the Go package.
func Go() fs.FS { return below("vkformat") }

// C returns the headers.
func C() fs.FS { return below("c") }

// Rust returns the files of the Rust crate.
func Rust() fs.FS { return below("rust") }

// Shader has the functions that the shaders' kernels call, in GLSL.
//
//go:embed shader/codings.glsl
var Shader string

func below(dir string) fs.FS {
	sub, _ := fs.Sub(files, dir) // the name is valid
	return sub
}
