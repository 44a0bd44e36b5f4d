package main

import (
	"cmp"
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
	parsed, err := parseTarget(spec, t.coreNumber(), t.extensions)
	if err != nil {
		return nil, err
	}
	return spec.For(parsed), nil
}

var withPatch = regexp.MustCompile(`^v?(\d+\.\d+)(\.\d+)*$`)

func (t target) coreNumber() string { return withPatch.ReplaceAllString(t.core, "$1") }

// extensionNames leaves out "none" where it is the default.
func (t target) extensionNames() []string {
	if t.core != "" && t.extensions == "none" {
		return nil
	}
	return splitNames(t.extensions)
}

func splitNames(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return r == ',' || r == ' ' })
}

// narrowBoth is narrow for two releases, of which one may lack a version or an extension that the other has.
func (t target) narrowBoth(specs [2]*model.Spec) (narrowed [2]*model.Spec, err error) {
	for i, spec := range specs {
		other := specs[1-i]
		own := t
		if version := model.VersionName(t.coreNumber()); !slices.Contains(spec.Versions, version) && slices.Contains(other.Versions, version) {
			own.core = ""
		}
		names := slices.DeleteFunc(splitNames(t.extensions), func(name string) bool {
			return !slices.Contains(spec.ExtensionNames, name) && slices.Contains(other.ExtensionNames, name)
		})
		if t != (target{}) {
			own.extensions = cmp.Or(strings.Join(names, ","), "none")
		}
		if narrowed[i], err = own.narrow(spec); err != nil {
			return narrowed, err
		}
	}
	return narrowed, nil
}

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
		t.Extensions = splitNames(extensions)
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
