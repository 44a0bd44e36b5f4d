package validate

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Severity tells whether a new finding stops a run.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// Key identifies a finding across releases, whatever its line.
type Key struct {
	Rule string `json:"rule"`
	// Format is empty if the finding is about no one format. It may be a name that does not exist.
	Format string `json:"format"`
	// Fact is as "component[R].bits", with " in the description" or the like for the chapter's claims.
	Fact string `json:"fact"`
	// Says is the wrong value.
	Says string `json:"says"`
}

// Finding is one mistake in the inputs.
type Finding struct {
	Key
	Severity Severity `json:"severity"`
	// Known is set if a baseline accepts the finding.
	Known bool `json:"known"`
	// Settled is the value that was taken instead, if there is one.
	Settled string `json:"settled,omitempty"`
	// Message is one line that tells what each witness says.
	Message string `json:"message"`
	// Positions starts with the mistake, and goes on with the other witnesses.
	Positions []model.Position `json:"positions"`

	againstName bool
}

// String returns the finding as a compiler would print it.
func (f Finding) String() string {
	tag := f.Rule
	if f.Known {
		tag += ", known"
	}
	return fmt.Sprintf("%s: %s: %s [%s]", printable(f.Positions[0].String()), f.Severity, f.Message, tag)
}

// Report is the outcome of a run.
type Report struct {
	// Findings are in order of position.
	Findings []Finding `json:"findings"`
	// Formats counts the formats, and Facts those of their facts that were stated at least twice.
	Formats int `json:"formats"`
	Facts   int `json:"facts"`
	// Hint is set if the registry and the chapter seem to be from different releases.
	Hint string `json:"hint,omitempty"`
	// Unused are the entries of the user's baseline that no finding matched.
	Unused []Entry `json:"unusedBaseline,omitempty"`
}

// New returns the number of findings of a severity that no baseline accepts.
func (r *Report) New(severity Severity) int {
	n := 0
	for _, f := range r.Findings {
		if !f.Known && f.Severity == severity {
			n++
		}
	}
	return n
}

// add records a finding of the current rule.
func (r *run) add(f Finding) {
	f.Rule = r.rule
	if f.Format != "" {
		f.Message = f.Format + ": " + f.Message
	}
	f.Message = printable(f.Message)
	r.findings = append(r.findings, f)
}

func (r *run) errorf(key Key, positions []model.Position, format string, args ...any) {
	r.add(Finding{Key: key, Severity: Error, Positions: positions, Message: fmt.Sprintf(format, args...)})
}

func (r *run) warnf(key Key, positions []model.Position, format string, args ...any) {
	r.add(Finding{Key: key, Severity: Warning, Positions: positions, Message: fmt.Sprintf(format, args...)})
}

func at(positions ...model.Position) []model.Position { return positions }

// maxSuggestionWork bounds the comparisons for suggestions, so that a file of wrong names is
// refused quickly.
const maxSuggestionWork = 100_000

func (r *run) closest(name string, candidates []string) string {
	r.suggestions += len(candidates)
	if r.suggestions > maxSuggestionWork {
		return ""
	}
	return suggest.Closest(name, candidates)
}

// printable escapes control characters, so that input cannot start a line of its own in a log.
func printable(s string) string {
	if !strings.ContainsFunc(s, isControl) {
		return s
	}
	var b strings.Builder
	for _, c := range s {
		if isControl(c) {
			b.WriteString(strings.Trim(strconv.QuoteRune(c), "'"))
		} else {
			b.WriteRune(c)
		}
	}
	return b.String()
}

func isControl(c rune) bool { return !unicode.IsPrint(c) }
