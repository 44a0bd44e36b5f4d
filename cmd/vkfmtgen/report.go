package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

func writeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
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

// summary counts the findings, after the words for what was checked.
func summary(checked string, report *validate.Report) string {
	errs := report.New(validate.Error)
	warnings := report.New(validate.Warning)
	return fmt.Sprintf("%s: %s, %s, %s", checked,
		plural(errs, "new error"), plural(warnings, "new warning"), plural(len(report.Findings)-errs-warnings, "known finding"))
}

// obstacles counts in words the findings that fail a run, or returns "".
func obstacles(report *validate.Report, strict bool) string {
	var counts []string
	if n := report.New(validate.Error); n > 0 {
		counts = append(counts, plural(n, "new error"))
	}
	if n := report.New(validate.Warning); n > 0 && strict {
		counts = append(counts, plural(n, "new warning")+" under --strict")
	}
	return strings.Join(counts, " and ")
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
