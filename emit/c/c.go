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

	"github.com/vkfmtgen/vkfmtgen/emit/internal/library"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/templates"
)

// Emitter emits C. It reads the options Prefix, Texels, APIs, Decoders and SpecDocs.
type Emitter struct{}

// Emit implements [emit.Emitter].
func (Emitter) Emit(spec *model.Spec, options emit.Options) ([]byte, error) {
	h, err := prepare(spec, options)
	if err != nil {
		return nil, err
	}
	b := bundler{h, map[string]bool{}}
	api := slices.Insert(headersOf("api", ".h", h.Parts()), 1, "zqueries.h")
	if h.Interface, err = b.join(append(api, "api/cplusplus.h", "zconstants.h")); err != nil {
		return nil, err
	}
	if h.Implementation, err = b.join(slices.Concat(headersOf("impl", ".h", h.Parts()), headersOf("convert", ".h", h.Parts()))); err != nil {
		return nil, err
	}
	var out bytes.Buffer
	if err := h.parsed.Execute(&out, h); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

func prepare(spec *model.Spec, options emit.Options) (*header, error) {
	h, err := newHeader(cmp.Or(options.Prefix, "vkfmt"))
	if err != nil {
		return nil, err
	}
	if h.Library, err = library.Build(spec, options, library.Images); err != nil {
		return nil, err
	}
	if err := h.CheckNames(h.id); err != nil {
		return nil, err
	}
	if h.Texels {
		h.AddRescales()
	}
	// The templates are written with the default prefix, so that they read as C.
	h.parsed, err = template.New("c").Funcs(emit.Funcs()).Funcs(h.funcs()).Parse(h.withPrefix(templates.C + templates.CParts(h.Texels)))
	return h, err
}

// header is the templates' data.
type header struct {
	*library.Library
	Interface, Implementation string
	lower, upper              string
	parsed                    *template.Template
}

func (h *header) funcs() template.FuncMap {
	return template.FuncMap{
		"id":      h.id,
		"declare": declare,
		"type":    h.typeName,
		"result":  h.resultName,
		"spell":   h.spell,
		"kernel":  h.kernelName,
		"lanes":   h.lanes,
		"assign":  h.assign,
		"macro":   h.macro,
		"value":   h.value,
		"defines": h.defines,
		"rows":    h.rows,
		"zero":    func(t *tables.Type) string { return h.value(t.Zero()) },
		"namer":   func(enum tables.Name) string { return strings.TrimSuffix(h.id(enum), "t") + "name" },
		"doc":     func(subject, rest string) string { return comment(subject + " " + rest) },
	}
}

// withPrefix puts the user's prefix into code of our own. Text from the input must not pass through it.
func (h *header) withPrefix(code string) string {
	// Capitals go first, since they cannot bring in anything to replace.
	return strings.ReplaceAll(strings.ReplaceAll(code, "VKFMT_", h.upper), "vkfmt_", h.lower)
}

func comment(paragraphs ...string) string {
	wrapped := make([]string, len(paragraphs))
	for i, paragraph := range paragraphs {
		wrapped[i] = emit.Comment(" * ", paragraph)
	}
	return "/*" + strings.Join(wrapped, "\n *\n")[2:] + " */"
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
	for _, f := range data.Formats {
		name := h.upper + model.ShortName(f.Name)
		doc := data.Doc(f)
		if slices.Contains(f.Deprecated, f.Name) {
			doc = append(doc, "The registry advises against this name.")
		}
		value := strconv.Itoa(int(f.Value))
		if f.Value < 0 {
			value = "(" + value + ")"
		}
		fmt.Fprintf(&b, "\n%s\n#define %s %s\n", comment(doc...), name, value)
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
