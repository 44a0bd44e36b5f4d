package foreign

import (
	"strings"
	"testing"
)

func TestTablesAsPeopleSaveThem(t *testing.T) {
	v := vulkan(t)
	for _, text := range []string{
		"drm,R8,R8_UNORM",
		"sep=;\ndrm;R8;R8_UNORM\n",
		"Our formats, in May\n\nAPI\tTheirs\tOurs\ndrm\tR8\tR8_UNORM\n\t\t\n",
		"Names,,\nVkFormat,fourcc,API,why\n# a remark\nR8_UNORM, \"R8\",drm,none\n",
	} {
		pairs, err := v.ReadPairs("t.csv", text)
		if err != nil || len(pairs) != 1 || pairs[0] != (Pair{pairs[0].Position, "drm", "R8", "R8_UNORM"}) {
			t.Errorf("%q gives %v, %v", text, pairs, err)
		}
	}
	for text, want := range map[string]string{
		"just prose\n":                     "t.csv: there are no rows",
		"drm,R8,R8_UNORM\ndrm,\"R8,R8\n\n": "t.csv:2: ",
	} {
		if _, err := v.ReadPairs("t.csv", text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
	// A mistake in the first row does not make it a header.
	if pairs, _ := v.ReadPairs("t.csv", "dmr,R8,R8_UNORM\n"); len(pairs) != 1 || !strings.Contains(v.Judge(pairs[0]).Problem, "no API") {
		t.Errorf("got %v", pairs)
	}
}

func TestReasonsAreInBits(t *testing.T) {
	v := vulkan(t)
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
