package c

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

// absentMacros are those of platforms whose headers are not at hand: Microsoft's own, Apple's, Objective-C's and Qt's.
var absentMacros = strings.Fields(`small hyper near far pascal cdecl interface min max IN OUT OPTIONAL CONST ERROR DELETE
	check verify require YES NO nil Nil signals slots emit foreach forever`)

var (
	notCode  = regexp.MustCompile(`(?s)/\*.*?\*/|//[^\n]*|"(?:[^"\\\n]|\\.)*"|#include[^\n]*`)
	ownName  = regexp.MustCompile(`^(?i:vkfmt)|^_|^VULKAN_HPP`)
	anyName  = regexp.MustCompile(`\b[A-Za-z_]\w*`)
	anyMacro = regexp.MustCompile(`(?m)^#define (\w+)`)
)

// Every name is looked at, so that no branch of an #if can hide one.
func TestNoNameIsAPlatformsMacro(t *testing.T) {
	t.Parallel()
	macrosOf := func(compiler string, headers ...string) (names []string) {
		source := testenv.Write(t, "unit.c", "#include <"+strings.Join(headers, ">\n#include <")+">\n")
		for _, m := range anyMacro.FindAllStringSubmatch(testenv.Run(t, ".", compiler, "-E", "-dM", source), -1) {
			names = append(names, m[1])
		}
		return names
	}
	testenv.Header(t, "X11/Xlib.h")
	standard := append(macrosOf("gcc", "stdbool.h", "stddef.h", "stdint.h", "float.h"), "memcpy", "memset", "memmove")
	taken := slices.Concat(absentMacros,
		macrosOf("x86_64-w64-mingw32-gcc", "windows.h", "d3d12.h"),
		macrosOf("gcc", "X11/Xlib.h", "X11/Xutil.h", "complex.h", "termios.h", "sys/param.h", "sys/sysmacros.h"))
	code := notCode.ReplaceAllString(fullHeader(t)+variants.Full(t, Hpp{}, variants.Load(t, vkfmtgen.Input{})), " ")
	for _, name := range slices.Compact(slices.Sorted(slices.Values(anyName.FindAllString(code, -1)))) {
		if !ownName.MatchString(name) && slices.Contains(taken, name) && !slices.Contains(standard, name) {
			t.Errorf("%s is a macro on some platform", name)
		}
	}
}

func TestAfterPlatformHeaders(t *testing.T) {
	t.Parallel()
	testenv.Header(t, "X11/Xlib.h")
	var ours strings.Builder
	for _, name := range absentMacros {
		ours.WriteString("#undef " + name + "\n#define " + name + " (char)\n")
	}
	ours.WriteString("#include \"vkfmt.h\"\n")
	dir := filepath.Dir(testenv.Write(t, "vkfmt.h", fullHeader(t)))
	for command, header := range map[string]string{"x86_64-w64-mingw32-gcc -xc": "windows.h", "clang -xobjective-c": "stddef.h", "g++ -xc++": "X11/Xlib.h"} {
		words := strings.Fields(command)
		unit := testenv.WriteIn(t, dir, "unit", "#include <"+header+">\n#include <string.h>\n"+ours.String())
		testenv.Run(t, dir, words[0], words[1], "-Wall", "-Werror", "-fsyntax-only", unit)
	}
}

// clang-cl is clang without __GNUC__.
func TestClangChoosesAlikeWithoutGNUC(t *testing.T) {
	t.Parallel()
	dir := filepath.Dir(testenv.Write(t, "vkfmt.h", fullHeader(t)))
	macros := func(flags ...string) []string {
		all := testenv.Run(t, dir, "clang", append(flags, "-O2", "-E", "-dM", "-xc", "vkfmt.h")...)
		return slices.Sorted(slices.Values(regexp.MustCompile(`(?m)^#define VKFMT_.*`).FindAllString(all, -1)))
	}
	without := macros("-fgnuc-version=0", "-D_MSC_VER=1930")
	for _, line := range macros() {
		if _, found := slices.BinarySearch(without, line); !found {
			t.Errorf("without __GNUC__ there is no %s", line)
		}
	}
}
