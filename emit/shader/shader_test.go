package shader

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// What the functions compute is tested in golden, on drivers.

// compile checks a file with a shader after it, which for GLSL and HLSL is a compute shader.
func compile(t *testing.T, language Language, file, shader string) {
	dir := t.TempDir()
	switch language {
	case GLSL:
		for _, version := range []string{"430", "310 es"} {
			testenv.WriteIn(t, dir, "a.comp", "#version "+version+"\n"+file+file+shader)
			testenv.Run(t, dir, "glslangValidator", "a.comp")
		}
	case HLSL:
		testenv.WriteIn(t, dir, "a.comp", file+file+shader)
		testenv.Run(t, dir, "glslangValidator", "-V", "-D", "-e", "main", "a.comp")
	case WGSL:
		testenv.Dawn(t, dir, testenv.WriteIn(t, dir, "a.wgsl", file+shader))
	}
}

var emptyShaders = map[Language]string{GLSL: "void main() {}\n", HLSL: "[numthreads(1, 1, 1)] void main() {}\n", WGSL: ""}

func TestVariantsCompile(t *testing.T) {
	for language, shader := range emptyShaders {
		t.Run(dialects[language].name, func(t *testing.T) {
			variants.Each(t, Emitter{Language: language}, func(t *testing.T, file string) { compile(t, language, file, shader) })
		})
	}
}

func TestOneFormatWithAPrefix(t *testing.T) {
	t.Parallel()
	spec := variants.Load(t, vkfmtgen.Input{})
	for language, shader := range emptyShaders {
		e := Emitter{language, []string{"VK_FORMAT_A8_UNORM_KHR"}}
		file := variants.Emit(t, e, spec, emit.Options{Prefix: "acme_"})
		if strings.Contains(strings.ToLower(file), "vkfmt_") || strings.Contains(file, "srgb") || !strings.Contains(file, "acme_unpack_a8_unorm_khr(") {
			t.Error(file)
		}
		compile(t, language, file, shader)
	}
}

func TestRefusals(t *testing.T) {
	spec := variants.WithLayouts(t, "R64_UINT", "R8_UINT_X")
	for want, attempt := range map[string]struct{ format, prefix string }{
		"no format": {"NO_SUCH", ""}, "no shader functions": {"R64_UINT", ""}, "no prefix": {"R8_UINT_X", "gl"},
	} {
		e := Emitter{Formats: []string{model.FormatPrefix + attempt.format}}
		if _, err := e.Emit(spec, emit.Options{Prefix: attempt.prefix}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestSamplesCompile(t *testing.T) {
	t.Parallel()
	spec := variants.Load(t, vkfmtgen.Input{})
	for language, d := range dialects {
		extension := strings.ToLower(d.name)
		file := variants.Full(t, Emitter{Language: language}, spec)
		dir := filepath.Dir(testenv.Write(t, "vkfmt."+extension, file))
		for _, sample := range testenv.Samples(t, extension) {
			if language == WGSL {
				compile(t, language, file, sample.Text)
				continue
			}
			name := "a.vert"
			if regexp.MustCompile("local_size|numthreads").MatchString(sample.Text) {
				name = "a.comp"
			}
			testenv.WriteIn(t, dir, name, sample.Text)
			flags := map[Language][]string{HLSL: {"-D", "-e", "main"}}[language]
			testenv.Run(t, dir, "glslangValidator", append(flags, "-V", name)...)
		}
	}
}

func TestGeneralCallsFold(t *testing.T) {
	t.Parallel()
	spec := variants.Load(t, vkfmtgen.Input{})
	file := variants.Full(t, Emitter{}, spec)
	cost := func(statement string) int {
		const frame = "#version 450\n%s\nlayout(binding = 0) buffer B { uvec4 words; vec4 rgba; };\nvoid main() { %s; }\n"
		dir := filepath.Dir(testenv.Write(t, "a.comp", fmt.Sprintf(frame, file, statement)))
		testenv.Run(t, dir, "glslangValidator", "-V", "-o", "a.spv", "a.comp")
		testenv.Run(t, dir, "spirv-opt", "-O", "-o", "b.spv", "a.spv")
		_, body, _ := strings.Cut(testenv.Run(t, dir, "spirv-dis", "b.spv"), " OpFunction ")
		// Moving components between vectors costs nothing.
		return len(regexp.MustCompile(`Op\w+`).FindAllString(regexp.MustCompile(`OpComposite\w+|OpVectorShuffle|OpAccessChain`).ReplaceAllString(body, ""), -1))
	}
	for _, name := range []string{"B10G11R11_UFLOAT_PACK32", "B8G8R8A8_SRGB", "R8G8_SNORM"}[:testenv.Rounds(1, 3)] {
		general := cost(fmt.Sprintf("words.x = vkfmt_pack(VKFMT_%s, rgba * vkfmt_unpack(VKFMT_%[1]s, words)).x", name))
		named := cost(fmt.Sprintf("words.x = vkfmt_pack_%s(rgba * vkfmt_unpack_%[1]s(words.x))", strings.ToLower(name)))
		if general > named {
			t.Errorf("%s takes %d instructions, and by name %d", name, general, named)
		}
	}
}
