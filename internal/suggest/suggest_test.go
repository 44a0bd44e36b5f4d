package suggest

import (
	"testing"
)

func TestClosest(t *testing.T) {
	candidates := []string{"VK_FORMAT_G8_UNORM", "VK_FORMAT_G8_SNORM", "VK_FORMAT_R8G8B8G8_422_UNORM_4PACK8", "VK_ACME_video"}
	for name, want := range map[string]string{
		"VK_FORMAT_G8_SNROM":                  "VK_FORMAT_G8_SNORM",
		"vk_acme_vidoe":                       "VK_ACME_video",
		"VK_FORMAT_R8G8B8G8_4PACK8_422_UNORM": "VK_FORMAT_R8G8B8G8_422_UNORM_4PACK8",
		"VK_FORMAT_R8G8B8G8_422_UNORM":        "VK_FORMAT_R8G8B8G8_422_UNORM_4PACK8",
		"VK_FORMAT_BANANA":                    "",
		"":                                    "",
	} {
		if got := Closest(name, candidates); got != want {
			t.Errorf("%q gives %q, want %q", name, got, want)
		}
	}
}

func TestOneWordApart(t *testing.T) {
	for other, want := range map[string]bool{"A_LONGER_C": true, "A_B_C": false, "A_C_B": false, "A_B": false} {
		if OneWordApart("A_B_C", other) != want {
			t.Errorf("%s: want %v", other, want)
		}
	}
}
