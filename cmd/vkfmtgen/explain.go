package main

import (
	_ "embed"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

//go:embed explain.tmpl
var explainTemplate string

func (c *command) explain(args []string) error {
	var in vkfmtgen.Input
	flags := c.newFlags()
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
	formats, extras, err := splitQuery(result.Spec, operands)
	if err != nil {
		return err
	}
	var page []byte
	if len(formats) == 1 {
		page, err = describe(result.Spec, formats[0], extras)
	} else {
		page = table(formats)
		c.notef("%d formats fit; name one to have it explained", len(formats))
	}
	if err == nil {
		err = c.print(page)
	}
	if err == nil && result.Report.New(validate.Error) > 0 {
		return errFailed
	}
	return err
}

var (
	texelPattern  = regexp.MustCompile(`^0[xX][[:xdigit:]_]+$`)
	extentPattern = regexp.MustCompile(`^\d+[xX]\d+([xX]\d+)?$`)
)

// splitQuery takes extents and texels off the end of the operands, unless they are part of a name, as in "astc 4x4".
func splitQuery(spec *model.Spec, operands []string) (formats []*model.Format, extras []string, err error) {
	formats, err = findFormats(spec, strings.Join(operands, " "))
	last := operands[len(operands)-1]
	if err == nil || len(operands) == 1 || !texelPattern.MatchString(last) && !extentPattern.MatchString(last) {
		return formats, nil, err
	}
	formats, extras, err = splitQuery(spec, operands[:len(operands)-1])
	if len(formats) > 1 {
		// The extent may still tell them apart.
		if fitting := slices.DeleteFunc(slices.Clone(formats), func(f *model.Format) bool { return f.BlockExtent.String() != last }); len(fitting) > 1 {
			return fitting, extras, err
		}
	}
	return formats, append(extras, last), err
}

func describe(spec *model.Spec, f *model.Format, extras []string) ([]byte, error) {
	only := *spec
	only.Formats = []*model.Format{f}
	page, err := emit.Template{Name: "explain", Text: explainTemplate}.Emit(&only, emit.Options{APIs: emit.AllAPIs})
	if err != nil {
		return nil, err
	}
	for _, extra := range extras {
		add := describeLevels
		if texelPattern.MatchString(extra) {
			add = describeTexel
		}
		text, err := add(f, extra)
		if err != nil {
			return nil, fmt.Errorf("%s %s: %w", f.Name, extra, err)
		}
		page = append(page, "\n"+text...)
	}
	return page, nil
}
