package c

import (
	"fmt"
	"io/fs"
	"regexp"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/internal/runtime"
)

// call is a public function with a format among its parameters. In C++, a macro lets it take a vk::Format there.
type call struct {
	Name tables.Name
	// isFormat has an entry for each parameter up to the last format, and then one for all the rest. Those may have
	// commas of their own, as a braced list has.
	isFormat []bool
}

var (
	prototype       = regexp.MustCompile(`(?m)^VKFMT_IMPL_(?:QUERY|CALL) [^(]*\b(\w+)\(([^{;]*)\);`)
	innerParameters = regexp.MustCompile(`\([^()]*\)`)
	formatParameter = regexp.MustCompile(`^\s*int32_t \w+$`)
)

// declaredCalls returns the calls that a header of the runtime declares. A plain int32_t is always a format there.
func declaredCalls(source string) (calls []call) {
	for _, m := range prototype.FindAllStringSubmatch(source, -1) {
		var isFormat []bool
		count := 0
		for parameter := range strings.SplitSeq(innerParameters.ReplaceAllString(m[2], ""), ",") {
			isFormat = append(isFormat, formatParameter.MatchString(parameter))
			if isFormat[len(isFormat)-1] {
				count = len(isFormat)
			}
		}
		if count > 0 {
			calls = append(calls, call{tables.Name{Role: tables.RoleQuery, Label: strings.TrimPrefix(m[1], "vkfmt_")}, isFormat[:min(count+1, len(isFormat))]})
		}
	}
	return calls
}

// Calls returns all the header's calls that take a format.
func (h *header) Calls() (calls []call) {
	for _, q := range h.Queries {
		if q.Field.Type.Kind == tables.KindList {
			calls = append(calls, call{q.Count, []bool{true}}, call{q.Name, []bool{true, false}})
		} else {
			calls = append(calls, call{q.Name, []bool{true}})
		}
	}
	for _, name := range headersOf("api", ".h", h.Parts()) {
		source, _ := fs.ReadFile(runtime.C(), name) // it is embedded
		calls = append(calls, declaredCalls(string(source))...)
	}
	return calls
}

// macro returns the definition of a call's macro. Its last parameter is variadic.
func (h *header) macro(c call) string {
	var names, arguments []string
	for i, isFormat := range c.isFormat {
		name := string(rune('a' + i))
		argument := name
		if i == len(c.isFormat)-1 {
			name = "..."
			argument = "__VA_ARGS__"
		}
		if isFormat {
			argument = h.id(tables.Private("value")) + "(" + argument + ")"
		}
		names = append(names, name)
		arguments = append(arguments, argument)
	}
	return fmt.Sprintf("%s(%s) %[1]s(%[3]s)", h.id(c.Name), strings.Join(names, ", "), strings.Join(arguments, ", "))
}
