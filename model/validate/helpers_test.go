package validate_test

import (
	"fmt"
	"sync"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
	"github.com/vkfmtgen/vkfmtgen/parse"
	"github.com/vkfmtgen/vkfmtgen/vkxml"
)

// read parses the files; an empty chapter is left out.
func read(files testenv.Files) (in validate.Input, err error) {
	in.Name = parse.Name
	in.History = history()
	in.Registry, err = vkxml.Read("vk.xml", files.XML, parse.Conditions(files.Chapter)...)
	if err == nil && files.Chapter != "" {
		in.Chapter, err = parse.Chapter("formats.adoc", files.Chapter, in.Registry.Providers)
	}
	return in, err
}

func run(t *testing.T, files testenv.Files) (*model.Spec, *validate.Report) {
	t.Helper()
	in, err := read(files)
	if err != nil {
		t.Fatal(err)
	}
	spec, report := validate.Run(in)
	if err := spec.Check(); err != nil {
		t.Fatalf("the settled spec is unsound: %v", err)
	}
	return spec, report
}

// brief is a finding without its wording, as "error rule FORMAT fact says -> settled".
func brief(f validate.Finding) string {
	f.Format = model.ShortName(f.Format)
	text := fmt.Sprint(f.Severity, " ", f.Key)
	if f.Settled != "" {
		text += " -> " + f.Settled
	}
	return text
}

func briefs(report *validate.Report) []string {
	var list []string
	for _, f := range report.Findings {
		list = append(list, brief(f))
	}
	return list
}

func encode(t *testing.T, spec *model.Spec) string {
	t.Helper()
	data, err := spec.Encode()
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// history is the built-in model, which knows none of the made-up formats.
var history = sync.OnceValue(func() *model.Spec {
	spec, err := builtin.Spec()
	if err != nil {
		panic(err)
	}
	return spec
})
