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

// excerpt is the chosen part of a document. It holds on to none of the rest.
type excerpt struct {
	file string
	xml  []byte
	// origins has an entry for each element, in document order.
	origins []origin
}

// origin is what an element loses on its way into an excerpt.
type origin struct {
	line int32
	// like, unless 0, is the index of an earlier element with the same source, and this one is a
	// mere placeholder. Four in five <component>s are such repeats.
	like int32
}

// parse returns the root of the excerpt's tree, with true lines and no placeholders.
func (x excerpt) parse() (*xmlquery.Node, error) {
	if len(x.origins) > maxKept {
		return nil, model.Position{File: x.file}.Errorf("more elements concern formats than the limit of %d", maxKept)
	}
	doc, err := xmlquery.Parse(bytes.NewReader(x.xml))
	if err != nil {
		return nil, x.locate(err)
	}
	root := first(doc, "")
	restore(root, x.origins)
	return root, nil
}

func restore(root *xmlquery.Node, origins []origin) {
	nodes := appendTree(make([]*xmlquery.Node, 0, len(origins)), root)
	for i, n := range nodes[:min(len(nodes), len(origins))] {
		n.LineNumber = int(origins[i].line)
		if like := origins[i].like; like != 0 {
			n.Data, n.Attr = nodes[like].Data, nodes[like].Attr
		}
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
	decoder, good := xml.NewDecoder(bytes.NewReader(x.xml)), 0
	for token, e := decoder.Token(); e == nil; token, e = decoder.Token() {
		if _, ok := token.(xml.StartElement); ok {
			good++
		}
	}
	return model.Position{File: x.file, Line: int(x.origins[min(good, len(x.origins)-1)].line)}.Errorf("malformed XML: %v", err)
}
