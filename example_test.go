package vkfmtgen_test

import (
	"context"
	"fmt"
	"log"

	"github.com/vkfmtgen/vkfmtgen"
)

func ExampleLoad() {
	result, err := vkfmtgen.Load(context.Background(), vkfmtgen.Input{})
	if err != nil {
		log.Fatal(err)
	}
	f := result.Spec.Format("VK_FORMAT_BC7_SRGB_BLOCK")
	fmt.Println(f.BlockExtent, "texels in", f.BlockSize, "bytes")
	// Output: 4x4 texels in 16 bytes
}

// The made-up spec in examples/acme has one mistake, which is found and put right.
func ExampleLoad_findings() {
	result, err := vkfmtgen.Load(context.Background(), vkfmtgen.Input{Dir: "examples/acme"})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range result.Report.Findings {
		fmt.Printf("%s: %s is %s, not %s\n", f.Format, f.Fact, f.Settled, f.Says)
	}
	// Output: VK_FORMAT_R3G3B2_UNORM_PACK8_ACME: component[G].bits is 3, not 4
}
