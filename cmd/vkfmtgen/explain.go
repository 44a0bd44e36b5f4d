package main

import (
	"bytes"
	_ "embed"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"text/template"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/search"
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
	found, extras, err := splitQuery(search.New(result.Spec), operands)
	if err != nil {
		return err
	}
	for _, note := range found.Notes {
		c.notef("note: %s", note)
	}
	formats := found.Formats
	var page []byte
	if len(formats) == 1 {
		page, err = describe(result, formats[0], extras)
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
	// A texel is one number, or spaced bytes.
	texelPattern  = regexp.MustCompile(`^(0[xX][[:xdigit:]_]+|((0[xX])?[[:xdigit:]]{1,2}([\s,]+|$))+)$`)
	extentPattern = regexp.MustCompile(`^\d+[xX]\d+([xX]\d+)?$`)
)

// splitQuery takes extents and texels off the end of the operands, unless they are part of a name, as in "astc 4x4".
func splitQuery(index search.Index, operands []string) (found search.Result, extras []string, err error) {
	found, err = index.Find(strings.Join(operands, " "))
	last := operands[len(operands)-1]
	if err == nil || len(operands) == 1 || !texelPattern.MatchString(last) && !extentPattern.MatchString(last) {
		return found, nil, err
	}
	asTyped := err
	found, extras, err = splitQuery(index, operands[:len(operands)-1])
	// A short number is more likely part of the name than a byte, unless the rest names one format.
	if len(last) <= 2 && len(found.Formats) != 1 {
		return search.Result{}, nil, asTyped
	}
	// The extent may still tell several formats apart.
	fitting := slices.DeleteFunc(slices.Clone(found.Formats), func(f *model.Format) bool { return f.BlockExtent.String() != last })
	if len(fitting) > 1 {
		return search.Result{Formats: fitting}, extras, err
	}
	return found, append(extras, last), err
}

func describe(loaded *vkfmtgen.Result, f *model.Format, extras []string) ([]byte, error) {
	parsed, err := template.New("explain").Funcs(emit.Funcs()).Parse(explainTemplate)
	if err != nil {
		return nil, err
	}
	// Fallbacks follow from all the formats, so the others are dropped only now.
	data := emit.NewData(loaded.Spec.WithFallbacks(), emit.Options{APIs: emit.AllAPIs})
	data.Formats = []*model.Format{data.Format(f.Name)}
	var out bytes.Buffer
	if err := parsed.Execute(&out, data); err != nil {
		return nil, err
	}
	page := append(out.Bytes(), describeMistakes(loaded.Spec, loaded.Report, f)...)
	for _, extra := range joinBytes(extras, f.BlockSize) {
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
