package c

import (
	"fmt"
	"slices"
	"strings"
)

// call is a public function. It is read from its definition, so that the two cannot differ.
type call struct {
	Name, Signature string
	// Macro lets the call take a vk::Format. It is empty if no parameter is a format.
	Macro string
}

func (h *header) findCalls(definitions string) []call {
	var calls []call
	for _, marker := range []string{"IMPL_QUERY ", "IMPL_CALL "} {
		for _, rest := range strings.Split(definitions, "\n"+h.upper+marker)[1:] {
			signature, _, _ := strings.Cut(rest, " {")
			calls = append(calls, h.newCall(strings.Join(strings.Fields(signature), " ")))
		}
	}
	return calls
}

func (h *header) newCall(signature string) call {
	start, list, _ := strings.Cut(strings.TrimSuffix(signature, ")"), "(")
	c := call{Name: start[strings.LastIndexAny(start, " *")+1:], Signature: signature}
	parameters := strings.Split(list, ", ")
	var names, arguments []string
	for i, parameter := range parameters {
		name := string(rune('a' + i))
		argument := name
		// The last is variadic, so that it may have commas of its own, as a braced list has.
		last := !slices.ContainsFunc(parameters[i:], isFormat) || i == len(parameters)-1
		if last {
			name = "..."
			argument = "__VA_ARGS__"
		}
		if isFormat(parameter) {
			argument = h.lower + "impl_value(" + argument + ")"
		}
		names = append(names, name)
		arguments = append(arguments, argument)
		if last {
			break
		}
	}
	if slices.ContainsFunc(parameters, isFormat) {
		c.Macro = fmt.Sprintf("%s(%s) %[1]s(%[3]s)", c.Name, strings.Join(names, ", "), strings.Join(arguments, ", "))
	}
	return c
}

func isFormat(parameter string) bool {
	return strings.HasPrefix(parameter, "int32_t ") && !strings.Contains(parameter, "*")
}
