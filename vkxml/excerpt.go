package vkxml

import (
	"bytes"
	"encoding/xml"
	"errors"

	"github.com/antchfx/xmlquery"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// maxKept bounds the tree that xmlquery builds; vk.xml needs about 4,000 nodes.
const maxKept = 250_000

// excerpt is the chosen part of a document.
type excerpt struct {
	file string
	xml  []byte
	// lines has each element's line in the file, in document order.
	lines []int
}

// parse returns the root of the excerpt's tree, with the file's lines.
func (x excerpt) parse() (*xmlquery.Node, error) {
	if len(x.lines) > maxKept {
		return nil, model.Position{File: x.file}.Errorf("more elements concern formats than the limit of %d", maxKept)
	}
	doc, err := xmlquery.Parse(bytes.NewReader(x.xml))
	if err != nil {
		return nil, x.locate(err)
	}
	root := first(doc, "")
	restoreLines(root, x.lines)
	return root, nil
}

func restoreLines(root *xmlquery.Node, lines []int) {
	nodes := appendTree(nil, root)
	for i, n := range nodes[:min(len(nodes), len(lines))] {
		n.LineNumber = lines[i]
	}
}

// appendTree appends an element and all those within it, in document order.
func appendTree(nodes []*xmlquery.Node, n *xmlquery.Node) []*xmlquery.Node {
	nodes = append(nodes, n)
	for c := range elements(n, "") {
		nodes = appendTree(nodes, c)
	}
	return nodes
}

// locate turns an error about the excerpt into one about the file.
func (x excerpt) locate(err error) error {
	if syntax := new(xml.SyntaxError); errors.As(err, &syntax) {
		err = errors.New(syntax.Msg)
	}
	decoder := xml.NewDecoder(bytes.NewReader(x.xml))
	good := 0
	for token, e := decoder.Token(); e == nil; token, e = decoder.Token() {
		if _, ok := token.(xml.StartElement); ok {
			good++
		}
	}
	return model.Position{File: x.file, Line: x.lines[min(good, len(x.lines)-1)]}.Errorf("malformed XML: %v", err)
}
