package vkxml

import "strings"

// cut returns the elements that are kept, as two documents that can be parsed at once: one with
// the <formats>, and one with the rest.
func (o *outline) cut(actions []action) (formats, rest excerpt) {
	half := func(formats bool) excerpt {
		x := cutter{outline: o, actions: actions, xml: make([]byte, 0, len(o.text)/10)}
		x.write(0, func(e int) bool { return formats == (o.name(e) == "formats") })
		return excerpt{file: o.file, xml: x.xml, lines: x.lines}
	}
	return half(true), half(false)
}

type cutter struct {
	*outline
	actions []action
	xml     []byte
	lines   []int
	// Lines are counted once, from left to right.
	offset, newlines int
}

// write adds an element, with those of its kept children that wanted takes.
func (x *cutter) write(e int, wanted func(child int) bool) {
	x.noteLine(e)
	el := x.elements[e]
	if x.actions[e] == keepAll || el.content == el.end {
		for inner := e + 1; inner < int(el.next); inner++ {
			x.noteLine(inner)
		}
		x.xml = append(x.xml, x.source(e)...)
		return
	}
	x.xml = append(x.xml, x.startTag(e)...)
	for c := range x.children(e) {
		if x.actions[c] != drop && wanted(c) {
			x.write(c, func(int) bool { return true })
		}
	}
	x.xml = append(x.xml, "</"+x.name(e)+">"...)
}

func (x *cutter) noteLine(e int) {
	start := int(x.elements[e].start)
	x.newlines += strings.Count(x.text[x.offset:start], "\n")
	x.offset = start
	x.lines = append(x.lines, 1+x.newlines)
}
