package main

import (
	"cmp"
	"slices"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/cmd/vkfmtgen/internal/pairs"
	"github.com/vkfmtgen/vkfmtgen/internal/text"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

// checkPairs adds a finding for each pair in someone's table that is no pair of counterparts, and counts the rows.
func checkPairs(path string, result *vkfmtgen.Result) (rows int, err error) {
	source, err := text.ReadFile(path)
	if err != nil {
		return 0, err
	}
	checker := pairs.NewChecker(result.Spec)
	table, err := checker.Read(path, text.PlainSpaces(source))
	if err != nil {
		return 0, err
	}
	result.Files = append(result.Files, path)
	report := result.Report
	// No other rule has used the baseline's entries for pairs.
	accepted := slices.Clone(report.Unused)
	for _, p := range table.Pairs {
		verdict := checker.Judge(p)
		if verdict.Problem == "" {
			continue
		}
		f := validate.Finding{
			Key:      validate.Key{Rule: "pairs", Format: cmp.Or(verdict.Format, p.Vulkan), Fact: p.API, Says: p.Foreign},
			Severity: validate.Error, Message: verdict.Problem, Positions: []model.Position{p.Position},
		}
		if verdict.Usable {
			f.Severity = validate.Warning
		}
		accepts := func(e validate.Entry) bool { return e.Key == f.Key }
		f.Known = slices.ContainsFunc(accepted, accepts)
		report.Unused = slices.DeleteFunc(report.Unused, accepts)
		report.Findings = append(report.Findings, f)
	}
	return table.Rows, nil
}
