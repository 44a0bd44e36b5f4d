package emit_test

import (
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

func TestHelpersForBindings(t *testing.T) {
	spec, err := builtin.Spec()
	if err != nil {
		t.Fatal(err)
	}
	run := func(actions string) (string, error) {
		text := `{{with .Format "VK_FORMAT_R8G8B8A8_UNORM"}}` + actions + `{{end}}`
		out, err := emit.Template{Name: "t", Text: text}.Emit(spec, emit.Options{})
		return string(out), err
	}
	for actions, want := range map[string]string{
		`{{add .Value 1 2}} {{sub .Value 7}} {{mul .BlockSize 8}} {{div .Value 5}} {{mod .Value 5}}`:  "40 30 32 7 2",
		`{{hex (sub (shl 1 10) 1)}} {{shr 8 2}} {{bitOr 1 4}} {{bitAnd 6 3}} {{min 3 2}} {{max 3 2}}`: "0x3ff 2 5 2 2 3",
		`{{.Value | padLeft 4}}|{{.Value | padRight 4}}|{{padLeft 1 "long"}}`:                         "  37|37  |long",
		`{{.Name | trimPrefix "VK_FORMAT_" | trimSuffix "NORM" | replace "8" ""}}{{trim " x "}}`:      "RGBA_Ux",
		`{{hex (.Counterpart "gl").Value}} {{len .Counterparts}}`:                                     "0x8058 0",
	} {
		if got, err := run(actions); got != want || err != nil {
			t.Errorf("%s gives %q, %v; want %q", actions, got, err, want)
		}
	}
	for actions, want := range map[string]string{
		`{{fail "no type for " .Name}}`: "no type for VK_FORMAT_R8G8B8A8_UNORM", `{{div 1 0}}`: "division by zero",
		`{{shl 1 -1}}`: "negative shift", `{{add .Name 1}}`: "is no integer", `{{hex "x"}}`: "is no integer",
	} {
		if _, err := run(actions); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "t:1:") {
			t.Errorf("%s gives %v, want %s", actions, err, want)
		}
	}
}

func TestAPINamesInTemplates(t *testing.T) {
	spec := variants.Load(t, vkfmtgen.Input{})
	run := func(text string) (string, error) {
		out, err := emit.Template{Name: "t", Text: `{{with .Format "VK_FORMAT_R8G8B8A8_UNORM"}}` + text + "{{end}}"}.Emit(spec, emit.Options{APIs: emit.GL})
		return string(out), err
	}
	if got, err := run(`{{(.Counterpart "DXGI").Value}} {{("Metal" | .Counterpart).Value}} {{$.APIs.Has "GL"}}`); got != "28 70 true" {
		t.Errorf("got %q, %v", got, err)
	}
	for _, text := range []string{`{{.Counterpart "dx"}}`, `{{if ("dx" | .Counterpart).Name}}{{end}}`, `{{$.APIs.Has "dx"}}`} {
		if _, err := run(text); err == nil || !strings.Contains(err.Error(), `t:1:`) || !strings.Contains(err.Error(), `"dx" is no API`) {
			t.Errorf("%s: %v", text, err)
		}
	}
}
