// Vkfmtgen generates Go, C, Rust, shaders and references from Vulkan's format data, after checking
// the registry (vk.xml) and the specification's Formats chapter against each other.
//
// Usage:
//
//	vkfmtgen [generate] [INPUT] [--lang=go|c|hpp|rust|glsl|hlsl|wgsl|markdown|html|json | --template FILE] [-o FILE] [--check] [OPTIONS]
//	vkfmtgen validate [INPUT] [--all] [--strict] [--report=text|json|github] [--pairs FILE] [--baseline FILE] [--write-baseline FILE]
//	vkfmtgen explain [INPUT] FORMAT [EXTENT] [TEXEL]
//	vkfmtgen list [INPUT] [WORDS] [--supports FEATURE] [--core VERSION] [--report=text|json]
//	vkfmtgen diff OLD NEW [--core VERSION] [--extensions LIST] [--report=text|markdown|json]
//
// Without an INPUT it uses its built-in model of the newest release. In a Go module that has a
// clone of it:
//
//	//go:generate go run -C third_party/vkfmtgen ./cmd/vkfmtgen -o $PWD/vkformat.go
//
// The exit status is 0 if all is well; 1 for new errors in the input, a stale file under --check,
// differences under diff, or no match under list; and 2 for bad usage or input that cannot be read.
//
// Run vkfmtgen --help for the inputs and options; docs/cli.md has the details.
package main
