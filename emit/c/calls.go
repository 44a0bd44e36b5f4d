package c

import (
	"fmt"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// parameter is what a call takes in one place.
type parameter int

const (
	format parameter = iota
	other
	// others stands for all the rest, which may have commas of their own, as a braced list has.
	others
)

// call is a public function with a format among its parameters. In C++, a macro lets it take a vk::Format there.
type call struct {
	Name       tables.Name
	parameters []parameter
}

func takes(name string, parameters ...parameter) call {
	return call{tables.Name{C: "vkfmt_" + name}, parameters}
}

// handWritten has those calls of the runtime, by its parts. The schema's queries come on top.
var handWritten = map[string][]call{
	"queries": {
		takes("known", format), takes("block_size", format), takes("block_extent", format), takes("component_count", format),
		takes("component", format, others), takes("channel", format, others), takes("has", format, others),
		takes("plane", format, others), takes("srgb", format), takes("linear", format),
		takes("compatible", format, format), takes("size_compatible", format, format),
	},
	"names": {takes("name", format)},
	"sizes": {
		takes("aspect_format", format, others), takes("level_count", format, others), takes("layout", format, others),
		takes("level_size", format, others), takes("chain_size", format, others),
	},
	"copies": {
		takes("offset_alignment", format, others), takes("region_size", format, others), takes("row_length", format, others),
		takes("max_levels", format, others), takes("plan", format, others), takes("copies_to", format, format),
		takes("copy_extent", format, format, others),
	},
	"support": {
		takes("required", format, others), takes("conditional_count", format), takes("conditional", format, others),
		takes("copies_to_color", format, other, format),
	},
	"texels": {
		takes("decode_row", format, others), takes("encode_row", format, others), takes("decode_int_row", format, others),
		takes("encode_int_row", format, others), takes("decode", format, others), takes("encode", format, others),
		takes("decode_int", format, others), takes("encode_int", format, others),
	},
	"fallbacks": {takes("fallback_count", format), takes("fallback", format, others), takes("choose", format, others)},
	"gl":        {takes("to_gl", format)},
	"ktx":       {takes("ktx_descriptor", format, others), takes("ktx_level_size", format, others)},
}

// Calls returns all the header's calls that take a format.
func (h *header) Calls() (calls []call) {
	for _, q := range h.Queries {
		if q.Field.Type.Kind == tables.KindList {
			calls = append(calls, call{q.Count, []parameter{format}}, call{q.Name, []parameter{format, others}})
		} else {
			calls = append(calls, call{q.Name, []parameter{format}})
		}
	}
	for _, part := range h.Parts() {
		calls = append(calls, handWritten[part]...)
	}
	return calls
}

// macro returns the definition of a call's macro. Its last parameter is variadic.
func (h *header) macro(c call) string {
	var names, arguments []string
	for i, p := range c.parameters {
		name := string(rune('a' + i))
		argument := name
		if i == len(c.parameters)-1 {
			name = "..."
			argument = "__VA_ARGS__"
		}
		if p == format {
			argument = h.id(tables.Private("value")) + "(" + argument + ")"
		}
		names = append(names, name)
		arguments = append(arguments, argument)
	}
	return fmt.Sprintf("%s(%s) %[1]s(%[3]s)", h.id(c.Name), strings.Join(names, ", "), strings.Join(arguments, ", "))
}
