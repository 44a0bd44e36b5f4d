package shader

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

const wordBits = 32

// layout writes the two functions of one format.
type layout struct {
	*model.Format
	family family
	// fields are in the order of red, green, blue and alpha.
	fields  []model.TexelField
	builtin builtin
}

func newLayout(f *model.Format, packs bool) layout {
	l := layout{Format: f, family: floats, fields: f.TexelFields()}
	slices.SortFunc(l.fields, func(a, b model.TexelField) int { return a.Lane - b.Lane })
	switch f.Numeric() {
	case model.UINT:
		l.family = unsigned
	case model.SINT:
		l.family = signed
	}
	if packs {
		l.builtin = builtinFor(l.fields)
	}
	return l
}

func (l layout) wordCount() int { return (l.BlockSize + 3) / 4 }

func (l layout) wordsType() string {
	return []string{"uint", "uvec2", "uvec3", "uvec4"}[l.wordCount()-1]
}

func (l layout) word(i int) string { return swizzle("words", "xyzw"[i:i+1], l.wordCount()) }

// joined makes one value of a texel's words.
func (l layout) joined(words []string) string {
	if len(words) == 1 {
		return words[0]
	}
	return call(l.wordsType(), words...)
}

func (l layout) functions() string {
	unpack, pack := l.unpackFields(), l.packFields()
	if l.builtin.unpack != "" {
		unpack = l.unpackWords()
	}
	if l.builtin.pack != "" {
		pack = l.packWords()
	}
	code := l.pair(l.Name, unpack, pack)
	for _, alias := range l.Aliases {
		code += l.pair(alias,
			[]string{"return " + call("vkfmt_unpack_"+suffix(l.Name), "words")},
			[]string{"return " + call("vkfmt_pack_"+suffix(l.Name), l.family.parameter)})
	}
	return code
}

func (l layout) pair(name string, unpack, pack []string) string {
	const function = "%s vkfmt_%s_%s(%s %s) {\n    %s;\n}\n\n"
	return fmt.Sprintf(function, l.family.vector, "unpack", suffix(name), l.wordsType(), "words", strings.Join(unpack, ";\n    ")) +
		fmt.Sprintf(function, l.wordsType(), "pack", suffix(name), l.family.vector, l.family.parameter, strings.Join(pack, ";\n    "))
}

// defaults returns what the missing components read as.
func (l layout) defaults() []string {
	return []string{l.family.zero, l.family.zero, l.family.zero, l.family.one}
}

func (l layout) unpackFields() (statements []string) {
	if l.Exponent != nil {
		statements = append(statements, "uint e = "+l.extract(*l.Exponent))
	}
	values := l.defaults()
	for _, f := range l.fields {
		values[f.Lane] = local(f.Component)
		statements = append(statements, fmt.Sprintf("%s %s = %s", l.family.scalar, local(f.Component), l.decode(f, l.extract(f.Component))))
	}
	return append(statements, "return "+l.family.of(values...))
}

// extract returns a component's code. It may lie in two words.
func (l layout) extract(c model.Component) string {
	at, skipped := c.Offset/wordBits, c.Offset%wordBits
	code := shift(l.word(at), ">>", skipped)
	if skipped+c.Bits > wordBits {
		code = operand(code) + " | " + operand(shift(l.word(at+1), "<<", wordBits-skipped))
	}
	if skipped+c.Bits != wordBits {
		code = fmt.Sprintf("%s & %#xu", operand(code), 1<<uint64(c.Bits)-uint64(1))
	}
	return code
}

func (l layout) packFields() []string {
	statements := l.shareExponent()
	parts := make([][]string, l.wordCount())
	place := func(c model.Component) {
		at, skipped := c.Offset/wordBits, c.Offset%wordBits
		parts[at] = append(parts[at], shift(local(c), "<<", skipped))
		if skipped+c.Bits > wordBits {
			parts[at+1] = append(parts[at+1], shift(local(c), ">>", wordBits-skipped))
		}
	}
	for _, f := range l.fields {
		statements = append(statements, fmt.Sprintf("uint %s = %s", local(f.Component), l.encode(f)))
		place(f.Component)
	}
	if l.Exponent != nil {
		place(*l.Exponent)
	}
	var words []string
	for _, p := range parts {
		words = append(words, cmp.Or(either(p), "0u"))
	}
	return append(statements, "return "+l.joined(words))
}

func local(c model.Component) string { return strings.ToLower(string(c.Name)) }

func call(name string, arguments ...string) string {
	return name + "(" + strings.Join(arguments, ", ") + ")"
}

// swizzle picks some components of a vector of a length.
func swizzle(vector, picks string, length int) string {
	if picks == "xyzw"[:length] || picks == "rgba"[:length] {
		return vector
	}
	return vector + "." + picks
}

func shift(value, operator string, bits int) string {
	if bits == 0 {
		return value
	}
	return fmt.Sprintf("%s %s %d", operand(value), operator, bits)
}

// operand puts an operation in parentheses. WGSL demands them between different operators on bits.
func operand(value string) string {
	if strings.Contains(value, " ") {
		return "(" + value + ")"
	}
	return value
}

func either(values []string) string {
	if len(values) == 1 {
		return values[0]
	}
	var operands []string
	for _, value := range values {
		operands = append(operands, operand(value))
	}
	return strings.Join(operands, " | ")
}
