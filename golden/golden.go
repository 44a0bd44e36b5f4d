// Package golden holds the committed outputs for the built-in model, and the tests that diff,
// compile and run them. go generate refreshes the outputs.
package golden

//go:generate go run ../cmd/vkfmtgen --lang=go --decoders=all --apis=all --package vkformat -o vkformat/vkformat.go
//go:generate go run ../cmd/vkfmtgen --lang=c --decoders=all --apis=all -o vkfmt.h
//go:generate go run ../cmd/vkfmtgen --lang=hpp --decoders=all --apis=all -o vkfmt.hpp
//go:generate go run ../cmd/vkfmtgen --texels --apis=all -o vkfmt.rs
//go:generate go run ../cmd/vkfmtgen -o vkfmt.glsl
//go:generate go run ../cmd/vkfmtgen -o vkfmt.hlsl
//go:generate go run ../cmd/vkfmtgen -o vkfmt.wgsl
//go:generate go run ../cmd/vkfmtgen --lang=markdown --apis=all -o formats.md
//go:generate go run ../cmd/vkfmtgen -o formats.html
//go:generate go run ../emit/internal/drivers testdata
