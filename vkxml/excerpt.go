package vkxml

import (
	"bytes"
	"encoding/xml"
	"errors"
	"strings"

	"github.com/antchfx/xmlquery"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// maxKept bounds the tree that xmlquery builds; vk.xml needs about 4,000 nodes.
const maxKept = 250_000

// excerpt is the chosen part of a document. It holds on to none of the rest.
type excerpt struct {
	file string
	xml  []byte
	// lines has the line in the document of each element.
	lines []int
}

// cut returns the elements that have a fate, as two documents that can be parsed at once: one
// with the <formats>, and one with the rest.
func (o *outline) cut(fates []fate) (formats, rest excerpt) {
	x := cutter{outline: o, fates: fates, xml: make([]byte, 0, len(o.text)/10)}
	half := func(formats bool) excerpt {
		x.xml, x.lines, x.offset, x.newlines = x.xml[len(x.xml):], nil, 0, 0
		x.write(0, func(e int) bool { return formats == (o.name(e) == "formats") })
		return excerpt{o.file, x.xml, x.lines}
	}
	return half(true), half(false)
}

type cutter struct {
	*outline
	fates []fate
	xml   []byte
	lines []int
	// Lines are counted once, from left to right.
	offset, newlines int
}

// write adds an element, with those of its children that have a fate and that keep takes.
func (x *cutter) write(e int, keep func(child int) bool) {
	last := e
	if x.fates[e] == whole {
		last = int(x.elements[e].next) - 1
	}
	for _, el := range x.elements[e : last+1] {
		x.newlines += strings.Count(x.text[x.offset:el.start], "\n")
		x.offset, x.lines = int(el.start), append(x.lines, 1+x.newlines)
	}
	if el := x.elements[e]; x.fates[e] == whole || el.content == el.end {
		x.add(x.source(e))
		return
	}
	x.add(x.startTag(e))
	for c := range x.children(e) {
		if x.fates[c] != dropped && keep(c) {
			x.write(c, func(int) bool { return true })
		}
	}
	x.add("</", x.name(e), ">")
}

func (x *cutter) add(pieces ...string) {
	for _, piece := range pieces {
		x.xml = append(x.xml, piece...)
	}
}

// parse returns the root of the excerpt's tree, whose elements have their true lines.
func (x excerpt) parse() (*xmlquery.Node, error) {
	if len(x.lines) > maxKept {
		return nil, model.Position{File: x.file}.Errorf("more elements concern formats than the limit of %d", maxKept)
	}
	doc, err := xmlquery.Parse(bytes.NewReader(x.xml))
	if err != nil {
		return nil, x.locate(err)
	}
	root := first(doc, "")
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
func (x excerpt) locate(err error) error {
	if syntax := new(xml.SyntaxError); errors.As(err, &syntax) {
		err = errors.New(syntax.Msg)
	}
	decoder, good := xml.NewDecoder(bytes.NewReader(x.xml)), 0
	for token, e := decoder.Token(); e == nil; token, e = decoder.Token() {
		if _, ok := token.(xml.StartElement); ok {
			good++
		}
	}
	return model.Position{File: x.file, Line: x.lines[min(good, len(x.lines)-1)]}.Errorf("malformed XML: %v", err)
}
