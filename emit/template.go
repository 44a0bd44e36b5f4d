package emit

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"text/template"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Template emits a text/template, which is run on [Data] with [Funcs].
type Template struct {
	// Name stands before the line number in errors.
	Name string
	Text string
}

// Emit implements [Emitter].
func (t Template) Emit(spec *model.Spec, options Options) ([]byte, error) {
	parsed, err := template.New(t.Name).Funcs(Funcs()).Option("missingkey=error").Parse(t.Text)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	if err := parsed.Execute(&out, NewData(spec, options)); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

// Funcs returns the helpers of all templates, built-in ones included. Those that take text also
// take the model's named string types, and anything else that prints.
func Funcs() template.FuncMap {
	return template.FuncMap{
		"short":        onText(model.ShortName),
		"shortFeature": onText(model.ShortFeature),
		"camel":        onText(Camel),
		"snake":        onText(Snake),
		"lower":        onText(strings.ToLower),
		"upper":        onText(strings.ToUpper),
		"cstring":      onText(CString),
		"markdown":     onText(Markdown),
		"code":         onText(code),
		"comment":      func(lead string, text any) string { return Comment(lead, fmt.Sprint(text)) },
		"join":         func(separator string, list []string) string { return strings.Join(list, separator) },
		"has":          func(item string, list []string) bool { return slices.Contains(list, item) },
		"add":          func(a, b int) int { return a + b },
		"summary":      Summary,
		"diagram":      Diagram,
		"support":      SupportOf,
		"numerics":     model.Numerics,
		"scopes":       model.Scopes,
	}
}

func onText(f func(string) string) func(any) string {
	return func(value any) string { return f(fmt.Sprint(value)) }
}
