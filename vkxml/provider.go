package vkxml

import (
	"slices"
	"strings"
	"sync"

	"github.com/antchfx/xmlquery"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// findProviders returns the versions and extensions of Vulkan.
func (r *reader) findProviders(root *xmlquery.Node) []*xmlquery.Node {
	var providers []*xmlquery.Node
	for n := range elements(root, "") {
		if n.Data == "feature" && forVulkan(n.SelectAttr("api")) {
			providers = append(providers, n)
		}
	}
	for extensions := range elements(root, "extensions") {
		for n := range elements(extensions, "extension") {
			if forVulkan(n.SelectAttr("supported")) {
				providers = append(providers, n)
			}
		}
	}
	for _, n := range providers {
		r.checkProvider(n)
	}
	return providers
}

// wideFeatureProviders returns what brings VkFormatFeatureFlagBits2, and with it the bits that the
// enumeration itself lists.
func (r *reader) wideFeatureProviders(providers []*xmlquery.Node) model.Needs {
	var names []string
	for _, provider := range providers {
		for require := range elements(provider, "require") {
			for n := range elements(require, "type") {
				if isWideFeatureType(optional(n, "name")) {
					names = append(names, optional(provider, "name"))
				}
			}
		}
	}
	if len(names) == 0 {
		return nil
	}
	needs, _ := r.depends(providers[0], nil, strings.Join(names, ","))
	return needs
}

// readProviders reads the enumerants that versions and extensions bring, and describes the extensions that matter.
func (r *reader) readProviders(providers []*xmlquery.Node, wanted map[string]bool) {
	for _, n := range providers {
		before := len(r.Enumerants)
		r.readRequires(n)
		if n.Data != "extension" {
			continue
		}
		name := optional(n, "name")
		if len(r.Enumerants) > before || wanted[strings.ToLower(name)] {
			r.Extensions = append(r.Extensions, r.readExtension(n))
		}
	}
	r.applyLater(providers)
}

func (r *reader) checkProvider(n *xmlquery.Node) {
	r.identifier(n, "name")
	if number := optional(n, "number"); n.Data == "feature" && number != "" {
		major, minor, _ := strings.Cut(number, ".")
		r.parseNumber(n, "number", major)
		r.parseNumber(n, "number", minor)
	}
}

func (r *reader) readRequires(provider *xmlquery.Node) {
	number := 0
	if provider.Data == "extension" {
		number = r.number(provider, "number")
	}
	own := model.Need(r.Providers[optional(provider, "name")])
	for require := range elements(provider, "require") {
		condition := sync.OnceValues(func() (model.Needs, bool) {
			// Before 1.3.241, "extension" and "feature" did the work of "depends".
			return r.depends(require, own, optional(require, "depends"), optional(require, "extension"), optional(require, "feature"))
		})
		for n := range elements(require, "enum") {
			if enumeration := n.SelectAttr("extends"); kindOf(enumeration) != otherEnum && r.err == nil {
				if needs, possible := condition(); possible {
					r.readEnumerant(n, enumeration, number, needs)
				}
			}
		}
	}
}

// applyLater applies <remove> and <deprecate>, which act on formats that others defined.
func (r *reader) applyLater(providers []*xmlquery.Node) {
	named := func(block string) map[string]bool {
		names := map[string]bool{}
		for _, provider := range providers {
			for b := range elements(provider, block) {
				for n := range elements(b, "enum") {
					names[optional(n, "name")] = true
				}
			}
		}
		return names
	}
	removed := named("remove")
	deprecated := named("deprecate")
	r.Enumerants = slices.DeleteFunc(r.Enumerants, func(e model.Enumerant) bool { return removed[e.Name] })
	for i, e := range r.Enumerants {
		r.Enumerants[i].Deprecated = e.Deprecated || deprecated[e.Name]
	}
}

// maxItems bounds what an extension requires to many times what any real one does.
const maxItems = 4096

func (r *reader) readExtension(n *xmlquery.Node) model.Extension {
	e := model.Extension{
		Name:         optional(n, "name"),
		Number:       r.number(n, "number"),
		Type:         optional(n, "type"),
		PromotedTo:   optional(n, "promotedto"),
		Deprecated:   n.HasAttr("deprecatedby") || n.HasAttr("obsoletedby"),
		DeprecatedBy: optional(n, "deprecatedby") + optional(n, "obsoletedby"),
	}
	e.Depends = r.Dependencies[e.Name]
	items := 0
	for require := range elements(n, "require") {
		items += len(slices.Collect(elements(require, "")))
		if items > maxItems {
			r.failf(require, "%s has more items than the limit of %d", e.Name, maxItems)
			break
		}
		for item := range elements(require, "enum") {
			name := optional(item, "name")
			if strings.HasSuffix(name, "_SPEC_VERSION") && item.HasAttr("value") {
				e.Revision = r.number(item, "value")
			}
			if kindOf(item.SelectAttr("extends")) != formatEnum && !slices.Contains(e.Constants, name) {
				e.Constants = append(e.Constants, name)
			}
		}
		for item := range elements(require, "type") {
			r.addStructure(&e, optional(item, "name"))
		}
	}
	return e
}

// addStructure adds a type to an extension if it is a structure, with any device features in it.
func (r *reader) addStructure(e *model.Extension, name string) {
	n := r.structs[name]
	if n == nil || slices.ContainsFunc(e.Structures, func(s model.Structure) bool { return s.Name == name }) {
		return
	}
	if target := r.structs[n.SelectAttr("alias")]; target != nil {
		n = target
	}
	s := model.Structure{Name: name}
	s.Extends = list(n.SelectAttr("structextends"))
	if len(s.Extends) == 0 {
		s.Extends = nil
	}
	e.Structures = append(e.Structures, s)
	if !slices.Contains(s.Extends, featureChain) {
		return
	}
	for member := range elements(n, "member") {
		kind := first(member, "type")
		name := first(member, "name")
		if kind != nil && name != nil && kind.InnerText() == "VkBool32" {
			e.DeviceFeatures = append(e.DeviceFeatures, name.InnerText())
		}
	}
}
