package validate_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

func runAgainst(t *testing.T, files testenv.Files, history *model.Spec) (*model.Spec, *validate.Report) {
	t.Helper()
	in, err := read(files)
	if err != nil {
		t.Fatal(err)
	}
	in.History = history
	return validate.Run(in)
}

func applyAll(t *testing.T, files testenv.Files, slips ...slip) testenv.Files {
	for _, s := range slips {
		files = s.apply(t, files)
	}
	return files
}

// inFamily makes one edit in both BC9 formats.
func inFamily(where func(string) string, old, new string) []slip {
	return []slip{{after: where("BC9_RGB_UNORM"), old: old, new: new}, {after: where("BC9_RGB_SRGB"), old: old, new: new}}
}

func TestFamilyEditsAreBlamedOnTheirFile(t *testing.T) {
	published, _ := run(t, testenv.Example(t))
	for _, c := range []struct {
		name, file string
		edits      []slip
		history    *model.Spec
		alone      bool
	}{
		{name: "size", file: "vk.xml", edits: inFamily(entry, `blockSize="8"`, `blockSize="16"`)},
		{name: "extent", file: "vk.xml", edits: inFamily(entry, "8,2,1", "4,4,1")},
		{name: "size, by history", file: "vk.xml", edits: inFamily(entry, `blockSize="8"`, `blockSize="16"`), history: published, alone: true},
		{name: "extent, by history", file: "vk.xml", edits: inFamily(entry, "8,2,1", "4,4,1"), history: published, alone: true},
		{name: "described size", file: "formats.adoc", edits: inFamily(description, "64", "128"), history: published},
		{name: "described extent", file: "formats.adoc", edits: inFamily(description, "{times}2", "{times}4"), history: published},
	} {
		t.Run(c.name, func(t *testing.T) {
			files := applyAll(t, testenv.Example(t), c.edits...)
			if c.alone {
				files.Chapter = ""
			}
			spec, report := runAgainst(t, files, c.history)
			checkLayouts(t, spec, published)
			if len(report.Findings) != 2 {
				t.Errorf("got %q, want a finding for each format", briefs(report))
			}
			for _, f := range report.Findings {
				if f.Positions[0].File != c.file {
					t.Errorf("the wrong file is blamed: %s", f)
				}
			}
		})
	}
}

func TestHistory(t *testing.T) {
	published, _ := run(t, testenv.Example(t))
	mark := slip{after: "| ename:VK_FORMAT_G8R8A8_SRGB_ACME  ", old: "{sym1}", new: ""}
	for _, c := range []struct {
		edits    []slip
		want     []string
		restored bool
	}{
		{[]slip{{after: `<enum value="7"`, old: "7", new: "77"}}, []string{"error enum-value R24_UINT_ACME value 77 -> 7"}, true},
		{[]slip{{after: `<enum value="7"`, old: "7", new: "6"}}, []string{"error enum-value R24_UINT_ACME value 6 -> 7"}, true},
		{[]slip{{after: `<enum bitpos="2"`, old: "2", new: "9"}}, []string{"error enum-value FEATURE_MESH_BUFFER_BIT bit 9 -> 2"}, true},
		{[]slip{mark}, []string{"error history G8R8A8_SRGB_ACME SAMPLED_IMAGE,UPLOAD lost"}, false},
		{
			append(inFamily(entry, `blockSize="8"`, `blockSize="16"`), inFamily(description, "64", "128")...),
			[]string{
				`error block-size BC9_RGB_UNORM_BLOCK_ACME "blockBits against history in the description" 128 -> 128`,
				`error block-size BC9_RGB_SRGB_BLOCK_ACME "blockBits against history in the description" 128 -> 128`,
			}, false,
		},
	} {
		spec, report := runAgainst(t, applyAll(t, testenv.Example(t), c.edits...), published)
		if diff := cmp.Diff(c.want, briefs(report)); diff != "" || c.restored != (encode(t, spec) == encode(t, published)) {
			t.Errorf("%v: restoring the model must be %v\n%s", c.edits, c.restored, diff)
		}
	}
	published.Release = "1.1.10"
	if _, report := runAgainst(t, mark.apply(t, testenv.Example(t)), published); len(report.Findings) > 0 {
		t.Errorf("an older release is held to later requirements: %q", briefs(report))
	}
}

func TestOversizedFamilyDoesNotVanish(t *testing.T) {
	files := testenv.Files{XML: testenv.Release(t, testenv.Newest).XML}
	for _, name := range []string{"PVRTC1_2BPP_UNORM", "PVRTC1_2BPP_SRGB"} {
		files = slip{after: entry(name), old: "8,4,1", new: "256,4,1"}.apply(t, files)
	}
	const name = "VK_FORMAT_PVRTC1_2BPP_SRGB_BLOCK_IMG"
	spec, report := runAgainst(t, files, history())
	if f := spec.Format(name); f == nil || f.BlockExtent[0] != 8 || report.New(validate.Error) != 2 {
		t.Errorf("with history: %v and %q", f, briefs(report))
	}
	_, report = runAgainst(t, files, nil)
	leftOut := func(f validate.Finding) bool { return f.Format == name && f.Rule == "layout" && !f.Known }
	if !slices.ContainsFunc(report.Findings, leftOut) {
		t.Errorf("without history: %q", briefs(report))
	}
}

func TestDroppingIsAFindingOfItsOwn(t *testing.T) {
	files := applyAll(t, testenv.Example(t), inFamily(entry, "8,2,1", "256,2,1")...)
	files.Chapter = ""
	_, report := run(t, files)
	for _, f := range report.Findings {
		if strings.Contains(f.Message, "left out") != (f.Rule == "layout") {
			t.Error(f)
		}
	}
	if report.New(validate.Error) != 4 {
		t.Errorf("got %q", briefs(report))
	}
}

func TestIncompleteInputIsAnError(t *testing.T) {
	in, err := read(testenv.Example(t))
	if err != nil {
		t.Fatal(err)
	}
	in.Name = nil
	for _, in := range []validate.Input{in, {}} {
		if _, report := validate.Run(in); report.New(validate.Error) != 1 {
			t.Errorf("got %q", briefs(report))
		}
	}
}
