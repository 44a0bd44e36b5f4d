package vkxml

import (
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// fate tells how much of an element reaches xmlquery.
type fate uint8

const (
	dropped fate = iota
	named        // its name attribute alone, which must be an identifier
	shell        // its tags, and those children that have a fate of their own
	whole        // its source, text included
)

// choose gives a fate to each element that [reader] looks at. Of most extensions only the name
// matters: those are dropped, and returned as [model.Registry.Providers] has them.
func (o *outline) choose(wanted map[string]bool) (fates []fate, providers map[string]string) {
	fates, providers = make([]fate, len(o.elements)), make(map[string]string, 768)
	fates[0] = shell
	structs := map[string]bool{}
	var types []int
	for e, name := range o.children(0) {
		switch name {
		case "types":
			types = append(types, e)
		case "extensions":
			for ext, tag := range o.children(e) {
				name := o.attr(ext, "name")
				if o.chooseProvider(fates, ext, wanted[name], structs) || tag != "extension" || !model.IsIdentifier(name) || o.attr(ext, "api") != "" {
					fates[ext] = shell
				} else {
					name = strings.Clone(name)
					addProvider(providers, name, forVulkan(o.attr(ext, "supported")))
				}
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
	return fates, providers
}

// chooseProvider keeps a version's or an extension's enumerants that concern formats. Of an
// extension that is wanted or adds a format it keeps all, and notes its types in structs.
// It reports whether anything is kept.
func (o *outline) chooseProvider(fates []fate, provider int, wanted bool, structs map[string]bool) (kept bool) {
	for block, blockName := range o.children(provider) {
		for item, name := range o.children(block) {
			if name != "enum" {
				continue
			}
			// Only a <require> says which enumeration a name belongs to.
			if kind := kindOf(o.attr(item, "extends")); kind != otherEnum || blockName != "require" {
				fates[block], fates[item], kept = shell, shell, true
				wanted = wanted || kind == formatEnum
			}
		}
	}
	if structs == nil || !wanted {
		return kept
	}
	for block := range o.children(provider) {
		for item, name := range o.children(block) {
			if name == "type" {
				structs[o.attr(item, "name")] = true
			}
			if (name == "type" || name == "enum") && fates[item] == dropped {
				fates[block], fates[item] = shell, o.itemFate(item)
			}
		}
	}
	return true
}

// itemFate is for a type or constant that an extension merely lists. Beside the name, only a
// revision's value and a limit to some API matter.
func (o *outline) itemFate(item int) fate {
	if o.attr(item, "value") == "" && o.attr(item, "api") == "" && model.IsIdentifier(o.attr(item, "name")) {
		return named
	}
	return shell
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
