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
	"github.com/vkfmtgen/vkfmtgen/emit/shader"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

// language is a built-in kind of output.
type language struct {
	names, extensions []string
	// takes has those of shapingFlags that mean something to it.
	takes   []string
	emitter func(setting) emit.Emitter
}

// setting is what an emitter may need to know beside the spec and the options.
type setting struct {
	report *validate.Report
	// host is the package that a Go output joins.
	host *golang.Host
	// formats has the full names of those that --formats keeps.
	formats []string
}

// shapingFlags are the flags that only some languages take.
var shapingFlags = []string{"package", "type", "omit", "prefix", "texels", "decoders", "apis", "formats"}

var (
	cFlags      = []string{"prefix", "texels", "decoders", "apis"}
	shaderFlags = []string{"prefix", "formats"}
	pageFlags   = []string{"apis"}
	// A template may read any option.
	templateFlags = []string{"package", "type", "omit", "prefix", "texels", "decoders", "apis"}
)

// languages has the default first.
var languages = []language{
	{[]string{"go"}, []string{".go"}, []string{"package", "type", "omit", "texels", "decoders", "apis"}, func(s setting) emit.Emitter { return golang.Emitter{Into: s.host} }},
	{[]string{"c", "cpp", "c++"}, []string{".h", ".hpp", ".hh", ".hxx"}, cFlags, always(emitc.Emitter{})},
	{[]string{"hpp"}, nil, cFlags, always(emitc.Hpp{})},
	{[]string{"rust", "rs"}, []string{".rs"}, []string{"type", "texels", "decoders", "apis"}, func(s setting) emit.Emitter { return rust.Emitter{Type: s.host.Type} }},
	{[]string{"glsl"}, []string{".glsl"}, shaderFlags, shaders(shader.GLSL)},
	{[]string{"hlsl"}, []string{".hlsl", ".hlsli"}, shaderFlags, shaders(shader.HLSL)},
	{[]string{"wgsl"}, []string{".wgsl"}, shaderFlags, shaders(shader.WGSL)},
	{[]string{"markdown", "md"}, []string{".md"}, pageFlags, always(markdown.Emitter{})},
	{[]string{"html"}, []string{".html", ".htm"}, pageFlags, func(s setting) emit.Emitter { return page{s.report} }},
	{[]string{"json"}, []string{".json"}, pageFlags, always(emit.JSON{})},
}

func shaders(l shader.Language) func(setting) emit.Emitter {
	return func(s setting) emit.Emitter { return shader.Emitter{Language: l, Formats: s.formats} }
}

func (l language) ignores(flag string) bool {
	return slices.Contains(shapingFlags, flag) && !slices.Contains(l.takes, flag)
}

const decodersAdvice = "only go and c have decoders; generate the C header too, and link it as docs/emitters.md shows"

// advice tells where to go with a flag that a language ignores.
func advice(flag string) string {
	switch flag {
	case "decoders":
		return decodersAdvice
	case "formats":
		return "it is for shaders, and --core and --extensions narrow any output"
	}
	var takers []string
	for _, l := range languages {
		if !l.ignores(flag) {
			takers = append(takers, l.names[0])
		}
	}
	return "it is for " + strings.Join(takers, ", ")
}

// warnAbout warns of the flags that are set, and that the language cannot honor.
func (l language) warnAbout(flags flagSet, options emit.Options) {
	for _, flag := range shapingFlags {
		if l.ignores(flag) && flags.isSet(flag) {
			flags.warnf("--%s has no effect on --lang=%s: %s", flag, l.names[0], advice(flag))
		}
	}
	// Rust takes the flag, so that its tables can agree with those of a C header beside it.
	if l.names[0] == "rust" && options.Decoders != 0 {
		flags.warnf("--decoders adds no decoder to --lang=rust: %s", decodersAdvice)
	}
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
