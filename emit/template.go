package emit

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"text/template"

	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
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
	checkAPINames(parsed)
	data := NewData(spec.WithFallbacks(), options)
	for _, f := range data.Formats { // these are copies
		for _, api := range foreign.APIs {
			if !options.APIs.Has(api.ID) {
				f.Unlisted = append(f.Unlisted, counterparts(api, f)...)
			}
		}
	}
	AllAPIs.answer(data.Spec)
	var out bytes.Buffer
	if err := parsed.Execute(&out, data); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

// Funcs returns the helpers of all templates, built-in ones included. Those that take text also
// take the model's named string types, and anything else that prints.
func Funcs() template.FuncMap {
	funcs := template.FuncMap{
		"short":        onText(model.ShortName),
		"shortFeature": onText(model.ShortFeature),
		"camel":        onText(Camel),
		"snake":        onText(Snake),
		"lower":        onText(strings.ToLower),
		"upper":        onText(strings.ToUpper),
		"cstring":      onText(CString),
		"json":         asJSON,
		"markdown":     onText(Markdown),
		"code":         onText(code),
		"comment":      func(lead string, text any) string { return Comment(lead, fmt.Sprint(text)) },
		"join":         func(separator string, list []string) string { return strings.Join(list, separator) },
		"has":          func(item string, list []string) bool { return slices.Contains(list, item) },
		"summary":      Summary,
		"diagram":      Diagram,
		"support":      SupportOf,
		"numerics":     model.Numerics,
		"scopes":       model.Scopes,
	}
	maps.Copy(funcs, numberFuncs())
	maps.Copy(funcs, textFuncs())
	return funcs
}

func onText(f func(string) string) func(any) string {
	return func(value any) string { return f(fmt.Sprint(value)) }
}

// asJSON spells a value on one line. Its strings are also those of Python, JavaScript and many others.
func asJSON(value any) (string, error) {
	text, err := json.Marshal(value)
	return string(text), err
}
