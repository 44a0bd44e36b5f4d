package main

import (
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
)

func TestGenerate(t *testing.T) {
	var out strings.Builder
	if err := generate(&out, vkfmtgen.Input{}, csvEmitter{}); err != nil {
		t.Fatal(err)
	}
	for _, row := range []string{"VK_FORMAT_R5G6B5_UNORM_PACK16,R,UNORM,0,5,11", "VK_FORMAT_BC4_SNORM_BLOCK,R,SNORM,0,0,"} {
		if !strings.Contains(out.String(), "\n"+row+"\n") {
			t.Errorf("no row %q", row)
		}
	}
}

func TestMistakeStopsIt(t *testing.T) {
	var out strings.Builder
	err := generate(&out, vkfmtgen.Input{Dir: "../acme"}, csvEmitter{})
	if err == nil || !strings.Contains(err.Error(), "component-bits") || out.Len() > 0 {
		t.Errorf("got %v and %d bytes", err, out.Len())
	}
}
