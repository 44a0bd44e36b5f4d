package foreign

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

func vulkan(t *testing.T) Vulkan {
	spec, err := builtin.Spec()
	if err != nil {
		t.Fatal(err)
	}
	return NewVulkan(spec)
}

func TestNumbersEqualTheOracle(t *testing.T) {
	theirs := map[string]string{}
	for _, r := range testenv.Oracle(t, "foreign-enums.tsv") {
		theirs[r["name"]] = r["value"]
		if r["api"] == "webgpu" {
			theirs[r["string"]] = "0"
		}
	}
	for _, a := range APIs {
		for _, e := range entries(a.ID, a.Prefix) {
			// The oracle lacks some of OpenGL's packed types and older formats, which its header then has to confirm.
			if want, has := theirs[e.Name]; want != fmt.Sprint(e.Value) && (has || a != GL) {
				t.Errorf("%s is %d, want %q", e.Name, e.Value, want)
			}
		}
	}
}

func TestNumbersCompileAgainstHeaders(t *testing.T) {
	for a, header := range map[*API]string{DXGI: "directx/dxgiformat.h", DRM: "libdrm/drm_fourcc.h", GL: "GL/gl.h"} {
		t.Run(a.ID, func(t *testing.T) {
			testenv.Header(t, header)
			// Our lists are newer than some headers, and have names of OpenGL ES.
			declared := strings.Fields(testenv.Run(t, ".", "gcc", "-E", "-dD", "-include", header, "-xc", "/dev/null"))
			source := "#include <" + header + ">\n"
			all := entries(a.ID, a.Prefix)
			for _, e := range all {
				if slices.Contains(declared, e.Name) {
					source += fmt.Sprintf("_Static_assert(%s == %d, %[1]q);\n", e.Name, e.Value)
				}
			}
			if checked := strings.Count(source, "assert"); checked < len(all)*2/3 {
				t.Errorf("only %d of %d names are in %s", checked, len(all), header)
			}
			testenv.Run(t, ".", "gcc", "-fsyntax-only", testenv.Write(t, "numbers.c", source))
		})
	}
}

func TestNames(t *testing.T) {
	v := vulkan(t)
	for name, want := range map[string]string{
		"DXGI_FORMAT_A4B4G4R4_UNORM": "R4G4B4A4_UNORM_PACK16", "DXGI_FORMAT_P208": "G8_B8R8_2PLANE_422_UNORM",
		"DXGI_FORMAT_Y210": "G10X6B10X6G10X6R10X6_422_UNORM_4PACK16", "DXGI_FORMAT_D32_FLOAT_S8X24_UINT": "D32_SFLOAT_S8_UINT",
		"DXGI_FORMAT_R8G8_B8G8_UNORM": "", "DXGI_FORMAT_R8_TYPELESS": "", "DXGI_FORMAT_AYUV": "", "DXGI_FORMAT_R1_UNORM": "",
		"MTLPixelFormatABGR4Unorm": "R4G4B4A4_UNORM_PACK16", "MTLPixelFormatEAC_RGBA8": "ETC2_R8G8B8A8_UNORM_BLOCK",
		"MTLPixelFormatASTC_10x6_HDR": "ASTC_10x6_SFLOAT_BLOCK", "MTLPixelFormatPVRTC_RGB_2BPP": "", "MTLPixelFormatBGR10_XR": "", "MTLPixelFormatX32_Stencil8": "",
		"WGPUTextureFormat_RG11B10Ufloat": "B10G11R11_UFLOAT_PACK32", "etc2-rgb8a1unorm-srgb": "ETC2_R8G8B8A1_SRGB_BLOCK", "depth24plus-stencil8": "",
		"GL_RGB10_A2": "A2B10G10R10_UNORM_PACK32", "GL_RGBA4/GL_BGRA/GL_UNSIGNED_SHORT_4_4_4_4": "B4G4R4A4_UNORM_PACK16",
		"GL_BGRA8_EXT": "B8G8R8A8_UNORM", "GL_RGBA8_OES": "R8G8B8A8_UNORM", "GL_DEPTH_COMPONENT24": "", "GL_LUMINANCE8": "", "GL_ETC1_RGB8_OES": "",
		"DRM_FORMAT_AXBXGXRX106106106106": "R10X6G10X6B10X6A10X6_UNORM_4PACK16", "DRM_FORMAT_GR1616F": "R16G16_SFLOAT",
		"DRM_FORMAT_S216": "G16_B16_R16_3PLANE_422_UNORM", "DRM_FORMAT_S010": "", "DRM_FORMAT_R10": "", "DRM_FORMAT_NV21": "", "DRM_FORMAT_D8": "",
	} {
		var found []Format
		for _, a := range APIs {
			found = append(found, a.Find(name)...)
		}
		got := ""
		if f := v.FirstCounterpart(found); f != nil {
			got = model.ShortName(f.Name)
		}
		if len(found) == 0 || got != want {
			t.Errorf("%s gives %q, want %q", name, got, want)
		}
	}
}

func TestNewFormatsNeedNoChange(t *testing.T) {
	component := func(name model.Channel, bits, offset int) model.Component {
		return model.Component{Name: name, Bits: bits, Offset: offset, Numeric: model.UNORM}
	}
	f := &model.Format{BlockSize: 1, BlockExtent: oneTexel, TexelsPerBlock: 1, WordBits: 8,
		Components: []model.Component{component(model.Red, 3, 5), component(model.Green, 3, 2), component(model.Blue, 2, 0)}}
	gl, _ := GL.Counterpart(f)
	drm, _ := DRM.Counterpart(f)
	if gl.String() != "GL_R3_G3_B2/GL_RGB/GL_UNSIGNED_BYTE_3_3_2" || drm.Name != "DRM_FORMAT_RGB332" {
		t.Errorf("got %v and %v", gl, drm)
	}
}

func TestViews(t *testing.T) {
	v := vulkan(t)
	for _, c := range []struct {
		api          *API
		name, format string
		swizzle      model.Swizzle
	}{
		{DXGI, "B8G8R8X8_UNORM_SRGB", "B8G8R8A8_SRGB", "rgb1"},
		{DRM, "RGBX8888", "R8G8B8A8_UNORM", "abg1"},
		{DRM, "NV21", "G8_B8R8_2PLANE_420_UNORM", "bgr1"},
		{GL, "LUMINANCE8_ALPHA8", "R8G8_UNORM", "rrrg"},
		{GL, "ETC1_RGB8_OES", "ETC2_R8G8B8_UNORM_BLOCK", ""},
		{DDS, "DXT1", "BC1_RGBA_UNORM_BLOCK", ""},
		{DDS, "L16", "R16_UNORM", "rrr1"},
	} {
		got := v.View(c.api.Find(c.name)[0])
		if got.Format == nil || model.ShortName(got.Format.Name) != c.format || got.Swizzle != c.swizzle {
			t.Errorf("%s gives %v %q", c.name, got.Format, got.Swizzle)
		}
	}
}
