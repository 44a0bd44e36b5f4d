package golang

import (
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
)

//go:generate go test -run TestRuntimeIsCurrent -update

func TestRuntimeIsCurrent(t *testing.T) {
	lib, err := tables.Build(variants.Load(t, vkfmtgen.Input{}), variants.Everything)
	if err != nil {
		t.Fatal(err)
	}
	exported, private, err := generated(lib)
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range []source{exported, private} {
		testenv.Golden(t, testenv.Root("internal", "runtime", "vkformat", s.name), string(s.text))
	}
}
