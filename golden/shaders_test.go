package golden

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/emit"
	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	"github.com/vkfmtgen/vkfmtgen/emit/shader"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

func TestShadersOnDrivers(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	checkShaders(t, t.TempDir(), testenv.Read(t, "vkfmt.glsl"), testenv.Read(t, "vkfmt.hlsl"), testenv.Read(t, "vkfmt.wgsl"))
}

func TestShadersOfMadeUpLayouts(t *testing.T) {
	t.Parallel()
	spec := variants.WithLayouts(t, variants.OddLayouts...)
	dir := t.TempDir()
	testenv.WriteIn(t, dir, "vkfmt.h", variants.Emit(t, emitc.Emitter{}, spec, emit.Options{Texels: true}))
	in := func(l shader.Language) string { return variants.Full(t, shader.Emitter{Language: l}, spec) }
	checkShaders(t, dir, in(shader.GLSL), in(shader.HLSL), in(shader.WGSL))
}

// checkShaders runs testdata/shaders.c with each language, on each driver that takes it.
func checkShaders(t *testing.T, dir, glsl, hlsl, wgsl string) {
	program := buildForVulkan(t, dir, "testdata/shaders.c")
	testenv.Run(t, dir, program, "cases")
	check := func(t *testing.T) {
		out := testenv.Run(t, dir, program, "check")
		os.Remove(filepath.Join(dir, "answers.bin"))
		var cases int
		if _, err := fmt.Sscanf(out, "%d cases", &cases); err != nil || cases < 1<<16 {
			t.Errorf("%.6000s", out)
		}
		t.Log(cases, "cases")
	}
	testenv.WriteIn(t, dir, "glsl.comp", "#version 310 es\n"+glsl+testenv.Read(t, "testdata/answer.glsl"))
	testenv.WriteIn(t, dir, "hlsl.comp", hlsl+testenv.Read(t, "testdata/answer.hlsl"))
	testenv.Run(t, dir, "glslangValidator", "-V", "-o", "glsl.spv", "glsl.comp")
	testenv.Run(t, dir, "glslangValidator", "-V", "-D", "-e", "main", "-o", "hlsl.spv", "hlsl.comp")
	for name, driver := range map[string]testenv.Driver{"lavapipe": testenv.Lavapipe, "SwiftShader": testenv.SwiftShader} {
		for _, language := range []string{"glsl", "hlsl"} {
			t.Run(language+" on "+name, func(t *testing.T) {
				driver.Run(t, dir, program, "run", language+".spv")
				check(t)
			})
		}
	}
	t.Run("wgsl on Dawn", func(t *testing.T) {
		testenv.Dawn(t, dir, testenv.WriteIn(t, dir, "answer.wgsl", wgsl+testenv.Read(t, "testdata/answer.wgsl")))
		check(t)
	})
}
