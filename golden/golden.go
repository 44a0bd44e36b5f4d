// Package golden holds the committed outputs for the built-in model, and the tests that diff,
// compile and run them. go generate refreshes the outputs.
package golden

//go:generate go run ../cmd/vkfmtgen --lang=go --texels --package vkformat -o vkformat/vkformat.go
//go:generate go run ../cmd/vkfmtgen --lang=c --texels -o vkfmt.h
//go:generate go run ../cmd/vkfmtgen --lang=markdown -o formats.md
//go:generate go run ../emit/internal/drivers testdata
