// Package c emits one header that is both C99 and C++11, and needs no vulkan.h.
package c

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/templates"
)

// Emitter emits C. It reads the options Prefix, Texels and SpecDocs.
type Emitter struct{}

// Emit implements [emit.Emitter].
func (Emitter) Emit(spec *model.Spec, options emit.Options) ([]byte, error) {
	data := emit.NewData(spec, options)
	h, err := newHeader(data.Prefix)
	if err != nil {
		return nil, err
	}
	// The tables are half of the work, and the other half does not need them.
	built := make(chan error)
	go func() { built <- h.addTables(spec, options) }()
	h.Defines = h.defines(data)
	// The template is written with the default prefix, so that it reads as C. Capitals go first,
	// since they cannot bring in anything to replace.
	text := strings.ReplaceAll(strings.ReplaceAll(templates.C, "VKFMT_", h.upper), "vkfmt_", h.lower)
	parsed, err := template.New("c").Funcs(emit.Funcs()).Parse(text)
	err = cmp.Or(<-built, err)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	out.Grow(1024 * len(spec.Formats))
	if err := parsed.Execute(&out, h); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

// header is the template's data.
type header struct {
	*tables.Library
	// Defines and Arrays have an entry for each format, which a template would be slow to write.
	Defines      string
	Arrays       []string
	lower, upper string
}

func newHeader(given string) (*header, error) {
	prefix := strings.TrimSuffix(given, "_")
	h := &header{lower: prefix + "_", upper: strings.ToUpper(prefix) + "_"}
	switch {
	case !model.IsIdentifier(prefix) || h.lower[0] == '_' || strings.Contains(h.lower, "__"):
		return nil, fmt.Errorf("%.80q is no prefix for C: use letters, digits and single underscores, starting with a letter", given)
	case h.upper == model.FormatPrefix:
		return nil, fmt.Errorf("the prefix %q would give the names of vulkan.h: choose another", given)
	}
	return h, nil
}

// defines returns the constants of the formats. They are macros so that comparing one with a
// VkFormat draws no warning about two enums.
func (h *header) defines(data emit.Data) string {
	var b strings.Builder
	b.Grow(200 * len(data.Formats))
	for _, f := range data.Formats {
		name := h.upper + model.ShortName(f.Name)
		doc := data.Doc(f)
		if slices.Contains(f.Deprecated, f.Name) {
			doc = append(doc, "The registry advises against this name.")
		}
		for i, paragraph := range doc {
			doc[i] = emit.Comment(" * ", paragraph)
		}
		value := strconv.Itoa(int(f.Value))
		if f.Value < 0 {
			value = "(" + value + ")"
		}
		fmt.Fprintf(&b, "\n/*%s */\n#define %s %s\n", strings.Join(doc, "\n *\n")[2:], name, value)
		for _, alias := range f.Aliases {
			remark := "another name"
			if slices.Contains(f.Deprecated, alias) {
				remark = "a deprecated name"
			}
			fmt.Fprintf(&b, "#define %s%s %s /* %s */\n", h.upper, model.ShortName(alias), name, remark)
		}
	}
	return b.String()
}

func (h *header) addTables(spec *model.Spec, options emit.Options) (err error) {
	h.Library, err = tables.Build(spec, options)
	if err != nil {
		return err
	}
	b := make([]byte, 0, 128*len(spec.Formats))
	for _, t := range h.Tables {
		b = h.appendArray(b[:0], t)
		h.Arrays = append(h.Arrays, string(b))
	}
	return nil
}

// appendArray appends the definition of a table.
func (h *header) appendArray(b []byte, t tables.Table) []byte {
	itemType := t.Type.C
	if itemType != "float" && !strings.HasPrefix(itemType, "uint") {
		itemType = h.lower + itemType
	}
	name := h.lower + "impl_" + t.Name.C
	b = fmt.Appendf(b, "/*%s */\nstatic const %s %s[%d] = {", emit.Comment(" * ", name+" "+t.Doc)[2:], itemType, name, len(t.Rows))
	for i, row := range t.Rows {
		if i%max(1, t.PerLine) == 0 {
			b = append(b, "\n   "...)
		}
		b = append(h.appendValue(append(b, ' '), row), ',')
		if t.Labels != nil {
			b = fmt.Appendf(b, " /* %s */", t.Labels[i])
		}
	}
	return append(b, "\n};"...)
}

func (h *header) appendValue(b []byte, v tables.Value) []byte {
	switch v := v.(type) {
	case tables.Int:
		return strconv.AppendInt(b, int64(v), 10)
	case tables.Hex:
		if v == 0 {
			return append(b, '0')
		}
		return append(strconv.AppendUint(append(b, "0x"...), uint64(v), 16), 'u')
	case tables.Float:
		return append(strconv.AppendFloat(b, float64(v), 'e', 8, 32), 'f')
	case tables.Bool:
		return strconv.AppendBool(b, bool(v))
	case tables.String:
		if v != "" {
			return append(b, emit.CString(string(v))...)
		}
	case tables.Name:
		return append(append(b, h.upper...), v.C...)
	case tables.Record:
		b = append(b, '{')
		for i, item := range v {
			if i > 0 {
				b = append(b, ", "...)
			}
			b = h.appendValue(b, item)
		}
		return append(b, '}')
	case tables.List:
		b = append(strconv.AppendInt(b, int64(len(v.Items)), 10), ", "...)
		if len(v.Items) == 0 {
			return h.appendValue(b, tables.Record{v.Zero})
		}
		return h.appendValue(b, tables.Record(v.Items))
	}
	return append(b, "NULL"...)
}

// Lane returns the expression with which a kernel gets one value from the texel at t.
func (h *header) Lane(l tables.Lane) string {
	if l.Load == 0 {
		return fmt.Sprintf("%d.0f", l.Default)
	}
	code := fmt.Sprintf("t[%d]", l.At)
	if l.Load > 1 {
		code = fmt.Sprintf("%simpl_load%d(t + %d)", h.lower, 8*l.Load, l.At)
	}
	if !l.Whole {
		code = fmt.Sprintf("(int32_t)(%s >> %d & %d)", code, l.Shift, l.Max)
	}
	switch {
	case l.Half:
		return fmt.Sprintf("%simpl_half(%s)", h.lower, code)
	case l.SRGB:
		return fmt.Sprintf("%simpl_curves[%d + 2 * %s]", h.lower, l.Curve, code)
	}
	return fmt.Sprintf("(float)%s / %d.0f", code, l.Max)
}
