package main

import (
	"cmp"
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/html"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

//go:embed suspected.txt
var suspected string

// suspicions returns, by the name of a format, sentences about marks of required support that a spec seems to have lost.
func suspicions(spec *model.Spec) map[string][]string {
	all := map[string][]string{}
	for line := range strings.Lines(suspected) {
		words := strings.Fields(line)
		if words[0] == "#" {
			continue
		}
		feature, release, names := words[0], words[1], words[2:]
		isOfIt := func(r model.Requirement) bool { return model.ShortFeature(r.Feature) == feature }
		isMarked := slices.ContainsFunc(spec.Formats, func(f *model.Format) bool { return slices.ContainsFunc(f.Required, isOfIt) })
		for _, name := range names {
			if f := spec.Format(model.FormatPrefix + name); f != nil && len(f.Required) > 0 && !isMarked {
				all[f.Name] = append(all[f.Name], fmt.Sprintf("In this release, no format is marked for %s. That seems to be a slip: up to %s, this one was.", feature, release))
			}
		}
	}
	return all
}

// page shows the mistakes of published releases, and the input's own. It leaves out positions, so
// that it does not depend on where the input is.
type page struct{ report *validate.Report }

func (p page) Emit(spec *model.Spec, options emit.Options) ([]byte, error) {
	findings := suspicions(spec)
	seen := map[validate.Key]bool{}
	add := func(k validate.Key, where, remark string) {
		if !seen[k] {
			findings[k.Format] = append(findings[k.Format], strings.TrimSpace(fmt.Sprintf("%s, %s is given as %q. %s", where, cmp.Or(k.Fact, k.Rule), k.Says, remark)))
		}
		seen[k] = true
	}
	for _, f := range p.report.Findings {
		add(f.Key, "In this release", settlement(f))
	}
	for _, e := range validate.Published().Entries {
		add(e.Key, "In a published release", e.Reason)
	}
	return html.Emitter{Findings: findings}.Emit(spec, options)
}

func settlement(f validate.Finding) string {
	if f.Settled == "" {
		return ""
	}
	return fmt.Sprintf("It is settled as %q.", f.Settled)
}

// describeMistakes returns the known mistakes that the input makes about a format, or "".
func describeMistakes(spec *model.Spec, report *validate.Report, f *model.Format) string {
	var out strings.Builder
	for _, sentence := range suspicions(spec)[f.Name] {
		fmt.Fprintln(&out, emit.Comment("  ", sentence))
	}
	for _, finding := range report.Findings {
		if finding.Known && (finding.Format == f.Name || slices.Contains(f.Aliases, finding.Format)) {
			fmt.Fprintln(&out, emit.Comment("  ", finding.String()))
		}
	}
	if out.Len() == 0 {
		return ""
	}
	return "\nKnown mistakes of this release:\n" + out.String()
}
