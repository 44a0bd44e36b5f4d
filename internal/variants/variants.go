// Package variants loads and emits specs for tests, among them those that every emitter must cope with.
package variants

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Hostile is text that would break out of a comment, a string, a table or a page.
const Hostile = "a */ b /* c\n#error d\r//go:embed e \"f\" `g` | <script>h</script> [i](#nowhere) {{j}} %s ??/\n+build k \u202E \x00 \\"

// Load returns the spec of an input.
func Load(t *testing.T, in vkfmtgen.Input) *model.Spec {
	t.Helper()
	result, err := vkfmtgen.Load(t.Context(), in)
	if err != nil {
		t.Fatal(err)
	}
	return result.Spec
}

// Example returns the spec of the made-up formats.
func Example(t *testing.T) *model.Spec {
	t.Helper()
	return Load(t, vkfmtgen.Input{Dir: testenv.Example(t).Dir(t)})
}

// OddLayouts are formats that Vulkan could add, and that try the corners of the kernels.
var OddLayouts = []string{
	"R32G32_UNORM", "R64_UNORM", "R32_SNORM", "R64_SNORM", "R24_SNORM", "R24G24B24_SINT", "R56_UINT", "R52G12_SINT_PACK64", "R16_BOOL",
	"R5G6B5_SRGB_PACK16", "A2B10G10R10_SRGB_PACK32", "R16_SRGB", "R12G12_UNORM", "R1G1B1A5_SINT_PACK8", "B16G16R16A16_SNORM",
	"G16R16_SFLOAT", "R20G20B20A4_UINT_PACK64", "B7G9_UFLOAT_PACK16", "E7B8G8R8X1_UFLOAT_PACK32", "X8B8G8R8_UNORM_PACK32", "R32_SFIXED5", "R16_UFLOAT",
}

// WithLayouts returns the example with more formats, each of whole bytes or of one word. They have
// the layouts of their names.
func WithLayouts(t *testing.T, names ...string) *model.Spec {
	t.Helper()
	spec := Example(t)
	for _, name := range names {
		f := &model.Format{Name: model.FormatPrefix + name, Class: name, BlockExtent: model.Extent{1, 1, 1}, TexelsPerBlock: 1}
		f.Value = spec.Formats[len(spec.Formats)-1].Value + 1
		words := strings.Split(name, "_")
		fmt.Sscanf(words[len(words)-1], "PACK%d", &f.WordBits)
		used := 0
		for _, m := range regexp.MustCompile(`(\D)(\d+)`).FindAllStringSubmatch(words[0], -1) {
			c := model.Component{Name: model.Channel(m[1]), Offset: used}
			c.Bits, _ = strconv.Atoi(m[2])
			used += c.Bits
			if f.WordBits > 0 {
				c.Offset = f.WordBits - used
			}
			switch c.Name {
			case model.Unused:
				f.Padding = append(f.Padding, c)
			case model.SharedExponent:
				f.Exponent = &c
			default:
				c.Numeric = model.Numeric(words[1]).For(c.Name)
				f.Components = append(f.Components, c)
			}
		}
		f.BlockSize = used / 8
		spec.Formats = append(spec.Formats, f)
	}
	if err := spec.Check(); err != nil {
		t.Fatal(err)
	}
	return spec
}

// WithText returns the example with text in each field that need not be an identifier.
func WithText(t *testing.T, text string) *model.Spec {
	t.Helper()
	spec := Example(t)
	spec.Copyright = text
	first := spec.Formats[1]
	compressed := spec.Format("VK_FORMAT_BC9_RGB_UNORM_BLOCK_ACME")
	first.Class = text
	first.SPIRV = text
	first.Description = text
	first.Encoding = model.Encoding(text)
	compressed.Compression = model.Compression(text)
	spec.Groups = append(spec.Groups, model.Group{Name: text, Options: [][]string{{first.Name}}})
	first.Required[1].When.Group = text
	e := &spec.Extensions[0]
	e.Type = text
	e.PromotedTo = text
	e.Deprecated = true
	e.DeprecatedBy = text
	e.Constants = []string{text}
	e.DeviceFeatures = []string{text}
	e.Structures = []model.Structure{{Name: text, Extends: []string{text}}}
	if err := spec.Check(); err != nil {
		t.Fatal(err)
	}
	return spec
}

// Each runs check as a subtest on what e makes of each variant.
func Each(t *testing.T, e emit.Emitter, check func(t *testing.T, output string)) {
	builtin := Load(t, vkfmtgen.Input{})
	registry := Load(t, vkfmtgen.Input{XML: testenv.Write(t, "vk.xml", testenv.Example(t).XML)})
	texels := Everything
	for name, v := range map[string]emit.Data{
		"built-in":        {Spec: builtin},
		"texels":          {Spec: builtin, Options: texels},
		"Vulkan 1.0":      {Spec: builtin.For(model.Target{Core: builtin.Versions[0]}), Options: emit.Options{APIs: emit.GL}},
		"no chapter":      {Spec: registry, Options: texels},
		"UNDEFINED alone": {Spec: &model.Spec{Formats: builtin.Formats[:1], HasSupport: true}, Options: texels},
		"hostile text":    {Spec: WithText(t, Hostile), Options: emit.Options{Texels: true, SpecDocs: true, APIs: emit.KTX | emit.DRM}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			check(t, Emit(t, e, v.Spec, v.Options))
		})
	}
}

// Emit returns an emitter's output. An error fails the test.
func Emit(t *testing.T, e emit.Emitter, spec *model.Spec, options emit.Options) string {
	t.Helper()
	out, err := e.Emit(spec, options)
	if err != nil {
		t.Fatal(err)
	}
	return string(out)
}

// Everything has the options of the golden files.
var Everything = emit.Options{Texels: true, APIs: emit.AllAPIs, Decoders: emit.BC | emit.ETC2 | emit.ASTC | emit.PVRTC}

// Full returns an emitter's output with every option on, as the golden files have it.
func Full(t *testing.T, e emit.Emitter, spec *model.Spec) string {
	t.Helper()
	return Emit(t, e, spec, Everything)
}
