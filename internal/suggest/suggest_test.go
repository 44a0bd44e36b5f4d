package suggest

import (
	"math/rand/v2"
	"testing"

	"github.com/agnivade/levenshtein"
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

// Closest passes over a candidate on the word of leastEdits.
func TestLeastEditsIsALowerBound(t *testing.T) {
	random, letters := rand.New(rand.NewPCG(1, 1)), []rune("RGB_18x×")
	word := func() (s string) {
		for range random.IntN(12) {
			s += string(letters[random.IntN(len(letters))])
		}
		return s
	}
	for range 2000 {
		if a, b := word(), word(); leastEdits(a, b) > levenshtein.ComputeDistance(a, b) {
			t.Fatalf("%q and %q: the bound %d is above the distance", a, b, leastEdits(a, b))
		}
	}
	if got := leastEdits("R8_UINT", "R16_SINT"); got != 3 {
		t.Errorf("the bound is %d, want 3", got)
	}
}

func TestOneWordApart(t *testing.T) {
	for other, want := range map[string]bool{"A_LONGER_C": true, "A_B_C": false, "A_C_B": false, "A_B": false} {
		if OneWordApart("A_B_C", other) != want {
			t.Errorf("%s: want %v", other, want)
		}
	}
}
