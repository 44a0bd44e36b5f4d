package vkxml

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/antchfx/xmlquery"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// maxNumber bounds sizes, widths, indices and extension numbers.
const maxNumber = 65535

// elements yields the child elements with a name, or all of them for "", that apply to Vulkan.
func elements(parent *xmlquery.Node, name string) iter.Seq[*xmlquery.Node] {
	return func(yield func(*xmlquery.Node) bool) {
		for n := parent.FirstChild; n != nil; n = n.NextSibling {
			if n.Type != xmlquery.ElementNode {
				continue
			}
			if name == "" || n.Data == name && forVulkan(n.SelectAttr("api")) {
				if !yield(n) {
					return
				}
			}
		}
	}
}

// first returns the first of [elements], or nil.
func first(parent *xmlquery.Node, name string) *xmlquery.Node {
	for n := range elements(parent, name) {
		return n
	}
	return nil
}

// forVulkan reads an api or supported attribute, whose absence means every API.
func forVulkan(apis string) bool {
	return strings.TrimSpace(apis) == "" || slices.Contains(list(apis), "vulkan")
}

func list(commas string) []string {
	return strings.FieldsFunc(commas, func(r rune) bool { return r == ',' || r <= ' ' })
}

// The accessors below keep the first error, so that reading an element is a list of its fields.

func (r *reader) pos(n *xmlquery.Node) model.Position {
	return model.Position{File: r.File, Line: n.LineNumber}
}

func (r *reader) failf(n *xmlquery.Node, format string, args ...any) {
	if r.err == nil {
		r.err = r.pos(n).Errorf(format, args...)
	}
}

func optional(n *xmlquery.Node, attr string) string { return strings.TrimSpace(n.SelectAttr(attr)) }

func (r *reader) required(n *xmlquery.Node, attr string) string {
	value := optional(n, attr)
	if value == "" {
		r.failf(n, "<%s> has no %s", n.Data, attr)
	}
	return value
}

func (r *reader) identifier(n *xmlquery.Node, attr string) string {
	value := r.required(n, attr)
	if !model.IsIdentifier(value) {
		r.failf(n, "%s=%.80q is no identifier of at most %d characters", attr, value, model.MaxNameLength)
	}
	return value
}

func (r *reader) number(n *xmlquery.Node, attr string) int {
	return r.parseNumber(n, attr, r.required(n, attr))
}

func (r *reader) numberOr(n *xmlquery.Node, attr string, absent int) int {
	if optional(n, attr) == "" {
		return absent
	}
	return r.number(n, attr)
}

func (r *reader) parseNumber(n *xmlquery.Node, attr, text string) int {
	value, err := strconv.Atoi(text)
	if err != nil || value < 0 || value > maxNumber {
		r.failf(n, "%s=%.40q is not a number from 0 to the limit of %d", attr, text, maxNumber)
		return 0
	}
	return value
}
