package vkxml

import (
	"fmt"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// A head is the start tag of a version or an extension. Of most extensions nothing else matters,
// so they need no parse.
type head struct {
	element                      int
	isExtension                  bool
	name, number, api, supported string
	// Before 1.3.241, requires and requiresCore did the work of depends.
	depends, requires, requiresCore string
}

// heads returns those of the versions, then those of the extensions.
func (o *outline) heads() []head {
	var versions, extensions []head
	for e, name := range o.children(0) {
		switch name {
		case "feature":
			versions = append(versions, o.head(e))
		case "extensions":
			for child, name := range o.children(e) {
				if name == "extension" {
					extensions = append(extensions, o.head(child))
				}
			}
		}
	}
	return append(versions, extensions...)
}

func (o *outline) head(e int) head {
	// A copy, or the model would keep the whole file alive.
	attr := func(name string) string { return strings.Clone(strings.TrimSpace(o.attr(e, name))) }
	return head{
		element:      e,
		isExtension:  o.name(e) == "extension",
		name:         attr("name"),
		number:       attr("number"),
		api:          attr("api"),
		supported:    attr("supported"),
		depends:      attr("depends"),
		requires:     attr("requires"),
		requiresCore: attr("requiresCore"),
	}
}

func (h head) forVulkan() bool {
	if h.isExtension {
		return forVulkan(h.supported)
	}
	return forVulkan(h.api)
}

// publicName names a <feature> after its version, of which it may be only a part.
func (h head) publicName() string {
	if h.isExtension {
		return h.name
	}
	var major, minor int
	_, err := fmt.Sscanf(h.number, "%d.%d", &major, &minor)
	if err != nil {
		return h.name
	}
	return model.VersionName(fmt.Sprintf("%d.%d", major, minor))
}

// publicNames returns [model.Registry.Providers].
func publicNames(heads []head) map[string]string {
	public := make(map[string]string, len(heads))
	for _, h := range heads {
		// If a name is defined once for each API, Vulkan's definition counts.
		if h.forVulkan() {
			public[h.name] = h.publicName()
		} else if public[h.name] == "" {
			public[h.name] = ""
		}
	}
	return public
}

// dependencies returns [model.Registry.Dependencies].
func (o *outline) dependencies(heads []head, public map[string]string) (map[string]model.Needs, error) {
	dependencies := make(map[string]model.Needs, len(heads))
	for _, h := range heads {
		if !h.isExtension || !h.forVulkan() || !forVulkan(h.api) {
			continue
		}
		var core model.Needs
		if h.requiresCore != "" {
			core = model.Need(model.VersionName(h.requiresCore))
		}
		needs, _, err := allOf(public, core, h.depends, strings.Join(list(h.requires), "+"))
		if err != nil {
			return nil, o.errorf(int(o.elements[h.element].start), "%w", err)
		}
		if len(needs) > 0 {
			dependencies[h.name] = needs
		}
	}
	return dependencies, nil
}

// disabledFormats returns [model.Registry.Disabled].
func (o *outline) disabledFormats(heads []head) map[string]model.DisabledFormat {
	disabled := map[string]model.DisabledFormat{}
	position := model.Position{File: o.file, Line: 1}
	counted := 0
	for _, h := range heads {
		if !h.isExtension || h.forVulkan() {
			continue
		}
		start := int(o.elements[h.element].start)
		position.Line += strings.Count(o.text[counted:start], "\n")
		counted = start
		for block := range o.children(h.element) {
			for item := range o.children(block) {
				if kindOf(o.attr(item, "extends")) == formatEnum {
					extension := model.Mention{Name: h.name, Pos: position}
					disabled[strings.Clone(o.attr(item, "name"))] = model.DisabledFormat{Extension: extension, Supported: h.supported}
				}
			}
		}
	}
	return disabled
}
