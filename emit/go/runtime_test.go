package golang

import (
	"testing"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/library"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

//go:generate go test -run TestRuntimeIsCurrent -update

func TestRuntimeIsCurrent(t *testing.T) {
	lib, err := library.Build(variants.Load(t, vkfmtgen.Input{}), variants.Everything, library.Images)
	if err != nil {
		t.Fatal(err)
	}
	exported, private, err := generated(lib, false)
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range []source{exported, private} {
		testenv.Golden(t, testenv.Root("internal", "runtime", "vkformat", s.name), string(s.text))
	}
}
