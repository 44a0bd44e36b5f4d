package specdiff

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func example(t *testing.T, oldAndNew ...string) *model.Spec {
	t.Helper()
	files := testenv.Example(t)
	replacer := strings.NewReplacer(oldAndNew...)
	files = testenv.Files{XML: replacer.Replace(files.XML), Chapter: replacer.Replace(files.Chapter)}
	return variants.Load(t, vkfmtgen.Input{Dir: files.Dir(t)})
}

func lines(old, new *model.Spec) (list []string) {
	for _, c := range Compare(old, new) {
		list = append(list, strings.ReplaceAll(c.String(), model.FormatPrefix, ""))
	}
	return list
}

func TestCompare(t *testing.T) {
	// The renamed format is that of three planes, and the renamed feature is required of many.
	old := example(t)
	new := example(t, "R9X7_UNORM_PACK16_ACME", "R9X7_UNORM_PACK16", "R9X7_*_PACK16_ACME", "R9X7_*", "PAINT_BIT", "DAUB_BIT")
	new.Format("VK_FORMAT_G8_BOOL_ACME").Providers = model.Needs{{"VK_VERSION_1_1"}, {"VK_ACME_numbers"}}
	new.Formats[6] = &model.Format{Name: "VK_FORMAT_NOVEL", Value: 99}
	new.Formats[7].Components[0].Numeric = model.SINT
	new.Formats[7].Required[0].Scope = model.ScopeTensor
	new.Formats[1].Required[1] = model.Requirement{Feature: "VK_FORMAT_FEATURE_DAUB_BIT", Scope: model.ScopeOptimal, Always: true}
	want := []string{
		"added    NOVEL: value 99, from Vulkan 1.0",
		"removed  A16_SNORM_ACME: value 6, from Vulkan 1.0",
		"renamed  R9X7_UNORM_PACK16: was R9X7_UNORM_PACK16_ACME",
		"renamed  FEATURE_DAUB_BIT: was FEATURE_PAINT_BIT",
		"promoted G8_BOOL_ACME: to Vulkan 1.1, from VK_ACME_numbers",
		"changed  R3G3B2_UNORM_PACK8_ACME: FEATURE_DAUB_BIT (optimal) is required always, was if tinyPaint",
		"changed  R24_UINT_ACME: in the components, added R24 SINT at bit 0 and removed R24 UINT at bit 0",
		"lost     R24_UINT_ACME: FEATURE_MESH_BUFFER_BIT (buffer) is required always",
		"gained   R24_UINT_ACME: FEATURE_MESH_BUFFER_BIT (tensor) is required always",
	}
	if diff := cmp.Diff(want, lines(old, new)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestSupportIsComparedOnlyIfBothHaveIt(t *testing.T) {
	spec := variants.Load(t, vkfmtgen.Input{XML: testenv.Write(t, "vk.xml", testenv.Example(t).XML)})
	if got := lines(example(t), spec); got != nil {
		t.Errorf("got %q", got)
	}
}
