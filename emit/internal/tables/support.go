package tables

import (
	"cmp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

var supportGroup = group{name: "support", doc: "the support that is required for a format", columns: []column{
	{name: "optimal", typ: featuresType, from: always(model.ScopeOptimal)},
	{name: "buffer", typ: featuresType, from: always(model.ScopeBuffer)},
	{name: "tensor", typ: featuresType, from: always(model.ScopeTensor)},
	{
		name: "YCbCr waiver", typ: stringType,
		doc: "the device feature that lifts the need for a Y'CbCr conversion, if there is one.",
		from: func(_ *Library, f *model.Format) Value {
			return String(strings.Join(cmp.Or(f.YCbCrWaiver, &model.Condition{}).DeviceFeatures, ","))
		},
	},
	{name: "conditional", typ: listOf(conditionalRecord.Type), from: conditionals},
	{name: "copy", typ: listOf(copyRecord.Type), from: colorCopies},
}}

func always(scope model.Scope) func(*Library, *model.Format) Value {
	return func(l *Library, f *model.Format) Value {
		var mask Hex
		for _, r := range f.Required {
			if r.Always && r.Scope == scope {
				mask |= l.mask(r.Feature)
			}
		}
		return mask
	}
}

func (l *Library) mask(features ...string) (mask Hex) {
	for _, name := range features {
		if f := l.spec.Feature(name); f != nil {
			mask |= 1 << f.Bit
		}
	}
	return mask
}

// conditional is the features that a format needs in one scope under one condition.
type conditional struct {
	model.Requirement
	features []string
	format   string
}

var conditionalRecord = newRecord("conditional", "is features that are required under a condition.", []field[conditional]{
	{"scope", enumType("scope"), func(l *Library, c conditional) Value { return l.enums.scope.name(string(c.Scope)) }},
	{"features", featuresType, func(l *Library, c conditional) Value { return l.mask(c.features...) }},
	{"condition", uint32Type, func(l *Library, c conditional) Value { return Int(1 + slices.IndexFunc(l.conditions, c.When.Equal)) }},
	{"option", uint32Type, option},
})

func conditionals(l *Library, f *model.Format) Value {
	var items []conditional
	for _, r := range f.Required {
		if r.Always {
			continue
		}
		i := slices.IndexFunc(items, func(c conditional) bool { return c.Scope == r.Scope && c.When.Equal(r.When) })
		if i < 0 {
			i = len(items)
			items = append(items, conditional{Requirement: r, format: f.Name})
		}
		items[i].features = append(items[i].features, r.Feature)
	}
	return conditionalRecord.list(l, items)
}

// option returns which of its group's options a format belongs to.
func option(l *Library, c conditional) Value {
	for _, g := range l.spec.Groups {
		if g.Name == c.When.Group {
			return Int(max(0, slices.IndexFunc(g.Options, func(formats []string) bool { return slices.Contains(formats, c.format) })))
		}
	}
	return Int(0)
}

type colorCopy struct {
	aspect model.AspectFlag
	color  string
}

var copyRecord = newRecord("copy", "is a color format that depth or stencil is copied to and from.", []field[colorCopy]{
	{"aspect", aspectType, func(_ *Library, c colorCopy) Value { return Hex(c.aspect) }},
	{"color", formatType, func(l *Library, c colorCopy) Value { return l.format(c.color) }},
})

func colorCopies(l *Library, f *model.Format) Value {
	var copies []colorCopy
	add := func(aspect model.AspectFlag, how *model.AspectCopy) {
		for _, color := range cmp.Or(how, &model.AspectCopy{}).Colors {
			copies = append(copies, colorCopy{aspect, color})
		}
	}
	add(model.AspectDepth, f.Depth)
	add(model.AspectStencil, f.Stencil)
	return copyRecord.list(l, copies)
}

var conditionType = &Type{Kind: KindStruct, Name: Name{Role: RoleType, Label: "condition"}, Fields: []Field{
	{"needs", stringType}, {"device features", stringType}, {"given", featuresType}, {"group", stringType},
}}

func (l *Library) addSupport() {
	l.Features = featureConstants(l.spec.Features)
	l.conditions = l.spec.Conditions()
	l.addGroup(supportGroup)
	t := Table{Name: Private("conditions"), Type: conditionType, Doc: "has the distinct conditions of required support. Row 0 is empty."}
	for _, c := range append([]model.Condition{{}}, l.conditions...) {
		var needs []string
		for _, all := range c.Needs {
			needs = append(needs, strings.Join(all, "+"))
		}
		t.Rows = append(t.Rows, Record{String(strings.Join(needs, ",")), String(strings.Join(c.DeviceFeatures, ",")), l.mask(c.Given), String(c.Group)})
	}
	l.add(t)
}

var usageRecord = newRecord("usage", "is a usage flag, and the features of which it needs one.", []field[model.Usage]{
	{"resource", enumType("resource"), func(l *Library, u model.Usage) Value { return l.enums.resource.name(string(u.Resource)) }},
	{"flag", uint64Type, func(_ *Library, u model.Usage) Value { return Hex(1) << u.Bit }},
	{"any of", featuresType, func(l *Library, u model.Usage) Value { return l.mask(u.AnyOf...) }},
})

func (l *Library) addUsages() {
	t := usageRecord.table(l, "usages", "has the usage flags that depend on a feature.", l.spec.Usages)
	l.addConstant("usage count", len(l.spec.Usages))
	for _, u := range l.spec.Usages {
		t.Labels = append(t.Labels, u.Name)
	}
	l.add(t)
}
