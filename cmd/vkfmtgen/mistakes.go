package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/html"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

// page shows the mistakes of published releases, and the input's own. It leaves out positions, so
// that it does not depend on where the input is.
func page(report *validate.Report) emit.Emitter {
	findings := map[string][]string{}
	seen := map[validate.Key]bool{}
	add := func(k validate.Key, where, remark string) {
		if !seen[k] {
			findings[k.Format] = append(findings[k.Format], strings.TrimSpace(fmt.Sprintf("%s, %s is given as %q. %s", where, cmp.Or(k.Fact, k.Rule), k.Says, remark)))
		}
		seen[k] = true
	}
	for _, f := range report.Findings {
		add(f.Key, "In this release", settlement(f))
	}
	for _, e := range validate.Published().Entries {
		add(e.Key, "In a published release", e.Reason)
	}
	return html.Emitter{Findings: findings}
}

func settlement(f validate.Finding) string {
	if f.Settled == "" {
		return ""
	}
	return fmt.Sprintf("It is settled as %q.", f.Settled)
}

// describeMistakes returns the known mistakes that the input makes about a format, or "".
func describeMistakes(report *validate.Report, f *model.Format) string {
	var out strings.Builder
	for _, finding := range report.Findings {
		if finding.Known && (finding.Format == f.Name || slices.Contains(f.Aliases, finding.Format)) {
			fmt.Fprintln(&out, emit.Comment("  ", finding.String()))
		}
	}
	if out.Len() == 0 {
		return ""
	}
	return "\nKnown mistakes of this release, which the facts above do not repeat:\n" + out.String()
}
