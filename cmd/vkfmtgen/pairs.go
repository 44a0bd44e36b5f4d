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
	source, err := text.ReadFile(path, text.Pairs)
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
	isUsed := map[validate.Key]bool{}
	for _, e := range report.Unused {
		isUsed[e.Key] = false
	}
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
		if _, f.Known = isUsed[f.Key]; f.Known {
			isUsed[f.Key] = true
		}
		report.Findings = append(report.Findings, f)
	}
	report.Unused = slices.DeleteFunc(report.Unused, func(e validate.Entry) bool { return isUsed[e.Key] })
	return table.Rows, nil
}
