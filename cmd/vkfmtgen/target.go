package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// target is what --core and --extensions say.
type target struct{ core, extensions string }

func (f flagSet) target(t *target) {
	f.text(&t.core, "core")
	f.text(&t.extensions, "extensions")
}

// narrow leaves a spec as it is if neither flag is given.
func (t target) narrow(spec *model.Spec) (*model.Spec, error) {
	if t == (target{}) {
		return spec, nil
	}
	parsed, err := parseTarget(spec, withPatch.ReplaceAllString(t.core, "$1"), t.extensions)
	if err != nil {
		return nil, err
	}
	return spec.For(parsed), nil
}

var withPatch = regexp.MustCompile(`^v?(\d+\.\d+)(\.\d+)*$`)

// parseTarget takes the newest core version, and no extensions, for what is left out.
func parseTarget(spec *model.Spec, core, extensions string) (t model.Target, err error) {
	var numbers []string
	for _, name := range spec.Versions {
		numbers = append(numbers, model.VersionNumber(name))
		t.Core = name
	}
	if core != "" {
		t.Core = model.VersionName(model.VersionNumber(core))
		if !slices.Contains(spec.Versions, t.Core) {
			return t, fmt.Errorf("--core: there is no version %q%s (this release has %s)",
				core, suggest.Hint(suggest.Closest(core, numbers)), strings.Join(numbers, ", "))
		}
	}
	switch extensions {
	case "all":
		t.Extensions = spec.ExtensionNames
	case "none":
	default:
		t.Extensions = strings.FieldsFunc(extensions, func(r rune) bool { return r == ',' || r == ' ' })
		for _, name := range t.Extensions {
			if !slices.Contains(spec.ExtensionNames, name) {
				return t, fmt.Errorf("--extensions: this release has no extension %q%s", name, suggest.Hint(suggest.Closest(name, spec.ExtensionNames)))
			}
		}
		if err := spec.CheckTarget(t); err != nil {
			return t, fmt.Errorf("--extensions: %w", err)
		}
	}
	return t, nil
}
