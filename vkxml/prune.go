package vkxml

import "strings"

// fate tells how much of an element reaches xmlquery.
type fate uint8

const (
	dropped fate = iota
	stub         // like shell, but of its attributes only those in stubAttrs
	shell        // its tags, and those children that have a fate of their own
	whole        // its source, text included
)

// stubAttrs are what it takes to read the enumerants of an extension that is not described.
var stubAttrs = []string{"name", "number", "supported"}

// choose gives a fate to each element that [reader] looks at.
func (o *outline) choose(wanted map[string]bool) []fate {
	fates := make([]fate, len(o.elements))
	fates[0] = shell
	structs := map[string]bool{}
	var types []int
	for e, name := range o.children(0) {
		switch name {
		case "types":
			types = append(types, e)
		case "extensions":
			for ext := range o.children(e) {
				o.chooseProvider(fates, ext, wanted[o.attr(ext, "name")], structs)
			}
		case "feature":
			o.chooseProvider(fates, e, false, nil)
		case "enums", "formats":
			if name == "enums" && kindOf(o.attr(e, "name")) == otherEnum {
				continue
			}
			for i := e; i < int(o.elements[e].next); i++ {
				fates[i] = shell
			}
		default:
			continue
		}
		fates[e] = shell
	}
	for _, e := range types {
		o.chooseTypes(fates, e, structs)
	}
	return fates
}

// chooseProvider keeps a version's or an extension's enumerants that concern formats. Of an
// extension that is wanted or adds a format it keeps all, and notes its types in structs.
func (o *outline) chooseProvider(fates []fate, provider int, wanted bool, structs map[string]bool) {
	fates[provider] = shell
	for block, blockName := range o.children(provider) {
		for item, name := range o.children(block) {
			if name != "enum" {
				continue
			}
			// Only a <require> says which enumeration a name belongs to.
			if kind := kindOf(o.attr(item, "extends")); kind != otherEnum || blockName != "require" {
				fates[block], fates[item] = shell, shell
				wanted = wanted || kind == formatEnum
			}
		}
	}
	if structs == nil {
		return
	}
	if !wanted {
		fates[provider] = stub
		return
	}
	for block := range o.children(provider) {
		for item, name := range o.children(block) {
			if name == "type" {
				structs[o.attr(item, "name")] = true
			}
			if name != "command" {
				fates[block], fates[item] = shell, shell
			}
		}
	}
}

// chooseTypes keeps the version macros, the named structures, and what those are aliases of.
func (o *outline) chooseTypes(fates []fate, types int, structs map[string]bool) {
	byName := make(map[string]int, 2048)
	for e := range o.children(types) {
		switch o.attr(e, "category") {
		case "define":
			if strings.Contains(o.source(e), headerVersion) {
				fates[e] = whole
			}
		case "struct":
			if forVulkan(o.attr(e, "api")) {
				byName[o.attr(e, "name")] = e
			}
		}
	}
	for name := range structs {
		for e, ok := byName[name]; ok && fates[e] == dropped; e, ok = byName[o.attr(e, "alias")] {
			fates[e] = shell
			if strings.Contains(o.attr(e, "structextends"), featureChain) {
				fates[e] = whole
			}
		}
	}
}
