package c

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

func fullHeader(t *testing.T) string {
	return variants.Full(t, Emitter{}, variants.Load(t, vkfmtgen.Input{}))
}

func TestConstexpr(t *testing.T) {
	t.Parallel()
	compile(t, compilers[4:], map[string]string{"vkfmt.h": fullHeader(t), "unit.c": `#include "vkfmt.h"
		constexpr uint64_t level(int32_t format) {
			uint64_t bytes = 0;
			return vkfmt_level_size(format, 64, 64, 1, 2, &bytes) ? bytes : 0;
		}
		constexpr uint64_t staging(int32_t format) {
			vkfmt_image_t image = {{3, 3, 1}, 1, 1, 0, 0};
			vkfmt_region_t regions[2] = {};
			uint32_t count = 2;
			uint64_t bytes = 0;
			return vkfmt_plan(format, &image, regions, &count, &bytes) ? regions[1].offset : 0;
		}
		constexpr int32_t parsed(const char *name) {
			int32_t format = 0;
			return vkfmt_parse(name, &format) ? format : -1;
		}
		static_assert(vkfmt_block_size(VKFMT_BC7_SRGB_BLOCK) == 16, "");
		static_assert(vkfmt_component(VKFMT_R5G6B5_UNORM_PACK16, 1).bits == 6, "");
		static_assert(level(VKFMT_BC7_SRGB_BLOCK) == 256, "");
		static_assert(staging(VKFMT_D16_UNORM_S8_UINT) == 20, "");
		static_assert(parsed("r8_unorm") == VKFMT_R8_UNORM, "");
		auto *address = &vkfmt_block_size;
`}, "-c unit.c", nil)
}

func TestBesideVulkanHpp(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	testenv.VulkanHeaders(t)
	compile(t, compilers[4:], map[string]string{"vkfmt.h": fullHeader(t), "unit.c": `#include <vulkan/vulkan.hpp>
		#include "vkfmt.h"
		static_assert(vkfmt_block_size(VK_FORMAT_BC7_SRGB_BLOCK) == 16, "");
		static_assert(vkfmt_copies_to(vk::Format::eBc7SrgbBlock, vk::Format::eBc3UnormBlock), "");
		static_assert(vkfmt_as<vk::Format>(vkfmt_srgb(vk::Format::eR8Unorm)) == vk::Format::eR8Srgb, "");
		static_assert(vkfmt_as<VkFormat>(vkfmt_linear(VK_FORMAT_R8_SRGB)) == VK_FORMAT_R8_UNORM, "");
		static_assert(sizeof(vkfmt_region_t) == sizeof(VkBufferImageCopy), "");
		static_assert(offsetof(vkfmt_region_t, extent) == offsetof(VkBufferImageCopy, imageExtent), "");
		bool covers(vk::Format f, vkfmt_extent_t *e) { return vkfmt_copy_extent(f, VK_FORMAT_R8_UNORM, {1, 2, 3}, e); }
`}, "-fsyntax-only unit.c", nil)
}

// One implementation, in either language, serves files in both.
func TestExternKeepsOneCopy(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	dir := filepath.Dir(testenv.Write(t, "vkfmt.h", fullHeader(t)))
	testenv.WriteIn(t, dir, "main.c", `#include "vkfmt.h"
		#define VKFMT_IMPLEMENTATION
		#include "vkfmt.h"
		int main(void) { return vkfmt_block_size(VKFMT_BC7_SRGB_BLOCK) != 16; }
`)
	var units []string
	for i := range 19 {
		source := fmt.Sprintf("#include \"vkfmt.h\"\nbool f%d(int32_t f, float *v) { return vkfmt_name(f) && vkfmt_decode(f, v, v); }\n", i)
		unit := testenv.WriteIn(t, dir, fmt.Sprintf("unit%d.c", i), source)
		testenv.Run(t, dir, []string{"gcc", "g++"}[i%2], "-DVKFMT_EXTERN", "-O0", "-c", unit)
		units = append(units, strings.TrimSuffix(unit, "c")+"o")
	}
	for _, compiler := range []string{"gcc", "g++"} {
		testenv.Run(t, dir, compiler, "-DVKFMT_EXTERN", "-O0", "-c", "main.c")
		testenv.Run(t, dir, "g++", "-o", "one", "main.o")
		testenv.Run(t, dir, "g++", append(units, "-o", "twenty", "main.o")...)
		testenv.Run(t, dir, filepath.Join(dir, "twenty"))
		if growth := len(testenv.Read(t, dir+"/twenty")) - len(testenv.Read(t, dir+"/one")); growth > 60000 {
			t.Errorf("%s: 19 more files cost %d bytes", compiler, growth)
		}
	}
}

// Inlining brings out warnings that the header alone does not.
func TestKernelsHaveNoWarnings(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	files := map[string]string{"vkfmt.h": fullHeader(t), "unit.c": "#include \"vkfmt.h\"\n"}
	compile(t, []string{compilers[0], compilers[5], "aarch64-linux-gnu-gcc -std=c11"}, files, "-O2 -DVKFMT_IMPLEMENTATION -c unit.c", nil)
}

// MinGW's gcc aligns the stack to 16 bytes only, so an aligned move of 32 bytes to it may crash.
func TestMinGWSpillsNoWideVector(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	dir := filepath.Dir(testenv.Write(t, "vkfmt.h", fullHeader(t)))
	alignedMove := regexp.MustCompile(`vmov(?:dqa|aps|apd)\s.*(?:%ymm.*\(|\).*%ymm).*`)
	for _, level := range []string{"-O0", "-O2", "-O3"} {
		assembly := testenv.Run(t, dir, "x86_64-w64-mingw32-gcc", level, "-DVKFMT_IMPLEMENTATION", "-S", "-o-", "-xc", "vkfmt.h")
		if !strings.Contains(assembly, "vpshufb") {
			t.Errorf("%s: there is no vector code", level)
		}
		for _, move := range alignedMove.FindAllString(assembly, -1) {
			if !strings.Contains(move, "(%rip)") {
				t.Fatalf("%s: %s", level, move)
			}
		}
	}
}
