// Package vkformat is the source of the generated Go library. The z files are generated from the built-in model, and
// the rest is written by hand. The Go emitter bundles the files that the options ask for into the user's one file.
//
// That file may join any package, so each private name starts with vkfmt, and the code does without the builtins min,
// max and clear, which older packages declare for themselves.
package vkformat
