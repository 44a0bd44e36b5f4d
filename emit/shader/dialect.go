package shader

import (
	"regexp"
	"strings"
)

// dialect is how one language spells what we write in GLSL.
type dialect struct {
	name string
	// words has the types and built-in functions that go by other names.
	words map[string]string
	// lines rewrites declarations and statements, after the words.
	lines []rewrite
	// packs tells that the language has unpackUnorm4x8 and its kin.
	packs bool
	// isPreprocessed tells that the file can have an include guard.
	isPreprocessed bool
	// preamble comes before all code.
	preamble string
}

type rewrite struct {
	from *regexp.Regexp
	to   string
}

func rule(from, to string) rewrite { return rewrite{regexp.MustCompile(from), to} }

var dialects = map[Language]dialect{
	GLSL: {
		name: "GLSL", packs: true, isPreprocessed: true,
		preamble: "// The functions need all 32 bits. State a lower default precision after this file.\nprecision highp float;\nprecision highp int;\n",
	},
	HLSL: {
		name: "HLSL", isPreprocessed: true,
		words: map[string]string{
			"vec4": "float4", "ivec4": "int4", "uvec2": "uint2", "uvec3": "uint3", "uvec4": "uint4",
			"floatBitsToUint": "asuint", "uintBitsToFloat": "asfloat", "roundEven": "round",
		},
		lines: []rewrite{
			rule(`^const `, "static const "),
			rule(`unpackHalf2x16\((\w+)\)\.x`, "f16tof32($1)"),
		},
	},
	WGSL: {
		name: "WGSL", packs: true,
		words: map[string]string{
			"float": "f32", "int": "i32", "uint": "u32", "vec2": "vec2f", "vec4": "vec4f", "ivec4": "vec4i", "uvec2": "vec2u", "uvec3": "vec3u", "uvec4": "vec4u",
			"floatBitsToUint": "bitcast<u32>", "uintBitsToFloat": "bitcast<f32>", "roundEven": "round",
			"unpackUnorm4x8": "unpack4x8unorm", "unpackSnorm4x8": "unpack4x8snorm", "packUnorm4x8": "pack4x8unorm", "packSnorm4x8": "pack4x8snorm",
			"unpackUnorm2x16": "unpack2x16unorm", "unpackSnorm2x16": "unpack2x16snorm", "packUnorm2x16": "pack2x16unorm", "packSnorm2x16": "pack2x16snorm",
			"unpackHalf2x16": "unpack2x16float",
		},
		lines: []rewrite{
			rule(`^const (\w+) (\w+)`, "const $2: $1"),
			rule(`^(\w+) (\w+\(.*\)) \{`, "fn $2 -> $1 {"),
			rule(`(\(|, )([fiu]32|vec\w+) (\w+)`, "$1$3: $2"),
			rule(`^( +)([fiu]32|vec\w+) (\w+);`, "${1}var $3: $2;"),
			rule(`^( +)([fiu]32|vec\w+) `, "${1}let "),
			rule(`^( +(?:return|let \w+ =)) (.*) \? (.*) : (.*);`, "$1 select($4, $3, $2);"),
			rule(`: (.*;) break;`, ": { $1 }"),
		},
	},
}

var identifier = regexp.MustCompile(`\b[a-zA-Z]\w*`)

// spell translates code of our own. It leaves comments as they are.
func (d dialect) spell(code string) string {
	var b strings.Builder
	for line := range strings.Lines(code) {
		if !strings.HasPrefix(line, "//") {
			line = d.spellLine(line)
		}
		b.WriteString(line)
	}
	return b.String()
}

func (d dialect) spellLine(line string) string {
	line = identifier.ReplaceAllStringFunc(line, func(word string) string {
		if other, differs := d.words[word]; differs {
			return other
		}
		return word
	})
	for _, r := range d.lines {
		line = r.from.ReplaceAllString(line, r.to)
	}
	return line
}
