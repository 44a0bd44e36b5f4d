package validate_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

func input(t *testing.T, files testenv.Files) validate.Input {
	t.Helper()
	in, err := read(files)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestRulesReadOnlyWhatIsSettled(t *testing.T) {
	if n := len(validate.Rules()); n != validate.Declared {
		t.Fatalf("%d of %d rules can run: the others read a fact that nothing settles", n, validate.Declared)
	}
	in := input(t, testenv.Example(t))
	for _, rule := range validate.Rules() {
		if diff := validate.UndeclaredReads(in, rule); diff != "" {
			t.Errorf("%s reads a fact that it does not declare (-all settled +only the declared):\n%.1500s", rule.Name, diff)
		}
	}
}

func TestAnUndeclaredReadIsSeen(t *testing.T) {
	in := input(t, testenv.Example(t))
	for _, rule := range validate.Rules() {
		if slices.Contains([]string{"component-place", "texel-count", "class-label"}, rule.Name) &&
			validate.UndeclaredReads(in, validate.WithoutReads(rule)) == "" {
			t.Errorf("%s passes without declaring what it reads", rule.Name)
		}
	}
}

func TestTheOrderOfTheListChangesNothing(t *testing.T) {
	for _, s := range slips {
		in := input(t, s.apply(t, testenv.Example(t)))
		spec, report := validate.Run(in)
		otherSpec, otherReport := validate.RunReversed(in)
		if diff := cmp.Diff(briefs(report), briefs(otherReport)); diff != "" || encode(t, spec) != encode(t, otherSpec) {
			t.Errorf("%s: the findings or the model differ (-listed +reversed):\n%s", s.want, diff)
		}
	}
}
