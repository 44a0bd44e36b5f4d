package builtin

import (
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestEachCallHasItsOwnCopy(t *testing.T) {
	for range 2 {
		spec, err := Spec()
		if err != nil {
			t.Fatal(err)
		}
		red := spec.Format("VK_FORMAT_B10G11R11_UFLOAT_PACK32").Component(model.Red)
		if spec.Release != testenv.Newest || !spec.HasSupport || red.Bits != 11 {
			t.Errorf("release %s has %+v", spec.Release, red)
		}
		red.Bits = 10
	}
}

func TestEveryTargetIsSound(t *testing.T) {
	spec, err := Spec()
	if err != nil {
		t.Fatal(err)
	}
	for _, core := range spec.Versions {
		for _, e := range spec.Extensions {
			if err := spec.For(model.Target{Core: core, Extensions: []string{e.Name}}).Check(); err != nil {
				t.Errorf("%s with %s: %v", core, e.Name, err)
			}
		}
	}
}
