package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/cmd/vkfmtgen/internal/specdiff"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

func (c *command) diff(args []string) error {
	var form string
	var kept target
	flags := c.newFlags()
	flags.choice(&form, "report", "text", "markdown", "json")
	flags.target(&kept)
	operands, err := flags.parse(args)
	if err != nil {
		return err
	}
	if len(operands) != 2 || slices.Contains(operands, "") {
		return usagef("diff needs two inputs, OLD and NEW: folders, releases, JSON models or \"builtin\"")
	}
	var specs [2]*model.Spec
	for i, operand := range operands {
		result, err := c.load(inputOf(operand))
		if err != nil {
			return err
		}
		if n := result.Report.New(validate.Error); n > 0 {
			c.notef("note: %s has %s, which validate shows; its settled values are compared", operand, plural(n, "new error"))
		}
		specs[i] = withoutDerived(result.Spec)
	}
	if specs, err = kept.narrowBoth(specs); err != nil {
		return err
	}
	if specs[0].HasSupport != specs[1].HasSupport {
		c.notef("note: one input lacks the chapter's tables, so required support is not compared")
	}
	changes := specdiff.Compare(specs[0], specs[1])
	var out bytes.Buffer
	report := specdiff.Report{Old: specs[0].Release, New: specs[1].Release, Changes: append([]specdiff.Change{}, changes...)}
	switch form {
	case "json":
		err = writeJSON(&out, report)
	case "markdown":
		out.WriteString(report.Markdown())
	default:
		for _, change := range changes {
			fmt.Fprintln(&out, change)
		}
	}
	if err := cmp.Or(err, c.print(out.Bytes())); err != nil || len(changes) == 0 {
		return err
	}
	return errFailed
}

// inputOf tells what an operand is. A path that exists wins over a release with its name.
func inputOf(operand string) vkfmtgen.Input {
	switch info, err := os.Stat(operand); {
	case err == nil && info.IsDir():
		return vkfmtgen.Input{Dir: operand}
	case strings.EqualFold(filepath.Ext(operand), ".xml"):
		return vkfmtgen.Input{XML: operand}
	case err != nil && operand == "builtin":
		return vkfmtgen.Input{}
	case err != nil && strings.Contains(operand, ".") && strings.Trim(strings.TrimPrefix(operand, "vulkan-sdk-"), "v0123456789.") == "":
		return vkfmtgen.Input{Release: operand}
	}
	return vkfmtgen.Input{Model: operand}
}

// withoutDerived drops what a stored model may have or lack, and what only follows from the rest.
func withoutDerived(spec *model.Spec) *model.Spec {
	out := *spec
	out.Formats = nil
	out.Views = nil
	for _, original := range spec.Formats {
		f := *original
		f.Counterparts, f.KTX, f.Fallbacks = nil, nil, nil
		out.Formats = append(out.Formats, &f)
	}
	return &out
}
