package vkxml

import (
	"html"
	"iter"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Limits, far above vk.xml's depth of 6, its 54,000 elements and its tags of under 1 KB.
const (
	maxDepth    = 64
	maxElements = 2_000_000
	maxTagSize  = 64 << 10
)

// outline locates the elements of a document without decoding them, which is twenty times
// cheaper than a parse. An element is known by its index, in document order.
type outline struct {
	file, text string
	elements   []element
}

type element struct {
	start, content, end int32 // offsets: of the start tag, just past it, and past the whole element
	next                int32 // index of the first element that is not inside this one
}

// skim outlines text, and checks that it is one whole, balanced element.
func skim(file, text string) (*outline, error) {
	o := &outline{file: file, text: text, elements: make([]element, 0, min(len(text)/56, maxElements))}
	var open []int
	for at := 0; ; {
		i := strings.IndexByte(text[at:], '<')
		if i < 0 {
			break
		}
		start := at + i
		var flaw string
		at, flaw = markupEnd(text, start)
		switch {
		case flaw != "":
			return nil, o.errorf(start, "the tag <%.60s> is not closed: %s", tagName(strings.TrimPrefix(text[start+1:], "/")), flaw)
		case at < 0:
			return nil, o.errorf(start, "this markup never ends: close it, or if the file is truncated, fetch it again")
		}
		switch tag := text[start:at]; {
		case tag[1] == '!' || tag[1] == '?':
		case tag[1] == '/':
			if err := o.checkEndTag(start, tagName(tag[2:]), open); err != nil {
				return nil, err
			}
			e := open[len(open)-1]
			o.elements[e].end = int32(at)
			o.elements[e].next = int32(len(o.elements))
			open = open[:len(open)-1]
		case endsName(tag[1]):
			return nil, o.errorf(start, "this < starts no tag: write it as &lt;")
		case len(open) == 0 && len(o.elements) > 0:
			return nil, o.errorf(start, "unbalanced XML: an element follows the end of <%.60s>", o.name(0))
		case len(open) == maxDepth:
			return nil, o.errorf(start, "elements nest deeper than the limit of %d", maxDepth)
		case len(o.elements) == maxElements:
			return nil, o.errorf(start, "there are more elements than the limit of %d", maxElements)
		case len(tag) > maxTagSize:
			return nil, o.errorf(start, "this tag is longer than the limit of %d KiB", maxTagSize>>10)
		default:
			if !strings.HasSuffix(tag, "/>") {
				open = append(open, len(o.elements))
			}
			o.elements = append(o.elements, element{int32(start), int32(at), int32(at), int32(len(o.elements) + 1)})
		}
	}
	if len(open) > 0 {
		e := open[len(open)-1]
		return nil, o.errorf(len(text), "the file ends inside the <%.60s> of line %d: close that, or if the file is truncated, fetch it again",
			o.name(e), o.line(int(o.elements[e].start)))
	}
	if len(o.elements) == 0 {
		return nil, o.errorf(len(text), "the file ends before its first element: it is truncated, so fetch it again")
	}
	return o, nil
}

// checkEndTag fails unless an end tag closes the innermost of the open elements.
func (o *outline) checkEndTag(offset int, name string, open []int) error {
	if len(open) == 0 {
		return o.errorf(offset, "unbalanced XML: </%.60s> closes nothing", name)
	}
	e := open[len(open)-1]
	start := int(o.elements[e].start)
	switch {
	case o.isNamed(e, name):
		return nil
	case slices.ContainsFunc(open, func(outer int) bool { return o.isNamed(outer, name) }):
		return o.errorf(start, "unbalanced XML: this <%.60s> is not closed before the </%.60s> of line %d", o.name(e), name, o.line(offset))
	}
	return o.errorf(offset, "unbalanced XML: </%.60s> closes nothing; the open element is the <%.60s> of line %d", name, o.name(e), o.line(start))
}

// markupEnd returns the offset past the tag, comment or other markup at start, or -1. A flaw tells why a tag has no end.
func markupEnd(text string, start int) (end int, flaw string) {
	isTag := !strings.HasPrefix(text[start:], "<!") && start+1 < len(text) && !endsName(text[start+1]) || strings.HasPrefix(text[start:], "</")
	if rest := text[start+1:]; rest != "" && (rest[0] == '!' || rest[0] == '?') {
		for _, pair := range [][2]string{{"!--", "-->"}, {"![CDATA[", "]]>"}, {"?", "?>"}} {
			if body, ok := strings.CutPrefix(rest, pair[0]); ok {
				if _, after, ended := strings.Cut(body, pair[1]); ended {
					return len(text) - len(after), ""
				}
				return -1, ""
			}
		}
	}
	for i := start + 1; i < len(text); i++ {
		switch c := text[i]; c {
		case '>':
			return i + 1, ""
		case '<':
			if isTag {
				return -1, "its > is missing"
			}
		case '"', '\'':
			n := strings.IndexByte(text[i+1:], c)
			if n < 0 {
				return -1, ""
			}
			i += n + 1
			if isTag && i+1 < len(text) && !endsName(text[i+1]) && strings.ContainsAny(text[i-n:i], "=>") {
				return -1, "an attribute lacks a quote"
			}
		}
	}
	return -1, ""
}

func endsName(c byte) bool { return c <= ' ' || c == '>' || c == '/' }

func tagName(s string) string {
	for i := range len(s) {
		if endsName(s[i]) {
			return s[:i]
		}
	}
	return s
}

func (o *outline) name(e int) string { return tagName(o.text[o.elements[e].start+1:]) }

func (o *outline) isNamed(e int, name string) bool {
	rest, ok := strings.CutPrefix(o.startTag(e)[1:], name)
	return ok && endsName(rest[0])
}

func (o *outline) startTag(e int) string { return o.text[o.elements[e].start:o.elements[e].content] }

func (o *outline) source(e int) string { return o.text[o.elements[e].start:o.elements[e].end] }

// attrs yields the name and the still escaped value of each attribute.
func (o *outline) attrs(e int) iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		rest := o.startTag(e)[1+len(o.name(e)):]
		for {
			name, quoted, _ := strings.Cut(rest, "=")
			quoted = strings.TrimSpace(quoted)
			if quoted == "" {
				return
			}
			value, after, _ := strings.Cut(quoted[1:], quoted[:1])
			if !yield(strings.TrimSpace(name), value) {
				return
			}
			rest = after
		}
	}
}

// attr returns the value of an attribute, or "".
func (o *outline) attr(e int, name string) string {
	for key, value := range o.attrs(e) {
		if key == name {
			return html.UnescapeString(value)
		}
	}
	return ""
}

// children yields the index and name of each child of an element.
func (o *outline) children(e int) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for c := e + 1; c < int(o.elements[e].next) && yield(c, o.name(c)); {
			c = int(o.elements[c].next)
		}
	}
}

func (o *outline) line(offset int) int { return 1 + strings.Count(o.text[:offset], "\n") }

func (o *outline) errorf(offset int, format string, args ...any) error {
	return model.Position{File: o.file, Line: o.line(offset)}.Errorf(format, args...)
}
