package shader

import (
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// builtin is the functions of GLSL that unpack or pack all fields of a word.
type builtin struct{ unpack, pack string }

type fieldKind struct {
	coding             model.Coding
	bits, exponentBits int
}

var builtins = map[fieldKind]builtin{
	{model.CodingUnorm, 8, 0}:  {"unpackUnorm4x8", "packUnorm4x8"},
	{model.CodingSnorm, 8, 0}:  {"unpackSnorm4x8", "packSnorm4x8"},
	{model.CodingUnorm, 16, 0}: {"unpackUnorm2x16", "packUnorm2x16"},
	{model.CodingSnorm, 16, 0}: {"unpackSnorm2x16", "packSnorm2x16"},
	// How packHalf2x16 rounds is up to the GPU.
	{model.CodingFloat, 16, halfExponentBits}: {unpack: "unpackHalf2x16"},
}

// builtinFor returns the functions for several fields of one kind, which follow each other in the texel from its start,
// and among the lanes from red on. For any other layout it returns none.
func builtinFor(fields []model.TexelField) builtin {
	first := fields[0]
	for lane, f := range fields {
		isAlike := f.Coding == first.Coding && f.Bits == first.Bits
		if len(fields) == 1 || !isAlike || f.Lane != lane || f.Offset%f.Bits != 0 || slot(f) >= len(fields) {
			return builtin{}
		}
	}
	return builtins[fieldKind{first.Coding, first.Bits, first.ExponentBits}]
}

// slot is a field's place among fields of its width.
func slot(f model.TexelField) int { return f.Offset / f.Bits }

func (l layout) fieldsPerWord() int { return wordBits / l.fields[0].Bits }

func (l layout) unpackWords() []string {
	stored := call(l.builtin.unpack, l.word(0))
	length := l.fieldsPerWord()
	if len(l.fields) > length {
		stored = floats.of(stored, call(l.builtin.unpack, l.word(1)))
		length = 4
	}
	picks := ""
	for _, f := range l.fields {
		picks += string("xyzw"[slot(f)])
	}
	return []string{"return " + filled(swizzle(stored, picks, length), l.defaults()[len(picks):])}
}

func (l layout) packWords() []string {
	picks := make([]string, len(l.fields))
	for _, f := range l.fields {
		picks[slot(f)] = string("rgba"[f.Lane])
	}
	ordered := filled(swizzle("rgba", strings.Join(picks, ""), 4), slices.Repeat([]string{"0.0"}, 4-len(picks)))
	words := slices.Repeat([]string{"0u"}, l.wordCount())
	for at := 0; at < len(picks); at += l.fieldsPerWord() {
		words[at/l.fieldsPerWord()] = call(l.builtin.pack, swizzle("stored", "xyzw"[at:at+l.fieldsPerWord()], 4))
	}
	return []string{"vec4 stored = " + helper("numbers", ordered), "return " + l.joined(words)}
}

// filled makes a vec4 of a shorter vector and the values after it.
func filled(start string, rest []string) string {
	if len(rest) == 0 {
		return start
	}
	return floats.of(append([]string{start}, rest...)...)
}
