package vkxml

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/antchfx/xmlquery"

	"github.com/vkfmtgen/vkfmtgen/model"
)

const maxDependsSize = 4096

// depends is [allOf] for the attributes of an element.
func (r *reader) depends(n *xmlquery.Node, base model.Needs, expressions ...string) (needs model.Needs, possible bool) {
	needs, possible, err := allOf(r.Providers, base, expressions...)
	if err != nil {
		r.failf(n, "%w", err)
	}
	return needs, possible
}

// allOf returns the condition that base and all the expressions hold, and whether Vulkan can
// meet it: an alternative that names something disabled, or of another API, is dropped.
func allOf(public map[string]string, base model.Needs, expressions ...string) (needs model.Needs, possible bool, err error) {
	needs = base
	for _, expression := range expressions {
		if expression == "" {
			continue
		}
		more, err := parseDepends(expression, public)
		if err == nil {
			needs, err = needs.And(more)
		}
		if err != nil {
			return nil, false, fmt.Errorf("the dependency %.80q cannot be read: %v", expression, err)
		}
	}
	if len(needs) == 0 {
		return nil, true, nil
	}
	needs = slices.DeleteFunc(slices.Clone(needs), func(all []string) bool { return slices.Contains(all, "") })
	return needs, len(needs) > 0, nil
}

// parseDepends reads an expression in which "," is or and "+" is and, both from left to right.
func parseDepends(expression string, public map[string]string) (model.Needs, error) {
	if len(expression) > maxDependsSize {
		return nil, fmt.Errorf("it is longer than the limit of %d bytes", maxDependsSize)
	}
	p := dependsParser{rest: strings.Join(strings.Fields(expression), ""), public: public}
	needs, err := p.sequence()
	if err == nil && p.rest != "" {
		err = errors.New("its parentheses do not match")
	}
	return needs, err
}

type dependsParser struct {
	rest   string
	public map[string]string
}

func (p *dependsParser) accept(token string) (ok bool) {
	p.rest, ok = strings.CutPrefix(p.rest, token)
	return ok
}

func (p *dependsParser) sequence() (model.Needs, error) {
	left, err := p.term()
	for err == nil {
		and := p.accept("+")
		if !and && !p.accept(",") {
			break
		}
		var right model.Needs
		right, err = p.term()
		if err == nil && and {
			left, err = left.And(right)
		} else {
			left = left.Or(right)
		}
	}
	return left, err
}

func (p *dependsParser) term() (model.Needs, error) {
	if p.accept("(") {
		inner, err := p.sequence()
		if err == nil && !p.accept(")") {
			err = errors.New("its parentheses do not match")
		}
		return inner, err
	}
	end := strings.IndexAny(p.rest+",", ",+()")
	name := p.rest[:end]
	p.rest = p.rest[end:]
	if strings.Contains(name, "::") {
		return nil, nil // a device feature does not decide whether a name exists
	}
	if !model.IsIdentifier(name) {
		return nil, fmt.Errorf("%.80q is no identifier", name)
	}
	if public, known := p.public[name]; known {
		name = public
	}
	return model.Need(name), nil
}
