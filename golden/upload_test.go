package golden

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// buildForLavapipe compiles a program into dir, and returns a function that runs it there.
func buildForLavapipe(t *testing.T, dir, source string) func(args ...string) string {
	if layers, _ := filepath.Glob("/usr/share/vulkan/explicit_layer.d/VkLayer_khronos_validation.json"); len(layers) == 0 {
		testenv.Missing(t, "the validation layer")
	}
	program := buildForVulkan(t, dir, source)
	return func(args ...string) string {
		return testenv.Lavapipe.Run(t, dir, append([]string{program}, args...)...)
	}
}

// buildForVulkan compiles a program into dir. A header there comes before the golden one.
func buildForVulkan(t *testing.T, dir, source string) (program string) {
	testenv.VulkanHeaders(t)
	program = filepath.Join(dir, "program")
	testenv.Run(t, ".", "gcc", "-std=c99", "-O1", "-Wall", "-Wextra", "-Werror", "-Wno-unused-function", "-I"+dir, "-I.", "-I../examples/upload", "-o", program, source, "-lvulkan", "-lm")
	return program
}

func TestUploadExample(t *testing.T) {
	t.Parallel()
	run := buildForLavapipe(t, t.TempDir(), "../examples/upload/main.c")
	for format, want := range map[string]string{
		"BC1_RGBA_SRGB_BLOCK":      "8 levels uploaded as VK_FORMAT_BC1_RGBA_SRGB_BLOCK\n",
		"ASTC_6x6_SRGB_BLOCK":      "8 levels converted to VK_FORMAT_R8G8B8A8_SRGB\n",
		"G8_B8R8_2PLANE_420_UNORM": "1 levels converted to VK_FORMAT_R8G8B8_UNORM\n",
	} {
		// Lavapipe's versions differ in the formats of three bytes.
		if out := run(format); !strings.HasSuffix(strings.Replace(out, "B8A8_UNORM", "B8_UNORM", 1), want) {
			t.Errorf("%s: got %s", format, out)
		}
	}
}

func TestPlansOnLavapipe(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	out := buildForLavapipe(t, t.TempDir(), "testdata/upload.c")()
	t.Log(out)
	var formats, images int
	var illegal string
	_, err := fmt.Sscanf(out, "%d formats, %d images, 0 differences, 0 messages\nlayer: %s", &formats, &images, &illegal)
	if err != nil || formats < 80 || images < 5*formats || !strings.HasSuffix(illegal, "00171") {
		t.Errorf("want only the illegal copy to be reported: %v", err)
	}
}

// This also compares random blocks of BC1 to BC7 with lavapipe's decoders.
func TestFallbacksOnLavapipe(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	dir := t.TempDir()
	for name, prefix := range map[string]string{"float": "", "uint": "u", "sint": "i"} {
		testenv.Run(t, ".", "glslangValidator", "-V", "-DSAMPLER="+prefix+"sampler2DArray", "-DTEXEL="+prefix+"vec4", "-o", filepath.Join(dir, name+".spv"), "testdata/fetch.comp")
	}
	out := buildForLavapipe(t, dir, "testdata/fallbacks.c")()
	t.Log(out)
	for line := range strings.Lines(out) {
		var chosen, native, stencils int
		if name, lacksFallback := strings.CutPrefix(strings.TrimSpace(line), "none: "); lacksFallback {
			f, _ := vkformat.ParseFormat(name)
			if f.Numeric() != vkformat.FormatNumericBool && !(f.IsSampledInt() && f.ComponentBits() == 64) {
				t.Errorf("the least device cannot sample %s", name)
			}
		} else if _, err := fmt.Sscanf(line, "%d formats on the least device, %d on the real one, %d stencils, 0 differences, 0 messages\n", &chosen, &native, &stencils); err != nil || stencils < 4 || chosen < 280 || native < 80 {
			t.Error(line)
		}
	}
}

func TestRandomBlocksBesideAstcenc(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	program := filepath.Join(t.TempDir(), "program")
	testenv.Run(t, ".", "g++", "-O1", "-Wall", "-Wextra", "-Werror", "-I.", "-o", program, "testdata/astcenc.cpp", "-lastcenc")
	out := testenv.Run(t, ".", program)
	var formats, legal int
	if _, err := fmt.Sscanf(out, "%d formats, %d legal texels, 0 differences\n", &formats, &legal); err != nil || formats < 72 || legal < 1e6 {
		t.Error(out)
	}
}
