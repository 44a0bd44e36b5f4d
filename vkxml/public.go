package vkxml

import (
	"fmt"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// providers returns [model.Registry.Providers]. It needs no parse, so the chapter's reader need not wait for one.
func (o *outline) providers() map[string]string {
	providers := map[string]string{}
	add := func(parent int, tag, apiAttr string) {
		for e, found := range o.children(parent) {
			if found != tag {
				continue
			}
			// If a name is defined once for each API, Vulkan's definition counts.
			name := strings.TrimSpace(o.attr(e, "name"))
			if forVulkan(o.attr(e, apiAttr)) {
				providers[name] = o.publicName(e, name)
			} else if providers[name] == "" {
				providers[name] = ""
			}
		}
	}
	add(0, "feature", "api")
	for e, name := range o.children(0) {
		if name == "extensions" {
			add(e, "extension", "supported")
		}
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
