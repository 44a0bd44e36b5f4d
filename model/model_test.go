package model_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestNeedsFollowBooleanAlgebra(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	names := []string{"VK_VERSION_1_1", "A", "B", "C"}
	// Bit i of a truth table tells whether a condition holds where the names in the bits of i are present.
	truth := func(n model.Needs) (table uint16) {
		for i := range 16 {
			if n.Holds(func(name string) bool { return i>>slices.Index(names, name)&1 == 1 }) {
				table |= 1 << i
			}
		}
		return table
	}
	pool := []model.Needs{model.Need("VK_VERSION_1_0")}
	for _, name := range names {
		pool = append(pool, model.Need(name))
	}
	for range 500 {
		a := pool[random.IntN(len(pool))]
		b := pool[random.IntN(len(pool))]
		both, err := a.And(b)
		if err != nil || truth(both) != truth(a)&truth(b) || truth(a.Or(b)) != truth(a)|truth(b) || a.Implies(b) != (truth(a)&^truth(b) == 0) {
			t.Fatalf("%v and %v: %v", a, b, err)
		}
		if (truth(a) == truth(b)) != (a.String() == b.String()) {
			t.Fatalf("equal conditions must have equal forms: %v and %v", a, b)
		}
		pool = append(pool, both, a.Or(b))
	}
}

func TestAspects(t *testing.T) {
	spec := example(t)
	for name, want := range map[string]string{
		"UNDEFINED":                                   "[]",
		"R24_UINT_ACME":                               "[{color R24_UINT_ACME 3 1 1}]",
		"X12_D20_UNORM_PACK32_ACME":                   "[{depth X12_D20_UNORM_PACK32_ACME 4 1 1}]",
		"D8_UNORM_S16_UINT_ACME":                      "[{depth D8_UNORM_ACME 1 1 1} {stencil S16_UINT_ACME 2 1 1}]",
		"G9X7_B9X7R9X7_2PLANE_420_UNORM_3PACK16_ACME": "[{plane 0 R9X7_UNORM_PACK16_ACME 2 1 1} {plane 1 R9X7G9X7_UNORM_2PACK16_ACME 4 2 2}]",
	} {
		if got := strings.ReplaceAll(fmt.Sprint(spec.Format(model.FormatPrefix+name).Aspects()), model.FormatPrefix, ""); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestFor(t *testing.T) {
	spec := example(t)
	for _, c := range []struct {
		target            model.Target
		formats, features int
	}{
		{model.Target{Core: "VK_VERSION_1_0"}, 16, 4},
		{model.Target{Core: "VK_VERSION_1_1"}, 17, 4},
		{model.Target{Core: "VK_VERSION_1_0", Extensions: []string{"VK_ACME_video"}}, 22, 4}, // which brings VK_ACME_red
		{model.Target{Core: "VK_VERSION_1_0", Extensions: []string{"VK_ACME_numbers"}}, 18, 4},
		{model.Target{Core: "VK_VERSION_1_0", Extensions: []string{"VK_ACME_numbers", "VK_ACME_sharpen"}}, 19, 5},
	} {
		narrowed := spec.For(c.target)
		if err := narrowed.Check(); err != nil || len(narrowed.Formats) != c.formats || len(narrowed.Features) != c.features {
			t.Errorf("%v: %d formats and %d features: %v", c.target, len(narrowed.Formats), len(narrowed.Features), err)
		}
	}
	if fresh := example(t); len(spec.Formats) != len(fresh.Formats) || len(spec.Formats[3].Required) != len(fresh.Formats[3].Required) {
		t.Error("For changed its receiver")
	}
}

func TestChannelSet(t *testing.T) {
	for letters, want := range map[string]string{"": "", "GBGR": "RGB", "SDA": "ADS", "ZXBEX": "BEXZ"} {
		if got := model.ChannelSet(letters); got != want {
			t.Errorf("%q gives %q, want %q", letters, got, want)
		}
	}
}

func TestUsageNames(t *testing.T) {
	spec := &model.Spec{Usages: []model.Usage{
		{Name: "VK_BUFFER_USAGE_2_SPOON_BIT_ACME", Resource: model.ResourceBuffer, Bit: 40},
		{Name: "VK_IMAGE_USAGE_FORK_BIT", Resource: model.ResourceImage, Bit: 41},
	}}
	names := spec.UsageNames(model.ResourceBuffer)
	if names[6] != "INDEX_BUFFER" || names[40] != "SPOON_ACME" || names[41] != "" {
		t.Errorf("got %q", names)
	}
}
