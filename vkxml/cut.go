package vkxml

import "strings"

// cut returns the elements that have a fate, as two documents that can be parsed at once: one
// with the <formats>, and one with the rest.
func (o *outline) cut(fates []fate) (formats, rest excerpt) {
	room := make([]byte, 0, len(o.text)/15)
	half := func(formats bool) excerpt {
		x := cutter{outline: o, fates: fates, xml: room, origins: make([]origin, 0, 2048), seen: make(map[string]int32, 512)}
		x.write(0, func(e int) bool { return formats == (o.name(e) == "formats") })
		room = x.xml[len(x.xml):]
		return excerpt{o.file, x.xml, x.origins}
	}
	return half(true), half(false)
}

type cutter struct {
	*outline
	fates   []fate
	xml     []byte
	origins []origin
	// seen maps the source of each empty element that was written to its index in origins.
	seen map[string]int32
	// Lines are counted once, from left to right.
	offset, newlines int
}

// write adds an element, with those of its children that have a fate and that keep takes.
func (x *cutter) write(e int, keep func(child int) bool) {
	x.note(e)
	switch el := x.elements[e]; {
	case x.fates[e] == named:
		x.add("<", x.name(e), ` name="`, x.attr(e, "name"), `"/>`)
	case x.fates[e] == whole:
		for inner := e + 1; inner < int(el.next); inner++ {
			x.note(inner)
		}
		x.add(x.source(e))
	case el.content != el.end:
		x.add(x.startTag(e))
		for c := range x.children(e) {
			if x.fates[c] != dropped && keep(c) {
				x.write(c, func(int) bool { return true })
			}
		}
		x.add("</", x.name(e), ">")
	default:
		x.addEmpty(x.source(e))
	}
}

// addEmpty adds the element that was noted last, or a placeholder if it repeats an earlier one.
func (x *cutter) addEmpty(source string) {
	last := int32(len(x.origins) - 1)
	if like, repeats := x.seen[source]; repeats {
		x.origins[last].like, source = like, "<_/>"
	} else {
		x.seen[source] = last
	}
	x.add(source)
}

// note records the line of an element.
func (x *cutter) note(e int) {
	start := int(x.elements[e].start)
	x.offset, x.newlines = start, x.newlines+strings.Count(x.text[x.offset:start], "\n")
	x.origins = append(x.origins, origin{line: int32(1 + x.newlines)})
}

func (x *cutter) add(pieces ...string) {
	for _, piece := range pieces {
		x.xml = append(x.xml, piece...)
	}
}
