package shader

import (
	"fmt"
	"strings"
)

// family is the formats whose texels are one type of vector.
type family struct {
	// suffix ends the names of the general calls.
	suffix, scalar, vector, parameter string
	zero, one                         string
}

var (
	floats   = family{"", "float", "vec4", "rgba", "0.0", "1.0"}
	unsigned = family{"_uint", "uint", "uvec4", "codes", "0u", "1u"}
	signed   = family{"_sint", "int", "ivec4", "codes", "0", "1"}
)

func (f family) zeros() string { return f.of(f.zero, f.zero, f.zero, f.zero) }

func (f family) of(values ...string) string { return call(f.vector, values...) }

// generalCalls returns the calls that take the format as a number.
func generalCalls(layouts []layout) string {
	calls := []string{
		"// Returns the bytes of a texel. For a format that is not in this file, this and the calls below give zeros.\n" +
			dispatch("uint", "vkfmt_block_size(int format)", "0u", layouts, func(l layout) string { return fmt.Sprintf("%du", l.BlockSize) }),
	}
	for _, f := range []family{floats, unsigned, signed} {
		var members []layout
		for _, l := range layouts {
			if l.family == f {
				members = append(members, l)
			}
		}
		unpack := func(l layout) string {
			return call("vkfmt_unpack_"+suffix(l.Name), swizzle("words", "xyzw"[:l.wordCount()], 4))
		}
		pack := func(l layout) string { return widened(call("vkfmt_pack_"+suffix(l.Name), f.parameter), l.wordCount()) }
		calls = append(calls,
			dispatch(f.vector, fmt.Sprintf("vkfmt_unpack%s(int format, uvec4 words)", f.suffix), f.zeros(), members, unpack),
			dispatch("uvec4", fmt.Sprintf("vkfmt_pack%s(int format, %s %s)", f.suffix, f.vector, f.parameter), unsigned.zeros(), members, pack))
	}
	return strings.Join(calls, "\n")
}

// dispatch returns a function that is one switch. It has a single return, so that an optimizer leaves nothing of it.
func dispatch(result, signature, otherwise string, layouts []layout, value func(layout) string) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s %s {\n    %[1]s result;\n    switch (format) {\n", result, signature)
	for _, l := range layouts {
		fmt.Fprintf(&b, "    case %s: result = %s; break;\n", constant(l.Name), value(l))
	}
	fmt.Fprintf(&b, "    default: result = %s; break;\n    }\n    return result;\n}\n", otherwise)
	return b.String()
}

// widened fills some words up to four.
func widened(words string, count int) string {
	if count == 4 {
		return words
	}
	return unsigned.of(words + strings.Repeat(", 0u", 4-count))
}
