package main

import (
	_ "embed"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

//go:embed explain.tmpl
var explainTemplate string

func (c *command) explain(args []string) error {
	var in vkfmtgen.Input
	flags := newFlags()
	flags.input(&in)
	operands, err := flags.parse(args)
	if err != nil {
		return err
	}
	if len(operands) == 0 {
		return usagef("explain needs a format: a name, an alias or a number")
	}
	result, err := c.load(in)
	if err != nil {
		return err
	}
	c.printNew(result.Report)
	f, err := findFormat(result.Spec, strings.Join(operands, " "))
	if err != nil {
		return err
	}
	only := *result.Spec
	only.Formats = []*model.Format{f}
	page, err := emit.Template{Name: "explain", Text: explainTemplate}.Emit(&only, emit.Options{})
	if err == nil {
		err = c.print(page)
	}
	if err == nil && result.Report.New(validate.Error) > 0 {
		return errFailed
	}
	return err
}

// loose reduces a name to its letters and digits, without what bindings put before it.
func loose(name string) string {
	name = strings.ReplaceAll(emit.Snake(name), "_", "")
	return strings.TrimPrefix(strings.TrimPrefix(name, "VK"), "FORMAT")
}

// findFormat takes a number, a name or alias in any spelling, a start that only one name has,
// or the class of a depth/stencil format, as D24S8.
func findFormat(spec *model.Spec, query string) (*model.Format, error) {
	if value, err := strconv.ParseInt(query, 0, 64); err == nil {
		if i := slices.IndexFunc(spec.Formats, func(f *model.Format) bool { return int64(f.Value) == value }); i >= 0 {
			return spec.Formats[i], nil
		}
		return nil, fmt.Errorf("no format has the value %d", value)
	}
	want := loose(query)
	var names, longer []string
	for _, f := range spec.Formats {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			if loose(name) == want {
				return f, nil
			}
		}
		names = append(names, f.Name)
		if want != "" && (strings.HasPrefix(loose(f.Name), want) || f.IsDepthStencil() && loose(f.Class) == want) {
			longer = append(longer, f.Name)
		}
	}
	switch {
	case len(longer) == 1:
		return spec.Format(longer[0]), nil
	case len(longer) > 1:
		return nil, fmt.Errorf("%q starts the names of %d formats, such as %s", query, len(longer), strings.Join(longer[:min(len(longer), 7)], ", "))
	}
	typed := model.FormatPrefix + model.ShortName(emit.Snake(query))
	return nil, fmt.Errorf("there is no format %q%s", query, suggest.Hint(suggest.Closest(typed, names)))
}
