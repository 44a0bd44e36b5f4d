package tables

import (
	"cmp"
	"errors"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/ktx"
	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// toColumns lead from a format to its counterpart.
var toColumns = map[*foreign.API][]column{
	foreign.DXGI:  {valueColumn(foreign.DXGI, "DXGI_FORMAT")},
	foreign.Metal: {valueColumn(foreign.Metal, "MTLPixelFormat")},
	foreign.DRM:   {valueColumn(foreign.DRM, "DRM fourcc code")},
	foreign.WebGPU: {{
		name: "to WebGPU", typ: stringType,
		doc:  `the GPUTextureFormat with the same bits and meaning, as "rgba8unorm", if there is one.`,
		from: func(_ *Library, f *model.Format) Value { return String(f.Counterpart(foreign.WebGPU.ID).Name) },
	}},
	foreign.GL: {
		{name: "GL internal", typ: uint16Type, from: func(_ *Library, f *model.Format) Value { return Hex(f.Counterpart(foreign.GL.ID).Value) }},
		{name: "GL format", typ: uint16Type, from: func(_ *Library, f *model.Format) Value { return Hex(f.Counterpart(foreign.GL.ID).Format) }},
		{name: "GL type", typ: uint16Type, from: func(_ *Library, f *model.Format) Value { return Hex(f.Counterpart(foreign.GL.ID).Type) }},
	},
}

func valueColumn(api *foreign.API, typeName string) column {
	return column{
		name: "to " + api.Title, typ: uint32Type,
		doc:  "the " + typeName + " with the same bits and meaning, or 0.",
		from: func(_ *Library, f *model.Format) Value { return Hex(f.Counterpart(api.ID).Value) },
	}
}

var ktxGroup = group{name: "ktx", doc: "what KTX2 stores about a format, with the descriptor in hexadecimal", columns: []column{
	{
		name: "KTX type size", typ: uint8Type,
		doc:  "KTX2's typeSize, or 0 for a format that KTX2 prohibits.",
		from: number(func(f *model.Format) int { return cmp.Or(f.KTX, &model.KTX{}).TypeSize }),
	},
	{name: "block size", typ: uint16Type, from: number(ktx.BlockSize)},
	{name: "size", typ: uint16Type, from: number(func(f *model.Format) int { return len(cmp.Or(f.KTX, &model.KTX{}).Descriptor) / 2 })},
	// As text, these take a C compiler a fraction of the time of numbers.
	{name: "descriptor", typ: bytesType, from: func(_ *Library, f *model.Format) Value { return String(cmp.Or(f.KTX, &model.KTX{}).Descriptor) }},
}}

// back is a foreign format, and the names of the Vulkan formats that it leads to.
type back struct {
	foreign.Format
	format, opaque string
	view           foreign.View
}

var (
	backValue   = field[back]{"value", uint32Type, func(_ *Library, b back) Value { return Hex(b.Value) }}
	backFormat  = field[back]{"format", formatType, func(l *Library, b back) Value { return l.format(b.format) }}
	backOpaque  = field[back]{"opaque", formatType, func(l *Library, b back) Value { return l.format(b.opaque) }}
	backView    = field[back]{"view", formatType, func(l *Library, b back) Value { return l.format(cmp.Or(b.view.Format, &model.Format{}).Name) }}
	backSwizzle = field[back]{"swizzle", uint8Type, func(l *Library, b back) Value { return l.swizzle(b.view.Swizzle) }}
	backName    = field[back]{"name", stringType, func(_ *Library, b back) Value { return String(b.Name) }}
	backOrder   = field[back]{"order", uint32Type, func(_ *Library, b back) Value { return Hex(b.Order.Value) }}
	backIsSized = field[back]{"is sized", boolType, func(_ *Library, b back) Value { return Bool(!b.IsUnsized) }}
	backIsYCbCr = field[back]{"is YCbCr", boolType, func(_ *Library, b back) Value { return Bool(b.IsYCbCr) }}
	backType    = field[back]{"element", uint32Type, func(_ *Library, b back) Value { return Hex(b.Type.Value) }}

	// backFields are those of the table that leads from a foreign format to Vulkan's.
	backFields = map[*foreign.API][]field[back]{
		foreign.DXGI:   {backValue, backFormat, backOpaque, backView, backSwizzle, backIsYCbCr},
		foreign.DRM:    {backValue, backFormat, backOpaque, backView, backSwizzle, backIsYCbCr},
		foreign.Metal:  {backValue, backFormat},
		foreign.WebGPU: {backName, backFormat},
		foreign.GL:     {backValue, backOrder, backType, backIsSized, backFormat, backView, backSwizzle},
		foreign.DDS:    {backValue, backView, backSwizzle, backIsYCbCr},
	}
)

// backKey is computed by generated code too.
func backKey(api *foreign.API, f foreign.Format) uint64 {
	const mix = 0x9E3779B97F4A7C15
	switch api {
	case foreign.WebGPU:
		return textKey(f.Name)
	case foreign.GL:
		return ((uint64(f.Value)*mix+uint64(f.Order.Value))*mix + uint64(f.Type.Value)) * mix
	}
	return valueKey(int32(f.Value))
}

func (l *Library) addAPIs() (err error) {
	if len(l.options.APIs) == 0 {
		return nil
	}
	vulkan := foreign.NewVulkan(l.spec)
	for _, api := range append(slices.Clone(foreign.APIs), foreign.DDS) {
		if slices.Contains(l.options.APIs, api.ID) {
			err = errors.Join(err, l.addWayBack(api, vulkan))
		}
	}
	if slices.Contains(l.options.APIs, foreign.GL.ID) {
		l.addGLBases()
	}
	for _, g := range l.options.apiGroups() {
		l.addGroup(g)
	}
	return err
}

func (o Options) apiGroups() (groups []group) {
	g := group{name: "counterpart", doc: "what a format is in other APIs"}
	for _, api := range foreign.APIs {
		if slices.Contains(o.APIs, api.ID) {
			g.columns = append(g.columns, toColumns[api]...)
		}
	}
	if g.columns != nil {
		groups = append(groups, g)
	}
	if slices.Contains(o.APIs, "ktx") {
		groups = append(groups, ktxGroup)
	}
	return groups
}

func (l *Library) addWayBack(api *foreign.API, vulkan foreign.Vulkan) error {
	name := func(f foreign.Format) string { return cmp.Or(vulkan.Counterpart(f), &model.Format{}).Name }
	hasViews := slices.ContainsFunc(backFields[api], func(f field[back]) bool { return f.name == backView.name })
	rows := []back{{}}
	var entries []entry
	for _, f := range api.Formats() {
		b := back{Format: f, format: name(f), opaque: name(f.Opaque())}
		if hasViews {
			b.view = vulkan.View(f)
		}
		if b.format != "" || b.opaque != "" || b.view.Format != nil || b.IsYCbCr {
			entries = append(entries, entry{backKey(api, f), len(rows)})
			rows = append(rows, b)
		}
	}
	row := newRecord(api.ID+" format", "is a format of "+api.Title+", and what it is in Vulkan.", backFields[api])
	t := row.table(l, api.ID+" formats", "has those that lead to a Vulkan format, or hold Y'CbCr. Row 0 stands for all others.", rows)
	for _, b := range rows {
		t.Labels = append(t.Labels, cmp.Or(b.String(), "unknown"))
	}
	if api == foreign.WebGPU {
		t.Labels = nil // its rows name themselves
	}
	l.add(t)
	return l.addIndex(api.ID, entries)
}

func (l *Library) addGLBases() {
	row := newRecord("gl base", "is a sized internal format of OpenGL, and the unsized one with its channels.", []field[foreign.GLBase]{
		{"sized", uint16Type, func(_ *Library, b foreign.GLBase) Value { return Hex(b.Sized.Value) }},
		{"base", uint16Type, func(_ *Library, b foreign.GLBase) Value { return Hex(b.Base.Value) }},
	})
	bases := foreign.GLBases()
	t := row.table(l, "gl bases", "has each that has a base.", bases)
	for _, b := range bases {
		t.Labels = append(t.Labels, b.Sized.Name)
	}
	l.add(t)
}
