package emit_test

import (
	"strings"
	"testing"
	"unicode"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestCamel(t *testing.T) {
	for name, want := range map[string]string{
		"R8G8B8A8_UNORM":                      "R8G8B8A8Unorm",
		"G8_B8R8_2PLANE_420_UNORM":            "G8_B8R8_2Plane420Unorm",
		"R8G8B8G8_422_UNORM_4PACK8_ACME":      "R8G8B8G8_422Unorm4Pack8ACME",
		"ASTC_7x3_SRGB_BLOCK":                 "ASTC7x3SrgbBlock",
		"G8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM": "G8SfloatFPEncodingFloat8E4M3ARM",
	} {
		if got := emit.Camel(model.FormatPrefix + name); got != want {
			t.Errorf("%s gives %s, want %s", name, got, want)
		}
	}
}

func TestSummary(t *testing.T) {
	spec := variants.Example(t)
	for name, want := range map[string]string{
		"E4B4G4R4_UFLOAT_PACK16_ACME": "Each texel is one 16-bit word with a shared exponent in bits 12..15, B in bits 8..11, G in bits 4..7, R in bits 0..3; UFLOAT.",
		"G8R8A8_SRGB_ACME":            "Each texel is 3 bytes with G in byte 0, R in byte 1, A in byte 2; SRGB with UNORM alpha.",
		"BC9_RGB_UNORM_BLOCK_ACME":    "Each 8x2 block of RGB texels is compressed to 8 bytes with BC; UNORM.",
		"D8_UNORM_S16_UINT_ACME":      "8-bit UNORM D and 16-bit UINT S in a layout of the device's choice; in a copy, depth takes one byte and stencil takes 2 bytes.",
		"G9X7_B9X7R9X7_2PLANE_420_UNORM_3PACK16_ACME": "Y'CbCr 420 in 2 planes: plane 0 has G in bits 7..15; " +
			"plane 1 (w/2 by h/2) has B in bits 7..15, R in bits 23..31; UNORM.",
	} {
		if got := emit.Summary(spec.Format(model.FormatPrefix + name)); got != want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, want)
		}
	}
}

func TestDiagram(t *testing.T) {
	const want = `
bit  15      7 6     0   31     23 22   16
    +---------+-------+ +---------+-------+
    |   R9    |  X7   | |   G9    |  X7   |
    +---------+-------+ +---------+-------+`
	if diff := cmp.Diff(want, "\n"+emit.Diagram(variants.Example(t).Format("VK_FORMAT_R9X7G9X7_UNORM_2PACK16_ACME"))); diff != "" {
		t.Error(diff)
	}
}

func TestTemplateErrorsNameTheLine(t *testing.T) {
	for _, text := range []string{"\n\n{{nonesuch}}", "\n\n{{.Nonesuch}}", "\n{{range .Formats}}\n{{.Exponent.Bits}}{{end}}"} {
		out, err := emit.Template{Name: "mine.tmpl", Text: text}.Emit(variants.Example(t), emit.Options{})
		if err == nil || !strings.Contains(err.Error(), "mine.tmpl:3") || out != nil {
			t.Errorf("%q gives %q and %v", text, out, err)
		}
	}
}

func TestDocsListEveryHelper(t *testing.T) {
	page := testenv.Read(t, testenv.Root("docs", "emitters.md"))
	for name := range emit.Funcs() {
		if !strings.Contains(page, "`"+name+" ") && !strings.Contains(page, "`"+name+"`") {
			t.Errorf("docs/emitters.md lacks %s", name)
		}
	}
}

func TestRustExample(t *testing.T) {
	rust := emit.Template{Name: "rust", Text: testenv.Read(t, testenv.Root("examples", "rust", "formats.rs.tmpl"))}
	dir := t.TempDir()
	testenv.WriteIn(t, dir, "real.rs", variants.Emit(t, rust, variants.Load(t, vkfmtgen.Input{}), emit.Options{}))
	testenv.WriteIn(t, dir, "hostile.rs", variants.Emit(t, rust, variants.WithText(t, variants.Hostile), emit.Options{SpecDocs: true}))
	testenv.WriteIn(t, dir, "main.rs", `#![allow(dead_code)] mod real; mod hostile;
		fn main() {
			let info = real::Format::R5G6B5_UNORM_PACK16.info().unwrap();
			print!("{} {:?} {}", info.block_size, info.components[0].offset, real::Format(-5).info().is_none());
		}`)
	testenv.Run(t, dir, "rustc", "-Dwarnings", "main.rs")
	if got := testenv.Run(t, dir, dir+"/main"); got != "2 Some(11) true" {
		t.Error(got)
	}
}

func TestPythonExample(t *testing.T) {
	python := emit.Template{Name: "python", Text: testenv.Read(t, testenv.Root("examples", "python", "formats.py.tmpl"))}
	dir := t.TempDir()
	testenv.WriteIn(t, dir, "real.py", variants.Emit(t, python, variants.Load(t, vkfmtgen.Input{}), emit.Options{}))
	testenv.WriteIn(t, dir, "hostile.py", variants.Emit(t, python, variants.WithText(t, variants.Hostile), emit.Options{SpecDocs: true}))
	got := testenv.Run(t, dir, "python3", "-B", "-c", `import real, hostile
f = real.FORMATS
print(f[4].word_bits, f[4].is_color, f[4].to_dxgi, f[146].decoded, *real.VIEWS["drm", "DRM_FORMAT_XRGB8888"])
print(list(hostile.FORMATS.values())[1].class_, end="")`)
	if want := "16 True 85 VK_FORMAT_R8G8B8A8_SRGB VK_FORMAT_B8G8R8A8_UNORM rgb1\n" + variants.Hostile; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func FuzzComment(f *testing.F) {
	f.Add(variants.Hostile)
	f.Add(strings.Repeat(`long\ `, 40) + "/*/ **// ???/")
	f.Fuzz(func(t *testing.T, text string) {
		for line := range strings.Lines(emit.Comment("// ", text)) {
			line = strings.TrimSuffix(line, "\n")
			if !strings.HasPrefix(line, "// ") || strings.Contains(line, "+build") || strings.HasSuffix(line, `\`) ||
				strings.Contains(line, "*/") || strings.Contains(line, "/*") || strings.Contains(line, "??/") || strings.ContainsFunc(line, unicode.IsControl) {
				t.Errorf("%q is not safe", line)
			}
		}
	})
}
