package c

import (
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

const cppWarnings = " -xc++ -Wold-style-cast -Wzero-as-null-pointer-constant"

var compilers = []string{
	"gcc -std=c99", "clang -std=c99",
	"g++ -std=c++11" + cppWarnings, "clang++ -std=c++11" + cppWarnings,
	"g++ -std=c++14" + cppWarnings, "clang++ -std=c++17" + cppWarnings,
}

// someCompilers returns all the compilers in an exhaustive run, and otherwise one for each language.
func someCompilers() []string {
	if testenv.IsExhaustive() {
		return compilers
	}
	return []string{compilers[0], compilers[5]}
}

// compile runs each compiler on files, with warnings as errors, and then calls after.
func compile(t *testing.T, compilers []string, files map[string]string, args string, after func(t *testing.T, dir string)) {
	for _, compiler := range compilers {
		words := strings.Fields(compiler + " -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror " + args)
		t.Run(words[0]+words[1], func(t *testing.T) {
			dir := t.TempDir()
			for name, text := range files {
				testenv.WriteIn(t, dir, name, text)
			}
			if out := testenv.Run(t, dir, words[0], words[1:]...); out != "" {
				t.Error(out)
			}
			if after != nil {
				after(t, dir)
			}
		})
	}
}

func TestVariantsHaveNoWarnings(t *testing.T) {
	variants.Each(t, Emitter{}, func(t *testing.T, header string) {
		compile(t, someCompilers(), map[string]string{"vkfmt.h": header, "unit.c": "#include \"vkfmt.h\"\n#include \"vkfmt.h\"\n"}, "-c unit.c", nil)
	})
}

func TestTwoPrefixesInTwoFiles(t *testing.T) {
	t.Parallel()
	const both = "#include \"vkfmt.h\"\n#include \"acme.h\"\n"
	compile(t, someCompilers(), map[string]string{
		"vkfmt.h": variants.Emit(t, Emitter{}, variants.Load(t, vkfmtgen.Input{}), emit.Options{Texels: true}),
		"acme.h":  variants.Emit(t, Emitter{}, variants.WithText(t, strings.ReplaceAll(variants.Hostile, "\x00", "")), emit.Options{Texels: true, Prefix: "acme"}),
		"other.c": both + "const char *other(void) { return vkfmt_name(1); }\n",
		"main.c": both + `#include <stdio.h>
			const char *other(void);
			int main(void) {
				const unsigned char texel[4] = {255, 0, 0, 0};
				float a[4] = {0}, b[4] = {0};
				if (!vkfmt_decode(VKFMT_R8G8B8A8_UNORM, texel, a) || !acme_decode(ACME_G8R8A8_UNORM_ACME, texel, b)) return 1;
				printf("%s %s %g %g %s", other(), acme_name(1), a[0], b[1], acme_class_name(acme_class(1)));
				return 0;
			}
`,
	}, "-o program main.c other.c", func(t *testing.T, dir string) {
		want := "VK_FORMAT_R4G4_UNORM_PACK8 VK_FORMAT_R3G3B2_UNORM_PACK8_ACME 1 1 " + strings.ReplaceAll(variants.Hostile, "\x00", "")
		if got := testenv.Run(t, dir, dir+"/program"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}

func TestBesideVulkanHeader(t *testing.T) {
	testenv.VulkanHeaders(t)
	const ours, theirs = "#include \"vkfmt.h\"\n", "#include <vulkan/vulkan.h>\n"
	const use = "bool is_rgba(VkFormat f) { return f == VKFMT_R8G8B8A8_UNORM && vkfmt_aspects(VK_FORMAT_R8_UNORM) == VK_IMAGE_ASPECT_COLOR_BIT; }\n"
	compile(t, someCompilers(), map[string]string{
		"vkfmt.h":  variants.Emit(t, Emitter{}, variants.Load(t, vkfmtgen.Input{}), emit.Options{}),
		"before.c": ours + theirs + use,
		"after.c":  theirs + ours + use,
	}, "-c before.c after.c", nil)
}

func TestBadPrefixes(t *testing.T) {
	spec := variants.Example(t)
	for _, prefix := range []string{"9lives", "a-b", "_a", "a__b", "vk_format", "{{.}}"} {
		if _, err := (Emitter{}).Emit(spec, emit.Options{Prefix: prefix}); err == nil || !strings.Contains(err.Error(), "prefix") {
			t.Errorf("%s: got %v", prefix, err)
		}
	}
}
