package c

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"
	"text/template"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/templates"
)

// Hpp emits a companion to the C header that takes and returns the types of Vulkan-Hpp. Give it the options that
// [Emitter] gets. The prefix names its namespace, and the C header that it includes.
type Hpp struct{}

// Emit implements [emit.Emitter].
func (Hpp) Emit(spec *model.Spec, options emit.Options) ([]byte, error) {
	h, err := prepare(spec, options)
	if err != nil {
		return nil, err
	}
	if namespace := h.namespace(); namespace == "vk" || namespace == "std" {
		return nil, fmt.Errorf("the prefix %q would put our names into another's namespace: choose another", namespace)
	}
	if err := h.parseHpp(); err != nil {
		return nil, err
	}
	b := bundler{h, map[string]bool{"hpp/in_place.hpp": true}}
	if h.Interface, err = b.join(headersOf("hpp", ".hpp", h.Parts())); err != nil {
		return nil, err
	}
	// Each of the runtime's headers opens the namespace, and the bundle opens it once.
	h.Interface = strings.NewReplacer("\nnamespace vkfmt {\n", "", "\n} // namespace vkfmt\n", "").Replace(h.Interface)
	var out bytes.Buffer
	if err := h.parsed.ExecuteTemplate(&out, "companion", h); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

func (h *header) parseHpp() error {
	_, err := h.parsed.Funcs(h.hppFuncs()).Parse(h.withPrefix(templates.Hpp()))
	return err
}

func (h *header) namespace() string { return strings.TrimSuffix(h.lower, "_") }

func (h *header) hppFuncs() template.FuncMap {
	return template.FuncMap{
		"namespace": h.namespace,
		"hppName":   h.hppName,
		"hppType":   h.hppType,
		"hppValue":  func(member tables.Name) string { return "e" + member.Pascal() },
	}
}

// hppName spells a function as Vulkan-Hpp would: "to dxgi" is toDxgi.
func (h *header) hppName(function tables.Name) string {
	words := strings.Split(function.Snake(), "_")
	for i, word := range words[1:] {
		words[i+1] = strings.ToUpper(word[:1]) + word[1:]
	}
	if name := strings.Join(words, ""); name != "class" {
		return name
	}
	return "compatibilityClass"
}

// hppMasks has Vulkan-Hpp's type for each mask of the tables.
var hppMasks = map[string]string{"aspect": "vk::ImageAspectFlags", "features": "vk::FormatFeatureFlags2"}

func (h *header) hppType(t *tables.Type) string {
	switch t.Kind {
	case tables.KindFormat:
		return "vk::Format"
	case tables.KindEnum:
		return t.Name.Pascal()
	case tables.KindMask:
		return cmp.Or(hppMasks[t.Name.Label], h.typeName(t))
	}
	return h.resultName(t)
}
