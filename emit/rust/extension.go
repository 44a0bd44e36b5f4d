package rust

import (
	"fmt"
	"regexp"
	"strings"
)

// The trait for a binding's type follows from the module's own source, so that a new method needs no edit here.

var (
	typePath   = regexp.MustCompile(`^(::)?[A-Za-z_]\w*(::[A-Za-z_]\w*)+$`)
	formatImpl = regexp.MustCompile(`(?ms)^impl Format \{\n.*?^\}`)
	method     = regexp.MustCompile(`(?s)pub (?:const )?fn ([\w#]+)\((.*?)\) -> ([^{)]*(?:\(\)[^{)]*)?) \{`)
	parameter  = regexp.MustCompile(`(?:mut )?(\w+): ([^,]+)`)
	// holder matches a struct with a format in it, and field one of its fields.
	holder = regexp.MustCompile(`(?ms)^pub struct (\w+)<F = Format> \{\n(.*?)^\}`)
	field  = regexp.MustCompile(`pub (\w+): (.*),`)
)

// extender writes the trait.
type extender struct {
	printer
	binding string
	// holders matches the names of the types that have a format in them.
	holders *regexp.Regexp
}

// extension returns the trait FormatExt, which has the public methods of Format in a module's source.
func extension(binding, source string) (string, error) {
	if !typePath.MatchString(binding) {
		return "", fmt.Errorf("%.80q is no path of a Rust type: give it whole, as ash::vk::Format or crate::vk::Format", binding)
	}
	e := extender{printer: printer{out: &strings.Builder{}}, binding: binding}
	names := []string{"Format"}
	for _, m := range holder.FindAllStringSubmatch(source, -1) {
		names = append(names, m[1])
	}
	e.holders = regexp.MustCompile(`\b(` + strings.Join(names, "|") + `)\b`)
	methods := method.FindAllStringSubmatch(strings.Join(formatImpl.FindAllString(source, -1), "\n"), -1)
	e.linef("/// The methods of [`Format`], for `%s`.\n%s", binding, skip)
	e.linef("#[allow(clippy::wrong_self_convention)]\npub trait FormatExt: Copy {")
	for _, m := range methods {
		e.linef("    /// See [`Format::%s`].\n    %s;", m[1], e.signature(m[1], m[2], m[3]))
	}
	e.linef("}\n\n%s\nimpl FormatExt for %s {", skip, binding)
	for _, m := range methods {
		e.linef("    #[inline]\n    %s {\n        %s\n    }", e.signature(m[1], m[2], m[3]), e.call(m[1], m[2], m[3]))
	}
	e.linef("}\n")
	e.conversions(source)
	return e.take(), nil
}

// rebound puts the binding's type in the place of ours.
func (e extender) rebound(text string) string {
	return e.holders.ReplaceAllStringFunc(text, func(name string) string {
		if name == "Format" {
			return "Self"
		}
		return name + "<Self>"
	})
}

func (e extender) signature(name, parameters, result string) string {
	parameters = strings.TrimSuffix(strings.Join(strings.Fields(parameters), " "), ",")
	parameters = strings.ReplaceAll(parameters, ", mut ", ", ")
	return e.rebound(fmt.Sprintf("fn %s(%s) -> %s", name, parameters, result))
}

func (e extender) call(name, parameters, result string) string {
	var arguments []string
	setup := ""
	if strings.HasPrefix(strings.TrimSpace(parameters), "self") {
		arguments = append(arguments, "self.into()")
	}
	for _, m := range parameter.FindAllStringSubmatch(parameters, -1) {
		switch {
		case m[2] == "Format":
			arguments = append(arguments, m[1]+".into()")
		case strings.HasPrefix(m[2], "impl FnMut(Format)"):
			setup = fmt.Sprintf("let mut %s = %[1]s;\n        ", m[1])
			arguments = append(arguments, "|format| "+m[1]+"(format.into())")
		default:
			arguments = append(arguments, m[1])
		}
	}
	call := setup + "Format::" + name + "(" + strings.Join(arguments, ", ") + ")"
	switch holder := e.holders.FindString(result); holder {
	case "":
		return call
	case result:
		return call + ".into()"
	}
	return call + ".map(Into::into)"
}

func (e extender) conversions(source string) {
	e.linef("%s\nimpl From<%s> for Format {\n    fn from(format: %[2]s) -> Self { Self(format.as_raw()) }\n}\n", skip, e.binding)
	e.linef("%s\nimpl From<Format> for %s {\n    fn from(format: Format) -> Self { Self::from_raw(format.0) }\n}\n", skip, e.binding)
	for _, m := range holder.FindAllStringSubmatch(source, -1) {
		e.linef("%s\nimpl From<%s> for %[2]s<%s> {\n    fn from(own: %[2]s) -> Self {\n        Self {", skip, m[1], e.binding)
		for _, f := range field.FindAllStringSubmatch(m[2], -1) {
			value := "own." + f[1]
			if f[2] == "F" || strings.HasSuffix(f[2], "<F>") {
				value += ".into()"
			}
			e.linef("            %s: %s,", f[1], value)
		}
		e.linef("        }\n    }\n}\n")
	}
}
