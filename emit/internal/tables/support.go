package tables

import (
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func (l *Library) mask(features ...string) (mask Hex) {
	for _, name := range features {
		if f := l.Feature(name); f != nil {
			mask |= 1 << f.Bit
		}
	}
	return mask
}

func (l *Library) addSupport() {
	l.Features = featureConstants(l.Spec.Features)
	conditions := l.Conditions()
	l.addShared("support", "the sets of required support", func(f *model.Format) Record { return l.supportRow(f, conditions) })
	t := Table{
		Name: Name{"vkfmtConditions", "conditions"},
		Type: Name{"FormatCondition", "condition_t"},
		Doc:  "has the distinct conditions of required support. Row 0 is empty.",
	}
	for _, c := range slices.Insert(conditions, 0, model.Condition{}) {
		var needs []string
		for _, all := range c.Needs {
			needs = append(needs, strings.Join(all, "+"))
		}
		t.Rows = append(t.Rows, Record{String(strings.Join(needs, ",")), String(strings.Join(c.DeviceFeatures, ",")), l.mask(c.Given), String(c.Group)})
	}
	l.Tables = append(l.Tables, t)
}

type colorCopy struct {
	aspect model.AspectFlag
	color  string
}

func (l *Library) supportRow(f *model.Format, conditions []model.Condition) Record {
	var always [3]Hex
	var conditional []emit.Support
	for _, s := range emit.SupportOf(f) {
		if s.Always {
			always[slices.Index(model.Scopes(), s.Scope)] = l.mask(s.Features...)
		} else {
			conditional = append(conditional, s)
		}
	}
	var copies []colorCopy
	for i, how := range []*model.AspectCopy{f.Depth, f.Stencil} {
		if how != nil {
			for _, color := range how.Colors {
				copies = append(copies, colorCopy{model.AspectDepth << i, color})
			}
		}
	}
	var waiver String
	if f.YCbCrWaiver != nil {
		waiver = String(strings.Join(f.YCbCrWaiver.DeviceFeatures, ","))
	}
	return Record{
		always[0], always[1], always[2], waiver,
		list(l, "conditionals", "vkfmtConditional", conditional, func(s emit.Support) Value {
			if s.Scope == "" {
				return Record{l.enums.scope.Values[0].Name, Hex(0), Int(0), Int(0)}
			}
			condition := 1 + slices.IndexFunc(conditions, s.When.Equal)
			return Record{l.enums.scope.name(string(s.Scope)), l.mask(s.Features...), Int(condition), l.option(s.When.Group, f)}
		}),
		list(l, "copies", "vkfmtCopy", copies, func(c colorCopy) Value { return Record{Hex(c.aspect), l.format(c.color)} }),
	}
}

// option returns which of a group's options a format belongs to.
func (l *Library) option(group string, f *model.Format) Int {
	for _, g := range l.Groups {
		if g.Name == group {
			return Int(max(0, slices.IndexFunc(g.Options, func(formats []string) bool { return slices.Contains(formats, f.Name) })))
		}
	}
	return 0
}

func (l *Library) addUsages() {
	t := Table{Name: Name{"vkfmtUsages", "usages"}, Type: Name{"vkfmtUsage", "impl_usage_t"}, Doc: "has the features of which each usage flag needs one."}
	for _, u := range l.Usages {
		t.Rows = append(t.Rows, Record{l.enums.resource.name(string(u.Resource)), Hex(1) << u.Bit, l.mask(u.AnyOf...)})
		t.Labels = append(t.Labels, u.Name)
	}
	l.Tables = append(l.Tables, t)
}
