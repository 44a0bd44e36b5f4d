package pairs

import (
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

func checker(t *testing.T) Checker {
	spec, err := builtin.Spec()
	if err != nil {
		t.Fatal(err)
	}
	return NewChecker(spec)
}

func TestTablesAsPeopleSaveThem(t *testing.T) {
	v := checker(t)
	for _, text := range []string{
		"drm,R8,R8_UNORM",
		"VkFormat,DXGI,DRM fourcc,note\nR8_UNORM,,R8,fine\nR8_SNORM\n",
		"DRM_FORMAT;Vulkan\nR8;R8_UNORM\n",
		"sep=;\ndrm;R8;R8_UNORM\n",
		"Our formats, in May\n\nAPI\tTheirs\tOurs\ndrm\tR8\tR8_UNORM\n\t\t\n",
		"Names,,\nVkFormat,fourcc,API,why\n# a remark\nR8_UNORM, \"R8\",drm,none\n",
	} {
		table, err := v.Read("t.csv", text)
		if err != nil || len(table.Pairs) != 1 || table.Pairs[0] != (Pair{table.Pairs[0].Position, "drm", "R8", "R8_UNORM"}) {
			t.Errorf("%q gives %v, %v", text, table, err)
		}
	}
	for text, want := range map[string]string{
		"just prose\n":                     "t.csv: there are no rows",
		"drm,R8,R8_UNORM\ndrm,\"R8,R8\n\n": "t.csv:2: ",
	} {
		if _, err := v.Read("t.csv", text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
	// A mistake in the first row does not make it a header.
	if table, _ := v.Read("t.csv", "dmr,R8,R8_UNORM\n"); len(table.Pairs) != 1 || !strings.Contains(v.Judge(table.Pairs[0]).Problem, "no API") {
		t.Errorf("got %v", table)
	}
}

func TestReasonsAreInBits(t *testing.T) {
	v := checker(t)
	for row, want := range map[Pair]string{
		{API: "dxgi", Foreign: "B4G4R4A4_UNORM", Vulkan: "B4G4R4A4_UNORM_PACK16"}:              "R is at 8 here and at 4 there",
		{API: "dxgi", Foreign: "P010", Vulkan: "G16_B16R16_2PLANE_420_UNORM"}:                  "R has 10 bits here and 16 bits there",
		{API: "drm", Foreign: "YUV420", Vulkan: "G8_B8R8_2PLANE_420_UNORM"}:                    "the number of planes is 3 here and 2 there",
		{API: "drm", Foreign: "NV16", Vulkan: "G8_B8R8_2PLANE_420_UNORM"}:                      "the subsampling is 422 here and 420 there",
		{API: "metal", Foreign: "BC1_RGBA", Vulkan: "BC1_RGB_UNORM_BLOCK"}:                     "the channels are RGBA here and RGB there",
		{API: "webgpu", Foreign: "rgba8unorm", Vulkan: "R8G8B8A8_SRGB"}:                        "R is UNORM here and SRGB there",
		{API: "gl", Foreign: "RGBA8/RGBA/FLOAT", Vulkan: "R8G8B8A8_UNORM"}:                     "the format and type do not give the bits",
		{API: "gl", Foreign: "COMPRESSED_RGBA8_ETC2_EAC", Vulkan: "ETC2_R8G8B8A1_UNORM_BLOCK"}: "a block has 128 bits here and 64 bits there",
	} {
		if got := v.Judge(row); got.Usable || !strings.Contains(got.Problem, want) {
			t.Errorf("%v: got %v, want %s", row, got, want)
		}
	}
}

func TestWideTables(t *testing.T) {
	v := checker(t)
	table, err := v.Read("t.csv", `Vulkan format,DXGI_FORMAT,MTLPixelFormat,GL internal format,GL format,GL type,GPUTextureFormat
eR8G8B8A8Unorm,028,70,GL_RGBA8,GL_RGBA,GL_UNSIGNED_BYTE,rgba8unorm
0x8D,83,,GL_COMPRESSED_RED_GREEN_RGTC2_EXT,0,0
`)
	if err != nil || table.Rows != 2 || len(table.Pairs) != 6 {
		t.Fatalf("got %v, %v", table, err)
	}
	for _, p := range table.Pairs {
		if got := v.Judge(p); got.Problem != "" {
			t.Errorf("%v: %s", p, got.Problem)
		}
	}
}

func TestSpellings(t *testing.T) {
	v := checker(t)
	for _, row := range [][3]string{
		{"dxgi", "010", "097"}, {"drm", "AR24", "vk::Format::eB8G8R8A8Unorm"}, {"drm", "'R8  '", "R8_UNORM"},
		{"gl", "GL_COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT", "BC5_SNORM_BLOCK"}, {"gl", "GL_RGBA_FLOAT32_ATI", "0x6D"},
		{"gl", "GL_RGBA16F_EXT/GL_RGBA/GL_HALF_FLOAT_OES", "97"}, {"gl", "0x881A/0x1908/0x8D61", "97"},
		{"gl", "GL_RGBA/GL_RGBA/GL_HALF_FLOAT_OES", "97"}, {"dxgi", "0x0", "R8G8B8_UNORM"},
	} {
		if got := v.Judge(Pair{API: row[0], Foreign: row[1], Vulkan: row[2]}); got.Problem != "" {
			t.Errorf("%v: %s", row, got.Problem)
		}
	}
	got := v.Judge(Pair{API: "dxgi", Foreign: "R8_TYPELESS", Vulkan: "R8_UINT"})
	if !got.Usable || !strings.Contains(got.Problem, "not checked") {
		t.Errorf("got %v", got)
	}
}

func TestVerdictsAgreeWithTheOracle(t *testing.T) {
	v := checker(t)
	for _, r := range testenv.Oracle(t, "api-pairs.tsv") {
		got := v.Judge(Pair{API: r["api"], Foreign: r["foreign"], Vulkan: r["vkformat"]})
		if (got.Problem == "") != (r["check"] == "same") || got.Usable && r["check"] != "substitute" {
			t.Errorf("%v: got %v", r, got)
		}
	}
}
