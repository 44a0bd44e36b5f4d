// Package validate cross-checks what the inputs claim, reports where they disagree, and settles
// each fact.
//
// A format's name wins whatever it states. Otherwise independent witnesses that agree win. Where
// none do, history decides, and without history the description.
package validate

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Input is what there is to check.
type Input struct {
	// Registry is required, unless Model stands in for it.
	Registry *model.Registry
	// Model is a settled spec to check Chapter against; ModelFile names it in findings.
	// Formats that the chapter does not mention are then no fault.
	Model     *model.Spec
	ModelFile string
	// Chapter may be nil.
	Chapter *model.Chapter
	// History is the settled spec of a published release, as a witness for the formats that it has.
	// It may be nil.
	History *model.Spec
	// Name reads a format's name. It is required, and is parse.Name.
	Name func(name string, pos model.Position) (*model.Statement, error)
	// Baseline accepts findings on top of the built-in one. It may be nil.
	Baseline *Baseline
}

// Run applies every rule. The spec holds the settled values even if the report has errors, but
// lacks any format that could not be given a sound layout; a finding says so.
func Run(in Input) (*model.Spec, *Report) { return runRules(in, Rules()) }

func runRules(in Input, rules []Rule) (*model.Spec, *Report) {
	if in.Name == nil || in.Registry == nil && in.Model == nil {
		return new(model.Spec), incomplete()
	}
	r := newRun(in)
	for _, rule := range rules {
		r.apply(rule)
	}
	spec := r.assemble()
	if in.Model != nil {
		spec = r.correctedModel()
	}
	report := &Report{Findings: r.findings, Formats: len(r.formats), Facts: r.facts, Hint: r.releaseHint()}
	report.accept(in.Baseline)
	slices.SortStableFunc(report.Findings, func(a, b Finding) int {
		p := a.Positions[0]
		q := b.Positions[0]
		return cmp.Or(cmp.Compare(q.File, p.File), p.Line-q.Line)
	})
	return spec, report
}

// incomplete is the report on an input that lacks a required part.
func incomplete() *Report {
	return &Report{Findings: []Finding{{
		Key:       Key{Rule: "missing", Fact: "input"},
		Severity:  Error,
		Message:   "nothing was checked: the input needs a Name, and a Registry or a Model",
		Positions: at(model.Position{File: "validate.Input"}),
	}}}
}

// CheckNames returns an error for the first fact of in.Model that a format's own name denies.
func CheckNames(in Input) error {
	_, report := Run(in)
	for _, f := range report.Findings {
		if f.againstName {
			return fmt.Errorf("%s: the model contradicts itself (%s): write it again with --lang=json", in.ModelFile, f.Message)
		}
	}
	return nil
}

// run is the state that the rules share.
type run struct {
	Input
	// chapter is empty, not nil, when there is none.
	chapter *model.Chapter
	spec    model.Spec
	// ycbcr stands for the Y'CbCr table where that has no row for a format. It is nil without a table.
	ycbcr *model.Statement
	// formats are in order of value; byName has their aliases too.
	formats []*subject
	byName  map[string]*subject
	// families maps a stem to its compressed formats.
	families map[string][]*subject
	history  map[string]*model.Format
	// features and flags map each name of a feature bit or usage flag to what it stands for.
	features map[string]*model.Feature
	flags    map[string]model.Usage

	rule     string
	findings []Finding
	dissents []dissent
	facts    int
	// faulted holds the statements with a finding; those in muted may get no more, since
	// their first mistake garbles the rest.
	faulted, muted map[*model.Statement]bool
	reported       map[reportKey]bool
	suggestions    int
	// strayProviders have a wrong alias, so it is not known which formats they provide.
	strayProviders []string
}

// subject is a format on its way to being settled.
type subject struct {
	*model.Format
	pos model.Position
	// name is nil if the name could not be read.
	name       *model.Statement
	statements []*model.Statement
	// history restates the published format, or is nil.
	history *model.Statement
	// family has the compressed formats that differ from this one in numeric format at most.
	family []*subject
	// fields are the components, padding and exponent, in the order of the name.
	fields []*field
	// components are the fields that hold a value of their own.
	components []*field
	planes     int
	// excused holds the sources whose silence on the format another finding explains.
	excused map[model.Source]bool
	dropped bool
	// hasGuardFinding tells that the description's guard and the registry disagree, so either may be wrong.
	hasGuardFinding bool
	// wrongGuard is that of the format's row in a support table, if it does not fit the format.
	wrongGuard model.Needs
}

func newRun(in Input) *run {
	r := &run{
		Input:    in,
		chapter:  cmp.Or(in.Chapter, &model.Chapter{}),
		byName:   map[string]*subject{},
		families: map[string][]*subject{},
		history:  indexHistory(in.History),
		faulted:  map[*model.Statement]bool{},
		muted:    map[*model.Statement]bool{},
		reported: map[reportKey]bool{},
	}
	if in.Model != nil {
		r.Registry = registryOf(in.Model, in.ModelFile)
	}
	for _, st := range slices.Backward(r.chapter.Statements) {
		if st.Source == model.SourceYCbCrTable {
			r.ycbcr = &model.Statement{Source: st.Source, Pos: st.Pos}
		}
	}
	return r
}

func (r *run) apply(rule Rule) {
	r.rule = rule.Name
	rule.check(r)
}

// from returns the format's first statement from a source, or nil.
func (s *subject) from(source model.Source) *model.Statement {
	for _, st := range s.statements {
		if st.Source == source {
			return st
		}
	}
	return nil
}

// each makes a rule of a check on one format. UNDEFINED has no facts to check.
func each(check func(*run, *subject)) func(*run) {
	return func(r *run) {
		for _, s := range r.formats {
			if s.Name != model.Undefined && !s.dropped {
				check(r, s)
				r.reportDissents(s)
			}
		}
	}
}

// live returns the format with a name, unless there is none or it was left out.
func (r *run) live(name string) *subject {
	if s := r.byName[name]; s != nil && !s.dropped {
		return s
	}
	return nil
}
