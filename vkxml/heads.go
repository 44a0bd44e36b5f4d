package vkxml

import (
	"fmt"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Of most extensions only the start tag matters. This file reads that from the outline, so that
// they need no parse.

// providers returns [model.Registry.Providers].
func (o *outline) providers() map[string]string {
	providers := map[string]string{}
	add := func(e int, apiAttr string) {
		// If a name is defined once for each API, Vulkan's definition counts.
		name := o.optional(e, "name")
		if forVulkan(o.attr(e, apiAttr)) {
			providers[name] = o.publicName(e, name)
		} else if providers[name] == "" {
			providers[name] = ""
		}
	}
	for _, e := range o.find("feature") {
		add(e, "api")
	}
	for _, e := range o.find("extensions", "extension") {
		add(e, "supported")
	}
	return providers
}

// publicName names a <feature> after its version, of which it may be only a part.
func (o *outline) publicName(e int, name string) string {
	if o.name(e) != "feature" {
		return name
	}
	var major, minor int
	_, err := fmt.Sscanf(o.attr(e, "number"), "%d.%d", &major, &minor)
	if err != nil {
		return name
	}
	return model.VersionName(fmt.Sprintf("%d.%d", major, minor))
}

// dependencies returns [model.Registry.Dependencies].
func (o *outline) dependencies(providers map[string]string) (map[string]model.Needs, error) {
	dependencies := map[string]model.Needs{}
	for _, e := range o.find("extensions", "extension") {
		if !forVulkan(o.attr(e, "supported")) || !forVulkan(o.attr(e, "api")) {
			continue
		}
		// Before 1.3.241, "requiresCore" and "requires" did the work of "depends".
		var core model.Needs
		if number := o.optional(e, "requiresCore"); number != "" {
			core = model.Need(model.VersionName(number))
		}
		required := strings.Join(list(o.attr(e, "requires")), "+")
		needs, _, err := allOf(providers, core, o.optional(e, "depends"), required)
		if err != nil {
			return nil, o.errorf(int(o.elements[e].start), "%w", err)
		}
		if len(needs) > 0 {
			dependencies[o.optional(e, "name")] = needs
		}
	}
	return dependencies, nil
}

func (o *outline) optional(e int, attr string) string { return strings.TrimSpace(o.attr(e, attr)) }

// find returns the elements at a path of names below the root.
func (o *outline) find(path ...string) []int {
	found := []int{0}
	for _, step := range path {
		parents := found
		found = nil
		for _, parent := range parents {
			for e, name := range o.children(parent) {
				if name == step {
					found = append(found, e)
				}
			}
		}
	}
	return found
}
