package c

import (
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

func TestHppTakesAndReturnsHppTypes(t *testing.T) {
	t.Parallel()
	testenv.VulkanHeaders(t)
	spec := variants.Load(t, vkfmtgen.Input{})
	list := compilers[5:]
	if testenv.IsExhaustive() {
		list = compilers[4:]
	}
	files := map[string]string{"vkfmt.h": fullHeader(t), "vkfmt.hpp": variants.Full(t, Hpp{}, spec), "main.cpp": testenv.Read(t, "testdata/hpp.cpp")}
	compile(t, list, files, "-o program main.cpp -lvulkan", func(t *testing.T, dir string) {
		testenv.Run(t, dir, dir+"/program")
	})
}

func TestHppChoosesOnADevice(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	testenv.VulkanHeaders(t)
	files := map[string]string{"vkfmt.h": fullHeader(t), "vkfmt.hpp": variants.Full(t, Hpp{}, variants.Load(t, vkfmtgen.Input{})), "main.cpp": testenv.Read(t, "testdata/device.cpp")}
	compile(t, compilers[4:5], files, "-o program main.cpp -ldl", func(t *testing.T, dir string) {
		testenv.Lavapipe.Run(t, dir, dir+"/program")
	})
}

func TestHppWithAPrefixAndNoOption(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	testenv.VulkanHeaders(t)
	spec := variants.Load(t, vkfmtgen.Input{})
	options := emit.Options{Prefix: "acme"}
	compile(t, compilers[4:5], map[string]string{
		"acme.h":   variants.Emit(t, Emitter{}, spec, options),
		"acme.hpp": variants.Emit(t, Hpp{}, spec, options),
		"unit.cpp": "#include \"acme.hpp\"\nstatic_assert(acme::blockSize(vk::Format::eR8G8Unorm) == 2, \"\");\n",
	}, "-fsyntax-only unit.cpp", nil)
}
