package vkxml

import (
	"encoding/xml"
	"errors"
	"strings"

	"github.com/antchfx/xmlquery"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// maxKept bounds the tree that xmlquery builds; vk.xml needs about 4,000 nodes.
const maxKept = 250_000

// fate tells how much of an element reaches xmlquery.
type fate uint8

const (
	dropped fate = iota
	shell        // its tags, and those children that have a fate of their own
	whole        // its source, text included
)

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
	if !wanted || structs == nil {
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
	byName := map[string]int{}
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

// excerpt is the chosen part of a document, with the line in the original of each element.
type excerpt struct {
	*outline
	fates []fate
	xml   strings.Builder
	lines []int
	// Lines are counted once, from left to right.
	offset, newlines int
}

func (x *excerpt) write(e int) {
	last := e
	if x.fates[e] == whole {
		last = int(x.elements[e].next) - 1
	}
	for _, el := range x.elements[e : last+1] {
		x.newlines += strings.Count(x.text[x.offset:el.start], "\n")
		x.offset, x.lines = int(el.start), append(x.lines, 1+x.newlines)
	}
	if el := x.elements[e]; x.fates[e] == whole || el.content == el.end {
		x.xml.WriteString(x.source(e))
		return
	}
	x.xml.WriteString(x.startTag(e))
	for c := range x.children(e) {
		if x.fates[c] != dropped {
			x.write(c)
		}
	}
	x.xml.WriteString("</" + x.name(e) + ">")
}

// parse returns the root of a tree of the elements that have a fate, with their true lines.
func (o *outline) parse(fates []fate) (*xmlquery.Node, error) {
	x := &excerpt{outline: o, fates: fates}
	x.write(0)
	if len(x.lines) > maxKept {
		return nil, model.Position{File: o.file}.Errorf("more elements concern formats than the limit of %d", maxKept)
	}
	doc, err := xmlquery.Parse(strings.NewReader(x.xml.String()))
	if err != nil {
		return nil, x.locate(err)
	}
	root := doc.SelectElement("*")
	number(root, x.lines)
	return root, nil
}

// number hands out lines to the elements in document order, and returns those that are left.
func number(n *xmlquery.Node, lines []int) []int {
	if len(lines) > 0 {
		n.LineNumber, lines = lines[0], lines[1:]
	}
	for c := range elements(n, "") {
		lines = number(c, lines)
	}
	return lines
}

// locate turns an error about the excerpt into one about the file.
func (x *excerpt) locate(err error) error {
	if syntax := new(xml.SyntaxError); errors.As(err, &syntax) {
		err = errors.New(syntax.Msg)
	}
	decoder, good := xml.NewDecoder(strings.NewReader(x.xml.String())), 0
	for token, e := decoder.Token(); e == nil; token, e = decoder.Token() {
		if _, ok := token.(xml.StartElement); ok {
			good++
		}
	}
	return model.Position{File: x.file, Line: x.lines[min(good, len(x.lines)-1)]}.Errorf("malformed XML: %v", err)
}
