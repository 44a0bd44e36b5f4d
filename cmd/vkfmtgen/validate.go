package main

import (
	"bytes"
	"fmt"
	"os"
	"slices"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

func (c *command) validate(args []string) error {
	var in vkfmtgen.Input
	var form, newBaseline, pairs string
	flags := c.newFlags()
	flags.text(&pairs, "pairs")
	flags.input(&in)
	flags.choice(&form, "report", "text", "json", "github")
	flags.text(&newBaseline, "write-baseline")
	all := flags.Bool("all", false, "")
	strict := flags.Bool("strict", false, "")
	operands, err := flags.parse(args)
	if err != nil {
		return err
	}
	for _, operand := range operands {
		if err := addInput(&in, operand); err != nil {
			return err
		}
	}
	result, err := c.loadAny(in)
	if err != nil {
		return err
	}
	report := result.Report
	checked := fmt.Sprintf("%s and %s cross-checked", plural(report.Formats, "format"), plural(report.Facts, "fact"))
	if pairs != "" {
		rows, err := checkPairs(pairs, result)
		if err != nil {
			return err
		}
		checked = plural(rows, "row") + " checked"
	}
	c.notef("read %s", sources(in, result))
	var out bytes.Buffer
	switch form {
	case "json":
		report.Findings = append([]validate.Finding{}, report.Findings...) // none is [], not null
		err = writeJSON(&out, report)
	case "github":
		writeReport(&out, report, *all, annotation)
	default:
		writeReport(&out, report, *all, plainLine)
	}
	if form != "json" {
		fmt.Fprintln(&out, summary(checked, report))
	}
	if err != nil {
		return err
	}
	// A baseline on standard output must be all that is there.
	reportTo := c.stdout
	if newBaseline != "" && c.stream(newBaseline) == c.stdout {
		reportTo = c.stderr
	}
	if _, err := reportTo.Write(out.Bytes()); err != nil {
		return err
	}
	if newBaseline != "" {
		inputs := slices.DeleteFunc(result.Files, func(path string) bool { return path == in.Baseline })
		if err := refuseOverwrite(newBaseline, inputs); err != nil {
			return err
		}
		return c.writeBaseline(newBaseline, in.Baseline, report)
	}
	if obstacles(report, *strict) != "" {
		return errFailed
	}
	return nil
}

// writeBaseline keeps the reasons in the file that it replaces, and so refuses to replace
// a file that is no baseline.
func (c *command) writeBaseline(path, accepted string, report *validate.Report) error {
	var earlier []*validate.Baseline
	for _, file := range []string{accepted, path} {
		if info, err := os.Stat(file); err != nil || !info.Mode().IsRegular() || c.stream(file) != nil {
			continue // reading a pipe would wait for ever
		}
		baseline, err := vkfmtgen.ReadBaseline(file)
		if err != nil {
			return err
		}
		earlier = append(earlier, baseline)
	}
	baseline := report.Baseline(earlier...)
	if err := c.write(path, []byte(baseline.String())); err != nil {
		return err
	}
	c.notef("%s now accepts %s; review it, then pass it with --baseline", path, plural(len(baseline.Entries), "finding"))
	return nil
}
