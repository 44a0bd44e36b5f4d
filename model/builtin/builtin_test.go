package builtin

import (
	"strings"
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

func TestTargets(t *testing.T) {
	spec, err := Spec()
	if err != nil {
		t.Fatal(err)
	}
	target := func(core string, extensions ...string) model.Target {
		return model.Target{Core: model.VersionName(core), Extensions: extensions}
	}
	if n := len(spec.For(target("1.0", "VK_EXT_ycbcr_image_arrays")).Formats); n != 219 {
		t.Errorf("Y'CbCr arrays come with %d formats", n)
	}
	if spec.For(target("1.3", "VK_ARM_tensor_controls")).Format("VK_FORMAT_R8_BOOL_ARM") == nil {
		t.Error("tensor controls come without tensors")
	}
	for _, name := range []string{"VK_ARM_tensors", "VK_ARM_tensor_controls"} {
		if err := spec.CheckTarget(target("1.0", name)); err == nil || !strings.Contains(err.Error(), "needs Vulkan 1.3") {
			t.Errorf("%s on 1.0: %v", name, err)
		}
	}
	for core, want := range map[string]uint64{"1.0": 0x1d83, "1.1": 0xdd83} {
		narrowed := spec.For(target(core))
		var mask uint64
		for _, r := range narrowed.Format("VK_FORMAT_R8G8B8A8_UNORM").Required {
			if r.Always && r.Scope == model.ScopeOptimal {
				mask |= 1 << narrowed.Feature(r.Feature).Bit
			}
		}
		if mask != want || narrowed.Feature("VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT") != nil {
			t.Errorf("%s requires %#x, want %#x and no bit of 1.3", core, mask, want)
		}
	}
}
