package validate_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

func runWith(t *testing.T, baseline *validate.Baseline, edits ...slip) (string, *validate.Report) {
	t.Helper()
	files := testenv.Example(t)
	for _, s := range edits {
		files = s.apply(t, files)
	}
	in, err := read(files)
	if err != nil {
		t.Fatal(err)
	}
	in.Baseline = baseline
	spec, report := validate.Run(in)
	return encode(t, spec), report
}

func TestStoredBaseline(t *testing.T) {
	stored, err := validate.ParseBaseline("stored", testenv.Read(t, "testdata/baseline-1.txt"))
	if err != nil {
		t.Fatal(err)
	}
	narrow := slip{after: entry("R6G5B5"), old: `bits="6"`, new: `bits="5"`}
	miscounted := slip{after: description("R24"), old: "one-", new: "two-"}
	moved := slip{after: "<registry>", old: ">", new: ">\n\n\n"}
	accepted, report := runWith(t, stored, narrow, miscounted, moved)
	if len(report.Findings) != 2 || report.New(validate.Error) != 0 {
		t.Errorf("the findings are %v", report.Findings)
	}
	if len(report.Unused) != 1 || report.Unused[0].Format != "VK_FORMAT_GONE" || report.Unused[0].Pos.String() != "stored:9" {
		t.Errorf("the unused entries are %v", report.Unused)
	}
	if plain, _ := runWith(t, nil, narrow, miscounted); plain != accepted {
		t.Error("the baseline changed the model")
	}
	var reasons []string
	for _, e := range report.Baseline(stored).Entries {
		reasons = append(reasons, e.Reason)
	}
	if want := []string{"The name says 6,\nand so does the table.", "a typo"}; !cmp.Equal(reasons, want) {
		t.Errorf("rewriting keeps the reasons %q, want %q", reasons, want)
	}

	for name, other := range map[string]slip{
		"another wrong value": {after: entry("R6G5B5"), old: `bits="6"`, new: `bits="4"`},
		"another witness":     {after: description("R6G5B5"), old: "6-bit R", new: "5-bit R"},
	} {
		if _, report := runWith(t, stored, other); report.New(validate.Error) != 1 {
			t.Errorf("%s is accepted: %v", name, report.Findings)
		}
	}
}

func TestWrittenBaselineAcceptsItsFindings(t *testing.T) {
	for _, s := range slips {
		_, report := runWith(t, nil, s)
		written, err := validate.ParseBaseline("written", report.Baseline().String())
		if err != nil {
			t.Fatal(err)
		}
		_, report = runWith(t, written, s)
		if report.New(validate.Error)+report.New(validate.Warning)+len(report.Unused) > 0 {
			t.Errorf("%s is not accepted by\n%s", s.want, written)
		}
	}
}

func TestBadBaselines(t *testing.T) {
	for text, want := range map[string]string{
		"\nrule format fact":       "b:2: a baseline entry is four words",
		"a b c d e":                "b:1: a baseline entry is four words",
		`a b c "open`:              "b:1: a baseline entry is four words",
		"vkfmtgen baseline 2\nnew": "b:1: \"vkfmtgen baseline 2\" is a newer format",
	} {
		if _, err := validate.ParseBaseline("b", text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestPublishedEntriesHaveReasons(t *testing.T) {
	for _, e := range validate.Published().Entries {
		if e.Reason == "" {
			t.Errorf("%s has no reason", e.Key)
		}
	}
}

func FuzzBaseline(f *testing.F) {
	f.Add(testenv.Read(f, "testdata/baseline-1.txt"))
	f.Add(`"#" "" "\n" "\""`)
	f.Fuzz(func(t *testing.T, text string) {
		first, err := validate.ParseBaseline("b", text)
		if err != nil {
			return
		}
		second, err := validate.ParseBaseline("b", first.String())
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(first, second, cmpopts.IgnoreFields(validate.Entry{}, "Pos", "Reason")); diff != "" {
			t.Errorf("writing and reading changes the entries:\n%s", diff)
		}
	})
}
