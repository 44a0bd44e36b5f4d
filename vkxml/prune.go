package vkxml

import (
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// action tells how much of an element reaches xmlquery.
type action uint8

const (
	drop     action = iota
	keepTags        // its tags, and those children that are kept themselves
	keepAll         // its source, text included
)

// choose returns an action for each element. It keeps those that [reader] looks at.
func (o *outline) choose(heads []head, wanted map[string]bool) []action {
	actions := make([]action, len(o.elements))
	actions[0] = keepTags
	structs := map[string]bool{}
	var types []int
	for e, name := range o.children(0) {
		switch name {
		case "types":
			types = append(types, e)
		case "extensions": // its children are chosen below
		case "feature":
			o.chooseEnumerants(actions, e)
		case "enums", "formats":
			if name == "enums" && kindOf(o.attr(e, "name")) == otherEnum {
				continue
			}
			for i := e; i < int(o.elements[e].next); i++ {
				actions[i] = keepTags
			}
		default:
			continue
		}
		actions[e] = keepTags
	}
	for _, h := range heads {
		if h.isExtension && h.forVulkan() {
			o.chooseExtension(actions, h, wanted, structs)
		}
	}
	for _, e := range types {
		o.chooseTypes(actions, e, structs)
	}
	return actions
}

// chooseExtension keeps what concerns formats in an extension, which for most is nothing.
func (o *outline) chooseExtension(actions []action, h head, wanted, structs map[string]bool) {
	addsFormat := o.chooseEnumerants(actions, h.element)
	// The reader refuses a name that is no identifier.
	if addsFormat || wanted[strings.ToLower(h.name)] || !model.IsIdentifier(h.name) {
		actions[h.element] = keepTags
		o.chooseItems(actions, h.element, structs)
	}
}

// chooseEnumerants keeps the enumerants and enumerations of a version or extension that concern formats.
func (o *outline) chooseEnumerants(actions []action, provider int) (addsFormat bool) {
	for block, blockName := range o.children(provider) {
		for item, name := range o.children(block) {
			var kept bool
			switch name {
			case "enum":
				kind := kindOf(o.attr(item, "extends"))
				addsFormat = addsFormat || kind == formatEnum
				// Only a <require> says which enumeration a name belongs to.
				kept = kind != otherEnum || blockName != "require"
			case "type":
				kept = isWideFeatureType(o.attr(item, "name"))
			}
			if kept {
				actions[provider] = keepTags
				actions[block] = keepTags
				actions[item] = keepTags
			}
		}
	}
	return addsFormat
}

// chooseItems keeps all the types and constants of an extension, and notes the types in structs.
func (o *outline) chooseItems(actions []action, extension int, structs map[string]bool) {
	for block := range o.children(extension) {
		for item, name := range o.children(block) {
			if name == "type" {
				structs[o.attr(item, "name")] = true
			}
			if name == "type" || name == "enum" {
				actions[block] = keepTags
				actions[item] = keepTags
			}
		}
	}
}

// chooseTypes keeps the version macros, the named structures, and what those are aliases of.
func (o *outline) chooseTypes(actions []action, types int, structs map[string]bool) {
	byName := map[string]int{}
	for e := range o.children(types) {
		switch o.attr(e, "category") {
		case "define":
			if strings.Contains(o.source(e), headerVersion) {
				actions[e] = keepAll
			}
		case "struct":
			if forVulkan(o.attr(e, "api")) {
				byName[o.attr(e, "name")] = e
			}
		}
	}
	for name := range structs {
		for e, ok := byName[name]; ok && actions[e] == drop; e, ok = byName[o.attr(e, "alias")] {
			actions[e] = keepTags
			if strings.Contains(o.attr(e, "structextends"), featureChain) {
				actions[e] = keepAll
			}
		}
	}
}
