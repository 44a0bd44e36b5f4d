package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

func (c *command) validate(args []string) error {
	var in vkfmtgen.Input
	var form, newBaseline string
	flags := newFlags()
	flags.input(&in)
	flags.choice(&form, "report", "text", "json", "github")
	flags.text(&newBaseline, "write-baseline")
	all := flags.Bool("all", false, "")
	if operands, err := flags.parse(args); err != nil {
		return err
	} else if len(operands) > 0 {
		return usagef("validate takes its input as a flag, such as --spec %s", operands[0])
	}
	result, err := c.loadAny(in)
	if err != nil {
		return err
	}
	report := result.Report
	var out bytes.Buffer
	switch form {
	case "json":
		err = writeJSON(&out, *report)
	case "github":
		writeReport(&out, report, *all, annotation)
	default:
		writeReport(&out, report, *all, plainLine)
	}
	if form != "json" {
		fmt.Fprintln(&out, summary(report))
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
	if report.New(validate.Error) > 0 {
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

func writeJSON(w io.Writer, report validate.Report) error {
	if report.Findings == nil {
		report.Findings = []validate.Finding{}
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(report)
}

// remark is one line of a report.
type remark struct {
	// level is error, warning or notice; text is the whole line as a person reads it.
	level, text string
	// finding is the zero value for a remark on the run as a whole.
	finding validate.Finding
}

// writeReport writes the hint, the new findings or all of them, and the unused baseline entries.
func writeReport(w io.Writer, report *validate.Report, all bool, line func(remark) string) {
	if report.Hint != "" {
		fmt.Fprintln(w, line(remark{level: "notice", text: "hint: " + report.Hint}))
	}
	for _, f := range report.Findings {
		if !f.Known {
			fmt.Fprintln(w, line(remark{string(f.Severity), f.String(), f}))
		} else if all {
			fmt.Fprintln(w, line(remark{"notice", f.String(), f}))
		}
	}
	for _, e := range report.Unused {
		fmt.Fprintln(w, line(remark{level: "notice", text: fmt.Sprintf("%s: note: unused baseline entry, which can go: %s", e.Pos, e.Key)}))
	}
}

func plainLine(r remark) string { return r.text }

var (
	escapeData     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	escapeProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

// annotation returns a workflow command of GitHub Actions.
func annotation(r remark) string {
	f := r.finding
	if len(f.Positions) == 0 {
		return fmt.Sprintf("::%s::%s", r.level, escapeData.Replace(r.text))
	}
	return fmt.Sprintf("::%s file=%s,line=%d,title=%s::%s", r.level,
		escapeProperty.Replace(f.Positions[0].File), max(1, f.Positions[0].Line), f.Rule, escapeData.Replace(f.Message))
}

// printNew tells what is new to the user of a command whose output is something else.
func (c *command) printNew(report *validate.Report) { writeReport(c.stderr, report, false, plainLine) }

func summary(report *validate.Report) string {
	errs := report.New(validate.Error)
	warnings := report.New(validate.Warning)
	return fmt.Sprintf("%s and %s cross-checked: %s, %s, %s", plural(report.Formats, "format"), plural(report.Facts, "fact"),
		plural(errs, "new error"), plural(warnings, "new warning"), plural(len(report.Findings)-errs-warnings, "known finding"))
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
