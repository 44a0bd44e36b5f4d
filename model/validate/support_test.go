package validate_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func required(spec *model.Spec, format string) (list []string) {
	for _, r := range spec.Format(model.FormatPrefix + format).Required {
		text := fmt.Sprint(r.Scope, " ", model.ShortFeature(r.Feature))
		if !r.Always {
			text += " if " + r.When.String()
		}
		list = append(list, text)
	}
	return list
}

func TestRequiredSupport(t *testing.T) {
	spec, _ := run(t, testenv.Example(t))
	for format, want := range map[string][]string{
		"A16_SNORM_ACME":          nil,
		"R3G3B2_UNORM_PACK8_ACME": {"optimal SAMPLED_IMAGE", "optimal PAINT if tinyPaint", "optimal UPLOAD"},
		// An unconditional mark holds only where its feature bit exists.
		"G8R8A8_UNORM_ACME": {"optimal SAMPLED_IMAGE", "optimal PAINT", "optimal UPLOAD", "optimal SHARPEN_ACME if VK_ACME_sharpen", "buffer MESH_BUFFER"},
		"G16R16_SFLOAT_ACME": {
			"optimal SAMPLED_IMAGE if VK_ACME_sharpen", "optimal UPLOAD if VK_ACME_sharpen",
			"optimal SHARPEN_ACME if sharpFloats; VK_ACME_sharpen", "buffer MESH_BUFFER",
		},
		"D8_UNORM_ACME":           {"optimal PAINT if one of D8_UNORM_ACME, X12_D20_UNORM_PACK32_ACME"},
		"BC9_RGB_SRGB_BLOCK_ACME": {"optimal SAMPLED_IMAGE if one of BC, ASTC", "optimal UPLOAD if one of BC, ASTC"},
	} {
		if diff := cmp.Diff(want, required(spec, format)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", format, diff)
		}
	}
	if waiver := spec.Format("VK_FORMAT_R8G8B8G8_422_UNORM_ACME").YCbCrWaiver; waiver == nil || waiver.String() != "acmeRawVideo; VK_ACME_video" {
		t.Errorf("the waiver is %v", waiver)
	}
	usage := model.Usage{Name: "VK_IMAGE_USAGE_CANVAS_BIT", Resource: model.ResourceImage, Bit: 4, AnyOf: []string{"VK_FORMAT_FEATURE_PAINT_BIT", "VK_FORMAT_FEATURE_UPLOAD_BIT"}}
	if diff := cmp.Diff([]model.Usage{usage}, spec.Usages); diff != "" {
		t.Error(diff)
	}
}

// No published tensor table has a mark yet.
func TestTensorTable(t *testing.T) {
	files := testenv.Example(t)
	files.Chapter += strings.Join([]string{
		"", "[[formats-mandatory-features-tensor]]", "|====", "1+>| ename:VK_FORMAT_FEATURE_PAINT_BIT .2+^.^| {downarrow}",
		"s| Format", "| ename:VK_FORMAT_G8_BOOL_ACME | {sym1}", "|====", "",
	}, "\n")
	spec, report := run(t, files)
	if got := required(spec, "G8_BOOL_ACME"); !cmp.Equal(got, []string{"tensor PAINT"}) || len(report.Findings) > 0 {
		t.Errorf("got %q and %v", got, report.Findings)
	}
}
